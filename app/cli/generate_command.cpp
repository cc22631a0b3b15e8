#include "app/cli/command.h"
#include "app/options/shared_options.h"
#include "core/io/formats/job_table_writer.h"
#include "core/io/formats/output_formats.h"
#include "core/io/text/output_file.h"
#include "core/model/generator.h"

#include <QIODevice>

#include <limits>

namespace jitflow::cli {
namespace {

void runGenerate(const Arguments& arguments) {
    // The limits on size are the instance's to name, as they are for a file.
    constexpr std::int64_t anySize = std::numeric_limits<std::int64_t>::max();
    const auto size = [&](const QString& option) {
        if (arguments.text(option).toLongLong() < 1)
            Arguments::refuse(option, arguments.text(option), Cli::tr("a whole number from 1"));
        return arguments.integer(option, 1, anySize);
    };
    const InstancePtr instance = generateInstance(
        {.jobs = size("jobs"),
         .machines = size("machines"),
         .windows = {arguments.real("k1", 0, WindowFactors::largest),
                     arguments.real("k2", 0, WindowFactors::largest)},
         .seed = arguments.seed(),
         .mostParallel = static_cast<int>(arguments.integer("parallel", 1, limits::machines)),
         .skipChance = arguments.real("skips", 0, 1),
         .families = static_cast<int>(arguments.integer("families", 0, limits::families))});
    const io::OutputFormat* format = io::findOutputFormat(arguments.text("output"));
    if (!format)
        format = io::findOutputFormat(io::shopFitsJobTable(*instance) ? ".csv" : ".jitflow");
    io::writeFile(arguments.text("output"),
                  [&](QIODevice& device) { format->write(projectOf(instance, "Base"), device); });
    if (const QString loss = io::lossIn(*format, *instance); !loss.isEmpty())
        printMessage(loss);
}

} // namespace

Command generateCommand() {
    const GeneratorSettings preset;
    return {
        .name = "generate",
        .summary = Cli::tr("Write a random job table, as the paper's experiments do, or a random line."),
        .takesFile = false,
        .options = {{"jobs", Cli::tr("How many jobs."), "N"},
                    {"machines", Cli::tr("How many machines, or on a line how many stages."), "M"},
                    {"parallel", Cli::tr("Give each stage from 1 to N machines."), "N", "1"},
                    {"skips", Cli::tr("The chance, from 0 to 1, that a job skips a stage."), "X", "0"},
                    {"families", Cli::tr("So many families, with changeovers at every other stage."), "N",
                     "0"},
                    {"k1",
                     Cli::tr("How far the due windows are spread. The default is %1.").arg(preset.windows.k1),
                     "X", QString::number(preset.windows.k1)},
                    {"k2", Cli::tr("How wide they can be. The default is %1.").arg(preset.windows.k2), "Y",
                     QString::number(preset.windows.k2)},
                    {"seed", Cli::tr("One seed always gives one table. The default is 1."), "N", "1"},
                    outputOption()},
        .examples = {"--jobs 40 --machines 5 --k1 0.2 --k2 0.4 --seed 7 --output orders.csv",
                     "--jobs 200 --machines 4 --parallel 3 --skips 0.1 --families 6 --output line.jitflow"},
        .run = runGenerate};
}

} // namespace jitflow::cli
