#include "core/io/wording/explanation_text.h"
#include "tests/support/instances.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class ExplanationTest : public QObject {
    Q_OBJECT

    static QString allText(const Explanation& found) {
        QString text;
        for (const auto& section : io::ExplanationText::sections(found))
            for (const auto& line : section.lines)
                text += line.text + "\n";
        return text;
    }

    static void forEveryExplanation(const std::function<void(const Explanation&)>& check) {
        Random random(1);
        forAwkwardRequests(150, 10, [&](const SolveRequest& request) {
            Sequence sequence = solveWith("f2", request).schedule->sequence();
            if (random.below(2) == 0)
                random.shuffle(sequence);
            for (const HoldRule hold : {request.options.hold, HoldRule::None}) {
                const SchedulePtr schedule =
                    evaluate(request.instance, sequence, hold, request.options.objective).schedule;
                for (JobIndex job(0); job < schedule->size() && !QTest::currentTestFailed(); ++job)
                    check(explain(schedule, job));
            }
        });
    }

    static Sequence harmedBy(const Schedule& before, const Sequence& sequence, HoldRule hold) {
        const auto ends = literalEnds(before.instance(), sequence, hold);
        Sequence harmed;
        for (const JobIndex job : before.sequence()) {
            const auto after = std::find(sequence.begin(), sequence.end(), job) - sequence.begin();
            if (before.status(job) == JobStatus::OnTime &&
                statusAt(before.instance().job(job), ends[after].back()) != JobStatus::OnTime)
                harmed.push_back(job);
        }
        return harmed;
    }

    static void verifyRemedy(const Explanation& found, const Remedy& remedy, bool changesDate) {
        const Schedule& result = *remedy.result;
        const int position = result.positionOf(found.job);
        const Time end = literalEnds(result.instance(), result.sequence(), result.hold())[position].back();
        QCOMPARE(result.finish(found.job), end);
        QCOMPARE(statusAt(result.instance().job(found.job), end),
                 changesDate ? found.status() : JobStatus::OnTime);
        QCOMPARE(remedy.harmed, harmedBy(*found.schedule, result.sequence(), result.hold()));
    }

    static Sequence turningTardy(const Explanation& found, Time slip) {
        const Schedule& schedule = *found.schedule;
        std::vector<Time> freeAt;
        for (const Operation& operation : schedule.operations(found.job))
            freeAt.push_back(operation.end + slip);
        Sequence late;
        for (const JobIndex job : std::span(schedule.sequence()).subspan(schedule.positionOf(found.job))) {
            if (job != found.job)
                schedule.timing().passForward(job, freeAt, freeAt);
            if (freeAt.back() > schedule.instance().job(job).due && schedule.status(job) != JobStatus::Tardy)
                late.push_back(job);
        }
        return late;
    }

