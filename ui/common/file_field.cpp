#include "ui/common/file_field.h"

#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/form_fields.h"

namespace jitflow::ui {

namespace {

QLineEdit* makePathField(const QString& name, const QString& caption,
                         const std::function<QString(QWidget*)>& ask) {
    QLineEdit* field = makeLineEdit(name);
    const auto choose = [=] {
        if (const QString path = ask(field); !path.isEmpty())
            field->setText(path);
    };
    field->addAction(makeAction(field, {name + "Choose", caption, "open"}, choose),
                     QLineEdit::TrailingPosition);
    return field;
}

} // namespace

QLineEdit* makeFileField(const QString& name, const QString& caption, const QString& filter) {
    return makePathField(name, caption,
                         [=](QWidget* parent) { return askFileToOpen(parent, caption, filter); });
}

QLineEdit* makeFolderField(const QString& name, const QString& caption) {
    return makePathField(name, caption, [=](QWidget* parent) { return askFolder(parent, caption); });
}

} // namespace jitflow::ui
