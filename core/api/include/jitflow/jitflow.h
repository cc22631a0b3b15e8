#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

/// JitFlow's library: all that a program may rely on. Later releases only add to it, and new members go at
/// the end of a struct. Numbers are rounded to six decimal places, and exact from there on. Calls share
/// nothing, so they may run on several threads at once.
namespace jitflow::api {

/// For Job::due: such a job is never tardy.
inline constexpr double noDueDate = std::numeric_limits<double>::infinity();

/// One piece of work that passes through every machine.
struct Job {
    std::string name;
    /// One for each machine, in route order.
    std::vector<double> times;
    /// It is on time if it ends from `earliest` to `due`, both included. With a due date below 0 it is
    /// overdue.
    double earliest = 0;
    double due = 0;
    double weight = 1;
    /// It starts no sooner.
    double release = 0;
    /// Solvers keep it on time, or throw.
    bool must = false;
    /// Solvers keep the order of Plan::jobs up to the last job that is frozen or has a fixed start.
    bool frozen = false;
    std::optional<double> fixedStart = {};
};

/// A time in which a machine does not work, such as a breakdown. `until` does not belong to it.
struct Stop {
    double from = 0;
    double until = 0;
};

/// Working hours that come again every week.
struct Shift {
    /// After midnight. An end at or before the start lies on the next day.
    std::chrono::minutes from = std::chrono::hours(8);
    std::chrono::minutes until = std::chrono::hours(16);
    /// The days on which it begins, from Monday.
    std::array<bool, 7> days = {true, true, true, true, true, false, false};
};

/// Work pauses while its machine is not working, and then resumes.
struct Machine {
    std::string name;
    std::vector<Stop> stops = {};
    /// Without any, it works around the clock. Shifts and holidays need Plan::start.
    std::vector<Shift> shifts = {};
    std::vector<std::chrono::local_days> holidays = {};
};

/// The machines and the jobs that are to be scheduled.
struct Plan {
    std::vector<Machine> machines;
    std::vector<Job> jobs;
    /// Time 0 on the shop's clock. With it, all times count minutes.
    std::optional<std::chrono::local_time<std::chrono::minutes>> start = {};
    /// Only a job that is frozen or has a fixed start begins before this.
    double frozenUntil = 0;
};

/// What counts as the penalty: the weight of the jobs that miss their windows, or their number.
enum class Objective { Weighted, Count };

/// Where a job waits, so as not to finish before its window opens.
enum class Hold {
    Release, ///< A job enters the shop no sooner than it needs to.
    Last,    ///< A job works ahead, and waits before the last machine.
    None,    ///< Everything runs as soon as it can. Only for evaluate().
};

/// Whether a job finishes inside its window, before it or after it.
enum class Status { OnTime, Early, Tardy };

/// When one job runs on each machine.
struct ScheduledJob {
    /// Its index in Plan::jobs.
    int job = 0;
    Status status = Status::OnTime;
    /// F1 or F2 gave it up. It may still be on time.
    bool rejected = false;
    /// One for each machine.
    std::vector<double> start = {};
    std::vector<double> end = {};
};

/// A schedule of all jobs, and how good it is.
struct Result {
    /// In processing order.
    std::vector<ScheduledJob> jobs;
    /// The weight, or the number, of early and tardy jobs.
    double penalty = 0;
    /// No order has a smaller penalty.
    std::optional<double> lowerBound = {};
    bool optimal = false;
    double seconds = 0;
};

/// Which solver runs, what it minimises, and for how long.
struct Options {
    /// One of algorithms().
    std::string algorithm = "auto";
    Objective objective = Objective::Weighted;
    Hold hold = Hold::Release;
    /// In seconds. The default is 5, or for "auto" and "search" none if there are `iterations`.
    std::optional<double> timeLimit = {};
    /// Search steps for each thread.
    std::optional<std::int64_t> iterations = {};
    /// The default is one for each core.
    std::optional<int> threads = {};
    std::uint64_t seed = 1;
    /// A solver that is asked to stop hands back the best that it has.
    std::stop_token stop = {};
    /// Called with each better schedule or bound, a few times a second at most, on the caller's thread.
    std::function<void(const Result&)> onProgress = {};
};

/// The plan or the options are wrong, or the musts cannot be met. what() names the place and cause in
/// English.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message, std::vector<std::string> jobs = {})
        : std::runtime_error(message), jobs_(std::move(jobs)) {}

    /// The names of the jobs concerned, such as the musts that clash.
    const std::vector<std::string>& jobs() const { return jobs_; }

private:
    std::vector<std::string> jobs_;
};

/// Finds an order. Throws Error.
Result solve(const Plan& plan, const Options& options = {});

/// Times an order, which holds each index of Plan::jobs once. Throws Error.
Result evaluate(const Plan& plan, const std::vector<int>& order, Hold hold = Hold::Release,
                Objective objective = Objective::Weighted);

/// The paper's random instance, the same on every platform. k1 spreads the windows, and k2 widens them.
/// Throws Error.
Plan generate(int jobs, int machines, double k1 = 0.4, double k2 = 0.6, std::uint64_t seed = 1);

std::vector<std::string> algorithms();

/// Such as "1.0.0".
std::string_view version();

} // namespace jitflow::api
