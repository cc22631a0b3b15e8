#include "tests/support/fuzz_targets.h"

#include "core/io/experiment/best_known.h"
#include "core/io/formats/side_files.h"
#include "core/io/plugins/protocol.h"
#include "core/io/project/project_file.h"
#include "core/io/research/benchmark_file.h"
#include "core/io/research/lekin_file.h"
#include "core/io/shop/shop_sheets.h"
#include "core/io/text/encoding.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "core/io/wording/step_text.h"
#include "core/io/wording/update_text.h"
#include "tests/support/instances.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/user_files.h"

#include <QMap>

#include <array>
#include <map>

namespace jitflow::test {
namespace {

/// The length picks them, so that a seed is an ordinary file.
io::ImportOptions optionsFor(const QByteArray& bytes) {
    switch (bytes.size() % 8) {
    case 1: return {.part = "1", .layout = io::Layout::Machines, .dueDate = "50"};
    case 2: return {.dateOrder = io::DateOrder::MonthFirst, .unit = TimeUnit::Hour, .start = "2027-01-01"};
    case 3:
        return {.columns = {{"", io::ColumnRole::Job}, {"", io::ColumnRole::Rank}},
                .windows = WindowFactors()};
    case 4: return {.serials = io::Serials::From1904, .unit = TimeUnit::Day};
    default: return {};
    }
}

/// All that is found must have its sentence, and a plan must be timed, written and read again.
QString useFindings(const io::LoadedInstance& found) {
    io::NoticeText::all(found, true);
    if (!found.instance)
        return found.problems.empty() || io::InputText::problem(found.problems.front()).isEmpty()
                   ? "a refusal without a reason"
                   : "";
    const Solution timed =
        evaluate(found.instance, inputSequence(*found.instance), HoldRule::Release, Objective::Weighted);
    const QByteArray saved = toProjectFile({{{"Base", {}, timed}}});
    return io::readProject(saved).scenario().instance().data() == found.instance->data()
               ? ""
               : "a plan that changes when saved";
}

template <typename Read>
QString withReader(const Read& read) {
    io::LoadedInstance found;
    try {
        read(found);
    } catch (const InputError& error) {
        found.problems.push_back(error.problem);
    }
    return useFindings(found);
}

QString anyFile(const QByteArray& bytes) {
    return useFindings(io::examine({"f", bytes}, optionsFor(bytes)));
}

QString benchmark(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        io::readBenchmarkFile(io::viewOf(io::decodeText(bytes)), optionsFor(bytes), found, {});
    });
}

/// A tilde parts the two files.
QString lekin(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        const QList<QByteArray> files = io::decodeText(bytes).split('~');
        io::readLekinFiles(io::viewOf(files[0]), io::viewOf(files.value(1)), optionsFor(bytes), found, {});
    });
}

/// Checksums would stop nearly every change to a zip file, so this is the XML: the rows, the strings and the
/// styles, with tildes between.
QString workbook(const QByteArray& bytes) {
    const QList<QByteArray> parts = bytes.split('~');
    QMap<QString, QByteArray> members =
        workbookMembers({{"S", parts[0]}}, parts.value(1), bytes.size() % 3 == 0);
    if (parts.size() > 2)
        members["xl/styles.xml"] = parts[2];
    return useFindings(
        io::examine({"f", bytes.startsWith("PK") ? bytes : zipOf(members)}, optionsFor(bytes)));
}

QString project(const QByteArray& bytes) {
    return useFindings(io::examine({"f.jitflow", bytes}));
}

constexpr const char* someOrders =
    "order,product,quantity,due,family\nA,Bracket,20,2027-01-14,white\nB,Frame,3,2027-01-15,red\n";

QString routings(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        io::ImportOptions options{.unit =
                                      bytes.size() % 2 == 0 ? std::nullopt : std::optional(TimeUnit::Minute),
                                  .unrouted = io::Unrouted::Skip};
        options.shop.routings = io::readRoutingsFile({"r", bytes}, options);
        found = io::examine({"f", someOrders}, options);
    });
}

