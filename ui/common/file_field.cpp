#include "ui/common/file_field.h"

#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/form_fields.h"

namespace jitflow::ui {

QLineEdit* makeFileField(const QString& name, const QString& caption, const QString& filter) {
    QLineEdit* field = makeLineEdit(name);
    const auto choose = [=] {
        if (const QString path = askFileToOpen(field, caption, filter); !path.isEmpty())
            field->setText(path);
    };
    field->addAction(makeAction(field, {name + "Choose", caption, "open"}, choose),
                     QLineEdit::TrailingPosition);
    return field;
}

} // namespace jitflow::ui
