#include "core/io/results/tradeoff_writers.h"

#include "core/io/project/instance_json.h"
#include "core/io/results/json_dates.h"
#include "core/io/text/text_table.h"
#include "core/io/values/sheet_writer.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {

void writeTradeoffText(const Tradeoff& curve, QIODevice& device) {
    TextSink sink(device);
    writeTextTable(sink, {PlanText::tr("Penalty"), PlanText::tr("Largest tardiness"), PlanText::tr("Tardy")},
                   "rrr", static_cast<int>(curve.size()), [&](int row) {
                       const Schedule& plan = *curve[row].schedule;
                       return QStringList{PlanText::penalty(curve[row]),
                                          elapsedText(plan.instance(), plan.measures().maxTardiness),
                                          countText(plan.measures().tardy)};
                   });
}

void writeTradeoffJson(const Tradeoff& curve, QIODevice& device) {
    TextSink sink(device);
    std::string& text = sink.text();
    JsonMembers json(text);
    json.string("format", "jitflow-tradeoff");
    json.decimal("version", 1);
    json.string("objective", keyword(curve.front().schedule->objective()));
    appendDating(json, curve.front().schedule->instance());
    json.array("points", curve, [&](const Solution& point) {
        const Schedule& plan = *point.schedule;
        sink.endLine();
        JsonMembers members(text += "  ");
        members.decimal("penalty", plan.penalty(), plan.penaltyScale());
        members.decimal("max_tardiness", plan.measures().maxTardiness, plan.instance().timeScale());
        members.decimal("tardy", plan.measures().tardy);
        members.array("order", plan.sequence(),
                      [&](JobIndex job) { appendJsonString(text, plan.instance().jobName(job)); });
        appendQueues(text, members, plan);
        members.close();
    });
    json.close();
    sink.endLine();
}

void writeTradeoffCsv(const Tradeoff& curve, QIODevice& device) {
    CsvSheetWriter sheet(device);
    sheet.header({"penalty", "max_tardiness", "tardy"});
    for (const Solution& point : curve) {
        const Schedule& plan = *point.schedule;
        sheet.number(plan.penalty(), plan.penaltyScale());
        sheet.number(plan.measures().maxTardiness, plan.instance().timeScale());
        sheet.number(plan.measures().tardy, {});
        sheet.endRow();
    }
}

} // namespace jitflow::io
