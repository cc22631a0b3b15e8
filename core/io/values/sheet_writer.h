#pragma once

#include "core/io/text/output_file.h"
#include "core/io/values/dates.h"
#include "core/model/instance.h"

#include <QIODevice>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Takes a table cell by cell, so that one function can write it as CSV or into a workbook. Text always stays
/// text.
class SheetWriter {
public:
    virtual ~SheetWriter() = default;

    virtual void text(std::string_view value) = 0;
    virtual void number(std::int64_t value, Scale scale) = 0;
    /// A deadline at midnight is written as the day that it ends, without a time.
    virtual void date(Moment moment, bool deadline) = 0;
    virtual void endRow() = 0;
    /// A point in a plan's time: a date if the plan has dates, and else a number. Empty for noDueDate.
    void time(const Instance& instance, Time point, bool deadline = false) {
        if (point == noDueDate)
            text({});
        else if (instance.dating())
            date(momentOf(*instance.dating(), point, instance.timeScale()), deadline);
        else
            number(point, instance.timeScale());
    }

    virtual void header(const std::vector<std::string>& titles) {
        for (const std::string& title : titles)
            text(title);
        endRow();
    }
};

/// For whom a CSV file is meant.
enum class CsvStyle {
    Plain, ///< The same everywhere, for programs.
    Excel ///< With a byte-order mark, and where the user's decimal mark is a comma, with that and semicolons.
};

/// Writes the table as CSV.
class CsvSheetWriter : public SheetWriter {
public:
    explicit CsvSheetWriter(QIODevice& device, CsvStyle style = CsvStyle::Plain);

    void text(std::string_view value) override;
    void number(std::int64_t value, Scale scale) override;
    void date(Moment moment, bool deadline) override;
    void endRow() override;

private:
    std::string& nextCell();

    TextSink sink_;
    bool decimalComma_;
    bool rowIsEmpty_ = true;
};

inline bool endsADay(Moment moment, bool deadline) {
    return deadline && moment % momentsPerDay == 0;
}

} // namespace jitflow::io
