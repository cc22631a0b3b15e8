#include "ui/common/theme.h"

#include "core/io/wording/translations.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace jitflow::ui {
namespace {

class LineIconEngine : public QIconEngine {
public:
    explicit LineIconEngine(const QString& name) {
        QFile file(":/icons/" + name + ".svg");
        if (file.open(QIODevice::ReadOnly))
            svg_ = file.readAll();
    }

    QIconEngine* clone() const override { return new LineIconEngine(*this); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toUtf8())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QByteArray svg_;
};

} // namespace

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
    return palette.color(QPalette::Base).lightness() < 128 ? dark() : light();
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

QIcon themedIcon(const QString& name) {
    return QIcon(new LineIconEngine(name));
}

void setUpApplication() {
    QApplication::setOrganizationName("JitFlow");
    QApplication::setApplicationName("JitFlow");
    QApplication::setStyle("Fusion");
    QApplication::setWindowIcon(themedIcon("jitflow"));
    io::installTranslations();
}

} // namespace jitflow::ui
