#include "core/io/results/capacity_writers.h"

#include "core/io/results/json_dates.h"
#include "core/io/text/text_table.h"
#include "core/io/values/sheet_writer.h"
#include "core/io/wording/capacity_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {
namespace {

void appendChoice(std::string& text, JsonMembers& json, const OvertimeChoice& choice) {
    const Schedule& plan = *choice.solution.schedule;
    const Instance& instance = plan.instance();
    json.real("hours", choice.hours());
    json.decimal("penalty", plan.penalty(), plan.penaltyScale());
    json.array("blocks", choice.blocks, [&](const OvertimeBlock& block) {
        JsonMembers members(text);
        members.string("machine", instance.machine(block.machine).name);
        members.string("from", jsonDate(instance, block.period.from));
        members.string("until", jsonDate(instance, block.period.until));
        members.close();
    });
}

} // namespace

void writeOvertimeText(const OvertimeAdvice& advice, QIODevice& device) {
    TextSink sink(device);
    for (const OvertimeChoice& choice : advice) {
        writeLine(sink, CapacityText::choice(choice));
        for (const QString& line : CapacityText::blocks(choice))
            writeLine(sink, "  " + line);
    }
}

void writeOvertimeJson(const OvertimeAdvice& advice, QIODevice& device) {
    TextSink sink(device);
    std::string& text = sink.text();
    JsonMembers json(text);
    json.string("format", "jitflow-overtime");
    json.decimal("version", 1);
    json.string("objective", keyword(advice.back().solution.schedule->objective()));
    appendChoice(text, json, advice.back());
    json.array("choices", advice, [&](const OvertimeChoice& choice) {
        JsonMembers members(text += "\n  ");
        appendChoice(text, members, choice);
        members.close();
    });
    json.close();
    sink.endLine();
}

void writeLoadText(const Instance& instance, const Load& load, QIODevice& device) {
    TextSink sink(device);
    writeLine(sink, CapacityText::bottleneck(instance, load));
    writeLine(sink, instance.dating() ? CapacityText::tr("Hours due / hours there are")
                                      : CapacityText::tr("Work due / time there is"));
    QStringList headers{QString()};
    for (const StageIndex stage : instance.stages())
        headers << stageText(instance, stage);
    writeTextTable(sink, headers, "l" + std::string(instance.stageCount(), 'r'),
                   static_cast<int>(load.edges.size()) - 1, [&](int row) {
                       QStringList cells{CapacityText::period(instance, load, row)};
                       for (const StageLoad& stage : load.stages)
                           cells << realText(hoursIfDated(instance, stage.due[row]), 1) + " / " +
                                        realText(hoursIfDated(instance, stage.available[row]), 1);
                       return cells;
                   });
}

void writeLoadCsv(const Instance& instance, const Load& load, QIODevice& device) {
    constexpr Scale hundredths{2};
    CsvSheetWriter sheet(device);
    sheet.header({"stage", "from", "until", "due", "available"});
    for (const StageIndex stage : instance.stages()) {
        for (std::size_t period = 0; period + 1 < load.edges.size(); ++period) {
            sheet.text(instance.stage(stage).name);
            sheet.time(instance, load.edges[period]);
            sheet.time(instance, load.edges[period + 1]);
            for (const double work : {load.stages[stage].due[period], load.stages[stage].available[period]})
                sheet.number(std::llround(std::min(hoursIfDated(instance, work), 1e16) * hundredths.factor()),
                             hundredths);
            sheet.endRow();
        }
    }
}

} // namespace jitflow::io
