#include "tests/support/instances.h"

#include "core/io/formats/input_formats.h"
#include "core/io/formats/job_table_writer.h"

#include <QBuffer>
#include <QTest>

namespace jitflow::test {

InstancePtr fromCsv(const QByteArray& text) {
    const io::LoadedInstance found = io::examine({"table.csv", text});
    if (!found.instance)
        throw InputError(found.problems.front());
    return found.instance;
}

QByteArray toCsv(const Instance& instance) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    io::writeJobTable(instance, buffer);
    return buffer.data();
}

InstancePtr workedExample() {
    return fromCsv(workedExampleCsv);
}

InstancePtr awkwardInstance(Random& random, int mostJobs) {
    const std::int64_t jobs = random.between(1, mostJobs);
    const std::int64_t machines = random.between(1, 4);
    const Time longest = std::array{2, 6, 20}[random.below(3)];
    const Time horizon = longest * (jobs + machines) / random.between(2, 5);
    const bool releases = random.below(3) == 0;

    InstanceData data;
    for (int machine = 1; machine <= machines; ++machine)
        data.addStage("M" + std::to_string(machine));
    for (int index = 1; index <= jobs; ++index) {
        std::vector<Time> times(machines);
        for (Time& time : times)
            time = random.between(0, longest);
        Job job{.earliest = random.between(0, horizon), .weight = random.between(0, 6)};
        job.due = job.earliest + random.between(0, horizon / 2 + longest * machines);
        job.release = releases ? random.between(0, horizon) : 0;
        if (const int kind = random.below(16); kind == 0)
            job = {0, -random.between(1, horizon + 1), job.weight, job.release};
        else if (kind == 1 && index > 1)
            job.due = noDueDate;
        data.addJob("J" + std::to_string(index), job, times);
    }
    return makeInstance(std::move(data));
}

void forAwkwardRequests(int count, int mostJobs, const std::function<void(const SolveRequest&)>& check) {
    for (int seed = 1; seed <= count; ++seed) {
        Random random(seed);
        const InstancePtr instance = awkwardInstance(random, mostJobs);
        for (const Objective objective : {Objective::Weighted, Objective::Count}) {
            for (const HoldRule hold : {HoldRule::Release, HoldRule::Last}) {
                check({instance, {.objective = objective, .hold = hold}});
                if (QTest::currentTestFailed()) {
                    qWarning("seed %d, %s, %s\n%s", seed, keyword(objective).data(), keyword(hold).data(),
                             toCsv(*instance).data());
                    return;
                }
            }
        }
    }
}

InstancePtr changed(const Instance& instance, const std::function<void(InstanceData&)>& change) {
    InstanceData data = instance.data();
    data.steering.resize(data.jobs.size());
    change(data);
    return makeInstance(std::move(data), Scaling::AsGiven);
}

Solution solveWith(std::string_view algorithm, const SolveRequest& request) {
    return solve(*findSolver(algorithm), request);
}

QString names(const Instance& instance, std::span<const JobIndex> jobs) {
    QStringList list;
    for (const JobIndex job : jobs)
        list << QString::fromStdString(instance.jobName(job));
    return list.join(u' ');
}

Sequence jobsNumbered(std::initializer_list<int> numbers) {
    return {numbers.begin(), numbers.end()};
}

Sequence sequenceOf(const Instance& instance, const QString& spacedNames) {
    Sequence sequence;
    for (const QString& name : spacedNames.split(u' '))
        sequence.push_back(instance.findJob(name.toStdString()).value());
    return sequence;
}

InstancePtr withoutMusts(const Instance& instance) {
    return changed(instance, [](InstanceData& data) {
        for (Steering& steering : data.steering)
            steering.must = false;
    });
}

InstancePtr taillardInstance(std::int64_t seed, int machines, Time due) {
    constexpr int jobs = 20;
    constexpr std::int64_t modulus = 2'147'483'647;
    InstanceData data;
    for (int job = 1; job <= jobs; ++job)
        data.addJob(std::to_string(job), {.due = due}, std::vector<Time>(machines));
    for (int machine = 0; machine < machines; ++machine) {
        data.addStage(std::to_string(machine + 1));
        for (int job = 0; job < jobs; ++job) {
            seed = seed * 16'807 % modulus;
            data.times[job * machines + machine] = 1 + seed * 99 / modulus;
        }
    }
    return makeInstance(std::move(data));
}

InputProblem problemOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.problem;
    }
    QTest::qFail("no InputError was thrown", __FILE__, __LINE__);
    return {};
}

QString fixturePath(const QString& name) {
    return JITFLOW_FIXTURES "/" + name;
}

} // namespace jitflow::test
