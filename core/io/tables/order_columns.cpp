#include "core/io/tables/order_columns.h"

#include "core/io/reading/shop_join.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/encoding.h"

#include <set>

namespace jitflow::io {
namespace {

/// Without SAP's "(GMEIN)".
QString keyOfColumn(const HeaderMeaning& meaning) {
    return headerKey(meaning.name.substr(0, meaning.name.find(" (")));
}

std::optional<int> firstNamed(std::string_view labels, const ColumnEvidence& evidence,
                              std::optional<int> except = {}) {
    QStringList keys;
    for (const int column : evidence.used)
        keys << (column == except || evidence.meanings[column].marked
                     ? QString()
                     : keyOfColumn(evidence.meanings[column]));
    for (const QString& label : fromUtf8(labels).split(u' '))
        if (keys.contains(label))
            return evidence.used[keys.indexOf(label)];
    return std::nullopt;
}

/// An export may have both a product's code and its name. The routings tell which they go by.
std::optional<int> columnHolding(const std::set<std::string>& names, std::optional<int> named,
                                 const ColumnEvidence& evidence) {
    std::optional<int> best = named;
    std::pair<std::ptrdiff_t, bool> most{0, true};
    for (const int column : evidence.used) {
        const ColumnSample& sample = evidence.samples[column];
        const auto matches =
            std::count_if(sample.cells.begin(), sample.cells.end(), [&](std::string_view cell) {
                return !cell.empty() && names.contains(looseName(cell));
            });
        // Short numbers may match by chance.
        const HeaderKind kind = evidence.meanings[column].kind;
        const bool credible =
            column == named ||
            (sample.mostly(static_cast<int>(matches)) &&
             (!sample.numeric() || (!named && (kind == HeaderKind::Job || kind == HeaderKind::Label ||
                                               column == evidence.used.front()))));
        if (const std::pair score(matches, column == named); credible && score > most)
            std::tie(most, best) = std::pair(score, column);
    }
    return best;
}

bool hasOwnTimes(const Shop& shop, const ColumnEvidence& evidence) {
    std::set<std::string_view> centres;
    for (std::size_t machine = 0; shop.line && machine < shop.line->machines.size(); ++machine)
        centres.insert(
            {shop.line->machines[machine].name, shop.line->stages[shop.line->machines[machine].stage].name});
    const auto any = [&](const auto& holds) {
        return std::any_of(evidence.meanings.begin(), evidence.meanings.end(), holds);
    };
    const auto has = [&](HeaderKind kind) {
        return any([&](const HeaderMeaning& meaning) { return meaning.kind == kind; });
    };
    return !shop.hasRoutings() ||
           any([&](const HeaderMeaning& meaning) { return centres.contains(meaning.name); }) ||
           (!shop.routings && has(HeaderKind::Station) && has(HeaderKind::Length));
}

} // namespace

void findOrderColumns(const Shop& shop, ColumnEvidence& evidence) {
    if (!shop.hasRoutings())
        return;
    const bool byJob = shop.routings && shop.routings->byJob;
    std::set<std::string> names;
    for (std::size_t index = 0; shop.routings && index < shop.routings->routings.size(); ++index)
        names.insert(looseName(shop.routings->routings[index].product));
    for (std::size_t index = 0; shop.line && !byJob && index < shop.line->routings.size(); ++index)
        names.insert(looseName(shop.line->routings[index].product));
    if (const std::optional<int> key = columnHolding(
            names, byJob ? std::nullopt : firstNamed(vocabulary::productLabels, evidence), evidence))
        evidence.settled[*key] = byJob ? ColumnRole::Job : ColumnRole::Product;
    std::optional<int> quantity = firstNamed(vocabulary::quantityLabels, evidence);
    for (const int column : evidence.used)
        if (!quantity && !evidence.meanings[column].marked && isCountLabel(evidence.meanings[column].name))
            quantity = column;
    if (quantity && evidence.samples[*quantity].numeric())
        evidence.settled.emplace(*quantity, ColumnRole::Quantity);
    evidence.routed = !hasOwnTimes(shop, evidence);
    // frePPLe's sales orders, where the lowest priority matters most.
    if (const std::optional<int> priority = firstNamed("priority", evidence);
        priority && firstNamed("location", evidence) && firstNamed("item", evidence))
        evidence.meanings[*priority].kind = HeaderKind::Rank;
}

std::optional<int> stateColumn(const std::vector<Column>& columns) {
    const auto found = std::find_if(columns.begin(), columns.end(), [](const Column& column) {
        return column.role == ColumnRole::Text && !column.chosen &&
               isAmong(headerKey(column.header), "state status systemstatus statut");
    });
    const bool ofProducts = std::any_of(columns.begin(), columns.end(), [](const Column& column) {
        return column.role == ColumnRole::Product;
    });
    return found == columns.end() || !ofProducts ? std::nullopt
                                                 : std::optional(static_cast<int>(found - columns.begin()));
}

bool isClosedState(std::string_view state) {
    return isAmong(headerKey(state.substr(0, state.find(' '))), vocabulary::closedStates) &&
           (state.find(' ') == std::string_view::npos || state.starts_with("TECO"));
}

} // namespace jitflow::io
