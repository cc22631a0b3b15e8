#include "core/io/results/result_formats.h"

#include "core/io/project/project_file.h"
#include "core/io/results/result_writers.h"

#include <QIODevice>
#include <QtGlobal>

#include <array>

namespace jitflow::io {
namespace {

template <auto WriteSolution, auto... Style>
void writeCurrent(const Project& project, QIODevice& device) {
    WriteSolution(project.scenario().solution, device, Style...);
}

constexpr std::array resultFormatTable{
    ResultFormat{QT_TRANSLATE_NOOP("Formats", "Text"), "text", writeCurrent<writeResultText>},
    ResultFormat{QT_TRANSLATE_NOOP("Formats", "Workbook"), "xlsx", writeCurrent<writeResultWorkbook>},
    ResultFormat{QT_TRANSLATE_NOOP("Formats", "CSV table"), "csv",
                 writeCurrent<writeResultCsv, CsvStyle::Plain>},
    ResultFormat{QT_TRANSLATE_NOOP("Formats", "CSV for Excel"), "csv",
                 writeCurrent<writeResultCsv, CsvStyle::Excel>},
    ResultFormat{QT_TRANSLATE_NOOP("Formats", "JSON result"), "json", writeCurrent<writeResultJson>},
    ResultFormat{QT_TRANSLATE_NOOP("Formats", "Project"), "jitflow", writeProject},
};

} // namespace

std::span<const ResultFormat> resultFormats() {
    return resultFormatTable;
}

} // namespace jitflow::io
