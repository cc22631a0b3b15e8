#include "core/io/shop/shop_sheets.h"

#include "core/io/reading/raw_plan.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/named_table.h"
#include "core/io/text/encoding.h"
#include "core/io/values/entry.h"
#include "core/io/values/shifts.h"
#include "core/model/time_units.h"

namespace jitflow::io {
namespace {

class ShopSheets {
public:
    enum MachineField { Stage, Machine, Shifts, Speed, SetUpFor, ByShift, Wait, Breaks, NeedsJob, Spread };
    static constexpr std::array machineFields{Field{"stage"},
                                              Field{"machine"},
                                              Field{"shifts"},
                                              Field{"speed", ColumnRole::Cost},
                                              Field{"setupfor"},
                                              Field{"holidaystakeshifts", ColumnRole::Must},
                                              Field{"waitafter wait", ColumnRole::Length},
                                              Field{"breaks"},
                                              Field{"changeoverneedsjob", ColumnRole::Must},
                                              Field{"spread", ColumnRole::Cost}};

    ShopSheets(const std::function<const TableSource*(const char*)>& sheet, const ImportOptions& options)
        : sheet_(sheet), options_{.decimalMark = options.decimalMark,
                                  .dateOrder = options.dateOrder,
                                  .unit = options.unit} {}

    Shop run() {
        read(machinesSheet, machineFields, &ShopSheets::readMachines);
        read(calendarSheet, calendarFields, &ShopSheets::readCalendars);
        read(changeoversSheet, changeoverFields, &ShopSheets::readChangeovers);
        // With a job, the line can be checked as any plan is.
        InstanceData trial = line_;
        trial.addJob("J", {}, std::vector<Time>(trial.stages.size()));
        makeInstance(std::move(trial));
        return {.line = std::make_shared<const InstanceData>(std::move(line_)), .statesStart = statesStart_};
    }

private:
    enum CalendarField { Whose, Kind, Begins, Ends };
    static constexpr std::array calendarFields{Field{"machine stage"}, Field{"kind"},
                                               Field{"from", ColumnRole::Release},
                                               Field{"until to", ColumnRole::Due}};
    enum ChangeoverField { Where, From, To, Length };
    static constexpr std::array changeoverFields{Field{"stage"}, Field{"from"}, Field{"to"},
                                                 Field{"time", ColumnRole::Length}};

    void read(const char* name, std::span<const Field> fields, void (ShopSheets::*readRows)(NamedTable&)) {
        const TableSource* source = sheet_(name);
        try {
            Table cells = source ? source->read(std::numeric_limits<std::size_t>::max(), {}) : Table();
            if (cells.rowCount() == 0)
                return;
            NamedTable table(std::move(cells), fields, options_);
            table.survey();
            (this->*readRows)(table);
        } catch (InputError& error) {
            error.problem.sheets = {name};
            throw;
        }
    }

    /// Gives what `work` throws the cell's place.
    template <typename Work>
    static auto at(const NamedTable& table, int row, int field, const Work& work) {
        try {
            return work(table.text(row, field));
        } catch (InputError& error) {
            error.problem.row = table.table().number(row);
            error.problem.column = table.has(field) ? std::optional(*table.column(field) + 1) : std::nullopt;
            throw;
        }
    }

    static std::string_view required(const NamedTable& table, int row, int field) {
        if (table.text(row, field).empty())
            table.refuse(Fault::EmptyCell, row, field);
        return table.text(row, field);
    }

    Time length(NamedTable& table, int row, int field) const {
        const Time value = table.value(row, field).value_or(0);
        if (value > 0 && line_.dating.has_value() != table.conventions().unit.has_value())
            table.refuse(line_.dating ? Fault::UnitNeeded : Fault::DatesDiffer, row, field);
        return line_.dating ? convertTime(value, TimeUnit::Second, TimeUnit::Minute) : value;
    }

