#include "ui/lab/figures.h"

#include "core/io/experiment/experiment_tables.h"
#include "core/io/experiment/published.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/picture_file.h"
#include "ui/common/rich_text.h"

#include <QAbstractTextDocumentLayout>
#include <QFileInfo>
#include <QPainter>
#include <QTextDocument>

#include <set>

namespace jitflow::ui {
namespace {

class FigureMaker {
    Q_DECLARE_TR_FUNCTIONS(FigureMaker)

public:
    FigureMaker(const ExperimentSummary& summary, const FigureOptions& options, const ChartColours& colours)
        : summary_(summary), options_(options), colours_(colours) {}

    Figure make(QChar letter, Objective objective, int machines, bool asInPaper) const {
        const QString subject =
            objective > Objective::Count
                ? tr("m = %1, %2").arg(machines).arg(io::PlanText::objective(objective))
                : (objective == Objective::Weighted ? tr("m = %1, weighted") : tr("m = %1, count"))
                      .arg(machines);
        Figure figure{
            objective,
            machines,
            {.title = asInPaper && !options_.penalties ? tr("Figure 1%1: %2").arg(letter, subject) : subject,
             .xTitle = tr("Jobs"),
             .yTitle = options_.penalties ? tr("Mean penalty") : tr("Mean time (s)"),
             .logarithmic = options_.logarithmic,
             .legend = false}};
        for (const std::string& algorithm : summary_.settings().algorithms)
            figure.plot.curves << ownCurve(figure, algorithm);
        for (const char* algorithm : io::publishedAlgorithms)
            if (const Curve curve = publishedCurve(figure, algorithm);
                options_.published && !curve.points.isEmpty())
                figure.plot.curves << curve;
        return figure;
    }

    /// The axis ends where nine in ten of the finite ratios lie, as a few wild ones would squeeze the rest.
    Figure profile(Objective objective) const {
        Figure figure{objective,
                      0,
                      {.title = tr("Performance profile: %1").arg(io::PlanText::objective(objective)),
                       .xTitle = tr("Penalty, as a multiple of the best"),
                       .yTitle = tr("Instances within it (%)"),
                       .legend = false,
                       .leastX = 1}};
        const std::vector<std::string>& algorithms = summary_.settings().algorithms;
        std::vector<std::vector<ProfilePoint>> profiles;
        double end = 1.01;
        for (int index = 0; index < std::ssize(algorithms); ++index) {
            const std::vector<ProfilePoint>& points =
                profiles.emplace_back(performanceProfile(summary_.outcomes(objective), index));
            end = std::max(end, std::find_if(points.begin(), points.end(), [&](const ProfilePoint& point) {
                                    return point.share >= 0.9 * points.back().share;
                                })->ratio);
        }
        end += (end - 1) / 10;
        for (std::size_t index = 0; index < algorithms.size(); ++index) {
            Curve curve =
                styled(io::algorithmTitle(summary_, objective, algorithms[index]), algorithms[index]);
            curve.marker.reset();
            for (const auto& [ratio, share] : profiles[index]) {
                if (ratio > end)
                    break;
                if (!curve.points.isEmpty())
                    curve.points.append({ratio, curve.points.back().y});
                curve.points.append({.x = ratio,
                                     .y = 100 * share,
                                     .toolTip = html::paragraph(tr("%1: %2 within × %3")
                                                                    .arg(curve.name, io::percentText(share),
                                                                         io::realText(ratio, 3)))});
            }
            curve.points.append({end, curve.points.back().y});
            figure.plot.curves << curve;
        }
        return figure;
    }

private:
    /// Each algorithm keeps its colour and shape in every figure, and the published columns take their
    /// counterparts'.
    Curve styled(const QString& name, std::string_view algorithm) const {
        constexpr std::array<std::string_view, 3> firstThree{"f1", "f2", "auto"};
        const std::array tints{colours_.onTime,
                               colours_.tardy,
                               colours_.window,
                               colours_.pointer,
                               colours_.early,
                               colours_.mutedText,
                               blend(colours_.onTime, colours_.background, 0.5),
                               blend(colours_.tardy, colours_.text, 0.5),
                               colours_.text};
        std::vector<std::string_view> ranking(firstThree.begin(), firstThree.end());
        const std::vector<std::string>& all = summary_.settings().algorithms;
        std::copy_if(all.begin(), all.end(), std::back_inserter(ranking), [&](std::string_view other) {
            return std::find(firstThree.begin(), firstThree.end(), other) == firstThree.end();
        });
        const auto place = std::find(ranking.begin(), ranking.end(), algorithm);
        // The published optimum is the counterpart of auto.
        const int rank = place == ranking.end() ? 2 : static_cast<int>(place - ranking.begin());
        return {.name = name, .colour = tints[rank % tints.size()], .marker = rank};
    }

    Curve ownCurve(const Figure& figure, const std::string& algorithm) const {
        Curve curve = styled(io::algorithmTitle(summary_, figure.objective, algorithm), algorithm);
        for (const int jobs : summary_.settings().jobs) {
            const CellResult* result = summary_.find({figure.objective, figure.machines, jobs}, algorithm);
            if (!result)
                continue;
            const Description& values = options_.penalties ? result->penalty : result->seconds;
            curve.points.append(
                {static_cast<double>(jobs), values.mean,
                 options_.spread ? std::optional(std::pair(values.minimum, values.maximum)) : std::nullopt,
                 result->cutOff > 0, toolTip(curve.name, jobs, *result)});
        }
        return curve;
    }

