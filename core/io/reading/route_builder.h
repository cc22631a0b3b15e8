#pragma once

#include "core/io/reading/loaded_instance.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Makes a line of operations that are listed job by job. A job may skip stages, but all must take them in
/// one order. Machines that a job lists for the same step, or under the same stage's name, form one stage.
class RouteBuilder {
public:
    /// One operation, or one machine that could do it, as a file lists it.
    struct Operation {
        JobIndex job = {};
        int machine = 0;
        /// `skipped` leaves it out.
        Time length = 0;
        /// Operations without one follow each other as they are listed.
        std::optional<std::int64_t> step = {};
        /// For messages.
        std::int64_t row = 0;
        /// It must outlive the builder.
        std::string_view stageName = {};
        Family family = noFamily;
        /// Its length is 0 only because its cell is empty.
        bool blank = false;
    };

    /// Its number, which a new name is given. Throws InputError past the limit.
    int machine(std::string_view name);
    void add(const Operation& operation);
    /// Fills in the stages, machines and times of `data`, which has its jobs. Throws InputError for a job
    /// shop.
    void finish(InstanceData& data, std::optional<Blanks> unlisted, LoadedInstance& found);

private:
    bool areAlternatives(const Operation& first, const Operation& second) const;
    void joinAlternatives(LoadedInstance& found);
    std::vector<int> route(const InstanceData& data) const;
    std::string stageNameOf(int leader, const InstanceData& data) const;

    std::vector<std::string> names_;
    std::map<std::string, int, std::less<>> numbers_;
    std::vector<Operation> operations_;
    /// By machine: the first of its stage.
    std::vector<int> leaders_;
};

} // namespace jitflow::io
