#include "ui/import/import_form.h"

#include "core/io/values/shifts.h"
#include "core/io/wording/values.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/file_field.h"
#include "ui/common/form_fields.h"
#include "ui/import/import_memory.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFont>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

#include <optional>
#include <string>

namespace jitflow::ui {
namespace {

enum DueKind { FromFile, Common, Drawn, NotNeeded };

template <typename Enum>
void showChoice(QComboBox& box, const std::optional<Enum>& value) {
    box.setCurrentIndex(value ? static_cast<int>(*value) + 1 : 0);
}

template <typename Enum>
void takeChoice(const QComboBox& box, std::optional<Enum>& value) {
    value = box.currentIndex() > 0 ? std::optional(static_cast<Enum>(box.currentIndex() - 1)) : std::nullopt;
}

} // namespace

ImportForm::ImportForm(const io::ImportOptions& options, QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)), wantedPart_(QString::fromStdString(options.part)),
      updating_(options.shop.updating) {
    using io::Question;
    form_->setContentsMargins({});
    part_ = addChoice(Question::Sheet, "part", tr("&Sheet"), {});
    addShopFields(options);
    layout_ = addChoice(Question::Rows, "layout", tr("A &row for each"),
                        {tr("Job"), tr("Machine"), tr("Operation")});
    header_ = makeSpinBox("header", -1, 9999, options.header.value_or(-1));
    header_->setSpecialValueText(tr("Automatic"));
    header_->setToolTip(tr("0 for a table without a header"));
    addRow(Question::Header, tr("&Header row"), header_);
    encoding_ = addChoice(Question::Encoding, "encoding", tr("&Encoding"),
                          {"UTF-8", "windows-1252", "windows-1250", "windows-1251", "windows-1253",
                           "windows-1254", "windows-1257", "ISO-8859-2", "IBM850", "macintosh", "Shift_JIS",
                           "GB18030", "Big5", "EUC-KR"});
    mark_ = addChoice(Question::Decimals, "decimal", tr("&Numbers"), {"1,234.5", "1.234,5"});
    order_ = addChoice(Question::DayOrMonth, "dateOrder", tr("&Dates"), {tr("Day first"), tr("Month first")});
    serials_ = addChoice(Question::Epoch, "serials", tr("Numbers as da&tes"),
                         {tr("No"), tr("Days from 1900"), tr("Days from 1904")});
    const QStringList units{tr("Seconds"), tr("Minutes"), tr("Hours"), tr("Days")};
    unit_ = addChoice(Question::Unit, "unit", tr("&Unit of time"), units);
    dueUnit_ = addChoice(Question::DueUnit, "dueUnit", tr("Un&it of due dates"), units);
    blanks_ = makeComboBox("blanks", {tr("Takes no time, but its turn"), tr("Skips the stage")});
    blanks_->setCurrentIndex(static_cast<int>(options.blanks.value_or(io::Blanks::Skip)));
    addRow(Question::EmptyTimes, tr("An e&mpty time"), blanks_);
    connect(blanks_, &QComboBox::activated, this, &ImportForm::changed);
    start_ = makeLineEdit("start");
    start_->setText(QString::fromStdString(options.start));
    addRow(Question::Start, tr("&Plan starts"), start_);
    addHoursField(QString::fromStdString(options.shifts));
    addDueFields(options);

    asRead_ = new QCheckBox(tr("It is right as read"));
    asRead_->setObjectName("asRead");
    asRead_->setChecked(options.asRead);
    addRow(Question::Sense, tr("Odd p&lan"), asRead_);
    connect(asRead_, &QCheckBox::toggled, this, &ImportForm::changed);

    if (!options.encoding.empty() && encoding_->findText(QString::fromStdString(options.encoding)) < 0)
        encoding_->addItem(QString::fromStdString(options.encoding));
    encoding_->setCurrentText(QString::fromStdString(options.encoding));
    showChoice(*layout_, options.layout);
    showChoice(*mark_, options.decimalMark);
    showChoice(*order_, options.dateOrder);
    showChoice(*serials_, options.serials);
    showChoice(*unit_, options.unit);
    showChoice(*dueUnit_, options.dueUnit);

    for (const QComboBox* box : {part_, layout_})
        connect(box, &QComboBox::activated, this, &ImportForm::tableChanged);
    connect(header_, &QSpinBox::valueChanged, this, &ImportForm::changed);
    for (const QLineEdit* field : {start_, dueDate_})
        connect(field, &QLineEdit::textChanged, this, &ImportForm::changed);
}

