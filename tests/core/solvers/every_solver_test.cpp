#include "core/io/project/project_file.h"
#include "tests/support/instances.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class EverySolverTest : public QObject {
    Q_OBJECT

    static void verifyFeasible(const Schedule& schedule) {
        const Instance& instance = schedule.instance();
        const auto ends = literalEnds(instance, schedule.sequence(), schedule.hold());
        Weight penalty = 0;
        for (const JobIndex job : schedule.sequence()) {
            const std::vector<Time>& expected = ends[schedule.positionOf(job)];
            for (const Operation& operation : schedule.operations(job)) {
                QCOMPARE(operation.end, expected[operation.stage]);
                QVERIFY(operation.start >= operation.arrival &&
                        operation.arrival >= instance.job(job).release);
                QVERIFY(!operation.ahead ||
                        operation.start >= schedule.end(*operation.ahead, operation.stage));
            }
            QVERIFY(expected.back() >= instance.job(job).earliest);
            penalty += expected.back() > instance.job(job).due ? instance.cost(job, schedule.objective()) : 0;
        }
        QCOMPARE(schedule.penalty(), penalty);
    }

private slots:
    void noScheduleOverlapsOrBreaksItsHoldRule() {
        forAwkwardRequests(60, 6, [](SolveRequest request) {
            request.options.iterations = 100;
            for (const Solver& solver : solvers())
                verifyFeasible(*solve(solver, request).schedule);
        });
    }

    void aStoppedSolverStillSchedulesEveryJob() {
        std::stop_source stop;
        stop.request_stop();
        for (const Solver& solver : solvers()) {
            const Solution solution = solve(solver, {workedExample(), {}, stop.get_token()});
            QVERIFY(solution.stopped);
            QCOMPARE(solution.schedule->size(), 6);
        }
    }

    void aSolverCanBeAddedAndAProjectOpensWithoutIt() {
        const QByteArray file = toProjectFile({{{"Base", {"edd"}, solveWith("edd", {workedExample()})}}})
                                    .replace("\"edd\"", "\"own\"");
        const Project project = io::readProject(file, {});
        QCOMPARE(toProjectFile(project), file);
        QCOMPARE(problemOf([&] { project.scenario().settings.solver(); }).fault, Fault::UnknownAlgorithm);

        Solver own = solverNamed("spt");
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, addSolver(own));
        own.name = "own";
        own.abilities.calendars = false;
        addSolver(own);
        QCOMPARE(solve(project.scenario().settings.solver(), project.scenario().request()).algorithm, "own");
        Random random(1);
        QCOMPARE(problemOf([&] { solveWith("own", {withCalendars(*workedExample(), random)}); }).fault,
                 Fault::CannotHonourCalendars);
    }

    void noSolverWorksWithoutHolding() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 solve(defaultSolver(), {workedExample(), {.hold = HoldRule::None}}));
    }
};

JITFLOW_SUITE(EverySolverTest);

} // namespace jitflow::test

#include "every_solver_test.moc"
