#include "core/io/results/trace_writer.h"

#include "core/io/text/json.h"
#include "core/io/wording/values.h"

namespace jitflow::io {

void writeTraceLine(TextSink& sink, const Instance& instance, const Step& step) {
    JsonMembers json(sink.text());
    json.string("event", step.remark->event);
    json.string("job", instance.jobName(step.job));
    if (step.other)
        json.string(step.kind == Step::Kind::Try ? "candidate" : "removed", instance.jobName(*step.other));
    if (step.position)
        json.decimal("position", *step.position + 1);
    if (step.kind == Step::Kind::Try || (step.kind != Step::Kind::Reject && !step.other))
        json.decimal("end", step.end, instance.timeScale());
    if (!step.remark->note.empty())
        json.string("note", plainText(step.remark->note).toStdString());
    json.close();
    sink.endLine();
}

} // namespace jitflow::io
