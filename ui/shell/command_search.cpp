#include "ui/shell/command_search.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QVBoxLayout>

namespace jitflow::ui {

CommandSearch::CommandSearch(QMenuBar& menus)
    : QDialog(menus.window()), words_(new QLineEdit), matches_(new QListWidget) {
    setWindowTitle(tr("Find a Command"));
    collect(menus.actions(), {});
    words_->setObjectName("words");
    words_->setPlaceholderText(tr("What would you like to do?"));
    words_->setAccessibleName(words_->placeholderText());
    matches_->setAccessibleName(tr("Commands"));
    matches_->setFocusPolicy(Qt::NoFocus);
    matches_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(words_);
    layout->addWidget(matches_);
    resize(34 * fontMetrics().height(), 22 * fontMetrics().height());
    connect(words_, &QLineEdit::textChanged, this, &CommandSearch::showMatches);

    connect(matches_, &QListWidget::itemClicked, this, &QDialog::accept);
    showMatches();
}

void CommandSearch::ask(QMenuBar& menus) {
    CommandSearch search(menus);
    if (search.exec() == Accepted && search.matches_->currentItem())
        search.commands_[search.matches_->currentItem()->data(Qt::UserRole).toInt()].action->trigger();
}

void CommandSearch::collect(const QList<QAction*>& actions, const QString& path) {
    for (QAction* action : actions) {
        if (action->isSeparator() || !action->isEnabled() || action->objectName() == u"findCommand")
            continue;
        if (action->menu())
            collect(action->menu()->actions(), path + action->iconText() + " ▸ ");
        else
            commands_.append({action, path + action->iconText()});
    }
}

void CommandSearch::showMatches() {
    const QStringList words = words_->text().split(u' ', Qt::SkipEmptyParts);
    const auto holdsAll = [&](const QString& text, const QString& before = {}) {
        return std::all_of(words.begin(), words.end(), [&](const QString& word) {
            return (before + text).contains(before + word, Qt::CaseInsensitive);
        });
    };
    matches_->clear();
    // Those whose own name has words that begin so come first.
    for (int index = 0, byName = 0; index < commands_.size(); ++index) {
        const auto& [action, path] = commands_[index];
        if (!holdsAll(path + u' ' + action->toolTip()))
            continue;
        const QString key = action->shortcut().toString(QKeySequence::NativeText);
        auto* item = new QListWidgetItem(key.isEmpty() ? path : path + "   (" + key + ")");
        item->setData(Qt::UserRole, index);
        matches_->insertItem(holdsAll(action->iconText(), " ") ? byName++ : matches_->count(), item);
    }
    matches_->setCurrentRow(0);
}

void CommandSearch::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)
        matches_->setCurrentRow(
            std::max(0, std::min(matches_->count() - 1,
                                 matches_->currentRow() + (event->key() == Qt::Key_Up ? -1 : 1))));
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        accept();
    else
        QDialog::keyPressEvent(event);
}

} // namespace jitflow::ui
