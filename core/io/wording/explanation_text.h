#pragma once

#include "core/explain/explanation.h"

#include <QCoreApplication>

namespace jitflow::io {

/// An explanation in words. All are plain text.
class ExplanationText {
    Q_DECLARE_TR_FUNCTIONS(ExplanationText)

public:
    struct Line {
        QString text;
        /// The plan that it proposes, if that can simply be taken over.
        SchedulePtr proposal = {};
    };
    struct Section {
        QString heading;
        QList<Line> lines;
    };

    static QList<Section> sections(const Explanation& explanation);

private:
    static QList<Line> reasons(const Explanation& explanation);
    static QList<Line> chain(const Explanation& explanation);
    static QList<Line> remedies(const Explanation& explanation);
    static QString slip(const Explanation& explanation);
    static QString placeIn(const Schedule& schedule, JobIndex job);
    static QString consequences(const Explanation& explanation, const Remedy& remedy);
};

} // namespace jitflow::io
