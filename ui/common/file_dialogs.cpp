#include "ui/common/file_dialogs.h"

#include "core/io/text/output_file.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace jitflow::ui {
namespace {

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

bool mayReplaceFile(QWidget* parent, const QString& caption, const QString& path) {
    QMessageBox box(QMessageBox::Warning, caption,
                    QCoreApplication::translate("Files", "“%1” already exists. Replace it?")
                        .arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

QString lastFolder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

} // namespace

QString askFileToOpen(QWidget* parent, const QString& caption, const QString& filter) {
    QFileDialog dialog(parent, caption, lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString askFileToSave(QWidget* parent, const QString& caption, const QString& baseName,
                      const QString& filter) {
    return askFileAndFormat(parent, caption, baseName, filter.split(";;")).path;
}

FileAndFormat askFileAndFormat(QWidget* parent, const QString& caption, const QString& baseName,
                               const QStringList& filters) {
    QFileDialog dialog(parent, caption, lastFolder(), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(chosen).captured(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    followFilter(filters.front());
    dialog.selectFile(QString(baseName).replace(QRegularExpression(R"([./\\:*?"<>|])"), "_"));
    for (QString path; !(path = runFileDialog(dialog)).isEmpty();) {
        const QRegularExpression ending(
            R"(\*\.)" + QRegularExpression::escape(QFileInfo(path).suffix().toLower()) + "[ )]");
        const qsizetype chosen = std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()));
        if (const QStringList fitting = filters.filter(ending); !fitting.isEmpty())
            return {path, fitting.contains(filters[chosen]) ? chosen : filters.indexOf(fitting.front())};
        // Qt takes the 1 of "plan 11.1" for an ending, and adds none.
        path += u'.' + dialog.defaultSuffix();
        if (!QFileInfo::exists(path) || mayReplaceFile(parent, caption, path))
            return {path, chosen};
    }
    return {};
}

QString askFolder(QWidget* parent, const QString& caption) {
    QFileDialog dialog(parent, caption, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog);
}

QString tableFileFilter() {
    return QCoreApplication::translate("Files", "Tables (*.xlsx *.xlsm *.csv *.tsv *.txt);;All files (*)");
}

QString fileFilter(const char* title, const char* suffix) {
    return QCoreApplication::translate("Formats", title) + " (*." + suffix + ")";
}

std::optional<QString> exportFile(QWidget* parent, const QString& caption, const QString& baseName,
                                  const QString& filter,
                                  const std::function<void(const QString& path)>& write) {
    try {
        if (const QString path = askFileToSave(parent, caption, baseName, filter); !path.isEmpty())
            write(path);
        return std::nullopt;
    } catch (const io::OutputError& error) {
        return QString::fromUtf8(error.what());
    }
}

} // namespace jitflow::ui
