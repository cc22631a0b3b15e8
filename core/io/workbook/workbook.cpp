#include "core/io/workbook/workbook.h"

#include "core/io/text/encoding.h"
#include "core/io/workbook/xml_part.h"

#include <QDir>
#include <QStringView>
#include <QXmlStreamAttribute>
#include <QXmlStreamAttributes>

namespace jitflow::io {
namespace {

/// The members that one member refers to, by their ids and by the last word of their types.
QHash<QString, QString> targetsOf(const ZipArchive& archive, const QString& member) {
    const QString folder = member.left(member.lastIndexOf(u'/') + 1);
    QHash<QString, QString> targets;
    XmlPart{[&](QStringView name, const QXmlStreamAttributes& attributes) {
        const QString target = attributes.value("Target").toString();
        if (name == u"Relationship")
            for (const QString& key : {attributes.value("Id").toString(),
                                       "/" + attributes.value("Type").toString().section(u'/', -1)})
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
    XmlPart{[&](QStringView name, const QXmlStreamAttributes& attributes) {
        if (name == u"workbookPr" && attributes.hasAttribute("date1904"))
            from1904_ = isTrue(attributes.value("date1904"));
        if (name == u"calcPr")
            uncalculated_ = isTrue(attributes.value("fullCalcOnLoad"));
        for (const QXmlStreamAttribute& attribute : attributes)
            if (name == u"sheet" && attribute.name() == u"id" && sheets_.size() < mostSheets)
                sheets_.push_back({attributes.value("name").toString().toStdString(),
                                   targets[attribute.value().toString()],
                                   attributes.value("state").endsWith(u"idden")});
    }}.read(archive_, member);
    if (sheets_.empty())
        throw InputError({.fault = Fault::DamagedWorkbook, .value = member.toStdString()});
}

void Workbook::readStyles(const QString& member) {
    QHash<int, NumberFormat> codes;
    bool ofCells = false;
    XmlPart{[&](QStringView name, const QXmlStreamAttributes& attributes) {
                const int id = attributes.value("numFmtId").toInt();
                ofCells = ofCells || name == u"cellXfs";
                if (name == u"numFmt")
                    codes[id] = NumberFormat::ofCode(attributes.value("formatCode").left(256).toString());
                else if (name == u"xf" && ofCells)
                    styles_.push_back(codes.value(id, NumberFormat::builtIn(id)));
            },
            [&](QStringView name) { ofCells = ofCells && name != u"cellXfs"; }}
        .read(archive_, member);
}

void Workbook::readStrings(const QString& member, const ReadWatch& watch) {
    CellText text;
    XmlPart{[&](QStringView name, const QXmlStreamAttributes&) { text.opened(name); },
            [&](QStringView name) {
                text.closed(name);
                if (name == u"si") {
                    strings_ += trimmed(text.take());
                    stringEnds_.push_back(static_cast<std::uint32_t>(strings_.size()));
                }
            },
            [&](QStringView piece) { text.add(piece); }}
        .read(archive_, member, watch);
}

} // namespace jitflow::io
