#include "core/io/results/trace_writer.h"

#include "core/io/text/json.h"

namespace jitflow::io {

void writeTraceLine(TextSink& sink, const Instance& instance, const Step& step) {
    JsonMembers json(sink.text());
    json.string("event", keyword(step.kind));
    json.string("job", instance.jobName(step.job));
    if (step.other)
        json.string(step.kind == Step::Kind::Try ? "candidate" : "removed", instance.jobName(*step.other));
    if (step.kind != Step::Kind::Swap && step.kind != Step::Kind::Reject)
        json.decimal("end", step.end, instance.timeScale());
    json.close();
    sink.endLine();
}

} // namespace jitflow::io
