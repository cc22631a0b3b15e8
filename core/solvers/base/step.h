#pragma once

#include "core/model/units.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace jitflow {

/// Marks a text for Qt Linguist without making the core depend on Qt.
constexpr const char* translatable(const char* /*context*/, const char* text) {
    return text;
}
/// The same for a text with %n, which has a form for one and a form for many.
constexpr const char* translatablePlural(const char* /*context*/, const char* text) {
    return text;
}

/// A value that the text of a step can quote. Those named Other are of the step's other job.
enum class Quote {
    Name,
    Window,
    Due,
    Cost,
    Work,
    FirstTime,

    CostForWork,
    OtherName,
    OtherCost,
    OtherWork,
    OtherFirstTime,
    OtherCostForWork,
    End,
    /// The end and the lateness that the job had when it was first tried.
    FirstEnd,
    FirstLateness,
    /// The step's position, counted from 1.
    Place,
    /// The step's `figure`: as a plain number, as a length of time, and as a penalty.
    Figure,
    FigureAsSpan,
    FigureAsPenalty,
    /// The step's `reason`, in words.
    Reason
};

/// A text in English, with translations under the context "Steps". %1, %2… stand for the quotes, and %n for
/// the number of other jobs without which the job has been tried.
struct Phrase {
    std::string text;
    std::vector<Quote> quotes = {};
};

/// What a heuristic says of one kind of its steps.
struct Remark {
    /// Its name in a trace file.
    std::string event;
    /// Of the pseudocode, from 0.
    int line = 0;
    Phrase phrase;
    /// A user's own words, which follow the phrase as they are.
    std::string note = {};
};

using RemarkPtr = std::shared_ptr<const Remark>;

/// For a remark that lasts as long as the program. Copies of it cost nothing.
inline RemarkPtr lasting(const Remark& remark) {
    return {RemarkPtr(), &remark};
}

/// How a heuristic presents itself in the Steps view.
struct Pseudocode {
    /// A line in English, with translations under the context "Steps".
    struct Line {
        int depth = 0;
        std::string text;
    };

    /// The first is lit before any step, and the last when the result is shown.
    std::vector<Line> lines;
    /// Said before any step. It quotes the job that is taken first.
    Phrase opening;
    /// Put to a class before a decision is shown. It quotes the job that the decision begins with, unless
    /// that is the answer.
    Phrase question = {translatable("Steps", "What will it do next?")};
    /// The lines are a user's program. They are not translated, and have no line for the start or the result.
    bool isSource = false;
};

/// One thing that a heuristic does. At any moment a job is waiting, in the sequence, or rejected.
struct Step {
    /// What becomes of the job.
    enum class Kind : unsigned char {
        Insert, ///< The job joins the sequence. If there is another job, that leaves it first and is
                ///< rejected.
        Remove, ///< The job leaves the sequence, and waits again.
        Move,   ///< The job goes to another place in the sequence.
        Try,    ///< Nothing changes. The job is timed at a place, perhaps without the other job.
        Reject  ///< The job is given up.
    };

    Kind kind = Kind::Insert;
    JobIndex job = {};
    /// Where the job goes or is tried, counted without itself. None for the end of the sequence.
    std::optional<Position> position = {};
    std::optional<JobIndex> other = {};
    /// When the job finishes, or would.
    Time end = 0;
    RemarkPtr remark = {};
    /// It must last as long as the program.
    const Phrase* reason = nullptr;
    /// What the heuristic has gone by, such as a priority.
    double figure = 0;
    /// How many other jobs the sequence holds, if the step's text names a place.
    int sequenceSize = 0;
};

} // namespace jitflow
