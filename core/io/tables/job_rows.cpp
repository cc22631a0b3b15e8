#include "core/io/tables/job_rows.h"

#include "core/io/reading/raw_plan.h"
#include "core/io/reading/route_builder.h"
#include "core/io/tables/cell_content.h"
#include "core/io/tables/cell_reader.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_shape.h"
#include "core/io/tables/time_line.h"
#include "core/model/rules.h"

#include <QHash>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace jitflow::io {
namespace {

class JobRows {
public:
    JobRows(const Table& table, const ImportOptions& options, LoadedInstance& found, Conventions conventions)
        : table_(table), options_(options), found_(found), conventions_(std::move(conventions)),
          cells_(table, conventions_, found), data_(plan_.data) {
        for (int number = 0; number < std::ssize(found.columns); ++number) {
            const Column& column = found.columns[number];
            byRole_[static_cast<std::size_t>(column.role)].push_back(number);
            if (column.role == ColumnRole::Machine)
                data_.addStage(column.name);
            if (column.role == ColumnRole::Text || column.role == ColumnRole::Product ||
                column.role == ColumnRole::Quantity ||
                (column.role == ColumnRole::Family && options.familiesAsText)) {
                data_.notes.push_back({column.name});
                noteColumns_.push_back(number);
            }
            if (column.role == ColumnRole::Product || column.role == ColumnRole::Quantity)
                data_.notes.back().use =
                    column.role == ColumnRole::Product ? NoteColumn::Use::Product : NoteColumn::Use::Quantity;
        }
        plan_.hasTimes = has(ColumnRole::Machine) || has(ColumnRole::Station);
        if (!plan_.hasTimes)
            data_.addStage({});
    }

    void read(const ReadWatch& watch) {
        data_.times.reserve(found_.body.size() * data_.stages.size());
        jobsByName_.reserve(std::min<qsizetype>(std::ssize(found_.body), limits::jobs));
        for (std::size_t index = 0; index < found_.body.size(); ++index) {
            watch.tick(static_cast<std::int64_t>(index), shareOf(index, found_.body.size()));
            readRow(found_.body[index]);
        }
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size()))
            checkWindow(job);
        if (!found_.problems.empty())
            return;
        if (has(ColumnRole::Station))
            route_.finish(data_, options_.blanks, found_);
        if (has(ColumnRole::Family))
            readFamilies();
        settleWeights();
        try {
            layOutTimes(plan_, conventions_, found_);
            found_.instance = completePlan(std::move(plan_), options_, found_);
        } catch (InputError& error) {
            placeInFile(error.problem);
            throw;
        }
    }

