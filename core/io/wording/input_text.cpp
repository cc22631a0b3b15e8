#include "core/io/wording/input_text.h"

#include "core/experiment/experiment.h"
#include "core/io/wording/values.h"
#include "core/solvers/milp/linear_model.h"

#include <algorithm>

namespace jitflow::io {
namespace {

QString excerpt(const std::string& text) {
    constexpr std::size_t longest = 80;
    return text.size() <= longest ? plainText(text)
                                  : plainText(text.substr(0, 4 * longest)).left(longest) + "…";
}

QString nameList(const std::vector<std::string>& names) {
    constexpr std::size_t most = 40;
    QStringList shown;
    for (const std::string& name : std::span(names).first(std::min(most, names.size())))
        shown << excerpt(name);
    if (names.size() > most)
        shown << InputText::tr("%1 more").arg(countText(static_cast<std::int64_t>(names.size() - most)));
    return listText(shown);
}

} // namespace

QString InputText::problem(const InputProblem& found) {
    QStringList place;
    if (!found.file.empty())
        place << (found.file == "-" ? tr("standard input") : plainText(found.file));
    if (found.row)
        place << tr("row %1").arg(*found.row);
    if (found.column && !found.header.empty())
        place << tr("column %1 (%2)").arg(QString::number(*found.column), excerpt(found.header));
    else if (found.column)
        place << tr("column %1").arg(*found.column);
    else if (!found.row && !found.header.empty())
        place << excerpt(found.header);
    return place.isEmpty() ? cause(found) : tr("%1: %2").arg(place.join(", "), cause(found));
}

QString InputText::cause(const InputProblem& found) {
    const QString value = excerpt(found.value);
    const QString other = excerpt(found.other);
    const QString names = nameList(found.names);
    switch (found.fault) {
    case Fault::CannotRead: return tr("The file cannot be read: %1.").arg(other);
    case Fault::FileTooLarge: return tr("The file is past the limit of %1 MiB.").arg(limits::fileBytes >> 20);
    case Fault::EmptyFile: return tr("The file is empty.");
    case Fault::NotText: return tr("This is not a text file. Save the table as “CSV UTF-8”.");
    case Fault::UnknownEncoding: return tr("“%1” is not UTF-8. Save the table as “CSV UTF-8”.").arg(value);
    case Fault::UnclosedQuote: return tr("The quotation mark in “%1” is never closed.").arg(value);
    case Fault::NoDueColumn:
        return tr("The header, which starts with “%1”, has no column “due”. The first row must name the "
                  "columns, "
                  "as in: job,earliest,due,weight,Cut,Weld")
            .arg(value);
    case Fault::RepeatedColumn: return tr("“%1” means the same as column %2.").arg(value, other);
    case Fault::UnnamedColumn: return tr("“%1” stands in a column that has no header.").arg(value);
    case Fault::ShortRow: return tr("The row is too short: it ends after “%1”.").arg(value);
    case Fault::LongRow: return tr("“%1” stands beyond the last column of the header.").arg(value);
    case Fault::EmptyCell: return tr("The cell is empty, and needs a number.");
    case Fault::NotANumber: return tr("“%1” is not a number such as 12 or 1.5.").arg(value);
    case Fault::AmbiguousNumber:
        return tr("The point in “%1” could mark decimals or thousands. Remove thousands marks, or separate "
                  "the "
                  "columns with commas.")
            .arg(value);
    case Fault::Negative: return tr("“%1” is negative.").arg(value);
    case Fault::ValueTooLarge:
        return tr("“%1” is past the limit of %2.").arg(value, countText(limits::value));
    case Fault::EarliestAfterDue:
        return tr("The earliest date “%1” is after the due date %2.").arg(value, other);
    case Fault::RepeatedJob:
        return !found.row ? tr("Two jobs are named “%1”.").arg(value)
                          : tr("The job name “%1” is already used in row %2.").arg(value, other);
    case Fault::NoJobs: return tr("There are no jobs.");
    case Fault::NoMachines: return tr("There are no machines. Each needs a column with its times.");
    case Fault::TooManyJobs: return tr("The plan is past the limit of %1 jobs.").arg(countText(limits::jobs));
    case Fault::TooManyMachines:
        return tr("The plan is past the limit of %1 machines.").arg(countText(limits::machines));
    case Fault::TooManyOperations:
        return tr("The plan is past the limit of %1 operations (jobs × machines).")
            .arg(countText(limits::operations));
    case Fault::SumsTooLarge:
        return tr(
            "The times or weights add up to more than can be counted exactly (2^61 of their smallest step). "
            "Use a larger unit or fewer decimals.");
    case Fault::ModelTooLarge:
        return tr("The MILP would have %1 binary variables and %2 coefficients, past the limit of %3 "
                  "coefficients. The "
                  "algorithms auto and exact have no such limit.")
            .arg(countText(value.toLongLong()), countText(other.toLongLong()),
                 countText(mostMilpCoefficients));
    case Fault::RunCount:
        return tr("The experiment would have %1 runs. It needs an algorithm, and may have at most %2.")
            .arg(countText(value.toLongLong()), countText(ExperimentSettings::mostRuns));
    case Fault::BadSetting: return tr("The file is damaged: “%1” is missing or wrong.").arg(value);
    case Fault::NewerVersion:
        return tr("The file has format version %1, and needs a newer JitFlow.").arg(value);
    case Fault::WrongHeader: return tr("The header should be “%1”, not “%2”.").arg(other, value);
    case Fault::NotARun: return tr("“%1” does not belong in the runs of this experiment.").arg(value);
    case Fault::OtherSettings:
        return tr("The folder holds an experiment with other settings (%1). Choose another folder.")
            .arg(value);
    case Fault::ForeignRuns:
        return tr("The folder holds a runs.csv without its settings.json. Choose another folder.");
    case Fault::FolderInUse:
        return tr(
            "Another program is running this experiment. If none is, delete the file .lock in the folder.");
    case Fault::UnknownJob: return tr("There is no job “%1”.").arg(value);
    case Fault::JobTwiceInOrder: return tr("The order names “%1” twice.").arg(value);
    case Fault::JobMissingFromOrder:
        return tr("The order leaves out “%1”; it must name every job.").arg(value);
    case Fault::UnknownMachine: return tr("There is no machine “%1”. There are: %2.").arg(value, names);
    case Fault::UnknownScenario: return tr("There is no scenario “%1”. There are: %2.").arg(value, names);
    case Fault::RepeatedMachine: return tr("Two machines are named “%1”.").arg(value);
    case Fault::EmptyName: return tr("A name cannot be empty.");
    case Fault::EmptyStop: return tr("%1: a stop must end after it begins.").arg(value);
    case Fault::NoWorkingTime:
        return tr("The shifts of %1 leave it no time to work. Give a shift at least one day.").arg(value);
    case Fault::BadCalendar:
        return tr("The shifts or holidays of %1 are out of range, or the plan has no dates.").arg(value);
    case Fault::MustsClash:
        return found.names.size() == 1
                   ? tr("%1 must be on time, but cannot be, even if it goes first.").arg(names)
                   : tr("%1 must be on time, but they clash: no order gets all of them done in time. Lift "
                        "the must from one of them.")
                         .arg(names);
    case Fault::MustIsFrozen:
        return tr("%1 must be on time, but a freeze or a fixed start keeps it where it is not.").arg(names);
    case Fault::MustsUndecided:
        return tr("Within the time limit, no order was found that keeps every must on time, nor a proof that "
                  "there is none. Allow more time, or lift some musts.");
    case Fault::MilpWithCalendars:
        return tr("The MILP cannot honour shifts, holidays or stops. The algorithms auto and exact can.");
    case Fault::MilpWithFreeze:
        return tr("The MILP cannot honour a freeze or a fixed start. The algorithms auto and exact can.");
    case Fault::NotYesOrNo: return tr("“%1” is neither yes nor no.").arg(value);
    case Fault::UnknownColumn: return tr("There is no column “%1”.").arg(value);
    case Fault::NotADate: return tr("“%1” is not a date such as 2027-01-31 14:30.").arg(value);
    case Fault::NotADuration:
        return tr("“%1” is not a length of time such as 1.5, 1:30 or 90 min.").arg(value);
    case Fault::AmbiguousDate:
        return tr("In “%1”, the day or the month could come first. Write it as in 2027-01-31.").arg(value);
    case Fault::BeforeStart: return tr("“%1” is before the plan's start, %2.").arg(value, other);
    case Fault::DueBeforeStart:
        return tr("%1 would be due before the plan starts. To leave the past as it is, freeze the plan up to "
                  "that time instead.")
            .arg(value);
    case Fault::NotJson:
        return tr("The file is damaged: it breaks off or stops being JSON at byte %1.").arg(value);
    case Fault::NestedTooDeep:
        return tr("The file is past the limit of %1 levels of nesting.").arg(limits::nesting);
    case Fault::NotAProject: return tr("This JSON file is not a JitFlow project.");
    }
    return {};
}

QString InputText::failure(const std::exception& error) {
    if (const auto* input = dynamic_cast<const InputError*>(&error))
        return problem(input->problem);
    if (dynamic_cast<const std::bad_alloc*>(&error))
        return tr("There is not enough memory.");
    return QString::fromUtf8(error.what());
}

QString InputText::columns(const std::vector<Column>& found) {
    QStringList roles;
    QStringList machines;
    for (const Column& column : found) {
        if (column.role == ColumnRole::Machine)
            machines << excerpt(column.header);
        else if (column.role != ColumnRole::Blank)
            roles << tr("“%1” as %2").arg(excerpt(column.header), plainText(standardHeader(column.role)));
    }
    return tr("Read %1. Machines: %2.").arg(roles.join(", "), machines.join(", "));
}

QStringList InputText::notices(const LoadedInstance& loaded) {
    QStringList lines;
    if (std::any_of(loaded.columns.begin(), loaded.columns.end(), [](const Column& column) {
            return column.role != ColumnRole::Machine && column.header != standardHeader(column.role);
        }))
        lines << columns(loaded.columns);
    for (const Notice& notice : loaded.notices) {
        const QString place = tr("row %1, column %2").arg(notice.row).arg(notice.column);
        if (notice.kind == Notice::Kind::Rounded)
            lines << tr("Values rounded to six decimal places: %1. The first is “%2” in %3.")
                         .arg(countText(notice.count), excerpt(notice.value), place);
        else if (notice.kind == Notice::Kind::RowOfTotals)
            lines << tr("Row %1, “%2”, holds the sums of the others, and was left out.")
                         .arg(QString::number(notice.row), excerpt(notice.value));
        else
            lines << tr("Empty machine times read as 0: %1. The first is in %2.")
                         .arg(countText(notice.count), place);
    }
    return lines;
}

} // namespace jitflow::io
