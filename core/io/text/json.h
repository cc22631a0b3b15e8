#pragma once

#include "core/model/units.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace jitflow::io {

/// Appends the members of one JSON object. The libraries pass numbers through doubles, which would lose exact
/// decimals.
class JsonMembers {
public:
    explicit JsonMembers(std::string& text) : text_(text) { text_ += '{'; }

    /// Starts a member, whose value the caller appends to what is returned.
    std::string& key(std::string_view name);
    void string(std::string_view name, std::string_view value);
    void decimal(std::string_view name, std::optional<std::int64_t> value, Scale scale = {});
    void real(std::string_view name, double value);
    void boolean(std::string_view name, bool value);
    void close() { text_ += '}'; }

    template <typename Items, typename AppendItem>
    void array(std::string_view name, const Items& items, const AppendItem& appendItem) {
        key(name) += '[';
        const char* separator = "";
        for (const auto& item : items) {
            text_ += std::exchange(separator, ", ");
            appendItem(item);
        }
        text_ += ']';
    }

private:
    std::string& text_;
    bool first_ = true;
};

void appendJsonString(std::string& text, std::string_view value);

/// Up to 12 significant digits, with a point whatever the locale.
std::string formatReal(double value);
/// The same for a penalty: to six decimal places, and without an exponent however large it is.
std::string formatExactly(double value);

} // namespace jitflow::io
