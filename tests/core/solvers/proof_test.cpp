#include "core/model/generator.h"
#include "core/solvers/sequence/proof/acceptance_search.h"
#include "core/solvers/sequence/proof/capacity_bound.h"
#include "core/solvers/sequence/proof/feasibility.h"
#include "core/solvers/sequence/proof/idle_rows.h"
#include "core/solvers/sequence/proof/part_bound.h"
#include "core/solvers/sequence/proof/sequence_search.h"
#include "tests/support/brute_force.h"
#include "tests/support/instances.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"

namespace jitflow::test {

class ProofTest : public QObject {
    Q_OBJECT

    static inline const KeepGoing always = [] { return true; };

    template <int Variant>
    static void byAcceptance(const ReducedProblem& problem, Incumbent& incumbent,
                             const KeepGoing& keepGoing) {
        RowBoard board;
        proveByAcceptance(problem, incumbent, keepGoing, board, Variant);
    }

    static Weight boundBy(const SolveRequest& request,
                          void (*method)(const ReducedProblem&, Incumbent&, const KeepGoing&)) {
        const ReducedProblem problem(request);
        Incumbent incumbent(problem);
        method(problem, incumbent, always);
        return problem.penaltyFor(incumbent.bound());
    }

    /// Every on-time sequence that begins with the jobs in `placed`.
    static void verifyRows(const ReducedProblem& problem, const std::vector<CoverRow>& rows,
                           const JobSet& placed, std::span<const Time> freeAt) {
        for (const CoverRow& row : rows) {
            double covered = 0;
            (row.members - placed).forEach([&](int job) { covered += row.share(job); });
            QVERIFY(covered >= 1 - 1e-9);
        }
        std::vector<Time> ends(freeAt.size());
        for (int job = 0; job < problem.size() && !QTest::currentTestFailed(); ++job)
            if (!placed.holds(job) && problem.passForward(job, freeAt, ends) <= problem.due(job))
                verifyRows(problem, rows, placed | JobSet::only(job), ends);
    }

private slots:
    void everyOnTimeSequenceObeysTheIdleRows() {
        Random random(1);
        std::size_t found = 0;
        const auto check = [&](const SolveRequest& request) {
            const ReducedProblem problem(request);
            // A search that is cut short must give a valid row too.
            const KeepGoing sometimes = [&] { return random.below(2) == 0; };
            IdleRows finder(problem, sometimes);
            std::vector<CoverRow> rows;
            for (int trial = 0; trial < 6 && problem.size() > 0; ++trial) {
                std::vector<double> rejected;
                std::vector<double> reducedCosts;
                for (int job = 0; job < problem.size(); ++job) {
                    rejected.push_back(random.below(5) == 0 ? 1 : 0);
                    reducedCosts.push_back(-random.fraction() * static_cast<double>(problem.cost(job)));
                }
                if (const std::optional<CoverRow> row = finder.find(rejected, reducedCosts))
                    rows.push_back(*row);
            }
            found += rows.size();
            verifyRows(problem, rows, {}, problem.freeAtStart());
        };
        forAwkwardRequests(200, 8, check);
        forSteeredRequests(200, 8, check);
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            const InstancePtr tight = generateInstance({11, 4, {0.2, 0.4}, seed});
            check({seed % 2 == 0 ? tight : withCalendars(*tight, random)});
        }
        QVERIFY(found > 500);
    }

    void oneCalendarOrNoZeroTimesEqualBruteForce() {
        forSimplerCalendars(150, 6, [](SolveRequest request) {
            request.options.then = SecondGoal::None;
            if (const std::optional<Weight> optimum = bestOfAllSequences(request)) {
                const Solution solution = solveWith("auto", request);
                QCOMPARE(solution.schedule->penalty(), *optimum);
                QCOMPARE(solution.lowerBound, optimum);
            }
        });
    }
    void exactAndAutoEqualBruteForce() {
        forAwkwardRequests(300, 8, [](SolveRequest request) {
            request.options.then = SecondGoal::None;
            const Weight optimum = bruteForcePenalty(request);
            for (const char* algorithm : {"exact", "auto"}) {
                const Solution solution = solveWith(algorithm, request);
                QCOMPARE(solution.schedule->penalty(), optimum);
                QCOMPARE(solution.lowerBound, optimum);
            }
        });
    }

    // With no start from the search, so that each has to find the optimum as well as prove it.
    void eachMethodAloneEqualsBruteForce() {
        forAwkwardRequests(500, 8, [](const SolveRequest& request) {
            const Weight optimum = bruteForcePenalty(request);
            QCOMPARE(boundBy(request, proveBySequence), optimum);
            QCOMPARE(boundBy(request, byAcceptance<0>), optimum);
            QCOMPARE(boundBy(request, byAcceptance<1>), optimum);
            QCOMPARE(boundBy(request, raiseBoundByParts), optimum);
            QVERIFY(boundBy(request, raiseCapacityBoundBriefly) <= optimum);
        });
    }

