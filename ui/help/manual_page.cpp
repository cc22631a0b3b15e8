#include "ui/help/manual_page.h"

#include "ui/common/theme.h"

#include <QFile>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace jitflow::ui {

namespace {

void styleManualTable(QTextTable& table, const ChartColours& colours) {
    QTextTableFormat format = table.format();
    format.setBorder(1);
    format.setBorderCollapse(true);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(colours.grid);
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int column = 0; column < table.columns(); ++column) {
        QTextCharFormat header = table.cellAt(0, column).format();
        header.setBackground(colours.stripe);
        table.cellAt(0, column).setFormat(header);
    }
}

void styleManualBlock(const QTextBlock& block, const ChartColours& colours) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(format.headingLevel() == 1 ? 0 : 18);
        format.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({ManualPage::anchorOf(block.text())});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(colours.stripe);
        format.setNonBreakableLines(false);
        format.setTopMargin(0);
        format.setBottomMargin(0);
    } else if (cursor.currentTable()) {
        // A wide table scrolls, and keeps its numbers whole.
        format.setNonBreakableLines(block.length() < 22);
    } else {
        format.setTopMargin(block.textList() ? 2 : 7);
        format.setBottomMargin(format.topMargin());
    }
    cursor.setBlockFormat(format);
}

} // namespace

ManualPage::ManualPage(QWidget* parent) : QTextBrowser(parent) {
    setFrameShape(NoFrame);

    setMinimumWidth(pictureWidth() + 64);
    document()->setDocumentMargin(20);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        restyle();
        if (url.hasFragment())
            scrollToAnchor(url.fragment());
    });
    onPaletteChange(*this, [this] { reload(); });
}

QStringList ManualPage::pages() {
    // The guides, and from the glossary on the reference.
    return {"getting-started.md", "first-plan.md",     "importing.md",    "daily-planning.md",
            "planning.md",        "goals.md",          "lines.md",        "orders-and-routings.md",
            "teaching.md",        "own-heuristics.md", "experiments.md",  "glossary.md",
            "model.md",           "algorithms.md",     "import-rules.md", "file-formats.md",
            "command-line.md",    "python.md",         "plugins.md",      "library.md",
            "installing.md",      "performance.md",    "study.md",        "architecture.md"};
}

QString ManualPage::markdownOf(const QString& page) {
    QFile file(":/docs/" + page);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

QString ManualPage::titleOf(const QString& page) {
    return markdownOf(page).section(u'\n', 0, 0).section(u' ', 1);
}

QString ManualPage::anchorOf(const QString& heading) {
    static const QRegularExpression marks(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(marks).replace(u' ', u'-');
}

void ManualPage::open(const QString& page) {
    setSource(QUrl("qrc:/docs/" + page));
}

QVariant ManualPage::loadResource(int type, const QUrl& name) {
    QVariant found = QTextBrowser::loadResource(type, name);
    if (type == QTextDocument::MarkdownResource) {
        // Qt would lay a table out again for each of its cells. restyle() turns this back on.
        document()->setLayoutEnabled(false);
        // Its reader also runs a block of code into a table that follows at once.
        return markdownOf(name.fileName())
            .replace(QRegularExpression(R"((\n    .*\n\n)\|)"), "\\1&nbsp;\n\n|");
    }
    if (type != QTextDocument::ImageResource)
        return found;
    QImage picture =
        QImage::fromData(found.toByteArray())
            .scaledToWidth(qRound(pictureWidth() * devicePixelRatio()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

void ManualPage::restyle() {
    const ChartColours colours = ChartColours::matching(palette());
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        styleManualBlock(block, colours);
    for (QTextFrame* frame : document()->rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame))
            styleManualTable(*table, colours);
    edit.endEditBlock();
    document()->setLayoutEnabled(true);
}

} // namespace jitflow::ui
