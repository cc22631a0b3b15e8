#include "core/io/formats/order_source.h"

#include "core/io/formats/side_files.h"
#include "core/io/tables/column_roles.h"
#include "core/io/text/encoding.h"

#include <QFileInfo>

namespace jitflow::io {
namespace {

template <typename Options, typename Visit>
void forEachRemembered(Options& options, const Visit& visit) {
    visit("layout", options.layout);
    visit("decimal", options.decimalMark);
    visit("dateOrder", options.dateOrder);
    visit("serials", options.serials);
    visit("unit", options.unit);
    visit("dueUnit", options.dueUnit);
    visit("blanks", options.blanks);
    visit("timesPer", options.timesPer);
}

std::string absolutePath(const QString& path) {
    return path.isEmpty() || path == u"-" ? std::string() : QFileInfo(path).absoluteFilePath().toStdString();
}

} // namespace

OrderSource sourceOf(const ImportOptions& options, const LoadedInstance* found) {
    OrderSource source;
    forEachRemembered(options, [&](const char* name, const auto& value) {
        if (value)
            source.answers[name] = keyword(*value);
    });
    if (!options.encoding.empty())
        source.answers["encoding"] = options.encoding;
    if (options.header)
        source.answers["header"] = std::to_string(*options.header);
    for (const ColumnChoice& choice : found ? std::vector<ColumnChoice>() : options.columns)
        rememberRole(source, choice.column, choice.role);
    for (std::size_t index = 0; found && index < found->columns.size(); ++index)
        if (const Column& column = found->columns[index]; column.chosen)
            rememberRole(source, column.header.empty() ? '#' + std::to_string(index + 1) : column.header,
                         column.role);
    return source;
}

OrderSource sourceOf(const QString& path, const ImportOptions& options, const LoadedInstance& found) {
    OrderSource source = sourceOf(options, &found);
    source.orders = absolutePath(path);
    // Routings by product stay in the project, where they may be edited.
    if (found.routedByJob)
        source.routings = absolutePath(fromUtf8(options.routingsFile));
    if (!options.part.empty() && found.workbook)
        source.answers["sheet"] = options.part;
    return source;
}

void rememberRole(OrderSource& source, const std::string& header, ColumnRole role) {
    source.columns.push_back(header + '=' + std::string(keyword(role)));
}

ImportOptions recalled(const OrderSource& source, ImportOptions options) {
    const auto answer = [&](const char* name) {
        return source.answers.contains(name) ? source.answers.at(name) : std::string();
    };
    forEachRemembered(options, [&]<typename Enum>(const char* name, std::optional<Enum>& value) {
        if (!value)
            value = fromKeyword<Enum>(answer(name));
    });
    options.encoding = options.encoding.empty() ? answer("encoding") : options.encoding;
    if (!answer("header").empty() && !options.header)
        options.header = fromUtf8(answer("header")).toInt();
    std::vector<ColumnChoice> choices;
    for (const std::string& entry : source.columns)
        if (const std::size_t equals = entry.rfind('=');
            const auto role = fromKeyword<ColumnRole>(entry.substr(equals + 1)))
            choices.push_back({.column = entry.substr(0, equals),
                               .role = *role,
                               .remembered = !entry.starts_with('#') && equals > 0});
    options.columns.insert(options.columns.begin(), choices.begin(), choices.end());
    return options;
}

ImportOptions optionsForUpdate(const Project& project, ImportOptions options) {
    const Instance& instance = project.scenario().instance();
    options = recalled(project.source, std::move(options));
    if (const auto sheet = project.source.answers.find("sheet");
        sheet != project.source.answers.end() && options.part.empty())
        options.part = sheet->second;
    options.routingsFile = options.routingsFile.empty() ? project.source.routings : options.routingsFile;
    const std::vector<Time>& times = instance.data().times;
    if (!options.blanks && std::count(times.begin(), times.end(), skipped) > 0)
        options.blanks = Blanks::Skip;
    if (!options.unit && options.routingsFile.empty() && instance.dating() &&
        instance.data().routings.empty())
        options.unit = instance.dating()->unit;
    options.start.clear();
    options.shifts.clear();
    options.asRead = options.dueDatesOptional = true;
    Shop shop = shopOf(instance);
    shop.updating = true;
    useLine(options, shop);
    return options;
}

Orders ordersIn(const LoadedInstance& found) {
    if (found.project)
        throw InputError({.fault = Fault::OrdersAreAProject});
    if (!found.columns.empty() && !columnWith(found.columns, ColumnRole::Job))
        throw InputError({.fault = Fault::OrdersNeedNames});
    Orders orders{found.instance, {}, columnWith(found.columns, ColumnRole::Family).has_value()};
    for (const auto& [role, member] : {std::pair(ColumnRole::Earliest, &Job::earliest),
                                       {ColumnRole::Due, &Job::due},
                                       {ColumnRole::Cost, &Job::weight},
                                       {ColumnRole::Rank, &Job::weight},
                                       {ColumnRole::Release, &Job::release}})
        if (found.columns.empty() || columnWith(found.columns, role))
            orders.given.push_back(member);
    return orders;
}

} // namespace jitflow::io
