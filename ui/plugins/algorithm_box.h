#pragma once

#include "core/solvers/base/solver.h"

#include <QComboBox>

namespace jitflow::ui {

/// A choice among the solvers, which keeps up as the user adds and removes their own.
class AlgorithmBox : public QComboBox {
    Q_OBJECT

public:
    enum class Offer { All, WithSteps };

    /// `noneText` adds a first entry that stands for no solver.
    AlgorithmBox(const QString& name, const QString& title, Offer offer = Offer::All, QString noneText = {});

    /// Null for that entry, and for a name that is not known here.
    const Solver* solver() const;
    /// A name that is not offered is shown, but cannot be chosen again.
    void showAlgorithm(std::string_view name);

private:
    void refill();

    Offer offer_;
    QString noneText_;
    std::string shown_;
};

} // namespace jitflow::ui
