#include "core/solvers/base/builder.h"
#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/textbook/textbook.h"
#include "core/timing/time_rows.h"

namespace jitflow {
namespace {

/// Taillard's shortcut for plans without calendars: from when the machines are free before each place, and
/// how long the jobs behind it take from each machine on, it has the makespan for every place in one pass.
class Makespans {
public:
    explicit Makespans(const Evaluator& evaluator)
        : evaluator_(evaluator), width_(evaluator.instance().stageCount()),
          heads_(evaluator.instance().jobCount() + 1, width_),
          tails_(evaluator.instance().jobCount() + 1, width_), row_(width_) {
        for (int machine = 0; machine < width_; ++machine)
            heads_[0][machine] = evaluator.machines()[machine].free;
    }

    std::vector<Time> with(JobIndex job) {
        const Timing& timing = evaluator_.timing();
        const Sequence& sequence = evaluator_.sequence();
        const int size = evaluator_.size();
        // For a start, each place gets the time before which the jobs behind it cannot be done, as they are
        // held.
        std::vector<Time> makespans(size + 1);
        std::fill(tails_[size].begin(), tails_[size].end(), 0);
        for (int place = size - 1; place >= 0; --place) {
            const Route route = timing.route(sequence[place]);
            Time tail = 0;
            for (int machine = width_ - 1; machine >= 0; --machine)
                tails_[place][machine] = tail =
                    std::max(tail, tails_[place + 1][machine]) + route.times[machine];
            makespans[place] = std::max(
                {makespans[place + 1], route.readyFirst + tail, route.readyLast + tails_[place].back()});
        }
        const Route route = timing.route(job);
        for (int place = 0; place <= size; ++place) {
            timing.passForward(route, heads_[place], row_);
            for (int machine = 0; machine < width_; ++machine)
                makespans[place] = std::max(makespans[place], row_[machine] + tails_[place][machine]);
            if (place < size)
                timing.passForward(sequence[place], heads_[place], heads_[place + 1]);
        }
        return makespans;
    }

private:
    const Evaluator& evaluator_;
    int width_;
    TimeRows heads_;
    TimeRows tails_;
    std::vector<Time> row_;
};

} // namespace

Proposal proposeNeh(const SolveRequest& request) {
    using enum Quote;
    static const Remark tried{"try",
                              2,
                              {translatable("Steps", "With %1 at place %2, the penalty of T would be %3."),
                               {Name, Place, FigureAsPenalty}}};
    static const Remark placed{"insert",
                               3,
                               {translatable("Steps", "%1 goes to place %2, where the penalty is least: %3."),
                                {Name, Place, FigureAsPenalty}}};

    const Instance& instance = *request.instance;
    const bool shortcut =
        request.options.objective == Objective::Makespan && !instance.isLine() && !instance.hasCalendars();
    requireAtMost(shortcut ? 10'000 : 1000, "NEH", instance);
    JobList jobs = request.openJobs();
    sortJobs(jobs, [&](JobIndex job) { return -instance.totalTime(job); });

    Builder builder(request);
    const Evaluator& evaluator = builder.evaluator();
    Makespans makespans(evaluator);
    for (auto job = jobs.begin(); job != jobs.end() && !request.stop.stop_requested(); ++job) {
        const std::vector<Time> known = shortcut ? makespans.with(*job) : std::vector<Time>();
        constexpr Weight most = std::numeric_limits<Weight>::max();
        std::pair<Weight, Time> least(most, 0);
        int best = 0;
        for (int place = 0; place <= evaluator.size(); ++place) {
            const std::pair<Weight, Time> outcome =
                shortcut ? std::pair(known[place], known[place])
                         : evaluator.outcomeIf(*job, place, builder.listening() ? most : least.first);
            builder.tryOut(*job, place, {}, {lasting(tried), static_cast<double>(outcome.first)});
            if (outcome < least)
                std::tie(least, best) = std::pair(outcome, place);
        }
        builder.insert(*job, best, {lasting(placed), static_cast<double>(least.first)});
    }
    return {builder.proposal().sequence};
}

Pseudocode nehPseudocode(Objective /*objective*/) {
    return {{{0, translatable("Steps", "Queue the jobs in Q by their work, the most first")},
             {0, translatable("Steps", "Take the next job j from Q")},
             {1, translatable("Steps", "Try j at every place in T")},
             {1, translatable("Steps", "Keep the least penalty, and then the least makespan")},
             {0, translatable("Steps", "Run T")}},
            {translatable("Steps", "The jobs wait in Q by their work, with %1 first."), {Quote::Name}},
            {translatable("Steps", "%1 is next. At which place does it go?"), {Quote::Name}}};
}

} // namespace jitflow
