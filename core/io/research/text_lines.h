#pragma once

#include "core/io/text/encoding.h"
#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace jitflow::io {

inline constexpr std::size_t bytesToRecognise = 1 << 16;

/// A place in a text that is read line by line. A copy remembers it.
class TextLines {
public:
    explicit TextLines(std::string_view text) : rest_(text) { next(); }

    bool atEnd() const { return line_.empty(); }
    /// Trimmed, and never blank before the end.
    std::string_view line() const { return line_; }
    std::int64_t number() const { return number_; }
    std::size_t bytesLeft() const { return rest_.size(); }

    void next() {
        for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) {
            const auto length = static_cast<std::size_t>(
                std::find_if(rest_.begin(), rest_.end(), [](char c) { return c == '\n' || c == '\r'; }) -
                rest_.begin());
            line_ = trimmed(rest_.substr(0, length));
            rest_.remove_prefix(
                std::min(rest_.size(), length + (rest_.substr(length).starts_with("\r\n") ? 2 : 1)));
        }
    }

    bool startsWith(std::string_view word) const {
        return line_.size() >= word.size() && qstrnicmp(line_.data(), word.data(), word.size()) == 0;
    }

    [[noreturn]] void refuse(Fault fault, std::string_view value, std::string other = {}) const {
        throw InputError(
            {.fault = fault, .value = std::string(value), .other = std::move(other), .row = number_});
    }

    /// A word of this line, in millionths. Throws InputError.
    std::int64_t value(std::string_view word) const {
        const ParsedDecimal parsed = parseDecimal(word);
        if (!parsed.valid())
            refuse(parsed.outcome == ParsedDecimal::Outcome::TooLarge ? Fault::ValueTooLarge
                                                                      : Fault::NotANumber,
                   word);
        return parsed.millionths;
    }

    std::int64_t amount(std::string_view word) const {
        const std::int64_t millionths = value(word);
        if (millionths < 0)
            refuse(Fault::Negative, word);
        return millionths;
    }

private:
    std::string_view rest_;
    std::string_view line_;
    std::int64_t number_ = 0;
};

/// Takes the first word off a trimmed text.
inline std::string_view takeWord(std::string_view& text) {
    const auto blank = [](char character) { return character == ' ' || character == '\t'; };
    const std::string_view word(text.begin(), std::find_if(text.begin(), text.end(), blank));
    text = {std::find_if_not(text.begin() + std::ssize(word), text.end(), blank), text.end()};
    return word;
}

} // namespace jitflow::io
