#include "ui/gantt/job_looks.h"

#include "core/io/wording/values.h"

#include <QCoreApplication>

namespace jitflow::ui {
namespace {

/// Mostly from Paul Tol's schemes for colour-blind readers. None is the colour of tardy bars.
constexpr std::array<QRgb, 8> groupColours{0x4477AA, 0x228833, 0xAA3377, 0xCCBB44,
                                           0x66CCEE, 0x7A5CC4, 0x44AA99, 0x8C6D31};

} // namespace

JobColours::JobColours(const Instance& instance, const ColourBy& by) {
    const InstanceData& data = instance.data();
    const auto column = std::find_if(data.notes.begin(), data.notes.end(),
                                     [&](const NoteColumn& own) { return own.header == by.header; });
    if (by.kind == ColourBy::Kind::Status ||
        (by.kind == ColourBy::Kind::Note ? column == data.notes.end() : data.families.empty()))
        return;
    const auto valueOf = [&](JobIndex job) {
        Family family = noFamily;
        for (StageIndex stage(0);
             by.kind == ColourBy::Kind::Family && family == noFamily && stage < instance.stageCount();
             ++stage)
            family = data.family(job, stage);
        return by.kind == ColourBy::Kind::Note ? std::string_view(column->values[job])
                                               : data.familyName(family);
    };
    std::unordered_map<std::string_view, int> counts;
    for (const JobIndex job : instance.jobs())
        ++counts[valueOf(job)];
    std::vector<std::string_view> values;
    for (const auto& [value, count] : counts)
        if (!value.empty())
            values.push_back(value);
    std::sort(values.begin(), values.end(), [&](std::string_view a, std::string_view b) {
        return std::pair(-counts[a], a) < std::pair(-counts[b], b);
    });
    values.resize(std::min(values.size(), groupColours.size()));
    // By name, so that the colours stay while orders come and go.
    std::sort(values.begin(), values.end());
    for (const std::string_view value : values)
        legend_.emplaceBack(io::plainText(value).left(24), QColor(groupColours[legend_.size()]));
    if (values.size() < counts.size())
        legend_.emplaceBack(QCoreApplication::translate("Gantt", "Other"), QColor(0x999999));
    for (const JobIndex job : instance.jobs())
        groups_.push_back(static_cast<unsigned char>(std::find(values.begin(), values.end(), valueOf(job)) -
                                                     values.begin()));
}

std::string commonPrefixOf(const Instance& instance) {
    std::vector<std::string_view> names;
    for (int job = 0; job < instance.jobCount(); job += 1 + instance.jobCount() / 200)
        names.emplace_back(instance.jobName(JobIndex(job)));
    std::sort(names.begin(), names.end());
    // What more than half have, the middle one has.
    const std::string_view middle = names[names.size() / 2];
    for (auto length = std::ssize(middle) - 1; length > 0 && names.size() > 1; --length) {
        const std::string_view prefix = middle.substr(0, length);
        const auto shares = [&](std::string_view name) { return name.starts_with(prefix); };
        if (std::string_view("-_/.: #").find(prefix.back()) != std::string_view::npos &&
            2 * std::count_if(names.begin(), names.end(), shares) > std::ssize(names))
            return std::string(prefix);
    }
    return {};
}

} // namespace jitflow::ui
