#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/workbook/sheet_source.h"

#include <deque>

namespace jitflow::io {

/// A workbook's sheets, and which of them hold a shop or routings.
class WorkbookSheets {
public:
    /// The workbook must outlive it.
    explicit WorkbookSheets(const Workbook& workbook);

    const TableSource& operator[](int sheet) const { return sources_[sheet]; }
    const std::string& name(int sheet) const { return workbook_.sheets()[sheet].name; }
    /// The visible ones that fit.
    std::vector<int> all(const std::function<bool(const TableSource&)>& fits) const;
    /// The only one that fits, or the only one there is. Throws InputError.
    int only(const std::function<bool(const TableSource&)>& fits) const;

    bool hasShop() const;
    /// These two throw InputError, which names the sheet.
    Shop shop(const ImportOptions& options) const;
    std::shared_ptr<const RoutingTable> routings(int sheet, const ImportOptions& options,
                                                 const ReadWatch& watch) const;
    /// The sheet "Routings", or else all that look like it and are no part of the shop.
    std::vector<int> routingSheets() const;
    /// Those that have due dates, and are no part of the shop.
    std::vector<int> orderSheets() const;

private:
    std::optional<int> named(const char* wanted) const;

    const Workbook& workbook_;
    std::deque<SheetSource> sources_;
};

} // namespace jitflow::io
