#include "core/solvers/sequence/proof/idle_rows.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace jitflow {
namespace {

/// Times count in mean operation lengths.
struct IdleRowParams {
    /// An end has this share of the accepted jobs, up to a limit.
    double lengthShare = 0.35;
    int mostLength = 14;
    /// The rates move towards the most overloaded machines, in so many steps of this boldness.
    int rateSteps = 10;
    double boldness = 0.2;
    /// Nodes of the search for an end: while the rates are sought, and for the row.
    int trialNodes = 100;
    int finalNodes = 10000;
    /// How much more idle time a try is hoped to find than the last one nearby.
    double hope = 0.3;
    double tollFactor = 2;
};

constexpr IdleRowParams idleRowParams;

double dot(const std::vector<double>& left, const std::vector<double>& right) {
    return std::inner_product(left.begin(), left.end(), right.begin(), 0.0);
}

void normalise(std::vector<double>& rates) {
    const double sum = std::accumulate(rates.begin(), rates.end(), 0.0);
    for (double& rate : rates)
        rate /= sum;
}

} // namespace

std::vector<double> IdleRows::overloads(int last, std::span<const double> rejected) const {
    std::vector<double> found(problem_.machines());
    for (int machine = 0; machine < problem_.machines(); ++machine)
        found[machine] =
            static_cast<double>(problem_.timing().workBy(machine, problem_.freeAtStart()[machine]) -
                                problem_.timing().workBy(machine, problem_.due(last)));
    for (int job = 0; job <= last; ++job)
        for (int machine = 0; machine < problem_.machines(); ++machine)
            found[machine] += (1 - rejected[job]) * static_cast<double>(problem_.times(job)[machine]);
    return found;
}

const IdleRows::Finding* IdleRows::nearest(int last) const {
    const auto found =
        std::min_element(findings_.begin(), findings_.end(), [&](const auto& a, const auto& b) {
            return std::abs(a.first - last) < std::abs(b.first - last);
        });
    return found == findings_.end() ? nullptr : &found->second;
}

int IdleRows::mostPromising(std::span<const double> rejected) const {
    const std::vector<double> even(problem_.machines(), 1.0 / problem_.machines());
    std::vector<double> hopes;
    for (int last = 0; last < problem_.size(); ++last) {
        const Finding* near = nearest(last);
        const bool exhausted = findings_.contains(last) && near->exhausted;
        hopes.push_back(dot(near ? near->rates : even, overloads(last, rejected)) +
                        (near ? near->idleCost : 0) +
                        (exhausted ? -1 : 1) * idleRowParams.hope * problem_.meanTime());
    }
    return static_cast<int>(std::max_element(hopes.begin(), hopes.end()) - hopes.begin());
}

double IdleRows::priceOf(int job, const EndQuestion& question) const {
    return std::inner_product(question.rates.begin(), question.rates.end(), problem_.times(job).begin(), 0.0);
}

/// A job that is far from worth its time must not lower the ends' cost for nothing. It pays a toll there, and
/// its work counts for that much less in the row.
void IdleRows::setTolls(EndQuestion& question, std::span<const double> rejected,
                        std::span<const double> reducedCosts) const {
    for (int job = 0; job < std::ssize(question.tolls); ++job) {
        const double loss = rejected[job] > 0.99 ? std::max(0.0, -reducedCosts[job]) : 0;
        question.tolls[job] =
            priceOf(job, question) *
            std::min(1.0, idleRowParams.tollFactor * loss / (loss + static_cast<double>(problem_.cost(job))));
    }
}

IdleEnd IdleRows::waste(const EndQuestion& question, int mostNodes) const {
    IdleEnd both = cheapestEnd(problem_, question, EndQuestion::End::Opening, mostNodes, keepGoing_);
    const IdleEnd closing = cheapestEnd(problem_, question, EndQuestion::End::Closing, mostNodes, keepGoing_);
    both.cost += closing.cost;
    std::transform(both.idle.begin(), both.idle.end(), closing.idle.begin(), both.idle.begin(),
                   std::plus<>());
    return both;
}

std::optional<CoverRow> IdleRows::rowFor(const EndQuestion& question, double idleCost) const {
    const int last = static_cast<int>(question.tolls.size()) - 1;
    const double capacity = -dot(question.rates, overloads(last, std::vector<double>(last + 1, 1)));
    CoverRow row{{}, std::vector<double>(problem_.size())};
    for (int job = 0; job <= last; ++job) {
        row.shares[job] = priceOf(job, question) - question.tolls[job];
        if (row.shares[job] > 0)
            row.members.add(job);
    }
    // A sequence that is too short for two ends must obey the row too.
    std::vector<double> sizes = row.shares;
    std::sort(sizes.begin(), sizes.end(), std::greater<>());
    const double shortSequence = std::accumulate(
        sizes.begin(), sizes.begin() + std::min(problem_.size(), 2 * question.length - 1), 0.0);
    const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    const double rounding = 1e-9 * (capacity + total);
    const double excess = total - std::max(capacity - idleCost, shortSequence) - rounding;
    if (excess <= rounding)
        return std::nullopt;
    for (double& share : row.shares)
        share = std::min(1.0, share / excess);
    return row;
}

std::optional<CoverRow> IdleRows::find(std::span<const double> rejected,
                                       std::span<const double> reducedCosts) {
    const int last = mostPromising(rejected);
    const std::vector<double> overload = overloads(last, rejected);
    const double accepted = last + 1 - std::accumulate(rejected.begin(), rejected.begin() + last + 1, 0.0);
    EndQuestion question{
        std::vector<double>(problem_.machines(), 0.1 / problem_.machines()), std::vector<double>(last + 1),
        std::clamp(static_cast<int>(idleRowParams.lengthShare * accepted), 1, idleRowParams.mostLength)};
    if (const Finding* near = nearest(last))
        std::transform(question.rates.begin(), question.rates.end(), near->rates.begin(),
                       question.rates.begin(), std::plus<>());

    EndQuestion best = question;
    double mostExcess = -std::numeric_limits<double>::infinity();
    for (int step = 1; step <= idleRowParams.rateSteps; ++step) {
        normalise(question.rates);
        setTolls(question, rejected, reducedCosts);
        const IdleEnd ends = waste(question, idleRowParams.trialNodes);
        const double excess = dot(question.rates, overload) + ends.cost;
        if (excess > mostExcess) {
            mostExcess = excess;
            best = question;
        }
        for (int machine = 0; machine < problem_.machines(); ++machine)
            question.rates[machine] *=
                std::exp(idleRowParams.boldness / std::sqrt(step) *
                         std::clamp((overload[machine] + ends.idle[machine] - excess) / problem_.meanTime(),
                                    -8.0, 8.0));
    }

    const double idleCost = waste(best, idleRowParams.finalNodes).cost;
    std::optional<CoverRow> row = rowFor(best, idleCost);
    if (row && std::inner_product(rejected.begin(), rejected.end(), row->shares.begin(), 0.0) > 0.999)
        row.reset();
    // If the ends cannot be had at all, that says nothing about other dates.
    findings_[last] = {
        best.rates,
        row && std::isfinite(idleCost) ? idleCost : std::min(idleCost, -dot(best.rates, overload)), !row};
    return row;
}

} // namespace jitflow
