#include "tests/benchmarks/benchmarks.h"
#include "ui/shell/application.h"

#include <QApplication>

#include <cstdio>
#include <map>

int main(int argc, char** argv) {
    using namespace jitflow::bench;
    const std::map<QString, void (*)(const QStringList&)> benchmarks{
        {"transcription", greedyAgainstTranscription},
        {"greedy", greedySpeed},
        {"memory", greedyMemory},
        {"repaint", repaint},
        {"edit", editDelay},
        {"reading", readingGrowth},
        {"refusal", refusalTimes},
        {"search", searchQuality},
        {"proof", proofTimes},
        {"huge", hugePlan},
        {"gaps", gapSums},
        {"read", readOneFile},
        {"calendars", calendarCost},
        {"grid", provenShare},
        {"taillard", taillard},
        {"stop", stopDelay},
        {"sampling", samplingSpeed}};

    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    jitflow::ui::setUpApplication();
    const auto chosen = benchmarks.find(QApplication::arguments().value(1));
    if (chosen == benchmarks.end()) {
        std::puts("Usage: jitflow-bench NAME [ARGUMENTS], where NAME is one of:");
        for (const auto& [name, run] : benchmarks)
            std::printf("  %s\n", qPrintable(name));
        return 2;
    }
    chosen->second(QApplication::arguments().mid(2));
    return 0;
}
