#pragma once

#include "core/io/reading/loaded_instance.h"

#include <QSet>
#include <QString>
#include <QStringList>
#include <QWidget>

#include <utility>

class QFormLayout;
class QCheckBox;
class QComboBox;
class QSpinBox;
class QDoubleSpinBox;
class QLineEdit;

namespace jitflow::ui {

/// The fields for all import options but the columns' roles.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    explicit ImportForm(const io::ImportOptions& options, QWidget* parent = nullptr);

    /// `options` with what the fields say.
    io::ImportOptions applyTo(io::ImportOptions options) const;
    /// Shows the fields that apply to this file, and sets off those that its problems and doubts ask for.
    void showFindings(const io::LoadedInstance& found);

signals:
    void changed();
    /// The columns are others now, so their roles no longer hold.
    void tableChanged();

private:
    void addRow(io::Question question, const QString& label, QWidget* field);
    /// Its first item leaves the choice to the reader.
    QComboBox* addChoice(io::Question question, const QString& name, const QString& label,
                         const QStringList& items);
    void addDueFields(const io::ImportOptions& options);
    void showDueFields();
    void addShopFields(const io::ImportOptions& options);
    void addHoursField(const QString& shifts);
    bool applies(io::Question question, const io::LoadedInstance& found) const;

    QFormLayout* form_;
    QList<std::pair<io::Question, QWidget*>> rows_;
    QSet<io::Question> everAsked_;
    QString wantedPart_;
    QComboBox* part_ = nullptr;
    QComboBox* layout_ = nullptr;
    QSpinBox* header_ = nullptr;
    QComboBox* encoding_ = nullptr;
    QComboBox* mark_ = nullptr;
    QComboBox* order_ = nullptr;
    QComboBox* serials_ = nullptr;
    QComboBox* unit_ = nullptr;
    QComboBox* dueUnit_ = nullptr;
    QComboBox* blanks_ = nullptr;
    QCheckBox* asRead_ = nullptr;
    QLineEdit* start_ = nullptr;
    QComboBox* hours_ = nullptr;
    QComboBox* dueKind_ = nullptr;
    QLineEdit* dueDate_ = nullptr;
    QLineEdit* routings_ = nullptr;
    QLineEdit* shop_ = nullptr;
    QComboBox* timesPer_ = nullptr;
    QCheckBox* leaveOut_ = nullptr;
    /// The plan that is being updated has its start, its hours and its shop.
    bool updating_;
    QDoubleSpinBox* k1_ = nullptr;
    QDoubleSpinBox* k2_ = nullptr;
};

} // namespace jitflow::ui
