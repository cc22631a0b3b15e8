#include "core/io/formats/output_formats.h"

#include "core/io/formats/job_table_writer.h"
#include "core/io/formats/milp_files.h"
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
                 true},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "CSV for Excel"), "csv",
                 [](const Project& project, QIODevice& device) {
                     writeJobTable(project.scenario().instance(), device, CsvStyle::Excel);
                 },
                 true},
    OutputFormat{QT_TRANSLATE_NOOP("Formats", "Workbook"), "xlsx",
                 [](const Project& project, QIODevice& device) {
                     writeJobWorkbook(project.scenario().instance(), device);
                 },
                 true},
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

QString lossIn(const OutputFormat& format, const Instance& instance) {
    if (format.table && !shopFitsJobTable(instance))
        return QCoreApplication::translate(
            "Files", "A job table holds each job's shortest time at each stage, but no parallel "
                     "machines, changeovers, waits or hours. A project (.jitflow) keeps them.");
    return format.table && !fitsJobTable(instance)
               ? QCoreApplication::translate("Files",
                                             "A job table cannot hold shifts, holidays, stops, freezes or "
                                             "fixed starts. A project (.jitflow) keeps them.")
               : QString();
}

} // namespace jitflow::io
