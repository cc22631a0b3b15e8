#pragma once

#include "core/model/instance.h"

#include <QColor>
#include <QString>

namespace jitflow::ui {

/// What a bar's colour tells.
struct ColourBy {
    /// The job's status, its family, or a column of notes.
    enum class Kind { Status, Family, Note } kind = Kind::Status;
    std::string header = {};

    bool operator==(const ColourBy&) const = default;
};

/// A colour for each of the commonest values of a column, and grey for the rest.
class JobColours {
public:
    JobColours() = default;
    JobColours(const Instance& instance, const ColourBy& by);

    /// Invalid where bars show their status.
    QColor of(JobIndex job) const { return groups_.empty() ? QColor() : legend_[groups_[job]].second; }
    const QList<std::pair<QString, QColor>>& legend() const { return legend_; }

private:
    std::vector<unsigned char> groups_;
    QList<std::pair<QString, QColor>> legend_;
};

/// What most names begin with, up to some mark: "SO-2027-" of SO-2027-1152.
std::string commonPrefixOf(const Instance& instance);

} // namespace jitflow::ui
