#pragma once

#include "core/explain/slippage.h"
#include "core/project/update.h"

#include <QCoreApplication>

namespace jitflow::io {

/// What an update does, in plain text.
class UpdateText {
    Q_DECLARE_TR_FUNCTIONS(UpdateText)

public:
    /// Lines under a heading, which counts them all, though the list may be cut short.
    struct Section {
        QString heading;
        QStringList lines = {};
    };

    /// It takes a pass over the plans, and some for the jobs that turn late.
    explicit UpdateText(const UpdatedPlan& update);

    /// "3 new · 2 changed · 1 gone · 4 delivered · now Tue 12 Jan 06:00"
    const QString& summary() const { return summary_; }
    const QList<Section>& sections() const { return sections_; }
    /// Who turns late and why. It has no lines if nobody does.
    const Section& turnedLate() const { return turnedLate_; }

private:
    static QString moreText(std::size_t count);
    void addNames(const QString& heading, const std::vector<std::string>& names);
    int addChanges(const UpdatedPlan& update);
    void addProgress(const UpdatedPlan& update);
    static QString reason(const Schedule& plan, const Slippage& found);

    QString summary_;
    QList<Section> sections_;
    Section turnedLate_;
};

} // namespace jitflow::io
