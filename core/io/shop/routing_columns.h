#pragma once

#include "core/io/tables/header_words.h"
#include "core/io/tables/named_table.h"

namespace jitflow::io {

/// What the columns of a table of routings mean. It has a row for each step, or is wide: a row for each
/// product, with a column for each work centre.
class RoutingColumns {
public:
    /// The fields of `table`.
    enum Name {
        Product,
        Order,
        Centre,
        Group,
        Step,
        Operation,
        Setup,
        Teardown,
        PerPiece,
        Rate,
        Length,
        Pieces,
        Fixed,
        SetupUnit,
        Unit,
        Family
    };

    /// A work centre of a wide table.
    struct Wide {
        int column;
        HeaderMeaning meaning;
        std::optional<int> setup = {};
    };

    RoutingColumns(Table cells, const ImportOptions& options);

    /// Whether the header has times by product or by job, and no due dates.
    bool recognised() const;
    /// Looks at the rows, for what the header alone cannot tell. Throws InputError.
    void settle();
    /// The step's number in that cell.
    std::optional<std::int64_t> stepIn(int row, int field) const;

    NamedTable table;
    std::vector<HeaderMeaning> meanings;
    /// The field that names a step's work centre, unless the table is wide.
    std::optional<int> centre;
    std::vector<Wide> wide;

    // These are set by settle().
    /// The field that numbers the steps.
    std::optional<int> step;
    /// The column that names the routing.
    int key = 0;
    /// Whether each routing is that of one job, rather than of a product.
    bool byJob = false;
    /// Whether a column says how many pieces a time is for.
    bool hasBase = false;

private:
    bool hasTimes() const;
    void findColumnsOfTimes();
    void pairSetup(int number);
    void chooseKey();
    void linkUnits();
    bool hasBaseQuantity();

    /// A column of numbers that may or may not hold times.
    std::optional<int> unclear_;
};

} // namespace jitflow::io
