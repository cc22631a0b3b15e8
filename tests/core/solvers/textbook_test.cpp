#include "core/model/generator.h"
#include "tests/support/brute_force.h"
#include "tests/support/instances.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <QTest>

namespace jitflow::test {

class TextbookTest : public QObject {
    Q_OBJECT

    static InstancePtr withoutHolding(Random& random, int jobs, int machines) {
        InstanceData data;
        for (int machine = 0; machine < machines; ++machine)
            data.addStage("M" + std::to_string(machine));
        for (int job = 0; job < jobs; ++job) {
            std::vector<Time> times(machines);
            std::generate(times.begin(), times.end(), [&] { return random.between(0, 9); });
            data.addJob(std::to_string(job), {.due = random.between(0, 25)}, times);
        }
        return makeInstance(std::move(data));
    }

    /// By timing every partial sequence as a whole.
    static Sequence literalNeh(const SolveRequest& request) {
        Sequence sequence = request.keptHead();
        const auto frozen = std::ssize(sequence);
        JobList jobs = request.openJobs();
        std::stable_sort(jobs.begin(), jobs.end(), [&](JobIndex a, JobIndex b) {
            return request.instance->totalTime(a) > request.instance->totalTime(b);
        });
        for (const JobIndex job : jobs) {
            std::map<std::tuple<Weight, Time, std::ptrdiff_t>, Sequence> trials;
            for (std::ptrdiff_t place = frozen; place <= std::ssize(sequence); ++place) {
                Sequence trial = sequence;
                trial.insert(trial.begin() + place, job);
                const Timetable timed(request.instance, {trial, request.kept().queues}, request.options.hold);
                trials[{penaltyOf(timed, request.options.objective), timed.makespan(), place}] = trial;
            }
            sequence = trials.begin()->second;
        }
        return sequence;
    }

private slots:
    void mooreHodgsonEqualsBruteForceOnOneMachine() {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            const SolveRequest request{withoutHolding(random, 1 + round % 8, 1), {Objective::Count}};
            QCOMPARE(solveWith("moore", request).schedule->penalty(), bruteForcePenalty(request));
        }
    }

    void johnsonEqualsBruteForceOnTwoMachines() {
        Random random(2);
        for (int round = 0; round < 200; ++round) {
            const SolveRequest request{withoutHolding(random, 1 + round % 6, 2), {Objective::Makespan}};
            QCOMPARE(solveWith("johnson", request).schedule->penalty(), bestOfAllSequences(request));
        }
    }

    void nehGivesTheKnownMakespanOfTaillardsFirstInstance() {
        for (const Objective objective : {Objective::Makespan, Objective::Weighted})
            QCOMPARE(solveWith("neh", {taillardInstance(873'654'221, 5), {objective}}).schedule->makespan(),
                     1286);
    }

    void nehEqualsItsLiteralForm() {
        const auto check = [](SolveRequest request) {
            for (const Objective objective : {request.options.objective, Objective::Makespan}) {
                request.options.objective = objective;
                QVERIFY(solverNamed("neh").propose(request).sequence == literalNeh(request));
            }
        };
        forAwkwardRequests(60, 8, check);
        forSteeredRequests(60, 7, check);
        forAwkwardLines(60, 6, 3, check);
    }

    void atcLetsAnUrgentJobGoBeforeAHeavierOne() {
        // At time 0, B has 2/2 and A has 6/2 × exp(−18/4).
        const InstancePtr instance = fromCsv("job,due,weight,M\nA,20,6,2\nB,2,2,2\nC,20,1,2\n");
        QCOMPARE(names(*instance, solveWith("atc", {instance}).schedule->sequence()), "B A C");
    }

    void aPlanOnWhichOneWouldTakeMinutesIsRefused() {
        QCOMPARE(problemOf([] {
                     solveWith("neh", {generateInstance({1001, 2})});
                 }).fault,
                 Fault::TooLargeForSolver);
    }
};

JITFLOW_SUITE(TextbookTest);

} // namespace jitflow::test

#include "textbook_test.moc"
