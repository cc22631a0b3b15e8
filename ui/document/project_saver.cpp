#include "ui/document/project_saver.h"

#include "core/io/project/project_file.h"
#include "core/io/text/output_file.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/waiting.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace jitflow::ui {

ProjectSaver::ProjectSaver(Document& document, QWidget* window) : document_(document), window_(window) {}

bool ProjectSaver::save() {
    if (origin_.path.isEmpty())
        return saveAs();
    bool changed = false;
    waitFor(tr("Saving…"), [&] { changed = origin_.changedOnDisk(); });
    if (!changed)
        return writeTo(origin_.path);
    QMessageBox box(
        QMessageBox::Warning, tr("The File Has Changed"),
        tr("“%1” has been changed by someone else, or by another program, since it was opened here.")
            .arg(QFileInfo(origin_.path).fileName()),
        QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == overwrite)
        return writeTo(origin_.path);
    return box.clickedButton() == elsewhere && saveAs();
}

bool ProjectSaver::saveAs() {
    const QString path =
        askFileToSave(window_, tr("Save the Project"), document_.title(), tr("JitFlow project (*.jitflow)"));
    return !path.isEmpty() && writeTo(path);
}

bool ProjectSaver::writeTo(const QString& path) {
    document_.endRun();
    return document_.attempt([&] {
        ProjectOrigin written;
        waitFor(tr("Saving…"), [&, project = document_.project()] {
            io::writeFile(path, std::bind_front(io::writeProject, project));
            written = ProjectOrigin::of(path);
        });
        origin_ = written;
        document_.setTitle(QFileInfo(path).completeBaseName());
        document_.setModified(false);
        emit saved(path);
    });
}

bool ProjectSaver::confirmDiscard() {
    finishTyping();
    if (!document_.modified())
        return true;
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Changes"),
                    tr("Save the changes to “%1”?").arg(document_.title()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace jitflow::ui
