#pragma once

#include "core/io/wording/update_text.h"
#include "ui/common/form_dialog.h"
#include "ui/document/document.h"
#include "ui/import/import_memory.h"

#include <QTimer>

class QCheckBox;
class QPushButton;
class QTextBrowser;

namespace jitflow::ui {

/// Takes a new export and a progress table, shows what they would change, and applies that as one step.
class UpdateDialog : public FormDialog {
    Q_OBJECT

public:
    UpdateDialog(Document& document, QWidget* parent);

    /// What the update has done, if it was applied.
    std::optional<io::UpdateText> ask();

private:
    /// What the files would do, as far as they could be read.
    struct Preview {
        std::optional<ImportAttempt> attempt = {};
        UpdatedPlan plan = {};
        QStringList progressNotices = {};
        std::optional<io::UpdateText> words = {};
        QString problem = {};
    };

    /// The work for what the fields now hold. It may run on any thread.
    std::function<Preview(const std::stop_token&)> reading() const;
    void readSoon();
    void showPreview(Preview preview);
    void settleReading();
    void apply();

    Document& document_;
    io::ImportOptions options_;
    QLineEdit* orders_;
    QPushButton* settle_;
    QCheckBox* keepMissing_;
    QLineEdit* progress_;
    QLineEdit* now_ = nullptr;
    QTextBrowser* changes_;
    std::optional<Preview> preview_;
    QTimer pause_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
