#include "core/io/shop/routing_columns.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_evidence.h"
#include "core/io/tables/time_columns.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/values/durations.h"

#include <map>

namespace jitflow::io {
namespace {

constexpr Field jobField{"job workorder productionorder manufacturingorder orderno ordernumber orderid jobid "
                         "jobno aufnr auftrag auftragsnummer "
                         "fertigungsauftrag commande ordrefabrication tache pedido order"};

/// In the order of RoutingColumns::Name, with the names of Odoo, ERPNext, frePPLe and SAP.
constexpr std::array routingFields{
    Field{vocabulary::productLabels},
    jobField,
    Field{"machine workstation resource workcenter workcentre workcenterid workctr arbpl arbeitsplatz "
          "maschine ressource poste postecharge postetravail maquina centrotrabajo station "
          "workstationtype stage stufe etape"},
    Field{vocabulary::stageLabels},
    Field{"vornr operationactivity activity opac step stepno operationno opno opseq vorgang "
          "arbeitsgangnr schritt avo sequenceid sequence seq reihenfolge folge"},
    Field{"operation op arbeitsgang operationname process"},
    Field{"setup setuptime setupduration timestart vgw01 stdvalue1 standardvalue1 rustzeit ruestzeit "
          "rusten tr reglage tempsreglage preparation durationfixed",
          ColumnRole::Length},
    Field{"teardown teardowntime cleanup cleanuptime timestop abrustzeit", ColumnRole::Length},
    Field{"perpiece durationper cycletime te taktzeit tempscycle", ColumnRole::Length},
    Field{"rate", ColumnRole::Cost},
    Field{"timecyclemanual manualduration defaultduration timeinmins operationtime vgw02 stdvalue2 "
          "standardvalue2 machinetime maschinenzeit runtime run processingtime time duration "
          "durationexpected expectedduration timecycle bearbeitungszeit zeit dauer laufzeit temps duree "
          "tiempo minutes hours",
          ColumnRole::Length},
    Field{"bmsch basequantity baseqty basismenge quantitebase pieces per batchsize quantity productqty",
          ColumnRole::Cost},
    Field{"fixedtime", ColumnRole::Must},
    Field{"vge01 setupunit"},
    Field{"vge02 timeunit unit einheit zeiteinheit unite"},
    Field{vocabulary::familyLabels}};

} // namespace

RoutingColumns::RoutingColumns(Table cells, const ImportOptions& options)
    : table(std::move(cells), routingFields, {.decimalMark = options.decimalMark, .unit = options.unit}) {
    for (const Column& column : table.columns())
        meanings.push_back(meaningOf(column.header));
    for (const int field : {Centre, Operation})
        if (!centre && table.has(field) && (table.has(PerPiece) || table.has(Rate) || table.has(Length)))
            centre = field;
    if (!centre)
        findColumnsOfTimes();
}

bool RoutingColumns::hasTimes() const {
    return centre ? table.has(Product) || table.has(Order) : !wide.empty();
}

bool RoutingColumns::recognised() const {
    return hasTimes() && std::none_of(meanings.begin(), meanings.end(), [](const HeaderMeaning& meaning) {
               return meaning.kind == HeaderKind::Due;
           });
}

void RoutingColumns::settle() {
    if (!hasTimes())
        throw InputError({.fault = Fault::NotRoutings, .row = table.table().number(table.headerRow())});
    if (unclear_)
        throw InputError(table.problemAt(Fault::UnclearColumn, table.headerRow(), *unclear_));
    chooseKey();
    linkUnits();
    table.survey();
    hasBase = hasBaseQuantity();
}

void RoutingColumns::findColumnsOfTimes() {
    std::vector<Column>& columns = table.columns();
    TableShape shape{table.headerRow(), table.headerRow() + 1};
    for (Column& column : columns) {
        shape.headers.push_back(column.header);
        column.role = column.role == ColumnRole::Text ? column.role : ColumnRole::Ignored;
    }
    std::vector<Column> unused;
    const ColumnEvidence evidence = gatherEvidence(table.table(), shape, unused);
    const TimeColumns times(evidence, std::vector<std::optional<ColumnRole>>(columns.size()));
    for (const int number : evidence.used) {
        const HeaderMeaning& meaning = evidence.meanings[number];
        const bool open = columns[number].role == ColumnRole::Ignored && number != evidence.used.front();
        if (open && (times.holdsTimes(number)
                         ? times.isOdd(number)
                         : meaning.kind == HeaderKind::Unclear && evidence.samples[number].numeric()))
            unclear_ = number;
        if (open && times.holdsTimes(number)) {
            wide.push_back({number, meaning});
            columns[number].role = meaning.rate ? ColumnRole::Cost : ColumnRole::Length;
        }
    }
    for (const int number : evidence.used)
        if (evidence.meanings[number].kind == HeaderKind::Setup && evidence.samples[number].numeric())
            pairSetup(number);
}

/// "Weld set-up" goes with "Weld".
void RoutingColumns::pairSetup(int number) {
    Wide* owner = nullptr;
    for (Wide& one : wide)
        if (headerKey(table.columns()[number].name).contains(headerKey(one.meaning.name)) &&
            (!owner || one.meaning.name.size() > owner->meaning.name.size()))
            owner = &one;
    if (!owner || owner->setup)
        unclear_ = number;
    else
        table.columns()[owner->setup.emplace(number)].role = ColumnRole::Length;
}

/// A job has one product. Otherwise "Order" numbers the steps.
void RoutingColumns::chooseKey() {
    std::map<std::string_view, std::string_view> products;
    byJob = table.has(Order) || !table.has(Product);
    for (const int row : table.rows())
        if (const std::string_view product = table.text(row, Product);
            !product.empty() && !table.text(row, Order).empty())
            byJob = byJob && products.emplace(table.text(row, Order), product).first->second == product;
    key = table.column(byJob ? Order : Product).value_or(table.table().firstColumn(table.headerRow()));
    const auto numbers = [&](int field) {
        return table.has(field) && field != centre &&
               std::all_of(table.rows().begin(), table.rows().end(),
                           [&](int row) { return table.text(row, field).empty() || stepIn(row, field); });
    };
    for (const int field : {Step, Operation, Order})
        if (!step && numbers(field) && (field != Order || !byJob))
            step = field;
}

std::optional<std::int64_t> RoutingColumns::stepIn(int row, int field) const {
    const ParsedDecimal number = parseDecimal(table.text(row, field));
    return number.valid() ? number.millionths : stepNumber(table.text(row, field));
}

/// SAP has a column of units behind each time. Odoo's and ERPNext's times are minutes.
void RoutingColumns::linkUnits() {
    std::vector<Column>& columns = table.columns();
    const auto holdsUnits = [&](int number) {
        const std::vector<int>& rows = table.rows();
        return number < std::ssize(columns) && columns[number].role != ColumnRole::Length &&
               std::any_of(rows.begin(), rows.end(),
                           [&](int row) { return unitNamed(table.table().cell(row, number).text); }) &&
               (columns[number].role == ColumnRole::Text ||
                headerKey(columns[number].header).contains("unit"));
    };
    for (int number = 0; number < std::ssize(columns); ++number) {
        Column& column = columns[number];
        if (column.role != ColumnRole::Length || column.unit)
            continue;
        if (isAmong(headerKey(column.header.substr(column.header.rfind('/') + 1)), vocabulary::minuteLabels))
            column.unit = TimeUnit::Minute;
        for (const std::optional<int> units :
             {std::optional(number + 1), table.column(number == table.column(Setup) ? SetupUnit : Unit),
              table.column(Unit)})
            if (units && !column.unitColumn && holdsUnits(*units))
                columns[column.unitColumn.emplace(*units)].role = ColumnRole::Text;
    }
}

/// By job, a mere "Quantity" is the order's own.
bool RoutingColumns::hasBaseQuantity() {
    return table.has(Pieces) &&
           !(byJob && isCountLabel(table.columns()[*table.column(Pieces)].header) &&
             !headerKey(table.columns()[*table.column(Pieces)].header).startsWith("bas"));
}

} // namespace jitflow::io
