#include "core/io/workbook/zip_archive.h"

#include "core/model/input_error.h"
#include "core/model/units.h"

#include <zip.h>

namespace jitflow::io {

namespace {

/// Some Windows programs write backslashes.
QString memberKey(const QString& name) {
    return name.toLower().replace(u'\\', u'/');
}

} // namespace

ZipArchive::ZipArchive(const QByteArray& bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!archive) {
        zip_source_free(source);
        throw InputError({.fault = Fault::DamagedWorkbook, .value = "zip"});
    }
    archive_.reset(archive, zip_discard);
    auto room = static_cast<zip_uint64_t>(limits::fileBytes);
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
        zip_stat_t member;
        if (zip_stat_index(archive, index, 0, &member) != 0 || member.size > room)
            throw InputError({.fault = Fault::UnpacksTooLarge});
        room -= member.size;
        members_.insert(memberKey(member.name), {member.index, static_cast<std::int64_t>(member.size)});
    }
}

std::int64_t ZipArchive::size(const QString& name) const {
    return members_.value(memberKey(name)).size;
}

void ZipArchive::unpack(const QString& name, const std::function<bool(const QByteArray&)>& take) const {
    const auto member = members_.find(memberKey(name));
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        member == members_.end() ? nullptr : zip_fopen_index(archive_.get(), member->index, 0), zip_fclose);
    for (std::int64_t left = size(name);;) {
        QByteArray piece(1 << 16, Qt::Uninitialized);
        const zip_int64_t length = file ? zip_fread(file.get(), piece.data(), piece.size()) : -1;
        left -= length;
        if (length < 0 || left < 0)
            throw InputError({.fault = Fault::DamagedWorkbook, .value = name.toStdString()});
        piece.truncate(length);
        if (length == 0 || !take(piece))
            return;
    }
}

} // namespace jitflow::io
