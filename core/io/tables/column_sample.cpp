#include "core/io/tables/column_sample.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/header_words.h"
#include "core/io/values/durations.h"
#include "core/io/values/numbers.h"

#include <algorithm>

namespace jitflow::io {

void ColumnSample::add(Table::Cell cell) {
    const Content content = contentOf(cell);
    const std::optional<std::int64_t> step = content == Content::Words ? stepNumber(cell.text) : std::nullopt;
    cells.push_back(cell.text);
    values.push_back(step ? static_cast<double>(*step)
                          : finestScale.toReal(parseNumber(cell.text, DecimalMark::Point).millionths));
    if (content == Content::Nothing)
        return;
    ++filled;
    largest = std::max(largest, values.back());
    numbers += content == Content::Number || content == Content::Length ? 1 : 0;
    amountsOfMoney +=
        content == Content::Words && contentOf({withoutCurrency(cell.text)}) == Content::Number ? 1 : 0;
    nearlyTimes += content == Content::Words && resemblesTimes(cell.text) ? 1 : 0;
    // A letter may as well be the code of an operation as its place.
    (cell.text.size() == 1 && cell.text != "I" ? letters : stepLabels) += step ? 1 : 0;
    dates += content == Content::Date ? 1 : 0;
    priorityLevels += content == Content::Words && priorityLevel(cell.text, true) ? 1 : 0;
    clocks += timeOfDay(cell.text) ? 1 : 0;
    units += content == Content::Words && cell.text.size() < 12 && unitNamed(cell.text) ? 1 : 0;
    if (content == Content::Words)
        words.insert(cell.text);
    distinct.insert(cell.text);
    counting = counting && isDigits(cell.text) && values.front() <= 1 &&
               values.back() == values.front() + static_cast<double>(values.size()) - 1;
}

} // namespace jitflow::io
