#include "core/io/workbook/workbook_reader.h"

#include "core/io/tables/table_reader.h"
#include "core/io/workbook/sheet_source.h"
#include "core/io/workbook/workbook_sheets.h"

#include <string>
#include <vector>

namespace jitflow::io {
namespace {

int likeliestSheet(const Workbook& workbook, LoadedInstance& found, const ReadWatch& watch) {
    for (const int knownHeaders : {2, 1, 0}) {
        std::vector<std::string> names;
        for (int sheet = 0; sheet < std::ssize(found.parts); ++sheet) {
            watch.tick(0, 0);
            if (!workbook.sheets()[sheet].hidden && looksLikeJobs(SheetSource(workbook, sheet), knownHeaders))
                names.push_back(found.parts[sheet]);
        }
        if (names.size() > 1)
            throw InputError({.fault = Fault::SeveralSheets, .names = names});
        if (names.size() == 1) {
            found.note({Notice::Kind::OnlySheet, names.front()});
            return findPart(found.parts, names.front());
        }
    }
    throw InputError({.fault = Fault::SeveralSheets, .names = found.parts});
}

/// Adds the shop and the routings of other sheets to the options, and returns the sheet of orders if there is
/// one.
std::optional<int> joinSheets(const WorkbookSheets& sheets, std::optional<int> chosen, ImportOptions& options,
                              LoadedInstance& found, const ReadWatch& watch) {
    const bool ownShop = sheets.hasShop();
    const std::vector<int> orders = chosen ? std::vector{*chosen} : sheets.orderSheets();
    if (orders.size() != 1 || (!ownShop && whatItHolds(sheets[orders.front()]) != Holds::OnlyOrders))
        return chosen;
    const std::vector<int> routings = options.shop.routings ? std::vector<int>() : sheets.routingSheets();
    if (routings.size() == 1) {
        options.shop.routings = sheets.routings(routings.front(), options, watch);
        found.note({Notice::Kind::Joined, sheets.name(routings.front())});
    }
    if (ownShop && !options.shop.line)
        useLine(options, sheets.shop(options));
    found.joined = ownShop || routings.size() == 1;
    return found.joined || options.shop.hasRoutings() || options.shop.updating ? orders.front() : chosen;
}

} // namespace

void readWorkbook(const QByteArray& bytes, const ImportOptions& options, LoadedInstance& found,
                  const ReadWatch& watch) {
    const Workbook workbook(bytes, watch.stage(0, 0.1));
    for (const Workbook::Sheet& sheet : workbook.sheets())
        found.parts.push_back(sheet.name);
    found.workbook = true;
    std::optional<int> sheet =
        options.part.empty() ? std::nullopt : std::optional(findPart(found.parts, options.part));
    ImportOptions joined = options;
    if (found.parts.size() > 1)
        sheet = joinSheets(WorkbookSheets(workbook), sheet, joined, found, watch.stage(0.1, 0.1));
    found.sheet = sheet || found.parts.size() < 2 ? sheet.value_or(0)
                                                  : likeliestSheet(workbook, found, watch.stage(0.1, 0.1));
    readTable(SheetSource(workbook, *found.sheet), joined, found, watch.stage(0.1, 1));
}

} // namespace jitflow::io
