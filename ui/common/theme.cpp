#include "ui/common/theme.h"

#include <QEvent>
#include <QWidget>

namespace jitflow::ui {

ChartColours ChartColours::light() {
    return {.background = Qt::white,
            .text = QColor(0x1F2933),
            .mutedText = QColor(0x5F6B7A),
            .grid = QColor(0xE1E5EA),
            .stripe = QColor(0xF6F8FA),
            .window = QColor(0x009E73),
            .onTime = QColor(0x0072B2),
            .early = QColor(0xE6B800),
            .tardy = QColor(0xD55E00),
            .pointer = QColor(0x8E2A8B)};
}

ChartColours ChartColours::dark() {
    return {.background = QColor(0x1B1F24),
            .text = QColor(0xE6EAEE),
            .mutedText = QColor(0x9AA5B1),
            .grid = QColor(0x363D46),
            .stripe = QColor(0x22272E),
            .window = QColor(0x1FC79A),
            .onTime = QColor(0x56B4E9),
            .early = QColor(0xF0E442),
            .tardy = QColor(0xF07F2D),
            .pointer = QColor(0xF0A0E6)};
}

ChartColours ChartColours::matching(const QPalette& palette) {
    return isDark(palette) ? dark() : light();
}

QColor ChartColours::of(JobStatus status) const {
    if (status == JobStatus::OnTime)
        return onTime;
    return status == JobStatus::Early ? early : tardy;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

void onPaletteChange(QWidget& widget, std::function<void()> repaint) {
    class Watcher : public QObject {
    public:
        Watcher(QWidget& parent, std::function<void()> react) : QObject(&parent), react_(std::move(react)) {}
        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            // Queued, as the children get their new palette only afterwards.
            if (event->type() == QEvent::PaletteChange)
                QMetaObject::invokeMethod(this, react_, Qt::QueuedConnection);
            return false;
        }

    private:
        std::function<void()> react_;
    };
    widget.installEventFilter(new Watcher(widget, std::move(repaint)));
}

} // namespace jitflow::ui
