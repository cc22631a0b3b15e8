#pragma once

#include "core/model/rules.h"

#include <QColor>
#include <QIcon>
#include <QPalette>

namespace jitflow::ui {

/// The colours of charts and status marks, after Okabe and Ito's palette for colour-blind readers.
struct ChartColours {
    QColor background;
    QColor text;
    QColor mutedText;
    QColor grid;
    QColor stripe;
    QColor window;
    QColor onTime;
    QColor early;
    QColor tardy;
    /// For what a chart points out: a chain, a candidate.
    QColor pointer;

    static ChartColours light();
    static ChartColours dark();
    static ChartColours matching(const QPalette& palette);

    QColor of(JobStatus status) const;
};

/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);
QColor translucent(QColor colour, double opacity);

/// A line icon from resources/icons, in the palette's text colour at whatever size it is drawn.
QIcon themedIcon(const QString& name);

/// Sets the application's name, style and icon.
void setUpApplication();

} // namespace jitflow::ui
