#include "core/model/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

namespace jitflow {
namespace {

std::string_view takeDigits(std::string_view& text) {
    std::size_t count = 0;
    while (count < text.size() && text[count] >= '0' && text[count] <= '9')
        ++count;
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

bool takeCharacter(std::string_view& text, char wanted) {
    const bool found = text.starts_with(wanted);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

int takeSign(std::string_view& text) {
    if (takeCharacter(text, '-'))
        return -1;
    takeCharacter(text, '+');
    return 1;
}

std::optional<int> takeExponent(std::string_view& text) {
    if (!takeCharacter(text, 'e') && !takeCharacter(text, 'E'))
        return 0;
    const int sign = takeSign(text);
    const std::string_view digits = takeDigits(text);
    if (digits.empty())
        return std::nullopt;
    int exponent = 0;
    for (const char digit : digits)
        exponent = std::min(exponent * 10 + (digit - '0'), 9999);
    return sign * exponent;
}

} // namespace

ParsedDecimal parseDecimal(std::string_view text) {
    using Outcome = ParsedDecimal::Outcome;
    // Nearly all cells of a large table are short whole numbers.
    if (std::uint32_t plain = 0;
        !text.empty() && text.size() < 10 &&
        std::from_chars(text.data(), text.data() + text.size(), plain).ptr == text.data() + text.size())
        return {Outcome::Exact, plain * finestScale.factor()};
    const int sign = takeSign(text);
    const std::string_view whole = takeDigits(text);
    const std::string_view fraction = takeCharacter(text, '.') ? takeDigits(text) : std::string_view{};
    const std::optional<int> exponent = takeExponent(text);
    if ((whole.empty() && fraction.empty()) || !exponent || !text.empty())
        return {};

    const std::int64_t digitCount = std::ssize(whole) + std::ssize(fraction);
    const auto digitAt = [&](std::int64_t index) {
        if (index < 0 || index >= digitCount)
            return 0;
        return (index < std::ssize(whole) ? whole[index] : fraction[index - whole.size()]) - '0';
    };

    constexpr std::int64_t largest = limits::value * finestScale.factor();
    const std::int64_t kept = std::ssize(whole) + *exponent + finestScale.decimals;
    std::int64_t value = 0;
    for (std::int64_t index = 0; index < kept; ++index) {
        if (value > largest / 10)
            return {Outcome::TooLarge};
        value = value * 10 + digitAt(index);
    }
    bool rounded = false;
    for (std::int64_t index = std::max<std::int64_t>(kept, 0); index < digitCount; ++index)
        rounded = rounded || digitAt(index) != 0;
    value += digitAt(kept) >= 5 ? 1 : 0;
    if (value > largest)
        return {Outcome::TooLarge};
    return {rounded ? Outcome::Rounded : Outcome::Exact, sign * value};
}

void appendDecimal(std::string& text, std::int64_t value, Scale scale) {
    if (value < 0) {
        text += '-';
        value = -value;
    }
    const std::int64_t factor = scale.factor();
    std::array<char, 20> digits{};
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), value / factor).ptr);

    std::int64_t rest = value % factor;
    if (rest != 0)
        text += '.';
    for (std::int64_t place = factor / 10; rest != 0; place /= 10) {
        text += static_cast<char>('0' + rest / place);
        rest %= place;
    }
}

std::string formatDecimal(std::int64_t value, Scale scale) {
    std::string text;
    appendDecimal(text, value, scale);
    return text;
}

} // namespace jitflow
