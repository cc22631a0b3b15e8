#include "core/solvers/sequence/search/sweep.h"
#include "core/solvers/sequence/search/with_evaluator.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <vector>

namespace jitflow::test {

/// The search's tuned copies of the timing rule, held against the rule itself.
class InsertionTest : public QObject {
    Q_OBJECT

    static bool allOnTime(const ReducedProblem& problem, const OnTimeSequence& sequence,
                          std::vector<Time>& freeAt) {
        freeAt.assign(problem.freeAtStart().begin(), problem.freeAtStart().end());
        return std::all_of(sequence.begin(), sequence.end(), [&](int job) {
            return problem.passForward(job, freeAt, freeAt) <= problem.due(job);
        });
    }

    /// Noise that dwarfs every merit makes the evaluator name that position if it can.
    template <typename Evaluator>
    static void verify(const ReducedProblem& problem, Evaluator& evaluator, const StretchJobs& numbering,
                       Random& random) {
        using Tick = typename Evaluator::Tick;
        evaluator.assign({});
        for (int job = 0; job < problem.size(); ++job) {
            std::vector<int> fitting;
            std::vector<Time> freeAt;
            for (int position = 0; position <= evaluator.size(); ++position) {
                std::vector<int> trial = evaluator.sequence();
                trial.insert(trial.begin() + position, job);
                std::vector<Tick> noise(problem.size() + 16, 1'000'000);
                noise[position] = 0;
                const bool fits = allOnTime(problem, numbering.inProblemNumbers(trial), freeAt);
                QCOMPARE(evaluator.bestPosition(job, noise.data()) == position, fits);
                if (fits)
                    fitting.push_back(position);
            }
            if (fitting.empty())
                continue;
            evaluator.insert(job, fitting[random.below(static_cast<int>(fitting.size()))]);
            QVERIFY(allOnTime(problem, numbering.inProblemNumbers(evaluator.sequence()), freeAt));
            const Time origin = problem.timing().hasCalendars() ? 0 : numbering.origin;
            for (int machine = 0; machine < problem.machines(); ++machine)
                QCOMPARE(evaluator.end(machine) + origin, problem.timing().workBy(machine, freeAt[machine]));
        }
    }

private slots:
    void anInsertionFitsExactlyWhenTheRuleSaysSo() {
        Random random(1);
        const auto check = [&](const SolveRequest& request) {
            const ReducedProblem problem(request);
            const Stretch stretch = wholeStretch(problem, {}, jobsOutside(problem, {}));
            withEvaluator(problem, stretch, [&](auto& evaluator, const StretchJobs& numbering) {
                verify(problem, evaluator, numbering, random);
            });
            if (problem.timing().hasCalendars())
                return;
            InsertionEvaluator<std::int64_t> wide(problem, stretch, stretch.spare, 0);
            verify(problem, wide, {stretch.spare}, random);
        };
        forAwkwardRequests(100, 20, check);
        forSteeredRequests(100, 10, check);
        forSimplerCalendars(200, 12, check);
    }

    void workingTimeHasTheSameJobsOnTime() {
        Random random(1);
        int compared = 0;
        forSimplerCalendars(1500, 8, [&](const SolveRequest& request) {
            const ReducedProblem real(request);
            const std::optional<ReducedProblem> working = real.inWorkingTime();
            Sequence sequence = inputSequence(*request.instance);
            for (int trial = 0; working && trial < 10; ++trial, ++compared) {
                random.shuffle(sequence);
                QCOMPARE(working->onTimeIn(sequence), real.onTimeIn(sequence));
            }
        });
        QVERIFY(compared > 10'000);
    }
};

JITFLOW_SUITE(InsertionTest);

} // namespace jitflow::test

#include "insertion_test.moc"
