#include "ui/jobs/job_table.h"

#include "ui/common/form_fields.h"
#include "ui/common/waiting.h"
#include "ui/jobs/cell_block.h"
#include "ui/jobs/job_cell_delegate.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QItemSelectionModel>
#include <QItemSelectionRange>
#include <QKeyEvent>
#include <QKeySequence>
#include <QScopedValueRollback>
#include <QStyleOptionViewItem>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace jitflow::ui {

JobTable::JobTable(Document& document, const JobFilter& filter, QWidget* parent)
    : QTableView(parent), document_(document), model_(new JobTableModel(document, filter, this)) {
    setAccessibleName(tr("Jobs"));
    setModel(model_);
    useRowStyle(*this);
    setSelectionBehavior(SelectItems);
    setSelectionMode(ExtendedSelection);
    setItemDelegate(new JobCellDelegate(this));
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(30);
    sortByColumn(0, Qt::AscendingOrder);
    setSortingEnabled(true);
    connect(&document, &Document::planOpened, this, [this] { fitColumns(true); });
    const auto refresh = [this] {
        fitColumns(false);
        showSelection();
    };
    // The columns are fitted when the forecast follows, so that an edit shows sooner.
    connect(&document, &Document::solutionChanged, this, &JobTable::showSelection);
    connect(&document, &Document::selectionChanged, this, &JobTable::showSelection);
    connect(&document, &Document::forecastChanged, this, refresh);
    connect(&filter, &JobFilter::changed, this, refresh);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &JobTable::reportSelection);
    // A selected job that was in view stays so when the sequence changes.
    connect(model_, &JobTableModel::layoutAboutToBeChanged, this, [this] {
        followsSelection_ = selectionModel()->hasSelection() &&
                            rowViewportPosition(currentIndex().row()) >= 0 &&
                            rowViewportPosition(currentIndex().row()) < viewport()->height();
    });
    connect(model_, &JobTableModel::layoutChanged, this, [this] {
        if (followsSelection_)
            scrollTo(currentIndex());
    });
}

/// Later on columns only widen, and only for a few sample rows, so that an edit stays quick and nothing
/// jumps.
void JobTable::fitColumns(bool afresh) {
    const int rows = model_->rowCount();
    for (int column = 0; column < model_->columnCount(); ++column) {
        int width = afresh ? 0 : columnWidth(column);
        const int icon = model_->columns()[column].field == JobField::Status ? 20 : 0;
        const auto makeRoomFor = [&](int row) {
            width = std::max(width, std::min(320, fontMetrics().horizontalAdvance(
                                                      model_->index(row, column).data().toString()) +
                                                      14 + icon));
        };
        for (int row = rows - 1; row >= 0; row -= 1 + rows / (afresh || rows <= 100 ? 100 : 4))
            makeRoomFor(row);
        makeRoomFor(currentIndex().row());
        setColumnWidth(column, std::max(width, std::min(320, horizontalHeader()->sectionSizeHint(column))));
    }
}

void JobTable::showSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    if (!document_.selection() || model_->rowOf(*document_.selection()) < 0) {
        clearSelection();
        return;
    }
    const int row = model_->rowOf(*document_.selection());
    if (currentIndex().row() == row && selectionModel()->hasSelection() &&
        (document_.selectedJobs().size() > 1 || selectionModel()->selection().front().height() == 1))
        return;
    const QModelIndex index = model_->index(row, std::max(1, currentIndex().column()));
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    scrollTo(index);
}

void JobTable::reportSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    JobList jobs;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            jobs.push_back(model_->jobAt(row));
    if (jobs.empty()) {
        document_.select(std::nullopt);
        return;
    }
    const bool currentIsSelected = selectionModel()->isSelected(currentIndex());
    if (currentIsSelected && model_->columns()[currentIndex().column()].field == JobField::Stage)
        document_.selectStage(StageIndex(model_->columns()[currentIndex().column()].index));
    const JobIndex job = currentIsSelected ? model_->jobAt(currentIndex().row()) : jobs.front();
    document_.selectMany(job, std::move(jobs));
}

void JobTable::startEditing(JobColumn column) {
    const QModelIndex index =
        model_->index(model_->rowOf(document_.selection().value()), model_->numberOf(column));
    setFocus();
    setCurrentIndex(index);
    edit(index);
}

void JobTable::copy() const {
    std::set<int> rows;
    std::set<int> numbers;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(rows.end(), row);
        for (int column = range.left(); column <= range.right(); ++column)
            numbers.insert(column);
    }
    CellBlock block;
    for (const int row : rows)
        block.jobs.push_back(model_->jobAt(row));
    for (const int number : numbers)
        block.columns.push_back(model_->columns()[number]);
    QString text;
    waitFor(tr("Copying…"), [&, plan = document_.solution().schedule, risk = document_.risk()] {
        text = copyCells(*plan, block, block.columns == model_->columns(), risk.get());
    });
    if (!rows.empty())
        QGuiApplication::clipboard()->setText(text);
}

void JobTable::paste() {
    // With nothing selected, the rows become new jobs.
    int top = model_->rowCount();
    int left = selectionModel()->hasSelection() ? model_->columnCount() : 0;
    int height = 0;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        top = std::min(top, range.top());
        left = std::min(left, range.left());
        height = std::max(height, range.height());
    }
    CellBlock block{{}, {model_->columns().begin() + left, model_->columns().end()}, height};
    for (int row = top; row < model_->rowCount(); ++row)
        block.jobs.push_back(model_->jobAt(row));
    document_.attempt([&] {
        document_.endRun();
        document_.edit(tr("Paste"),
                       [&, plan = document_.solution().schedule, text = QGuiApplication::clipboard()->text()](
                           Draft& draft) { pasteCells(draft, plan->instance(), block, text); });
    });
}

bool JobTable::selectionCanBeCleared() const {
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int number = range.left(); number <= range.right(); ++number)
            if (const JobColumn column = model_->columns()[number];
                !column.editable() || column.field == JobField::Name)
                return false;
    return selectionModel()->hasSelection();
}

void JobTable::clearCells() {
    std::vector<std::pair<JobIndex, JobColumn>> cells;
    for (const QModelIndex& index : selectedIndexes())
        cells.emplace_back(model_->jobAt(index.row()), model_->columns()[index.column()]);
    document_.edit(tr("Clear Cells"), [&](Draft& draft) {
        for (const auto& [job, column] : cells)
            setJobCell(draft, job, column, {});
    });
}

bool JobTable::event(QEvent* event) {
    const bool key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!key || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Delete) || !selectionCanBeCleared())
        return QTableView::event(event);
    if (event->type() == QEvent::KeyPress)
        document_.attempt([this] { clearCells(); });
    event->accept();
    return true;
}

} // namespace jitflow::ui
