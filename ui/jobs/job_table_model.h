#pragma once

#include "ui/common/background_task.h"
#include "ui/document/document.h"
#include "ui/document/job_filter.h"
#include "ui/jobs/job_columns.h"

#include <QAbstractTableModel>

namespace jitflow::ui {

/// The document's jobs, a row each. It sorts by itself, as a proxy model is too slow for a million rows.
class JobTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    JobTableModel(Document& document, const JobFilter& filter, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder direction) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    JobIndex jobAt(int row) const { return jobs_[row]; }
    /// -1 for a job that the filter leaves out.
    int rowOf(JobIndex job) const { return rows_[job]; }
    const std::vector<JobColumn>& columns() const { return columns_; }
    int numberOf(JobColumn column) const {
        return static_cast<int>(std::find(columns_.begin(), columns_.end(), column) - columns_.begin());
    }

private:
    void startOver();
    void followSchedule();
    void sortAgain();
    void showRows(JobList jobs);
    JobList filtered(JobList jobs) const;
    void indexRows();

    Document& document_;
    const JobFilter& filter_;
    SchedulePtr schedule_;
    std::shared_ptr<const Risk> risk_;
    std::vector<JobColumn> columns_;
    JobList jobs_;
    std::vector<int> rows_;
    JobColumn sortColumn_;
    Qt::SortOrder sortDirection_ = Qt::AscendingOrder;
    BackgroundTask sorting_;
};

} // namespace jitflow::ui
