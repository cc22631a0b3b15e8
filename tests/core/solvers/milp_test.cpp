#include "core/model/generator.h"
#include "tests/support/brute_force.h"
#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace jitflow::test {

class MilpTest : public QObject {
    Q_OBJECT

private slots:
    void equalsBruteForce() {
        forAwkwardRequests(120, 6, [](SolveRequest request) {
            request.options.timeLimit = 200;
            const Solution solution = solveWith("milp", request);
            QCOMPARE(solution.schedule->penalty(), bruteForcePenalty(request));
            QVERIFY(solution.provenOptimal());
        });
    }

    void valuesBeyondFloatingPointGiveNoFalseProof() {
        Random random(1);
        forAwkwardRequests(60, 6, [&](const SolveRequest& request) {
            // Dates as seconds since 1970, one far-off due date, or times and weights of many digits.
            InstanceData data = request.instance->data();
            const int kind = random.below(3);
            const Time factor = kind == 2 ? 1'000'003 : 1;
            const Time offset = kind == 0 ? 1'700'000'000 : 0;
            for (Job& job : data.jobs)
                job = {job.earliest * factor + offset,
                       job.hasDueDate() ? std::max<Time>(0, job.due) * factor + offset : noDueDate,
                       job.weight * factor + random.below(2),
                       job.release * factor + offset * random.below(2)};
            for (Time& time : data.times)
                time = time * factor + random.below(2);
            data.jobs.front().due += kind == 1 ? 999'999'999 : 0;
            const SolveRequest extreme{
                makeInstance(data),
                {.objective = request.options.objective, .hold = request.options.hold, .timeLimit = 200}};
            const Solution solution = solveWith("milp", extreme);
            QCOMPARE(solution.schedule->penalty(), bruteForcePenalty(extreme));
            QVERIFY(solution.provenOptimal());
        });
    }

    void aCutOffRunIsNotCalledOptimal() {
        const SolveRequest request{generateInstance({40, 7, {0.2, 0.4}}), {.timeLimit = 0.2}};
        const Solution solution = solveWith("milp", request);
        QVERIFY(!solution.provenOptimal());
        QVERIFY(solution.schedule->penalty() <= solveWith("f2", request).schedule->penalty());
    }

    void aHugeModelIsRefusedWithItsSize() {
        const ProgramRun run =
            runCli({"solve", "-", "--algorithm", "milp"}, toCsv(*generateInstance({3000, 12})));
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains("9,003,000 binary variables"), qPrintable(run.errors));
    }

    void cbcFindsTheSameOptimumInExportedFiles() {
        const Scratch scratch;
        const QByteArray awkward = "job,earliest,due,weight,release,\"End\nMinimize\",M2\n\"A\nEnd\",4.5,6,1."
                                   "25,1,2.5,2\n=B,5,7,2.5,0,3,1.5\nC \\ *,3,6.5,0.5,2,1,2\n";
        for (const QByteArray& table :
             {QByteArray(workedExampleCsv), awkward, toCsv(*generateInstance({7, 3, {0.2, 0.4}}))}) {
            for (const HoldRule hold : {HoldRule::Release, HoldRule::Last}) {
                const Solution exact = solveWith("exact", {fromCsv(table), {.hold = hold}});
                for (const QString& model : {scratch.path("model.lp"), scratch.path("model.mps")}) {
                    QCOMPARE(
                        runCli({"convert", "-", "--hold", keyword(hold).data(), "--output", model}, table)
                            .status,
                        0);
                    const QString output = runProgram("cbc", {model, "solve"}).output;
                    const QRegularExpressionMatch found =
                        QRegularExpression(R"(Objective value: +(\S+))").match(output);
                    QVERIFY2(found.hasMatch(), qPrintable(output));
                    QCOMPARE(found.captured(1).toDouble(),
                             exact.schedule->penaltyScale().toReal(exact.schedule->penalty()));
                }
            }
        }
    }
};

JITFLOW_SUITE(MilpTest);

} // namespace jitflow::test

#include "milp_test.moc"
