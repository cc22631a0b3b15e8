#include "core/model/generator.h"
#include "tests/support/instances.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class GreedyTest : public QObject {
    Q_OBJECT

    static void compareWithTranscription(const SolveRequest& request) {
        for (const int version : {1, 2}) {
            const Solution fast = solveWith(version == 1 ? "f1" : "f2", request);
            const Proposal literal = literalHeuristic(version, request);
            QCOMPARE(names(*request.instance, fast.schedule->sequence()),
                     names(*request.instance, literal.sequence));
            QCOMPARE(fast.acceptedCount, literal.acceptedCount);
        }
    }

private slots:
    void theWorkedExample() {
        const InstancePtr instance = workedExample();
        const Solution f1 = solveWith("f1", {instance});
        QCOMPARE(names(*instance, f1.schedule->sequence()), "A C E F B D");
        QCOMPARE(f1.acceptedCount, 4);
        QCOMPARE(f1.schedule->penalty(), 10);
        const Solution f2 = solveWith("f2", {instance});
        QCOMPARE(names(*instance, f2.schedule->sequence()), "A B E F C D");
        QCOMPARE(f2.schedule->penalty(), 8);
    }

    void aRejectedJobCanBeOnTimeByLuck() {
        // B displaces A, which then runs from 2 to 7, well inside its window.
        const Solution solution =
            solveWith("f1", {fromCsv("job,earliest,due,weight,M\nA,0,50,1,5\nB,1,3,2,2\n")});
        QCOMPARE(solution.rejectedWeight(), 1);
        QCOMPARE(solution.schedule->penalty(), 0);
    }

    void equalTheTranscriptionOnAwkwardInstances() {
        forAwkwardRequests(3000, 14, compareWithTranscription);
        forAwkwardRequests(200, 80, compareWithTranscription);
    }

    void equalTheTranscriptionOnGeneratedInstances() {
        for (const WindowFactors windows : paperWindowFactors)
            for (const HoldRule hold : {HoldRule::Release, HoldRule::Last})
                compareWithTranscription({generateInstance({150, 5, windows, 3}), {.hold = hold}});
    }

    void dispatchRules() {
        // Total times are 13, 6, 14, 12, 7 and 10; weights per time are .46, 1.17, .36, .25, 1.14 and .4.
        const InstancePtr instance = workedExample();
        QCOMPARE(names(*instance, solveWith("edd", {instance}).schedule->sequence()), "A B C E D F");
        QCOMPARE(names(*instance, solveWith("spt", {instance}).schedule->sequence()), "B E F D A C");
        QCOMPARE(names(*instance, solveWith("wspt", {instance}).schedule->sequence()), "B E A F C D");
    }
};

JITFLOW_SUITE(GreedyTest);

} // namespace jitflow::test

#include "greedy_test.moc"
