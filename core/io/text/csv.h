#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Splits UTF-8 text into rows of trimmed cells. The separator is the one that a `sep=` line names, or else
/// whichever of comma, semicolon, tab and bar is most regular, or else blanks.
class CsvReader {
public:
    explicit CsvReader(std::string_view text);
    CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    /// Moves to the next row that is not blank. Throws InputError for a quote that never closes.
    bool nextRow();
    /// Valid until the next row is read.
    const std::vector<std::string>& cells() const { return cells_; }
    /// From 1, as a spreadsheet would number it.
    std::int64_t row() const { return row_; }
    char separator() const { return separator_; }
    std::size_t bytesLeft() const { return rest_.size(); }

private:
    void readRow();
    void readCell();
    void readQuoted(std::string& cell);

    std::string_view rest_;
    char separator_ = ',';
    std::int64_t row_ = 0;
    std::vector<std::string> cells_;
};

/// Appends a user's text as one cell. What a spreadsheet would run as a formula gets a leading apostrophe.
void appendCsvText(std::string& line, std::string_view text, char separator = ',');

/// Undoes that apostrophe.
std::string csvCellText(std::string_view cell);

} // namespace jitflow::io
