#include "core/io/research/benchmark_file.h"

#include "core/io/research/benchmark_instance.h"
#include "core/io/tables/cell_content.h"

#include <optional>
#include <string>
#include <vector>

namespace jitflow::io {
namespace {

bool isTaillardHeader(const TextLines& lines) {
    return lines.startsWith("number of jobs") || lines.startsWith("Nb of jobs");
}

/// How many whole numbers the line holds, if it holds nothing else and no more than six.
int sizeWords(const TextLines& lines) {
    int count = 0;
    for (std::string_view rest = lines.line(); !rest.empty(); ++count)
        if (count == 6 || !isDigits(takeWord(rest)))
            return 0;
    return count;
}

/// The line with n and m of the instance that begins here, if one does.
std::optional<TextLines> sizeLineOf(TextLines lines) {
    const bool named = lines.startsWith("instance ");
    if (!named && !isTaillardHeader(lines))
        return std::nullopt;
    // A rule and a description may come first.
    for (int passed = 0; passed < (named ? 4 : 1); ++passed) {
        lines.next();
        if (named && lines.startsWith("instance "))
            break;
        if (sizeWords(lines) >= 2)
            return lines;
    }
    return std::nullopt;
}

/// The line with n, at the top or below a few comments.
std::optional<TextLines> bareSizeLine(std::string_view text) {
    TextLines lines(text);
    while (lines.startsWith("#") && lines.line().find_first_of(",;\t") == std::string_view::npos &&
           lines.number() < 100)
        lines.next();
    if (isHybridMark(lines))
        return lines;
    TextLines below = lines;
    below.next();
    const int words = sizeWords(lines);
    // With more than n and m it could be a table without a header, whose rows are all alike.
    const bool withBounds =
        words > 2 && lines.line().find('\t') == std::string_view::npos && sizeWords(below) != words;
    const bool alone = words == 2 && (below.atEnd() || startsWithNumber(below) || below.startsWith("proc"));
    return alone || withBounds || (words == 1 && sizeWords(below) == 1) ? std::optional(lines) : std::nullopt;
}

} // namespace

bool isBenchmarkFile(std::string_view text) {
    text = text.substr(0, bytesToRecognise);
    for (TextLines lines(text); !lines.atEnd(); lines.next())
        if (sizeLineOf(lines))
            return true;
    return bareSizeLine(text).has_value();
}

void readBenchmarkFile(std::string_view text, const ImportOptions& options, LoadedInstance& found,
                       const ReadWatch& watch) {
    constexpr std::size_t mostInstances = 100'000;
    std::vector<TextLines> starts;
    if (const std::optional<TextLines> bare = bareSizeLine(text)) {
        starts.push_back(*bare);
        found.parts = {"1"};
    } else {
        for (TextLines lines(text); !lines.atEnd() && starts.size() < mostInstances; lines.next()) {
            watch.tick(lines.number(), 0);
            if (const std::optional<TextLines> start = sizeLineOf(lines)) {
                starts.push_back(*start);
                found.parts.push_back(isTaillardHeader(lines) ? std::to_string(starts.size())
                                                              : std::string(trimmed(lines.line().substr(9))));
                // The rest of a huge file need not be searched to refuse it.
                if (starts.size() == 1 && options.part.empty())
                    readInstanceSize(lines = *start);
            }
        }
    }
    if (starts.empty())
        throw InputError({.fault = Fault::NoJobs});
    if (options.part.empty() && starts.size() > 1)
        throw InputError({.fault = Fault::SeveralInstances, .names = found.parts});
    const int chosen = options.part.empty() ? 0 : findPart(found.parts, options.part);
    found.instance =
        completePlan(readBenchmarkInstance(starts[chosen], options, found, watch), options, found);
}

} // namespace jitflow::io
