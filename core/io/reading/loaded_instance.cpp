#include "core/io/reading/loaded_instance.h"

#include "core/io/text/encoding.h"

#include <utility>

namespace jitflow::io {

std::optional<Question> Notice::doubt() const {
    switch (kind) {
    case Kind::GuessedEncoding: return Question::Encoding;
    case Kind::PriorityAsWeight:
    case Kind::PriorityAsRank:
    case Kind::PriorityNotUsed:
    case Kind::PerPieceWithoutCount: return Question::Columns;
    case Kind::AsSerials:
    case Kind::LikeSerials: return Question::Epoch;
    case Kind::EmptyTime:
    case Kind::EmptyTimeSkips: return Question::EmptyTimes;
    case Kind::TimesPerPiece: return Question::PieceOrOrder;
    case Kind::AroundTheClock: return Question::Hours;
    case Kind::HoursAndMinutes: return Question::Unit;
    case Kind::LikeTimesOfDay:
    case Kind::StartGuessed: return Question::Start;
    default: return std::nullopt;
    }
}

void LoadedInstance::note(const Notice& notice) {
    const auto earlier = std::find_if(notices.begin(), notices.end(), [&](const Notice& other) {
        return other.kind == notice.kind &&
               (notice.kind != Notice::Kind::HelperColumn || other.value == notice.value);
    });
    if (earlier == notices.end() || notice.doubt() == Question::Columns)
        notices.push_back(notice);
    else
        earlier->count += notice.count;
}

void LoadedInstance::collect(InputProblem problem) {
    constexpr std::size_t mostProblems = 10'000;
    if (problems.size() + 1 == mostProblems)
        throw InputError(std::move(problem));
    problems.push_back(std::move(problem));
}

std::optional<Question> questionOf(Fault fault) {
    switch (fault) {
    case Fault::UnknownEncoding:
    case Fault::NoSuchEncoding: return Question::Encoding;
    case Fault::SeveralSheets: return Question::Sheet;
    case Fault::SeveralInstances: return Question::Instance;
    case Fault::NoJobFits:
    case Fault::UnitsDiffer: return Question::Sense;
    case Fault::BareMatrix:
    case Fault::AmbiguousLayout: return Question::Rows;
    case Fault::NoHeader:
    case Fault::MissingRole:
    case Fault::RepeatedColumn:
    case Fault::UnnamedColumn:
    case Fault::TwoReadings:
    case Fault::EmptyMachine:
    case Fault::NotTimes:
    case Fault::OwnRoute: return Question::Columns;
    case Fault::NoColumnOfTimes:
    case Fault::NotRoutings: return Question::Routings;
    case Fault::NoRouting: return Question::NoRouting;
    case Fault::AmbiguousNumber: return Question::Decimals;
    case Fault::AmbiguousDate: return Question::DayOrMonth;
    case Fault::UnitNeeded: return Question::Unit;
    case Fault::NotShifts: return Question::Hours;
    case Fault::ShiftsNeedDates:
    case Fault::StartNeeded:
    case Fault::BeforeStart: return Question::Start;
    case Fault::NoDueColumn: return Question::DueDates;
    default: return std::nullopt;
    }
}

int findPart(const std::vector<std::string>& parts, const std::string& wanted) {
    for (const Qt::CaseSensitivity exactness : {Qt::CaseSensitive, Qt::CaseInsensitive})
        for (int index = 0; index < std::ssize(parts); ++index)
            if (fromUtf8(parts[index]).compare(fromUtf8(wanted), exactness) == 0)
                return index;
    if (const int number = fromUtf8(wanted).toInt(); number >= 1 && number <= std::ssize(parts))
        return number - 1;
    throw InputError({.fault = Fault::UnknownPart, .value = wanted, .names = parts});
}

} // namespace jitflow::io
