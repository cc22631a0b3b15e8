#include "ui/editing/calendar_dialog.h"

#include "core/io/values/dates.h"
#include "core/io/values/entry.h"
#include "ui/common/form_fields.h"
#include "ui/editing/machine_choice.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QFrame>
#include <QLineEdit>
#include <QLocale>
#include <QScrollArea>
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

CalendarDialog::CalendarDialog(Document& document, QWidget* parent)
    : FormDialog(parent, tr("Working Hours"), tr("Apply")), document_(document),
      machines_(Draft(document.solution().schedule).data.machines),
      machine_(addMachineChoice(form(), document)), shifts_(new RowList("shifts", tr("Add S&hift"))),
      holidays_(makeLineEdit("holidays")),
      everywhere_(new QCheckBox(tr("Give &every machine these shifts and holidays"))),
      stops_(new RowList("stops", tr("Add &Stop"))) {
    const bool dated = document.instance().dating().has_value();
    auto* page = new QWidget;
    auto* fields = new QFormLayout(page);
    fields->setContentsMargins({});
    fields->addRow(makeParagraph(dated
                                     ? tr("Without shifts, the machine works around the clock. A shift that "
                                          "ends at or before its start runs into the next day.")
                                     : tr("Shifts and holidays need a plan with dates: see Shop ▸ Dates.")));
    fields->addRow(tr("Shifts"), shifts_);
    fields->addRow(tr("H&olidays"), holidays_);
    fields->addRow({}, everywhere_);
    fields->addRow(tr("Stops"), stops_);
    for (QWidget* field : std::initializer_list<QWidget*>{shifts_, holidays_, everywhere_})
        fields->setRowVisible(field, dated);
    holidays_->setPlaceholderText(tr("Dates, with semicolons between"));
    everywhere_->setObjectName("everywhere");

    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setWidget(page);
    form().addRow(scroll);
    resize(fontMetrics().height() * (dated ? 48 : 30), fontMetrics().height() * 24);

    connect(shifts_, &RowList::rowWanted, this, [this] { addShift({}); });
    connect(stops_, &RowList::rowWanted, this, [this] { addStop({}, {}); });
    connect(machine_, &QComboBox::activated, this, [this](int machine) {
        if (attempt([this] { readFields(); }))
            showMachine(machine);
        else
            machine_->setCurrentIndex(shown_);
    });
    showMachine(machine_->currentIndex());
    // The first hours of a shop are most likely those of all its machines.
    everywhere_->setChecked(dated && !document.instance().hasCalendars());
}

void CalendarDialog::ask() {
    run([this] {
        readFields();
        document_.edit(tr("Change Working Hours"), [this](Draft& draft) { draft.data.machines = machines_; });
    });
}

void CalendarDialog::addShift(const Shift& shift) {
    QList<QWidget*> fields;
    for (int day = 0; day < daysPerWeek; ++day) {
        auto* box = new QCheckBox(QLocale().dayName(day + 1, QLocale::ShortFormat));
        box->setChecked(shift.days[day]);
        fields << box;
    }
    shifts_->addRow(fields << makeClockField(tr("From"), shift.from)
                           << makeClockField(tr("Until"), shift.until));
}

void CalendarDialog::addStop(const QString& from, const QString& until) {
    QList<QWidget*> fields;
    for (const auto& [title, text] : {std::pair(tr("From"), from), std::pair(tr("Until"), until)}) {
        auto* field = new QLineEdit(text);
        field->setPlaceholderText(title);
        field->setAccessibleName(title);
        fields << field;
    }
    stops_->addRow(fields);
}

void CalendarDialog::showMachine(int machine) {
    shown_ = machine;
    const Calendar& calendar = machines_[machine].calendar;
    shifts_->clear();
    for (const Shift& shift : calendar.shifts)
        addShift(shift);
    QStringList days;
    for (const std::int64_t day : calendar.holidays)
        days << io::dateOfDay(day).toString(Qt::ISODate);
    holidays_->setText(days.join("; "));
    stops_->clear();
    const io::Entry entry(document_.instance().dating());
    for (const Period& stop : calendar.stops)
        addStop(entry.text(stop.from), entry.text(stop.until));
    everywhere_->setChecked(false);
}

void CalendarDialog::readFields() {
    const io::Entry entry(document_.instance().dating());
    Calendar calendar;
    for (const QList<QWidget*>& row : shifts_->rows()) {
        Shift shift{{}, minutesIn(row[daysPerWeek]), minutesIn(row[daysPerWeek + 1])};
        for (int day = 0; day < daysPerWeek; ++day)
            shift.days[day] = static_cast<QCheckBox*>(row[day])->isChecked();
        calendar.shifts.push_back(shift);
    }
    for (const QString& day : holidays_->text().split(u';'))
        if (!day.trimmed().isEmpty())
            calendar.holidays.push_back(entry.day(day));
    for (const QList<QWidget*>& row : stops_->rows())
        if (!(textIn(row[0]) + textIn(row[1])).trimmed().isEmpty())
            calendar.stops.push_back(entry.period(textIn(row[0]), textIn(row[1])));

    machines_[shown_].calendar = calendar;
    if (everywhere_->isChecked())
        for (Machine& other : machines_)
            std::tie(other.calendar.shifts, other.calendar.holidays) =
                std::tie(calendar.shifts, calendar.holidays);
}

} // namespace jitflow::ui
