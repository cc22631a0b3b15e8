#include "core/io/text/csv.h"

#include "core/io/text/encoding.h"
#include "core/model/input_error.h"
#include "core/model/units.h"

#include <algorithm>
#include <map>
#include <utility>

namespace jitflow::io {
namespace {

constexpr std::string_view separators = ",;\t|";
/// Far above any valid table; it keeps a file of nothing but commas from filling the memory.
constexpr std::size_t mostCellsInRow = limits::jobs + 1000;

/// How many of the first lines hold one and the same number of this separator, and that number.
std::pair<int, int> evenLines(std::string_view text, char separator) {
    std::map<int, int> lines;
    int count = 0;
    int seen = 0;
    int allLines = 0;
    bool quoted = false;
    char previous = '\n';
    for (const char character : text.substr(0, 1 << 22)) {
        const bool lineStart = previous == '\n' || previous == '\r';
        // An inch mark inside a cell opens no quotation.
        if (character == '"' && (quoted || lineStart || previous == '"' || previous == ' ' ||
                                 separators.find(previous) != std::string_view::npos))
            quoted = !quoted;
        count += !quoted && character == separator && !(separator == ' ' && (previous == ' ' || lineStart))
                     ? 1
                     : 0;
        previous = character;
        if (character == '\n' && ++allLines == 5000)
            break;
        if (!quoted && (character == '\n' || character == '\r') && count > 0) {
            ++lines[std::exchange(count, 0)];
            if (++seen == 200)
                break;
        }
    }
    if (count > 0)
        ++lines[count];
    std::pair<int, int> best;
    for (const auto& [perLine, lineCount] : lines)
        best = std::max(best, {lineCount, perLine});
    return best;
}

/// Commas also stand in numbers and sentences, so another separator wins if it is about as regular.
char likeliestSeparator(std::string_view text) {
    char best = ' ';
    std::pair<int, int> bestScore;
    for (const char separator : separators) {
        const auto [lines, perLine] = evenLines(text, separator);
        if (const std::pair score(lines * (separator == ',' ? 4 : 5), perLine); score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    return bestScore.first <= 5 && evenLines(text, ' ').first > 2 ? ' ' : best;
}

bool readsAsFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

CsvReader::CsvReader(std::string_view text) : rest_(text) {
    const std::size_t quote = text.starts_with('"') ? 1 : 0;
    if ((text.substr(quote).starts_with("sep=") || text.substr(quote).starts_with("SEP=")) &&
        text.size() > quote + 5 &&
        std::string_view(",;\t| :^~").find(text[quote + 4]) != std::string_view::npos) {
        separator_ = text[quote + 4];
        readRow();
    } else {
        separator_ = likeliestSeparator(text);
    }
}

bool CsvReader::nextRow() {
    while (!rest_.empty()) {
        readRow();
        if (std::any_of(cells_.begin(), cells_.end(), [](const std::string& cell) { return !cell.empty(); }))
            return true;
    }
    return false;
}

void CsvReader::readRow() {
    ++row_;
    cells_.clear();
    readCell();
    while (rest_.starts_with(separator_)) {
        if (cells_.size() == mostCellsInRow)
            throw InputError({.fault = Fault::TooManyColumns, .row = row_});
        rest_.remove_prefix(1);
        readCell();
    }
    rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
}

void CsvReader::readCell() {
    while (rest_.starts_with(' '))
        rest_.remove_prefix(1);
    // Spreadsheets are given ="007" to keep its zeros.
    if (rest_.starts_with("=\""))
        rest_.remove_prefix(1);
    std::string& cell = cells_.emplace_back();
    if (rest_.starts_with('"'))
        readQuoted(cell);
    // Cells are mostly so short that copying them a character at a time is fastest.
    const char* next = rest_.data();
    for (const char* end = next + rest_.size();
         next != end && *next != separator_ && *next != '\n' && *next != '\r'; ++next)
        cell += *next;
    rest_.remove_prefix(next - rest_.data());
    if (!cell.empty() &&
        (static_cast<signed char>(cell.front()) <= ' ' || static_cast<signed char>(cell.back()) <= ' '))
        cell = std::string(trimmed(cell));
}

void CsvReader::readQuoted(std::string& cell) {
    while (true) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            throw InputError({.fault = Fault::UnclosedQuote,
                              .value = std::string(rest_.substr(0, rest_.find_first_of("\r\n"))),
                              .row = row_,
                              .column = static_cast<int>(cells_.size())});
        cell += rest_.substr(1, close - 1);
        rest_.remove_prefix(close + 1);
        if (!rest_.starts_with('"'))
            return;
        cell += '"';
    }
}

void appendCsvText(std::string& line, std::string_view text, char separator) {
    // The separator of a file will have to be found again, while that of the clipboard is known.
    const bool quoted =
        text.find_first_of(separator == '\t' ? "\t\"\r\n" : ",;\t|\"\r\n") != std::string_view::npos;
    if (quoted)
        line += '"';
    if (readsAsFormula(text))
        line += '\'';
    for (const char character : text)
        line.append(character == '"' ? 2 : 1, character);
    if (quoted)
        line += '"';
}

std::string csvCellText(std::string_view cell) {
    return std::string(cell.starts_with('\'') && readsAsFormula(cell) ? cell.substr(1) : cell);
}

} // namespace jitflow::io
