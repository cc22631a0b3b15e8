#include "ui/shell/workbench_style.h"

#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QLabel>
#include <QMap>
#include <QPainter>
#include <QStyleOption>
#include <QToolTip>

namespace jitflow::ui {

namespace {

QPalette paletteOf(const ChartColours& colours, const QColor& window, const QColor& button,
                   const QColor& highlight) {
    QPalette palette(button, window);
    for (const auto& [role, colour] : std::initializer_list<std::pair<QPalette::ColorRole, QColor>>{
             {QPalette::Base, colours.background},
             {QPalette::AlternateBase, colours.stripe},
             {QPalette::ToolTipBase, colours.background},
             {QPalette::ToolTipText, colours.text},
             {QPalette::PlaceholderText, colours.mutedText},
             {QPalette::Highlight, highlight},
             {QPalette::HighlightedText, Qt::white},
             {QPalette::Link, colours.onTime},
             {QPalette::LinkVisited, colours.onTime},
             {QPalette::Window, window},
             {QPalette::Button, button}})
        palette.setColor(role, colour);
    const QColor faint = blend(colours.text, window, 0.58);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, faint);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    return palette;
}

} // namespace

int WorkbenchStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                              QStyleHintReturn* result) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, result);
}

int WorkbenchStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    return metric == PM_MenuPanelWidth ? 1 : QProxyStyle::pixelMetric(metric, option, widget);
}

QIcon WorkbenchStyle::standardIcon(StandardPixmap icon, const QStyleOption* option,
                                   const QWidget* widget) const {
    static const QMap<StandardPixmap, QString> names{{SP_MessageBoxInformation, "information"},
                                                     {SP_MessageBoxWarning, "warning"},
                                                     {SP_MessageBoxCritical, "warning"},
                                                     {SP_MessageBoxQuestion, "help"},
                                                     {SP_LineEditClearButton, "close"},
                                                     {SP_ToolBarHorizontalExtensionButton, "more"},
                                                     {SP_ArrowBack, "back"},
                                                     {SP_ArrowForward, "forward"},
                                                     {SP_FileDialogToParent, "up"},
                                                     {SP_FileDialogNewFolder, "new-folder"},
                                                     {SP_FileDialogListView, "list"},
                                                     {SP_FileDialogDetailedView, "details"},
                                                     {SP_FileIcon, "file"},
                                                     {SP_FileLinkIcon, "file"},
                                                     {SP_DirIcon, "folder"},
                                                     {SP_DirLinkIcon, "folder"},
                                                     {SP_DirHomeIcon, "folder"},
                                                     {SP_DriveHDIcon, "computer"},
                                                     {SP_ComputerIcon, "computer"}};
    return names.contains(icon) ? themedIcon(names[icon]) : QProxyStyle::standardIcon(icon, option, widget);
}

void WorkbenchStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                   const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    // Fusion's frame is a shade darker than the window, which on a dark one cannot be seen.
    const bool frame =
        element == PE_FrameMenu || (element == PE_FrameLineEdit && !option->state.testFlag(State_HasFocus));
    if ((frame || element == PE_IndicatorCheckBox) && ChartColours::isDark(option->palette)) {
        painter->save();
        painter->setPen(blend(option->palette.color(QPalette::Text), option->palette.color(QPalette::Window),
                              frame ? 0.8 : 0.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
}

void WorkbenchStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                                 const QWidget* widget) const {
    const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    if (element == CE_MenuItem && item && item->menuItemType == QStyleOptionMenuItem::Separator) {
        painter->fillRect(
            item->rect.left() + 6, item->rect.center().y(), item->rect.width() - 12, 1,
            blend(item->palette.color(QPalette::Text), item->palette.color(QPalette::Window), 0.85));
        return;
    }
    if (element != CE_MenuItem || !item || !item->state.testFlags(State_Selected | State_Enabled) ||
        item->icon.isNull()) {
        QProxyStyle::drawControl(element, option, painter, widget);
        return;
    }
    // The icon changes colour along with the text.
    QStyleOptionMenuItem lit = *item;
    const int size = pixelMetric(PM_SmallIconSize, option, widget);
    lit.icon = item->icon.pixmap(QSize(size, size), painter->device()->devicePixelRatio(), QIcon::Selected);
    QProxyStyle::drawControl(element, &lit, painter, widget);
}

void applyTheme(Theme theme) {
    if (theme == Theme::Dark)
        QApplication::setPalette(
            paletteOf(ChartColours::dark(), QColor(0x2B3139), QColor(0x39414B), QColor(0x1F6FA8)));
    else if (theme == Theme::Light)
        QApplication::setPalette(paletteOf(ChartColours::light(), QColor(0xEFF1F3), QColor(0xEFF1F3),
                                           ChartColours::light().onTime));
    else
        QApplication::setPalette({});
    QToolTip::setPalette(QApplication::palette());
    // A link keeps the colour that it had when its text was set.
    for (QWidget* widget : QApplication::allWidgets())
        if (auto* label = qobject_cast<QLabel*>(widget); label && label->text().contains(u"<a href")) {
            const QString text = label->text();
            label->clear();
            label->setText(text);
        }
}

} // namespace jitflow::ui
