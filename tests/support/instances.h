#pragma once

#include "core/model/input_error.h"
#include "core/model/random.h"
#include "core/solvers/solve.h"
#include "tests/support/scratch.h"

#include <QString>

#include <functional>

namespace jitflow::test {

/// The worked example of the manual's model page.
inline constexpr const char* workedExampleCsv = "job,earliest,due,weight,M1,M2,M3\n"
                                                "A,16,24,6,4,7,2\n"
                                                "B,19,26,7,1,3,2\n"
                                                "C,20,29,5,7,6,1\n"
                                                "D,21,30,3,4,3,5\n"
                                                "E,24,29,8,3,3,1\n"
                                                "F,27,30,4,6,2,2\n";

InstancePtr fromCsv(const QByteArray& text);
QByteArray toCsv(const Instance& instance);
/// A file in tests/fixtures.
QString fixturePath(const QString& name);
InstancePtr workedExample();
/// A copy with some of its data changed, in the same steps.
InstancePtr changed(const Instance& instance, const std::function<void(InstanceData&)>& change);
InstancePtr withoutMusts(const Instance& instance);
/// Twenty jobs from the generator of E. Taillard, "Benchmarks for basic scheduling problems", 1993.
InstancePtr taillardInstance(std::int64_t seed, int machines, Time due = noDueDate);

/// Small numbers, so that ties, zero times and zero weights are common. Some have release times, or one
/// machine, and some jobs are overdue or have no due date.
InstancePtr awkwardInstance(Random& random, int mostJobs);

/// Checks a property of `count` seeded instances under both objectives and both hold rules.
/// It stops at the first failure, and prints that instance.
void forAwkwardRequests(int count, int mostJobs, const std::function<void(const SolveRequest&)>& check);

Solution solveWith(std::string_view algorithm, const SolveRequest& request);

/// What `work` throws. A test fails if that is nothing.
InputProblem problemOf(const std::function<void()>& work);
/// "A C E F"
QString names(const Instance& instance, std::span<const JobIndex> jobs);
Sequence jobsNumbered(std::initializer_list<int> numbers);
Sequence sequenceOf(const Instance& instance, const QString& spacedNames);

} // namespace jitflow::test
