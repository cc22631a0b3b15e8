#include "core/io/values/dates.h"

#include "core/io/values/numbers.h"

#include <QHash>
#include <QLocale>
#include <QVarLengthArray>

namespace jitflow::io {
namespace {

/// What a word in a date can be, beside a month from 1 to 12.
enum DateWord { Filler = 13, Morning, Afternoon, OClock, Zone };

QHash<QString, int> dateWords() {
    QHash<QString, int> words;
    const auto learn = [&](QString word, int meaning) { words.insert(word.remove(u'.').toLower(), meaning); };
    const std::array languages{QLocale::Dutch,  QLocale::Italian, QLocale::Portuguese, QLocale::Spanish,
                               QLocale::French, QLocale::German,  QLocale::English};
    for (const QString& word :
         QString("t at of st nd rd th er de del um den le à às a las m feira tues thur thurs").split(u' '))
        learn(word, Filler);
    for (const QLocale locale : languages)
        for (int day = 1; day <= 7; ++day)
            for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat})
                learn(locale.dayName(day, format).section(u'-', 0, 0), Filler);
    for (const QLocale locale : languages) {
        for (int month = 1; month <= 12; ++month) {
            learn(locale.monthName(month), month);
            learn(locale.monthName(month, QLocale::ShortFormat), month);
            learn(locale.standaloneMonthName(month, QLocale::ShortFormat), month);
        }
    }
    for (const auto& [word, meaning] : std::initializer_list<std::pair<const char*, int>>{{"sept", 9},
                                                                                          {"mrz", 3},
                                                                                          {"fevrier", 2},
                                                                                          {"aout", 8},
                                                                                          {"decembre", 12},
                                                                                          {"am", Morning},
                                                                                          {"pm", Afternoon},
                                                                                          {"h", OClock},
                                                                                          {"uhr", OClock},
                                                                                          {"z", Zone},
                                                                                          {"utc", Zone},
                                                                                          {"gmt", Zone},
                                                                                          {"cet", Zone},
                                                                                          {"cest", Zone}})
        learn(word, meaning);
    return words;
}

class DateScanner {
public:
    explicit DateScanner(std::string_view text) : rest_(text) {}

    ParsedDate scan(std::optional<int> year) {
        while (!rest_.empty())
            if (!takeToken())
                return {};
        if (!settleClock())
            return {};
        if (numbers_.size() == 3 && numbers_[1].digits <= 2)
            settleNumericDate();
        else if (month_ && numbers_.size() == 2)
            found_.days.fill(numbers_[0].digits == 4 ? day(numbers_[0], *month_, numbers_[1])
                                                     : day(numbers_[1], *month_, numbers_[0]));
        else if (month_ && numbers_.size() == 1 && year)
            found_.days.fill(day({*year, 4}, *month_, numbers_[0]));
        else if (numbers_.size() == 2 && numbers_[0].after == '.' && numbers_[1].after == '.' && year)
            found_.days.fill(day({*year, 4}, numbers_[1].value, numbers_[0]));
        return found_;
    }

private:
    struct Number {
        int value = 0;
        int digits = 0;
        char after = 0;
    };

