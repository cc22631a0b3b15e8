#include "core/io/research/benchmark_instance.h"

#include "core/io/reading/route_builder.h"
#include "core/io/research/number_block.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {
namespace {

class InstanceReader {
public:
    InstanceReader(const TextLines& lines, LoadedInstance& found, const ReadWatch& watch)
        : lines_(lines), found_(found), watch_(watch), bytes_(lines.bytesLeft()), data_(plan_.data) {}

    RawPlan read(const ImportOptions& options) {
        const std::vector<std::int64_t> counts = readSize();
        const TextLines sizeLine = lines_;
        lines_.next();
        const bool taillard = lines_.startsWith("processing times");
        if (taillard || lines_.startsWith("Times"))
            lines_.next();
        const std::size_t times = jobs_ * machines_;
        const std::size_t withMatrices = times * (jobs_ + 1);
        const bool matricesFit = jobs_ > 1 && times * (jobs_ - 1) <= limits::changeoverRows;
        const NumberBlock block = readBlock(matricesFit ? withMatrices : 2 * times, false);
        if (lines_.startsWith("Machines"))
            lines_.refuse(Fault::JobShopFile, {});

        for (std::size_t job = 1; job <= jobs_; ++job)
            data_.addJob("J" + std::to_string(job), {.due = noDueDate, .weight = finestScale.factor()}, {});
        if (startsWithMachineCounts(block)) {
            takeMatrix(block.part(machines_, block.values.size()), options.layout);
            multiplyMachines(block.part(0, machines_).values, block.lineOf(0));
        } else if (startsWithDueDates(block)) {
            takeDueDatesAndRows(block);
        } else if (block.values.size() == 2 * times) {
            takePairs(block);
        } else if (block.values.size() == times) {
            takeMatrix(block, taillard && !options.layout ? Layout::Machines : options.layout);
        } else if (block.values.size() == withMatrices) {
            takeMatrix(block.part(0, times), options.layout.value_or(Layout::Jobs));
            for (const StageIndex stage : indices<StageIndex>(machines_))
                takeChangeovers(stage, std::span(block.values).subspan(times + stage * jobs_ * jobs_));
        } else {
            refuseCount(block, times, sizeLine.number());
        }
        multiplyMachines(counts, sizeLine.number());
        readSections();
        return std::move(plan_);
    }

private:
    /// For a hybrid shop with due windows it also returns each stage's count of machines, in millionths.
    std::vector<std::int64_t> readSize() {
        const bool hybrid = isHybridMark(lines_);
        if (hybrid)
            lines_.next();
        std::string_view rest = lines_.line();
        std::tie(jobs_, machines_) = readInstanceSize(lines_);
        if (!hybrid)
            return {};
        takeWord(rest);
        takeWord(rest);
        const auto stages = static_cast<std::size_t>(lines_.amount(takeWord(rest)) / finestScale.factor());
        if (stages == 0 || machines_ % stages != 0)
            lines_.refuse(Fault::UnevenMachines, std::to_string(machines_), std::to_string(stages));
        return std::vector<std::int64_t>(stages,
                                         std::exchange(machines_, stages) / stages * finestScale.factor());
    }

    [[noreturn]] static void refuseCount(const NumberBlock& block, std::size_t wanted, std::int64_t row) {
        throw InputError({.fault = Fault::WrongCount,
                          .value = std::to_string(block.values.size()),
                          .other = std::to_string(wanted),
                          .row = row});
    }

    /// With as many jobs as stages, the first line could hold due dates. Those are seldom so small.
    bool startsWithMachineCounts(const NumberBlock& block) const {
        const auto isCount = [&](std::int64_t value) {
            return value <= static_cast<std::int64_t>(jobs_) * finestScale.factor();
        };
        return jobs_ > 1 && block.values.size() == (jobs_ + 1) * machines_ &&
               block.firstLength() == machines_ &&
               (jobs_ != machines_ ||
                (jobs_ > 4 && std::all_of(block.values.data(), block.values.data() + machines_, isCount)));
    }

    void multiplyMachines(const std::vector<std::int64_t>& counts, std::int64_t row) {
        for (const StageIndex stage : indices<StageIndex>(counts.size())) {
            const std::int64_t count = counts[stage] / finestScale.factor();
            if (count == 0 || count > limits::machines || counts[stage] % finestScale.factor() != 0)
                throw InputError(
                    {.fault = count > 1 ? Fault::TooManyMachines : Fault::NoMachines, .row = row});
            std::vector<Machine> machines;
            for (int number = 1; number <= count; ++number)
                machines.push_back(
                    {data_.stages[stage].name + (count > 1 ? "." + std::to_string(number) : "")});
            replaceMachines(data_, stage, std::move(machines));
        }
    }

