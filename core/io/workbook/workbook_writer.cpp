#include "core/io/workbook/workbook_writer.h"

#include "core/io/text/encoding.h"
#include "core/io/workbook/workbook_check.h"

#include <QByteArray>
#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QStringList>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <algorithm>
#include <cerrno>
#include <utility>

namespace jitflow::io {
namespace {

[[noreturn]] void failInTemporaryFolder(const QString& reason) {
    throw WriteFailure(QCoreApplication::translate("Files", "%1, in the temporary folder %2")
                           .arg(reason, QDir::toNativeSeparators(QDir::tempPath())));
}

/// The library passes over failed writes, but the C library leaves their cause in errno.
void checkWorkbook(lxw_error error) {
    if (errno == ENOSPC || errno == EFBIG || errno == EDQUOT || errno == EIO || errno == EMFILE)
        failInTemporaryFolder(qt_error_string(errno));
    if (error != LXW_NO_ERROR)
        throw WriteFailure(lxw_strerror(error));
}

/// The library escapes control characters as _x0001_, but neither text that looks like that, nor the two
/// noncharacters that XML cannot hold.
std::string escapedForSheet(std::string_view text) {
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    if (text.find("_x") == std::string_view::npos && text.find("\xEF\xBF") == std::string_view::npos)
        return std::string(text);
    return fromUtf8(text)
        .replace(escape, "_x005F_")
        .replace(QChar(0xFFFE), "_xFFFE_")
        .replace(QChar(0xFFFF), "_xFFFF_")
        .toStdString();
}

} // namespace

struct WorkbookWriter::Parts {
    /// The library writes only to files.
    QTemporaryDir folder;
    QByteArray folderName = QFile::encodeName(folder.path());
    lxw_workbook* workbook = nullptr;
    lxw_worksheet* sheet = nullptr;
    lxw_format* bold = nullptr;
    lxw_format* day = nullptr;
    lxw_format* minute = nullptr;
    lxw_format* textFormat = nullptr;
    QStringList sheetNames;
    std::vector<std::size_t> widths;
    lxw_row_t row = 0;
    lxw_col_t column = 0;
    std::int64_t cells = 0;
};

WorkbookWriter::WorkbookWriter() : parts_(std::make_unique<Parts>()) {
    errno = 0;
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = parts_->folderName.data();
    parts_->workbook = parts_->folder.isValid()
                           ? workbook_new_opt(qUtf8Printable(parts_->folder.filePath("out.xlsx")), &options)
                           : nullptr;
    if (!parts_->workbook)
        failInTemporaryFolder(parts_->folder.errorString());
    format_set_bold(parts_->bold = workbook_add_format(parts_->workbook));
    format_set_num_format(parts_->day = workbook_add_format(parts_->workbook), "yyyy-mm-dd");
    format_set_num_format(parts_->minute = workbook_add_format(parts_->workbook), "yyyy-mm-dd hh:mm");
}

WorkbookWriter::~WorkbookWriter() {
    // Only closing it gives back the files that its sheets hold open.
    if (parts_->workbook)
        workbook_close(parts_->workbook);
}

void WorkbookWriter::addSheet(const QString& name) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'!\p{C}\x{10000}-\x{10FFFF}])");
    const QString base = QString(name).replace(forbidden, "_").left(26);
    QString free = base;
    for (int number = 2;
         free.isEmpty() || (parts_->sheetNames + QStringList("History")).contains(free, Qt::CaseInsensitive);
         ++number)
        free = QString("%1 %2").arg(base).arg(number);
    parts_->sheetNames << free;
    fitColumns();
    parts_->sheet = workbook_add_worksheet(parts_->workbook, qUtf8Printable(free));
    if (!parts_->sheet)
        checkWorkbook(LXW_ERROR_CREATING_TMPFILE);
    worksheet_set_landscape(parts_->sheet);
    worksheet_fit_to_pages(parts_->sheet, 1, 0);
    parts_->row = parts_->column = 0;
}

void WorkbookWriter::fitColumns() {
    for (std::size_t index = 0; index < parts_->widths.size(); ++index) {
        const auto column = static_cast<lxw_col_t>(index);
        worksheet_set_column(parts_->sheet, column, column,
                             static_cast<double>(std::clamp<std::size_t>(parts_->widths[index] + 2, 8, 60)),
                             nullptr);
    }
    parts_->widths.clear();
}

void WorkbookWriter::finish(QIODevice& device) {
    fitColumns();
    checkWorkbook(workbook_close(std::exchange(parts_->workbook, nullptr)));
    QFile file(parts_->folder.filePath("out.xlsx"));
    if (!isWholeWorkbook(file.fileName(), parts_->cells) || !file.open(QIODevice::ReadOnly))
        failInTemporaryFolder(
            QCoreApplication::translate("Files", "A file was cut short, as by a full disk"));
    while (!file.atEnd())
        if (device.write(file.read(1 << 20)) <= 0)
            failInTemporaryFolder(file.errorString());
}

void WorkbookWriter::nextCell(std::size_t width) {
    // An empty text makes a cell only where it has a format.
    parts_->cells += width > 0 || parts_->textFormat ? 1 : 0;
    parts_->widths.resize(std::max<std::size_t>(parts_->widths.size(), parts_->column + 1));
    std::size_t& widest = parts_->widths[parts_->column++];
    widest = std::max(widest, width);
}

void WorkbookWriter::text(std::string_view value) {
    checkWorkbook(worksheet_write_string(parts_->sheet, parts_->row, parts_->column,
                                         escapedForSheet(value).c_str(), parts_->textFormat));
    nextCell(value.size());
}

void WorkbookWriter::number(std::int64_t value, Scale scale) {
    for (; scale.decimals > 0 && value % 10 == 0; --scale.decimals)
        value /= 10;
    // A spreadsheet keeps 15 digits.
    if (std::abs(value) >= 1'000'000'000'000'000) {
        text(formatDecimal(value, scale));
        return;
    }
    checkWorkbook(
        worksheet_write_number(parts_->sheet, parts_->row, parts_->column, scale.toReal(value), nullptr));
    nextCell(6);
}

void WorkbookWriter::date(Moment moment, bool deadline) {
    const bool wholeDay = endsADay(moment, deadline);
    const Moment shown = wholeDay ? moment - momentsPerDay : moment;
    // Serials cannot hold what is finer than a second, and the small ones are read as lengths.
    if (serialMoment(serialOf(shown), false) != shown || serialOf(shown) < 2000) {
        text(isoMoment(moment));
        return;
    }
    checkWorkbook(worksheet_write_number(parts_->sheet, parts_->row, parts_->column, serialOf(shown),
                                         wholeDay ? parts_->day : parts_->minute));
    nextCell(16);
}

void WorkbookWriter::endRow() {
    ++parts_->row;
    parts_->column = 0;
}

void WorkbookWriter::header(const std::vector<std::string>& titles) {
    // The library's own call would leave a name such as R1 or 3D without the quotes that Excel needs.
    const QString sheet = u'\'' + parts_->sheetNames.back() + "'!";
    checkWorkbook(
        workbook_define_name(parts_->workbook, qUtf8Printable(sheet + "_xlnm.Print_Titles"),
                             qUtf8Printable(u'=' + sheet + QString("$%1:$%1").arg(parts_->row + 1))));
    worksheet_freeze_panes(parts_->sheet, parts_->row + 1, 0);
    const QScopedValueRollback emphasis(parts_->textFormat, parts_->bold);
    SheetWriter::header(titles);
}

} // namespace jitflow::io
