#include "ui/plugins/output_panel.h"

#include "ui/plugins/plugins.h"

#include <QFontDatabase>
#include <QPlainTextEdit>

namespace jitflow::ui {

OutputPanel::OutputPanel(QWidget* parent)
    : QDockWidget(tr("Messages of Your Heuristics"), parent), text_(new QPlainTextEdit) {
    setObjectName("pluginOutput");
    setFeatures(DockWidgetClosable);
    text_->setAccessibleName(windowTitle());
    text_->setReadOnly(true);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setMaximumBlockCount(2000);
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setMaximumHeight(7 * text_->fontMetrics().lineSpacing());
    setWidget(text_);
    hide();
    connect(&Plugins::instance(), &Plugins::errorOutput, this, &OutputPanel::add);
    connect(&Plugins::instance(), &Plugins::scriptSaved, this, [this] {
        text_->clear();
        speaker_.clear();
        hide();
    });
}

void OutputPanel::add(const QString& name, const QString& text) {
    // Laying out more at once, or one endless line, would hold the window up.
    constexpr qsizetype mostAtOnce = 20'000;
    constexpr int longestLine = 2000;
    text_->moveCursor(QTextCursor::End);
    const int column = text_->textCursor().positionInBlock();
    if (std::exchange(speaker_, name) != name)
        text_->insertPlainText((column > 0 ? "\n" : "") + name + ":\n");
    else if (column > longestLine)
        text_->insertPlainText("\n");
    text_->insertPlainText(text.size() > mostAtOnce ? "…" + text.right(mostAtOnce) : text);
    show();
    // A traceback ends with its cause. The panel has no height to scroll by until it has been laid out.
    QMetaObject::invokeMethod(text_, &QPlainTextEdit::ensureCursorVisible, Qt::QueuedConnection);
}

} // namespace jitflow::ui
