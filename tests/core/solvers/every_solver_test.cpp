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
        Weight penalty = 0;
        for (int position = 0; position < schedule.size(); ++position) {
            const JobIndex index = schedule.jobAt(position);
            const Job& job = instance.job(index);
            for (int machine = 0; machine < instance.machineCount(); ++machine) {
                const Time start = schedule.start(position, machine);
                QVERIFY(start >= (machine == 0 ? job.release : schedule.end(position, machine - 1)));
                QVERIFY(position == 0 || start >= schedule.end(position - 1, machine));
                QCOMPARE(schedule.end(position, machine) - start, instance.times(index)[machine]);
            }
            QVERIFY(schedule.hold() != HoldRule::Release ||
                    schedule.start(position, 0) >= job.earliest - instance.totalTime(index));
            QVERIFY(schedule.completion(position) >= job.earliest);
            penalty +=
                schedule.completion(position) > job.due ? instance.cost(index, schedule.objective()) : 0;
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
