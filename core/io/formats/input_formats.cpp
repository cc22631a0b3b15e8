#include "core/io/formats/input_formats.h"

#include "core/io/formats/job_table.h"
#include "core/io/project/project_file.h"
#include "core/io/text/input_file.h"
#include "core/model/input_error.h"

#include <array>

namespace jitflow::io {
namespace {

constexpr std::array inputFormatTable{
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Projects"), "*.jitflow",
                [](const QByteArray& bytes) { return bytes.left(64).trimmed().startsWith('{'); },
                [](QByteArray bytes, const std::stop_token& stop) {
                    Project project = readProject(std::exchange(bytes, {}), stop);
                    return LoadedInstance{.instance = project.scenario().schedule().instancePtr(),
                                          .project = project};
                }},
    InputFormat{QT_TRANSLATE_NOOP("Formats", "Job tables"), "*.csv *.tsv *.txt",
                [](const QByteArray& bytes) { return !bytes.startsWith("PK\x03\x04"); }, readJobTable},
};

} // namespace

std::span<const InputFormat> inputFormats() {
    return inputFormatTable;
}

LoadedInstance loadInstance(const QString& path, const std::stop_token& stop) {
    try {
        QByteArray bytes = readFileBytes(path);
        for (const InputFormat& format : inputFormatTable)
            if (format.recognises(bytes))
                return format.read(std::move(bytes), stop);
        throw InputError({.fault = Fault::NotText});
    } catch (InputError& error) {
        error.problem.file = path.toStdString();
        throw;
    }
}

} // namespace jitflow::io
