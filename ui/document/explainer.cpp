#include "ui/document/explainer.h"

namespace jitflow::ui {

Explainer::Explainer(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::solutionChanged, this, &Explainer::refresh);
    connect(&document, &Document::selectionChanged, this, &Explainer::refresh);
}

const Explanation* Explainer::explanation() const {
    const bool current = explanation_ && explanation_->schedule == document_.solution().schedule &&
                         explanation_->job == document_.selection();
    return current ? &*explanation_ : nullptr;
}

void Explainer::refresh() {
    if (explanation())
        return;
    explanation_.reset();
    task_.abandon();
    if (!document_.selection())
        return;
    task_.start([schedule = document_.solution().schedule, job = *document_.selection()](
                    const auto& channel) { return explain(schedule, job, channel.stop); },
                [this](Explanation found) {
                    explanation_ = std::move(found);
                    emit explained();
                });
}

} // namespace jitflow::ui
