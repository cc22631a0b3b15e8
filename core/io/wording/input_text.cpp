#include "core/io/wording/input_text.h"

#include "core/experiment/experiment.h"
#include "core/io/wording/values.h"
#include "core/model/decimal.h"
#include "core/model/rules.h"
#include "core/solvers/milp/linear_model.h"

#include <QString>

#include <algorithm>
#include <optional>

namespace jitflow::io {
namespace {

QString nameList(const std::vector<std::string>& names) {
    constexpr std::size_t most = 40;
    QStringList shown;
    for (const std::string& name : std::span(names).first(std::min(most, names.size())))
        shown << excerpt(name);
    if (names.size() > most)
        shown << InputText::tr("%1 more").arg(countText(static_cast<std::int64_t>(names.size() - most)));
    return listText(shown);
}

QString lengthText(const InputProblem& found, const std::string& number) {
    const ParsedDecimal parsed = parseDecimal(number);
    return found.inMinutes && parsed.valid() ? minutesText(parsed.millionths, finestScale)
                                             : plainText(number);
}

} // namespace

QString InputText::problem(const InputProblem& found) {
    QStringList place;
    if (!found.file.empty())
        place << (found.file == "-" ? tr("standard input") : plainText(found.file));
    if (!found.sheets.empty())
        place << tr("sheet “%1”").arg(excerpt(found.sheets.front()));
    if (found.row)
        place << tr("row %1").arg(*found.row);
    if (found.column && !found.header.empty())
        place << tr("column %1 (%2)").arg(QString::number(*found.column), excerpt(found.header));
    else if (found.column)
        place << tr("column %1").arg(*found.column);
    else if (!found.row && !found.header.empty())
        place << excerpt(found.header);
    QString text = place.isEmpty() ? cause(found) : tr("%1: %2").arg(place.join(", "), cause(found));
    // What one sheet lacks may stand on another.
    if (found.sheets.size() > 1 && (!found.column || found.fault == Fault::NoHeader))
        text += " " + tr("The other sheets were not read: %1.")
                          .arg(nameList({found.sheets.begin() + 1, found.sheets.end()}));
    return text;
}

QString InputText::twoReadings(const InputProblem& found) {
    const auto noun = [](const std::string& role) {
        switch (fromKeyword<ColumnRole>(role).value_or(ColumnRole::Text)) {
        case ColumnRole::Job: return tr("the jobs' names");
        case ColumnRole::Earliest: return tr("earliest dates");
        case ColumnRole::Due: return tr("due dates");
        case ColumnRole::Cost:
        case ColumnRole::Rank: return tr("weights");
        case ColumnRole::Release: return tr("release dates");
        case ColumnRole::Must: return tr("musts");
        case ColumnRole::Machine: return tr("a machine's times");
        case ColumnRole::Station: return tr("the machines' names");
        case ColumnRole::Length: return tr("the operations' times");
        case ColumnRole::Step: return tr("the steps of the route");
        case ColumnRole::Stage: return tr("stages, at each of which a job takes one of the machines listed");
        case ColumnRole::Setup: return InputText::tr("the operations' set-up times");
        case ColumnRole::Product: return InputText::tr("the products");
        case ColumnRole::Quantity: return InputText::tr("the quantities");
        case ColumnRole::Family: return tr("the jobs' families");
        case ColumnRole::Text: return tr("mere text");
        case ColumnRole::Ignored: break;
        }
        return tr("something to leave out");
    };
    return found.other.empty()
               ? tr("This column could be %1 or %2, and the plan depends on it.")
                     .arg(noun(found.names[0]), noun(found.names[1]))
               : tr("This column could be %1, or %2 in place of “%3”, and the plan depends on it.")
                     .arg(noun(found.names[0]), noun(found.names[1]), excerpt(found.other));
}

QString InputText::cause(const InputProblem& found) {
    const QString value = excerpt(found.value);
    const QString other = excerpt(found.other);
    const QString names = nameList(found.names);
    switch (found.fault) {
    case Fault::CannotRead: return tr("The file cannot be read: %1.").arg(other);
    case Fault::FileTooLarge: return tr("The file is past the limit of %1 MiB.").arg(limits::fileBytes >> 20);
    case Fault::EmptyFile: return tr("The file is empty.");
    case Fault::NotText:
        return tr("This is neither text nor a workbook. Save the table as .xlsx or “CSV UTF-8”.");
    case Fault::UnknownEncoding: return tr("“%1” is not valid %2.").arg(value, other);
    case Fault::NoSuchEncoding:
        return tr("“%1” is no known encoding, as windows-1252 or Shift_JIS would be.").arg(value);
    case Fault::OldWorkbook:
        return tr("This is an old Excel file (.xls), or one with a password. Save it as .xlsx or “CSV "
                  "UTF-8”, without a password.");
    case Fault::OtherDocument:
        return tr("Files of the kind %1 cannot be read. Open the table in a spreadsheet, and save it as "
                  ".xlsx or “CSV UTF-8”.")
            .arg(value);
    case Fault::DamagedWorkbook: return tr("The workbook is damaged or incomplete (%1).").arg(value);
    case Fault::UnpacksTooLarge:
        return tr("The file unpacks to more than the limit of %1 MiB.").arg(limits::fileBytes >> 20);
    case Fault::NoStoredResult:
        return tr("The formula has never been calculated. Open the workbook in a spreadsheet, have it "
                  "recalculated, and save it.");
    case Fault::SeveralSheets: return tr("The workbook has several sheets to choose from: %1.").arg(names);
    case Fault::SeveralInstances: return tr("The file holds several instances: %1.").arg(names);
    case Fault::UnknownPart:
        return tr("There is no sheet or instance “%1”. There are: %2.").arg(value, names);
    case Fault::NoHeader: return tr("The table has no header, so it does not say which column is what.");
    case Fault::TooManyColumns:
        return tr("The row has more cells than the limit of %1 jobs allows.").arg(countText(limits::jobs));
    case Fault::MissingRole:
        return tr("A row per operation needs one column each for the job, the machine's name and the time, "
                  "and none per machine.");
    case Fault::MixedDateOrders:
        return tr("“%1” has day and month the other way round from the dates above it.").arg(value);
    case Fault::UnitNeeded:
        return tr("“%1” has no unit of time, and the other values do not settle it.").arg(value);
    case Fault::ForeignUnit:
        return tr("The unit of this column cannot be converted to that of the others. Give its values in s, "
                  "min, h or d, and end its header in the unit, as in “Due (d)”.");
    case Fault::StartNeeded:
        return tr("A due date such as “%1” needs a date on which the plan starts.").arg(value);
    case Fault::RowsDisagree:
        return tr("“%1” differs from what an earlier row gives for %2.").arg(value, other);
    case Fault::WrongCount:
        return tr("This line calls for %2 values, but the count of those that follow is %1.")
            .arg(value, other);
    case Fault::AmbiguousLayout: return tr("The rows of this matrix could be jobs or machines.");
    case Fault::NotAFlowShop:
        return tr("%1 takes %2 in the opposite order to other jobs. That is a job shop; here all jobs follow "
                  "one route.")
            .arg(value, names);
    case Fault::JobShopFile:
        return tr("The file gives each job a route of its own. That is a job shop; here all jobs follow one "
                  "route.");
    case Fault::MachineVisitedTwice:
        return tr("%1 visits %2 twice, which a flow shop does not allow.")
            .arg(value, excerpt(found.names.front()));
    case Fault::MachineInTwoStages:
        return tr("%1 takes %2 one after the other, but elsewhere they are a choice for one step.")
            .arg(value, names);
    case Fault::UnevenMachines:
        return tr("%1 machines cannot be shared equally among %2 stages.").arg(value, other);
    case Fault::UnknownLine: return tr("“%1” does not belong in a LEKIN file here.").arg(value);
    case Fault::NoJobFile:
        return tr("This is LEKIN's machine file, and there is no .job file of the same name beside it.");
    case Fault::UnclosedQuote: return tr("The quotation mark in “%1” is never closed.").arg(value);
    case Fault::NoDueColumn: return tr("No due dates were found.");
    case Fault::RepeatedColumn: return tr("“%1” means the same as column %2.").arg(value, other);
    case Fault::TwoReadings: return twoReadings(found);
    case Fault::EmptyMachine: return tr("This column looks like a machine's, but all its times are empty.");
    case Fault::NotTimes:
        return tr("“%1” is not a number such as 12 or 1.5, nor is any other cell of this column, though it "
                  "looks like a machine's. Give each cell one time, or make the column text.")
            .arg(value);
    case Fault::OwnRoute:
        return tr("“%1” takes the machines in another order than their columns. If routes differ, that is a "
                  "job shop; here all jobs follow one route. If it is no route, make the column text.")
            .arg(value);
    case Fault::NoColumnOfTimes: return tr("There are no machines: no column has times.");
    case Fault::NoCountOfPieces:
        return tr("Its values depend on the number of pieces, but no column such as “Quantity” counts them.");
    case Fault::ScheduleNotJobs:
        return tr("This is a schedule, with starts and ends: no column has times. Open the job table or the "
                  "project that it was made from.");
    case Fault::BareMatrix:
        return tr("The table has no header. If it holds only times, its rows could be jobs or machines; if "
                  "not, its columns need roles.");
    case Fault::NoJobFits:
        return tr("No job could be on time even alone. Either that is so, or “%1” is in another unit than "
                  "the lengths, the plan starts too late, or a column has the wrong role.")
            .arg(value);
    case Fault::UnitsDiffer:
        return tr("“%1” is out of all proportion to the jobs' lengths. Either that is so, or they are in "
                  "different units.")
            .arg(value);
    case Fault::UnnamedColumn: return tr("“%1” stands in a column that has no header.").arg(value);
    case Fault::ShortRow: return tr("The row is too short: it ends after “%1”.").arg(value);
    case Fault::LongRow: return tr("“%1” stands beyond the last column of the header.").arg(value);
    case Fault::EmptyCell: return tr("The cell is empty, and needs a value.");
    case Fault::NotANumber: return tr("“%1” is not a number such as 12 or 1.5.").arg(value);
    case Fault::AmbiguousNumber:
        return tr("The mark in “%1” could stand for decimals or for thousands.").arg(value);
    case Fault::Negative: return tr("“%1” is negative.").arg(value);
    case Fault::ValueTooLarge:
        return tr("“%1” is past the limit of %2.").arg(value, countText(limits::value));
    case Fault::EarliestAfterDue:
        return tr("The earliest date “%1” is after the due date %2.").arg(value, other);
    case Fault::RepeatedJob:
        return !found.row ? tr("Two jobs are named “%1”.").arg(value)
                          : tr("The job name “%1” is already used in row %2.").arg(value, other);
    case Fault::NoJobs: return tr("There are no jobs.");
    case Fault::NoMachines: return tr("There are no machines.");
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
        return tr("The experiment is locked by %1. If that has ended, delete the file .lock in the folder, "
                  "and run this again. No finished run is lost.")
            .arg(value);
    case Fault::UnknownJob: return tr("There is no job “%1”.").arg(value);
    case Fault::JobTwiceInSequence: return tr("The sequence names “%1” twice.").arg(value);
    case Fault::JobMissingFromSequence:
        return tr("The sequence leaves out “%1”; it must name every job.").arg(value);
    case Fault::UnknownMachine: return tr("There is no machine “%1”. There are: %2.").arg(value, names);
    case Fault::UnknownScenario: return tr("There is no scenario “%1”. There are: %2.").arg(value, names);
    case Fault::RepeatedMachine: return tr("Two machines are named “%1”.").arg(value);
    case Fault::EmptyName: return tr("A name cannot be empty.");
    case Fault::EmptyStop: return tr("%1: a stop must end after it begins.").arg(value);
    case Fault::NoWorkingTime:
        return tr("The shifts of %1 leave it no time to work. Give a shift at least one day.").arg(value);
    case Fault::BadCalendar:
        return tr("The shifts or holidays of %1 are out of range, or the plan has no dates.").arg(value);
    case Fault::NotShifts:
        return tr("“%1” are not working hours such as Mon-Fri 06:00-22:00; Sat 06:00-12:00, or 24/7.")
            .arg(value);
    case Fault::ShiftsNeedDates: return tr("Shifts need a plan with dates, and this one has no start date.");
    case Fault::MustsClash:
        return found.names.size() == 1
                   ? tr("%1 must be on time, but cannot be, even if it goes first.").arg(names)
                   : tr("%1 must be on time, but they clash: no sequence gets all of them done in time. Lift "
                        "the must from one of them.")
                         .arg(names);
    case Fault::MustIsFrozen:
        return tr("%1 must be on time, but a freeze or a fixed start keeps it where it is not.").arg(names);
    case Fault::MustsUndecided:
        return tr(
            "Within the time limit, no sequence was found that keeps every must on time, nor a proof that "
            "there is none. Allow more time, or lift some musts.");
    case Fault::CapsClash:
        return tr("No plan keeps the cap on tardiness. The least that was found is %1, for %2, against a cap "
                  "of %3.")
            .arg(lengthText(found, found.value), names, lengthText(found, found.other));
    case Fault::CapsUndecided:
        return tr("Within the time limit, no plan was found that keeps the cap on tardiness. The least that "
                  "was found is %1, for %2, against a cap of %3.")
            .arg(lengthText(found, found.value), names, lengthText(found, found.other));
    case Fault::CannotPutOverdueFirst:
        return tr("The algorithm %1 cannot put overdue jobs first. The algorithms auto and exact can.")
            .arg(value);
    case Fault::TooLargeForSolver:
        return tr("The algorithm %1 would take too long on this plan. It takes up to %2 such jobs.")
            .arg(value, countText(std::stoi(found.other)));
    case Fault::TooManySteps:
        return tr("There are too many steps to keep. Take fewer jobs, or use jitflow-cli solve --trace.");
    case Fault::UnknownAlgorithm:
        return tr("The algorithm “%1” is not known here. Choose another.").arg(value);
    case Fault::CannotHonourCalendars:
        return tr("The algorithm %1 cannot honour shifts, holidays or stops. The algorithms auto and exact "
                  "can.")
            .arg(value);
    case Fault::CannotHonourFreezes:
        return tr("The algorithm %1 cannot honour a freeze or a fixed start. The algorithms auto and exact "
                  "can.")
            .arg(value);
    case Fault::CannotHonourLines:
        return tr("The algorithm %1 takes only one sequence through single machines, without skips, "
                  "changeovers, "
                  "waits or speeds. The algorithms auto and exact take any line.")
            .arg(value);
    case Fault::CannotHonourObjective:
        return tr("The algorithm %1 cannot minimise the objective %2. The algorithms auto and exact can.")
            .arg(value, other);
    case Fault::UnknownStage:
        return tr("There is no stage or machine “%1”. The stages are %2.").arg(value, names);
    case Fault::NotAtThatStage: return tr("%1 is recorded at %2, which it skips.").arg(value, other);
    case Fault::RecordedTwice: return tr("%1 has two different records at %2.").arg(value, other);
    case Fault::EndsBeforeItStarts:
        return tr("%1 is recorded as ending at %2 before it starts there.").arg(value, other);
    case Fault::RecordAfterNow: return tr("The record of %1 at %2 lies after now.").arg(value, other);
    case Fault::StagesOverlap:
        return tr("%1 is recorded as starting at %2 before it has finished at %3.").arg(value, other, names);
    case Fault::MachineDoesTwo:
        return tr("%1 is recorded as starting on %2 before %3 has finished there.").arg(value, other, names);
    case Fault::StageNotRecorded:
        return tr("%1 has begun at %2, so it can have no work left at %3.").arg(value, other, names);
    case Fault::NowGoesBack: return tr("Now cannot go back, as progress has been recorded since.");
    case Fault::MachineHasRecords:
        return tr("%1 cannot be removed while orders in the plan have recorded work on it. A stop keeps new "
                  "work off it.")
            .arg(value);
    case Fault::NoRouting: return tr("There is no routing for %1.").arg(names);
    case Fault::NoPieces: return tr("A rate, or the number of pieces that a time is for, must be above 0.");
    case Fault::NotRoutings:
        return tr("Routings need a column for the product or the job, and either a work centre and a time in "
                  "each row, or a column of times for each work centre.");
    case Fault::NotProgress: return tr("A progress table needs the columns job, stage, start and end.");
    case Fault::NotAShop:
        return tr("A shop comes from a project, or from a workbook with a sheet “Machines” that has the "
                  "columns Stage and Machine.");
    case Fault::UnclearColumn:
        return tr(
            "This may or may not be a work centre's times. End its header in “ [machine]” or “ [text]”.");
    case Fault::LookAlikes:
        return tr("“%1” looks like another spelling of “%2”. Spell them alike, or tell them apart more "
                  "clearly.")
            .arg(value, excerpt(found.other));
    case Fault::NoInstances: return tr("The folder holds no instance that can be read.");
    case Fault::NotBestKnown:
        return tr("A table of best known values is a CSV file. It needs the columns instance and best, and "
                  "for several "
                  "objectives also objective.");
    case Fault::NotOneSheet:
        return tr("Exactly one sheet must hold that table. The sheets are %1.").arg(names);
    case Fault::OrdersAreAProject:
        return tr("New orders come from a table or a workbook, not from another project.");
    case Fault::OrdersNeedNames: return tr("An update matches orders by name, but no column names them.");
    case Fault::NotAChoice: return tr("“%1” is none of %2.").arg(value, names);
    case Fault::DatesDiffer: return tr("Either both the orders and the shop have dates, or neither has.");
    case Fault::OvertimeNeedsShifts: return tr("Overtime needs a plan with dates and shifts.");
    case Fault::BadSpread:
        return tr("A spread lies between 0 and 10, which is 1,000%. This one is %1.").arg(value);
    case Fault::NoMachineForJob: return tr("No machine of the stage %2 can take %1.").arg(value, other);
    case Fault::SkipsEveryStage: return tr("%1 skips every stage. Give it a time at one of them.").arg(value);
    case Fault::FitsNoShift:
        return tr("%1 must be done without a break at %2, but is longer than every weekly stretch of working "
                  "time "
                  "there.")
            .arg(value, other);
    case Fault::BadSpeed: return tr("The speed of %1 must be above 0.").arg(value);
    case Fault::RepeatedStage: return tr("Two stages are named “%1”.").arg(value);
    case Fault::TooManyFamilies:
        return tr("The plan is past the limit of %1 families.").arg(countText(limits::families));
    case Fault::TooManyChangeovers:
        return tr("The changeovers are past a limit: %1 rows, %2 families, or %3 pairs of families over all "
                  "stages.")
            .arg(countText(limits::changeoverRows), countText(limits::families),
                 countText(limits::changeoverPairs));
    case Fault::BadQueues:
        return tr("The queues of %2 must hold %1 once, on a machine that can take it, and without overtaking "
                  "in the "
                  "order of the sequence.")
            .arg(value, other);
    case Fault::NotYesOrNo: return tr("“%1” is neither yes nor no.").arg(value);
    case Fault::UnknownColumn: return tr("There is no column “%1”.").arg(value);
    case Fault::UnknownPastedColumn:
        return tr("There is no column “%1”. Give it the title that it has in the table here, or make a new "
                  "plan with File ▸ Import from Clipboard.")
            .arg(value);
    case Fault::NotADate: return tr("“%1” is not a date such as 2027-01-31 14:30.").arg(value);
    case Fault::NotADuration:
        return tr("“%1” is not a length of time such as 1.5, 1:30 or 90 min.").arg(value);
    case Fault::AmbiguousDate:
        return tr("In “%1”, the day or the month could come first. Write it as in 2027-01-31.").arg(value);
    case Fault::BeforeStart: return tr("“%1” is before the plan's start, %2.").arg(value, other);

    case Fault::NotJson:
        return tr("The file is damaged: it breaks off or stops being JSON at byte %1.").arg(value);
    case Fault::NestedTooDeep:
        return tr("The file is past the limit of %1 levels of nesting.").arg(limits::nesting);
    case Fault::NotAProject: return tr("This JSON file is not a JitFlow project.");
    }
    return {};
}

QString InputText::failure(const std::exception& error) {
    if (const auto* input = dynamic_cast<const InputError*>(&error)) {
        constexpr std::size_t mostTold = 12;
        QStringList lines{problem(input->problem)};
        for (const InputProblem& other :
             std::span(input->others).first(std::min(mostTold, input->others.size())))
            lines << problem(other);
        if (input->others.size() > mostTold)
            lines << tr("%1 more").arg(countText(std::ssize(input->others) - mostTold));
        return lines.join(u'\n');
    }
    if (dynamic_cast<const Cancelled*>(&error))
        return tr("It was stopped before there was a result.");
    if (dynamic_cast<const std::bad_alloc*>(&error))
        return tr("There is not enough memory.");
    return QString::fromUtf8(error.what());
}

QString InputText::flagFor(Question question) {
    switch (question) {
    case Question::Encoding: return "--encoding NAME";
    case Question::Sheet: return "--sheet NAME";
    case Question::Instance: return "--instance NAME";
    case Question::Rows: return "--layout jobs|machines";
    case Question::Header: return "--header ROW";
    case Question::Columns: return tr("--columns, as in job,release,due,weight or Priority=rank,Qty=text");
    case Question::Decimals: return "--decimal point|comma";
    case Question::DayOrMonth: return "--date-order dmy|mdy";
    case Question::Epoch: return "--serials 1900|1904|none";
    case Question::Unit: return "--unit s|min|h|d";
    case Question::Start: return "--start DATE";
    case Question::DueUnit: return "--due-unit s|min|h|d";
    case Question::Sense:
        return tr("--due-unit and --unit if the units differ, or --as-read if all is right");
    case Question::Routings:
        return tr("--routings FILE if the times stand in another table, or --columns HEADER=machine");
    case Question::PieceOrOrder: return "--times-per piece|order";
    case Question::NoRouting: return tr("--unrouted skip to leave them out");
    case Question::EmptyTimes: return "--blanks zero|skip";
    case Question::Hours: return R"(--shifts "Mon-Fri 06:00-22:00")";
    case Question::DueDates:
        return tr("--due-date T or --windows K1,K2, or name their column with --columns HEADER=due, or do "
                  "without them with --objective makespan");
    }
    return {};
}

QString InputText::failureWithFlag(const std::exception& error) {
    const auto* input = dynamic_cast<const InputError*>(&error);
    const std::optional<Question> question =
        input && !input->problem.file.empty() ? questionOf(input->problem.fault) : std::nullopt;
    if (!question)
        return failure(error);
    const InputProblem& asked = input->problem;
    const auto choice = [&](const std::string& role) {
        return QString(R"(--columns "%1=%2")").arg(plainText(asked.value), plainText(role));
    };
    if (asked.fault == Fault::TwoReadings || asked.fault == Fault::EmptyMachine)
        return failure(error) + " " + tr("Use %1 or %2.").arg(choice(asked.names[0]), choice(asked.names[1]));
    if (asked.fault == Fault::BareMatrix)
        return failure(error) + " " + tr("Use %1 or %2.").arg(flagFor(*question), flagFor(Question::Columns));
    return failure(error) + " " + tr("Use %1.").arg(flagFor(*question));
}

} // namespace jitflow::io
