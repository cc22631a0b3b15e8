#include "core/solvers/base/evaluator.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class EvaluatorTest : public QObject {
    Q_OBJECT

private slots:
    void theEvaluatorAgreesWithATimetableAfterAnyEdits() {
        Random random(3);
        const auto check = [&](const SolveRequest& request) {
            Evaluator evaluator(request);
            const JobList open = request.openJobs();
            const auto timed = [&](const Sequence& own) {
                Sequence all = evaluator.frozen();
                all.insert(all.end(), own.begin(), own.end());
                return Timetable(request.instance, {all, request.kept().queues}, request.options.hold);
            };
            for (int edit = 0; edit < 30 && !open.empty(); ++edit) {
                const JobIndex job = open[random.below(static_cast<int>(open.size()))];
                if (evaluator.holds(job)) {
                    evaluator.remove(job);
                    continue;
                }
                const int position = random.below(evaluator.size() + 1);
                if (position > 0) {
                    Sequence without(evaluator.sequence().begin(), evaluator.sequence().begin() + position);
                    const JobIndex other = without[random.below(position)];
                    std::erase(without, other);
                    without.push_back(job);
                    QCOMPARE(evaluator.endIf(job, position, other), timed(without).finish(job));
                }
                const Weight foreseen = evaluator.outcomeIf(job, position, endOfTime).first;
                evaluator.insert(job, position);
                QCOMPARE(evaluator.endAt(position), timed(evaluator.sequence()).finish(job));
                QCOMPARE(evaluator.penalty(),
                         penaltyOf(timed(evaluator.sequence()), request.options.objective));
                QCOMPARE(evaluator.penalty(), foreseen);
            }
        };
        forSteeredRequests(40, 7, check);
        forAwkwardLines(80, 6, 3, check);
    }
};

JITFLOW_SUITE(EvaluatorTest);

} // namespace jitflow::test

#include "evaluator_test.moc"