    /// Each job is a family of its own, and a row of the matrix is the job before.
    void takeChangeovers(StageIndex stage, std::span<const std::int64_t> matrix) {
        FamilyNumbers families(data_);
        for (const JobIndex job : indices<JobIndex>(jobs_))
            data_.setFamily(job, families(data_.jobNames[job]));
        for (const JobIndex from : indices<JobIndex>(jobs_))
            for (const JobIndex to : indices<JobIndex>(jobs_))
                if (const Time time = matrix[from * jobs_ + to]; from != to && time > 0)
                    data_.stages[stage].changeovers.push_back({from, to, time});
    }

    /// Below SSD, each stage's matrix follows a line such as M0.
    void readChangeovers() {
        if (jobs_ > limits::families || jobs_ * (jobs_ - 1) * machines_ > limits::changeoverRows)
            lines_.refuse(Fault::TooManyChangeovers, {});
        lines_.next();
        for (const StageIndex stage : indices<StageIndex>(machines_)) {
            const std::int64_t heading = lines_.number();
            if (!startsWithNumber(lines_))
                lines_.next();
            const NumberBlock block = readBlock(jobs_ * jobs_, false);
            if (block.values.size() != jobs_ * jobs_)
                refuseCount(block, jobs_ * jobs_, heading);
            takeChangeovers(stage, block.values);
        }
    }

    /// It stops soon after `most`, so a file cannot take more memory than its header claims.
    NumberBlock readBlock(std::size_t most, bool mayBeNegative) {
        NumberBlock block;
        for (; startsWithNumber(lines_) && block.values.size() <= most; lines_.next()) {
            watch_.tick(lines_.line().size() > 10'000 ? 0 : std::ssize(block.lines),
                        1 - shareOf(lines_.bytesLeft(), bytes_));
            for (std::string_view rest = lines_.line(); !rest.empty() && block.values.size() <= most;)
                block.values.push_back(mayBeNegative ? lines_.value(takeWord(rest))
                                                     : lines_.amount(takeWord(rest)));
            block.lines.emplace_back(lines_.number(), block.values.size());
        }
        return block;
    }

    bool startsWithDueDates(const NumberBlock& block) const {
        return block.values.size() == jobs_ * (machines_ + 1) && block.firstLength() == jobs_ &&
               block.lines.size() == jobs_ + 1;
    }

    void nameMachines() {
        for (std::size_t machine = 1; machine <= machines_; ++machine)
            data_.addStage("M" + std::to_string(machine));
    }

    void takeDueDatesAndRows(const NumberBlock& block) {
        for (std::size_t job = 0; job < jobs_; ++job)
            data_.jobs[job].due = block.values[job];
        data_.times.assign(block.values.begin() + static_cast<std::ptrdiff_t>(jobs_), block.values.end());

        nameMachines();
    }

    void takeMatrix(const NumberBlock& block, std::optional<Layout> layout) {
        const bool couldBeJobs = block.hasLinesOf(machines_);
        if (!layout && couldBeJobs == block.hasLinesOf(jobs_) && std::min(jobs_, machines_) > 1)
            throw InputError({.fault = Fault::AmbiguousLayout, .row = block.lineOf(0)});
        // The shape of the lines outranks a layout that was meant for square files.
        const bool byJob = couldBeJobs == block.hasLinesOf(jobs_) ? layout == Layout::Jobs : couldBeJobs;
        for (std::size_t job = 0; job < jobs_; ++job)
            for (std::size_t machine = 0; machine < machines_; ++machine)
                data_.times.push_back(
                    block.values[byJob ? job * machines_ + machine : machine * jobs_ + job]);
        nameMachines();
    }

    void takePairs(const NumberBlock& block) {
        std::int64_t first = 1;
        for (std::size_t index = 0; index < block.values.size(); index += 2)
            first = std::min(first, block.values[index]);
        RouteBuilder route;
        for (std::size_t machine = 1; machine <= machines_; ++machine)
            route.machine("M" + std::to_string(machine));
        for (std::size_t pair = 0; pair < jobs_ * machines_; ++pair) {
            const std::int64_t stated = block.values[2 * pair];
            const std::int64_t machine = stated / finestScale.factor() - first;
            if (stated % finestScale.factor() != 0 || machine < 0 ||
                machine >= static_cast<std::int64_t>(machines_))
                throw InputError(
                    {.fault = Fault::UnknownMachine,
                     .value = formatDecimal(stated, finestScale),
                     .row = block.lineOf(2 * pair),
                     .names = {std::to_string(first) + "–" + std::to_string(first + machines_ - 1)}});
            route.add({static_cast<JobIndex>(pair / machines_),
                       static_cast<int>(machine),
                       block.values[2 * pair + 1],
                       {},
                       block.lineOf(2 * pair)});
        }
        route.finish(data_, Blanks::Skip, found_);
    }

