#include "core/explain/slippage.h"
#include "core/io/formats/side_files.h"
#include "core/io/project/project_file.h"
#include "core/io/wording/input_text.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

#include <map>

namespace jitflow::test {

class ProgressTest : public QObject {
    Q_OBJECT

    static constexpr Time fine = finestScale.factor();

    static SchedulePtr asGiven(const InstancePtr& instance) {
        return projectOf(instance, "Base").scenario().solution.schedule;
    }

    static UpdatedPlan reported(const SchedulePtr& plan, const QByteArray& rows,
                                std::optional<Time> now = {}) {
        return updatePlan(plan, {.readProgress =
                                     [&](const Schedule& same) {
                                         return io::readProgressFile(
                                                    {"p", "job,stage,start,end,remaining\n" + rows}, same, {})
                                             .reports;
                                     },
                                 .now = now ? std::optional(*now * fine) : std::nullopt});
    }

    static QString refusalOf(const SchedulePtr& plan, const QByteArray& rows, std::optional<Time> now = {}) {
        try {
            reported(plan, rows, now);
        } catch (const InputError& error) {
            return io::InputText::failure(error);
        }
        return {};
    }

    static SchedulePtr threeJobs() {
        return asGiven(fromCsv("job,due,Cut,Weld\nA,9,2,4\nB,12,3,3\nC,14,4,2\n"));
    }

    /// Finishes by name, those of the history included.
    static std::map<std::string, Time> finishesOf(const Schedule& plan) {
        std::map<std::string, Time> finishes;
        for (const Delivery& delivery : plan.instance().data().history)
            finishes[delivery.name] = delivery.finish;
        for (const JobIndex job : plan.sequence())
            finishes[plan.instance().jobName(job)] = plan.finish(job);
        return finishes;
    }

    static void passesUnchanged(const SchedulePtr& first, Random& random) {
        SchedulePtr plan = first;
        for (Time now = 0; now <= first->makespan(); now += 1 + random.below(1 + first->makespan() / 3)) {
            const UpdatedPlan next = updatePlan(plan, {.now = now * fine, .asPlanned = true});
            plan = next.after ? next.after : plan;
            QVERIFY2(finishesOf(*plan) == finishesOf(*first), qPrintable(QString::number(now)));
            for (const JobIndex job : plan->sequence())
                for (const Operation& operation : plan->operations(job))
                    QCOMPARE(operation.start,
                             first->start(*first->instance().findJob(plan->instance().jobName(job)),
                                          operation.stage));
        }
    }

    /// By rules that share nothing with the timing.
    static void checkValid(const Schedule& plan) {
        const Instance& instance = plan.instance();
        for (const MachineIndex machine : instance.machines()) {
            Time free = -endOfTime;
            for (const JobIndex job : plan.queue(machine)) {
                const Operation operation = plan.operation(job, machine);
                QVERIFY(operation.start >= free || operation.start == operation.end);
                QVERIFY(!instance.isOpen(job, operation.stage) || operation.start >= instance.data().now);
                QVERIFY(instance.isOpen(job, operation.stage) ||
                        operation.start == instance.recordOf(job, operation.stage)->start);
                const std::optional<StageIndex> before = instance.stageBefore(job, operation.stage);
                QVERIFY(!before || plan.end(job, *before) <= operation.start);
                // One that takes no time holds no machine.
                free = operation.start == operation.end ? free : operation.end;
            }
        }
    }

    /// What a shop would report that follows the queues, but takes other times.
    static std::vector<Report> noisyDay(const Schedule& plan, Time until, Random& random) {
        const Instance& instance = plan.instance();
        std::vector<Report> reports;
        std::vector<Time> arrivals(plan.size());
        for (const MachineIndex machine : instance.machines()) {
            Time free = 0;
            for (const JobIndex job : plan.queue(machine)) {
                const Operation planned = plan.operation(job, machine);
                const Record* known = instance.recordOf(job, planned.stage);
                const Time start =
                    known ? known->start : std::max({free, arrivals[job], instance.data().now});
                const bool done = known && known->state == Record::State::Finished;
                const Time end =
                    done ? known->end
                         : std::max(start, instance.data().now) + planned.length * random.between(5, 20) / 10;
                if (!done && start < until)
                    reports.push_back(
                        {{job, machine, end <= until ? Record::State::Finished : Record::State::Running,
                          start * fine, end * fine}});
                free = arrivals[job] = start < until && end <= until ? end : endOfTime / 2;
            }
        }
        return reports;
    }

private slots:
    void progressAsPlannedChangesNoTime() {
        Random random(2);
        const auto check = [&](const SolveRequest& request) {
            Sequence sequence = inputSequence(*request.instance);
            random.shuffle(sequence);
            passesUnchanged(
                evaluate(request.instance, sequence, request.options.hold, Objective::Weighted).schedule,
                random);
        };
        forAwkwardLines(300, 5, 3, check);
        forSteeredRequests(100, 7, check);
    }

