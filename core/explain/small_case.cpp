#include "core/explain/small_case.h"

#include <algorithm>
#include <numeric>

namespace jitflow {

SmallCase::SmallCase(int jobs, int machines, bool earliestDates, Random& random)
    : earliestDates_(earliestDates) {
    const Time longest = std::array<Time, 4>{2, 3, 5, 9}[random.below(4)];
    const Time heaviest = std::array<Time, 3>{2, 4, 9}[random.below(3)];
    // About half of the jobs fit before the horizon.
    const Time horizon = (jobs + 2 * machines) * (longest + 1) / 3;
    for (int job = 0; job < jobs; ++job) {
        const Time due = random.between(1, horizon);
        Row& row = rows_.emplace_back(
            Row{random.below(2) * random.between(0, due), due, random.between(1, heaviest)});
        for (int machine = 0; machine < machines; ++machine)
            row.push_back(random.between(1, longest));
    }
    mend();
}

void SmallCase::mend() {
    for (Row& row : rows_) {
        for (auto time = row.begin() + FirstTime; time != row.end(); ++time)
            *time = std::clamp<Time>(*time, 1, mostTime);
        row[Cost] = std::clamp<Time>(row[Cost], 1, mostWeight);
        row[Due] = std::max(row[Due], std::accumulate(row.begin() + FirstTime, row.end(), Time{0}));
        row[Earliest] = earliestDates_ ? std::clamp<Time>(row[Earliest], 0, row[Due]) : 0;
    }
}

std::pair<int, Time> SmallCase::size() const {
    Time sum = 0;
    for (const Row& row : rows_)
        sum = std::accumulate(row.begin(), row.end(), sum);
    return {jobCount(), sum};
}

InstancePtr SmallCase::instance() const {
    InstanceData data;
    for (std::size_t column = FirstTime; column < rows_.front().size(); ++column)
        data.addStage("M" + std::to_string(column - FirstTime + 1));
    for (int job = 0; job < jobCount(); ++job)
        data.addJob(jobCount() <= 26 ? std::string(1, static_cast<char>('A' + job))
                                     : "J" + std::to_string(job + 1),
                    {rows_[job][Earliest], rows_[job][Due], rows_[job][Cost]},
                    std::span(rows_[job]).subspan(FirstTime));
    return makeInstance(std::move(data));
}

SmallCase SmallCase::varied(Random& random) const {
    SmallCase other = *this;
    for (int changes = 1 + random.below(2); changes > 0; --changes) {
        Row& row = other.rows_[random.below(jobCount())];
        const Time reach = random.below(2) == 0 ? 2 : 10;
        row[random.below(static_cast<int>(row.size()))] += random.between(-reach, reach);
    }
    other.mend();
    return other;
}

void SmallCase::lowerCell(int job, int column, const Attempt& attempt) {
    if (attempt([&](std::vector<Row>& rows) { rows[job][column] = 0; }))
        return;
    attempt([&](std::vector<Row>& rows) { rows[job][column] /= 2; });
    attempt([&](std::vector<Row>& rows) { --rows[job][column]; });
    // A shorter time, or an earlier date, mostly needs other dates to move along: all, those from its own on,
    // or its own.
    const Time due = rows_[job][Due];
    for (const auto& [from, until] : {std::pair(Time{0}, endOfTime), {due, endOfTime}, {due, due}}) {
        const Period moved{from, until};
        if (column != Cost && column != Due)
            attempt([&](std::vector<Row>& rows) {
                --rows[job][column];
                for (Row& row : rows)
                    row[Due] -= row[Due] >= moved.from && row[Due] <= moved.until ? 1 : 0;
            });
    }
}

void SmallCase::shrink(bool dropJobs, const std::function<bool(const SmallCase&)>& stillHolds) {
    const Attempt attempt = [&](const auto& change) {
        SmallCase smaller = *this;
        change(smaller.rows_);
        smaller.mend();
        if (!(smaller.size() < size()) || !stillHolds(smaller))
            return false;
        *this = std::move(smaller);
        return true;
    };
    for (std::pair<int, Time> before; before != size();) {
        before = size();
        for (int job = jobCount() - 1; dropJobs && job >= 0 && jobCount() > 1; --job)
            attempt([&](std::vector<Row>& rows) { rows.erase(rows.begin() + job); });
        attempt([](std::vector<Row>& rows) {
            for (Row& row : rows)
                for (Time& value : row)
                    value = (value + 1) / 2;
        });
        for (int job = 0; job < jobCount(); ++job)
            for (int column = 0; column < std::ssize(rows_[job]); ++column)
                lowerCell(job, column, attempt);
    }
}

} // namespace jitflow
