#pragma once

#include "ui/common/form_dialog.h"
#include "ui/document/document.h"

class QComboBox;

namespace jitflow::ui {

/// Marks one operation of a job as started, part done or finished.
class RecordDialog : public FormDialog {
    Q_OBJECT

public:
    /// By default, it offers the job's first operation that is not finished.
    RecordDialog(Document& document, JobIndex job, std::optional<StageIndex> stage, QWidget* parent);
    bool ask();

private:
    /// The items of the state's choice.
    enum State { NotBegun, Running, Finished };

    StageIndex stage() const;
    void showOperation();
    void showFields();
    void store();

    Document& document_;
    JobIndex job_;
    QComboBox* stage_;
    QComboBox* machine_;
    QComboBox* state_;
    QLineEdit* start_ = nullptr;
    QLineEdit* end_ = nullptr;
    QLineEdit* remaining_ = nullptr;
};

} // namespace jitflow::ui
