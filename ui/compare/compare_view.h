#pragma once

#include "ui/document/document.h"
#include "ui/document/solver_runner.h"

#include <QAction>
#include <QLayout>
#include <QMenu>
#include <QShowEvent>
#include <QWidget>

#include <array>

class QComboBox;
class QTextBrowser;

namespace jitflow::ui {

class ChartPair;
class ScenarioMeasures;

/// All scenarios' measures, and two of them in detail.
class CompareView : public QWidget {
    Q_OBJECT

public:
    CompareView(Document& document, SolverRunner& runner, QWidget* parent = nullptr);

    QAction* runAlgorithmsAction() const { return runAlgorithms_; }
    QMenu* algorithmMenu() const { return algorithmMenu_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* createControls();
    void listAlgorithms();
    void followProject();
    void showPair();

    Document& document_;
    QAction* runAlgorithms_ = nullptr;
    QMenu* algorithmMenu_ = nullptr;

    std::array<QComboBox*, 2> choices_{};
    ChartPair* charts_;
    ScenarioMeasures* measures_;
    QTextBrowser* differences_;
    std::size_t scenarioCount_ = 0;
    BackgroundTask comparing_;
};

} // namespace jitflow::ui
