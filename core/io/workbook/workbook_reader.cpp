#include "core/io/workbook/workbook_reader.h"

#include "core/io/tables/table_reader.h"
#include "core/io/workbook/sheet_source.h"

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

} // namespace

void readWorkbook(const QByteArray& bytes, const ImportOptions& options, LoadedInstance& found,
                  const ReadWatch& watch) {
    const Workbook workbook(bytes, watch.stage(0, 0.1));
    for (const Workbook::Sheet& sheet : workbook.sheets())
        found.parts.push_back(sheet.name);
    found.workbook = true;
    int sheet = 0;
    if (!options.part.empty())
        sheet = findPart(found.parts, options.part);
    else if (found.parts.size() > 1)
        sheet = likeliestSheet(workbook, found, watch.stage(0.1, 0.1));
    found.sheet = sheet;
    readTable(SheetSource(workbook, sheet), options, found, watch.stage(0.1, 1));
}

} // namespace jitflow::io
