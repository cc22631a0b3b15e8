#include "ui/help/manual_window.h"

#include "ui/common/actions.h"
#include "ui/common/form_fields.h"
#include "ui/common/icons.h"
#include "ui/help/manual_page.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>
#include <QToolButton>

namespace jitflow::ui {

ManualWindow::ManualWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), contents_(new QListWidget), search_(makeLineEdit("search")),
      remark_(new QLabel), page_(new ManualPage) {
    setWindowTitle(tr("JitFlow Manual"));
    page_->setAccessibleName(windowTitle());
    contents_->setAccessibleName(tr("Pages"));
    contents_->setFrameShape(QFrame::NoFrame);
    contents_->setSpacing(3);
    for (const QString& page : ManualPage::pages())
        contents_->addItem(ManualPage::titleOf(page));
    contents_->setFixedWidth(contents_->sizeHintForColumn(0) + 32);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(createTools(), 0, 0, 1, 2);
    layout->addWidget(contents_, 1, 0);
    layout->addWidget(page_, 1, 1);

    connect(contents_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            page_->open(ManualPage::pages()[row]);
    });
    connect(page_, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        const QSignalBlocker blocker(contents_);
        contents_->setCurrentRow(static_cast<int>(ManualPage::pages().indexOf(url.fileName())));
    });
    addKey(*this, Qt::Key_Escape, [this] { close(); });
    addKey(*this, Qt::CTRL | Qt::Key_W, [this] { close(); });
    addKey(*this, QKeySequence::FindNext, [this] { findNext(); });
    addKey(*this, QKeySequence::Find, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    resize(QSize(minimumSizeHint().width() + 20, 860).boundedTo(screen()->availableSize() - QSize(10, 60)));
}

QLayout* ManualWindow::createTools() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 4, 8, 2);
    row->setSpacing(4);
    const auto addStep = [&](const ActionLook& look, void (QTextBrowser::*step)(),
                             void (QTextBrowser::*available)(bool)) {
        QAction* action = makeAction(this, look, std::bind_front(step, page_));
        action->setEnabled(false);
        connect(page_, available, action, &QAction::setEnabled);
        row->addWidget(makeToolButton(action));
    };
    addStep({"manualBack", tr("Back"), "back", QKeySequence::Back}, &QTextBrowser::backward,
            &QTextBrowser::backwardAvailable);
    addStep({"manualForward", tr("Forward"), "forward", QKeySequence::Forward}, &QTextBrowser::forward,
            &QTextBrowser::forwardAvailable);
    search_->setPlaceholderText(tr("Search the manual (in English)"));
    search_->setAccessibleName(search_->placeholderText());
    search_->addAction(themedIcon("find"), QLineEdit::LeadingPosition);
    search_->setFixedWidth(22 * fontMetrics().height());
    connect(search_, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    connect(search_, &QLineEdit::textChanged, remark_, &QLabel::clear);
    row->addStretch();
    row->addWidget(remark_);
    row->addWidget(search_);
    return row;
}

void ManualWindow::open(const QString& page) {
    page_->open(page);
    page_->setFocus();
}

void ManualWindow::findNext() {
    const QString wanted = search_->text().trimmed();
    if (wanted.isEmpty() || page_->find(wanted))
        return;
    const QStringList pages = ManualPage::pages();
    for (qsizetype step = 1; step <= pages.size(); ++step) {
        const QString& page = pages[(contents_->currentRow() + step) % pages.size()];
        QTextDocument text;
        text.setMarkdown(ManualPage::markdownOf(page));
        if (text.find(wanted).isNull())
            continue;
        page_->open(page);
        page_->moveCursor(QTextCursor::Start);
        page_->find(wanted);
        return;
    }
    remark_->setText(tr("Not found"));
}

} // namespace jitflow::ui
