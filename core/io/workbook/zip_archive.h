#pragma once

#include <QByteArray>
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

    /// Names are matched in any case. The size is 0 for a member that is not there.
    std::int64_t size(const QString& name) const;
    /// Unpacks piece by piece, and never more than the stated size, until `take` returns false.
    void unpack(const QString& name, const std::function<bool(const QByteArray&)>& take) const;

private:
    std::shared_ptr<zip> archive_;
};

} // namespace jitflow::io