private:
    const std::vector<int>& all(ColumnRole role) const { return byRole_[static_cast<std::size_t>(role)]; }
    bool has(ColumnRole role) const { return !all(role).empty(); }
    int column(ColumnRole role) const { return all(role).front(); }
    std::string_view text(int row, ColumnRole role) const {
        return has(role) ? table_.cell(row, column(role)).text : std::string_view();
    }

    bool replacesDueDates() const { return !options_.dueDate.empty() || options_.windows; }

    void readRow(int row) {
        const std::vector<int>& times =
            all(has(ColumnRole::Station) ? ColumnRole::Length : ColumnRole::Machine);
        if (!times.empty() && table_.width(row) <= times.back()) {
            InputProblem problem = table_.problemAt(Fault::ShortRow, row, table_.width(row));
            problem.value = table_.cell(row, table_.width(row) - 1).text;
            problem.header = found_.columns[table_.width(row)].header;
            found_.collect(problem);
            return;
        }
        const JobIndex job = jobOf(row);
        readDetails(row, job);
        if (has(ColumnRole::Station))
            readOperation(row, job);
        for (const int machine : all(ColumnRole::Machine))
            data_.times.push_back(length(row, machine));
        if (!plan_.hasTimes)
            data_.times.push_back(0);
    }

    JobIndex jobOf(int row) {
        std::string_view name = text(row, ColumnRole::Job);
        if (has(ColumnRole::Job) && table_.cell(row, column(ColumnRole::Job)).kind == Table::Kind::Formula)
            cells_.complain(Fault::NoStoredResult, row, column(ColumnRole::Job));
        // JitFlow writes a job that is really called Total like this.
        if (name.starts_with('\'') && isTotalLabel(name))
            name.remove_prefix(1);
        const auto next = static_cast<JobIndex>(data_.jobs.size());
        // With a row per operation, the name may stand only in a job's first row.
        if (has(ColumnRole::Station) && name.empty() && next > 0)
            return current_;
        if (!name.empty()) {
            const JobIndex known = jobsByName_.value(name, next);
            if (known != next && has(ColumnRole::Station))
                return current_ = known;
            if (known == next)
                jobsByName_.insert(name, next);
            else
                cells_.complain(Fault::RepeatedJob, row, column(ColumnRole::Job),
                                std::to_string(table_.number(rows_[known])));
        }
        checkSize(next + 1, std::max<std::int64_t>(1, std::ssize(data_.stages)));
        data_.addJob(name.empty() ? "J" + std::to_string(next + 1) : std::string(name),
                     {notGiven, notGiven, notGiven, notGiven}, {});
        for (NoteColumn& notes : data_.notes)
            notes.values.emplace_back();
        rows_.push_back(row);
        return current_ = next;
    }

    void readDetails(int row, JobIndex job) {
        for (const auto& [role, member] : {std::pair(ColumnRole::Earliest, &Job::earliest),
                                           {ColumnRole::Due, &Job::due},
                                           {ColumnRole::Cost, &Job::weight},
                                           {ColumnRole::Rank, &Job::weight},
                                           {ColumnRole::Release, &Job::release}}) {
            const std::optional<std::int64_t> value =
                has(role) ? cells_.value(row, column(role)) : std::nullopt;
            std::int64_t& held = data_.jobs[job].*member;
            if (value && held != notGiven && held != *value &&
                !(replacesDueDates() && (role == ColumnRole::Due || role == ColumnRole::Earliest)))
                cells_.complain(Fault::RowsDisagree, row, column(role), data_.jobNames[job]);
            held = value.value_or(held);
        }
        if (has(ColumnRole::Must) && cells_.value(row, column(ColumnRole::Must)) == 1) {
            data_.steering.resize(data_.jobs.size());
            data_.steering[job].must = true;
        }
        for (std::size_t index = 0; index < data_.notes.size(); ++index)
            if (const Table::Cell cell = table_.cell(row, noteColumns_[index]);
                data_.notes[index].values[job].empty() && cell.kind != Table::Kind::Formula)
                data_.notes[index].values[job] = cell.text;
        if (const std::optional<std::int64_t> pieces =
                has(ColumnRole::Quantity) ? cells_.value(row, column(ColumnRole::Quantity)) : std::nullopt)
            data_.notes[*data_.noteColumn(NoteColumn::Use::Quantity)].values[job] =
                formatDecimal(*pieces, finestScale);
    }

    Time length(int row, int number) {
        const std::optional<Time> value = cells_.value(row, number);
        if (value)
            return *value;
        const std::string_view cell = table_.cell(row, number).text;
        if (!standsForNothing(cell))
            return 0;
        const bool skips = cell == skipWord || options_.blanks == Blanks::Skip;
        if (cell != skipWord)
            cells_.note(skips ? Notice::Kind::EmptyTimeSkips : Notice::Kind::EmptyTime, row, number);
        return skips ? skipped : 0;
    }

    Family familyIn(int row) {
        const std::string_view name = text(row, ColumnRole::Family);
        try {
            return standsForNothing(name) || tooManyFamilies_ ? noFamily : families_(name);
        } catch (InputError& error) {
            // A column that goes along as text anyway need not stop the plan.
            tooManyFamilies_ = options_.familiesAsText && !found_.columns[column(ColumnRole::Family)].chosen;
            error.problem.row = table_.number(row);
            if (!tooManyFamilies_)
                throw;
            return noFamily;
        }
    }

    /// A job whose rows name only one family has it at every stage.
    void readFamilies() {
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size())) {
            const Family first = familyIn(rows_[job]);
            bool differ = false;
            for (const StageIndex stage : indices<StageIndex>(data_.stages.size()))
                differ =
                    differ || (data_.family(job, stage) != noFamily && data_.family(job, stage) != first);
            if (!differ)
                data_.setFamily(job, first);
        }
        if (tooManyFamilies_)
            data_.families.clear();
    }

    void readOperation(int row, JobIndex job) {
        if (text(row, ColumnRole::Station).empty()) {
            cells_.complain(Fault::EmptyName, row, column(ColumnRole::Station));
            return;
        }
        const std::optional<std::int64_t> step =
            has(ColumnRole::Step) ? cells_.value(row, column(ColumnRole::Step)) : std::nullopt;
        if (has(ColumnRole::Step) && standsForNothing(text(row, ColumnRole::Step)))
            cells_.complain(Fault::EmptyCell, row, column(ColumnRole::Step));
        const Time setup =
            has(ColumnRole::Setup) ? cells_.value(row, column(ColumnRole::Setup)).value_or(0) : 0;
        const Time run = length(row, column(ColumnRole::Length));
        route_.add({job, route_.machine(text(row, ColumnRole::Station)),
                    setup > 0 ? setup + std::max<Time>(0, run) : run, step, table_.number(row),
                    text(row, ColumnRole::Stage), familyIn(row),
                    standsForNothing(text(row, ColumnRole::Length))});
    }

    void checkWindow(JobIndex index) {
        Job& job = data_.jobs[index];
        const bool given = job.due != notGiven;
        job.due = given ? job.due : noDueDate;
        if (!has(ColumnRole::Due) || replacesDueDates())
            return;
        // Without a name either, the row is likelier to hold totals than a job.
        if (!given && has(ColumnRole::Job) && text(rows_[index], ColumnRole::Job).empty())
            cells_.complain(Fault::EmptyCell, rows_[index], column(ColumnRole::Due));
        else if (!job.hasValidWindow())
            cells_.complain(Fault::EarliestAfterDue, rows_[index], column(ColumnRole::Earliest),
                            std::string(text(rows_[index], ColumnRole::Due)));
    }

    /// The last rank weighs 1, and each rank above it 1 more.
    void settleWeights() {
        Weight last = 0;
        for (const Job& job : data_.jobs)
            last = std::max(last, job.weight);
        for (const JobIndex index : indices<JobIndex>(data_.jobs.size())) {
            Job& job = data_.jobs[index];
            for (const ColumnRole role : {ColumnRole::Cost, ColumnRole::Rank})
                if (job.weight == notGiven && has(role))
                    cells_.note(Notice::Kind::EmptyWeight, rows_[index], column(role));
            if (job.weight == notGiven)
                job.weight = finestScale.factor();
            else if (has(ColumnRole::Rank))
                job.weight = last - job.weight + finestScale.factor();
        }
    }

    /// The model counts jobs and knows standard headers; the user needs the file's own rows and columns.
    void placeInFile(InputProblem& problem) const {
        if (!problem.row || !problem.file.empty() || !problem.sheets.empty())
            return;
        const int row = rows_[*problem.row - 1];
        problem.row = table_.number(row);
        if (problem.fault == Fault::RepeatedJob)
            problem.other = std::to_string(table_.number(rows_[std::stoi(problem.other) - 1]));
        if (const std::optional<ColumnRole> role = fromKeyword<ColumnRole>(problem.header);
            role && has(*role)) {
            const InputProblem place = table_.problemAt({}, row, column(*role));
            problem.row = place.row;
            problem.column = place.column;
            problem.header = found_.columns[column(*role)].header;
        }
    }

    const Table& table_;
    const ImportOptions& options_;
    LoadedInstance& found_;
    Conventions conventions_;
    CellReader cells_;
    std::array<std::vector<int>, keywords(ColumnRole{}).size()> byRole_;
    RawPlan plan_;
    InstanceData& data_;
    FamilyNumbers families_{data_};
    bool tooManyFamilies_ = false;
    std::vector<int> noteColumns_;
    RouteBuilder route_;
    QHash<std::string_view, JobIndex> jobsByName_;
    /// Each job's first.
    std::vector<int> rows_;
    JobIndex current_ = {};
};

} // namespace

void readJobRows(const Table& table, const ImportOptions& options, LoadedInstance& found,
                 const ReadWatch& watch) {
    const auto machines = std::count_if(found.columns.begin(), found.columns.end(), [](const Column& column) {
        return column.role == ColumnRole::Machine;
    });
    checkSize(machines > 0 ? std::ssize(found.body) : std::min<std::int64_t>(1, std::ssize(found.body)),
              std::max<std::int64_t>(1, machines));
    JobRows(table, options, found, surveyTable(table, options, found, watch.stage(0, 0.25)))
        .read(watch.stage(0.25, 0.9));
}

} // namespace jitflow::io
