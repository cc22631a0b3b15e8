#pragma once

#include "core/model/instance_data.h"
#include "ui/editing/row_list.h"

#include <QWidget>

#include <optional>
#include <vector>

class QCheckBox;
class QLineEdit;

namespace jitflow::ui {

/// The shifts, holidays, stops and overtime of one machine. Its times are in millionths, as a draft has them.
class CalendarForm : public QWidget {
    Q_OBJECT

public:
    explicit CalendarForm(const std::optional<Dating>& dating);

    /// With `forAll`, it proposes to give the shifts and holidays to every machine.
    void showCalendar(const Calendar& calendar, bool forAll);
    /// Throws InputError, and then has changed nothing.
    void storeIn(std::vector<Machine>& machines, MachineIndex shown) const;

private:
    void addShift(const Shift& shift);
    void addPeriod(RowList& list, const QString& from, const QString& until);
    std::vector<Period> periodsIn(const RowList& list) const;

    std::optional<Dating> dating_;
    RowList* shifts_;
    QLineEdit* holidays_;
    QCheckBox* byShift_;
    QCheckBox* everywhere_;
    RowList* stops_;
    RowList* overtime_;
};

} // namespace jitflow::ui
