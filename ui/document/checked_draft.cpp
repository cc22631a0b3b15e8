#include "ui/document/checked_draft.h"

#include "core/io/values/entry.h"
#include "core/model/input_error.h"

namespace jitflow::ui {

Solution finishChecked(Draft draft) {
    const auto shown = [&](Time time) { return io::Entry(draft.data.dating).text(time).toStdString(); };
    for (std::size_t index = 0; index < draft.data.jobs.size(); ++index)
        if (const Job& job = draft.data.jobs[index]; !job.hasValidWindow())
            throw InputError({.fault = Fault::EarliestAfterDue,
                              .value = shown(job.earliest),
                              .other = shown(job.due),
                              .header = draft.data.jobNames[index]});
    try {
        return std::move(draft).finish();
    } catch (const InputError& error) {
        throw InputError({.fault = error.problem.fault,
                          .value = error.problem.value,
                          .other = error.problem.other,
                          .names = error.problem.names});
    }
}

} // namespace jitflow::ui
