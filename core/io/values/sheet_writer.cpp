#include "core/io/values/sheet_writer.h"

#include "core/io/text/csv.h"

#include <QLocale>

#include <algorithm>
#include <utility>

namespace jitflow::io {

CsvSheetWriter::CsvSheetWriter(QIODevice& device, CsvStyle style)
    : sink_(device), decimalComma_(style == CsvStyle::Excel && QLocale().decimalPoint() == u",") {
    if (style == CsvStyle::Excel)
        sink_.text() += "\xEF\xBB\xBF";
}

std::string& CsvSheetWriter::nextCell() {
    return std::exchange(rowIsEmpty_, false) ? sink_.text() : sink_.text() += decimalComma_ ? ';' : ',';
}

void CsvSheetWriter::text(std::string_view value) {
    appendCsvText(nextCell(), value);
}

void CsvSheetWriter::number(std::int64_t value, Scale scale) {
    std::string& text = nextCell();
    const auto start = std::ssize(text);
    appendDecimal(text, value, scale);
    if (decimalComma_)
        std::replace(text.begin() + start, text.end(), '.', ',');
}

void CsvSheetWriter::date(Moment moment, bool deadline) {
    nextCell() +=
        endsADay(moment, deadline) ? isoMoment(moment - momentsPerDay).substr(0, 10) : isoMoment(moment);
}

void CsvSheetWriter::endRow() {
    sink_.endLine();
    rowIsEmpty_ = true;
}

} // namespace jitflow::io
