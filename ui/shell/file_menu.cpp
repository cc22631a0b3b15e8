#include "ui/shell/file_menu.h"

#include "core/io/formats/input_formats.h"
#include "core/io/formats/output_formats.h"
#include "core/io/results/result_writers.h"
#include "core/io/text/output_file.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/picture_file.h"
#include "ui/gantt/gantt_export.h"
#include "ui/shell/generate_dialog.h"
#include "ui/shell/recent_files.h"

#include <QCoreApplication>
#include <QKeySequence>

namespace jitflow::ui {
namespace {

void writeInBackground(BackgroundTask& task, const QString& path,
                       const std::function<void(QIODevice&)>& write) {
    if (!path.isEmpty())
        task.start([=](const auto&) { return io::writeFile(path, write), true; }, [](bool) {});
}

} // namespace

FileMenu::FileMenu(Document& document, PlanLoader& loader, ProjectSaver& saver, const GanttChart& chart,
                   QWidget* parent)
    : QMenu(tr("&File"), parent), document_(document), loader_(loader), saver_(saver), chart_(chart),
      generateDialog_(new GenerateDialog(parent)) {
    addOpening();
    addSeparator();
    addSaving();
    addSeparator();
    addExports();
    addSeparator();
    addAction(
        makeAction(this, {"quit", tr("&Quit"), {}, Qt::CTRL | Qt::Key_Q}, [parent] { parent->close(); }));
    connect(&writing_, &BackgroundTask::failed, this, &FileMenu::failed);
}

void FileMenu::addOpening() {
    toolBarActions_ = {
        makeAction(this, {"open", tr("&Open…"), "open", QKeySequence::Open}, [this] { open(); }),
        makeAction(this, {"generate", tr("&Generate…"), "generate", Qt::CTRL | Qt::Key_G},
                   [this] { generateDialog_->open(); })};
    toolBarActions_[0]->setIconText(tr("Open"));
    toolBarActions_[1]->setIconText(tr("Generate"));
    connect(generateDialog_, &QDialog::accepted, this,
            [this] { loader_.generate(generateDialog_->settings()); });

    auto* recent = new RecentFilesMenu(this);
    connect(recent, &RecentFilesMenu::chosen, &loader_, &PlanLoader::openFile);
    connect(&loader_, &PlanLoader::loaded, recent, [recent](const Opening& opening) {
        if (!opening.path.isEmpty())
            recent->remember(opening.path);
    });
    connect(&saver_, &ProjectSaver::saved, recent, &RecentFilesMenu::remember);
    addAction(
        makeAction(this, {"new", tr("&New"), {}, QKeySequence::New}, [this] { loader_.startFromNothing(); }));

    addAction(toolBarActions_[0]);
    addMenu(recent);
    QMenu* exampleMenu = addMenu(tr("Open &Example"));
    for (const Example& example : examples())
        exampleMenu->addAction(example.title, this, [this, example] { loader_.openExample(example); });
    addAction(toolBarActions_[1]);
}

void FileMenu::addOnceOpen(const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        action->setEnabled(false);
        connect(&document_, &Document::planOpened, action, [action] { action->setEnabled(true); });
        addAction(action);
    }
}

void FileMenu::addSaving() {
    toolBarActions_.insert(
        1, makeAction(this, {"save", tr("&Save"), "save", QKeySequence::Save}, [this] { saver_.save(); }));
    addOnceOpen({toolBarActions_[1],
                 makeAction(this, {"saveAs", tr("Save &As…"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                            [this] { saver_.saveAs(); })});
}

void FileMenu::addExports() {
    addOnceOpen(
        {makeAction(this, {"exportChart", tr("Export &Chart…"), "export", Qt::CTRL | Qt::Key_E},
                    [this] { exportChart(); }),
         makeAction(this, {"exportSchedule", tr("Export Sche&dule…")}, [this] { exportSchedule(); }),
         makeAction(this, {"exportJobTable", tr("Export &Jobs or MILP…")}, [this] { exportJobTable(); })});
}

void FileMenu::open() {
    QStringList filters;
    for (const io::InputFormat& format : io::inputFormats())
        filters << QCoreApplication::translate("Formats", format.title) + " (" + format.patterns + ")";
    filters << tr("All files (*)");
    if (const QString path = askFileToOpen(parentWidget(), tr("Open a Plan"), filters.join(";;"));
        !path.isEmpty())
        loader_.openFile(path);
}

void FileMenu::exportChart() {
    const auto write = [this](const QString& path) {
        exportGanttChart(path, document_.title(), document_.solution(), &chart_);
    };
    if (const auto failure =
            exportFile(parentWidget(), tr("Export the Chart"), document_.title(), pictureFileFilter(), write))
        emit failed(*failure);
}

void FileMenu::exportSchedule() {
    const QString path =
        askFileToSave(parentWidget(), tr("Export the Schedule"), tr("%1 schedule").arg(document_.title()),
                      tr("CSV table (*.csv);;JSON result (*.json)"));
    const auto write = path.endsWith(".json", Qt::CaseInsensitive) ? io::writeResultJson : io::writeResultCsv;
    writeInBackground(writing_, path, std::bind_front(write, document_.solution()));
}

void FileMenu::exportJobTable() {
    QStringList filters;
    for (const io::OutputFormat& format : io::outputFormats())
        filters << fileFilter(format.title, format.suffix);
    const QString path = askFileToSave(parentWidget(), tr("Export the Jobs"),
                                       tr("%1 jobs").arg(document_.title()), filters.join(";;"));
    const io::OutputFormat* format = io::findOutputFormat(path);
    writeInBackground(
        writing_, path,
        std::bind_front((format ? *format : io::outputFormats().front()).write, document_.project()));
}

} // namespace jitflow::ui
