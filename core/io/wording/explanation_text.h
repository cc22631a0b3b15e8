#pragma once

#include "core/explain/explanation.h"
#include "core/explain/promise.h"

#include <QCoreApplication>

namespace jitflow::io {

/// An explanation in words. All are plain text.
class ExplanationText {
    Q_DECLARE_TR_FUNCTIONS(ExplanationText)

public:
    /// One statement, or one remedy.
    struct Line {
        QString text;
        /// The plan that it proposes, if that can simply be taken over.
        SchedulePtr proposal = {};
    };
    /// Lines under a heading.
    struct Section {
        QString heading;
        QList<Line> lines;
    };

    static QList<Section> sections(const Explanation& explanation);
    /// One line for each date that can be promised, with the plan that keeps it.
    static QList<Line> promises(const Promise& promise, JobIndex job);
    static QString safePromise(const SafePromise& promise, JobIndex job);

private:
    static QList<Line> reasons(const Explanation& explanation);
    static QList<Line> chain(const Explanation& explanation);
    static QList<Line> remedies(const Explanation& explanation);
    static QList<Line> newDates(const Explanation& explanation);
    static QString waitText(const Instance& instance, const Wait& wait);
    static QString chainStart(WaitedFor cause);
    static QString slip(const Explanation& explanation);
    static QString consequences(const Explanation& explanation, const Remedy& remedy);
};

} // namespace jitflow::io
