#include "core/io/formats/side_files.h"

#include "core/io/project/project_file.h"

#include "core/io/shop/routing_reader.h"
#include "core/io/text/encoding.h"
#include "core/io/workbook/workbook_sheets.h"

namespace jitflow::io {
namespace {

std::shared_ptr<const RoutingTable> fromFile(RoutingTable table, const InputFile& file) {
    if (table.routings.empty())
        throw InputError({.fault = Fault::NotRoutings});
    table.file = file.path.toStdString();
    return std::make_shared<const RoutingTable>(std::move(table));
}

/// The orders' encoding is tried only on text that is not Unicode.
QByteArray textOf(const InputFile& file, const ImportOptions& options) {
    DecodedText decoded = decodeUsersText(file.bytes, {});
    return decoded.guess.empty() || options.encoding.empty()
               ? decoded.text
               : decodeUsersText(file.bytes, options.encoding).text;
}

} // namespace

std::shared_ptr<const RoutingTable> readRoutingsFile(const InputFile& file, const ImportOptions& options,
                                                     const ReadWatch& watch) {
    return namingFile(file, [&] {
        if (!isWorkbook(file))
            return fromFile(readRoutings(TextTableSource(viewOf(textOf(file, options))), options, watch),
                            file);
        const Workbook workbook(file.bytes, watch);
        const WorkbookSheets sheets(workbook);
        const std::vector<int> likely = sheets.routingSheets();
        const auto table = sheets.routings(
            likely.size() == 1 ? likely.front() : sheets.only(looksLikeRoutings), options, watch);
        return fromFile(table ? *table : RoutingTable(), file);
    });
}

Shop readShopFile(const InputFile& file, const ImportOptions& options, const ReadWatch& watch) {
    return namingFile(file, [&] {
        if (isProject(file))
            return shopOf(readProject(file.bytes, watch.stop).scenario().instance());
        if (!isWorkbook(file))
            throw InputError({.fault = Fault::NotAShop});
        const Workbook workbook(file.bytes, watch);
        const WorkbookSheets sheets(workbook);
        if (!sheets.hasShop())
            throw InputError({.fault = Fault::NotAShop});
        Shop shop = sheets.shop(options);
        for (const int sheet : sheets.routingSheets())
            if (const auto table = sheets.routings(sheet, options, watch))
                shop.routings = fromFile(*table, file);
        return shop;
    });
}

ProgressTable readProgressFile(const InputFile& file, const Schedule& plan, const ImportOptions& options) {
    return namingFile(file, [&] {
        if (!isWorkbook(file))
            return readProgressTable(TextTableSource(viewOf(textOf(file, options))), plan, options);
        const Workbook workbook(file.bytes, {});
        const WorkbookSheets sheets(workbook);
        return readProgressTable(sheets[sheets.only(looksLikeProgress)], plan, options);
    });
}

UpdateFromFiles updateFromFiles(const SchedulePtr& plan, Update update, const QString& progressPath,
                                const ImportOptions& options) {
    bool reported = false;
    std::vector<Notice> notices;
    if (!progressPath.isEmpty()) {
        update.readProgress = [&](const Schedule& withOrders) {
            reported = true;
            ProgressTable table = readProgressFile(readInputFile(progressPath), withOrders, options);
            notices = std::move(table.notices);
            return std::move(table.reports);
        };
    }
    try {
        return {updatePlan(plan, update), notices};
    } catch (InputError& error) {
        // Only the rows of the progress table mean anything to the user.
        if (reported && (error.problem.row || !error.others.empty()))
            error.nameFile(progressPath.toStdString());
        else if (!reported)
            error.problem.row.reset();
        throw;
    }
}

Shop shopOf(const Instance& instance) {
    InstanceData line = instance.data();
    line.refine();
    return {.line = std::make_shared<const InstanceData>(std::move(line)),
            .statesStart = instance.dating().has_value()};
}

} // namespace jitflow::io
