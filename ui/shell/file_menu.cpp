#include "ui/shell/file_menu.h"

#include "core/io/formats/input_formats.h"
#include "core/io/formats/output_formats.h"
#include "core/io/results/result_formats.h"
#include "core/io/text/output_file.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/picture_file.h"
#include "ui/common/waiting.h"
#include "ui/gantt/gantt_export.h"
#include "ui/report/dispatch_lists.h"
#include "ui/report/report_file.h"
#include "ui/report/report_page.h"
#include "ui/shell/generate_dialog.h"
#include "ui/shell/recent_files.h"

#include <QClipboard>
#include <QCoreApplication>
#include <QFileInfo>
#include <QGuiApplication>
#include <QIODevice>
#include <QKeySequence>
#include <QObject>
#include <QString>
#include <QStringList>

#include <functional>
#include <span>

namespace jitflow::ui {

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
}

void FileMenu::addOpening() {
    toolBarActions_ = {
        makeAction(this, {"open", tr("&Open…"), "open", QKeySequence::Open}, [this] { open(false); }),
        makeAction(this, {"generate", tr("&Generate…"), "generate", Qt::CTRL | Qt::Key_G},
                   [this] { generateDialog_->open(); })};
    toolBarActions_[0]->setIconText(tr("Open"));
    toolBarActions_[1]->setIconText(tr("Generate"));
    connect(generateDialog_, &QDialog::accepted, this,
            [this] { loader_.generate(generateDialog_->settings()); });

    auto* recent = new RecentFilesMenu(this);
    connect(recent, &RecentFilesMenu::chosen, this, [this](const QString& path) { loader_.openFile(path); });
    connect(&loader_, &PlanLoader::loaded, recent, [recent](const Opening& opening) {
        if (!opening.path.isEmpty())
            recent->remember(opening.path);
    });
    connect(&saver_, &ProjectSaver::saved, recent, &RecentFilesMenu::remember);
    auto* exampleMenu = new QMenu(tr("Open &Example"), this);
    for (const Example& example : examples())
        exampleMenu->addAction(example.title, this, [this, example] { loader_.openExample(example); });
    QAction* fresh = makeAction(this, {"new", tr("&New"), "file", QKeySequence::New},
                                [this] { loader_.startFromNothing(); });
    QAction* clipboard = makeAction(
        this, {"importClipboard", tr("Import from Clip&board"), "paste", Qt::CTRL | Qt::SHIFT | Qt::Key_V},
        [this] { loader_.openClipboard(); });
    addActions(
        {fresh, makeAction(this, {"newShopWorkbook", tr("New Shop &Workbook…")}, [this] { writeTemplate(); }),
         toolBarActions_[0], recent->menuAction(), exampleMenu->menuAction(),
         makeAction(this, {"import", tr("&Import…"), {}, Qt::CTRL | Qt::Key_I}, [this] { open(true); }),
         clipboard, toolBarActions_[1]});
    openings_ = {toolBarActions_[0], clipboard, exampleMenu->menuAction(), toolBarActions_[1], fresh};
}

void FileMenu::addBeforeSaving(const QList<QAction*>& actions) {
    insertActions(toolBarActions_[1], actions);
    insertSeparator(toolBarActions_[1]);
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
         makeAction(this, {"copyChart", tr("Cop&y Chart"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_C},
                    [this] {
                        QGuiApplication::clipboard()->setImage(
                            GanttPicture(document_.caption(), document_.solution(), &chart_).image());
                    }),
         makeAction(this, {"exportReport", tr("Export Re&port…"), {}, QKeySequence::Print},
                    [this] { exportReport(); }),
         makeAction(this, {"exportDispatchLists", tr("Export Dispatch &Lists…")},
                    [this] { exportDispatchLists(); }),
         makeAction(this, {"exportSchedule", tr("Export Sche&dule…")}, [this] { exportSchedule(); }),
         makeAction(this, {"exportJobTable", tr("Export &Jobs or MILP…")}, [this] { exportJobTable(); })});
}

