#include "ui/jobs/job_table.h"

#include "ui/common/form_fields.h"
#include "ui/jobs/job_columns.h"

#include <QHeaderView>

namespace jitflow::ui {

JobTable::JobTable(Document& document, QWidget* parent)
    : QTableView(parent), document_(document), model_(new JobTableModel(document, this)) {
    setAccessibleName(tr("Jobs"));
    setModel(model_);
    useRowStyle(*this);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setResizeContentsPrecision(40);
    sortByColumn(0, Qt::AscendingOrder);
    setSortingEnabled(true);

    connect(&document, &Document::planOpened, this, &JobTable::fitColumns);
    connect(&document, &Document::selectionChanged, this, &JobTable::followSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QItemSelection selected = selectionModel()->selection();
        document_.select(selected.isEmpty() ? std::nullopt
                                            : std::optional(model_->jobAt(selected.front().top())));
    });
}

void JobTable::fitColumns() {
    setColumnHidden(static_cast<int>(JobColumn::Release), !document_.instance().hasReleaseTimes());
    resizeColumnsToContents();
    // The first rows, which were measured, have the shortest numbers.
    const int lastRow = model_->rowCount() - 1;
    for (int column = 0; column < model_->columnCount(); ++column) {
        const int widest =
            fontMetrics().horizontalAdvance(model_->index(lastRow, column).data().toString()) + 20;
        if (!isColumnHidden(column))
            setColumnWidth(column, std::min(std::max(columnWidth(column) + 6, widest), 320));
    }
}

void JobTable::followSelection() {
    if (!document_.selection()) {
        clearSelection();
        return;
    }
    const int row = model_->rowOf(*document_.selection());
    if (selectionModel()->isRowSelected(row))
        return;
    selectRow(row);
    scrollTo(currentIndex());
}

} // namespace jitflow::ui
