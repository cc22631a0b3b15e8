#include "ui/plan/job_finder.h"

#include "core/io/wording/values.h"
#include "ui/common/icons.h"
#include "ui/common/rich_text.h"

#include <QToolTip>

namespace jitflow::ui {

JobFinder::JobFinder(Document& document, QWidget* parent) : QLineEdit(parent), document_(document) {
    setPlaceholderText(tr("Find or filter"));
    setAccessibleName(placeholderText());
    setClearButtonEnabled(true);
    setFixedWidth(150);
    addAction(themedIcon("find"), LeadingPosition);
    connect(this, &QLineEdit::textChanged, this, [this] { textIsNew_ = true; });
    connect(this, &QLineEdit::returnPressed, this, &JobFinder::findNext);
}

void JobFinder::findNext() {
    if (!document_.hasPlan() || text().trimmed().isEmpty())
        return;
    if (const std::optional<JobIndex> job = nextMatch()) {
        document_.select(job);
        emit found(*job);
    } else {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           html::paragraph(tr("No job's name holds “%1”.").arg(text())), this);
    }
    textIsNew_ = false;
}

std::optional<JobIndex> JobFinder::nextMatch() const {
    const Instance& instance = document_.instance();
    const QString wanted = text().trimmed();
    const int first = textIsNew_ || !document_.selection() ? 0 : *document_.selection() + 1;
    std::optional<JobIndex> match;
    for (int offset = 0; offset < instance.jobCount() && (textIsNew_ || !match); ++offset) {
        const JobIndex job((first + offset) % instance.jobCount());
        const QString name = io::jobText(instance, job);
        if (!name.contains(wanted, Qt::CaseInsensitive))
            continue;
        if (name.size() == wanted.size())
            return job;
        match = match.value_or(job);
    }
    return match;
}

} // namespace jitflow::ui
