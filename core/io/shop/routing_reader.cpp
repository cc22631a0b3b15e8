#include "core/io/shop/routing_reader.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_evidence.h"
#include "core/io/tables/named_table.h"
#include "core/io/tables/time_columns.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/encoding.h"
#include "core/io/values/durations.h"

#include <QHash>

#include <map>
#include <set>

namespace jitflow::io {
namespace {

constexpr Field jobField{"job workorder productionorder manufacturingorder orderno ordernumber orderid jobid "
                         "jobno aufnr auftrag auftragsnummer "
                         "fertigungsauftrag commande ordrefabrication tache pedido order"};

class RoutingReader {
public:
    RoutingReader(Table table, const ImportOptions& options)
        : table_(std::move(table), fields, {.decimalMark = options.decimalMark, .unit = options.unit}) {
        for (const Column& column : table_.columns())
            meanings_.push_back(meaningOf(column.header));
        for (const int field : {Centre, Operation})
            if (!centre_ && table_.has(field) &&
                (table_.has(PerPiece) || table_.has(Rate) || table_.has(Length)))
                centre_ = field;
        if (!centre_)
            findColumnsOfTimes();
    }

    bool recognises() const {
        return (centre_ ? table_.has(Product) || table_.has(Order) : !wide_.empty()) &&
               std::none_of(meanings_.begin(), meanings_.end(),
                            [](const HeaderMeaning& meaning) { return meaning.kind == HeaderKind::Due; });
    }

    RoutingTable run(const ReadWatch& watch) {
        if ((!centre_ && wide_.empty()) || (centre_ && !table_.has(Product) && !table_.has(Order)))
            throw InputError({.fault = Fault::NotRoutings, .row = table_.table().number(table_.headerRow())});
        if (unclear_)
            throw InputError(table_.problemAt(Fault::UnclearColumn, table_.headerRow(), *unclear_));
        chooseKey();
        linkUnits();
        table_.survey();
        result_.unit = table_.conventions().unit;
        noteColumns();
        std::unordered_map<std::string_view, std::vector<int>> rowsByKey;
        std::vector<std::string_view> keys;
        std::string_view key;
        for (const int row : table_.rows()) {
            // The name may stand only in a product's first row.
            key = table_.table().cell(row, key_).text.empty() && centre_
                      ? key
                      : table_.table().cell(row, key_).text;
            if (table_.table().filled(row) == 1 && (!centre_ || table_.text(row, *centre_).empty()))
                continue;
            if (key.empty())
                throw InputError(table_.problemAt(Fault::EmptyName, row, key_));
            if (rowsByKey[key].empty())
                keys.push_back(key);
            rowsByKey[key].push_back(row);
        }
        for (const std::string_view name : keys) {
            watch.tick(std::ssize(result_.routings), 0);
            result_.routings.push_back({std::string(name), centre_ ? stepsInRows(rowsByKey[name])
                                                                   : stepsInColumns(rowsByKey[name])});
        }
        if (centre_)
            refuseLookAlikes();
        return std::move(result_);
    }

private:
    enum Name {
        Product,
        Order,
        Centre,
        Group,
        Step,
        Operation,
        Setup,
        Teardown,
        PerPiece,
        Rate,
        Length,
        Pieces,
        Fixed,
        SetupUnit,
        Unit,
        Family
    };

