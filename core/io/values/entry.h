#pragma once

#include "core/io/values/dates.h"
#include "core/io/values/numbers.h"
#include "core/model/instance.h"

#include <QString>

#include <cstdint>
#include <optional>
#include <string>

namespace jitflow::io {

/// Reads what a user types or pastes into a plan, as millionths. Each throws InputError with the text.
class Entry {
public:
    /// By the user's locale.
    explicit Entry(std::optional<Dating> dating);
    /// Whatever the locale. Where either would do, the decimal mark is the given one.
    Entry(std::optional<Dating> dating, DecimalMark mark) : dating_(dating), mark_(mark) {}

    static DecimalMark localMark();
    /// Empty is no.
    static bool yesOrNo(const QString& text);

    std::int64_t number(const QString& text) const;
    Time length(const QString& text) const;
    /// In a plan with dates, a bare number counts its units from the start.
    Time date(const QString& text, bool deadline = false) const;
    /// The same, but it may lie before the start.
    Time pastDate(const QString& text, bool deadline = false) const;
    /// The same for a deadline, where an empty text is noDueDate.
    Time dueDate(const QString& text) const;
    /// `until` may be a bare time of day, which then lies on the day of `from`.
    Period period(const QString& from, const QString& until) const;
    /// Days since 1970. It needs a plan with dates.
    std::int64_t day(const QString& text) const;
    /// What date() reads back exactly.
    QString text(Time millionths) const;

    /// The same for length(): with dates, in the plan's unit where that is exact, and else in minutes.
    QString lengthText(Time millionths) const;

private:
    Moment moment(const QString& text, bool deadline) const;

    std::optional<Dating> dating_;
    DecimalMark mark_;
    bool dayFirst_ = false;
};

/// A point in time for an editor or the clipboard: one that Entry reads back exactly.
QString entryText(const Instance& instance, Time time);

} // namespace jitflow::io
