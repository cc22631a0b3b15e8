#include "core/io/research/benchmark_instance.h"

#include "core/io/reading/route_builder.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {
namespace {

/// The numbers of a run of lines.
struct NumberBlock {
    std::vector<std::int64_t> values;
    /// For each line, its number and how many values end with it.
    std::vector<std::pair<std::int64_t, std::size_t>> lines;

    std::size_t firstLength() const { return lines.empty() ? 0 : lines.front().second; }

    bool hasLinesOf(std::size_t length) const {
        for (std::size_t index = 0; index < lines.size(); ++index)
            if (lines[index].second != (index + 1) * length)
                return false;
        return true;
    }

    std::int64_t lineOf(std::size_t index) const {
        return std::partition_point(lines.begin(), lines.end(),
                                    [&](const auto& line) { return line.second <= index; })
            ->first;
    }
};

class InstanceReader {
public:
    InstanceReader(const TextLines& lines, LoadedInstance& found, const ReadWatch& watch)
        : lines_(lines), found_(found), watch_(watch), bytes_(lines.bytesLeft()), data_(plan_.data) {}

    RawPlan read(const ImportOptions& options) {
        std::tie(jobs_, machines_) = readInstanceSize(lines_);
        const TextLines sizeLine = lines_;
        lines_.next();
        const bool taillard = lines_.startsWith("processing times");
        if (taillard || lines_.startsWith("Times"))
            lines_.next();
        const NumberBlock block = readBlock(2 * jobs_ * machines_, false);
        if (lines_.startsWith("Machines"))
            lines_.refuse(Fault::JobShopFile, {});
        if (block.values.size() != jobs_ * machines_ && block.values.size() != 2 * jobs_ * machines_ &&
            !startsWithDueDates(block))
            throw InputError({.fault = Fault::WrongCount,
                              .value = std::to_string(block.values.size()),
                              .other = std::to_string(jobs_ * machines_),
                              .row = sizeLine.number()});

        for (std::size_t job = 1; job <= jobs_; ++job)
            data_.addJob("J" + std::to_string(job), {.due = noDueDate, .weight = finestScale.factor()}, {});
        if (startsWithDueDates(block))
            takeDueDatesAndRows(block);
        else if (block.values.size() == 2 * jobs_ * machines_)
            takePairs(block);
        else
            takeMatrix(block, taillard && !options.layout ? Layout::Machines : options.layout);
        readSections();
        return std::move(plan_);
    }

private:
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
        route.finish(data_, found_);
    }

    /// A row of `width` numbers for each job, below the line that names them.
    template <typename Take>
    void readJobRows(std::size_t width, const Take& take) {
        const std::int64_t heading = lines_.number();
        lines_.next();
        const NumberBlock block = readBlock(jobs_ * width, true);
        if (block.values.size() != jobs_ * width)
            throw InputError({.fault = Fault::WrongCount,
                              .value = std::to_string(block.values.size()),
                              .other = std::to_string(jobs_ * width),
                              .row = heading});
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
            } else {
                inSetups_ = inSetups_ || lines_.startsWith("SSD") || lines_.startsWith("SIST") ||
                            lines_.startsWith("setup");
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
