#include "ui/editing/dates_dialog.h"

#include "core/io/values/dates.h"
#include "ui/common/form_dialog.h"
#include "ui/common/form_fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDate>
#include <QDateTime>
#include <QDateTimeEdit>
#include <QFormLayout>
#include <QWidget>

#include <optional>

namespace jitflow::ui {
namespace {

class DatesDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(DatesDialog)

public:
    DatesDialog(const std::optional<Dating>& dating, QWidget* parent)
        : FormDialog(parent, tr("Dates"), tr("Apply")),
          dated_(new QCheckBox(tr("Plan in &dates and clock times"))), start_(new QDateTimeEdit),
          unit_(makeComboBox("unit", {tr("Seconds"), tr("Minutes"), tr("Hours"), tr("Days")})) {
        dated_->setObjectName("dated");
        dated_->setChecked(true);
        start_->setObjectName("start");
        // The shop's wall clock knows no change of clocks, and neither does UTC.
        start_->setTimeSpec(Qt::UTC);
        start_->setCalendarPopup(true);
        start_->setDisplayFormat("yyyy-MM-dd HH:mm");
        const Dating shown = dating.value_or(Dating{io::dayNumber(QDate::currentDate()) * minutesPerDay});
        start_->setDateTime(QDateTime::fromSecsSinceEpoch(shown.start * 60, Qt::UTC));
        unit_->setCurrentIndex(static_cast<int>(shown.unit));

        addText(dating ? tr("Due dates and lengths stay as they are. Without dates, times count the unit "
                            "from the start, and shifts and holidays go.")
                       : tr("Time 0 becomes the start, and the plan's numbers are taken in this unit."));
        form().addRow(dated_);
        form().addRow(tr("&Start"), start_);
        form().addRow(tr("&Unit"), unit_);
        for (QWidget* field : std::initializer_list<QWidget*>{start_, unit_})
            connect(dated_, &QCheckBox::toggled, field, &QWidget::setEnabled);
    }

    std::optional<Dating> dating() const {
        if (!dated_->isChecked())
            return std::nullopt;
        return Dating{start_->dateTime().toSecsSinceEpoch() / 60,
                      static_cast<TimeUnit>(unit_->currentIndex())};
    }

private:
    QCheckBox* dated_;
    QDateTimeEdit* start_;
    QComboBox* unit_;
};

} // namespace

void askDates(Document& document, QWidget* parent) {
    DatesDialog dialog(document.instance().dating(), parent);
    dialog.run([&] {
        document.edit(DatesDialog::tr("Change Dates"),
                      [dating = dialog.dating()](Draft& draft) { draft.setDating(dating); });
    });
}

} // namespace jitflow::ui
