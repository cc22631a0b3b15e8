#include "core/solvers/sequence/proof/idle_ends.h"

#include "core/solvers/sequence/proof/job_set.h"

#include <limits>
#include <numeric>
#include <queue>
#include <unordered_map>

namespace jitflow {
namespace {

class EndSearch {
public:
    EndSearch(const ReducedProblem& problem, const EndQuestion& question, bool opening)
        : problem_(problem), question_(question), opening_(opening),
          jobs_(static_cast<int>(question.tolls.size())), nodes_(1), rows_(0, problem.machines()),
          row_(problem.machines(), problem.due(jobs_ - 1)) {
        rows_.append(opening ? problem.freeAtStart() : row_);
        for (int job = 0; job < jobs_; ++job)
            credits_.push_back(std::inner_product(question.rates.begin(), question.rates.end(),
                                                  problem.times(job).begin(), -question.tolls[job]));
    }

    IdleEnd run(int mostNodes, const KeepGoing& keepGoing) {
        IdleEnd found{0, {}};
        while (found.cost < none && nodes_.back().length < question_.length &&
               std::ssize(nodes_) <= mostNodes && (nodes_.size() % 64 != 0 || keepGoing())) {
            expandLast();
            found.cost = takeCheapest();
        }
        for (int machine = 0; machine < problem_.machines(); ++machine) {
            Time idle = spent(machine, rows_[nodes_.size() - 1][machine]);
            nodes_.back().jobs.forEach([&](int job) { idle -= problem_.times(job)[machine]; });
            found.idle.push_back(static_cast<double>(idle));
        }
        return found;
    }

private:
    static constexpr double none = std::numeric_limits<double>::infinity();

    /// Some jobs at the end of a sequence. Its row tells how far they reach into it on each machine.
    struct Node {
        JobSet jobs = {};
        int length = 0;
        double credit = 0;
    };

    /// A node with one more job.
    struct Offer {
        double cost;
        int parent;
        int job;

        bool operator<(const Offer& other) const { return cost > other.cost; }
    };

    /// The working time between the end of the sequence and this moment.
    Time spent(int machine, Time time) const {
        return std::abs(problem_.timing().workBy(machine, time) -
                        problem_.timing().workBy(machine, rows_[0][machine]));
    }

    /// Leaves the result in `row_`, and returns whether the job can be on time there.
    bool place(int job, int parent) {
        return opening_ ? problem_.passForward(job, rows_[parent], row_) <= problem_.due(job)
                        : problem_.passBackward(job, rows_[parent], row_) <= 0;
    }

    void expandLast() {
        const int parent = static_cast<int>(nodes_.size()) - 1;
        const Node& node = nodes_.back();
        for (int job = 0; job < jobs_; ++job) {
            if (node.jobs.holds(job) || !place(job, parent))
                continue;
            double cost = -node.credit - credits_[job];
            for (int machine = 0; machine < problem_.machines(); ++machine)
                cost += question_.rates[machine] * static_cast<double>(spent(machine, row_[machine]));
            if (cost >= cheapestWhole_)
                continue;
            offers_.push({cost, parent, job});
            if (node.length + 1 == question_.length)
                cheapestWhole_ = cost;
        }
    }

    /// Whether an earlier node has the same jobs, and reaches no further than `row_`.
    bool isOutdone(const JobSet& jobs) const {
        const auto [first, last] = byJobs_.equal_range(jobs.hash());
        return std::any_of(first, last, [&](const auto& entry) {
            const std::span<const Time> other = rows_[entry.second];
            return nodes_[entry.second].jobs == jobs &&
                   (opening_ ? overshoot(other, row_) : overshoot(row_, other)) <= 0;
        });
    }

    /// Makes it the last node, and returns its cost.
    double takeCheapest() {
        while (!offers_.empty()) {
            const Offer offer = offers_.top();
            offers_.pop();
            const Node& parent = nodes_[offer.parent];
            const Node node{parent.jobs | JobSet::only(offer.job), parent.length + 1,
                            parent.credit + credits_[offer.job]};
            place(offer.job, offer.parent);
            if (isOutdone(node.jobs))
                continue;
            byJobs_.emplace(node.jobs.hash(), nodes_.size());
            nodes_.push_back(node);
            rows_.append(row_);
            return offer.cost;
        }
        return none;
    }

    const ReducedProblem& problem_;
    const EndQuestion& question_;
    bool opening_;
    int jobs_;
    /// By job: the price of its own work, which is no idle time, less its toll.
    std::vector<double> credits_;
    std::vector<Node> nodes_;
    TimeRows rows_;
    std::vector<Time> row_;
    std::priority_queue<Offer> offers_;
    double cheapestWhole_ = none;
    std::unordered_multimap<std::uint64_t, std::size_t> byJobs_;
};

} // namespace

IdleEnd cheapestEnd(const ReducedProblem& problem, const EndQuestion& question, EndQuestion::End end,
                    int mostNodes, const KeepGoing& keepGoing) {
    return EndSearch(problem, question, end == EndQuestion::End::Opening).run(mostNodes, keepGoing);
}

} // namespace jitflow
