#include "ui/editing/calendar_form.h"

#include "core/io/values/dates.h"
#include "core/io/values/entry.h"
#include "ui/common/form_fields.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QLocale>
#include <QStringList>
#include <QTime>
#include <QTimeEdit>

#include <cstdint>
#include <tuple>
#include <utility>

namespace jitflow::ui {
namespace {

constexpr int daysPerWeek = 7;

QTimeEdit* makeClockField(const QString& title, int minutes) {
    auto* field = new QTimeEdit(QTime(minutes / 60 % 24, minutes % 60));
    field->setDisplayFormat("HH:mm");
    field->setAccessibleName(title);
    return field;
}

int minutesIn(QWidget* field) {
    return static_cast<QTimeEdit*>(field)->time().msecsSinceStartOfDay() / 60'000;
}

QString textIn(QWidget* field) {
    return static_cast<QLineEdit*>(field)->text();
}

} // namespace

CalendarForm::CalendarForm(const std::optional<Dating>& dating)
    : dating_(dating), shifts_(new RowList("shifts", tr("Add S&hift"))), holidays_(makeLineEdit("holidays")),
      byShift_(new QCheckBox(tr("A night shift belongs to the day on which it begins"))),
      everywhere_(new QCheckBox(tr("Give &every machine these shifts and holidays"))),
      stops_(new RowList("stops", tr("Add &Stop"))), overtime_(new RowList("overtime", tr("Add O&vertime"))) {
    auto* fields = new QFormLayout(this);
    fields->addRow(makeParagraph(dating
                                     ? tr("Without shifts, the machine works around the clock. A shift that "
                                          "ends at or before its start runs into the next day.")
                                     : tr("Shifts and holidays need a plan with dates: see Shop ▸ Dates.")));
    fields->addRow(tr("Shifts"), shifts_);
    fields->addRow(tr("H&olidays"), holidays_);
    fields->addRow({}, byShift_);
    fields->addRow({}, everywhere_);
    fields->addRow(tr("Stops"), stops_);
    fields->addRow(tr("Overtime"), overtime_);
    for (QWidget* field :
         std::initializer_list<QWidget*>{shifts_, holidays_, byShift_, everywhere_, overtime_})
        fields->setRowVisible(field, dating.has_value());
    holidays_->setPlaceholderText(tr("Dates, with semicolons between"));
    everywhere_->setObjectName("everywhere");
    byShift_->setObjectName("holidaysTakeShifts");

    connect(shifts_, &RowList::rowWanted, this, [this] { addShift({}); });
    for (RowList* list : {stops_, overtime_})
        connect(list, &RowList::rowWanted, this, [this, list] { addPeriod(*list, {}, {}); });
}

void CalendarForm::addShift(const Shift& shift) {
    QList<QWidget*> fields;
    for (int day = 0; day < daysPerWeek; ++day) {
        auto* box = new QCheckBox(QLocale().dayName(day + 1, QLocale::ShortFormat));
        box->setChecked(shift.days[day]);
        fields << box;
    }
    shifts_->addRow(fields << makeClockField(tr("From"), shift.from)
                           << makeClockField(tr("Until"), shift.until));
}

void CalendarForm::addPeriod(RowList& list, const QString& from, const QString& until) {
    QList<QWidget*> fields;
    for (const auto& [title, text] : {std::pair(tr("From"), from), std::pair(tr("Until"), until)}) {
        auto* field = new QLineEdit(text);
        field->setPlaceholderText(title);
        field->setAccessibleName(title);
        fields << field;
    }
    list.addRow(fields);
}

void CalendarForm::showCalendar(const Calendar& calendar, bool forAll) {
    shifts_->clear();
    for (const Shift& shift : calendar.shifts)
        addShift(shift);
    QStringList days;
    for (const std::int64_t day : calendar.holidays)
        days << io::dateOfDay(day).toString(Qt::ISODate);
    holidays_->setText(days.join("; "));
    const io::Entry entry(dating_);
    for (const auto& [list, periods] :
         {std::pair(stops_, &calendar.stops), {overtime_, &calendar.overtime}}) {
        list->clear();
        for (const Period& period : *periods)
            addPeriod(*list, entry.text(period.from), entry.text(period.until));
    }
    everywhere_->setChecked(forAll);
    // Where night shifts and holidays have met already, the plan keeps the rule that it was made with.
    byShift_->setChecked(
        calendar.holidaysTakeShifts || calendar.holidays.empty() ||
        std::none_of(calendar.shifts.begin(), calendar.shifts.end(), std::mem_fn(&Shift::passesMidnight)));
}

std::vector<Period> CalendarForm::periodsIn(const RowList& list) const {
    std::vector<Period> periods;
    for (const QList<QWidget*>& row : list.rows())
        if (!(textIn(row[0]) + textIn(row[1])).trimmed().isEmpty())
            periods.push_back(io::Entry(dating_).period(textIn(row[0]), textIn(row[1])));
    return periods;
}

void CalendarForm::storeIn(std::vector<Machine>& machines, MachineIndex shown) const {
    const io::Entry entry(dating_);
    Calendar calendar{.stops = periodsIn(*stops_),
                      .overtime = periodsIn(*overtime_),
                      .holidaysTakeShifts = byShift_->isChecked()};
    for (const QList<QWidget*>& row : shifts_->rows()) {
        Shift shift{{}, minutesIn(row[daysPerWeek]), minutesIn(row[daysPerWeek + 1])};
        for (int day = 0; day < daysPerWeek; ++day)
            shift.days[day] = static_cast<QCheckBox*>(row[day])->isChecked();
        calendar.shifts.push_back(shift);
    }
    for (const QString& day : holidays_->text().split(u';'))
        if (!day.trimmed().isEmpty())
            calendar.holidays.push_back(entry.day(day));
    machines[shown].calendar = calendar;
    if (everywhere_->isChecked())
        for (Machine& other : machines)
            other.calendar = {calendar.shifts, calendar.holidays, other.calendar.stops,
                              other.calendar.overtime, calendar.holidaysTakeShifts};
}

} // namespace jitflow::ui
