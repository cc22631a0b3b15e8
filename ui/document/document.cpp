#include "ui/document/document.h"

namespace jitflow::ui {

void Document::openPlan(const QString& title, Solution solution) {
    select(std::nullopt);
    title_ = title;
    solution_ = std::move(solution);
    emit planOpened();
    emit solutionChanged();
}

void Document::setSolution(Solution solution) {
    solution_ = std::move(solution);
    emit solutionChanged();
}

void Document::setSettings(const RunSettings& settings) {
    if (std::exchange(settings_, settings) != settings)
        emit settingsChanged();
}

void Document::select(std::optional<JobIndex> job) {
    if (std::exchange(selection_, job) != job)
        emit selectionChanged();
}

} // namespace jitflow::ui
