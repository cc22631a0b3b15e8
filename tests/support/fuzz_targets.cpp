#include "tests/support/fuzz_targets.h"

#include "core/io/project/project_file.h"
#include "core/io/research/benchmark_file.h"
#include "core/io/research/lekin_file.h"
#include "core/io/text/encoding.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "tests/support/instances.h"
#include "tests/support/real_shops.h"
#include "tests/support/user_files.h"

#include <QMap>

#include <array>

namespace jitflow::test {
namespace {

/// The length picks them, so that a seed is an ordinary file.
io::ImportOptions optionsFor(const QByteArray& bytes) {
    switch (bytes.size() % 8) {
    case 1: return {.part = "1", .layout = io::Layout::Machines, .dueDate = "50"};
    case 2: return {.dateOrder = io::DateOrder::MonthFirst, .unit = TimeUnit::Hour, .start = "2027-01-01"};
    case 3:
        return {.columns = {{"", io::ColumnRole::Job}, {"", io::ColumnRole::Rank}},
                .windows = WindowFactors()};
    case 4: return {.serials = io::Serials::From1904, .unit = TimeUnit::Day};
    default: return {};
    }
}

/// All that is found must have its sentence, and a plan must be timed, written and read again.
QString useFindings(const io::LoadedInstance& found) {
    io::NoticeText::all(found, true);
    if (!found.instance)
        return found.problems.empty() || io::InputText::problem(found.problems.front()).isEmpty()
                   ? "a refusal without a reason"
                   : "";
    const Solution timed =
        evaluate(found.instance, inputSequence(*found.instance), HoldRule::Release, Objective::Weighted);
    const QByteArray saved = toProjectFile({{{"Base", {}, timed}}});
    return io::readProject(saved).scenario().instance().data() == found.instance->data()
               ? ""
               : "a plan that changes when saved";
}

template <typename Read>
QString withReader(const Read& read) {
    io::LoadedInstance found;
    try {
        read(found);
    } catch (const InputError& error) {
        found.problems.push_back(error.problem);
    }
    return useFindings(found);
}

QString anyFile(const QByteArray& bytes) {
    return useFindings(io::examine({"f", bytes}, optionsFor(bytes)));
}

QString benchmark(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        io::readBenchmarkFile(io::viewOf(io::decodeText(bytes)), optionsFor(bytes), found, {});
    });
}

/// A tilde parts the two files.
QString lekin(const QByteArray& bytes) {
    return withReader([&](io::LoadedInstance& found) {
        const QList<QByteArray> files = io::decodeText(bytes).split('~');
        io::readLekinFiles(io::viewOf(files[0]), io::viewOf(files.value(1)), optionsFor(bytes), found, {});
    });
}

/// Checksums would stop nearly every change to a zip file, so this is the XML: the rows, the strings and the
/// styles, with tildes between.
QString workbook(const QByteArray& bytes) {
    const QList<QByteArray> parts = bytes.split('~');
    QMap<QString, QByteArray> members =
        workbookMembers({{"S", parts[0]}}, parts.value(1), bytes.size() % 3 == 0);
    if (parts.size() > 2)
        members["xl/styles.xml"] = parts[2];
    return useFindings(
        io::examine({"f", bytes.startsWith("PK") ? bytes : zipOf(members)}, optionsFor(bytes)));
}

QString project(const QByteArray& bytes) {
    return useFindings(io::examine({"f.jitflow", bytes}));
}

constexpr std::array fuzzTargetTable{FuzzTarget{"table", anyFile}, FuzzTarget{"benchmark", benchmark},
                                     FuzzTarget{"lekin", lekin}, FuzzTarget{"workbook", workbook},
                                     FuzzTarget{"project", project}};

} // namespace

std::span<const FuzzTarget> fuzzTargets() {
    return fuzzTargetTable;
}

} // namespace jitflow::test
