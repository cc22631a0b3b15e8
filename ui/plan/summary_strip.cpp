#include "ui/plan/summary_strip.h"

#include "core/io/wording/plan_text.h"
#include "ui/common/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>

namespace jitflow::ui {

SummaryStrip::SummaryStrip(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), headline_(new QLabel(this)), caveat_(new QLabel(this)),
      method_(new QLabel(this)) {
    QFont large = font();
    large.setPointSizeF(1.2 * large.pointSizeF());
    large.setBold(true);
    headline_->setFont(large);
    headline_->setText(tr("No plan is open"));
    headline_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    headline_->setMinimumWidth(200);
    method_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    method_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    caveat_->setObjectName("hoursCaveat");
    caveat_->setIndent(14);
    caveat_->setToolTip(tr("No working hours are set. Click to set them."));
    caveat_->hide();
    connect(caveat_, &QLabel::linkActivated, this, &SummaryStrip::hoursWanted);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 10);
    layout->addWidget(headline_);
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
