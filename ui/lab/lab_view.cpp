#include "ui/lab/lab_view.h"

#include "core/io/experiment/experiment_tables.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/picture_file.h"
#include "ui/common/waiting.h"
#include "ui/lab/experiment_form.h"
#include "ui/lab/figures_page.h"
#include "ui/lab/runs_page.h"
#include "ui/lab/tables_page.h"

#include <QCheckBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace jitflow::ui {

LabView::LabView(QWidget* parent)
    : QWidget(parent), form_(new ExperimentForm), run_(new QPushButton), open_(new QPushButton(tr("Open…"))),
      progress_(new QProgressBar), status_(new QLabel),
      invitation_(
          new EmptyView(tr("No experiment yet"), tr("Pick a preset and press Run Experiment, or open a saved "
                                                    "one.\nFigures and tables fill in as the runs end."))),
      pages_(new QTabWidget), figures_(new FiguresPage(session_)),
      published_(new QCheckBox(tr("Show Published"))) {
    createPages();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createSidebar());
    layout->addWidget(invitation_, 1);
    layout->addWidget(pages_, 1);

    connect(&session_, &LabSession::opened, this,
            [this] { form_->showExperiment(session_.summary()->settings(), session_.folder()); });
    connect(&session_, &LabSession::resultsChanged, this, &LabView::showProgress);
    connect(&session_.task(), &BackgroundTask::runningChanged, this, &LabView::showProgress);
    connect(&session_.task(), &BackgroundTask::failed, this, &LabView::failed);
    showProgress();
}

LabView::~LabView() {
    // The pages refer to the session, which as a member would be destroyed before them.
    delete pages_;
}

QWidget* LabView::createSidebar() {
    run_->setObjectName("runExperiment");
    open_->setObjectName("openExperiment");
    connect(run_, &QPushButton::clicked, this, &LabView::runOrCancel);
    connect(open_, &QPushButton::clicked, this, [this] {
        if (const QString folder = askFolder(this, tr("Open an Experiment")); !folder.isEmpty())
            session_.open(folder);
    });
    progress_->setTextVisible(false);
    progress_->setFixedHeight(8);
    progress_->setAccessibleName(tr("Runs made"));
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(run_, 1);
    buttons->addWidget(open_);
    auto* sidebar = new QWidget;
    auto* layout = new QVBoxLayout(sidebar);
    layout->addWidget(form_);
    layout->addLayout(buttons);
    layout->addWidget(progress_);
    layout->addWidget(status_);
    layout->addStretch();
    sidebar->setFixedWidth(form_->minimumSizeHint().width() + 24);
    return sidebar;
}

void LabView::createPages() {
    auto* runs = new RunsPage(session_);
    pages_->setObjectName("labPages");
    pages_->setDocumentMode(true);
    pages_->addTab(figures_, tr("Figures"));
    for (const auto& [title, source] :
         {std::pair(tr("Tables"), &io::resultTables), std::pair(tr("Statistics"), &io::statisticsTables),
          std::pair(tr("Ranking"), &io::rankingTables)}) {
        auto* page = new TablesPage(session_, source);
        page->setAccessibleName(title);
        pages_->addTab(page, title);
        connect(published_, &QCheckBox::toggled, page, &TablesPage::showPublished);
    }
    pages_->addTab(runs, tr("Runs"));
    pages_->setCornerWidget(createPageTools());

    connect(published_, &QCheckBox::toggled, figures_, &FiguresPage::showPublished);
    connect(figures_, &FiguresPage::cellChosen, this, [this, runs](const CellKey& cell) {
        pages_->setCurrentWidget(runs);
        runs->showCell(cell);
    });
    connect(runs, &RunsPage::runChosen, this, &LabView::runChosen);
}

QWidget* LabView::createPageTools() {
    published_->setObjectName("published");
    published_->setToolTip(tr("Show the paper's figures beside these"));
    auto* tools = new QWidget;
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins(0, 0, 4, 0);
    row->addWidget(published_);
    for (QAction* action :
         {makeAction(this, {"exportFigures", tr("Export Figures"), "export"}, [this] { exportFigures(); }),
          makeAction(this, {"exportTables", tr("Export Tables"), "export"}, [this] { exportTables(); })})
        row->addWidget(makeToolButton(action, Qt::ToolButtonTextBesideIcon));
    return tools;
}

void LabView::runOrCancel() {
    if (session_.task().running()) {
        session_.task().requestStop();
        return;
    }
    try {
        session_.run(form_->order());
        emit started();
    } catch (const std::exception& error) {
        emit failed(io::InputText::failure(error));
    }
}

void LabView::showProgress() {
    const bool running = session_.task().running();
    const bool any = session_.summary() != nullptr;
    run_->setText(running ? tr("Cancel") : tr("Run Experiment"));
    run_->setIcon(themedIcon(running ? "stop" : "run"));
    form_->setEnabled(!running);
    open_->setEnabled(!running);
    invitation_->setVisible(!any);
    pages_->setVisible(any);
    progress_->setVisible(any);
    if (!any)
        return;
    const ExperimentProgress progress = session_.progress();
    progress_->setRange(0, static_cast<int>(progress.total));
    progress_->setValue(static_cast<int>(progress.done));
    // A path has no spaces at which it could wrap, so it is given invisible ones.
    status_->setText(io::PlanText::progress(progress) + "\n" +
                     tr("Saved in %1")
                         .arg(QDir::toNativeSeparators(session_.folder())
                                  .replace(QDir::separator(), QString(QDir::separator()) + QChar(0x200B))));
}

void LabView::exportFigures() {
    const auto write = [this](const QString& path) {
        ui::exportFigures(path, *session_.summary(), figures_->options());
    };
    if (const auto failure =
            exportFile(this, tr("Export the Figures"), tr("figures"), pictureFileFilter(), write))
        emit failed(*failure);
}

void LabView::exportTables() {
    QStringList filters;
    for (const io::TableFormat& format : io::tableFormats())
        filters << fileFilter(format.title, format.suffix);
    const auto write = [this](const QString& path) {
        writeAndWait(path, [&format = io::tableFormatOf(path), summary = session_.summary(),
                            published = published_->isChecked()](QIODevice& device) {
            format.write(io::allTables(*summary, published), device);
        });
    };
    if (const auto failure =
            exportFile(this, tr("Export the Tables"), tr("tables"), filters.join(";;"), write))
        emit failed(*failure);
}

} // namespace jitflow::ui
