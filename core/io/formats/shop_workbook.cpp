#include "core/io/formats/shop_workbook.h"

#include "core/io/formats/job_table_writer.h"
#include "core/io/shop/shop_sheets.h"
#include "core/io/values/shifts.h"
#include "core/io/workbook/workbook_writer.h"

namespace jitflow::io {
namespace {

class ShopWriter {
public:
    ShopWriter(const Instance& instance, WorkbookWriter& book)
        : instance_(instance), data_(instance.data()), book_(book), unit_(instance.dating() ? " (min)" : "") {
    }

    void write() {
        book_.addSheet(ordersSheet);
        writeOrderSheet(instance_, book_);
        writeRoutings();
        writeMachines();
        writeCalendars();
        writeChangeovers();
    }

private:
    void yesOrNothing(bool holds) { book_.text(holds ? "yes" : ""); }

    void writeRoutings() {
        book_.addSheet(routingsSheet);
        book_.header({"Product", "Work centre", "Set-up" + unit_, "Time" + unit_, "Pieces", "Family"});
        const WorkCentres centres(data_);
        for (const Routing& routing : data_.routings) {
            for (const RoutingStep& step : routing.steps) {
                book_.text(routing.product);
                book_.text(centres.nameOf(step));
                for (const std::int64_t value : {step.work.setup, step.work.time, step.work.pieces})
                    book_.number(value, finestScale);
                book_.text(step.work.family);
                book_.endRow();
            }
        }
    }

    void writeLabels() {
        if (data_.dating) {
            book_.text("Plan start:");
            book_.time(instance_, 0);
            book_.endRow();
            book_.text("Time unit:");
            book_.text(keyword(data_.dating->unit));
            book_.endRow();
        }
        if (data_.overtaking) {
            book_.text("Overtaking:");
            book_.text(*data_.overtaking ? "yes" : "no");
            book_.endRow();
        }
    }

    void writeMachines() {
        book_.addSheet(machinesSheet);
        writeLabels();
        book_.header({"Stage", "Machine", "Shifts", "Speed", "Set up for", "Holidays take shifts",
                      "Wait after" + unit_, "Breaks", "Changeover needs job", "Spread"});
        for (const Machine& machine : data_.machines) {
            const Stage& stage = data_.stages[machine.stage];
            book_.text(stage.name);
            book_.text(machine.name);
            book_.text(shiftsEntry(machine.calendar.shifts).toStdString());
            book_.number(machine.speed, finestScale);
            book_.text(data_.familyName(machine.family));
            book_.text(machine.calendar.holidaysTakeShifts || machine.calendar.holidays.empty() ? "yes"
                                                                                                : "no");
            book_.number(stage.wait, data_.timeScale);
            book_.text(keyword(stage.breaks));
            yesOrNothing(stage.changeoverNeedsJob);
            stage.spread ? book_.number(*stage.spread, finestScale) : book_.text({});
            book_.endRow();
        }
    }

    void writeCalendars() {
        book_.addSheet(calendarSheet);
        book_.header({"Machine", "Kind", "From", "Until"});
        for (const Machine& machine : data_.machines) {
            const auto begin = [&](CalendarEntry kind) {
                book_.text(machine.name);
                book_.text(keyword(kind));
            };
            for (const std::int64_t day : machine.calendar.holidays) {
                begin(CalendarEntry::Holiday);
                book_.date((day + 1) * momentsPerDay, true);
                book_.endRow();
            }
            for (const auto& [kind, periods] : {std::pair(CalendarEntry::Stop, &machine.calendar.stops),
                                                {CalendarEntry::Overtime, &machine.calendar.overtime}}) {
                for (const Period& period : *periods) {
                    begin(kind);
                    book_.time(instance_, period.from);
                    book_.time(instance_, period.until, true);
                    book_.endRow();
                }
            }
        }
    }

    void writeChangeovers() {
        book_.addSheet(changeoversSheet);
        book_.header({"Stage", "From", "To", "Time" + unit_});
        for (const Stage& stage : data_.stages) {
            for (const ChangeoverRow& row : stage.changeovers) {
                book_.text(stage.name);
                book_.text(data_.familyName(row.from));
                book_.text(data_.familyName(row.to));
                book_.number(row.time, data_.timeScale);
                book_.endRow();
            }
        }
    }

    const Instance& instance_;
    const InstanceData& data_;
    WorkbookWriter& book_;
    std::string unit_;
};

} // namespace

void writeShopWorkbook(const Instance& instance, QIODevice& device) {
    WorkbookWriter book;
    ShopWriter(instance, book).write();
    book.finish(device);
}

bool fitsShopWorkbook(const Instance& instance) {
    const InstanceData& data = instance.data();
    const bool routed = timesFollowRoutings(instance);
    for (const JobIndex job : instance.jobs()) {
        for (const StageIndex stage : instance.stages())
            if (!routed && (data.time(job, stage) == byMachine || !data.hasOneFamily(job)))
                return false;
        if (instance.steering(job).keepsPlace())
            return false;
    }
    return instance.openFrom() == 0 && !instance.progress() && data.history.empty();
}

} // namespace jitflow::io
