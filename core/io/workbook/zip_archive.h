#pragma once

#include <QByteArray>
#include <QHash>
#include <QString>

#include <cstdint>
#include <functional>
#include <memory>

struct zip;

namespace jitflow::io {

/// A zip file in memory. Every member throws InputError if it is damaged.
class ZipArchive {
public:
    /// The bytes must outlive it. It refuses an archive that would unpack past the size limit.
    explicit ZipArchive(const QByteArray& bytes);

    /// Names are matched in any case, and with either kind of slash. The size is 0 for a member that is not
    /// there.
    std::int64_t size(const QString& name) const;
    /// Unpacks piece by piece, and never more than the stated size, until `take` returns false.
    void unpack(const QString& name, const std::function<bool(const QByteArray&)>& take) const;

private:
    /// Reads one file of the archive.
    struct Member {
        std::uint64_t index = 0;
        std::int64_t size = 0;
    };

    std::shared_ptr<zip> archive_;
    QHash<QString, Member> members_;
};

} // namespace jitflow::io
