#include "core/io/experiment/instance_files.h"

#include "core/io/project/project_file.h"
#include "core/io/text/input_file.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/input_text.h"

#include <QBuffer>
#include <QCryptographicHash>

namespace jitflow::io {
namespace {

std::string digestOf(const QByteArray& project) {
    return QCryptographicHash::hash(project, QCryptographicHash::Sha256).toHex().left(16).toStdString();
}

QString storedPath(const QDir& experiment, const InstanceFile& file) {
    return experiment.filePath("instances/" + QString::fromStdString(file.digest) + ".jitflow");
}

void addInstance(CollectedInstances& collected, const QString& name, const LoadedInstance& found) {
    if (!found.instance)
        throw InputError(found.problems.front());
    Project project = projectOf(found.instance, "Base");
    project.scenario().solution.seconds = 0;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeProject(project, buffer);
    collected.files.push_back({name.toStdString(), found.instance->jobCount(), found.instance->stageCount(),
                               digestOf(buffer.data())});
    collected.projects.push_back(buffer.data());
}

void addFile(CollectedInstances& collected, const QFileInfo& info, ImportOptions options,
             const std::stop_token& stop) {
    const InputFile file = readInputFile(info.filePath());
    const LoadedInstance whole = examine(file, options, {stop});
    if (whole.instance || whole.problems.front().fault != Fault::SeveralInstances) {
        addInstance(collected, info.fileName(), whole);
        return;
    }
    for (const std::string& part : whole.parts) {
        options.part = part;
        addInstance(collected, info.fileName() + "#" + QString::fromStdString(part),
                    examine(file, options, {stop}));
    }
}

} // namespace

CollectedInstances collectInstances(const QString& folder, const ImportOptions& options,
                                    const QString& except, const std::stop_token& stop) {
    CollectedInstances collected;
    for (const QFileInfo& info : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        // The machines of a LEKIN plan are read with its jobs.
        if (info == QFileInfo(except) ||
            QStringList{"md", "mch"}.contains(info.suffix(), Qt::CaseInsensitive))
            continue;
        try {
            addFile(collected, info, options, stop);
        } catch (const InputError& error) {
            collected.notices
                << QCoreApplication::translate("Files", "Left out: %1").arg(InputText::failure(error));
        }
    }
    if (collected.files.empty())
        throw std::runtime_error(
            (QStringList(InputText::problem({.fault = Fault::NoInstances, .file = folder.toStdString()})) +
             collected.notices.mid(0, 3))
                .join(u'\n')
                .toStdString());
    return collected;
}

void storeInstances(const QDir& experiment, const CollectedInstances& instances) {
    if (!instances.files.empty())
        experiment.mkpath("instances");
    for (std::size_t index = 0; index < instances.files.size(); ++index)
        writeFile(storedPath(experiment, instances.files[index]),
                  [&](QIODevice& device) { device.write(instances.projects[index]); });
}

QByteArray storedProject(const QDir& experiment, const InstanceFile& file) {
    QByteArray project = readFileBytes(storedPath(experiment, file));
    if (digestOf(project) != file.digest)
        throw InputError({.fault = Fault::OtherSettings,
                          .value = "instances",
                          .file = storedPath(experiment, file).toStdString()});
    return project;
}

} // namespace jitflow::io
