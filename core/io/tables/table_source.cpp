#include "core/io/tables/table_source.h"

#include "core/io/text/csv.h"

#include <algorithm>
#include <string>
#include <utility>

namespace jitflow::io {

Table TextTableSource::read(std::size_t mostCells, const ReadWatch& watch) const {
    CsvReader csv(text_);
    Table table;
    table.separator = csv.separator();
    while (table.cellCount() < mostCells && csv.nextRow()) {
        watch.tick(csv.cells().size() > 1000 ? 0 : table.rowCount(),
                   1 - shareOf(csv.bytesLeft(), text_.size()));
        const auto width = static_cast<int>(csv.cells().size());
        for (int column = 0; column < width; ++column) {
            const std::string& cell = csv.cells()[column];
            table.add(csv.row(), column,
                      cell.starts_with('\'') ? table.keep(csvCellText(cell)) : table.keep(cell),
                      Table::Kind::Text, width);
        }
    }
    return table;
}

std::optional<std::int64_t> TextTableSource::rowBeyond(std::int64_t rows) const {
    // Counting the ends of lines is much faster, and mostly enough.
    if (std::count_if(text_.begin(), text_.end(),
                      [](char character) { return character == '\n' || character == '\r'; }) < rows)
        return std::nullopt;
    std::int64_t number = 1;
    bool quoted = false;
    bool filled = false;
    for (std::size_t index = 0; index < text_.size(); ++index) {
        const char character = text_[index];
        if (character >= '0') {
            filled = filled || (character != ';' && character != '|');
        } else if (character == '"') {
            quoted = !quoted;
        } else if (!quoted &&
                   (character == '\n' || (character == '\r' && !text_.substr(index).starts_with("\r\n")))) {
            if (std::exchange(filled, false) && --rows < 0)
                return number;
            ++number;
        }
    }
    return filled && rows == 0 ? std::optional(number) : std::nullopt;
}

std::optional<Table> TextTableSource::lastRows(int rows) const {
    constexpr std::size_t mostBytes = 1 << 22;
    const std::string_view end = text_.substr(text_.size() - std::min(text_.size(), mostBytes));
    std::size_t start = end.size();
    while (rows-- > 0 && start != std::string_view::npos && start > 0)
        start = end.rfind('\n', start - 1);
    try {
        if (start != std::string_view::npos)
            return TextTableSource(end.substr(start)).read(mostBytes, {});
    } catch (const InputError&) {
        // The cut fell inside quotation marks.
    }
    return std::nullopt;
}

} // namespace jitflow::io