    static QString toolTip(const QString& name, int jobs, const CellResult& result) {
        html::Facts facts{
            {tr("Runs"), io::countText(result.penalty.count)},
            {tr("Mean penalty"), io::realText(result.penalty.mean)},
            {tr("Mean time"), (result.cutOff > 0 ? "≥ " : "") + io::secondsText(result.seconds.mean)},
            {tr("Times"),
             io::secondsText(result.seconds.minimum) + " – " + io::secondsText(result.seconds.maximum)}};
        if (result.meanBound)
            facts << html::Facts{{tr("Mean bound"), io::realText(*result.meanBound)},
                                 {tr("Cut off"), io::countText(result.cutOff)}};
        return html::heading(tr("%1, %Ln job(s)", nullptr, jobs).arg(name)) + html::facts(facts) +
               html::paragraph(tr("Click for the runs."));
    }

    Curve publishedCurve(const Figure& figure, const char* algorithm) const {
        Curve curve = styled(io::publishedTitle(algorithm), algorithm);
        curve.dashed = true;
        for (const int jobs : summary_.settings().jobs)
            if (const auto mean = io::publishedMean({figure.objective, figure.machines, jobs}, algorithm))
                curve.points.append(
                    {.x = static_cast<double>(jobs),
                     .y = options_.penalties ? mean->penalty : mean->seconds,
                     .toolTip = html::heading(tr("%1, %Ln job(s)", nullptr, jobs).arg(curve.name)) +
                                html::facts({{tr("Mean penalty"), io::realText(mean->penalty)},
                                             {tr("Mean time"), io::secondsText(mean->seconds)}})});
        return curve;
    }

    const ExperimentSummary& summary_;
    const FigureOptions& options_;
    const ChartColours& colours_;
};

} // namespace

std::pair<int, int> defaultFigureMachines(const ExperimentSettings& settings) {
    const auto has = [&](int machines) {
        return std::binary_search(settings.machines.begin(), settings.machines.end(), machines);
    };
    return has(3) && has(12) ? std::pair(3, 12)
                             : std::pair(settings.machines.front(), settings.machines.back());
}

QList<Figure> experimentFigures(const ExperimentSummary& summary, const FigureOptions& options,
                                const ChartColours& colours) {
    const auto [few, many] = options.machines.value_or(defaultFigureMachines(summary.settings()));
    const std::vector<Objective>& objectives = summary.settings().objectives;
    const FigureMaker maker(summary, options, colours);
    QList<Figure> figures;
    for (const Objective objective : objectives) {
        if (options.profile)
            figures << maker.profile(objective);
        else if (objective > Objective::Count)
            for (const int machines : std::set{few, many})
                figures << maker.make({}, objective, machines, false);
    }
    if (options.profile || !figures.isEmpty())
        return figures.mid(0, 4);
    const bool papersInstances =
        summary.settings().files.empty() &&
        !instanceOf(summary.settings(), {.replication = 1, .algorithm = {}}).makesLine();
    for (const auto& [letter, objective, second] :
         {std::tuple(u'a', Objective::Count, false), std::tuple(u'b', Objective::Count, true),
          std::tuple(u'c', Objective::Weighted, true), std::tuple(u'd', Objective::Weighted, false)})
        if (std::find(objectives.begin(), objectives.end(), objective) != objectives.end() &&
            (!second || few != many))
            figures << maker.make(letter, objective, second ? many : few,
                                  papersInstances && (second ? many == 12 : few == 3));
    return figures;
}

QString figureCaption(const ExperimentSummary& summary, const FigureOptions& options,
                      const QList<Figure>& figures) {
    const ExperimentSettings& settings = summary.settings();
    QStringList notes;
    if (options.profile)
        notes << FigureMaker::tr(
            "The higher a curve, the better. At the left it shows how often the algorithm is the best.");
    else if (std::any_of(settings.algorithms.begin(), settings.algorithms.end(), isAnytime))
        notes << FigureMaker::tr("Hollow points include runs that were cut off at %1 without a proof.")
                     .arg(io::secondsText(settings.timeLimit));
    if (options.spread)
        notes << FigureMaker::tr("Bands run from the least to the greatest value.");
    if (options.logarithmic && options.penalties)
        notes << FigureMaker::tr("Means of 0 cannot be shown on this axis.");
    if (options.published)
        notes << io::publishedCredit();
    QList<Curve> curves;
    for (const Figure& figure : figures)
        curves << figure.plot.curves;
    return legendText(curves) + html::paragraph(notes.join(u' '));
}

void exportFigures(const QString& path, const ExperimentSummary& summary, const FigureOptions& options) {
    const QList<Figure> figures = experimentFigures(summary, options, ChartColours::light());
    const QSize each(figures.size() > 1 ? 720 : 900, 420);
    const int columns = figures.size() > 1 ? 2 : 1;
    const int rows = figures.size() > 2 ? 2 : 1;
    QFont font;
    font.setPixelSize(13);
    QTextDocument caption;
    caption.setDefaultFont(font);
    caption.setHtml(figureCaption(summary, options, figures));
    caption.setTextWidth(columns * each.width() - 32);
    const int notesHeight = static_cast<int>(caption.size().height()) + 8;
    writePictureFile(
        path, QFileInfo(path).completeBaseName(),
        {columns * each.width(), rows * each.height() + notesHeight}, [&](QPaintDevice& device, QSize size) {
            QPainter painter(&device);
            painter.fillRect(QRect({0, 0}, size), Qt::white);
            for (int index = 0; index < figures.size(); ++index)
                CurveChart::render(figures[index].plot, painter,
                                   QRectF(QPoint(index % 2 * each.width(), index / 2 * each.height()), each));
            painter.translate(16, size.height() - notesHeight);
            QAbstractTextDocumentLayout::PaintContext context;
            context.palette.setColor(QPalette::Text, ChartColours::light().text);
            caption.documentLayout()->draw(&painter, context);
        });
}

} // namespace jitflow::ui
