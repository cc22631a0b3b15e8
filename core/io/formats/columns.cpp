#include "core/io/formats/columns.h"

#include "core/io/text/csv.h"
#include "core/model/input_error.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <array>

namespace jitflow::io {
namespace {

struct RoleNames {
    ColumnRole role;
    std::string_view standard;
    /// In lower case, without spaces or punctuation.
    const char* others;
};

constexpr std::array roleNames{
    RoleNames{ColumnRole::Job, "job",
              "jobs jobid jobname jobno jobnumber id name order orderid orderno ordernumber"},
    RoleNames{ColumnRole::Earliest, "earliest",
              "earliestdate earliestdue earliestduedate earliestfinish windowstart aj"},
    RoleNames{ColumnRole::Due, "due", "duedate duedates duetime deadline latest latestduedate windowend dj"},
    RoleNames{ColumnRole::Weight, "weight", "weights penalty wj"},
    RoleNames{ColumnRole::Release, "release", "releasedate releasetime ready readytime rj"},
};

ColumnRole roleOf(const std::string& header) {
    if (header.empty())
        return ColumnRole::Blank;
    static const QRegularExpression unitsAndPunctuation(R"(\(.*\)|\[.*\]|[^\p{L}\p{N}])");
    const QString key = QString::fromStdString(header).toLower().remove(unitsAndPunctuation);
    for (const RoleNames& names : roleNames)
        if (key.toStdString() == names.standard || QString(names.others).split(u' ').contains(key))
            return names.role;
    return ColumnRole::Machine;
}

} // namespace

std::string_view standardHeader(ColumnRole role) {
    for (const RoleNames& names : roleNames)
        if (names.role == role)
            return names.standard;
    return {};
}

std::vector<Column> recogniseColumns(std::span<const std::string> headers) {
    std::vector<Column> columns;
    std::int64_t machines = 0;
    for (const std::string& header : headers) {
        const Column column{csvCellText(header), roleOf(header)};
        const int number = static_cast<int>(columns.size()) + 1;
        if (column.role == ColumnRole::Machine && ++machines > limits::machines)
            throw InputError({.fault = Fault::TooManyMachines, .column = number, .header = header});
        if (column.role != ColumnRole::Blank) {
            const auto twin = std::find_if(columns.begin(), columns.end(), [&](const Column& other) {
                return other.role == column.role &&
                       (column.role != ColumnRole::Machine || other.header == column.header);
            });
            if (twin != columns.end())
                throw InputError({.fault = Fault::RepeatedColumn,
                                  .value = header,
                                  .other = std::to_string(twin - columns.begin() + 1),
                                  .column = number});
        }
        columns.push_back(column);
    }
    if (std::none_of(columns.begin(), columns.end(),
                     [](const Column& c) { return c.role == ColumnRole::Due; }))
        throw InputError({.fault = Fault::NoDueColumn, .value = headers.front()});
    if (machines == 0)
        throw InputError({.fault = Fault::NoMachines});
    return columns;
}

} // namespace jitflow::io
