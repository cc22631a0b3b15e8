#include "core/explain/lockstep.h"
#include "core/io/wording/step_text.h"
#include "core/model/generator.h"
#include "tests/support/instances.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class ReplayTest : public QObject {
    Q_OBJECT

    static QStringList described(const Replay& replay) {
        QStringList lines;
        for (const Step& step : replay.steps())
            lines << QString("%1 %2 %3 %4")
                         .arg(keyword(step.kind).data(), replay.instance().jobName(step.job).c_str(),
                              QString::number(step.end),
                              step.other ? replay.instance().jobName(*step.other).c_str() : "")
                         .trimmed();
        return lines;
    }

private slots:
    void theWorkedExampleStepForStep() {
        const QStringList start{"accept A 16", "accept B 19", "accept C 28", "late D 35",
                                "reject D 35", "late E 31",   "try E 31 A"};
        QCOMPARE(described(Replay(Heuristic::F1, {workedExample()})),
                 start + QStringList({"try E 24 B", "swap E 24 B", "accept F 30"}));
        QCOMPARE(described(Replay(Heuristic::F2, {workedExample()})),
                 start + QStringList({"try E 24 C", "swap E 24 C", "accept F 30"}));
    }

    void sentencesCarryTheRealNumbers() {
        Replay replay(Heuristic::F1, {workedExample()});
        replay.seek(5);
        QCOMPARE(io::StepText::sentence(replay), "No accepted job has less weight than D, so D is rejected.");
        replay.seek(9);
        QCOMPARE(io::StepText::sentence(replay), "E would end at 31, 2 after its due date. Without B (weight "
                                                 "7 < 8) it ends at 24, so B is dropped.");
        const Solution best = solveWith("exact", {workedExample()});
        QCOMPARE(io::StepText::conclusion(replay, &best),
                 "F1 ends with penalty 10. The optimum is 3. Of the rejected jobs, it keeps B on time.");

        Replay lonely(Heuristic::F1, {fromCsv("job,earliest,due,weight,M\nA,0,9,1,1\nB,1,2,2,5\n")});
        lonely.seek(4);
        QCOMPARE(io::StepText::sentence(lonely),
                 "B is still late without its only candidate, so it is rejected.");
    }

    void replayingGivesTheResultOfAnUntracedRun() {
        forAwkwardRequests(400, 25, [](const SolveRequest& request) {
            for (const Heuristic heuristic : {Heuristic::F1, Heuristic::F2}) {
                Replay replay(heuristic, request);
                replay.seek(static_cast<int>(replay.steps().size()));
                const Solution plain = solveWith(replay.solution().algorithm, request);
                const Sequence& sequence = plain.schedule->sequence();
                QCOMPARE(replay.solution().schedule->sequence(), sequence);
                QCOMPARE(replay.accepted(),
                         Sequence(sequence.begin(), sequence.begin() + *plain.acceptedCount));
                QVERIFY(std::is_permutation(replay.rejected().begin(), replay.rejected().end(),
                                            sequence.begin() + *plain.acceptedCount, sequence.end()));
                QVERIFY(replay.waiting().empty());
            }
        });
    }

    void everyRecordedEndIsBorneOutByTiming() {
        forAwkwardRequests(300, 20, [](const SolveRequest& request) {
            Replay replay(Heuristic::F2, request);
            for (const Step& step : replay.steps()) {
                replay.seek(replay.cursor() + 1);
                Sequence sequence = replay.timetable().sequence();
                if (step.kind == Step::Kind::Try)
                    std::erase(sequence, *step.other);
                QCOMPARE(sequence.back(), step.job);
                QCOMPARE(literalEnds(*request.instance, sequence, request.options.hold).back().back(),
                         step.end);
            }
        });
    }

    void steppingBackRestoresTheEarlierState() {
        Random random(1);
        forAwkwardRequests(200, 25, [&](const SolveRequest& request) {
            Replay replay(Heuristic::F1, request);
            const auto state = [&] {
                return std::tuple(replay.accepted(), replay.rejected(), replay.waiting().size());
            };
            std::vector states{state()};
            while (states.size() <= replay.steps().size()) {
                replay.seek(replay.cursor() + 1);
                states.push_back(state());
            }
            for (int jump = 0; jump < 30; ++jump) {
                replay.seek(random.below(static_cast<int>(states.size())));
                QVERIFY(state() == states[replay.cursor()]);
            }
        });
    }

    void lockstepKeepsBothAtOneJob() {
        const SolveRequest request{generateInstance({120, 3, {0.2, 0.4}})};
        Lockstep both({Replay(Heuristic::F1, request), Replay(Heuristic::F2, request)});
        const auto& replays = both.replays();
        const int difference = both.firstDifference().value();
        for (int moment = 1; moment < both.lastMoment(); ++moment) {
            both.seek(moment);
            QCOMPARE(replays[0].current()->job, replays[1].current()->job);
            if (moment <= difference && moment + 1 == both.firstMomentOf(both.rankAt(moment) + 1))
                QCOMPARE(replays[0].accepted() == replays[1].accepted(), moment < difference);
        }
    }
};

JITFLOW_SUITE(ReplayTest);

} // namespace jitflow::test

#include "replay_test.moc"
