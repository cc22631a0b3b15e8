#include "ui/report/risk_section.h"

#include "core/io/wording/risk_text.h"
#include "ui/common/rich_text.h"

namespace jitflow::ui {

QString riskSection(const Forecast& forecast) {
    if (!forecast.risk)
        return {};
    const io::RiskText words(*forecast.schedule, *forecast.risk);
    return html::heading(QCoreApplication::translate("RiskText", "When times vary")) +
           html::facts(words.measures()) + html::paragraph(words.atRisk()) +
           html::paragraph(words.culprit(forecast.culprit)) + html::paragraph(words.exactness());
}

} // namespace jitflow::ui
