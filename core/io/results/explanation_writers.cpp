#include "core/io/results/explanation_writers.h"

#include "core/io/project/instance_json.h"
#include "core/io/results/json_dates.h"
#include "core/io/text/json.h"
#include "core/io/text/text_table.h"
#include "core/io/wording/explanation_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {
namespace {

class ExplanationJson {
public:
    ExplanationJson(const Explanation& explanation, std::string& text)
        : explanation_(explanation), schedule_(*explanation.schedule), instance_(schedule_.instance()),
          text_(text) {}

    void append() {
        JsonMembers json(text_);
        json.string("format", "jitflow-explanation");
        json.decimal("version", 1);
        appendDating(json, instance_);
        json.string("job", instance_.jobName(explanation_.job));
        json.string("status", keyword(explanation_.status()));
        time(json, "end", schedule_.finish(explanation_.job));
        time(json, "end_alone", explanation_.endAlone);
        json.boolean("possible_alone", !explanation_.hopeless());
        json.array("waits", explanation_.waits, [&](const Wait& wait) { appendWait(wait); });
        if (instance_.hasCalendars())
            json.array("pauses", explanation_.pauses, [&](const Pause& pause) { appendPause(pause); });
        json.array("chain", explanation_.chain, [&](const ChainLink& link) { appendLink(link); });

        std::vector<std::pair<const char*, std::optional<Remedy>>> remedies{{"move", explanation_.move},
                                                                            {"replan", explanation_.replan},
                                                                            {"trade", explanation_.trade},
                                                                            {"hold", explanation_.hold},
                                                                            {"date", explanation_.newDate}};
        std::erase_if(remedies, [](const auto& entry) { return !entry.second; });
        json.array("remedies", remedies,
                   [&](const auto& entry) { appendRemedy(entry.first, *entry.second); });
        if (explanation_.slip) {
            JsonMembers slack(json.key("slack"));
            time(slack, "amount", explanation_.slip->amount);
            slack.string("limited_by", instance_.jobName(explanation_.slip->limitedBy));
            slack.string("machine", nameOf(explanation_.slip->machine));
            slack.close();
        }
        json.close();
    }

private:
    const std::string& nameOf(MachineIndex machine) const { return instance_.machine(machine).name; }

    void time(JsonMembers& json, std::string_view name, Time value) const {
        json.decimal(name, value, instance_.timeScale());
    }
    void jobs(JsonMembers& json, std::string_view name, std::span<const JobIndex> list) {
        json.array(name, list, [&](JobIndex job) { appendJsonString(text_, instance_.jobName(job)); });
    }

    void appendWait(const Wait& wait) {
        JsonMembers json(text_);
        json.string("machine", nameOf(wait.machine));
        time(json, "amount", wait.until - wait.from);
        if (wait.behind)
            json.string("behind", instance_.jobName(*wait.behind));
        if (wait.changeover > 0)
            time(json, "changeover", wait.changeover);
        json.close();
    }

    void appendPause(const Pause& pause) {
        JsonMembers json(text_);
        json.string("machine", nameOf(pause.machine));
        time(json, "amount", pause.amount);
        json.close();
    }

    void appendLink(const ChainLink& link) {
        JsonMembers json(text_);
        json.string("machine", nameOf(link.machine));
        time(json, "start", link.period.from);
        time(json, "end", link.period.until);
        jobs(json, "jobs", link.jobs);
        json.close();
    }

    void appendRemedy(std::string_view kind, const Remedy& remedy) {

        JsonMembers json(text_);
        json.string("kind", kind);
        json.decimal("position", remedy.result->positionOf(explanation_.job) + 1);
        time(json, "end", remedy.result->finish(explanation_.job));
        if (kind == "date" && explanation_.status() == JobStatus::Tardy)
            json.boolean("proven", explanation_.soonestDate);
        jobs(json, "harmed", remedy.harmed);
        jobs(json, "order", remedy.result->sequence());
        appendQueues(text_, json, *remedy.result);
        json.close();
    }

    const Explanation& explanation_;
    const Schedule& schedule_;
    const Instance& instance_;
    std::string& text_;
};

} // namespace

void writeExplanationText(const Explanation& explanation, QIODevice& device) {
    const Schedule& schedule = *explanation.schedule;
    TextSink sink(device);
    writeLine(sink, jobText(schedule.instance(), explanation.job) + ": " +
                        PlanText::outcome(schedule, explanation.job));
    for (const ExplanationText::Section& section : ExplanationText::sections(explanation)) {
        writeLine(sink, "\n" + section.heading);
        for (const ExplanationText::Line& line : section.lines)
            writeLine(sink, "  " + line.text);
    }
}

void writeExplanationJson(const Explanation& explanation, QIODevice& device) {
    TextSink sink(device);
    ExplanationJson(explanation, sink.text()).append();
    sink.endLine();
}

} // namespace jitflow::io
