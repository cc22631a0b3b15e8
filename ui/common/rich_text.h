#pragma once

#include <QList>
#include <QString>

/// Builds the HTML of tooltips and panels. Every argument is plain text, and is escaped here.
namespace jitflow::ui::html {

using Facts = QList<std::pair<QString, QString>>;

QString heading(const QString& text);
QString paragraph(const QString& text);
QString labelledParagraph(const QString& label, const QString& text);
QString paragraphWithLink(const QString& text, const QString& linkText, const QString& target);
/// Labels on the left, values on the right.
QString facts(const Facts& rows);
/// The first column is aligned left, and the others right.
QString table(const QStringList& headers, const QList<QStringList>& rows);

} // namespace jitflow::ui::html
