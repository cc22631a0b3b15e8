#include "ui/document/project_origin.h"

#include "core/model/units.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QIODevice>

namespace jitflow::ui {

ProjectOrigin ProjectOrigin::of(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool read = QFileInfo(path).isFile() && file.size() <= limits::fileBytes &&
                      file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return {QFileInfo(path).absoluteFilePath(), read ? hash.result() : QByteArray()};
}

bool ProjectOrigin::changedOnDisk() const {
    return QFileInfo::exists(path) && of(path).fingerprint != fingerprint;
}

} // namespace jitflow::ui
