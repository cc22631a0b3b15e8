#include "core/io/experiment/settings_file.h"

#include "core/io/plugins/plugin.h"
#include "core/io/text/encoding.h"
#include "core/io/wording/values.h"
#include "core/model/input_error.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace jitflow::io {
namespace {

constexpr int settingsVersion = 2;
constexpr const char* settingsFormat = "jitflow-experiment";

/// What version 1 has no place for, as far as the experiment uses it.
QJsonObject newerMembers(const ExperimentSettings& settings) {
    QJsonObject members;
    if (GeneratorSettings{.mostParallel = settings.mostParallel,
                          .skipChance = settings.skipChance,
                          .families = settings.families}
            .makesLine())
        members["line"] = QJsonObject{{"parallel", settings.mostParallel},
                                      {"skips", settings.skipChance},
                                      {"families", settings.families}};
    QJsonArray files;
    for (const InstanceFile& file : settings.files)
        files.append(QJsonObject{{"name", fromUtf8(file.name)},
                                 {"jobs", file.jobs},
                                 {"machines", file.machines},
                                 {"digest", fromUtf8(file.digest)}});
    if (!files.isEmpty())
        members["instances"] = files;
    QJsonObject plugins;
    for (const auto& [name, fingerprint] : settings.plugins)
        plugins[fromUtf8(name)] = fromUtf8(fingerprint);
    if (!plugins.isEmpty())
        members["plugins"] = plugins;
    return members;
}

void readNewerMembers(const QJsonObject& object, ExperimentSettings& settings) {
    static const QRegularExpression digestForm(QRegularExpression::anchoredPattern("[0-9a-f]{16}"));
    settings.mostParallel = std::clamp<int>(object["line"]["parallel"].toInt(1), 1, limits::machines);
    settings.skipChance = std::clamp(object["line"]["skips"].toDouble(), 0.0, 1.0);
    settings.families = std::clamp<int>(object["line"]["families"].toInt(), 0, limits::families);
    for (const QJsonValue file : object["instances"].toArray())
        settings.files.push_back({file["name"].toString().toStdString(), file["jobs"].toInt(),
                                  file["machines"].toInt(),
                                  digestForm.match(file["digest"].toString()).captured().toStdString()});
    const QJsonObject plugins = object["plugins"].toObject();
    for (const QString& name : plugins.keys())
        if (isPluginName(name))
            settings.plugins[name.toStdString()] = plugins[name].toString().toStdString();
}

QJsonObject settingsObject(const ExperimentSettings& settings) {
    const auto array = [](const auto& items, const auto& valueOf) {
        QJsonArray values;
        for (const auto& item : items)
            values.append(valueOf(item));
        return values;
    };
    const QJsonObject newer = newerMembers(settings);
    const bool fitsVersionOne =
        newer.isEmpty() && std::all_of(settings.objectives.begin(), settings.objectives.end(),
                                       [](Objective objective) { return objective <= Objective::Count; });
    QJsonObject object{
        {"format", settingsFormat},
        {"version", fitsVersionOne ? 1 : settingsVersion},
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
    for (const QString& member : newer.keys())
        object[member] = newer[member];
    return object;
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
    readNewerMembers(object, settings);
    for (const auto& value : object["algorithms"].toArray()) {
        const std::string& name = settings.algorithms.emplace_back(value.toString().toStdString());
        require(settings.plugins.contains(name) || findSolver(name), "algorithms");
    }
    for (const auto& value : object["objectives"].toArray())
        settings.objectives.push_back(
            fromKeyword<Objective>(value.toString().toStdString()).value_or(Objective::Weighted));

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
    QStringList names = a.keys() + b.keys();
    names.removeDuplicates();
    names.removeIf([&](const QString& name) { return a[name] == b[name] || name == u"version"; });
    return names;
}

} // namespace jitflow::io
