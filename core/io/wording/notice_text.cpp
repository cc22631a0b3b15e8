#include "core/io/wording/notice_text.h"

#include "core/io/tables/header_words.h"
#include "core/io/text/encoding.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"
#include "core/model/rules.h"

#include <map>

namespace jitflow::io {

QString NoticeText::role(ColumnRole value) {
    switch (value) {
    case ColumnRole::Job: return tr("Job");
    case ColumnRole::Earliest: return tr("Earliest");
    case ColumnRole::Due: return tr("Due");
    case ColumnRole::Cost: return tr("Weight");
    case ColumnRole::Rank: return tr("Rank (1 matters most)");
    case ColumnRole::Release: return tr("Release");
    case ColumnRole::Must: return tr("Must");
    case ColumnRole::Machine: return tr("Machine");
    case ColumnRole::Station: return tr("Machine's name");
    case ColumnRole::Length: return tr("Operation's time");
    case ColumnRole::Step: return tr("Step of the route");
    case ColumnRole::Stage: return tr("Stage's name");
    case ColumnRole::Family: return tr("Family");
    case ColumnRole::Setup: return tr("Operation's set-up");
    case ColumnRole::Product: return tr("Product");
    case ColumnRole::Quantity: return tr("Quantity");
    case ColumnRole::Text: return tr("Text");
    case ColumnRole::Ignored: return tr("Left out");
    }
    return {};
}

QString NoticeText::columns(const std::vector<Column>& found) {
    constexpr qsizetype mostNamed = 24;
    std::map<ColumnRole, QStringList> names;
    for (const Column& column : found)
        if (column.used)
            names[column.role] << excerpt(column.header.empty() ? column.name : column.header);
    QStringList parts;
    for (auto& [taken, list] : names) {
        if (list.size() > mostNamed)
            list = list.first(mostNamed / 2) + QStringList("…") + list.last(mostNamed / 2);
        parts << tr("%1: %2").arg(taken == ColumnRole::Machine ? tr("Machines") : role(taken),
                                  list.join(", "));
    }
    return parts.join(" · ");
}

QString NoticeText::notice(const Notice& notice) {
    using Kind = Notice::Kind;
    const QString value = excerpt(notice.value);
    const QString count = countText(notice.count);
    const QString row = QString::number(notice.row);
    const QString place = tr("row %1, column %2").arg(notice.row).arg(notice.column);
    switch (notice.kind) {
    case Kind::Rounded:
        return tr("Values rounded to six decimal places: %1. The first is “%2” in %3.")
            .arg(count, value, place);
    case Kind::EmptyTime:
        return tr("Empty machine times read as 0: %1. The first is in %2.").arg(count, place);
    case Kind::EmptyTimeSkips:
        return tr("Empty machine times read as skipped stages: %1. The first is in %2.").arg(count, place);
    case Kind::EmptyWeight: return tr("Empty weights read as 1: %1. The first is in %2.").arg(count, place);
    case Kind::NoDueDate:
        return tr("Jobs without a due date, which are never tardy: %1. The first is “%2”.").arg(count, value);
    case Kind::Overdue:
        return tr("Jobs that are overdue when the plan starts, and so tardy: %1. The first is “%2”.")
            .arg(count, value);
    case Kind::SkippedMachines:
        return tr("Operations that are not listed, and so are skipped: %1.").arg(count);
    case Kind::Alternatives:
        return tr("Rows read as another machine for the same operation: %1. The first is row %2, “%3”.")
            .arg(count, row, value);
    case Kind::UnlistedTakeNoTime:
        return tr("Operations that are not listed, and so take no time: %1.").arg(count);
    case Kind::RowOfTotals:
        return tr("Rows of totals left out: %1. The first is row %2, “%3”.").arg(count, row, value);
    case Kind::RowLeftOut:
        return tr("Rows left out because they hold no job: %1. The first is row %2, “%3”.")
            .arg(count, row, value);
    case Kind::TotalAsJob:
        return tr("Row %1, “%2”, does not hold the sums of the others, and was read as a job.")
            .arg(row, value);
    case Kind::GuessedEncoding:
        return tr("The text is not Unicode, and was read as %1. Check the names.").arg(value);
    case Kind::OnlySheet:
        return tr("The sheet “%1” was read, as no other looks like a job table.").arg(value);
    case Kind::Transposed: return tr("The table was read with a column per job.");
    case Kind::PriorityAsWeight:
        return tr("“%1” was read as a weight: a higher number matters more. If 1 matters most, make it a "
                  "rank.")
            .arg(value);
    case Kind::PriorityAsRank:
        return tr("“%1” was read as a rank: the lowest number matters most, and the highest weighs 1.")
            .arg(value);
    case Kind::PriorityAsGrades:
        return tr("“%1” was read by its words or letters, of which urgent, A and P1 matter most.").arg(value);
    case Kind::PriorityNotUsed:
        return tr("“%1” holds neither numbers nor known levels, so all jobs weigh the same.").arg(value);
    case Kind::HelperColumn: return tr("“%1” was read together with the times in its row.").arg(value);
    case Kind::PerPiece:
        return tr("Times that depend on the number of pieces were worked out from “%1”.").arg(value);
    case Kind::PerPieceWithoutCount:
        return tr("“%1” is a time per piece, but no column counts the pieces, so it was read as the job's "
                  "time.")
            .arg(value);
    case Kind::TimesOfDay:
        return tr("Values such as %1 were read as times on the plan's first day.").arg(value);
    case Kind::LikeTimesOfDay:
        return tr("Values such as %1 were read as lengths from time 0. With a start, they are times on its "
                  "day.")
            .arg(value);
    case Kind::HoursAndMinutes:
        return tr("Values such as %1 were read as hours and minutes. With seconds as the unit, they are "
                  "minutes and seconds.")
            .arg(value);
    case Kind::LikeDates:
        return tr("Numbers such as %1 were read as plain times. If they are dates, write them as in "
                  "2027-01-31.")
            .arg(value);
    case Kind::SecondTable:
        return tr("A second table begins at column %1, “%2”, and was left out.")
            .arg(notice.column)
            .arg(value);
    case Kind::SetupTimes:
        return tr("The setup times (%1) were not used, as their layout is not known.").arg(value);
    case Kind::EarlinessWeights:
        return tr(
            "The earliness weights were not used: missing a window costs a job's weight on either side.");
    case Kind::DecimalComma: return tr("Numbers were read with a decimal comma.");
    case Kind::DayFirst: return tr("Dates were read with the day first.");
    case Kind::MonthFirst: return tr("Dates were read with the month first.");
    case Kind::AsSerials:
        return tr("Numbers such as %1 were read as dates; a spreadsheet's count days from 1900.").arg(value);
    case Kind::LikeSerials:
        return tr("Numbers such as %1 were read as plain times, but could be dates.").arg(value);
    case Kind::AllMidnight:
        return tr("Every due date has the time 00:00:00, so each was read as the end of its day.");
    case Kind::Zones:
        return tr("Time zones, as in “%1”, were passed over: dates are those of the shop's clock.")
            .arg(value);
    case Kind::PlainUnit: return tr("All times were converted to one unit: %1.").arg(value);
    case Kind::StartGuessed:
        return tr("The file does not say when the plan starts. It was taken to be %1.").arg(value);
    case Kind::StartAtRelease: return tr("The plan starts with the first release, %1.").arg(value);
    case Kind::AroundTheClock:
        return tr("No working hours are given, so the machines work day and night, weekends included.");
    case Kind::CommonDueDate: return tr("Every job was given the due date %1.").arg(value);
    case Kind::DrawnWindows: return tr("Due windows were generated, with the seed %1.").arg(value);
    case Kind::NoMachineFile:
        return tr(
            "There is no .mch file beside it, so setup times and parallel machines could not be looked for.");
    case Kind::RoutingColumns:
        return tr("The routings were read from these columns: %1.").arg(plainText(notice.value).left(400));
    case Kind::RoutingColumnsLeftOut:
        return tr("These columns of the routings were not used: %1.").arg(plainText(notice.value).left(400));
    case Kind::TimesPerPiece:
        return tr("“%1” in the routings was read as a time for each piece, not for the whole order.")
            .arg(value);
    case Kind::UnroutedLeftOut:
        return tr("Orders left out because they have no routing: %1. They are %2.")
            .arg(count, plainText(notice.value).left(400));
    case Kind::RoutingsLeftOut:
        return tr("Routings left out because they do not follow the line: %1. The first is “%2”.")
            .arg(count, value);
    case Kind::ClosedOrder:
        return tr("Orders left out because they are done or cancelled: %1. The first is row %2, “%3”.")
            .arg(count, row, value);
    case Kind::Joined: return tr("The orders were joined with the sheet “%1”.").arg(value);
    case Kind::LinesLeftOut:
        return tr("Lines that were not understood and left out: %1. The first is line %2, “%3”.")
            .arg(count, row, value);
    }
    return {};
}

QStringList NoticeText::all(const LoadedInstance& loaded, bool forCommandLine) {
    QStringList lines;
    // Headers that name their role go without saying. So do the machines in the window, whose chart shows
    // them.
    const auto evident = [&](const Column& column) {
        if (column.role == ColumnRole::Machine)
            return !forCommandLine || meaningOf(column.header).kind == HeaderKind::Machine;
        return column.header == keyword(column.role) ||
               (!forCommandLine &&
                fromUtf8(column.header).compare(role(column.role), Qt::CaseInsensitive) == 0);
    };
    if (!std::all_of(loaded.columns.begin(), loaded.columns.end(), evident)) {
        std::vector<Column> shown = loaded.columns;
        std::erase_if(shown, [&](const Column& column) {
            return !forCommandLine && column.role != ColumnRole::Machine && evident(column);
        });
        lines << columns(shown);
    }
    for (const InputProblem& warning : loaded.warnings)
        lines << InputText::cause(warning);
    for (const Notice& one : loaded.notices)
        lines << notice(one) +
                     (forCommandLine && one.doubt()
                          ? " " + tr("To change that, use %1.").arg(InputText::flagFor(*one.doubt()))
                          : QString());
    return lines;
}

} // namespace jitflow::io