    void twentyNoisyDaysGiveValidPlansAndLoseNoOrder() {
        Random random(8);
        forAwkwardLines(12, 30, 3, [&](const SolveRequest& request) {
            Scenario scenario =
                projectOf(changed(*request.instance, [](InstanceData& data) { data.steering.clear(); }),
                          "Base")
                    .scenario();
            const Time day = 1 + scenario.schedule().makespan() / 40;
            for (int number = 1; number <= 20 && !QTest::currentTestFailed(); ++number) {
                const UpdatedPlan next = updatePlan(
                    scenario.solution.schedule,
                    {.readProgress =
                         [&](const Schedule& plan) { return noisyDay(plan, number * day, random); },
                     .now = number * day * fine});
                scenario.solution = solutionOf(next.after);
                checkValid(scenario.schedule());
                scenario.settings.options = {.iterations = 30,
                                             .threads = 1,
                                             .then =
                                                 number % 2 == 0 ? SecondGoal::Stability : SecondGoal::None};
                scenario.solution = solveWith(std::array{"auto", "search", "f2", "edd", "auto"}[number % 5],
                                              scenario.request());
                checkValid(scenario.schedule());
                QCOMPARE(finishesOf(scenario.schedule()).size(), 30);
                const Scenario saved = io::readProject(toProjectFile({{scenario}})).scenario();
                QVERIFY(saved.instance().data() == scenario.instance().data() &&
                        finishesOf(saved.schedule()) == finishesOf(scenario.schedule()));
            }
        });
    }

    void aPlanUnderWayIsSolvedAsBruteForceDoes() {
        Random random(4);
        forAwkwardRequests(40, 6, [&](SolveRequest request) {
            const SchedulePtr plan = evaluate(request.instance, inputSequence(*request.instance),
                                              request.options.hold, request.options.objective)
                                         .schedule;
            const SchedulePtr begun =
                updatePlan(plan, {.now = (1 + plan->makespan() / 4) * fine, .asPlanned = true}).after;
            request.instance = begun->instancePtr();
            request.current = begun->sequence();
            request.currentQueues = begun->decisions().queues;
            request.options.then = SecondGoal::None;
            const Solution solution = solveWith("auto", request);
            QCOMPARE(solution.schedule->penalty(), bestOfAllSequences(request));
            QVERIFY(solution.provenOptimal());
        });
    }

    void aRunningOperationKeepsItsMachineForWhatRemains() {
        const SchedulePtr plan = reported(threeJobs(), "A,Cut,0,3,\nA,Weld,3,,6\nB,Cut,4,,\n", 5).after;
        QCOMPARE(plan->finish(JobIndex(0)), 11);
        QCOMPARE(plan->end(JobIndex(1), StageIndex(0)), 7);
        QCOMPARE(plan->start(JobIndex(1), StageIndex(1)), 11);
        QCOMPARE(updatePlan(plan, {.now = 9 * fine}).after->finish(JobIndex(0)), 11);
        const std::vector<Slippage> late = findSlippage(*threeJobs(), *plan, 9);
        QCOMPARE(late.size(), 3);
        QVERIFY(late[2].cause == Slippage::Cause::RanLate && late[2].culprit == 0 && late[2].amount == 5);
    }

    void whatHappenedStaysOutsideAShiftAndOutOfTurn() {
        const InstancePtr stopped = changed(threeJobs()->instance(), [](InstanceData& data) {
            data.machines[0].calendar.stops = {{0, 5}};
        });
        const SchedulePtr plan = reported(asGiven(stopped), "C,Cut,1,2,\n").after;
        QCOMPARE(names(plan->instance(), plan->sequence()), "C A B");
        QCOMPARE(plan->end(JobIndex(2), StageIndex(0)), 2);
        QCOMPARE(plan->start(JobIndex(0)), 5);
    }

    void finishedOrdersGoToTheHistoryOnce() {
        const QByteArray rows = "A,Cut,0,2,\nA,Weld,2,10,\nB,Weld,10,12,\n";
        const UpdatedPlan result = reported(threeJobs(), rows);
        QCOMPARE(result.assumed, 1);
        QCOMPARE(result.after->size(), 1);
        QVERIFY(result.delivered.size() == 2 && !result.delivered[0].onTime() &&
                result.delivered[1].onTime());
        QVERIFY(!reported(result.after, rows).after);
        QCOMPARE(refusalOf(result.after, "C,Weld,11,,\n"),
                 "row 2: C is recorded as starting on Weld before B has finished there.");
        QVERIFY(refusalOf(result.after, "", 3).startsWith("Now cannot go back"));
    }

    void contradictionsAreAllNamed() {
        QCOMPARE(refusalOf(threeJobs(), "A,Cut,0,4,\nB,Cut,3,6,\nA,Weld,2,,\nC,Cut,9,8,\n", 9),
                 "row 3: B is recorded as starting on Cut before A has finished there.\n"
                 "row 4: A is recorded as starting at Weld before it has finished at Cut.\n"
                 "row 5: C is recorded as ending at Cut before it starts there.");
        QVERIFY(refusalOf(threeJobs(), "A,Cut,0,4,\nA,Cut,0,5,\n").contains("two different records"));
        QVERIFY(refusalOf(threeJobs(), "A,Cut,0,4,\n", 3).contains("after now"));
        QCOMPARE(refusalOf(threeJobs(), "X,Cut,0,4,\nA,Saw,0,1,\n").count("p, row"), 2);
    }

    void recordsFollowEditsOfTheShop() {
        Draft draft(reported(asGiven(fromProject(smallLine)), "A,Saw 1,0,40,\nA,Paint,45,,\n").after);
        QCOMPARE(draft.data.familyName(draft.data.machines[2].family), "red");
        QCOMPARE(problemOf([&] { draft.removeMachine(MachineIndex(0)); }).fault, Fault::MachineHasRecords);
        draft.removeMachine(MachineIndex(1));
        draft.addStage(StageIndex(1), "Wash");
        const SchedulePtr plan = std::move(draft).finish().schedule;
        QVERIFY(plan->instance().skips(JobIndex(0), StageIndex(1)));
        QCOMPARE(plan->start(JobIndex(0), StageIndex(2)), 45);
    }
};

JITFLOW_SUITE(ProgressTest);

} // namespace jitflow::test

#include "progress_test.moc"
