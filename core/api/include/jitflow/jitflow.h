#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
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

/// For Job::times: the job passes the stage by.
inline constexpr double skip = -std::numeric_limits<double>::infinity();

/// A job's time on one machine of a stage.
struct MachineTime {
    /// Its index in Plan::machines.
    int machine = 0;
    double time = 0;
};

/// One piece of work that passes through the line.
struct Job {
    std::string name;
    /// One for each stage, in route order. Without Plan::stages, each machine is a stage.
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
    /// For changeovers: none, one for all stages, or one for each. An empty name is no family.
    std::vector<std::string> families = {};
    /// At a stage that has any of these, only their machines can take the job, and its entry in `times` is
    /// not used.
    std::vector<MachineTime> machineTimes = {};
    /// In place of Plan::maxTardiness.
    std::optional<double> maxTardiness = {};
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

/// Does one operation at a time. Its stage says what becomes of one when the machine stops working.
struct Machine {
    std::string name;
    std::vector<Stop> stops = {};
    /// Without any, it works around the clock. Shifts and holidays need Plan::start.
    std::vector<Shift> shifts = {};
    std::vector<std::chrono::local_days> holidays = {};
    /// It divides the entries of Job::times.
    double speed = 1;
    /// What it is set up for at the start.
    std::string family = {};
    /// One-off working time, outside its stops.
    std::vector<Stop> overtime = {};
    /// A holiday takes the shifts that begin on it. Otherwise it lasts from midnight to midnight.
    bool holidaysTakeShifts = false;
};

/// How long a machine takes to go from one family to another. "*" matches any other family.
struct Changeover {
    std::string from;
    std::string to;
    double time = 0;
};

/// What becomes of an operation when its machine stops working.
enum class Breaks {
    Pause,     ///< It stops too, and resumes.
    Whole,     ///< It must fit into one unbroken stretch of working time.
    Unattended ///< It starts in working time and runs on. Only a stop pauses it.
};

/// One step of the line.
struct Stage {
    std::string name;
    /// It has the next so many of Plan::machines.
    int machines = 1;
    /// The first that matches counts.
    std::vector<Changeover> changeovers = {};
    /// Otherwise a changeover may be done before the job arrives.
    bool changeoverNeedsJob = false;
    /// Clock time before a job can go on. It holds no machine.
    double wait = 0;
    Breaks breaks = Breaks::Pause;
    /// In place of Plan::spread.
    std::optional<double> spread = {};
};

/// An operation that has begun. It stays so, whatever the calendar says.
struct Progress {
    /// Indices in Plan::jobs and Plan::machines.
    int job = 0;
    int machine = 0;
    double start = 0;
    /// Without one, it is still running.
    std::optional<double> end = {};
    /// The working time that it then still needs. By default, what is left of its planned time.
    std::optional<double> remaining = {};
};

/// The machines and the jobs that are to be scheduled.
struct Plan {
    std::vector<Machine> machines;
    std::vector<Job> jobs;
    /// Time 0 on the shop's clock. With it, all times count minutes.
    std::optional<std::chrono::local_time<std::chrono::minutes>> start = {};
    /// Only a job that is frozen or has a fixed start begins before this.
    double frozenUntil = 0;
    /// Without any, each machine is a stage.
    std::vector<Stage> stages = {};
    /// Whether each machine has a queue of its own. By default it has if there are parallel machines or
    /// skips.
    std::optional<bool> overtaking = {};
    /// The standard deviation of a time, as a share of its length.
    double spread = 0.1;
    /// Solvers let no job be tardier, or throw.
    std::optional<double> maxTardiness = {};
    /// If set, a job's earlier operations start as late as they can, less this much working time. No finish
    /// changes.
    std::optional<double> lateStartBuffer = {};
    /// Nothing else starts before `now`. Of each job, `progress` holds its first so many operations, and
    /// Machine::family is what they have left the machine set up for.
    double now = 0;
    std::vector<Progress> progress = {};
};

/// What counts as the penalty.
enum class Objective {
    Weighted,     ///< The weight of the jobs that miss their windows.
    Count,        ///< Their number.
    Tardiness,    ///< The sum of weight × tardiness.
    MaxTardiness, ///< The largest tardiness.
    Makespan,     ///< The last finish.
    Expected      ///< What Weighted comes to, on average, when times vary. It is an estimate.
};

/// What chooses among plans of the same penalty.
enum class SecondGoal {
    None,
    Robust,     ///< The least expected penalty.
    Tardiness,  ///< The least sum of weight × tardiness.
    Stability,  ///< The fewest jobs moved from Options::present.
    Changeovers ///< The least changeover time.
};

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
    /// One for each stage. At one that it skips, both are the time at which it passes.
    std::vector<double> start = {};
    std::vector<double> end = {};
    /// For each stage: the index in Plan::machines, or -1 where it skips, and the length of its changeover.
    std::vector<int> machine = {};
    std::vector<double> changeover = {};
    /// When the wait after its last operation is over.
    double finish = 0;
};

/// A schedule of all jobs, and how good it is.
struct Result {
    /// In processing order, or with overtaking by first start.
    std::vector<ScheduledJob> jobs;
    /// By the objective.
    double penalty = 0;
    /// No order has a smaller penalty.
    std::optional<double> lowerBound = {};
    bool optimal = false;
    double seconds = 0;
    /// For each machine, the indices of the jobs that it takes, from first to last. Empty for a classic plan,
    /// whose machines all follow `jobs`.
    std::vector<std::vector<int>> queues = {};
    /// Under SecondGoal::Stability: the indices of the jobs that have moved.
    std::vector<int> moved = {};
    /// What it was timed under.
    Hold hold = Hold::Release;
    Objective objective = Objective::Weighted;
    double maxTardiness = 0;
};

