#pragma once

#include "core/model/rules.h"

#include <QColor>
#include <QPalette>

#include <functional>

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
    static bool isDark(const QPalette& palette) { return palette.color(QPalette::Base).lightness() < 128; }

    QColor of(JobStatus status) const;
};

/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);
QColor translucent(QColor colour, double opacity);

/// For a widget that keeps colours which it took from its palette.
void onPaletteChange(QWidget& widget, std::function<void()> repaint);

} // namespace jitflow::ui
