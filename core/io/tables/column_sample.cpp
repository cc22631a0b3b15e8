#include "core/io/tables/column_sample.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/header_words.h"
#include "core/io/values/durations.h"
#include "core/io/values/numbers.h"

namespace jitflow::io {

void ColumnSample::add(Table::Cell cell) {
    const Content content = contentOf(cell);
    values.push_back(finestScale.toReal(parseNumber(cell.text, DecimalMark::Point).millionths));
    if (content == Content::Nothing)
        return;
    ++filled;
    numbers += content == Content::Number || content == Content::Length ||
                       contentOf({withoutCurrency(cell.text)}) == Content::Number
                   ? 1
                   : 0;
    dates += content == Content::Date ? 1 : 0;
    levels += content == Content::Words && priorityLevel(cell.text, true) ? 1 : 0;
    clocks += timeOfDay(cell.text) ? 1 : 0;
    units += content == Content::Words && cell.text.size() < 12 && unitNamed(cell.text) ? 1 : 0;
    if (content == Content::Words)
        words.insert(cell.text);
    distinct.insert(cell.text);
    counting = counting && isDigits(cell.text) && values.front() <= 1 &&
               values.back() == values.front() + static_cast<double>(values.size()) - 1;
}

} // namespace jitflow::io