    /// A row of `width` numbers for each job, below the line that names them.
    template <typename Take>
    void readJobRows(std::size_t width, const Take& take) {
        const std::int64_t heading = lines_.number();
        lines_.next();
        const NumberBlock block = readBlock(jobs_ * width, true);
        if (block.values.size() != jobs_ * width)
            refuseCount(block, jobs_ * width, heading);
        for (std::size_t job = 0; job < jobs_; ++job) {
            const std::span<const std::int64_t> row = std::span(block.values).subspan(job * width, width);
            for (const std::int64_t value : row)
                if (value < 0 && value != unused)
                    throw InputError({.fault = Fault::Negative,
                                      .value = formatDecimal(value, finestScale),
                                      .row = block.lineOf(job * width)});
            take(data_.jobs[job], row, block.lineOf(job * width));
        }
    }

    void readDueDates() {
        readJobRows(4, [&](Job& job, std::span<const std::int64_t> row, std::int64_t /*line*/) {
            job = {0, row[1] == unused ? noDueDate : row[1], row[3] == unused ? job.weight : row[3],
                   std::max<Time>(0, row[0])};
            if (row[2] != unused && row[2] != job.weight)
                found_.note({Notice::Kind::EarlinessWeights});
        });
    }

    void readWindows() {
        readJobRows(2, [&](Job& job, std::span<const std::int64_t> row, std::int64_t line) {
            if (row[1] < 0 || row[0] > row[1])
                throw InputError({.fault = Fault::EarliestAfterDue,
                                  .value = formatDecimal(row[0], finestScale),
                                  .other = formatDecimal(row[1], finestScale),
                                  .row = line});
            job.earliest = std::max<Time>(0, row[0]);
            job.due = row[1];
        });
    }

    void readSections() {
        while (!lines_.atEnd() && !lines_.startsWith("instance ") && !lines_.startsWith("number of jobs") &&
               !lines_.startsWith("+++")) {
            watch_.tick(lines_.number(), 1);
            if (lines_.startsWith("Reldue")) {
                readDueDates();
            } else if (lines_.startsWith("DDW")) {
                readWindows();
            } else if (lines_.startsWith("SSD") && data_.familyNames.empty()) {
                readChangeovers();
            } else {
                inSetups_ = inSetups_ || lines_.startsWith("SIST") || lines_.startsWith("setup");
                if (!lines_.startsWith("LB"))
                    found_.note({inSetups_ ? Notice::Kind::SetupTimes : Notice::Kind::LinesLeftOut,
                                 std::string(lines_.line().substr(0, 400)), lines_.number()});
                lines_.next();
            }
        }
    }

    static constexpr std::int64_t unused = -finestScale.factor();

    TextLines lines_;
    LoadedInstance& found_;
    const ReadWatch& watch_;
    std::size_t bytes_;
    RawPlan plan_;
    InstanceData& data_;
    std::size_t jobs_ = 0;
    std::size_t machines_ = 0;
    bool inSetups_ = false;
};

} // namespace

bool startsWithNumber(const TextLines& lines) {
    const std::string_view line = lines.line().substr(lines.line().starts_with('-') ? 1 : 0);
    return !line.empty() && line.front() >= '0' && line.front() <= '9';
}

bool isHybridMark(const TextLines& lines) {
    return lines.startsWith("HFSDDW") || lines.startsWith("HFS_DDW");
}

std::pair<int, int> readInstanceSize(TextLines& lines) {
    const auto count = [](std::string_view word) {
        return word.size() > 18 ? endOfTime : fromUtf8(word).toLongLong();
    };
    std::string_view rest = lines.line();
    const std::int64_t jobs = count(takeWord(rest));
    if (rest.empty()) {
        lines.next();
        rest = lines.line();
    }
    const std::int64_t machines = count(takeWord(rest));
    try {
        checkSize(jobs, machines);
    } catch (InputError& error) {
        error.problem.row = lines.number();
        throw;
    }
    return {static_cast<int>(jobs), static_cast<int>(machines)};
}

RawPlan readBenchmarkInstance(TextLines lines, const ImportOptions& options, LoadedInstance& found,
                              const ReadWatch& watch) {
    return InstanceReader(lines, found, watch).read(options);
}

} // namespace jitflow::io