QString progress(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        const InstancePtr line = changed(*fromProject(smallLine), [&](InstanceData& data) {
            data.dating = bytes.size() % 2 == 0 ? std::nullopt : std::optional(Dating());
        });
        const SchedulePtr plan = projectOf(line, "Base").scenario().solution.schedule;
        const UpdatedPlan result = updatePlan(plan, {.readProgress = [&](const Schedule& same) {
                                                  return io::readProgressFile({"p", bytes}, same, {}).reports;
                                              }});
        [[maybe_unused]] const io::UpdateText text{result};
        found.instance = (result.after ? result.after : plan)->instancePtr();
    });
}

/// Tildes part the sheets of machines, calendar and changeovers.
QString shop(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        const QList<QByteArray> parts = (io::decodeText(bytes) + "~~").split('~');
        const std::map<std::string_view, io::TextTableSource> sheets{
            {io::machinesSheet, io::TextTableSource(io::viewOf(parts[0]))},
            {io::calendarSheet, io::TextTableSource(io::viewOf(parts[1]))},
            {io::changeoversSheet, io::TextTableSource(io::viewOf(parts[2]))}};
        io::ImportOptions options;
        io::useLine(options, io::readShopSheets([&](const char* name) { return &sheets.at(name); }, options));
        found = io::examine({"f", "job,due,Cut (min),Paint (min)\nA,2027-01-14,5,6\n"}, options);
    });
}

/// A plug-in's output for the worked example. Its steps must replay, and have their sentences.
QString plugin(const QByteArray& bytes) {
    Solver own{.name = "own", .title = "own", .description = "", .propose = {}, .pseudocode = [](Objective) {
                   return OwnSteps::pseudocode();
               }};
    own.propose = [&](const SolveRequest& request) {
        io::PluginReader reader(request);
        reader.feed(io::viewOf(bytes).substr(0, bytes.size() / 2));
        reader.feed(io::viewOf(bytes).substr(bytes.size() / 2));
        return reader.finish().value_or(Proposal{inputSequence(*request.instance)});
    };
    try {
        const InstancePtr instance = changed(*workedExample(), [&](InstanceData& data) {
            data.steering = {{.frozen = bytes.size() % 4 == 1}};
        });
        Replay replay(own, {instance});
        for (int cursor = 1; cursor <= std::ssize(replay.steps()); ++cursor) {
            replay.seek(cursor);
            if (io::StepText::sentence(replay).isEmpty() || replay.timetable().size() > instance->jobCount())
                return "a step that cannot be shown";
        }
    } catch (const io::PluginError& error) {
        return *error.what() == 0 ? "a refusal without a reason" : "";
    }
    return {};
}

QString bestKnown(const QByteArray& bytes) {
    const ExperimentSettings settings{.jobs = {},
                                      .machines = {},
                                      .algorithms = {},
                                      .objectives = {Objective::Makespan},
                                      .files = {{"a.csv", 1, 1, ""}, {"b.txt#2", 1, 1, ""}}};
    try {
        io::readBestKnown({"f", bytes}, settings);
    } catch (const InputError& error) {
        return io::InputText::failure(error).isEmpty() ? "a refusal without a reason" : "";
    }
    return {};
}

constexpr std::array fuzzTargetTable{FuzzTarget{"table", anyFile},     FuzzTarget{"benchmark", benchmark},
                                     FuzzTarget{"lekin", lekin},       FuzzTarget{"workbook", workbook},
                                     FuzzTarget{"project", project},   FuzzTarget{"routings", routings},
                                     FuzzTarget{"progress", progress}, FuzzTarget{"shop", shop},
                                     FuzzTarget{"plugin", plugin},     FuzzTarget{"best-known", bestKnown}};

} // namespace

std::span<const FuzzTarget> fuzzTargets() {
    return fuzzTargetTable;
}

} // namespace jitflow::test
