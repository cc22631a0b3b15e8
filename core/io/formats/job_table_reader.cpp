#include "core/io/formats/job_table.h"

#include "core/io/text/csv.h"
#include "core/io/text/input_file.h"
#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>

#include <QRegularExpression>

namespace jitflow::io {
namespace {

/// 1.250 is one and a quarter to some, and twelve hundred and fifty to others.
bool couldBeThousands(std::string_view cell) {
    const std::size_t point = cell.find('.');
    return point >= 1 && point <= 3 && cell.size() == point + 4 && cell.front() != '0';
}

class JobTableReader {
public:
    explicit JobTableReader(std::string_view text) : csv_(text) {}

    LoadedInstance read(const std::stop_token& stop) {
        if (!csv_.nextRow())
            throw InputError({.fault = Fault::EmptyFile});
        try {
            readHeader();
            while (csv_.nextRow()) {
                if (stop.stop_requested())
                    throw Cancelled();
                readJob();
            }
        } catch (InputError& error) {
            error.problem.row = error.problem.row.value_or(csv_.row());
            throw;
        }
        dropRowOfTotals();
        if (ambiguous_ && !pointIsDecimal_)
            throw InputError(*ambiguous_);
        try {
            return {makeInstance(std::move(data_)), columns_, notices_};
        } catch (InputError& error) {
            placeInFile(error.problem);
            throw;
        }
    }

private:
    void readHeader() {
        columns_ = recogniseColumns(csv_.cells());
        while (columns_.back().role == ColumnRole::Blank)
            columns_.pop_back();
        for (const Column& column : columns_)
            if (column.role == ColumnRole::Machine)
                data_.machineNames.push_back(column.header);
        data_.timeScale = data_.weightScale = finestScale;
        // Semicolons come from countries where the point groups thousands.
        pointIsDecimal_ = csv_.separator() != ';';
    }

    void readJob() {
        checkSize(std::ssize(rows_) + 1, std::ssize(data_.machineNames));
        checkRowLength();
        std::string name;
        Job job{.weight = finestScale.factor()};
        for (int column = 0; column < std::ssize(columns_); ++column) {
            const bool filled = !csv_.cells()[column].empty();
            switch (columns_[column].role) {
            case ColumnRole::Job: name = csvCellText(csv_.cells()[column]); break;
            case ColumnRole::Due: job.due = number(column); break;
            case ColumnRole::Earliest: job.earliest = filled ? number(column) : job.earliest; break;
            case ColumnRole::Release: job.release = filled ? number(column) : job.release; break;
            case ColumnRole::Weight: job.weight = filled ? number(column) : job.weight; break;
            case ColumnRole::Machine: data_.times.push_back(machineTime(column)); break;
            case ColumnRole::Blank:
                if (filled)
                    throw InputError(problemAt(Fault::UnnamedColumn, column));
            }
        }
        rows_.push_back(csv_.row());
        data_.addJob(name.empty() ? "J" + std::to_string(rows_.size()) : std::move(name), job, {});
    }

    /// A last row named Total whose times are their columns' sums is the spreadsheet's footer, not a job.
    void dropRowOfTotals() {
        if (rows_.size() < 3 || !QString::fromStdString(data_.jobNames.back())
                                     .contains(QRegularExpression(R"(^(grand )?(totals?|sum):?$)",
                                                                  QRegularExpression::CaseInsensitiveOption)))
            return;
        const std::size_t machines = data_.machineNames.size();
        const std::size_t footer = data_.times.size() - machines;
        for (std::size_t machine = 0; machine < machines; ++machine) {
            Time rest = data_.times[footer + machine];
            for (std::size_t cell = machine; cell < footer && rest >= 0; cell += machines)
                rest -= data_.times[cell];
            if (rest != 0)
                return;
        }
        notices_.push_back({Notice::Kind::RowOfTotals, rows_.back(), 1, data_.jobNames.back()});
        data_.times.resize(footer);
        data_.jobs.pop_back();
        data_.jobNames.pop_back();
    }

    void checkRowLength() const {
        const auto& cells = csv_.cells();
        if (cells.size() < columns_.size()) {
            InputProblem problem = problemAt(Fault::ShortRow, static_cast<int>(cells.size()));
            problem.value = cells.back();
            throw InputError(problem);
        }
        for (auto column = static_cast<int>(columns_.size()); column < std::ssize(cells); ++column)
            if (!cells[column].empty())
                throw InputError(problemAt(Fault::LongRow, column));
    }

    Time machineTime(int column) {
        if (!csv_.cells()[column].empty())
            return number(column);
        notice(Notice::Kind::EmptyTime, column);
        return 0;
    }

    std::int64_t number(int column) {
        const std::string& cell = csv_.cells()[column];
        const ParsedDecimal parsed = parseDecimal(cell);
        if (parsed.outcome == ParsedDecimal::Outcome::TooLarge)
            throw InputError(problemAt(Fault::ValueTooLarge, column));
        if (!parsed.valid())
            throw InputError(problemAt(cell.empty() ? Fault::EmptyCell : Fault::NotANumber, column));
        if (parsed.millionths < 0)
            throw InputError(problemAt(Fault::Negative, column));
        if (parsed.outcome == ParsedDecimal::Outcome::Rounded)
            notice(Notice::Kind::Rounded, column);
        if (!pointIsDecimal_ && cell.find('.') != std::string::npos) {
            pointIsDecimal_ = !couldBeThousands(cell);
            if (!ambiguous_)
                ambiguous_ = problemAt(Fault::AmbiguousNumber, column);
        }
        return parsed.millionths;
    }

    void notice(Notice::Kind kind, int column) {
        for (Notice& earlier : notices_) {
            if (earlier.kind == kind) {
                ++earlier.count;
                return;
            }
        }
        notices_.push_back({kind, csv_.row(), column + 1, csv_.cells()[column]});
    }

    InputProblem problemAt(Fault fault, int column) const {
        return {.fault = fault,
                .value = column < std::ssize(csv_.cells()) ? csv_.cells()[column] : "",
                .row = csv_.row(),
                .column = column + 1,
                .header = column < std::ssize(columns_) ? columns_[column].header : ""};
    }

    /// The instance counts jobs and knows standard headers; the user needs the file's own rows and columns.
    void placeInFile(InputProblem& problem) const {
        if (!problem.row)
            return;
        problem.row = rows_[*problem.row - 1];
        if (problem.fault == Fault::RepeatedJob)
            problem.other = std::to_string(rows_[std::stoi(problem.other) - 1]);
        const auto column = std::find_if(columns_.begin(), columns_.end(), [&](const Column& candidate) {
            return standardHeader(candidate.role) == problem.header;
        });
        if (column != columns_.end()) {
            problem.column = static_cast<int>(column - columns_.begin()) + 1;
            problem.header = column->header;
        }
    }

    CsvReader csv_;
    std::vector<Column> columns_;
    InstanceData data_;
    std::vector<std::int64_t> rows_;
    std::vector<Notice> notices_;
    bool pointIsDecimal_ = true;
    std::optional<InputProblem> ambiguous_;
};

} // namespace

LoadedInstance readJobTable(QByteArray bytes, const std::stop_token& stop) {
    const QByteArray text = decodeText(std::move(bytes));
    return JobTableReader({text.constData(), static_cast<std::size_t>(text.size())}).read(stop);
}

} // namespace jitflow::io