void ImportForm::addRow(io::Question question, const QString& label, QWidget* field) {
    form_->addRow(label, field);
    rows_.emplaceBack(question, field);
}

QComboBox* ImportForm::addChoice(io::Question question, const QString& name, const QString& label,
                                 const QStringList& items) {
    QComboBox* box = makeComboBox(name, QStringList(tr("Automatic")) + items);
    addRow(question, label, box);
    connect(box, &QComboBox::activated, this, &ImportForm::changed);
    return box;
}

void ImportForm::addDueFields(const io::ImportOptions& options) {
    dueKind_ = addChoice(io::Question::DueDates, "dueDates", tr("Due d&ates"),
                         {tr("One for all"), tr("Generated windows"), tr("None: finish all jobs soonest")});
    dueKind_->setItemText(FromFile, tr("From the file"));
    dueKind_->setCurrentIndex(options.windows ? Drawn : static_cast<int>(!options.dueDate.empty()));
    dueDate_ = makeLineEdit("dueDate");
    dueDate_->setText(QString::fromStdString(options.dueDate));
    const WindowFactors factors = options.windows.value_or(WindowFactors());
    k1_ = makeRealSpinBox("k1", 0, WindowFactors::largest, factors.k1);
    k2_ = makeRealSpinBox("k2", 0, WindowFactors::largest, factors.k2);
    form_->addRow(tr("Due date"), dueDate_);
    form_->addRow(tr("Spread (k1)"), k1_);
    form_->addRow(tr("Width (k2)"), k2_);
    for (const QDoubleSpinBox* box : {k1_, k2_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &ImportForm::changed);
    connect(dueKind_, &QComboBox::activated, this, &ImportForm::showDueFields);
    showDueFields();
}

void ImportForm::addShopFields(const io::ImportOptions& options) {
    routings_ = makeFileField("routingsFile", tr("Choose the Routings"), tableFileFilter());
    routings_->setText(QString::fromStdString(options.routingsFile));
    routings_->setPlaceholderText(tr("Times by product or job"));
    addRow(io::Question::Routings, tr("R&outings"), routings_);
    shop_ = makeFileField("shopFile", tr("Choose the Shop"), tr("Projects and workbooks (*.jitflow *.xlsx)"));
    shop_->setText(QString::fromStdString(options.shopFile));
    shop_->setPlaceholderText(tr("A project or a workbook"));
    addRow(io::Question::Routings, tr("Shop &from"), shop_);
    timesPer_ = addChoice(io::Question::PieceOrOrder, "timesPer", tr("Times are for ea&ch"),
                          {tr("Piece"), tr("Order")});
    showChoice(*timesPer_, options.timesPer);
    leaveOut_ = new QCheckBox(tr("Leave them out"));
    leaveOut_->setObjectName("leaveOut");
    leaveOut_->setChecked(options.unrouted == io::Unrouted::Skip);
    addRow(io::Question::NoRouting, tr("Orders without a routin&g"), leaveOut_);
    connect(leaveOut_, &QCheckBox::toggled, this, &ImportForm::changed);
    for (const QLineEdit* field : {routings_, shop_})
        connect(field, &QLineEdit::textChanged, this, &ImportForm::changed);
}

void ImportForm::addHoursField(const QString& shifts) {
    const QLocale names(QStringList{"de", "fr"}.contains(QLocale().name().left(2)) ? QLocale()
                                                                                   : QLocale::c());
    const auto mondayTo = [&](int day) {
        return names.dayName(1, QLocale::ShortFormat) + u'-' + names.dayName(day, QLocale::ShortFormat);
    };
    hours_ = makeComboBox("shifts", {mondayTo(5) + " 08:00-16:00", mondayTo(5) + " 06:00-14:00",
                                     mondayTo(5) + " 06:00-22:00", mondayTo(6) + " 06:00-22:00",
                                     mondayTo(5) + " 00:00-24:00", io::aroundTheClock});
    hours_->setEditable(true);
    hours_->setInsertPolicy(QComboBox::NoInsert);
    hours_->setCompleter(nullptr);
    hours_->lineEdit()->setPlaceholderText(tr("Choose or type"));
    hours_->setCurrentIndex(-1);
    hours_->setCurrentText(shifts);
    addRow(io::Question::Hours, tr("&Working hours"), hours_);
    connect(hours_, &QComboBox::currentTextChanged, this, &ImportForm::changed);
}

void ImportForm::showDueFields() {
    form_->setRowVisible(dueDate_, dueKind_->currentIndex() == Common);
    for (QDoubleSpinBox* box : {k1_, k2_})
        form_->setRowVisible(box, dueKind_->currentIndex() == Drawn);
}

io::ImportOptions ImportForm::applyTo(io::ImportOptions options) const {
    options.part = part_->currentData().toString().toStdString();
    options.header = header_->value() < 0 ? std::nullopt : std::optional(header_->value());
    options.encoding = encoding_->currentIndex() > 0 ? encoding_->currentText().toStdString() : std::string();
    takeChoice(*layout_, options.layout);
    takeChoice(*mark_, options.decimalMark);
    takeChoice(*order_, options.dateOrder);
    takeChoice(*serials_, options.serials);
    takeChoice(*unit_, options.unit);
    takeChoice(*dueUnit_, options.dueUnit);
    options.blanks = static_cast<io::Blanks>(blanks_->currentIndex());
    options.dueDatesOptional = updating_ || dueKind_->currentIndex() == NotNeeded;
    options.routingsFile = routings_->text().trimmed().toStdString();
    options.shopFile = shop_->text().trimmed().toStdString();
    takeChoice(*timesPer_, options.timesPer);
    options.unrouted = leaveOut_->isChecked() ? io::Unrouted::Skip : io::Unrouted::Refuse;
    options.asRead = asRead_->isChecked();
    options.start = start_->text().trimmed().toStdString();
    options.shifts = hours_->currentText().trimmed().toStdString();
    options.dueDate =
        dueKind_->currentIndex() == Common ? dueDate_->text().trimmed().toStdString() : std::string();
    options.windows = dueKind_->currentIndex() == Drawn
                          ? std::optional(WindowFactors{k1_->value(), k2_->value()})
                          : std::nullopt;
    return options;
}

bool ImportForm::applies(io::Question question, const io::LoadedInstance& found) const {
    switch (question) {
    case io::Question::Sheet: return found.parts.size() > 1;
    case io::Question::DueDates: return !updating_;
    case io::Question::Start: return found.table && !updating_;
    case io::Question::Routings:
        return found.table || !routings_->text().isEmpty() || !shop_->text().isEmpty();
    case io::Question::PieceOrOrder: return timesPer_->currentIndex() > 0;
    case io::Question::NoRouting: return leaveOut_->isChecked();
    case io::Question::EmptyTimes: return blanks_->currentIndex() != static_cast<int>(io::Blanks::Skip);
    case io::Question::Sense: return asRead_->isChecked() && !updating_;
    case io::Question::DueUnit:
        return dueUnit_->currentIndex() > 0 || everAsked_.contains(io::Question::Sense);
    case io::Question::Hours: return !hours_->currentText().isEmpty();
    case io::Question::Encoding: return found.table && !found.workbook;
    default: return found.table != nullptr;
    }
}

void ImportForm::showFindings(const io::LoadedInstance& found) {
    for (qsizetype index = part_->count() - 1; index < std::ssize(found.parts); ++index) {
        part_->addItem(io::excerpt(found.parts[index]), QString::fromStdString(found.parts[index]));
        if (!wantedPart_.isEmpty() &&
            (wantedPart_ == part_->itemText(part_->count() - 1) || wantedPart_.toInt() == index + 1))
            part_->setCurrentIndex(part_->count() - 1);
    }
    static_cast<QLabel*>(form_->labelForField(part_))
        ->setText(found.workbook ? tr("&Sheet") : tr("In&stance"));
    part_->setItemText(0, found.workbook ? tr("Automatic") : tr("Choose"));

    QSet<io::Question> asked;
    for (const InputProblem& problem : found.problems)
        if (const std::optional<io::Question> question = io::questionOf(problem.fault))
            asked << (question == io::Question::Instance ? io::Question::Sheet : *question);
    for (const io::Notice& notice : found.notices) {
        if (notice.doubt())
            asked << *notice.doubt();
        if (notice.kind == io::Notice::Kind::StartGuessed || notice.kind == io::Notice::Kind::StartAtRelease)
            start_->setPlaceholderText(QString::fromStdString(notice.value));
    }
    if (asked.contains(io::Question::Hours) && !everAsked_.contains(io::Question::Hours) &&
        hours_->currentText().isEmpty())
        hours_->setCurrentText(lastShifts());
    everAsked_ += asked;
    for (const auto& [question, field] : rows_) {
        form_->setRowVisible(field, (everAsked_.contains(question) || applies(question, found)) &&
                                        !(updating_ && field == shop_));
        QFont emphasis = font();
        emphasis.setBold(asked.contains(question) && field != shop_);
        form_->labelForField(field)->setFont(emphasis);
    }
}

} // namespace jitflow::ui
