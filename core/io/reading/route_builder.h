#pragma once

#include "core/io/reading/loaded_instance.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Makes a flow shop of operations that are listed job by job. A job may skip machines, but all must take
/// them in one order.
class RouteBuilder {
public:
    /// One operation, as a file lists it.
    struct Operation {
        JobIndex job = {};
        int machine = 0;
        Time length = 0;
        /// Operations without one follow each other as they are listed.
        std::optional<std::int64_t> step = {};
        /// For messages.
        std::int64_t row = 0;
    };

    /// Its number, which a new name is given. Throws InputError past the limit.
    int machine(std::string_view name);
    void add(const Operation& operation) { operations_.push_back(operation); }
    /// Fills in the machines and times of `data`, which has its jobs. Throws InputError for a job shop, or
    /// for parallel machines.
    void finish(InstanceData& data, LoadedInstance& found);

private:
    std::vector<int> route(const InstanceData& data) const;

    std::vector<std::string> names_;
    std::map<std::string, int, std::less<>> numbers_;
    std::vector<Operation> operations_;
};

} // namespace jitflow::io
