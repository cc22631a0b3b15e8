#include "core/io/text/csv.h"

#include "core/model/input_error.h"

#include <algorithm>

namespace jitflow::io {
namespace {

constexpr std::string_view separators = ",;\t|";
/// Far above any valid table; it keeps a file of nothing but commas from filling the memory.
constexpr std::size_t mostCellsInRow = 100'000;

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\xC2\xA0"}) {
            if (text.starts_with(space))
                text.remove_prefix(space.size());
            if (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

char likeliestSeparator(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    std::vector<std::int64_t> counts(separators.size());
    bool quoted = false;
    for (const char character : text) {
        quoted = quoted != (character == '"');
        if (!quoted && (character == '\n' || character == '\r'))
            break;
        if (const std::size_t index = separators.find(character); !quoted && index != std::string_view::npos)
            ++counts[index];
    }
    return separators[std::max_element(counts.begin(), counts.end()) - counts.begin()];
}

bool readsAsFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

CsvReader::CsvReader(std::string_view text) : rest_(text) {
    if (text.starts_with("sep=") && text.find_first_of("\r\n") == 5) {
        separator_ = text[4];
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
    cells_.push_back(readCell());
    while (rest_.starts_with(separator_)) {
        if (cells_.size() == mostCellsInRow)
            throw InputError({.fault = Fault::TooManyMachines, .row = row_});
        rest_.remove_prefix(1);
        cells_.push_back(readCell());
    }
    rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest_.size()));
}

std::string CsvReader::readCell() {
    while (rest_.starts_with(' ') && separator_ != ' ')
        rest_.remove_prefix(1);
    std::string cell;
    if (rest_.starts_with('"'))
        readQuoted(cell);
    std::size_t length = 0;
    while (length < rest_.size() && rest_[length] != separator_ && rest_[length] != '\n' &&
           rest_[length] != '\r')
        ++length;
    cell += rest_.substr(0, length);
    rest_.remove_prefix(length);
    if (const std::string_view core = trimmed(cell); core.size() != cell.size())
        return std::string(core);
    return cell;
}

void CsvReader::readQuoted(std::string& cell) {
    while (true) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos)
            throw InputError({.fault = Fault::UnclosedQuote,
                              .value = std::string(rest_.substr(0, rest_.find_first_of("\r\n"))),
                              .row = row_,
                              .column = static_cast<int>(cells_.size()) + 1});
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
