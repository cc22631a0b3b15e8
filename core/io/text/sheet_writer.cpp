#include "core/io/text/sheet_writer.h"

#include "core/io/text/csv.h"

#include <utility>

namespace jitflow::io {

std::string& CsvSheetWriter::nextCell() {
    return std::exchange(rowIsEmpty_, false) ? sink_.text() : sink_.text() += ',';
}

void CsvSheetWriter::text(std::string_view value) {
    appendCsvText(nextCell(), value);
}

void CsvSheetWriter::number(std::int64_t value, Scale scale) {
    appendDecimal(nextCell(), value, scale);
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
