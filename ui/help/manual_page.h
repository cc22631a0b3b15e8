#pragma once

#include <QTextBrowser>

namespace jitflow::ui {

/// Shows the manual's Markdown, with links to headings, and pictures that fit.
class ManualPage : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualPage(QWidget* parent = nullptr);

    /// The file names, in reading order.
    static QStringList pages();
    static QString markdownOf(const QString& page);
    static QString titleOf(const QString& page);
    /// What a link calls a heading, by the rule of the usual Markdown viewers.
    static QString anchorOf(const QString& heading);

    /// Such as "planning.md#editing".
    void open(const QString& page);
    QString page() const { return source().fileName(); }

    QVariant loadResource(int type, const QUrl& name) override;

private:
    void restyle();
    int pictureWidth() const { return 46 * fontMetrics().height(); }
};

} // namespace jitflow::ui
