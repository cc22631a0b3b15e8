#include "ui/trace/job_strip.h"

#include "core/io/wording/values.h"
#include "ui/common/rich_text.h"

namespace jitflow::ui {

JobStrip::JobStrip() {
    setObjectName("jobStrip");
    setTextFormat(Qt::RichText);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setContentsMargins(10, 4, 10, 4);
    // In a low window it gives way to the chart.
    setAlignment(Qt::AlignTop);
    setMinimumHeight(1);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
}

void JobStrip::showJobs(const Instance& instance) {
    constexpr int mostJobs = 12;
    constexpr int mostStages = 4;
    const bool fits =
        instance.jobCount() <= mostJobs && instance.stageCount() <= mostStages && !instance.dating();
    lineCount_ = fits ? 3 + instance.stageCount() : 0;
    setVisible(fits);
    if (!fits)
        return;
    const auto row = [&](const QString& title, const std::function<QString(JobIndex)>& cellOf) {
        QStringList cells{title.left(20)};
        for (const JobIndex job : instance.jobs())
            cells << cellOf(job).left(16);
        return cells;
    };
    QList<QStringList> rows{
        row(tr("Window"), [&](JobIndex job) { return io::windowText(instance, instance.job(job)); }),
        row(tr("Weight"), [&](JobIndex job) { return io::weightText(instance, instance.job(job).weight); })};
    for (const StageIndex stage : instance.stages())
        rows << row(io::stageText(instance, stage),
                    [&](JobIndex job) { return io::workText(instance, job, stage); });
    setText(html::table(row(tr("Job"), [&](JobIndex job) { return io::jobText(instance, job); }), rows)
                .remove("width='100%'")
                .replace("10px", "24px"));
}

} // namespace jitflow::ui
