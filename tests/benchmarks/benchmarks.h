#pragma once

#include "core/solvers/base/stopwatch.h"

#include <QStringList>

#include <algorithm>
#include <vector>

/// Each benchmark prints its figures beside their targets, and asserts nothing about time.
namespace jitflow::bench {

void greedyAgainstTranscription(const QStringList& arguments);
void greedySpeed(const QStringList& arguments);
void greedyMemory(const QStringList& arguments);
/// These two take the folder of the reference instances.
void searchQuality(const QStringList& arguments);
void proofTimes(const QStringList& arguments);
void calendarCost(const QStringList& arguments);
/// It takes a seed, or the folder of the reference instances.
void gapSums(const QStringList& arguments);
void hugePlan(const QStringList& arguments);
void provenShare(const QStringList& arguments);
void taillard(const QStringList& arguments);
void stopDelay(const QStringList& arguments);
void samplingSpeed(const QStringList& arguments);

void repaint(const QStringList& arguments);
void editDelay(const QStringList& arguments);
void readingGrowth(const QStringList& arguments);
/// Prints only the seconds, for against_readers.py.
void readOneFile(const QStringList& arguments);
/// Under a memory cap of 1 GB.
void refusalTimes(const QStringList& arguments);

/// The seconds of each of `count` runs, sorted.
template <typename Work>
std::vector<double> timeRuns(int count, const Work& work) {
    std::vector<double> seconds;
    for (int run = 0; run < count; ++run) {
        const Stopwatch stopwatch;
        work();
        seconds.push_back(stopwatch.seconds());
    }
    std::sort(seconds.begin(), seconds.end());
    return seconds;
}

template <typename Work>
double medianSeconds(int count, const Work& work) {
    return timeRuns(count, work)[count / 2];
}

/// Taking turns, both suffer alike from whatever else the machine does.
template <typename First, typename Second>
std::pair<double, double> alternatingMedians(int count, const First& first, const Second& second) {
    std::vector<double> firsts;
    std::vector<double> seconds;
    for (int run = 0; run < count; ++run) {
        firsts.push_back(medianSeconds(1, first));
        seconds.push_back(medianSeconds(1, second));
    }
    std::sort(firsts.begin(), firsts.end());
    std::sort(seconds.begin(), seconds.end());
    return {firsts[count / 2], seconds[count / 2]};
}

} // namespace jitflow::bench
