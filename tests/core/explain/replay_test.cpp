#include "core/explain/lockstep.h"
#include "core/io/wording/step_text.h"
#include "core/model/generator.h"
#include "tests/support/instances.h"
#include "tests/support/lines.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class ReplayTest : public QObject {
    Q_OBJECT

    static QStringList described(const Replay& replay) {
        QStringList lines;
        for (const Step& step : replay.steps())
            lines << QString("%1 %2 %3 %4")
                         .arg(step.remark->event.c_str(), replay.instance().jobName(step.job).c_str(),
                              QString::number(step.end),
                              step.other ? replay.instance().jobName(*step.other).c_str() : "")
                         .trimmed();
        return lines;
    }

private slots:
    void theWorkedExampleStepForStep() {
        const QStringList start{"accept A 16", "accept B 19", "accept C 28", "late D 35",
                                "reject D 35", "late E 31",   "try E 31 A"};
        QCOMPARE(described(Replay(solverNamed("f1"), {workedExample()})),
                 start + QStringList({"try E 24 B", "swap E 24 B", "accept F 30"}));
        QCOMPARE(described(Replay(solverNamed("f2"), {workedExample()})),
                 start + QStringList({"try E 24 C", "swap E 24 C", "accept F 30"}));
    }

    void sentencesCarryTheRealNumbers() {
        Replay replay(solverNamed("f1"), {workedExample()});
        replay.seek(5);
        QCOMPARE(io::StepText::sentence(replay), "No accepted job has less weight than D, so D is rejected.");
        replay.seek(9);
        QCOMPARE(io::StepText::sentence(replay), "E would end at 31, 2 after its due date. Without B (weight "
                                                 "7 < 8) it ends at 24, so B is dropped.");
        const Solution best = solveWith("exact", {workedExample()});
        QCOMPARE(io::StepText::conclusion(replay, &best),
                 "F1 ends with penalty 10. The optimum is 3. Of the rejected jobs, it keeps B on time.");

        Replay lonely(solverNamed("f1"), {fromCsv("job,earliest,due,weight,M\nA,0,9,1,1\nB,1,2,2,5\n")});
        lonely.seek(4);
        QCOMPARE(io::StepText::sentence(lonely),
                 "B is still late without its only candidate, so it is rejected.");
    }

    void replayingGivesTheResultOfAnUntracedRun() {
        forAwkwardRequests(400, 25, [](const SolveRequest& request) {
            for (const char* heuristic : {"f1", "f2"}) {
                Replay replay(solverNamed(heuristic), request);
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
            Replay replay(solverNamed("f2"), request);
            for (const Step& step : replay.steps()) {
                replay.seek(replay.cursor() + 1);
                Sequence sequence = replay.timetable().sequence();
                if (step.kind == Step::Kind::Try && step.other)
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
            Replay replay(solverNamed("f1"), request);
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

    void everyHeuristicsStepsLeadToItsPlanAndHaveWords() {
        const auto check = [](const SolveRequest& request) {
            for (const Solver& solver : solvers()) {
                if (!solver.pseudocode)
                    continue;
                const SolveRequest plain{withoutMusts(*request.instance), request.options};
                Replay replay(solver, plain);
                for (int cursor = 1; cursor <= std::ssize(replay.steps()); ++cursor) {
                    QVERIFY(!io::StepText::question(replay).contains('%'));
                    replay.seek(cursor);
                    QVERIFY(!io::StepText::sentence(replay).contains('%'));
                    const Step step = *replay.current();
                    if (step.kind == Step::Kind::Insert)
                        QCOMPARE(replay.timetable().finish(step.job), step.end);
                }
                const Sequence& whole = replay.solution().schedule->sequence();
                QVERIFY2(std::equal(replay.accepted().begin(), replay.accepted().end(), whole.begin()),
                         solver.name.c_str());
                QVERIFY(whole == solve(solver, plain).schedule->sequence());
            }
        };
        forSteeredRequests(20, 7, check);
        forAwkwardLines(40, 6, 3, check);
    }

    void anySolversStepsCanBeReplayedBothWays() {
        static const Remark remark{"step", 1, {"%1 goes.", {Quote::Name}}};
        const InstancePtr instance = fromCsv("job,due,M\nA,9,1\nB,9,1\nC,9,1\n");
        const auto propose = [&](const SolveRequest& request) {
            using enum Step::Kind;
            for (const auto& [kind, name, position] : {std::tuple(Insert, "A", 0),
                                                       {Insert, "B", 0},
                                                       {Reject, "C", 0},
                                                       {Try, "C", 1},
                                                       {Insert, "C", 1},
                                                       {Move, "B", 2},
                                                       {Remove, "A", 0},
                                                       {Reject, "B", 0}})
                request.onStep({kind, *instance->findJob(name), Position(position), {}, 0, lasting(remark)});
            return Proposal{inputSequence(*instance)};
        };
        Replay replay({.name = "own",
                       .title = "",
                       .description = "",
                       .propose = propose,
                       .pseudocode =
                           [](Objective) {
                               return Pseudocode{{{0, "Start"}, {1, "Go"}}, {"Ready."}};
                           }},
                      {instance});
        const QStringList states{"A B C||", "B C|A|",  "C|B A|", "|B A|C", "|B A|C",
                                 "|B C A|", "|C A B|", "A|C B|", "A|C|B"};
        for (const int cursor : {0, 1, 2, 3, 4, 5, 6, 7, 8, 7, 6, 5, 4, 3, 2, 1, 0, 8}) {
            replay.seek(cursor);
            QCOMPARE(names(*instance, replay.waiting()) + "|" + names(*instance, replay.accepted()) + "|" +
                         names(*instance, replay.rejected()),
                     states[cursor]);
        }
        replay.seek(4);
        QCOMPARE(names(*instance, replay.timetable().sequence()), "B C A");
        QCOMPARE(io::StepText::sentence(replay), "C goes.");
        QCOMPARE(io::StepText::pseudocode(replay)[io::StepText::line(replay, false)], "    Go");
    }

    void lockstepKeepsBothAtOneJob() {
        const SolveRequest request{generateInstance({120, 3, {0.2, 0.4}})};
        Lockstep both({Replay(solverNamed("f1"), request), Replay(solverNamed("f2"), request)});
        const auto& replays = both.replays();
        const int difference = both.firstDifference().value();
        for (int moment = 1; moment < both.lastMoment(); ++moment) {
            both.seek(moment);
            QCOMPARE(replays[0].current()->job, replays[1].current()->job);
            if (moment <= difference && moment + 1 == both.firstMomentOf(both.roundAt(moment) + 1))
                QCOMPARE(replays[0].accepted() == replays[1].accepted(), moment < difference);
        }
    }
};

JITFLOW_SUITE(ReplayTest);

} // namespace jitflow::test

#include "replay_test.moc"
