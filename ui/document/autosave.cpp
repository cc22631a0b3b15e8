#include "ui/document/autosave.h"

#include "core/io/project/project_file.h"
#include "core/io/text/input_file.h"
#include "core/io/text/output_file.h"
#include "ui/common/waiting.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

#include <utility>

namespace jitflow::ui {
namespace {

std::unique_ptr<QLockFile> lockCopy(const QString& stem) {
    auto lock = std::make_unique<QLockFile>(stem + ".lock");
    // Only the death of its owner makes a lock stale, never its age.
    lock->setStaleLockTime(0);
    return lock->tryLock() ? std::move(lock) : nullptr;
}

/// What QSettings reads as this text. QSettings does not write the file itself, as it would not notice a full
/// disk.
QByteArray iniEntry(const char* key, const QString& text) {
    QByteArray line = key + QByteArray("=");
    for (const QChar character : text)
        line += "\\x" + QByteArray::number(character.unicode(), 16);
    return line + '\n';
}

QByteArray descriptionOfCopy(const QString& title, const ProjectOrigin& origin) {
    // A leading @ would announce a type.
    return iniEntry("title", title.startsWith(u'@') ? u'@' + title : title) + iniEntry("path", origin.path) +
           iniEntry("fingerprint", "@ByteArray(" + QString::fromLatin1(origin.fingerprint) + ")");
}

} // namespace

Autosave::Autosave(Document& document, ProjectSaver& saver)
    : document_(document), saver_(saver), stem_(folder() + "/" + QUuid::createUuid().toString(QUuid::Id128)) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::projectChanged, this, &Autosave::followDocument);
}

QString Autosave::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

void Autosave::followDocument() {
    if (!document_.modified())
        discard();
    else if (!timer_.isActive())
        // Two seconds, and more for plans that take long to write.
        timer_.start(2000 + document_.instance().jobCount() / 20);
}

void Autosave::write() {
    if (writing_ && writing_->running()) {
        timer_.start();
        return;
    }
    QDir().mkpath(folder());
    if (!lock_)
        lock_ = lockCopy(stem_);

    writing_ = std::make_unique<BackgroundTask>();
    connect(writing_.get(), &BackgroundTask::failed, this, [this](const QString& message) {
        if (!std::exchange(warned_, true))
            emit document_.failed(tr("Autosave has failed, so save your work yourself. %1").arg(message));
    });
    writing_->start(
        [stem = stem_, project = document_.project(),
         about = descriptionOfCopy(document_.title(), saver_.origin())](const auto&) {
            io::writeFile(stem + ".ini", [&](QIODevice& device) { device.write(about); });
            io::writeFile(stem + ".jitflow", std::bind_front(io::writeProject, project));
            return true;
        },
        [this](bool) { warned_ = false; });
}

void Autosave::discard() {
    timer_.stop();
    if (!lock_)
        return;
    writing_.reset();
    removeCopy(stem_);
    lock_.reset();
}

void Autosave::removeCopy(const QString& stem) {
    QFile::remove(stem + ".jitflow");
    QFile::remove(stem + ".ini");
}

bool Autosave::offerRecovery(QWidget* window) {
    for (const QFileInfo& copy : QDir(folder()).entryInfoList({"*.jitflow"}, QDir::Files, QDir::Time)) {
        const QString stem = copy.dir().filePath(copy.completeBaseName());
        std::unique_ptr<QLockFile> lock = lockCopy(stem);
        if (!lock)
            continue;
        const QString title = QSettings(stem + ".ini", QSettings::IniFormat).value("title").toString();
        QMessageBox box(QMessageBox::Question, tr("Recover Unsaved Work"),
                        tr("JitFlow ended before “%1” was saved. There is a copy from %2.")
                            .arg(title, QLocale().toString(copy.lastModified(), QLocale::ShortFormat)),
                        QMessageBox::NoButton, window);
        box.addButton(tr("&Delete the Copy"), QMessageBox::DestructiveRole);
        box.setTextFormat(Qt::PlainText);
        box.setDefaultButton(box.addButton(tr("&Recover"), QMessageBox::AcceptRole));
        box.setEscapeButton(box.addButton(tr("Ask &Next Time"), QMessageBox::RejectRole));
        box.exec();
        const QMessageBox::ButtonRole answer = box.buttonRole(box.clickedButton());
        if (answer == QMessageBox::DestructiveRole)
            removeCopy(stem);
        if (answer == QMessageBox::AcceptRole && recover(stem)) {
            // The copy goes on as this window's, so the work is never without one.
            stem_ = stem;
            lock_ = std::move(lock);
            return true;
        }
    }
    return false;
}

bool Autosave::recover(const QString& stem) {
    return document_.attempt([&] {
        Project project;
        waitFor(tr("Recovering…"), [&] { project = io::readProject(io::readFileBytes(stem + ".jitflow")); });
        const QSettings about(stem + ".ini", QSettings::IniFormat);
        document_.open(about.value("title").toString(), std::move(project));
        saver_.setOrigin({about.value("path").toString(), about.value("fingerprint").toByteArray()});
        document_.setModified(true);
    });
}

} // namespace jitflow::ui
