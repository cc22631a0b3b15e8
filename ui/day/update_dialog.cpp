#include "ui/day/update_dialog.h"

#include "core/io/formats/order_source.h"
#include "core/io/formats/side_files.h"
#include "core/io/values/entry.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/file_field.h"
#include "ui/common/rich_text.h"
#include "ui/common/waiting.h"
#include "ui/day/wall_clock.h"
#include "ui/import/import_dialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QTextBrowser>

namespace jitflow::ui {
namespace {

QString sectionHtml(const io::UpdateText::Section& section) {
    QString text = html::heading(section.heading);
    for (const QString& line : section.lines)
        text += html::paragraph(line);
    return text;
}

} // namespace

UpdateDialog::UpdateDialog(Document& document, QWidget* parent)
    : FormDialog(parent, tr("Update from File"), tr("Apply")), document_(document),
      orders_(makeFileField("orders", tr("Choose the New Export"), tableFileFilter())),
      settle_(new QPushButton(tr("&How It Is Read…"))),
      keepMissing_(new QCheckBox(tr("&Keep the orders that it lacks"))),
      progress_(makeFileField("progress", tr("Choose the Progress Table"), tableFileFilter())),
      changes_(new QTextBrowser) {
    document.endRun();
    waitFor(windowTitle(), [this] { options_ = io::optionsForUpdate(document_.project(), {}); });
    orders_->setText(QString::fromStdString(document.project().source.orders));
    progress_->setText(QString::fromStdString(document.project().source.progress));
    progress_->setPlaceholderText(tr("A table of job, stage, start and end"));
    settle_->setObjectName("settleReading");
    settle_->setAutoDefault(false);
    keepMissing_->setObjectName("keepMissing");
    auto* ofOrders = new QHBoxLayout;
    ofOrders->addWidget(keepMissing_, 1);
    ofOrders->addWidget(settle_);
    form().addRow(tr("&Orders"), orders_);
    form().addRow(QString(), ofOrders);
    form().addRow(tr("&Progress"), progress_);
    now_ = addField("now", tr("&Now"));
    now_->setPlaceholderText(tr("The latest time that is recorded"));
    if (const std::optional<Time> present = timeOnWallClock(document.schedule());
        present && !progress_->text().isEmpty())
        now_->setText(io::entryText(document.instance(), *present));
    changes_->setAccessibleName(tr("What would change"));
    form().addRow(changes_);
    resize(QSize(46, 36) * fontMetrics().height());

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] {
        task_.start([read = reading()](const auto& channel) { return read(channel.stop); },
                    [this](Preview preview) { showPreview(std::move(preview)); });
    });
    for (const QLineEdit* field : {orders_, progress_, now_})
        connect(field, &QLineEdit::textChanged, this, &UpdateDialog::readSoon);
    connect(keepMissing_, &QCheckBox::toggled, this, &UpdateDialog::readSoon);
    connect(settle_, &QPushButton::clicked, this, &UpdateDialog::settleReading);
    readSoon();
}

void UpdateDialog::readSoon() {
    task_.abandon();
    preview_.reset();
    settle_->setEnabled(false);
    changes_->setHtml(html::paragraph(tr("Reading…")));
    pause_.start(200);
}

std::function<UpdateDialog::Preview(const std::stop_token&)> UpdateDialog::reading() const {
    return [plan = document_.solution().schedule, options = options_, orders = orders_->text().trimmed(),
            progress = progress_->text().trimmed(), now = now_->text().trimmed(),
            keepMissing = keepMissing_->isChecked()](const std::stop_token& stop) {
        Preview preview;
        try {
            Update update{.keepMissing = keepMissing};
            if (!now.isEmpty())
                update.now = io::Entry(plan->instance().dating()).date(now);
            if (!orders.isEmpty()) {
                const io::LoadedInstance& found =
                    preview.attempt.emplace(attemptImport(io::readInputFile(orders), options, {stop})).found;
                if (!found.instance)
                    throw InputError::ofAll(found.problems);
                update.orders = io::ordersIn(found);
            }
            const auto [updated, notices] = io::updateFromFiles(
                plan, update, progress, preview.attempt ? preview.attempt->options : options);
            preview.plan = updated;
            for (const io::Notice& notice : notices)
                preview.progressNotices << io::NoticeText::notice(notice);
            preview.words.emplace(preview.plan);
        } catch (const InputError& error) {
            preview.problem = io::InputText::failure(error);
        }
        return preview;
    };
}

void UpdateDialog::showPreview(Preview preview) {
    QString page = preview.words
                       ? html::heading(preview.words->summary())
                       : sectionHtml({tr("It cannot be applied yet"), preview.problem.split(u'\n')});
    if (preview.words) {
        // First, as a misread time would make all the rest wrong.
        if (!preview.progressNotices.isEmpty())
            page += sectionHtml({tr("How the progress was read"), preview.progressNotices});
        if (!preview.words->turnedLate().lines.isEmpty())
            page += sectionHtml(preview.words->turnedLate());
        for (const io::UpdateText::Section& section : preview.words->sections())
            page += sectionHtml(section);
        if (preview.attempt)
            page +=
                sectionHtml({tr("How the orders were read"), io::NoticeText::all(preview.attempt->found)});
    }
    changes_->setHtml(page);
    settle_->setEnabled(preview.attempt && !preview.attempt->found.project);
    preview_ = std::move(preview);
}

void UpdateDialog::settleReading() {
    if (ImportDialog dialog(preview_.value().attempt.value(), this); dialog.exec() == Accepted) {
        options_ = dialog.attempt().options;
        readSoon();
    }
}

void UpdateDialog::apply() {
    if (!preview_) {
        pause_.stop();
        task_.abandon();
        Preview preview;
        waitFor(tr("Reading…"), [&preview, read = reading()] { preview = read({}); });
        showPreview(std::move(preview));
    }
    if (!preview_->words)
        throw std::runtime_error(preview_->problem.section(u'\n', 0, 0).toStdString());
    OrderSource source = document_.project().source;
    if (const std::optional<ImportAttempt>& attempt = preview_->attempt)
        source = io::sourceOf(attempt->file.path, attempt->options, attempt->found);
    source.progress = progress_->text().trimmed().toStdString();
    source.used = true;
    if (!preview_->plan.after && source.orders == document_.project().source.orders)
        return;
    Solution solution = document_.solution();
    if (preview_->plan.after)
        waitFor(windowTitle(), [&] { solution = solutionOf(preview_->plan.after); });
    document_.change(tr("Update"), [&](Project& project) {
        project.scenario().solution = solution;
        project.source = source;
    });
}

std::optional<io::UpdateText> UpdateDialog::ask() {
    return run([this] { apply(); }) ? preview_->words : std::nullopt;
}

} // namespace jitflow::ui
