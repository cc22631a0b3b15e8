#pragma once

#include "core/io/values/sheet_writer.h"

#include <QIODevice>
#include <QString>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Writes an xlsx file a row at a time. Every member throws WriteFailure.
class WorkbookWriter : public SheetWriter {
public:
    WorkbookWriter();
    ~WorkbookWriter() override;

    /// The name is made to fit the rules for sheets. What follows goes into this one.
    void addSheet(const QString& name);
    void finish(QIODevice& device);

    void text(std::string_view value) override;
    void number(std::int64_t value, Scale scale) override;
    void date(Moment moment, bool deadline) override;
    void endRow() override;
    /// It stays in view, and on every printed page.
    void header(const std::vector<std::string>& titles) override;

private:
    struct Parts;

    /// Moves on to the next column. `width` is in characters, and 0 for a cell that stays empty.
    void nextCell(std::size_t width);
    void fitColumns();

    std::unique_ptr<Parts> parts_;
};

} // namespace jitflow::io
