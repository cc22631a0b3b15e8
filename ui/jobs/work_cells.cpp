#include "ui/jobs/work_cells.h"

#include "core/io/tables/cell_content.h"
#include "core/io/text/encoding.h"
#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "core/model/input_error.h"

#include <QRegularExpression>
#include <QStringList>

namespace jitflow::ui {
namespace {

void setMachineTimes(Draft& draft, JobIndex job, StageIndex stage, QString rest) {
    draft.time(job, stage) = 0;
    while (!rest.isEmpty()) {
        InputProblem unknown{.fault = Fault::UnknownMachine, .value = rest.section(u':', 0, 0).toStdString()};
        std::optional<MachineIndex> named;
        for (const MachineIndex machine : draft.machinesAt(stage)) {
            unknown.names.push_back(draft.data.machines[machine].name);
            if (rest.startsWith(io::fromUtf8(unknown.names.back()) + u':'))
                named = machine;
        }
        if (!named)
            throw InputError(unknown);
        rest = rest.mid(io::fromUtf8(draft.data.machines[*named].name).size() + 1);
        draft.data.setMachineTime(job, *named,
                                  io::Entry(draft.data.dating).length(rest.section(u';', 0, 0).trimmed()));
        rest = rest.section(u';', 1).trimmed();
    }
}

} // namespace

QString lengthEntry(const Instance& instance, Time time) {
    const io::Entry entry(instance.dating());
    const Time millionths = inMillionths(time, instance.timeScale());
    const QString shown = io::amountText(instance, time);
    return entry.length(shown) == millionths ? shown : entry.lengthText(millionths);
}

QString workEntry(const Instance& instance, JobIndex job, StageIndex stage) {
    const Time time = instance.data().time(job, stage);
    if (time != byMachine)
        return time == skipped ? io::skippedText() : lengthEntry(instance, time);
    QStringList parts;
    for (const MachineIndex machine : instance.machinesAt(stage))
        if (const Time own = instance.data().machineTime(job, machine); own != noTime)
            parts << io::fromUtf8(instance.machine(machine).name) + ": " + lengthEntry(instance, own);
    return parts.join("; ");
}

void setWorkCell(Draft& draft, JobIndex job, StageIndex stage, const QString& text) {
    // The colon of a time such as 1:30 has digits on both sides, and nothing else before it.
    static const QRegularExpression namesMachine(R"(^[^:]*[^\d\s:][^:]*:|^\d+: )");
    const QString cell = text.trimmed();
    if (cell.isEmpty())
        draft.time(job, stage) = 0;
    else if (cell.compare(io::skippedText(), Qt::CaseInsensitive) == 0 ||
             io::standsForNothing(cell.toStdString()))
        draft.time(job, stage) = skipped;
    else if (cell.contains(namesMachine))
        setMachineTimes(draft, job, stage, cell);
    else
        draft.time(job, stage) = io::Entry(draft.data.dating).length(text);
}

QString familyEntry(const Instance& instance, JobIndex job) {
    QStringList names;
    for (const StageIndex stage : instance.stages())
        names << io::fromUtf8(instance.data().familyName(instance.data().family(job, stage)));
    return instance.data().hasOneFamily(job) ? names.front() : names.join("; ");
}

void setFamilyCell(Draft& draft, JobIndex job, const QString& text) {
    FamilyNumbers numbers(draft.data);
    const QStringList names = text.split(u';');
    for (const StageIndex stage : draft.stages())
        draft.data.setFamily(
            job, stage,
            numbers((names.size() == draft.stageCount() ? names[stage] : text).trimmed().toStdString()));
}

} // namespace jitflow::ui
