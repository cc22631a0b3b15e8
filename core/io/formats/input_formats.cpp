#include "core/io/formats/input_formats.h"

#include "core/io/formats/side_files.h"
#include "core/io/project/project_file.h"
#include "core/io/research/benchmark_file.h"
#include "core/io/research/lekin_file.h"
#include "core/io/research/tardiness_file.h"
#include "core/io/research/text_lines.h"
#include "core/io/tables/table_reader.h"
#include "core/io/text/encoding.h"
#include "core/io/text/input_file.h"
#include "core/io/workbook/workbook_reader.h"

#include <QDir>
#include <QFileInfo>
#include <QtGlobal>

#include <array>
#include <utility>

namespace jitflow::io {
namespace {

/// An instance that was copied from a web page is laid out with no-break spaces.
QByteArray withPlainBlanks(QByteArray text) {
    return text.replace("\xC2\xA0 ", " ").replace(" \xC2\xA0", " ").replace("\xC2\xA0", " ");
}

void readProjectFile(const InputFile& file, const ImportOptions& /*options*/, LoadedInstance& found,
                     const ReadWatch& watch) {
    found.project = readProject(file.bytes, watch.stop);
    found.instance = found.project->scenario().schedule().instancePtr();
}

/// The text of the file of the same name with another ending, or none.
QByteArray textBeside(const QString& path, const QString& suffix, const ImportOptions& options) {
    const QFileInfo own(path);
    for (const QString& ending : {suffix, suffix.toUpper()})
        if (const QFileInfo other(own.dir(), own.completeBaseName() + u'.' + ending);
            other.isFile() && own.isFile())
            return decodeUsersText(readFileBytes(other.filePath()), options.encoding).text;
    return {};
}

void readLekin(const InputFile& file, const ImportOptions& options, LoadedInstance& found,
               const ReadWatch& watch) {
    const bool ofJobs = isLekinJobFile(viewOf(file.bytes));
    const QByteArray other = textBeside(file.path, ofJobs ? "mch" : "job", options);
    if (!ofJobs && other.isEmpty())
        throw InputError({.fault = Fault::NoJobFile});
    readLekinFiles(viewOf(ofJobs ? file.bytes : other), viewOf(ofJobs ? other : file.bytes), options, found,
                   watch);
}

bool isTextTable(const InputFile& file) {
    // Many programs call such a page an .xls file.
    for (const char* start : {"<?xml", "<html", "<!doctype", "<table"})
        if (file.bytes.left(200).trimmed().toLower().startsWith(start))
            throw InputError({.fault = Fault::OtherDocument, .value = "HTML/XML"});
    return true;
}

constexpr std::array inputFormatTable{
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Projects"), "*.jitflow", false, isProject, readProjectFile},
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Workbooks"), "*.xlsx *.xlsm", false, isWorkbook,
                [](const InputFile& file, const ImportOptions& options, LoadedInstance& found,
                   const ReadWatch& watch) { readWorkbook(file.bytes, options, found, watch); }},
    InputFormat{QT_TRANSLATE_NOOP("Formats", "LEKIN files"), "*.job *.mch", true,
                [](const InputFile& file) {
                    return isLekinJobFile(viewOf(file.bytes)) || isLekinMachineFile(viewOf(file.bytes));
                },
                readLekin},
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Single-machine instances"), "wt*.txt", true,
                [](const InputFile& file) { return jobsInTardinessFile(file.path, viewOf(file.bytes)) > 0; },
                [](const InputFile& file, const ImportOptions& options, LoadedInstance& found,
                   const ReadWatch& watch) {
                    readTardinessFile(viewOf(file.bytes), jobsInTardinessFile(file.path, viewOf(file.bytes)),
                                      options, found, watch);
                }},
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Benchmark instances"), "*.txt *.fsp *.dat", true,
                [](const InputFile& file) {
                    return isBenchmarkFile(viewOf(withPlainBlanks(file.bytes.left(bytesToRecognise))));
                },
                [](const InputFile& file, const ImportOptions& options, LoadedInstance& found,
                   const ReadWatch& watch) {
                    // Whoever names columns has a table, though it may begin like an instance.
                    if (options.columns.empty())
                        readBenchmarkFile(viewOf(withPlainBlanks(file.bytes)), options, found, watch);
                    else
                        readTable(TextTableSource(viewOf(file.bytes)), options, found, watch);
                }},
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Text tables"), "*.csv *.tsv *.txt", true, isTextTable,
                [](const InputFile& file, const ImportOptions& options, LoadedInstance& found,
                   const ReadWatch& watch) {
                    readTable(TextTableSource(viewOf(file.bytes)), options, found, watch);
                }},
};