private slots:
    void theSoonestDateMayNeedANewSequence() {
        // Shaft fits before Gear only if Hub, which is late anyway, goes last.
        const InstancePtr instance = fromCsv("job,due,Cut\nHub,2,5\nGear,9,3\nShaft,3,4\n");
        const Explanation found = explain(
            evaluate(instance, inputSequence(*instance), HoldRule::Release, Objective::Count).schedule,
            JobIndex(2));
        QCOMPARE(found.dateInPlace.value().result->finish(found.job), 12);
        QCOMPARE(names(*instance, found.newDate.value().result->sequence()), "Shaft Gear Hub");
        QVERIFY(found.soonestDate);
    }
    void theJobThatF1Dropped() {
        // F1's sequence is A C E F B D. B fits between C and E, which is the optimal sequence.
        const InstancePtr instance = workedExample();
        const Explanation found = explain(solveWith("f1", {instance}).schedule, JobIndex(1));
        QCOMPARE(names(*instance, found.move.value().result->sequence()), "A C B E F D");
        const QString text = allText(found);
        for (const char* sentence :
             {"B leaves M3 at 33, 7 after its due date. Alone it would end at 19.",
              "It waits 13 for M1, until F leaves it at 26.", "Move it to place 3, after C.",
              "The penalty goes from 10 to 3.", "E is held off M1 until 17"})
            QVERIFY2(text.contains(sentence), qPrintable(text));
    }

    void aJobThatCannotBeOnTimeAlone() {
        const Explanation found =
            explain(solveWith("edd", {fromCsv("job,due,release,M1,M2\nA,6,2,3,4\n")}).schedule, JobIndex(0));
        QVERIFY(
            allText(found).contains("starting at 2 with 7 of work, it would end at 9, which is 3 too late"));
        QVERIFY(allText(found).contains("agree a due date of 9"));
    }

    void theCheapestJobsGiveWay() {
        // Z needs 2 of the 6 time units. Dropping X and Y costs 2, and dropping W costs 3.
        const InstancePtr instance = fromCsv("job,due,weight,M\nW,6,3,4\nX,6,1,1\nY,6,1,1\nZ,6,9,2\n");
        QCOMPARE(names(*instance,
                       explain(solveWith("edd", {instance}).schedule, JobIndex(3)).trade.value().harmed),
                 "X Y");
    }

    void everyRemedyDoesWhatItSays() {
        std::array<int, 4> offered{};
        forEveryExplanation([&](const Explanation& found) {
            const std::array remedies{found.move, found.trade, found.hold, found.newDate};
            for (std::size_t kind = 0; kind < remedies.size(); ++kind) {
                if (!remedies[kind])
                    continue;
                ++offered[kind];
                verifyRemedy(found, *remedies[kind], kind == 3);
                QVERIFY(kind == 1 || kind == 2 || remedies[kind]->harmed.empty());
            }
            if (found.status() == JobStatus::Tardy && found.schedule->hold() != HoldRule::None)
                QCOMPARE(found.move || found.trade, !found.hopeless());
        });
        QVERIFY(*std::min_element(offered.begin(), offered.end()) > 100);
    }

    void noHarmlessPlaceIsOverlooked() {
        forEveryExplanation([](const Explanation& found) {
            if (found.status() != JobStatus::Tardy || found.move)
                return;
            const Schedule& schedule = *found.schedule;
            const Schedule& promised = *found.newDate->result;
            for (int position = 0; position < schedule.size(); ++position) {
                Sequence sequence = schedule.sequence();
                std::erase(sequence, found.job);
                sequence.insert(sequence.begin() + position, found.job);
                const Timetable moved(schedule.instancePtr(), sequence, schedule.hold());
                const bool anotherTurnsTardy =
                    std::any_of(sequence.begin(), sequence.end(), [&](JobIndex job) {
                        return moved.status(job) == JobStatus::Tardy &&
                               schedule.status(job) != JobStatus::Tardy;
                    });
                if (!anotherTurnsTardy && harmedBy(schedule, sequence, schedule.hold()).empty() &&
                    moved.status(found.job) != JobStatus::Early)
                    QVERIFY(moved.status(found.job) == JobStatus::Tardy &&
                            moved.finish(found.job) >= promised.finish(found.job));
            }
        });
    }

    void theChainAndTheWaitsAddUp() {
        forEveryExplanation([](const Explanation& found) {
            const Schedule& schedule = *found.schedule;
            Time end = schedule.timing().readyFirst(found.job) + schedule.instance().totalTime(found.job);
            for (const Wait& wait : found.waits)
                end += wait.until - wait.from;
            QCOMPARE(end, schedule.finish(found.job));
            if (found.chain.empty())
                return;
            end = found.chainStart.start;
            for (const ChainLink& link : found.chain)
                for (const JobIndex job : link.jobs)
                    end += schedule.instance().times(job)[link.machine];
            QCOMPARE(end, schedule.finish(found.job));
        });
    }

    void theRoomToSlipIsExact() {
        forEveryExplanation([](const Explanation& found) {
            if (!found.slip)
                return;
            QCOMPARE(turningTardy(found, found.slip->amount), Sequence());
            const Sequence late = turningTardy(found, found.slip->amount + 1);
            QVERIFY(std::find(late.begin(), late.end(), found.slip->limitedBy) != late.end());
        });
    }
};

JITFLOW_SUITE(ExplanationTest);

} // namespace jitflow::test

#include "explanation_test.moc"
