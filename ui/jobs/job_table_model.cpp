#include "ui/jobs/job_table_model.h"

#include "ui/gantt/gantt_shapes.h"
#include "ui/jobs/job_columns.h"

#include <QGuiApplication>

namespace jitflow::ui {
namespace {

constexpr int mostRowsSortedInPlace = 20'000;

QPixmap statusMarker(JobStatus status) {
    constexpr int size = 14;
    const double ratio = qGuiApp->devicePixelRatio();
    QPixmap pixmap(QSize(size, size) * ratio);
    pixmap.setDevicePixelRatio(ratio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    drawEndMarker(painter, {size / 2.0, size / 2.0}, 4.5, status,
                  ChartColours::matching(QGuiApplication::palette()));
    return pixmap;
}

QVariant columnAlignment(int column) {
    const bool text = jobColumn(column) == JobColumn::Name || jobColumn(column) == JobColumn::Status;
    return static_cast<int>((text ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
}

} // namespace

JobTableModel::JobTableModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document) {
    connect(&document, &Document::planOpened, this, &JobTableModel::startOver);
    connect(&document, &Document::solutionChanged, this, [this] {
        schedule_ = document_.solution().schedule;
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        sortAgain();
    });
}

int JobTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(jobs_.size());
}

int JobTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || !schedule_ ? 0 : jobColumnCount(schedule_->instance());
}

QVariant JobTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const JobIndex job = jobs_[index.row()];
    if (role == Qt::DisplayRole)
        return jobCellText(*schedule_, job, index.column());
    if (role == Qt::TextAlignmentRole)
        return columnAlignment(index.column());
    if (role == Qt::DecorationRole && jobColumn(index.column()) == JobColumn::Status)
        return statusMarker(schedule_->status(*schedule_->positionOf(job)));
    return {};
}

QVariant JobTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::DisplayRole)
        return jobColumnTitle(schedule_->instance(), section);
    return role == Qt::TextAlignmentRole ? columnAlignment(section) : QVariant();
}

void JobTableModel::sort(int column, Qt::SortOrder direction) {
    sortColumn_ = std::max(0, column);
    sortDirection_ = direction;
    if (schedule_)
        sortAgain();
}

void JobTableModel::startOver() {
    sorting_.abandon();
    beginResetModel();
    schedule_ = document_.solution().schedule;
    jobs_ = schedule_->order();
    indexRows();
    endResetModel();
}

void JobTableModel::sortAgain() {
    const int column = sortColumn_ < columnCount() ? sortColumn_ : 0;
    if (rowCount() <= mostRowsSortedInPlace) {
        showRows(jobsSortedBy(*schedule_, column, sortDirection_));
        return;
    }
    sorting_.start([schedule = schedule_, column, direction = sortDirection_](
                       const auto&) { return jobsSortedBy(*schedule, column, direction); },
                   [this](Order jobs) { showRows(std::move(jobs)); });
}

void JobTableModel::showRows(Order jobs) {
    if (jobs == jobs_)
        return;
    emit layoutAboutToBeChanged();
    const Order before = std::exchange(jobs_, std::move(jobs));
    indexRows();
    for (const QModelIndex& old : persistentIndexList())
        changePersistentIndex(old, index(rows_[before[old.row()]], old.column()));
    emit layoutChanged();
}

void JobTableModel::indexRows() {
    rows_.resize(jobs_.size());
    for (int row = 0; row < std::ssize(jobs_); ++row)
        rows_[jobs_[row]] = row;
}

} // namespace jitflow::ui