ImportOptions withSideFiles(ImportOptions options, const ReadWatch& watch) {
    if (!options.routingsFile.empty())
        options.shop.routings =
            readRoutingsFile(readInputFile(fromUtf8(options.routingsFile)), options, watch);
    if (!options.shopFile.empty())
        useLine(options, readShopFile(readInputFile(fromUtf8(options.shopFile)), options, watch));
    return options;
}

void readAnyFormat(InputFile& file, const ImportOptions& options, LoadedInstance& found,
                   const ReadWatch& watch) {
    bool decoded = false;
    for (const InputFormat& format : inputFormatTable) {
        if (format.text && !std::exchange(decoded, true)) {
            DecodedText result = decodeUsersText(std::move(file.bytes), options.encoding);
            file.bytes = std::move(result.text);
            if (!result.guess.empty())
                found.note({Notice::Kind::GuessedEncoding, result.guess});
        }
        if (format.recognises(file)) {
            format.read(file, options, found, watch);
            if (!options.part.empty() && found.parts.empty())
                findPart({"1"}, options.part);
            return;
        }
    }
}

} // namespace

std::span<const InputFormat> inputFormats() {
    return inputFormatTable;
}

bool isProject(const InputFile& file) {
    return file.path.endsWith(".jitflow", Qt::CaseInsensitive) ||
           trimmed(viewOf(file.bytes).substr(0, 64)).starts_with('{');
}

bool isWorkbook(const InputFile& file) {
    if (file.bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError({.fault = Fault::OldWorkbook});
    if (file.bytes.startsWith("%PDF"))
        throw InputError({.fault = Fault::OtherDocument, .value = "PDF"});
    return file.bytes.startsWith("PK\x03\x04") || file.bytes.startsWith("PK\x05\x06");
}

LoadedInstance examine(InputFile file, const ImportOptions& options, const ReadWatch& watch) {
    LoadedInstance found;
    try {
        readAnyFormat(file, withSideFiles(options, watch.stage(0, 0)), found, watch);
    } catch (const InputError& error) {
        found.problems.push_back(error.problem);
        found.instance.reset();
    }
    std::stable_sort(found.problems.begin(), found.problems.end(),
                     [](const InputProblem& a, const InputProblem& b) {
                         return a.row.value_or(endOfTime) < b.row.value_or(endOfTime);
                     });
    const bool ofTable = !found.problems.empty() && found.problems.front().file.empty() &&
                         found.problems.front().sheets.empty();
    for (InputProblem& problem : found.problems)
        problem.file = problem.file.empty() ? file.path.toStdString() : problem.file;
    if (ofTable && found.sheet && found.parts.size() > 1) {
        std::vector<std::string>& sheets = found.problems.front().sheets = found.parts;
        std::rotate(sheets.begin(), sheets.begin() + *found.sheet, sheets.begin() + *found.sheet + 1);
        sheets.resize(found.joined ? 1 : sheets.size());
    }
    return found;
}

InputFile readInputFile(const QString& path) {
    try {
        return {path, readFileBytes(path)};
    } catch (InputError& error) {
        error.problem.file = path.toStdString();
        throw;
    }
}

LoadedInstance loadInstance(const QString& path, const ImportOptions& options, const ReadWatch& watch) {
    LoadedInstance found = examine(readInputFile(path), options, watch);
    if (!found.problems.empty())
        throw InputError(found.problems.front());
    found.table.reset();
    return found;
}

} // namespace jitflow::io
