#include "ui/gantt/time_ticker.h"

#include "core/io/wording/values.h"

namespace jitflow::ui {

double TimeTicker::getTickStep(const QCPRange& range) {
    const QFontMetrics metrics(axis_.tickLabelFont());
    const double room =
        metrics.horizontalAdvance(getTickLabel(range.upper, {}, {}, 0)) + 3.0 * metrics.height();
    // Ticks are made before the layout, so the axis does not know its new width yet.
    const int width = axis_.parentPlot()->viewport().width() - axis_.axisRect()->margins().left();
    const double least = range.size() * room / std::max(1, width);
    const double decade = std::pow(10.0, std::floor(std::log10(std::max(1.0, least))));
    for (const double multiple : {1, 2, 5})
        if (multiple * decade >= least)
            return multiple * decade;
    return 10 * decade;
}

QString TimeTicker::getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                                 int /*precision*/) {
    return scene_.empty() || tick < 0 ? QString() : io::timeText(scene_.instance(), std::llround(tick));
}

} // namespace jitflow::ui
