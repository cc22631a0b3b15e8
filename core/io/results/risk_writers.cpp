#include "core/io/results/risk_writers.h"

#include "core/io/results/json_dates.h"
#include "core/io/text/text_table.h"
#include "core/io/values/sheet_writer.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/risk_text.h"
#include "core/io/wording/values.h"

#include <cmath>

namespace jitflow::io {

void writeRiskText(const RiskReport& report, QIODevice& device) {
    const Schedule& schedule = report.schedule;
    const Instance& instance = schedule.instance();
    const RiskText words(schedule, report.risk);
    TextSink sink(device);
    writeLine(sink, RiskText::tr("%1 of %2 on time as planned")
                        .arg(countText(schedule.measures().onTime), countText(schedule.size())));
    for (const auto& [label, value] : words.measures())
        writeLine(sink, "  " + label.leftJustified(20) + "  " + value);
    for (const QString& line : {words.atRisk(), words.culprit(report.culprit), words.exactness(), QString()})
        writeLine(sink, line);
    const Sequence listed = schedule.byFirstStart();
    writeTextTable(sink,
                   {PlanText::tr("Job"), PlanText::tr("Due"), PlanText::tr("End"), RiskText::tr("Chance"),
                    RiskText::tr("Likely end")},
                   "lrrrl", schedule.size(), [&](int row) {
                       const JobIndex job = listed[row];
                       return QStringList{jobText(instance, job), dueText(instance, instance.job(job)),
                                          endText(instance, schedule.finish(job)), words.chance(job),
                                          words.likelyFinish(job)};
                   });
}

void writeRiskJson(const RiskReport& report, QIODevice& device) {
    const Schedule& schedule = report.schedule;
    const Instance& instance = schedule.instance();
    TextSink sink(device);
    std::string& text = sink.text();
    JsonMembers json(text);
    json.string("format", "jitflow-risk");
    json.decimal("version", 1);
    json.decimal("samples", report.risk.samples);
    json.decimal("planned_penalty", schedule.penalty(), schedule.penaltyScale());
    json.real("expected_penalty", report.risk.expectedPenalty);
    json.real("penalty_margin", report.risk.penaltyMargin);
    json.real("chance_margin", report.risk.chanceMargin());
    json.real("expected_on_time", report.risk.expectedOnTime);
    json.array("at_risk", jobsAtRisk(schedule, report.risk),
               [&](JobIndex job) { appendJsonString(text, instance.jobName(job)); });
    if (report.culprit)
        json.string("stage_that_matters", instance.stage(report.culprit->stage).name);
    else
        json.key("stage_that_matters") += "null";
    appendDating(json, instance);
    json.array("jobs", schedule.byFirstStart(), [&](JobIndex job) {
        const JobRisk& own = report.risk.jobs[job];
        sink.endLine();
        JsonMembers members(text += "  ");
        members.string("id", instance.jobName(job));
        members.real("on_time_chance", own.onTimeChance);
        members.decimal("finish", schedule.finish(job), instance.timeScale());
        members.array("likely_finish", std::array{own.likelyFinish.from, own.likelyFinish.until},
                      [&](Time time) { appendDecimal(text, time, instance.timeScale()); });
        members.close();
    });
    json.close();
    sink.endLine();
}

void writeRiskCsv(const RiskReport& report, QIODevice& device) {
    const Instance& instance = report.schedule.instance();
    CsvSheetWriter sheet(device);
    sheet.header({"job", "due", "end", "on_time_chance", "likely_from", "likely_until"});
    for (const JobIndex job : report.schedule.byFirstStart()) {
        const JobRisk& own = report.risk.jobs[job];
        sheet.text(instance.jobName(job));
        sheet.time(instance, instance.job(job).due);
        sheet.time(instance, report.schedule.finish(job));
        sheet.number(std::llround(own.onTimeChance * finestScale.factor()), finestScale);
        sheet.time(instance, own.likelyFinish.from);
        sheet.time(instance, own.likelyFinish.until);
        sheet.endRow();
    }
}

} // namespace jitflow::io
