#include "core/io/formats/order_source.h"
#include "core/io/wording/update_text.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class UpdateTest : public QObject {
    Q_OBJECT

    static UpdatedPlan updated(const Project& project, const QByteArray& table, Update update = {}) {
        const io::LoadedInstance found = io::examine({"f", table}, io::optionsForUpdate(project, {}));
        if (!found.instance)
            throw InputError(found.problems.front());
        update.orders = io::ordersIn(found);
        return updatePlan(project.scenario().solution.schedule, update);
    }

    static Project week() {
        const InstancePtr plan =
            changed(*fromCsv("job,due,weight,Cut,Weld,Note\nA,9,4,2,4,call\nB,12,1,3,3,\nC,14,1,4,2,\n"),
                    [](InstanceData& data) {
                        data.steering[0].must = true;
                        data.machines[1].calendar.stops = {{30, 40}};
                    });
        return {{{"Base",
                  {},
                  evaluate(plan, sequenceOf(*plan, "B A C"), HoldRule::Release, Objective::Weighted)}}};
    }

private slots:
    void theSameFileChangesNothing() {
        Random random(6);
        forSteeredRequests(80, 7, [&](const SolveRequest& request) {
            Sequence sequence = inputSequence(*request.instance);
            random.shuffle(sequence);
            const Project project{
                {{"Base", {}, evaluate(request.instance, sequence, request.options.hold, Objective::Count)}}};
            QVERIFY(!updated(project, toCsv(*request.instance)).after);
        });
    }

    void itKeepsWhatTheFileDoesNotHave() {
        const UpdatedPlan result =
            updated(week(), "Order,Deadline,Weld,Cut,Customer\nD,30,1,1,Vega\nA,8,4,2,Lyra\nB,12,3,3,\n");
        const Instance& instance = result.after->instance();
        QCOMPARE(names(instance, result.after->sequence()), "B A D");
        QCOMPARE(toCsv(instance), "job,earliest,due,weight,must,Cut,Weld,Note,Customer\nA,0,8,4,yes,2,4,call,"
                                  "Lyra\nB,0,12,1,,3,3,,\nD,0,30,1,,1,1,,Vega\n");
        QCOMPARE(instance.machine(MachineIndex(1)).calendar.stops.size(), 1);
        QCOMPARE(io::UpdateText(result).summary(), "1 new · 1 changed · 1 gone · Now: 0");
    }

    void anOrderThatHasBegunStaysAndOneThatIsDeliveredDoesNotComeBack() {
        Project project = week();
        project.scenario().solution =
            solutionOf(updatePlan(project.scenario().solution.schedule,
                                  {.now = 7 * finestScale.factor(), .asPlanned = true})
                           .after);
        const UpdatedPlan result = updated(project, "job,due,Cut,Weld\nB,12,3,3\nC,14,9,5\n");
        QCOMPARE(result.begun, std::vector<std::string>{"A"});
        QVERIFY(result.added.empty() && result.gone.empty());
        const JobIndex job = *result.after->instance().findJob("C");
        QVERIFY(result.after->instance().times(job)[0] == 4 && result.after->instance().times(job)[1] == 5);
    }

    void aFileOfDatesAloneKeepsTheTimes() {
        const UpdatedPlan result = updated(week(), "job,due\nC,5\n", {.keepMissing = true});
        QCOMPARE(result.after->size(), 3);
        QCOMPARE(io::UpdateText(result).turnedLate().lines,
                 QStringList("C, tardy by 7: it is due 9 sooner."));
        QCOMPARE(problemOf([] { updated(week(), "job,due\nC,5\nX,6\n"); }).names,
                 std::vector<std::string>{"X"});
    }

    void whatCannotBeMatchedIsRefused() {
        QCOMPARE(problemOf([] { updated(week(), "job,due,Cut,Paint\nA,5,1,1\n"); }).fault,
                 Fault::UnknownStage);
        QCOMPARE(problemOf([] { updated(week(), "due,Cut,Weld\n5,1,1\n"); }).fault, Fault::OrdersNeedNames);
        QCOMPARE(problemOf([] { updated(week(), "job,due,Cut (h),Weld (h)\nA,2027-01-12,1,1\n"); }).fault,
                 Fault::DatesDiffer);
    }

    void chosenColumnsAreRememberedByTheirHeaders() {
        const io::ImportOptions options{.columns = {{"#2", io::ColumnRole::Due}}};
        const io::LoadedInstance found = io::examine({"f", "job,Wunsch,Cut\nA,5,1\n"}, options);
        Project project = projectOf(found.instance, "Base");
        project.source = io::sourceOf("f", options, found);
        QCOMPARE(updated(project, "job,Cut,Wunsch\nA,1,8\n").after->instance().job(JobIndex(0)).due, 8);
        QCOMPARE(updated(project, "job,Cut,due\nA,1,7\n").after->instance().job(JobIndex(0)).due, 7);
    }
};

JITFLOW_SUITE(UpdateTest);

} // namespace jitflow::test

#include "update_test.moc"
