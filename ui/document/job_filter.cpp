#include "ui/document/job_filter.h"

#include "core/io/wording/values.h"

namespace jitflow::ui {
namespace {

bool isOfKind(const Schedule& plan, const Risk* risk, JobIndex job, JobFilter::Show show) {
    switch (show) {
    case JobFilter::Show::Late: return plan.status(job) != JobStatus::OnTime;
    case JobFilter::Show::AtRisk: return risk && isAtRisk(plan, *risk, job);
    case JobFilter::Show::OnTime: return plan.status(job) == JobStatus::OnTime;
    case JobFilter::Show::Begun: return plan.instance().hasBegun(job);
    case JobFilter::Show::All: break;
    }
    return true;
}

bool mentions(const Instance& instance, JobIndex job, const QString& text) {
    const auto holds = [&](std::string_view value) {
        return io::plainText(value).contains(text, Qt::CaseInsensitive);
    };
    const std::vector<NoteColumn>& notes = instance.data().notes;
    return text.isEmpty() || holds(instance.jobName(job)) ||
           io::familyText(instance, job).contains(text, Qt::CaseInsensitive) ||
           std::any_of(notes.begin(), notes.end(),
                       [&](const NoteColumn& column) { return holds(column.values[job]); });
}

} // namespace

JobFilter::JobFilter(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::planOpened, this, [this] {
        text_.clear();
        show_ = Show::All;
        refresh();
        emit cleared();
    });
    connect(&document, &Document::solutionChanged, this, &JobFilter::refresh);
    connect(&document, &Document::forecastChanged, this, [this] {
        if (show_ == Show::AtRisk)
            refresh();
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (shown() && document_.selection() && !(*shown_)[*document_.selection()])
            refresh();
    });
}

void JobFilter::setText(const QString& text) {
    text_ = text.trimmed();
    refresh();
}

void JobFilter::setShow(Show show) {
    show_ = show;
    refresh();
}

std::shared_ptr<const std::vector<bool>> JobFilter::shown() const {
    return shown_ && std::ssize(*shown_) == document_.instance().jobCount() ? shown_ : nullptr;
}

void JobFilter::refresh() {
    constexpr int mostJobsAtOnce = 5000;
    task_.abandon();
    const auto take = [this](std::shared_ptr<const std::vector<bool>> shown) {
        if (const auto before = std::exchange(shown_, std::move(shown));
            before && shown_ ? *before != *shown_ : before != shown_)
            emit changed();
    };
    if (!document_.hasPlan() || (text_.isEmpty() && show_ == Show::All)) {
        take(nullptr);
        return;
    }
    const auto sift = [plan = document_.solution().schedule, risk = document_.risk(),
                       selected = document_.selection(), text = text_,
                       show = show_](const BackgroundTask::Channel& channel) {
        auto shown = std::make_shared<std::vector<bool>>(plan->size());
        for (JobIndex job(0); job < plan->size() && !channel.stop.stop_requested(); ++job)
            (*shown)[job] = job == selected ||
                            (isOfKind(*plan, risk.get(), job, show) && mentions(plan->instance(), job, text));
        return shown;
    };
    if (document_.instance().jobCount() <= mostJobsAtOnce)
        take(sift({}));
    else
        task_.start(sift, take);
}

} // namespace jitflow::ui
