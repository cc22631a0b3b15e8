#include "core/io/formats/output_formats.h"

#include "core/io/formats/job_table_writer.h"
#include "core/io/formats/milp_files.h"
#include "core/io/formats/shop_workbook.h"
#include "core/io/project/project_file.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QString>

namespace jitflow::io {
namespace {

template <auto WriteModel>
void writeMilp(const Project& project, QIODevice& device) {
    const SolveRequest request = project.scenario().request();
    WriteModel(buildPositionalModel(request.timing(), request.options.objective), *request.instance, device);
}

constexpr std::array outputFormatTable{
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "Job table"), "csv",
                 [](const Project& project, QIODevice& device) {
                     writeJobTable(project.scenario().instance(), device);
                 },
                 OutputFormat::Holds::JobTable},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "CSV for Excel"), "csv",
                 [](const Project& project, QIODevice& device) {
                     writeJobTable(project.scenario().instance(), device, CsvStyle::Excel);
                 },
                 OutputFormat::Holds::JobTable},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "Workbook"), "xlsx",
                 [](const Project& project, QIODevice& device) {
                     writeJobWorkbook(project.scenario().instance(), device);
                 },
                 OutputFormat::Holds::JobTable},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "Workbook with the whole shop"), "xlsx",
                 [](const Project& project, QIODevice& device) {
                     writeShopWorkbook(project.scenario().instance(), device);
                 },
                 OutputFormat::Holds::Shop},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "Project"), "jitflow", writeProject},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "MILP in LP format"), "lp", writeMilp<writeLpFile>},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "MILP in MPS format"), "mps", writeMilp<writeMpsFile>},
};

} // namespace

std::span<const OutputFormat> outputFormats() {
    return outputFormatTable;
}

const OutputFormat* findOutputFormat(const QString& path) {
    for (const OutputFormat& format : outputFormatTable)
        if (QFileInfo(path).suffix().toLower() == format.suffix)
            return &format;
    return nullptr;
}

const OutputFormat& shopWorkbookFormat() {
    return *std::find_if(outputFormatTable.begin(), outputFormatTable.end(), [](const OutputFormat& format) {
        return format.holds == OutputFormat::Holds::Shop;
    });
}

QString lossIn(const OutputFormat& format, const Instance& instance) {
    const bool table = format.holds == OutputFormat::Holds::JobTable;
    if (format.holds == OutputFormat::Holds::Shop && !fitsShopWorkbook(instance))
        return QCoreApplication::translate(
            "Files", "The workbook holds the whole shop, but not the orders' progress, freezes or own times "
                     "on single machines. A project (.jitflow) keeps them.");
    if (table && !shopFitsJobTable(instance))
        return QCoreApplication::translate(
            "Files", "A job table holds each job's shortest time at each stage, but no parallel "
                     "machines, changeovers, waits or hours. A project (.jitflow) keeps them.");
    return table && !fitsJobTable(instance)
               ? QCoreApplication::translate("Files",
                                             "A job table cannot hold shifts, holidays, stops, freezes or "
                                             "fixed starts. A project (.jitflow) keeps them.")
               : QString();
}

} // namespace jitflow::io
