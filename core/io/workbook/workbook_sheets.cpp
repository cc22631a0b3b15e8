#include "core/io/workbook/workbook_sheets.h"

#include "core/io/shop/routing_reader.h"
#include "core/io/shop/shop_sheets.h"
#include "core/io/tables/table_reader.h"
#include "core/io/text/encoding.h"

namespace jitflow::io {

WorkbookSheets::WorkbookSheets(const Workbook& workbook) : workbook_(workbook) {
    for (int sheet = 0; sheet < std::ssize(workbook.sheets()); ++sheet)
        sources_.emplace_back(workbook, sheet);
}

std::vector<int> WorkbookSheets::all(const std::function<bool(const TableSource&)>& fits) const {
    std::vector<int> found;
    for (int sheet = 0; sheet < std::ssize(sources_); ++sheet)
        if (!workbook_.sheets()[sheet].hidden && fits(sources_[sheet]))
            found.push_back(sheet);
    return found;
}

int WorkbookSheets::only(const std::function<bool(const TableSource&)>& fits) const {
    const std::vector<int> found = sources_.size() == 1 ? std::vector{0} : all(fits);
    if (found.size() == 1)
        return found.front();
    InputProblem problem{.fault = Fault::NotOneSheet};
    for (const Workbook::Sheet& sheet : workbook_.sheets())
        problem.names.push_back(sheet.name);
    throw InputError(problem);
}

std::optional<int> WorkbookSheets::named(const char* wanted) const {
    for (int sheet = 0; sheet < std::ssize(sources_); ++sheet)
        if (fromUtf8(name(sheet)).compare(wanted, Qt::CaseInsensitive) == 0)
            return sheet;
    return std::nullopt;
}

bool WorkbookSheets::hasShop() const {
    return named(machinesSheet) && looksLikeMachines(sources_[*named(machinesSheet)]);
}

Shop WorkbookSheets::shop(const ImportOptions& options) const {
    return readShopSheets(
        [this](const char* wanted) { return named(wanted) ? &sources_[*named(wanted)] : nullptr; }, options);
}

std::vector<int> WorkbookSheets::routingSheets() const {
    if (const std::optional<int> sheet = named(routingsSheet); sheet && looksLikeRoutings(sources_[*sheet]))
        return {*sheet};
    return hasShop() ? std::vector<int>() : all(looksLikeRoutings);
}

std::vector<int> WorkbookSheets::orderSheets() const {
    std::vector<int> sheets =
        all([](const TableSource& sheet) { return whatItHolds(sheet) != Holds::Other; });
    if (hasShop())
        for (const char* part : {machinesSheet, calendarSheet, changeoversSheet})
            std::erase(sheets, named(part).value_or(-1));
    return sheets;
}

std::shared_ptr<const RoutingTable> WorkbookSheets::routings(int sheet, const ImportOptions& options,
                                                             const ReadWatch& watch) const {
    try {
        RoutingTable table = readRoutings(sources_[sheet], options, watch);
        table.sheet = name(sheet);
        return table.routings.empty() ? nullptr : std::make_shared<const RoutingTable>(std::move(table));
    } catch (InputError& error) {
        error.problem.sheets = {name(sheet)};
        throw;
    }
}

} // namespace jitflow::io
