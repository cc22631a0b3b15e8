#include "tests/support/user_files.h"

#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "tests/support/instances.h"

#include <zip.h>

namespace jitflow::test {

QString readAs(const QByteArray& bytes, const io::ImportOptions& options) {
    const io::LoadedInstance found = io::examine({"f", bytes}, options);
    return found.instance ? QString(toCsv(*found.instance))
                          : io::InputText::failureWithFlag(InputError(found.problems.front()));
}

QString noticesOf(const QByteArray& bytes, const io::ImportOptions& options) {
    return io::NoticeText::all(io::examine({"f", bytes}, options)).join(u'\n');
}

QByteArray zipOf(const QMap<QString, QByteArray>& members) {
    zip_source_t* target = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(target);
    zip_t* archive = zip_open_from_source(target, ZIP_TRUNCATE, nullptr);
    for (auto member = members.begin(); member != members.end(); ++member) {
        const zip_int64_t index =
            zip_file_add(archive, qPrintable(member.key()),
                         zip_source_buffer(archive, member->constData(), member->size(), 0), 0);
        zip_set_file_compression(archive, index, member->size() < 10'000 ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);
    zip_stat_t written;
    zip_source_stat(target, &written);
    QByteArray bytes(static_cast<qsizetype>(written.size), 0);
    zip_source_open(target);
    zip_source_read(target, bytes.data(), bytes.size());
    zip_source_close(target);
    zip_source_free(target);
    return bytes;
}

QMap<QString, QByteArray> workbookMembers(const QList<std::pair<QString, QByteArray>>& sheets,
                                          const QByteArray& sharedStrings, bool from1904) {
    const auto link = [](const QString& type, const QString& target) {
        return QString("<Relationship Id='%2' Type='x/%1' Target='%2'/>").arg(type, target).toUtf8();
    };
    QMap<QString, QByteArray> members{
        {"_rels/.rels", "<Relationships>" + link("officeDocument", "/xl/book.xml") + "</Relationships>"},
        {"xl/strings.xml", "<sst>" + sharedStrings + "</sst>"},
        {"xl/styles.xml",
         "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy\\ "
         "hh:mm'/><numFmt numFmtId='165' formatCode='0.0 &quot;days&quot;'/><numFmt numFmtId='166' "
         "formatCode='d\\d h:mm'/><numFmt numFmtId='167' formatCode='0000'/></numFmts>"
         "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='165'/><xf "
         "numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='46'/><xf numFmtId='166'/><xf "
         "numFmtId='167'/></cellXfs></styleSheet>"}};
    QByteArray links = link("styles", "styles.xml") + link("sharedStrings", "strings.xml");
    QByteArray list;
    for (const auto& [name, rows] : sheets) {
        links += link("worksheet", name + ".xml");
        list += QString("<sheet name='%1' r:id='%1.xml'/>").arg(name).toUtf8();
        members["xl/" + name + ".xml"] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }
    members["xl/_rels/book.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    members["xl/book.xml"] = "<workbook xmlns:r='r'><workbookPr date1904='" +
                             QByteArray(from1904 ? "1" : "0") + "'/><sheets>" + list + "</sheets></workbook>";
    return members;
}

QByteArray sheetRows(const QByteArray& table) {
    QByteArray rows;
    for (const QByteArray& line : table.split('\n')) {
        rows += "<row>";
        for (const QByteArray& cell : line.split(',')) {
            bool number = false;
            cell.toDouble(&number);
            rows += cell.startsWith('<') ? cell
                                         : (number ? "<c><v>" + cell + "</v></c>"
                                                   : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
        rows += "</row>";
    }
    return rows;
}

} // namespace jitflow::test
