#pragma once

#include <QProxyStyle>

namespace jitflow::ui {

/// Fusion, which looks the same everywhere and follows the palette, with our line icons in Qt's own dialogs.
class WorkbenchStyle : public QProxyStyle {
public:
    WorkbenchStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
};

/// The colours that the user has chosen for the window.
enum class Theme { System, Light, Dark };

/// Takes effect at once, in every window.
void applyTheme(Theme theme);

} // namespace jitflow::ui