    void theTwoMethodsAgreeBeyondBruteForce() {
        const auto compare = [](const SolveRequest& request) {
            const Weight optimum = boundBy(request, proveBySequence);
            QCOMPARE(boundBy(request, byAcceptance<0>), optimum);
            QVERIFY(boundBy(request, raiseCapacityBoundBriefly) <= optimum);
        };
        forAwkwardRequests(100, 17, compare);
        for (std::uint64_t seed = 1; seed <= 30; ++seed)
            compare({generateInstance({15, 6, paperWindowFactors[seed % 5], seed}),
                     {.hold = seed % 2 ? HoldRule::Last : HoldRule::Release}});
    }

    void aClashReallyCannotBeOnTime() {
        forAwkwardRequests(400, 9, [](const SolveRequest& request) {
            const ReducedProblem problem(request);
            const Verdict verdict =
                FeasibilitySearch(problem, always).decide(JobSet::firstJobs(problem.size()), 1'000'000, 1);
            QVERIFY(verdict.answer != Answer::Unknown);
            if (verdict.answer == Answer::Yes)
                return;
            InstanceData data{.stages = request.instance->data().stages,
                              .machines = request.instance->data().machines,
                              .jobNames = {},
                              .jobs = {},
                              .times = {},
                              .timeScale = {},
                              .weightScale = {}};
            verdict.clash.forEach([&](int job) {
                data.addJob(std::to_string(job), request.instance->job(problem.original(job)),
                            problem.times(job));
            });
            QVERIFY(bruteForcePenalty({makeInstance(data), request.options}) > 0);
        });
    }

    // On one machine with one due date and equal times, the lightest half must be late.
    void aBoundFromASampleHoldsForAllJobs() {
        InstanceData data;
        data.addStage("M");
        for (int job = 0; job < 40'000; ++job)
            data.addJob(std::to_string(job), {.due = 60'000, .weight = 1 + job / 7 % 2 * 2 + job % 2},
                        std::array<Time, 1>{3});
        std::vector<Weight> weights;
        for (const Job& job : data.jobs)
            weights.push_back(job.weight);
        std::sort(weights.begin(), weights.end());
        const Weight optimum = std::accumulate(weights.begin(), weights.begin() + 20'000, Weight{0});
        const Weight bound = boundBy({makeInstance(data)}, raiseCapacityBound);
        QVERIFY(bound <= optimum && 2 * bound > optimum);
    }

    void decimalsAndHugeValues() {
        // The worked example with times multiplied by 10^9 + 10^-6 and weights by 0.100001 has the same
        // optimal sequence.
        InstanceData data = workedExample()->data();
        constexpr Time factor = 1'000'000'000'000'001;
        for (Time& time : data.times)
            time *= factor;
        for (Job& job : data.jobs)
            job = {job.earliest * factor, job.hasDueDate() ? job.due * factor : noDueDate,
                   job.weight * 100'001 + 1};
        data.timeScale = data.weightScale = finestScale;
        const SolveRequest request{makeInstance(data), {.iterations = 2000}};
        QCOMPARE(solveWith("exact", request).lowerBound, 300'004);
        QCOMPARE(solveWith("search", request).schedule->penalty(), 300'004);
    }

    void aLongPlanOfSeparateDaysIsProvenInParts() {
        // Sixty copies of the worked example, each of which loses 3.
        const InstancePtr day = workedExample();
        InstanceData data{.stages = day->data().stages,
                          .machines = day->data().machines,
                          .jobNames = {},
                          .jobs = {},
                          .times = {},
                          .timeScale = {},
                          .weightScale = {}};
        for (int index = 0; index < 360; ++index) {
            const Job& job = day->job(JobIndex(index % 6));
            data.addJob(std::to_string(index),
                        {job.earliest + index / 6 * 50,
                         job.hasDueDate() ? std::max<Time>(0, job.due) + index / 6 * 50 : noDueDate,
                         job.weight},
                        day->times(JobIndex(index % 6)));
        }
        const Solution solution =
            solveWith("auto", {makeInstance(data), {.timeLimit = 200, .then = SecondGoal::None}});
        QCOMPARE(solution.lowerBound, 180);
        QVERIFY(solution.provenOptimal());
    }
};

JITFLOW_SUITE(ProofTest);

} // namespace jitflow::test

#include "proof_test.moc"
