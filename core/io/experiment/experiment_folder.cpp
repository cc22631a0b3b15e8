#include "core/io/experiment/experiment_folder.h"

#include "core/io/experiment/best_known.h"
#include "core/io/experiment/experiment_tables.h"
#include "core/io/experiment/runs_file.h"
#include "core/io/experiment/settings_file.h"
#include "core/io/project/project_file.h"
#include "core/io/text/input_file.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/input_text.h"
#include "core/model/input_error.h"

#include <cerrno>

namespace jitflow::io {
namespace {

constexpr const char* settingsFileName = "settings.json";
constexpr const char* runsFileName = "runs.csv";
constexpr const char* bestKnownFileName = "best-known.csv";

/// In seconds, for a lock that another shard should hold only for a moment.
constexpr int shardsPatience = 15;

template <typename Read>
auto readNamingFile(const QString& path, const Read& read) {
    try {
        return read(readFileBytes(path));
    } catch (InputError& error) {
        error.problem.file = path.toStdString();
        throw;
    }
}

/// "Instance ta001.txt: The heuristic mine failed. …"
std::string textOf(const RunFailed& failure, const ExperimentSettings& settings) {
    QString cause;
    try {
        std::rethrow_if_nested(failure);
    } catch (const std::exception& error) {
        cause = InputText::failure(error);
    }
    return QCoreApplication::translate("Files", "Instance %1: %2")
        .arg(instanceTitle(settings, failure.key), cause)
        .toStdString();
}

void sortDistinct(std::vector<Run>& runs) {
    std::stable_sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) { return a.key < b.key; });
    runs.erase(
        std::unique(runs.begin(), runs.end(), [](const Run& a, const Run& b) { return a.key == b.key; }),
        runs.end());
}

} // namespace

bool ExperimentFolder::holdsExperiment(const QString& path) {
    return QFileInfo(path).isDir() && QDir(path).exists(settingsFileName);
}

ExperimentFolder ExperimentFolder::open(const QString& path) {
    return {path, readNamingFile(QDir(path).filePath(settingsFileName), settingsFromJson)};
}

ExperimentFolder ExperimentFolder::openOrCreate(const QString& path, const ExperimentSettings& settings,
                                                const WaitNotice& onWait) {
    const QDir folder(path);
    if (!holdsExperiment(path)) {
        // Twice, as another shard may be making it at this moment.
        if (!folder.mkpath(".") && !folder.mkpath("."))
            throw OutputError(path, qt_error_string(errno));
        const FolderLock lock(folder, shardsPatience, onWait);
        if (!holdsExperiment(path) && folder.exists(runsFileName))
            throw InputError({.fault = Fault::ForeignRuns, .file = path.toStdString()});
        if (!holdsExperiment(path))
            writeFile(folder.filePath(settingsFileName),
                      [&](QIODevice& device) { device.write(settingsToJson(settings)); });
    }
    ExperimentFolder opened = open(path);
    opened.requireSettings(settings);
    return opened;
}

void ExperimentFolder::requireSettings(const ExperimentSettings& wanted) const {
    if (const QStringList names = differingSettings(settings_, wanted); !names.isEmpty())
        throw InputError({.fault = Fault::OtherSettings,
                          .value = names.join(", ").toStdString(),
                          .file = folder_.path().toStdString()});
}

std::vector<Run> ExperimentFolder::runsIn(const QString& fileName) const {
    try {
        return readNamingFile(folder_.filePath(fileName), std::bind_front(readRuns, settings_));
    } catch (const InputError&) {
        if (folder_.exists(fileName))
            throw;
        return {};
    }
}

std::vector<Run> ExperimentFolder::runs() const {
    // A shard that finishes moves its runs into runs.csv, so that is read last.
    std::vector<Run> all;
    for (const QString& name :
         QDir(folder_.path()).entryList({"shard-*.csv"}, QDir::Files) + QStringList(runsFileName)) {
        const std::vector<Run> part = runsIn(name);
        all.insert(all.end(), part.begin(), part.end());
    }
    sortDistinct(all);
    return all;
}

void ExperimentFolder::writeRuns(const QString& fileName, const std::vector<Run>& runs) const {
    writeFile(folder_.filePath(fileName), [&](QIODevice& device) {
        TextSink sink(device);
        sink.text() += runsHeaderFor(settings_);
        sink.endLine();
        for (const Run& run : runs)
            sink.text() += runRow(settings_, run);
    });
}

void ExperimentFolder::consolidate(std::vector<Run> extraRuns) const {
    std::vector<Run> all = runs();
    std::move(extraRuns.begin(), extraRuns.end(), std::back_inserter(all));
    sortDistinct(all);
    writeRuns(runsFileName, all);
    writeExperimentTables(folder_, ExperimentSummary(settings_, all, bestKnown()));
}

ExperimentSummary ExperimentFolder::summary() const {
    return {settings_, runs(), bestKnown()};
}

InstancePtr ExperimentFolder::instance(const RunKey& key) const {
    const InstanceFile* file = fileOf(settings_, key);
    return file ? readProject(storedProject(folder_, *file)).scenario().schedule().instancePtr()
                : generateInstance(instanceOf(settings_, key));
}

void ExperimentFolder::store(const BestKnownValues& values) const {
    writeFile(folder_.filePath(bestKnownFileName),
              [&](QIODevice& device) { writeBestKnown(values, settings_, device); });
}

BestKnownValues ExperimentFolder::bestKnown() const {
    return !settings_.files.empty() && folder_.exists(bestKnownFileName)
               ? readBestKnown(readInputFile(folder_.filePath(bestKnownFileName)), settings_)
               : BestKnownValues();
}

ExperimentProgress ExperimentFolder::run(ExperimentRequest request, const WaitNotice& onWait) const {
    const bool sharded = request.shard.count > 1;
    const QString journalName =
        sharded ? QString("shard-%1-of-%2.csv").arg(request.shard.number).arg(request.shard.count)
                : runsFileName;
    std::optional<FolderLock> lock;
    if (!sharded)
        lock.emplace(folder_, 1);

    // Writing it afresh drops a line that a kill has cut short.
    writeRuns(journalName, runsIn(journalName));
    QFile journal(folder_.filePath(journalName));
    if (!journal.open(QIODevice::Append | QIODevice::Unbuffered))
        throw OutputError(journal.fileName(), journal.errorString());

    request.settings = settings_;
    request.finished = runs();
    request.onRun = [&, report = request.onRun](const Run& run, const ExperimentProgress& progress) {
        writeAll(journal, QByteArray::fromStdString(runRow(settings_, run)));
        if (report)
            report(run, progress);
    };
    request.load = [this](const RunKey& key) { return instance(key); };
    const ExperimentProgress progress = [&] {
        try {
            return runExperiment(request);
        } catch (const RunFailed& failure) {
            throw std::runtime_error(textOf(failure, settings_));
        }
    }();
    journal.close();

    if (sharded)
        lock.emplace(folder_, shardsPatience, onWait);
    consolidate({});
    if (sharded)
        journal.remove();
    return progress;
}

void ExperimentFolder::merge(const QString& otherPath) const {
    const ExperimentFolder other = open(otherPath);
    other.requireSettings(settings_);
    const FolderLock lock(folder_, 1);
    for (const InstanceFile& file : settings_.files)
        store(CollectedInstances{{file}, {storedProject(other.folder_, file)}, {}});
    if (const BestKnownValues theirs = other.bestKnown(); !theirs.empty() && bestKnown().empty())
        store(theirs);
    consolidate(other.runs());
}

} // namespace jitflow::io
