#include "core/io/project/project_file.h"
#include "tests/support/lines.h"
#include "tests/support/programs.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"
#include "tests/support/user_files.h"

#include <QJsonArray>

namespace jitflow::test {

class LineFilesTest : public QObject {
    Q_OBJECT

    static InstancePtr read(const QByteArray& text, const QString& name = "instance.txt",
                            const std::string& part = {}) {
        const Scratch scratch;
        return io::loadInstance(scratch.write(name, text), {.part = part, .dueDatesOptional = true}).instance;
    }

private slots:
    void aLineIsSavedWithItsQueues() {
        forAwkwardLines(200, 4, 3, [](const SolveRequest& request) {
            Project project = projectOf(request.instance, "Base", {.options = request.options});
            Decisions decisions = project.scenario().schedule().decisions();
            for (Sequence& queue : decisions.queues)
                if (request.instance->overtaking())
                    std::reverse(queue.begin(), queue.end());
            project.scenario().solution =
                evaluate(request.instance, decisions, request.options.hold, request.options.objective);
            const Project again = io::readProject(toProjectFile(project));
            QVERIFY(again.scenario().instance().data() == request.instance->data());
            QVERIFY(again.scenario().schedule().decisions() == decisions);
        });
    }

    void badDataNamesItsPlace_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << QByteArray(from) << QByteArray(to) << message;
        };
        add(R"({"Saw 1": 40})", "{}", "jobs[0]: No machine of the stage Cut can take A");
        add(R"({"Saw 1": 40})", R"({"Booth": 40})",
            "jobs[0]: There is no machine “Booth”. There are: Saw 1 and Saw 2");
        add(R"({"Saw 1": 40})", R"({"Saw 1": 40, "Saw 1": 4})", "jobs[0]: Two machines are named “Saw 1”");
        add("Saw 2", "Booth", "Two machines are named “Booth”");
        add("[null, 5]", "[null, null]", "jobs[2]: C skips every stage");
        add("1.5", "0", "The speed of Saw 2");
        add(R"("stages": [)", R"("dates": {"start": "2027-01-11T00:00", "unit": "min"}, "stages": [)",
            "jobs[0]: A must be done without a break at Paint");
    }

    void badDataNamesItsPlace() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, message);
        QByteArray text = QByteArray(smallLine).replace(from, to);
        if (to.contains("dates"))
            text.replace(
                R"("white"}], )",
                R"("white", "shifts": [{"days": ["mon"], "from": "08:00", "until": "08:25"}]}], "breaks": "whole", )");
        QVERIFY2(readAs(text).contains(message), qPrintable(readAs(text)));
    }

    void anEmptyTimeIsZeroUnlessItIsSaidToSkip() {
        const QByteArray table = "job,due,family,Cut,Oven\nA,9,red,1,\nB,9,,2,3\n";
        QVERIFY(readAs(table).contains("A,0,9,1,red,1,0\n"));
        const QString skipping = readAs(table, {.blanks = io::Blanks::Skip});
        QCOMPARE(skipping, "job,earliest,due,weight,family,Cut,Oven\nA,0,9,1,red,1,skip\nB,0,9,1,,2,3\n");
        QCOMPARE(readAs(skipping.toUtf8()), skipping);
        const ProgramRun run = runCli({"solve", "-", "--format", "json"}, table);
        QVERIFY(run.errors.contains("--blanks"));
        QVERIFY(run.output.contains(R"("notes": {"family": "red"})"));
    }

    void rowsOfOneStepOrStageAreAChoiceOfMachines() {
        for (const char* table :
             {"job,step,machine,time,due\nA,1,Saw 1,4,9\nA,1,Saw 2,6,9\nA,2,Oven,1,9\nB,1,Saw 2,3,9\n",
              "job,stage,machine,time,due\nA,Cut,Saw 1,4,9\nA,Cut,Saw 2,6,9\nA,Bake,Oven,1,9\nB,Cut,Saw "
              "2,3,9\n"}) {
            const InstancePtr line = read(table, "operations.csv");
            QCOMPARE(line->stageCount(), 2);
            QCOMPARE(line->line().timesOn, (std::vector<Time>{4, 6, 1, noTime, 3, noTime}));
        }
        QVERIFY(readAs("job,step,machine,time,due\nA,1,M1,4,9\nA,1,M2,,9\n")
                    .contains("row 3: The cell is empty"));
        QVERIFY(readAs("job,operation,machine,time,due\nA,Milling,M1,4,9\nA,Milling,M2,6,9\n")
                    .contains("operation=stage"));
        QVERIFY(readAs("job,step,machine,time,due\nA,1,M1,4,9\nA,1,M2,6,9\nB,1,M1,4,9\nB,2,M2,6,9\n")
                    .contains("one after the other"));
    }

    void hybridShopsHaveARowPerStageOrPerJob() {
        for (const char* text : {"3 2\n2 1\n1 3 5\n2 4 6\n", "3\n2\n2 1\n1 2\n3 4\n5 6\n"}) {
            QCOMPARE(read(text)->data().times, (std::vector<Time>{1, 2, 3, 4, 5, 6}));
            QCOMPARE(read(text)->machineCount(), 3);
        }
        const InstancePtr windows =
            read("HFSDDW\n2 4 2\n0 1 1 2\n0 3 1 4\nLBCmax: 7\nRELDUE\n-1 9 2 2\n-1 8 3 3\n"
                 "DDW\n7 10\n6 9\nSSD\nS0\n0 5\n6 0\nS1\n0 7\n8 0\n");
        QCOMPARE(windows->machineCount(), 4);
        QCOMPARE(windows->job(JobIndex(1)), (Job{6, 9, 3}));
        QCOMPARE(windows->line().changeovers[1](1, 0), 8);
    }

    void aMatrixOfChangeoversHasARowForTheJobBefore() {
        for (const char* text : {"2\n2\n1 2\n3 4\n0 5\n6 0\n0 7\n8 0\n",
                                 "2 2\n0 1 1 2\n0 3 1 4\nSSD\nM0\n0 5\n6 0\nM1\n0 7\n8 0\n"}) {
            const InstancePtr line = read(text);
            QVERIFY(!line->overtaking());
            QCOMPARE(Timetable(line, inputSequence(*line), HoldRule::None).end(JobIndex(1), StageIndex(1)),
                     14);
        }
    }

    void onlyItsNameTellsTheSizeOfATardinessFile() {
        const QByteArray text = "1 2 3 4 5 6\n7 8 9 10\n11 12\n";
        QCOMPARE(toCsv(*read(text, "wt2.txt", "2")),
                 "job,earliest,due,weight,M1\nJ1,0,11,9,7\nJ2,0,12,10,8\n");
        QCOMPARE(problemOf([&] { read(text, "wt2.txt"); }).fault, Fault::SeveralInstances);
        QCOMPARE(problemOf([&] { read(text, "wt3.txt"); }).fault, Fault::WrongCount);
    }

    void lekinsFlexibleShopsHaveMachinesAndSetups() {
        const Scratch scratch;
        scratch.write(
            "shop.mch",
            "Flexible:\nWorkstation: Cut\n Status: A\n Setup: A;B;5 B;A;2\n Machine: One\n Status: B\n"
            " Machine: Two\n Release: 50\nWorkstation: Pack\n Machine: One\n");
        const InstancePtr line =
            io::loadInstance(
                scratch.write("shop.job",
                              "Shop: Flow\nJob: X\n Due: 9\n Release: 1\n Oper: Cut;4;A\n Oper: Pack;0;B\n"))
                .instance;
        QVERIFY(line->overtaking() && !line->skips(JobIndex(0), StageIndex(1)));
        QCOMPARE(line->machineCount(), 3);
        QCOMPARE(Timetable(line, inputSequence(*line), HoldRule::None).makespan(), 1 + 2 + 4);
    }

    void resultsNameTheMachines() {
        const QJsonObject result =
            runCli({"evaluate", "-", "--order", "B,A,C", "--format", "json"}, smallLine).json();
        QCOMPARE(result["machines"].toArray(), (QJsonArray{"Cut", "Paint"}));
        const QJsonObject last = result["jobs"].toArray().last().toObject();
        QCOMPARE(last["machine"].toArray(), (QJsonArray{QJsonValue(), "Booth"}));
        QCOMPARE(last["finish"].toInt(), 97);
        QVERIFY(runCli({"evaluate", "-", "--order", "B,A,C", "--format", "csv"}, smallLine)
                    .output.contains("Saw 1,0,0,40,Booth,15,52,82"));
        QVERIFY(runCli({"solve", "-", "--overtaking", "no"}, smallLine).output.contains("Saw 2 → Booth"));
    }

    void generatedLinesAreProjects() {
        const ProgramRun run =
            runCli({"generate", "--jobs", "9", "--machines", "4", "--parallel", "3", "--families", "2"});
        QVERIFY(fromProject(run.output.toUtf8())->machineCount() > 4);
    }
};

JITFLOW_SUITE(LineFilesTest);

} // namespace jitflow::test

#include "line_files_test.moc"
