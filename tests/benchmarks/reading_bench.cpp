#include "core/io/formats/job_table_writer.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/user_files.h"

#include <QBuffer>
#include <QByteArray>
#include <QIODevice>
#include <QString>
#include <QStringList>

#include <cstdio>
#include <functional>
#include <utility>
#include <vector>

namespace jitflow::bench {

void readingGrowth(const QStringList& /*arguments*/) {
    using Writer = void (*)(const Instance&, QIODevice&);
    const Writer writeCsv = [](const Instance& plan, QIODevice& file) { io::writeJobTable(plan, file); };
    for (const auto& [name, write] : {std::pair("CSV", writeCsv), std::pair("xlsx", &io::writeJobWorkbook)}) {
        std::vector<double> seconds;
        for (const int jobs : {100'000, 1'000'000}) {
            QBuffer file;
            file.open(QIODevice::WriteOnly);
            write(*generateInstance({jobs, 5}), file);
            seconds.push_back(medianSeconds(3, [&] {
                if (!io::examine({"f", file.data()}).instance)
                    qFatal("the table was refused");
            }));
        }
        std::printf("%s, 5 machines: 100,000 rows in %.2f s, 1,000,000 in %.2f s: %.1f times as long\n", name,
                    seconds[0], seconds[1], seconds[1] / seconds[0]);
    }
}

void readOneFile(const QStringList& arguments) {
    std::printf("%.3f\n", medianSeconds(1, [&] { io::loadInstance(arguments.value(0)); }));
}

void refusalTimes(const QStringList& /*arguments*/) {
    const auto book = [](const QByteArray& rows) {
        return test::zipOf(test::workbookMembers({{"S", rows}}));
    };
    QByteArray machines = "due";
    for (int machine = 1; machine <= 500; ++machine)
        machines += ",M" + QByteArray::number(machine);
    const QList<std::pair<const char*, std::function<QByteArray()>>> cases{
        {"a header of two billion jobs", [] { return "2000000000 20\n1 2 3\n"; }},
        {"1,000,001 rows", [] { return "due,A,B,C\n" + QByteArray("900,10,20,30\n").repeated(1'000'001); }},
        {"500 MB of rows", [] { return "due,A\n" + QByteArray("9,1\n").repeated(125'000'000); }},
        {"500 MB in one row", [] { return QByteArray("1,").repeated(250'000'000); }},
        {"501 machines", [&] { return machines + ",M501\n" + QByteArray("1,").repeated(502); }},
        {"40,001 jobs on 500 machines",
         [&] { return machines + ("\n9" + QByteArray(",1").repeated(500)).repeated(40'001); }},
        {"a file of 513 MiB", [] { return QByteArray(513 << 20, '1'); }},
        {"a workbook that unpacks to 600 MB", [&] { return book(QByteArray(600'000'000, ' ')); }},
        {"a workbook of 1,000,001 rows",
         [&] { return book(test::sheetRows("due,A") + test::sheetRows("9,1").repeated(1'000'001)); }},
        {"a workbook of 1,048,575 rows",
         [&] { return book(test::sheetRows("due,A") + test::sheetRows("9,1").repeated(1'048'575)); }},
        {"a project nested a million deep", [] { return "{\"a\":" + QByteArray(1'000'000, '['); }}};
    const test::Scratch scratch;
    for (const auto& [name, make] : cases) {
        const QString path = scratch.write("input", make());
        const Stopwatch stopwatch;
        const test::ProgramRun run = test::runProgram(
            "prlimit", {"--as=1000000000", test::programPath("jitflow-cli"), "evaluate", path});
        std::printf("%-36s %.2f s (target 1), status %d: %s\n", name, stopwatch.seconds(), run.status,
                    qPrintable(run.errors.section(": ", -1).trimmed()));
    }
}

} // namespace jitflow::bench