/// One thing that a heuristic does. At any moment a job is waiting, in the sequence, or rejected.
struct Step {
    enum class Kind {
        Insert, ///< The job joins the sequence. If there is another job, that leaves it and is rejected.
        Remove, ///< The job leaves the sequence, and waits again.
        Move,   ///< It goes to another place in the sequence.
        Try,    ///< Nothing changes. It is timed at a place, perhaps without the other job.
        Reject
    };

    Kind kind = Kind::Insert;
    /// Indices in Plan::jobs.
    int job = 0;
    std::optional<int> other = {};
    /// From 0, counted without the job itself. None for the end of the sequence.
    std::optional<int> position = {};
    /// When the job finishes, or would.
    double end = 0;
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
    /// For "auto" the default is Robust if the plan has a start, and else Tardiness. For the others it is
    /// None.
    std::optional<SecondGoal> then = {};
    /// The jobs that cannot be on time go first.
    bool overdueFirst = false;
    /// The plan as it stands, of which the order and the queues count. It takes the place of the order of
    /// Plan::jobs. An optimiser starts from it, and keeps it unless another is really better. Jobs that it
    /// lacks follow the others.
    std::optional<Result> present = {};
    /// Called with each step of a heuristic, on the caller's thread. The optimisers have no steps.
    std::function<void(const Step&)> onStep = {};
};

/// What becomes of one job when times vary.
struct JobRisk {
    double onTimeChance = 0;
    /// One finish in ten lies before the first, and one in ten after the second.
    double likelyFrom = 0;
    double likelyUntil = 0;
};

/// What becomes of a result when its times vary and its machines keep their queues.
struct Risk {
    /// As in Plan::jobs.
    std::vector<JobRisk> jobs;
    /// The weight of the jobs that miss their windows, or under Objective::Count their number.
    double expectedPenalty = 0;
    /// Nineteen times in twenty, the true figure lies no further off than this.
    double penaltyMargin = 0;
    double expectedOnTime = 0;
    /// The index of the stage whose variation costs most, if any does.
    std::optional<int> stageThatMatters = {};
};

/// Some overtime, and the schedule that it allows.
struct Overtime {
    double hours = 0;
    /// For each machine: what to add to Machine::overtime.
    std::vector<std::vector<Stop>> blocks = {};
    Result result = {};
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

/// A sequence that a heuristic builds, timed as it changes. It stands behind the plan's frozen jobs, and on a
/// line each operation takes the machine where it ends soonest. Jobs are indices in Plan::jobs, and positions
/// count from 0. Its functions throw Error, and then change nothing. One evaluator must not be used by two
/// threads at once.
class Evaluator {
public:
    /// Of the options, it uses the objective, the hold rule, `present` and `overdueFirst`.
    explicit Evaluator(const Plan& plan, const Options& options = {});
    Evaluator(Evaluator&& other) noexcept;
    Evaluator& operator=(Evaluator&& other) noexcept;
    ~Evaluator();

    std::vector<int> frozen() const;
    std::vector<int> order() const;
    int size() const;
    bool contains(int job) const;

    void append(int job);
    /// A job that is in the sequence moves.
    void insert(int job, int position);
    void remove(int job);

    /// When a job of the sequence finishes.
    double end(int job) const;
    /// When another job would finish at the end or at a position, perhaps without one of the sequence.
    double endIf(int job, std::optional<int> position = {}, std::optional<int> without = {}) const;
    /// These count the frozen jobs and the sequence, and no others.
    double penalty() const;
    double makespan() const;
    double penaltyIf(int job, int position) const;

    /// The whole plan: the sequence, and then the other jobs by due date. Room is made for musts and caps, as
    /// after any heuristic.
    Result result() const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

/// Finds an order. Throws Error.
Result solve(const Plan& plan, const Options& options = {});

/// Times an order, which holds each index of Plan::jobs once. Throws Error.
Result evaluate(const Plan& plan, const std::vector<int>& order, Hold hold = Hold::Release,
                Objective objective = Objective::Weighted);

/// Times a line's queues, as in Result::queues. Without overtaking, they must all follow `order`. Throws
/// Error.
Result evaluateQueues(const Plan& plan, const std::vector<int>& order,
                      const std::vector<std::vector<int>>& queues, Hold hold = Hold::Release,
                      Objective objective = Objective::Weighted);

/// Draws each operation's time from a lognormal distribution, so many times. Throws Error.
Risk risk(const Plan& plan, const Result& result, int samples = 1000, std::uint64_t seed = 1);

/// Plans by rising penalty and falling largest tardiness, found within the time limit, or 10 seconds. Throws
/// Error.
std::vector<Result> tradeoff(const Plan& plan, const Options& options = {});

/// Where and when up to so many machine hours save the most, next to a shift. The choices come by rising
/// hours and falling penalty, within the time limit, or 12 seconds. Throws Error.
std::vector<Overtime> overtime(const Plan& plan, double hours, const Options& options = {},
                               double hoursPerDay = 4);

/// The paper's random instance, the same on every platform. k1 spreads the windows, and k2 widens them.
/// Throws Error.
Plan generate(int jobs, int machines, double k1 = 0.4, double k2 = 0.6, std::uint64_t seed = 1);

std::vector<std::string> algorithms();

/// Such as "1.0.0".
std::string_view version();

} // namespace jitflow::api