    void readMachines(NamedTable& table) {
        const std::string start(table.labelled(isStartLabel));
        statesStart_ = !start.empty();
        const std::vector<int>& rows = table.rows();
        if (statesStart_ || table.conventions().unit ||
            std::any_of(rows.begin(), rows.end(), [&](int row) { return !table.text(row, Shifts).empty(); }))
            line_.dating = {statesStart_ ? optionMoment(start, options_, false) / momentsPerMinute : 0,
                            unitLabel(table.labelled(isUnitLabel)).value_or(TimeUnit::Minute)};
        if (const std::string_view word =
                table.labelled([](std::string_view label) { return headerKey(label) == u"overtaking"; });
            !word.empty())
            line_.overtaking = Entry::yesOrNo(fromUtf8(word));
        for (const int row : rows) {
            const std::string_view stage =
                line_.stages.empty() ? required(table, row, Stage) : table.text(row, Stage);
            if (!stage.empty() && (line_.stages.empty() || line_.stages.back().name != stage))
                line_.stages.push_back({std::string(stage)});
            readStageRules(table, row);
            checkSize(1, std::ssize(line_.machines) + 1);
            line_.machines.push_back(
                {std::string(table.text(row, Machine).empty() ? required(table, row, Stage)
                                                              : table.text(row, Machine)),
                 StageIndex(line_.stages.size() - 1),
                 {.shifts = at(table, row, Shifts,
                               [](std::string_view text) {
                                   return text.empty() ? std::vector<Shift>() : parseShifts(fromUtf8(text));
                               }),
                  .holidaysTakeShifts = table.value(row, ByShift).value_or(1) == 1},
                 table.value(row, Speed).value_or(plainSpeed),
                 families_(table.text(row, SetUpFor))});
        }
    }

    /// They may stand in any row of the stage.
    void readStageRules(NamedTable& table, int row) {
        jitflow::Stage& stage = line_.stages.back();
        stage.wait = std::max(stage.wait, length(table, row, Wait));
        stage.changeoverNeedsJob = stage.changeoverNeedsJob || table.value(row, NeedsJob) == 1;
        stage.spread = std::max(stage.spread, table.value(row, Spread));
        if (!table.text(row, Breaks).empty())
            stage.breaks = table.choice<jitflow::Breaks>(row, Breaks);
    }

    void readCalendars(NamedTable& table) {
        const WorkCentres centres(line_);
        const Moment zero = line_.dating ? line_.dating->start * momentsPerMinute : 0;
        for (const int row : table.rows()) {
            const auto kind = table.choice<CalendarEntry>(row, Kind);
            required(table, row, Begins);
            if (table.conventions().dated != line_.dating.has_value())
                table.refuse(Fault::DatesDiffer, row, Begins);
            const Moment from = table.value(row, Begins).value_or(zero);
            const Moment until =
                table.value(row, Ends).value_or(kind == CalendarEntry::Holiday ? from + 1 : from);
            if (until <= from || (kind == CalendarEntry::Holiday && until - from > 366 * momentsPerDay))
                table.refuse(Fault::EmptyStop, row, Ends);
            const std::string_view whose = table.text(row, Whose);
            const std::optional<MachineIndex> named = centres.machine(whose);
            const std::optional<StageIndex> stage =
                whose.empty() || named ? std::nullopt : std::optional(at(table, row, Whose, centres).stage);
            for (const MachineIndex machine : indices<MachineIndex>(line_.machines.size()))
                if (whose.empty() || named == machine || stage == line_.machines[machine].stage)
                    enter(line_.machines[machine].calendar, kind, {from, until}, zero);
        }
    }

    static void enter(Calendar& calendar, CalendarEntry kind, Period moments, Moment zero) {
        for (std::int64_t day = splitMoment(moments.from).first;
             kind == CalendarEntry::Holiday && day * momentsPerDay < moments.until; ++day)
            calendar.holidays.push_back(day);
        if (kind != CalendarEntry::Holiday && moments.until > zero)
            (kind == CalendarEntry::Stop ? calendar.stops : calendar.overtime)
                .push_back({std::max<Time>(0, moments.from - zero), moments.until - zero});
    }

    void readChangeovers(NamedTable& table) {
        const WorkCentres centres(line_);
        for (const int row : table.rows()) {
            required(table, row, Length);
            line_.stages[at(table, row, Where, centres).stage].changeovers.push_back(
                {families_.orAny(required(table, row, From)), families_.orAny(required(table, row, To)),
                 length(table, row, Length)});
        }
    }

    const std::function<const TableSource*(const char*)>& sheet_;
    ImportOptions options_;
    InstanceData line_ = RawPlan().data;
    FamilyNumbers families_{line_};
    bool statesStart_ = false;
};

} // namespace

bool looksLikeMachines(const TableSource& source) {
    try {
        const NamedTable table(source.read(2000, {}), ShopSheets::machineFields, {});
        return table.has(ShopSheets::Stage) && table.has(ShopSheets::Machine);
    } catch (const InputError&) {
        return false;
    }
}

Shop readShopSheets(const std::function<const TableSource*(const char*)>& sheet,
                    const ImportOptions& options) {
    return ShopSheets(sheet, options).run();
}

} // namespace jitflow::io
