#include "ui/report/dispatch_lists.h"

#include "core/io/wording/values.h"
#include "ui/common/rich_text.h"

#include <QCoreApplication>

#include <map>

namespace jitflow::ui {
namespace {

class Dispatch {
    Q_DECLARE_TR_FUNCTIONS(Dispatch)
};

constexpr std::size_t mostDispatchRows = 10'000;
constexpr int mostDispatchDays = 62;

/// By day and machine. An operation is listed on every day on which it is worked on.
using DayLists = std::map<std::pair<std::int64_t, MachineIndex>, JobList>;

/// Returns whether all of its work is listed.
bool listByDay(const Timetable& plan, MachineIndex machine, DayLists& lists) {
    const Instance& instance = plan.instance();
    const StageIndex stage = instance.stageOf(machine);
    const Time now = instance.data().now;
    const Scale scale = instance.timeScale();
    std::size_t rows = 0;
    for (const JobIndex job : plan.queue(machine)) {
        const Period work{std::max(now, plan.start(job, stage)), plan.end(job, stage)};
        if (work.until <= work.from)
            continue;
        if (++rows > mostDispatchRows / instance.machineCount())
            return false;
        if (!instance.dating()) {
            lists[{0, machine}].push_back(job);
            continue;
        }
        const Dating& dating = *instance.dating();
        for (Time from = instance.runningClock(machine).resumeFrom(work.from); from < work.until;) {
            const std::int64_t day = dating.dayOf(from, scale);
            if (day >= dating.dayOf(now, scale) + mostDispatchDays)
                return false;
            lists[{day, machine}].push_back(job);
            from = instance.clock(machine).resumeFrom(dating.midnightOf(day + 1, scale));
        }
    }
    return true;
}

} // namespace

QString dispatchTable(const Timetable& plan, MachineIndex machine, std::span<const JobIndex> jobs) {
    constexpr std::size_t mostNotes = 3;
    const Instance& instance = plan.instance();
    const InstanceData& data = instance.data();
    std::vector<const NoteColumn*> notes;
    for (const NoteColumn& column : data.notes)
        notes.push_back(&column);
    std::stable_partition(notes.begin(), notes.end(),
                          [](const NoteColumn* column) { return column->use != NoteColumn::Use::Text; });
    notes.resize(std::min(mostNotes, notes.size()));
    const bool families = !data.families.empty();

    QStringList titles{Dispatch::tr("Job")};
    for (const NoteColumn* column : notes)
        titles << io::excerpt(column->header);
    if (families)
        titles << Dispatch::tr("Family") << Dispatch::tr("Changeover");
    titles << Dispatch::tr("Work") << Dispatch::tr("Due");
    QList<QStringList> rows;
    for (const JobIndex job : jobs) {
        const Operation operation = plan.operation(job, machine);
        QStringList& cells = rows.emplaceBack(QStringList(io::jobText(instance, job)));
        for (const NoteColumn* column : notes)
            cells << io::excerpt(column->values[job]);
        if (families)
            cells << io::plainText(data.familyName(data.family(job, operation.stage)))
                  << (operation.changeover > 0 ? io::spanText(instance, operation.changeover) : QString());
        cells << io::periodText(instance, operation.start, operation.end)
              << io::dueText(instance, instance.job(job));
    }
    return html::table(titles, rows);
}

QString dispatchPages(const Timetable& plan) {
    const Instance& instance = plan.instance();
    DayLists lists;
    bool whole = true;
    for (const MachineIndex machine : instance.machines())
        whole = listByDay(plan, machine, lists) && whole;
    QString text;
    for (const auto& [key, jobs] : lists) {
        const QString title =
            io::machineText(instance, key.second) +
            (instance.dating() ? " · " + io::dayText(*instance.dating(), key.first) : QString());
        text += (text.isEmpty() ? "<h2>" : "<h2 style='page-break-before:always'>") + title.toHtmlEscaped() +
                "</h2>" + dispatchTable(plan, key.second, jobs);
    }
    return text + (whole ? QString()
                         : html::paragraph(
                               Dispatch::tr("The later work is left out, as it would take too many pages.")));
}

} // namespace jitflow::ui
