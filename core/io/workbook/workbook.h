#pragma once

#include "core/io/tables/table_source.h"
#include "core/io/workbook/number_format.h"
#include "core/io/workbook/zip_archive.h"

#include <QByteArray>
#include <QHash>
#include <QString>

#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// An xlsx file, with what its sheets have in common.
class Workbook {
public:
    /// One sheet, and where the archive keeps it.
    struct Sheet {
        std::string name;
        QString member;
        bool hidden = false;
    };

    /// The bytes must outlive it. Throws InputError, which names the other kinds of zipped document.
    Workbook(const QByteArray& bytes, const ReadWatch& watch);

    const ZipArchive& archive() const { return archive_; }
    const std::vector<Sheet>& sheets() const { return sheets_; }
    bool from1904() const { return from1904_; }
    /// It asks to be calculated when it is opened, as programs do that write formulas without their results.
    bool uncalculated() const { return uncalculated_; }
    NumberFormat format(std::size_t style) const {
        return style < styles_.size() ? styles_[style] : NumberFormat();
    }
    std::size_t stringCount() const { return stringEnds_.size(); }
    std::string_view string(std::size_t index) const;

private:
    void readSheetList(const QString& member, const QHash<QString, QString>& targets);
    void readStyles(const QString& member);
    void readStrings(const QString& member, const ReadWatch& watch);

    ZipArchive archive_;
    std::vector<Sheet> sheets_;
    std::vector<NumberFormat> styles_;
    std::string strings_;
    std::vector<std::uint32_t> stringEnds_;
    bool from1904_ = false;
    bool uncalculated_ = false;
};

} // namespace jitflow::io
