#include "core/io/research/tardiness_file.h"

#include "core/io/reading/raw_plan.h"
#include "core/io/research/text_lines.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <array>
#include <utility>

namespace jitflow::io {

int jobsInTardinessFile(const QString& path, std::string_view text) {
    static const QRegularExpression name(R"(^wt_?(\d{1,5})(\.txt)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const TextLines lines(text.substr(0, bytesToRecognise));
    const bool numbers =
        lines.line().size() > 4 && lines.line().find_first_not_of("0123456789 \t") == std::string_view::npos;
    return numbers ? name.match(QFileInfo(path).fileName()).captured(1).toInt() : 0;
}

void readTardinessFile(std::string_view text, int jobs, const ImportOptions& options, LoadedInstance& found,
                       const ReadWatch& watch) {
    std::vector<std::int64_t> values;
    for (TextLines lines(text); !lines.atEnd(); lines.next()) {
        watch.tick(lines.number(), 1 - shareOf(lines.bytesLeft(), text.size()));
        for (std::string_view rest = lines.line(); !rest.empty();)
            values.push_back(lines.amount(takeWord(rest)));
        if (std::ssize(values) > limits::operations)
            lines.refuse(Fault::TooManyOperations, {});
    }
    const std::size_t each = 3 * static_cast<std::size_t>(jobs);
    if (values.size() % each != 0)
        throw InputError({.fault = Fault::WrongCount,
                          .value = std::to_string(values.size()),
                          .other = std::to_string((values.size() / each + 1) * each),
                          .row = 1});
    while (found.parts.size() < values.size() / each)
        found.parts.push_back(std::to_string(found.parts.size() + 1));
    if (options.part.empty() && found.parts.size() > 1)
        throw InputError({.fault = Fault::SeveralInstances, .names = found.parts});

    const std::int64_t* first =
        &values[each * (options.part.empty() ? 0 : findPart(found.parts, options.part))];
    RawPlan plan;
    plan.data.addStage("M1");
    for (int job = 0; job < jobs; ++job)
        plan.data.addJob("J" + std::to_string(job + 1),
                         {.due = first[2 * jobs + job], .weight = first[jobs + job]}, std::array{first[job]});
    found.instance = completePlan(std::move(plan), options, found);
}

} // namespace jitflow::io
