#include "core/io/formats/output_formats.h"

#include "core/io/formats/job_table.h"
#include "core/io/formats/milp_files.h"

#include <QFileInfo>

namespace jitflow::io {
namespace {

template <auto WriteModel>
void writeMilp(const SolveRequest& request, QIODevice& device) {
    WriteModel(buildPositionalModel(request.timing(), request.options.objective), *request.instance, device);
}

constexpr std::array outputFormatTable{
    OutputFormat{
        QT_TRANSLATE_NOOP("Formats", "Job table"), "csv",
        [](const SolveRequest& request, QIODevice& device) { writeJobTable(*request.instance, device); }},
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

} // namespace jitflow::io
