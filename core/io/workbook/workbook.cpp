#include "core/io/workbook/workbook.h"

#include "core/io/text/encoding.h"
#include "core/io/workbook/xml_part.h"

#include <QDir>

namespace jitflow::io {
namespace {

/// The members that one member refers to, by their ids and by the last word of their types.
QHash<QString, QString> targetsOf(const ZipArchive& archive, const QString& member) {
    const QString folder = member.left(member.lastIndexOf(u'/') + 1);
    QHash<QString, QString> targets;
    XmlPart{[&](XmlName name, XmlAttributes attributes) {
        const QString target = attributes.text("Target");
        if (name == "Relationship")
            for (const QString& key :
                 {attributes.text("Id"), "/" + attributes.text("Type").section(u'/', -1)})
                targets[key] = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
    }}.read(archive, folder + "_rels/" + member.mid(folder.size()) + ".rels");
    return targets;
}

} // namespace

Workbook::Workbook(const QByteArray& bytes, const ReadWatch& watch) : archive_(bytes) {
    if (archive_.size("_rels/.rels") == 0)
        throw InputError({.fault = Fault::OtherDocument,
                          .value = archive_.size("content.xml") > 0 ? "OpenDocument (.ods)" : "zip"});
    const QString member = targetsOf(archive_, {}).value("/officeDocument");
    if (member.endsWith(".bin") || member.startsWith("word/") || member.startsWith("ppt/"))
        throw InputError(
            {.fault = Fault::OtherDocument, .value = member.endsWith(".bin") ? "Excel (.xlsb)" : "Office"});
    const QHash<QString, QString> targets = targetsOf(archive_, member);
    readSheetList(member, targets);
    if (archive_.size(targets["/styles"]) > 0)
        readStyles(targets["/styles"]);
    if (archive_.size(targets["/sharedStrings"]) > 0)
        readStrings(targets["/sharedStrings"], watch);
}

std::string_view Workbook::string(std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : stringEnds_[index - 1];
    return std::string_view(strings_).substr(start, stringEnds_[index] - start);
}

void Workbook::readSheetList(const QString& member, const QHash<QString, QString>& targets) {
    constexpr std::size_t mostSheets = 5000;
    XmlPart{[&](XmlName name, XmlAttributes attributes) {
        if (name == "workbookPr" && !attributes["date1904"].empty())
            from1904_ = isTrue(attributes["date1904"]);
        if (name == "calcPr")
            uncalculated_ = isTrue(attributes["fullCalcOnLoad"]);
        if (name == "sheet" && !attributes["id"].empty() && sheets_.size() < mostSheets)
            sheets_.push_back({std::string(attributes["name"]), targets[attributes.text("id")],
                               attributes["state"].ends_with("idden")});
    }}.read(archive_, member);
    if (sheets_.empty())
        throw InputError({.fault = Fault::DamagedWorkbook, .value = member.toStdString()});
}

void Workbook::readStyles(const QString& member) {
    QHash<int, NumberFormat> codes;
    bool ofCells = false;
    XmlPart{[&](XmlName name, XmlAttributes attributes) {
                const int id = attributes.number("numFmtId");
                ofCells = ofCells || name == "cellXfs";
                if (name == "numFmt")
                    codes[id] = NumberFormat::ofCode(attributes.text("formatCode").left(256));
                else if (name == "xf" && ofCells)
                    styles_.push_back(codes.value(id, NumberFormat::builtIn(id)));
            },
            [&](XmlName name) { ofCells = ofCells && name != "cellXfs"; }}
        .read(archive_, member);
}

void Workbook::readStrings(const QString& member, const ReadWatch& watch) {
    CellText text;
    XmlPart{[&](XmlName name, XmlAttributes) { text.opened(name); },
            [&](XmlName name) {
                text.closed(name);
                if (name == "si") {
                    strings_ += trimmed(text.take());
                    stringEnds_.push_back(static_cast<std::uint32_t>(strings_.size()));
                }
            },
            [&](std::string_view piece) { text.add(piece); }}
        .read(archive_, member, watch);
}

} // namespace jitflow::io
