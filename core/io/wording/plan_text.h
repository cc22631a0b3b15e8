#pragma once

#include "core/project/project.h"
#include "core/solvers/solve.h"
#include "core/timing/flow.h"

#include <QCoreApplication>

namespace jitflow {
struct ExperimentProgress;
}

namespace jitflow::io {

/// Sentences about a plan, shared by the workbench and the command line. All are plain text.
class PlanText {
    Q_DECLARE_TR_FUNCTIONS(PlanText)

public:
    static QString algorithm(std::string_view name);
    /// As they are typed on the command line.
    static QStringList solverNames();
    static QString description(const Solver& solver);
    static QString objective(Objective value);
    static QString objectiveMeaning(Objective value);
    /// What it prefers, as in "the safest".
    static QString secondGoal(SecondGoal value);
    static QString breaks(Breaks value);
    /// "Wait 2 h · Runs unattended"
    static QString stageRules(const Instance& instance, StageIndex stage);
    static QString hold(HoldRule value);
    static QString holdMeaning(HoldRule value);
    static QString status(JobStatus value);

    /// For exports: the title, and the scenario if there are several.
    static QString caption(const QString& title, const Project& project);
    /// "37 of 40 on time · 0 early · 3 tardy · penalty 11 · proven optimal"
    static QString headline(const Solution& solution);
    /// Under Objective::Expected, the estimate.
    static QString penalty(const Solution& solution);
    /// How the plan was made.
    static QString method(const Solution& solution);
    /// To go beside the summary of a plan that has dates but no shifts, as few shops work like that. Else
    /// empty.
    static QString hoursCaveat(const Instance& instance);
    /// The method, and that caveat.
    static QString basis(const Solution& solution);
    /// "tardy by 5"
    static QString outcome(const Timetable& timetable, JobIndex job);
    /// "Turns late: C · Turns on time: D · Penalty 8 → 5", for two timings of the same jobs.
    static QString change(const Schedule& before, const Schedule& after);
    /// "Mon–Fri 06:00–22:00 · 1 holiday · Stopped Tue 12 Jan 06:00 – 12:00"
    static QString calendar(const Instance& instance, MachineIndex machine);
    /// "first place", or "place 3, after B". With overtaking, that in the queue of its first machine.
    static QString place(const Timetable& timetable, JobIndex job);
    static QString place(const Instance& instance, const Operation& operation);
    /// "120 of 960 runs · about 40 s left"
    static QString progress(const ExperimentProgress& made);
    /// Labels with their values.
    static QList<std::pair<QString, QString>> measures(const Solution& solution);
    static QList<std::pair<QString, QString>> flow(const Instance& instance, const Flow& values);
    /// Both, which takes a pass over all operations.
    static QList<std::pair<QString, QString>> allMeasures(const Solution& solution);
    /// "2 jobs moved", and then a line for each: "B: from place 3, after A to first place".
    static QStringList moves(const Timetable& before, const Timetable& after, const JobList& moved);
};

} // namespace jitflow::io