void FileMenu::open(bool withDialog) {
    QStringList filters;
    QStringList patterns;
    for (const io::InputFormat& format : io::inputFormats()) {
        filters << QCoreApplication::translate("Formats", format.title) + " (" + format.patterns + ")";
        patterns << QString(format.patterns).split(u' ');
    }
    // These two cannot be read, but choosing one says what to do.
    patterns << "*.xls"
             << "*.ods";
    patterns.removeDuplicates();
    filters =
        QStringList(tr("Plans (%1)").arg(patterns.join(u' '))) + filters + QStringList(tr("All files (*)"));
    if (const QString path = askFileToOpen(parentWidget(), tr("Open a Plan"), filters.join(";;"));
        !path.isEmpty())
        loader_.openFile(path, {}, withDialog);
}

void FileMenu::exportChart() {
    const auto write = [this](const QString& path) {
        GanttPicture(document_.caption(), document_.solution(), &chart_).save(path);
    };
    if (const auto failure = exportFile(parentWidget(), tr("Export the Chart"), document_.caption(),
                                        pictureFileFilter(), write))
        emit failed(*failure);
}

void FileMenu::exportReport() {
    const auto write = [this](const QString& path) {
        const Scenario scenario = document_.scenario();
        writeReport(path, document_.caption(), &scenario.solution, [&] { return reportPage(scenario); });
    };
    if (const auto failure =
            exportFile(parentWidget(), tr("Export a Report"), tr("%1 report").arg(document_.caption()),
                       tr("PDF document (*.pdf)"), write))
        emit failed(*failure);
}

void FileMenu::exportDispatchLists() {
    const auto write = [this](const QString& path) {
        writeReport(path, document_.caption(), nullptr,
                    [plan = document_.solution().schedule] { return dispatchPages(*plan); });
    };
    if (const auto failure =
            exportFile(parentWidget(), tr("Export Dispatch Lists"),
                       tr("%1 dispatch lists").arg(document_.caption()), tr("PDF document (*.pdf)"), write))
        emit failed(*failure);
}

void FileMenu::writeTemplate() {
    const io::OutputFormat& format = io::shopWorkbookFormat();
    const auto write = [&](const QString& path) {
        writeAndWait(path, std::bind_front(format.write,
                                           *io::loadInstance(":/examples/bracket-works.jitflow").project));
        emit noticed(tr("%1 holds an example of orders, routings, machines, calendar and changeovers. Put "
                        "your own in their place, and open it here.")
                         .arg(path));
    };
    if (const auto failure = exportFile(parentWidget(), tr("New Shop Workbook"), tr("Shop"),
                                        fileFilter(format.title, format.suffix), write))
        emit failed(*failure);
}

void FileMenu::exportSchedule() {
    const std::span<const io::ResultFormat> formats = io::resultFormats().subspan(1, 4);
    QStringList filters;
    for (const io::ResultFormat& format : formats)
        filters << fileFilter(format.title, format.name);
    const auto [path, chosen] = askFileAndFormat(parentWidget(), tr("Export the Schedule"),
                                                 tr("%1 schedule").arg(document_.caption()), filters);
    writeInBackground(path, std::bind_front(formats[chosen].write, document_.project()));
}

void FileMenu::exportJobTable() {
    QStringList filters;
    for (const io::OutputFormat& format : io::outputFormats())
        filters << fileFilter(format.title, format.suffix);
    const auto [path, chosen] = askFileAndFormat(parentWidget(), tr("Export the Jobs"),
                                                 tr("%1 jobs").arg(document_.caption()), filters);
    const io::OutputFormat& format = io::outputFormats()[chosen];
    if (const QString loss = io::lossIn(format, document_.instance()); !path.isEmpty() && !loss.isEmpty())
        emit noticed(loss);
    writeInBackground(path, std::bind_front(format.write, document_.project()));
}

void FileMenu::writeInBackground(const QString& path, const std::function<void(QIODevice&)>& write) {
    if (path.isEmpty())
        return;
    // A task each, so that one export cannot hide the failure of another.
    auto* task = new BackgroundTask(this);
    connect(task, &BackgroundTask::failed, this, &FileMenu::failed);
    task->start([=](const auto&) { return io::writeFile(path, write), true; }, [](bool) {});
    connect(task, &BackgroundTask::runningChanged, task, &QObject::deleteLater);
}

} // namespace jitflow::ui
