#pragma once

#include "core/explain/explanation.h"
#include "ui/common/background_task.h"
#include "ui/document/document.h"

namespace jitflow::ui {

/// Keeps an explanation of the selected job, worked out in the background.
class Explainer : public QObject {
    Q_OBJECT

public:
    explicit Explainer(Document& document, QObject* parent = nullptr);

    /// Never of an older plan or selection: it is empty until the new one is ready.
    const Explanation* explanation() const;

signals:
    void explained();

private:
    void refresh();

    Document& document_;
    std::optional<Explanation> explanation_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
