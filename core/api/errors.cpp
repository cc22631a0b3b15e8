#include "core/api/errors.h"

namespace jitflow::api {

namespace {

std::string causeOf(const InputProblem& problem) {
    const std::string value = '"' + problem.value + '"';
    const std::string solver = "the " + problem.value;
    switch (problem.fault) {
    case Fault::NoJobs: return "there are no jobs";
    case Fault::NoMachines: return "there are no machines";
    case Fault::TooManyJobs: return "the plan is past the limit of " + std::to_string(limits::jobs) + " jobs";
    case Fault::TooManyMachines:
        return "the plan is past the limit of " + std::to_string(limits::machines) + " machines";
    case Fault::TooManyOperations:
        return "the plan is past the limit of " + std::to_string(limits::operations) + " operations";
    case Fault::SumsTooLarge: return "the times or weights add up to more than 2^61 of their smallest step";
    case Fault::EarliestAfterDue: return "the earliest date is after the due date";
    case Fault::RepeatedJob: return "two jobs have one name";
    case Fault::RepeatedMachine: return "two machines are named " + value;
    case Fault::NotADate: return "the start lies outside the years 1 to 9999";
    case Fault::EmptyStop: return "a stop of machine " + value + " does not end after it begins";
    case Fault::NoWorkingTime: return "the shifts of machine " + value + " leave no time to work";
    case Fault::BadCalendar:
        return "the shifts or holidays of machine " + value + " are out of range, or the plan has no start";
    case Fault::MustsClash: return "the musts cannot all be on time";
    case Fault::MustIsFrozen: return "a freeze or a fixed start keeps a must from being on time";
    case Fault::MustsUndecided:
        return "no sequence that keeps every must on time was found within the time limit";
    case Fault::CapsClash:
    case Fault::CapsUndecided:
        return "no plan was found that keeps the cap of " + problem.other + " on tardiness; the least was " +
               problem.value;
    case Fault::CannotPutOverdueFirst: return solver + " cannot put overdue jobs first";
    case Fault::TooLargeForSolver: return solver + " takes up to " + problem.other + " such jobs";
    case Fault::BadSpread: return "a spread lies between 0 and 10, unlike " + problem.value;
    case Fault::ModelTooLarge: return "the plan is too large for the MILP";
    case Fault::CannotHonourCalendars: return solver + " cannot honour shifts, holidays or stops";
    case Fault::CannotHonourFreezes: return solver + " cannot honour a freeze or a fixed start";
    case Fault::CannotHonourLines: return solver + " takes only classic plans";
    case Fault::CannotHonourObjective: return solver + " cannot minimise the objective " + problem.other;
    case Fault::NoMachineForJob: return "no machine of stage \"" + problem.other + "\" can take the job";
    case Fault::SkipsEveryStage: return "the job skips every stage";
    case Fault::FitsNoShift: return "the operation at stage \"" + problem.other + "\" fits into no shift";
    case Fault::BadSpeed: return "the speed of machine " + value + " is not above 0";
    case Fault::RepeatedStage: return "two stages are named " + value;
    case Fault::EmptyName: return "a changeover of stage \"" + problem.header + "\" names no family";
    case Fault::TooManyFamilies:
        return "the plan is past the limit of " + std::to_string(limits::families) + " families";
    case Fault::TooManyChangeovers: return "the plan is past the limit on changeovers";
    case Fault::OvertimeNeedsShifts: return "overtime needs a plan with shifts";
    case Fault::NotAtThatStage:
    case Fault::RecordedTwice:
    case Fault::EndsBeforeItStarts:
    case Fault::RecordAfterNow:
    case Fault::StagesOverlap:
    case Fault::MachineDoesTwo:
    case Fault::StageNotRecorded:
        return "the progress of job " + value + " at \"" + problem.other +
               "\" contradicts its route, now or other progress";
    case Fault::BadQueues: return "the queues of stage \"" + problem.other + "\" are wrong for job " + value;
    default: return "the value " + value + " is out of range";
    }
}

} // namespace

Error errorOf(const InputProblem& problem, const Plan& plan) {
    std::vector<std::string> jobs = problem.names;
    if (problem.row && *problem.row <= std::ssize(plan.jobs))
        jobs.push_back(plan.jobs[*problem.row - 1].name);
    std::string message = causeOf(problem);
    for (const std::string& job : jobs)
        message += (&job == &jobs.front() ? ": \"" : ", \"") + job + '"';
    return Error(message, std::move(jobs));
}

} // namespace jitflow::api