    static bool digit(char character) { return character >= '0' && character <= '9'; }
    static bool letter(char character) {
        return static_cast<unsigned char>(character) >= 0x80 ||
               ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
    }
    bool skip(std::string_view characters) {
        const bool found = !rest_.empty() && characters.find(rest_.front()) != std::string_view::npos;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    /// Digits after the sixth are counted, but add nothing.
    Number takeNumber() {
        Number number;
        for (; !rest_.empty() && digit(rest_.front()); rest_.remove_prefix(1))
            number.value = ++number.digits > 6 ? number.value : 10 * number.value + rest_.front() - '0';
        number.after = rest_.empty() ? '\0' : rest_.front();
        return number;
    }

    bool takeToken() {
        if (letter(rest_.front()))
            return takeWord();
        if (!digit(rest_.front()))
            return skip(" ,./-");
        const Number number = takeNumber();
        if (number.after != ':') {
            numbers_.push_back(number);
            return numbers_.size() <= 4;
        }
        rest_.remove_prefix(1);
        return takeClock(number, true);
    }

    bool takeClock(Number hour, bool needsMinutes) {
        const Number minute = takeNumber();
        if (hour_ || hour.digits > 2 || minute.value > 59 ||
            (minute.digits != 2 && (needsMinutes || minute.digits != 0)))
            return false;
        hour_ = hour.value;
        afterHour_ = minute.value * momentsPerMinute;
        if (skip(":")) {
            const Number second = takeNumber();
            Number fraction = skip(".,") ? takeNumber() : Number();
            for (; fraction.digits < 6; ++fraction.digits)
                fraction.value *= 10;
            afterHour_ += (second.value * std::int64_t{1'000'000} + fraction.value + 30) / 60;
            if (second.digits != 2 || second.value > 59)
                return false;
        }
        if (const std::size_t sign = rest_.starts_with(' ') ? 1 : 0;
            numbers_.size() >= 3 && rest_.size() >= sign + 3 && (rest_[sign] == '+' || rest_[sign] == '-') &&
            rest_.find_first_not_of("0123456789:", sign + 1) == std::string_view::npos) {
            found_.zoned = true;
            rest_ = {};
        }
        return true;
    }

    bool takeWord() {
        static const QHash<QString, int> words = dateWords();
        const qsizetype length = std::find_if_not(rest_.begin(), rest_.end(), letter) - rest_.begin();
        QString word = QString::fromUtf8(rest_.data(), length).toLower();
        rest_.remove_prefix(length);
        if ((word == u"a" || word == u"p") &&
            (rest_.starts_with(".m") || rest_.starts_with(".M") || rest_.starts_with(". m")))
            word += u'm';
        const int meaning = words.value(word);
        if (meaning >= 1 && meaning <= 12)
            month_ = meaning;
        found_.zoned = found_.zoned || meaning == Zone;
        if (meaning == Morning || meaning == Afternoon)
            half_ = meaning;
        if ((meaning != OClock && meaning != Morning && meaning != Afternoon) || hour_)
            return meaning != 0;
        if (numbers_.empty())
            return false;
        const Number hour = numbers_.back();
        numbers_.pop_back();
        return takeClock(hour, false);
    }

    bool settleClock() {
        if (!hour_)
            return true;
        if (half_ && *hour_ > 12)
            return false;
        const int hour = half_ ? *hour_ % 12 + (half_ == Afternoon ? 12 : 0) : *hour_;
        found_.timeOfDay = hour * 60 * momentsPerMinute + afterHour_;
        return found_.timeOfDay <= momentsPerDay;
    }

    static std::optional<std::int64_t> day(Number year, int month, Number dayOfMonth) {
        const int century = year.value < 70 ? 2000 : 1900;
        const QDate date(year.digits == 2 ? century + year.value : year.value, month, dayOfMonth.value);
        return date.isValid() && (year.digits == 2 || year.digits == 4) && dayOfMonth.digits <= 2
                   ? std::optional(dayNumber(date))
                   : std::nullopt;
    }

    void settleNumericDate() {
        if (numbers_[0].after == ',' ||
            (numbers_[0].after == ' ' && numbers_[0].digits < 4 && numbers_[2].digits < 4))
            return;
        if (numbers_[0].digits == 4) {
            found_.days.fill(day(numbers_[0], numbers_[1].value, numbers_[2]));
        } else if (numbers_[0].digits <= 2) {
            found_.days = {day(numbers_[2], numbers_[1].value, numbers_[0]),
                           day(numbers_[2], numbers_[0].value, numbers_[1])};
            found_.dotted = numbers_[0].after == '.';
        }
    }

    std::string_view rest_;
    QVarLengthArray<Number, 5> numbers_;
    std::optional<int> month_;
    std::optional<int> hour_;
    std::optional<int> half_;
    Moment afterHour_ = 0;
    ParsedDate found_;
};

} // namespace

ParsedDate parseDate(std::string_view text, std::optional<int> year) {
    return text.size() > 80 ? ParsedDate() : DateScanner(withPlainDigits(text)).scan(year);
}

ParsedDate parseDateNear(std::string_view text, Moment start) {
    constexpr int halfAYear = 183;
    const std::int64_t startDay = splitMoment(start).first;
    const int year = dateOfDay(startDay).year();
    const ParsedDate date = parseDate(text, year);
    return date.days[0] < startDay - halfAYear ? parseDate(text, year + 1) : date;
}

} // namespace jitflow::io
