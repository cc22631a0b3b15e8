#include "core/io/experiment/settings_file.h"

#include "core/io/text/encoding.h"
#include "core/io/wording/values.h"
#include "core/model/input_error.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace jitflow::io {
namespace {

constexpr int settingsVersion = 1;
constexpr const char* settingsFormat = "jitflow-experiment";

QJsonObject settingsObject(const ExperimentSettings& settings) {
    const auto array = [](const auto& items, const auto& valueOf) {
        QJsonArray values;
        for (const auto& item : items)
            values.append(valueOf(item));
        return values;
    };
    return {{"format", settingsFormat},
            {"version", settingsVersion},
            {"jobs", array(settings.jobs, std::identity())},
            {"machines", array(settings.machines, std::identity())},
            {"replications", settings.replications},
            {"algorithms", array(settings.algorithms, plainText)},
            {"objectives",
             array(settings.objectives, [](Objective objective) { return plainText(keyword(objective)); })},
            {"hold", plainText(keyword(settings.hold))},
            {"time_limit", settings.timeLimit},
            // As text, since JSON's numbers do not hold 64 bits.
            {"seed", QString::number(settings.seed)}};
}

} // namespace

QByteArray settingsToJson(const ExperimentSettings& settings) {
    return QJsonDocument(settingsObject(settings)).toJson();
}

ExperimentSettings settingsFromJson(const QByteArray& text) {
    const QJsonObject object = QJsonDocument::fromJson(decodeText(text)).object();
    const auto require = [](bool holds, const char* member) {
        if (!holds)
            throw InputError({.fault = Fault::BadSetting, .value = member});
    };
    require(object["format"] == settingsFormat, "format");
    if (object["version"].toInt() > settingsVersion)
        throw InputError({.fault = Fault::NewerVersion, .value = std::to_string(object["version"].toInt())});

    ExperimentSettings settings{.jobs = {},
                                .machines = {},
                                .replications = object["replications"].toInt(),
                                .algorithms = {},
                                .objectives = {},
                                .hold = object["hold"] == "last" ? HoldRule::Last : HoldRule::Release,
                                .timeLimit = object["time_limit"].toDouble(),
                                .seed = object["seed"].toString().toULongLong()};
    for (const auto& value : object["jobs"].toArray())
        settings.jobs.push_back(value.toInt());
    for (const auto& value : object["machines"].toArray())
        settings.machines.push_back(value.toInt());
    for (const auto& value : object["algorithms"].toArray())
        require(findSolver(settings.algorithms.emplace_back(value.toString().toStdString())) != nullptr,
                "algorithms");
    for (const auto& value : object["objectives"].toArray())
        settings.objectives.push_back(value == "count" ? Objective::Count : Objective::Weighted);

    // Whatever was missing or misread above does not come out the same.
    const QJsonObject written = settingsObject(settings);
    for (const QString& member : written.keys())
        require(object[member] == written[member], qPrintable(member));
    require(settings.timeLimit >= 0, "time_limit");
    require(settings.replications >= 1 && settings.replications <= ExperimentSettings::mostReplications,
            "replications");
    settings.normalise();
    return settings;
}

QStringList differingSettings(const ExperimentSettings& first, const ExperimentSettings& second) {
    const QJsonObject a = settingsObject(first);
    const QJsonObject b = settingsObject(second);
    QStringList names = a.keys();
    names.removeIf([&](const QString& name) { return a[name] == b[name]; });
    return names;
}

} // namespace jitflow::io
