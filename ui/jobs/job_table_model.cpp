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

QVariant columnAlignment(JobColumn column) {
    const bool text = (column.field >= JobField::Name && column.field <= JobField::Status) ||
                      column.field == JobField::Family || column.field == JobField::Must;
    return static_cast<int>((text ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
}

} // namespace

JobTableModel::JobTableModel(Document& document, const JobFilter& filter, QObject* parent)
    : QAbstractTableModel(parent), document_(document), filter_(filter) {
    connect(&filter, &JobFilter::changed, this, [this] {
        startOver();
        sortAgain();
    });
    connect(&document, &Document::planOpened, this, &JobTableModel::startOver);
    connect(&document, &Document::solutionChanged, this, &JobTableModel::followSchedule);
    connect(&document, &Document::forecastChanged, this, [this] {
        if (risk_ || document_.risk())
            followSchedule();
    });
}

void JobTableModel::followSchedule() {
    std::vector<JobColumn> columns = jobColumns(document_.instance(), showsChances(document_.scenario()));
    if (document_.instance().jobCount() != std::ssize(rows_) || columns != columns_)
        startOver();
    columns_ = std::move(columns);
    risk_ = document_.risk();
    schedule_ = document_.solution().schedule;
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    sortAgain();
}

int JobTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(jobs_.size());
}

int JobTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant JobTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const JobIndex job = jobs_[index.row()];
    const JobColumn column = columns_[index.column()];
    if (role == Qt::DisplayRole)
        return jobCellText(*schedule_, job, column, risk_.get());
    if (role == Qt::EditRole)
        return jobCellEntry(*schedule_, job, column);
    if (role == Qt::TextAlignmentRole)
        return columnAlignment(column);
    if (role == Qt::DecorationRole && column.field == JobField::Status)
        return statusMarker(schedule_->status(job));
    if (role == Qt::CheckStateRole && column.field == JobField::Must)
        return schedule_->instance().steering(job).must ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ForegroundRole && column.field == JobField::Chance && risk_ &&
        isAtRisk(*schedule_, *risk_, job))
        return ChartColours::matching(QGuiApplication::palette()).tardy;
    // What follows from the plan is set off from what can be typed.
    if (role == Qt::ForegroundRole && !column.editable() && column.field != JobField::Status)
        return ChartColours::matching(QGuiApplication::palette()).mutedText;
    return {};
}

Qt::ItemFlags JobTableModel::flags(const QModelIndex& index) const {
    if (!index.isValid() || !columns_[index.column()].editable())
        return QAbstractTableModel::flags(index);
    return QAbstractTableModel::flags(index) |
           (columns_[index.column()].field == JobField::Must ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool JobTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || !columns_[index.column()].editable())
        return false;
    const JobIndex job = jobs_[index.row()];
    const JobColumn column = columns_[index.column()];
    const QString text =
        role == Qt::CheckStateRole ? QString::number(value.toInt() == Qt::Checked ? 1 : 0) : value.toString();
    return document_.attempt([&] {
        document_.edit(tr("Change %1").arg(jobColumnTitle(schedule_->instance(), column)),
                       [&](Draft& draft) { setJobCell(draft, job, column, text); });
    });
}

QVariant JobTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::DisplayRole)
        return jobColumnTitle(schedule_->instance(), columns_[section]);
    return role == Qt::TextAlignmentRole ? columnAlignment(columns_[section]) : QVariant();
}

void JobTableModel::sort(int column, Qt::SortOrder direction) {
    sortColumn_ = column >= 0 && column < columnCount() ? columns_[column] : JobColumn();
    sortDirection_ = direction;
    if (schedule_)
        sortAgain();
}

void JobTableModel::startOver() {
    sorting_.abandon();
    beginResetModel();
    schedule_ = document_.solution().schedule;
    jobs_ = filtered(schedule_->sequence());
    risk_ = document_.risk();
    columns_ = jobColumns(schedule_->instance(), showsChances(document_.scenario()));
    indexRows();
    endResetModel();
}

void JobTableModel::sortAgain() {
    const JobColumn column = numberOf(sortColumn_) < columnCount() ? sortColumn_ : JobColumn();
    if (schedule_->size() <= mostRowsSortedInPlace) {
        showRows(jobsSortedBy(*schedule_, column, sortDirection_, risk_.get()));
        return;
    }
    sorting_.start([schedule = schedule_, risk = risk_, column, direction = sortDirection_](
                       const auto&) { return jobsSortedBy(*schedule, column, direction, risk.get()); },
                   [this](JobList jobs) { showRows(std::move(jobs)); });
}

JobList JobTableModel::filtered(JobList jobs) const {
    if (const auto shown = filter_.shown())
        std::erase_if(jobs, [&](JobIndex job) { return !(*shown)[job]; });
    return jobs;
}

void JobTableModel::showRows(JobList jobs) {
    std::erase_if(jobs, [&](JobIndex job) { return rows_[job] < 0; });
    if (jobs == jobs_)
        return;
    emit layoutAboutToBeChanged();
    const JobList before = std::exchange(jobs_, std::move(jobs));
    indexRows();
    for (const QModelIndex& old : persistentIndexList())
        changePersistentIndex(old, index(rows_[before[old.row()]], old.column()));
    emit layoutChanged();
}

void JobTableModel::indexRows() {
    rows_.assign(schedule_->size(), -1);
    for (int row = 0; row < std::ssize(jobs_); ++row)
        rows_[jobs_[row]] = row;
}

} // namespace jitflow::ui
