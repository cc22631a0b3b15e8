#pragma once

#include "core/io/tables/cell_reader.h"
#include "core/io/tables/table_source.h"

#include <span>

namespace jitflow::io {

/// A column that a table may have.
struct Field {
    /// Its headers as headerKey() gives them, the likeliest first, with blanks between. "perpiece" stands for
    /// any time per so many pieces, and "rate" for pieces in some time.
    std::string_view headers;
    /// How its cells read: as Text, as numbers (Cost), as lengths (Length) or as dates (Release).
    ColumnRole cells = ColumnRole::Text;
};

/// A table whose columns are told by their headers alone, such as routings or progress. Numbers, lengths and
/// dates read as in a job table. Every member throws InputError with the place.
class NamedTable {
public:
    /// A field is known by its index in `fields`. It takes a column that none before it has taken.
    NamedTable(Table table, std::span<const Field> fields, ImportOptions options);
    NamedTable(const NamedTable&) = delete;
    NamedTable& operator=(const NamedTable&) = delete;

    const Table& table() const { return table_; }
    int headerRow() const { return header_; }
    /// Those behind the header, without totals.
    const std::vector<int>& rows() const { return found_.body; }
    std::optional<int> column(int field) const;
    bool has(int field) const { return matches_[field].column.has_value(); }
    /// Roles and units may be changed until survey().
    std::vector<Column>& columns() { return found_.columns; }

    /// Finds how numbers and dates are written. If any length has a unit, all need one of their own.
    void survey();
    const Conventions& conventions() const { return conventions_; }
    const std::vector<Notice>& notices() const { return found_.notices; }

    /// Empty if the table lacks the field.
    std::string_view text(int row, int field) const;
    /// Millionths. A length counts seconds if the table has a unit, and a date is a Moment.
    std::optional<std::int64_t> value(int row, int field) {
        return has(field) ? valueAt(row, *column(field)) : std::nullopt;
    }
    std::optional<std::int64_t> valueAt(int row, int number);
    /// A cell that holds one of an enum's keywords, in any case.
    template <typename Enum>
    Enum choice(int row, int field) const {
        if (const std::optional<Enum> value = fromKeyword<Enum>(lowerText(row, field)))
            return *value;
        refuseChoice(row, field, keywords(Enum{}));
    }
    /// The cell beside a label above the header.
    std::string_view labelled(bool (*isLabel)(std::string_view)) const;

    InputProblem problemAt(Fault fault, int row, int number) const;
    [[noreturn]] void refuse(Fault fault, int row, int field) const;

private:
    /// A field's column, and another that has as good a claim.
    struct Match {
        std::optional<int> column;
        std::optional<int> twin;
    };

    std::vector<Match> matchesIn(int row, std::span<const Field> fields) const;
    std::string lowerText(int row, int field) const;
    [[noreturn]] void refuseChoice(int row, int field, std::span<const std::string_view> words) const;
    InputProblem problemIn(Fault fault, int row, int field) const;

    Table table_;
    ImportOptions options_;
    int header_ = 0;
    std::vector<Match> matches_;
    LoadedInstance found_;
    Conventions conventions_;
    CellReader cells_{table_, conventions_, found_};
};

} // namespace jitflow::io
