#include "ui/plan/summary_strip.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/risk_text.h"
#include "ui/common/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>

namespace jitflow::ui {
namespace {

/// Takes the room that is left, and shows nothing rather than half a word.
class SpareLabel : public QLabel {
public:
    explicit SpareLabel(QWidget* parent) : QLabel(parent) {
        setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        if (sizeHint().width() <= width())
            QLabel::paintEvent(event);
    }
};

} // namespace

SummaryStrip::SummaryStrip(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), headline_(new QLabel(this)), outlook_(new QLabel(this)),
      caveat_(new QLabel(this)), method_(new SpareLabel(this)) {
    QFont large = font();
    large.setPointSizeF(1.2 * large.pointSizeF());
    large.setBold(true);
    headline_->setFont(large);
    headline_->setText(tr("No plan is open"));
    headline_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    headline_->setMinimumWidth(200);

    outlook_->setObjectName("outlook");
    outlook_->setTextFormat(Qt::RichText);
    outlook_->setIndent(14);
    outlook_->setMinimumWidth(1);
    connect(outlook_, &QLabel::linkActivated, this, [this](const QString& link) {
        if (link == u"late")
            emit lateJobsWanted();
        else
            link == u"goals" ? emit goalsWanted() : emit detailsWanted();
    });
    for (const auto signal :
         {&Document::solutionChanged, &Document::settingsChanged, &Document::forecastChanged})
        connect(&document, signal, this, &SummaryStrip::showOutlook);
    caveat_->setObjectName("hoursCaveat");
    caveat_->setIndent(14);
    caveat_->setToolTip(tr("No working hours are set. Click to set them."));
    caveat_->hide();
    connect(caveat_, &QLabel::linkActivated, this, &SummaryStrip::hoursWanted);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 10);
    layout->addWidget(headline_);
    layout->addWidget(outlook_);
    layout->addWidget(caveat_);
    layout->addWidget(method_, 1);

    connect(&document, &Document::solutionChanged, this, [this] {
        headline_->setText(io::PlanText::headline(document_.solution()));
        method_->setText(io::PlanText::method(document_.solution()));
        const QString caveat = io::PlanText::hoursCaveat(document_.instance());
        caveat_->setText("⚠ <a href='#'>" + caveat.toHtmlEscaped() + "</a>");
        caveat_->setVisible(!caveat.isEmpty());
        update();
    });
}

void SummaryStrip::showOutlook() {
    const auto link = [](const QString& target, const QString& text) {
        return "<a href='" + target + "'>" + text.toHtmlEscaped() + "</a>";
    };
    const Forecast* forecast = document_.forecast();
    QStringList parts;
    // In a small plan they are all in view anyway.
    constexpr int mostJobsInView = 20;
    if (document_.hasPlan() && document_.schedule().size() > mostJobsInView &&
        document_.schedule().measures().onTime < document_.schedule().size())
        parts << link("late", tr("show the late ones"));
    if (forecast && forecast->risk)
        parts << link("details", io::RiskText(*forecast->schedule, *forecast->risk).summary());
    // In the paper's plans, a job that cannot be on time is nothing unusual.
    if (forecast && !forecast->overdue.empty() && !document_.settings().options.overdueFirst &&
        (document_.instance().dating() ||
         std::any_of(forecast->overdue.begin(), forecast->overdue.end(),
                     [this](JobIndex job) { return document_.instance().job(job).overdue(); })))
        parts << link("goals",
                      tr("%n overdue: put first?", nullptr, static_cast<int>(forecast->overdue.size())));
    outlook_->setText(parts.join(" · "));
}

QString SummaryStrip::headline() const {
    return headline_->text();
}

void SummaryStrip::paintEvent(QPaintEvent* /*event*/) {
    if (!document_.hasPlan())
        return;
    const Measures& measures = document_.schedule().measures();
    const ChartColours colours = ChartColours::matching(palette());
    QPainter painter(this);
    double left = 0;
    for (const auto& [count, colour] :
         {std::pair(measures.onTime, colours.onTime), std::pair(measures.early, colours.early),
          std::pair(measures.tardy, colours.tardy)}) {
        const double share = static_cast<double>(width()) * count / document_.schedule().size();
        painter.fillRect(QRectF(left, height() - 4, share, 4), colour);
        left += share;
    }
}

} // namespace jitflow::ui
