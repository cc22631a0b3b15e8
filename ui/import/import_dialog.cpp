#include "ui/import/import_dialog.h"

#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "core/io/wording/values.h"
#include "core/model/rules.h"
#include "ui/common/form_fields.h"
#include "ui/common/theme.h"
#include "ui/import/import_form.h"
#include "ui/import/preview_model.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QString>
#include <QStringList>
#include <QTableView>

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace jitflow::ui {

ImportDialog::ImportDialog(ImportAttempt attempt, QWidget* parent)
    : QDialog(parent), attempt_(std::move(attempt)), form_(new ImportForm(attempt_.options, this)),
      model_(new PreviewModel(this)), preview_(new QTableView(this)), messages_(new QListWidget(this)),
      verdict_(makeParagraph()) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(attempt_.file.path).fileName()));
    preview_->setAccessibleName(tr("Preview"));
    preview_->setModel(model_);
    preview_->setWordWrap(false);
    preview_->setTabKeyNavigation(false);
    preview_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    preview_->horizontalHeader()->setResizeContentsPrecision(30);
    messages_->setAccessibleName(tr("Problems and notices"));
    messages_->setWordWrap(true);
    messages_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verdict_->setObjectName("verdict");
    QDialogButtonBox* buttons = makeDialogButtons(*this, tr("Open"));
    open_ = buttons->button(QDialogButtonBox::Ok);

    auto* findings = new QSplitter(Qt::Vertical);
    findings->addWidget(preview_);
    findings->addWidget(messages_);
    findings->setSizes({400, 130});
    auto* layout = new QGridLayout(this);
    layout->addWidget(form_, 0, 0, Qt::AlignTop);
    layout->addWidget(findings, 0, 1);
    layout->setColumnStretch(1, 1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(verdict_, 1);
    footer->addWidget(buttons);
    layout->addLayout(footer, 1, 0, 1, 2);
    layout->setRowStretch(0, 1);

    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &ImportDialog::read);
    connect(&task_, &BackgroundTask::failed, verdict_, &QLabel::setText);
    connect(form_, &ImportForm::changed, this, &ImportDialog::readSoon);
    connect(form_, &ImportForm::tableChanged, this, [this] { attempt_.options.columns.clear(); });
    connect(messages_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0 && row < std::ssize(attempt_.found.problems))
            preview_->scrollTo(model_->indexOf(attempt_.found.problems[row]),
                               QAbstractItemView::PositionAtCenter);
    });
    showFindings();
    const int line = fontMetrics().height();
    resize((attempt_.found.table || attempt_.found.workbook ? QSize(92, 46) : QSize(48, 17)) * line);
    resize(size().boundedTo(screen()->availableSize() - QSize(30, 60)));
    // Once it is laid out, the preview shows the first problem.
    QTimer::singleShot(0, this, [this] {
        if (!attempt_.found.problems.empty())
            preview_->scrollTo(model_->indexOf(attempt_.found.problems.front()));
    });
}

void ImportDialog::readSoon() {
    task_.abandon();
    open_->setEnabled(true);
    pause_.start();
}

void ImportDialog::read() {
    attempt_.options = form_->applyTo(attempt_.options);
    attempt_.found.instance.reset();
    verdict_->setText(tr("Reading…"));
    task_.start([file = attempt_.file, options = attempt_.options](
                    const auto& channel) { return io::examine(file, options, {channel.stop}); },
                [this](io::LoadedInstance found) {
                    attempt_.found = std::move(found);
                    showFindings();
                    if (std::exchange(acceptWhenRead_, false))
                        accept();
                });
}

void ImportDialog::accept() {
    acceptWhenRead_ = reading();
    if (reading() || !attempt_.found.instance)
        return;
    if (attempt_.found.table)
        rememberImport(attempt_);
    QDialog::accept();
}

void ImportDialog::showFindings() {
    const io::LoadedInstance& found = attempt_.found;
    form_->showFindings(found);
    preview_->setVisible(found.table != nullptr);
    showRoles(model_->show(found));
    showMessages();
    open_->setEnabled(found.instance != nullptr);
    verdict_->setText(found.instance ? tr("%n job(s)", nullptr, found.instance->jobCount()) + " · " +
                                           tr("%n machine(s)", nullptr, found.instance->machineCount())
                                     : tr("%n problem(s) to settle, here or in the file", nullptr,
                                          static_cast<int>(found.problems.size())));
}

void ImportDialog::showRoles(bool afresh) {
    constexpr int mostChoices = 600;
    QStringList roles;
    for (std::size_t role = 0; role < keywords(io::ColumnRole{}).size(); ++role)
        roles << io::NoticeText::role(static_cast<io::ColumnRole>(role));
    for (int column = 0; column < std::min(mostChoices, model_->columnCount()); ++column) {
        const int number = model_->tableColumn(column);
        if (afresh) {
            QComboBox* box = makeComboBox(QString("role%1").arg(number + 1), roles);
            box->setAccessibleName(
                tr("Role of column %1")
                    .arg(model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()));
            box->setPlaceholderText(tr("Choose"));
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            box->setMinimumContentsLength(6);
            box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
            connect(box, &QComboBox::activated, this,
                    [this, number](int role) { chooseRole(number, static_cast<io::ColumnRole>(role)); });
            preview_->setIndexWidget(model_->index(0, column), box);
            preview_->setRowHeight(0, box->sizeHint().height());
            preview_->resizeColumnToContents(column);
            preview_->setColumnWidth(column,
                                     std::min(preview_->columnWidth(column), 12 * fontMetrics().height()));
        }
        const bool known =
            !attempt_.found.columns.empty() && !attempt_.found.columns[number].inDoubt &&
            (attempt_.found.headerRow || !attempt_.options.columns.empty() || attempt_.found.instance);
        static_cast<QComboBox*>(preview_->indexWidget(model_->index(0, column)))
            ->setCurrentIndex(known ? static_cast<int>(attempt_.found.columns[number].role) : -1);
    }
}

void ImportDialog::chooseRole(int column, io::ColumnRole role) {
    std::vector<io::ColumnChoice>& choices = attempt_.options.columns;
    const std::string name = "#" + std::to_string(column + 1);
    std::erase_if(choices, [&](const io::ColumnChoice& choice) { return choice.column == name; });
    choices.push_back({name, role});
    readSoon();
}

void ImportDialog::showMessages() {
    constexpr std::size_t mostListed = 200;
    const io::LoadedInstance& found = attempt_.found;
    messages_->clear();
    for (InputProblem problem :
         std::span(found.problems).first(std::min(mostListed, found.problems.size()))) {
        if (problem.file == attempt_.file.path.toStdString())
            problem.file.clear();
        messages_->addItem("⚠ " + io::InputText::problem(problem));
        messages_->item(messages_->count() - 1)
            ->setBackground(translucent(ChartColours::matching(palette()).tardy, 0.15));
    }
    for (const InputProblem& warning : found.warnings)
        messages_->addItem(io::InputText::cause(warning));
    for (const io::Notice& notice : found.notices)
        messages_->addItem(io::NoticeText::notice(notice));
}

} // namespace jitflow::ui