    /// With the names of Odoo, ERPNext, frePPLe and SAP.
    static constexpr std::array fields{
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

    /// A work centre of a table with a row for each product.
    struct Wide {
        int column;
        HeaderMeaning meaning;
        std::optional<int> setup = {};
    };

    void findColumnsOfTimes() {
        std::vector<Column>& columns = table_.columns();
        TableShape shape{table_.headerRow(), table_.headerRow() + 1};
        for (Column& column : columns) {
            shape.headers.push_back(column.header);
            column.role = column.role == ColumnRole::Text ? column.role : ColumnRole::Ignored;
        }
        std::vector<Column> unused;
        const ColumnEvidence evidence = gatherEvidence(table_.table(), shape, unused);
        const TimeColumns times(evidence, std::vector<std::optional<ColumnRole>>(columns.size()));
        for (const int number : evidence.used) {
            const HeaderMeaning& meaning = evidence.meanings[number];
            const bool open = columns[number].role == ColumnRole::Ignored && number != evidence.used.front();
            if (open && (times.holdsTimes(number)
                             ? times.isOdd(number)
                             : meaning.kind == HeaderKind::Unclear && evidence.samples[number].numeric()))
                unclear_ = number;
            if (open && times.holdsTimes(number)) {
                wide_.push_back({number, meaning});
                columns[number].role = meaning.rate ? ColumnRole::Cost : ColumnRole::Length;
            }
        }
        for (const int number : evidence.used)
            if (evidence.meanings[number].kind == HeaderKind::Setup && evidence.samples[number].numeric())
                pairSetup(number);
    }

    /// "Weld set-up" goes with "Weld".
    void pairSetup(int number) {
        Wide* owner = nullptr;
        for (Wide& wide : wide_)
            if (headerKey(table_.columns()[number].name).contains(headerKey(wide.meaning.name)) &&
                (!owner || wide.meaning.name.size() > owner->meaning.name.size()))
                owner = &wide;
        if (!owner || owner->setup)
            unclear_ = number;
        else
            table_.columns()[owner->setup.emplace(number)].role = ColumnRole::Length;
    }

    /// A job has one product. Otherwise "Order" numbers the steps.
    void chooseKey() {
        std::map<std::string_view, std::string_view> products;
        result_.byJob = table_.has(Order) || !table_.has(Product);
        for (const int row : table_.rows())
            if (const std::string_view product = table_.text(row, Product);
                !product.empty() && !table_.text(row, Order).empty())
                result_.byJob = result_.byJob &&
                                products.emplace(table_.text(row, Order), product).first->second == product;
        key_ = table_.column(result_.byJob ? Order : Product)
                   .value_or(table_.table().firstColumn(table_.headerRow()));
        const auto numbers = [&](int field) {
            return table_.has(field) && field != centre_ &&
                   std::all_of(table_.rows().begin(), table_.rows().end(), [&](int row) {
                       return table_.text(row, field).empty() || stepIn(row, field);
                   });
        };
        for (const int field : {Step, Operation, Order})
            if (!step_ && numbers(field) && (field != Order || !result_.byJob))
                step_ = field;
    }

    std::optional<std::int64_t> stepIn(int row, int field) const {
        const ParsedDecimal number = parseDecimal(table_.text(row, field));
        return number.valid() ? number.millionths : stepNumber(table_.text(row, field));
    }

    /// SAP has a column of units behind each time. Odoo's and ERPNext's times are minutes.
    void linkUnits() {
        std::vector<Column>& columns = table_.columns();
        const auto holdsUnits = [&](int number) {
            const std::vector<int>& rows = table_.rows();
            return number < std::ssize(columns) && columns[number].role != ColumnRole::Length &&
                   std::any_of(rows.begin(), rows.end(),
                               [&](int row) { return unitNamed(table_.table().cell(row, number).text); }) &&
                   (columns[number].role == ColumnRole::Text ||
                    headerKey(columns[number].header).contains("unit"));
        };
        for (int number = 0; number < std::ssize(columns); ++number) {
            Column& column = columns[number];
            if (column.role != ColumnRole::Length || column.unit)
                continue;
            if (isAmong(headerKey(column.header.substr(column.header.rfind('/') + 1)),
                        vocabulary::minuteLabels))
                column.unit = TimeUnit::Minute;
            for (const std::optional<int> units :
                 {std::optional(number + 1), table_.column(number == table_.column(Setup) ? SetupUnit : Unit),
                  table_.column(Unit)})
                if (units && !column.unitColumn && holdsUnits(*units))
                    columns[column.unitColumn.emplace(*units)].role = ColumnRole::Text;
        }
    }

    void noteColumns() {
        for (const Column& column : table_.columns()) {
            std::string& list = column.role == ColumnRole::Ignored && &column != &table_.columns()[key_]
                                    ? result_.leftOut
                                    : result_.used;
            if (column.used)
                list += (list.empty() ? "" : ", ") + column.header;
        }
        hasBase_ = hasBaseQuantity();
        const bool stated = centre_ ? table_.has(PerPiece) || table_.has(Rate) || hasBase_
                                    : std::any_of(wide_.begin(), wide_.end(), [](const Wide& wide) {
                                          return wide.meaning.rate || wide.meaning.pieces > 0;
                                      });
        if (!stated && !result_.byJob)
            result_.unclearTimes =
                table_.columns()[centre_ ? *table_.column(Length) : wide_.front().column].header;
    }

    /// By job, a mere "Quantity" is the order's own.
    bool hasBaseQuantity() {
        return table_.has(Pieces) &&
               !(result_.byJob && isCountLabel(table_.columns()[*table_.column(Pieces)].header) &&
                 !headerKey(table_.columns()[*table_.column(Pieces)].header).startsWith("bas"));
    }

    /// Returns whether the cell has a value.
    bool addTime(StepWork& work, int row, int number, bool forPieces) {
        const std::optional<std::int64_t> value = table_.valueAt(row, number);
        const HeaderMeaning& meaning = meanings_[number];
        if (!value || *value == 0)
            return value.has_value();
        if (!meaning.rate && meaning.pieces == 0 && !forPieces) {
            work.setup += *value;
            return true;
        }
        if (work.time > 0)
            throw InputError(table_.problemAt(Fault::RepeatedColumn, row, number));
        work.time = *value;
        work.pieces = std::max<std::int64_t>(1, meaning.pieces) * finestScale.factor();
        if (meaning.rate) {
            const TimeUnit unit = table_.columns()[number].unit.value_or(TimeUnit::Hour);
            if (!table_.conventions().unit)
                requireNoBareLengths();
            result_.unit = table_.conventions().unit.value_or(TimeUnit::Minute);
            std::tie(work.time, work.pieces) = std::pair(secondsIn(unit) * finestScale.factor(), *value);
        }
        return true;
    }

    /// A rate has a unit, so the other times need one too.
    void requireNoBareLengths() {
        for (int number = 0; !result_.unit && number < std::ssize(table_.columns()); ++number)
            for (const int row : table_.rows())
                if (table_.columns()[number].role == ColumnRole::Length && table_.valueAt(row, number) > 0)
                    throw InputError(table_.problemAt(Fault::UnitNeeded, row, number));
    }

    StepWork workIn(int row) {
        StepWork work{.family = std::string(table_.text(row, Family))};

        const bool lengthForPieces = !table_.has(PerPiece) && !table_.has(Rate) &&
                                     (hasBase_ || !result_.byJob) && table_.value(row, Fixed) != 1;
        bool filled = false;
        for (const int field : {Setup, Teardown, PerPiece, Rate, Length})
            if (table_.has(field))
                filled = addTime(work, row, *table_.column(field),
                                 field == PerPiece || (field == Length && lengthForPieces)) ||
                         filled;
        if (!filled)
            table_.refuse(Fault::EmptyCell, row,
                          table_.has(Length) ? Length : (table_.has(Rate) ? Rate : PerPiece));
        // Odoo gives a bill's quantity only in its first row.
        if (hasBase_ && lengthForPieces)
            work.pieces = pieces_ =
                table_.value(row, Pieces)
                    .value_or(table_.table().cell(row, key_).text.empty() ? pieces_ : finestScale.factor());
        if (work.pieces == 0)
            table_.refuse(Fault::NoPieces, row, Pieces);
        return work;
    }

    /// One step of "Frame" typed as "FRAME" would silently be missing from the routing, and "CUT" would be a
    /// stage of its own.
    /// Names that share a work centre, or a routing, are surely meant to differ.
    void refuseLookAlikes() const {
        const int centre = *table_.column(*centre_);
        for (const auto& [column, partner] : {std::pair(key_, centre), std::pair(centre, key_)}) {
            std::map<std::string_view, std::set<std::string_view>> partners;
            for (const int row : table_.rows())
                partners[table_.table().cell(row, column).text].insert(
                    table_.table().cell(row, partner).text);
            QHash<QString, std::string_view> spellings;
            for (const int row : table_.rows()) {
                const std::string_view name = table_.table().cell(row, column).text;
                const QString plain = fromUtf8(name).normalized(QString::NormalizationForm_KC).toCaseFolded();
                std::string_view& first = spellings[plain.endsWith(u'.') ? plain.chopped(1) : plain];
                first = first.empty() ? name : first;
                if (first == name ||
                    std::any_of(partners[name].begin(), partners[name].end(),
                                [&](std::string_view shared) { return partners[first].contains(shared); }))
                    continue;
                InputProblem problem = table_.problemAt(Fault::LookAlikes, row, column);
                problem.other = first;
                throw InputError(problem);
            }
        }
    }

    std::vector<NamedStep> stepsInRows(const std::vector<int>& rows) {
        std::multimap<std::int64_t, std::pair<int, NamedStep>> byNumber;
        for (const int row : rows) {
            if (table_.text(row, *centre_).empty())
                table_.refuse(Fault::EmptyName, row, *centre_);
            if (step_ && table_.text(row, *step_).empty())
                table_.refuse(Fault::EmptyCell, row, *step_);
            byNumber.insert({step_ ? *stepIn(row, *step_) : 0,
                             {row,
                              {std::string(table_.text(row, *centre_)), workIn(row),
                               table_.table().number(row), false, std::string(table_.text(row, Group))}}});
        }
        std::vector<NamedStep> steps;
        for (auto next = byNumber.begin(); next != byNumber.end(); ++next) {
            auto& [row, step] = next->second;
            // Odoo gives every step the same number until someone sorts them.
            if (next != byNumber.begin() && step.centre != steps.back().centre)
                step.alternative = step.stageName.empty()
                                       ? step_ && std::prev(next)->first == next->first &&
                                             table_.text(std::prev(next)->second.first, Operation) ==
                                                 table_.text(row, Operation) &&
                                             (table_.has(Operation) ||
                                              byNumber.begin()->first != std::prev(byNumber.end())->first)
                                       : step.stageName == steps.back().stageName;
            steps.push_back(step);
        }
        return steps;
    }

    std::vector<NamedStep> stepsInColumns(const std::vector<int>& rows) {
        if (rows.size() > 1) {
            InputProblem problem = table_.problemAt(Fault::RepeatedJob, rows[1], key_);
            problem.other = std::to_string(table_.table().number(rows[0]));
            throw InputError(problem);
        }
        std::vector<NamedStep> steps;
        for (const Wide& wide : wide_) {
            NamedStep step{wide.meaning.name,
                           {.family = std::string(table_.text(rows[0], Family))},
                           table_.table().number(rows[0])};
            const bool setUp = wide.setup && addTime(step.work, rows[0], *wide.setup, false);
            if (addTime(step.work, rows[0], wide.column, !result_.unclearTimes.empty()) || setUp)
                steps.push_back(std::move(step));
        }
        return steps;
    }

    NamedTable table_;
    /// Fields. The first is set for a table with a row for each step.
    std::optional<int> centre_;
    std::optional<int> step_;
    /// Columns.
    int key_ = 0;
    std::optional<int> unclear_;
    std::vector<Wide> wide_;
    std::vector<HeaderMeaning> meanings_;
    bool hasBase_ = false;
    std::int64_t pieces_ = finestScale.factor();
    RoutingTable result_;
};

} // namespace

bool looksLikeRoutings(const TableSource& source) {
    try {
        return RoutingReader(source.read(2000, {}), {}).recognises();
    } catch (const InputError&) {
        return false;
    }
}

RoutingTable readRoutings(const TableSource& source, const ImportOptions& options, const ReadWatch& watch) {
    return RoutingReader(source.read(std::numeric_limits<std::size_t>::max(), watch), options).run(watch);
}

} // namespace jitflow::io
