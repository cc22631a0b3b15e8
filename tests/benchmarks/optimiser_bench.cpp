#include "core/io/formats/input_formats.h"
#include "core/model/generator.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"

#include <QDir>

#include <cstdio>
#include <map>
#include <thread>

namespace jitflow::bench {
namespace {

struct Reference {
    QString name;
    InstancePtr instance;
    Objective objective;
    Weight bestKnown;
};

std::vector<Reference> readReferences(const QDir& folder) {
    QFile file(folder.filePath("expected.tsv"));
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Name the folder that holds expected.tsv and its instances.");
    const qsizetype bestColumn = file.readLine().split('\t').indexOf("best_known");
    std::vector<Reference> references;
    while (!file.atEnd()) {
        const QStringList cells = QString(file.readLine()).split(u'\t');
        references.push_back({cells[0], io::loadInstance(folder.filePath(cells[0])).instance,
                              fromKeyword<Objective>(cells[1].toStdString()).value(),
                              cells[bestColumn].toLongLong()});
    }
    return references;
}

void printRun(const QString& name, const Solution& solution) {
    std::printf("  %s %s %s: penalty %lld, bound %lld, %.3f s%s\n", qPrintable(name),
                keyword(solution.schedule->objective()).data(), solution.algorithm.c_str(),
                static_cast<long long>(solution.schedule->penalty()),
                static_cast<long long>(solution.lowerBound.value_or(0)), solution.seconds,
                solution.provenOptimal() ? ", proven" : "");
    std::fflush(stdout);
}

} // namespace

void searchQuality(const QStringList& arguments) {
    std::map<std::pair<Objective, int>, std::array<long long, 3>> sums;
    for (const Reference& reference : readReferences(arguments.value(0))) {
        const int jobs = reference.instance->jobCount();
        if (jobs < 40)
            continue;
        const Solution found = test::solveWith(
            "search", {reference.instance,
                       {.objective = reference.objective, .timeLimit = jobs <= 80 ? 1 : 2, .threads = 1}});
        auto& sum = sums[{reference.objective, jobs}];
        sum = {sum[0] + found.schedule->penalty(), sum[1] + reference.bestKnown,
               sum[2] + test::solveWith("f2", {reference.instance, {.objective = reference.objective}})
                            .schedule->penalty()};
    }
    for (const auto& [key, sum] : sums)
        std::printf("%s, %d jobs: search %lld, best known %lld, F2 %lld\n", keyword(key.first).data(),
                    key.second, sum[0], sum[1], sum[2]);
}

void proofTimes(const QStringList& arguments) {
    double slowest = 0;
    for (const Reference& reference : readReferences(arguments.value(0))) {
        const SolveRequest request{reference.instance, {.objective = reference.objective, .timeLimit = 8}};
        if (reference.instance->jobCount() <= 20)
            slowest = std::max(slowest, test::solveWith("exact", request).seconds);
        else if (reference.instance->jobCount() == 40 && reference.objective == Objective::Weighted)
            printRun(reference.name, test::solveWith("auto", request));
    }
    std::printf("exact, up to 20 jobs: at most %.3f s (target 0.1)\n", slowest);
}

void gapSums(const QStringList& arguments) {
    std::vector<Reference> plans;
    if (QDir(arguments.value(0, "1")).exists("expected.tsv")) {
        plans = readReferences(arguments.front());
    } else {
        for (const int jobs : {40, 80, 500, 3000})
            for (const int machines : {3, 12})
                plans.push_back(
                    {QString("%1 x %2").arg(jobs).arg(machines),
                     generateInstance({jobs, machines, {0.2, 0.4}, arguments.value(0, "100").toULongLong()}),
                     Objective::Weighted, 0});
    }
    std::map<int, std::array<long long, 3>> sums;
    for (const Reference& plan : plans) {
        if (plan.objective != Objective::Weighted || plan.instance->jobCount() < 40)
            continue;
        const Solution found = test::solveWith("auto", {plan.instance});
        printRun(plan.name, found);
        auto& [f2, penalty, bound] = sums[plan.instance->jobCount()];
        f2 += test::solveWith("f2", {plan.instance}).schedule->penalty();
        penalty += found.schedule->penalty();
        bound += found.lowerBound.value_or(0);
    }
    for (const auto& [jobs, sum] : sums)
        std::printf("%d jobs: F2 %lld, auto %lld, bound %lld, gap %lld\n", jobs, sum[0], sum[1], sum[2],
                    sum[1] - sum[2]);
}

void hugePlan(const QStringList& /*arguments*/) {
    for (const int jobs : {100'000, 1'000'000}) {
        const SolveRequest request{generateInstance({jobs, 12, {0.2, 0.4}})};
        const Solution found = test::solveWith("auto", request);
        printRun(QString("%1 x 12").arg(jobs), found);
        std::printf("  %.3f of F2's penalty\n",
                    static_cast<double>(found.schedule->penalty()) /
                        static_cast<double>(test::solveWith("f2", request).schedule->penalty()));
    }
}

/// Each size meets each pair of factors once, with the machine counts in rotation.
void provenShare(const QStringList& arguments) {
    constexpr std::array machineCounts{3, 5, 7, 9, 12};
    const std::uint64_t firstSeed = arguments.value(0, "1000").toULongLong();
    int proven = 0;
    for (int size = 0; size < 8; ++size) {
        int provenOfSize = 0;
        for (int pair = 0; pair < 10; ++pair) {
            const GeneratorSettings settings{10 * (size + 1), machineCounts[(size + pair) % 5],
                                             paperWindowFactors[pair], firstSeed + 10 * size + pair};
            const Solution found = test::solveWith(
                "auto", {generateInstance(settings), {.timeLimit = 10, .then = SecondGoal::None}});
            provenOfSize += found.provenOptimal() ? 1 : 0;
            if (found.seconds > 1)
                printRun(QString("%1 x %2, k %3/%4")
                             .arg(settings.jobs)
                             .arg(settings.machines)
                             .arg(settings.windows.k1)
                             .arg(settings.windows.k2),
                         found);
        }
        std::printf("%d jobs: %d of 10 proven\n", 10 * (size + 1), provenOfSize);
        proven += provenOfSize;
    }
    std::printf("%d of 80 proven within 10 s: %.0f%% (aim 95%%)\n", proven, proven / 0.8);
}

void stopDelay(const QStringList& /*arguments*/) {
    for (const auto& [algorithm, jobs] : {std::pair("auto", 80),
                                          {"exact", 80},
                                          {"milp", 20},
                                          {"milp", 300},
                                          {"search", 3000},
                                          {"auto", 3000},
                                          {"auto", 100'000}}) {
        const InstancePtr instance = generateInstance({jobs, 12, {0.2, 0.4}});
        double worst = 0;
        for (const int milliseconds : {200, 700, 2000}) {
            std::stop_source stop;
            std::jthread solver([&, name = algorithm] {
                test::solveWith(name,
                                {instance, {.timeLimit = 60}, stop.get_token(), [](const Progress&) {}});
            });
            std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
            worst = std::max(worst, medianSeconds(1, [&] {
                                 stop.request_stop();
                                 solver.join();
                             }));
        }
        std::printf("%s, %d x 12: stops within %.3f s (target 0.2)\n", algorithm, jobs, worst);
    }
}

} // namespace jitflow::bench
