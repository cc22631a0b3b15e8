#include "ui/editing/routings_dialog.h"

#include "core/io/formats/side_files.h"
#include "core/io/reading/shop_join.h"
#include "core/io/values/entry.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/waiting.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

#include <set>

namespace jitflow::ui {

RoutingsDialog::RoutingsDialog(Document& document, QWidget* parent)
    : FormDialog(parent, tr("Routings"), tr("Apply")), document_(document),
      table_(new QTableWidget(0, ColumnCount)) {
    document.endRun();
    addText(tr("At each step, an order takes the set-up once, and the time for every so many pieces. For 120 "
               "pieces an hour, type 1 h and 120."));
    table_->setAccessibleName(windowTitle());
    table_->setHorizontalHeaderLabels(
        {tr("Product"), tr("Work centre"), tr("Set-up"), tr("Time"), tr("For pieces"), tr("Family")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->setTabKeyNavigation(false);
    const WorkCentres centres(document.instance().data());
    for (const Routing& routing : document.instance().data().routings)
        for (const RoutingStep& step : routing.steps)
            insertStep(table_->rowCount(), routing.product, {centres.nameOf(step), step.work});
    form().addRow(table_);

    auto* buttons = new QHBoxLayout;
    for (const auto& [text, work] : {std::pair(tr("Add &Step"), &RoutingsDialog::addStep),
                                     {tr("&Remove"), &RoutingsDialog::removeSteps},
                                     {tr("From a &File…"), &RoutingsDialog::load}}) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, work);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    form().addRow(buttons);
    resize(QSize(50, 32) * fontMetrics().height());
}

void RoutingsDialog::insertStep(int row, const std::string& product, const NamedStep& step) {
    const std::optional<Dating>& dating = document_.instance().dating();
    const auto length = [&](Time time) {
        // 7 s is kept as 0.116666 min, and reads back as that.
        const Time tenths = (time * 60 + 59) / 100'000;
        const bool seconds =
            dating && time % 10'000 != 0 && time < endOfTime / 60 && tenths * 100'000 / 60 == time;
        return seconds ? io::decimalText(tenths, {1}) + " s" : io::Entry(dating).lengthText(time);
    };
    const QStringList cells{QString::fromStdString(product),
                            QString::fromStdString(step.centre),
                            length(step.work.setup),
                            length(step.work.time),
                            io::decimalText(step.work.pieces, finestScale),
                            QString::fromStdString(step.work.family)};
    table_->insertRow(row);
    for (int column = 0; column < ColumnCount; ++column)
        table_->setItem(row, column, new QTableWidgetItem(cells[column]));
}

void RoutingsDialog::addStep() {
    const int row = table_->currentRow() < 0 ? table_->rowCount() : table_->currentRow() + 1;
    insertStep(row, row > 0 ? table_->item(row - 1, Product)->text().toStdString() : std::string(),
               {document_.instance().stage(StageIndex(0)).name});
    table_->setCurrentCell(row, row > 0 ? Centre : Product);
    table_->editItem(table_->currentItem());
}

void RoutingsDialog::removeSteps() {
    std::set<int, std::greater<>> rows;
    for (const QTableWidgetItem* item : table_->selectedItems())
        rows.insert(item->row());
    for (const int row : rows)
        table_->removeRow(row);
}

/// Its products take the place of those in the table.
void RoutingsDialog::load() {
    const QString path = askFileToOpen(this, tr("Open Routings"), tableFileFilter());
    if (path.isEmpty())
        return;
    attempt([&] {
        io::RawPlan plan;
        plan.data.dating = document_.instance().dating();
        std::vector<NamedRouting> routings;
        waitFor(windowTitle(), [&] {
            const auto read = io::readRoutingsFile(io::readInputFile(path), {});
            plan.unit = read->unit;
            routings = io::routingsInUnitOf(plan, *read, io::TimesPer::Piece);
        });
        std::set<std::string> products;
        for (const NamedRouting& routing : routings)
            products.insert(routing.product);
        for (int row = table_->rowCount() - 1; row >= 0; --row)
            if (products.contains(table_->item(row, Product)->text().toStdString()))
                table_->removeRow(row);
        for (const NamedRouting& routing : routings)
            for (const NamedStep& step : routing.steps)
                insertStep(table_->rowCount(), routing.product, step);
    });
}

std::vector<NamedRouting> RoutingsDialog::typed() const {
    const io::Entry entry(document_.instance().dating());
    std::vector<NamedRouting> routings;
    std::map<std::string, std::size_t> places;
    for (int row = 0; row < table_->rowCount(); ++row) {
        const auto text = [&](Column column, const QString& blank = {}) {
            const QString cell = table_->item(row, column)->text().trimmed();
            return cell.isEmpty() ? blank : cell;
        };
        try {
            if (text(Product).isEmpty())
                throw InputError({.fault = Fault::EmptyName});
            const auto [place, isNew] = places.emplace(text(Product).toStdString(), routings.size());
            (isNew ? routings.emplace_back(NamedRouting{place->first}) : routings[place->second])
                .steps.push_back({text(Centre).toStdString(),
                                  {entry.length(text(Setup, "0")), entry.length(text(Length, "0")),
                                   entry.number(text(Pieces, "1")), text(Family).toStdString()},
                                  row + 1});
        } catch (InputError& error) {
            error.problem.row = row + 1;
            throw;
        }
    }
    return routings;
}

bool RoutingsDialog::ask() {
    return run([this] {
        finishTyping();
        const WorkCentres centres(document_.instance().data());
        std::vector<Routing> routings;
        for (const NamedRouting& routing : typed())
            routings.push_back(centres.resolve(routing));
        document_.edit(tr("Change Routings"), [&](Draft& draft) {
            try {
                setRoutings(draft.data, routings);
            } catch (InputError& error) {
                // The row is that of an order, not of this table.
                if (const std::optional<std::int64_t> job = std::exchange(error.problem.row, std::nullopt))
                    error.problem.header =
                        draft.data.jobNames[*job - 1] + ", " +
                        draft.data.notes[*draft.data.noteColumn(NoteColumn::Use::Quantity)].header;
                throw;
            }
        });
    });
}

} // namespace jitflow::ui
