#include "app/options/import_options.h"

#include "core/io/text/encoding.h"
#include "core/io/values/shifts.h"
#include "core/model/input_error.h"
#include "core/model/rules.h"

#include <QMap>
#include <QString>
#include <QStringList>

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace jitflow::cli {
namespace {

std::optional<io::ColumnRole> roleNamed(const QString& word) {
    static const QMap<QString, io::ColumnRole> others{
        {"id", io::ColumnRole::Job},        {"name", io::ColumnRole::Job},
        {"priority", io::ColumnRole::Cost}, {"machines", io::ColumnRole::Machine},
        {"note", io::ColumnRole::Text},     {"skip", io::ColumnRole::Ignored},
        {"-", io::ColumnRole::Ignored}};
    const QString key = word.trimmed().toLower();
    return others.contains(key) ? others[key] : fromKeyword<io::ColumnRole>(key.toStdString());
}

std::vector<io::ColumnChoice> chosenColumns(const Arguments& arguments) {
    std::vector<io::ColumnChoice> choices;
    for (const std::string& item : arguments.list("columns")) {
        const QString text = io::fromUtf8(item);
        const qsizetype equals = text.lastIndexOf(u'=');
        const std::optional<io::ColumnRole> role = roleNamed(text.mid(equals + 1));
        const std::optional<io::ColumnRole> roleFirst =
            equals > 0 ? roleNamed(text.left(equals)) : std::nullopt;
        if (equals < 0 && text != u"...")
            choices.push_back(
                {{},
                 role.value_or(text.isEmpty() ? io::ColumnRole::Ignored : io::ColumnRole::Machine),
                 role ? std::string() : item});
        else if (equals > 0 && (role || roleFirst))
            choices.push_back({(role ? text.left(equals) : text.mid(equals + 1)).trimmed().toStdString(),
                               role ? *role : *roleFirst});
        else if (equals >= 0)
            Arguments::refuse("columns", text,
                              Cli::tr("HEADER=ROLE, where ROLE is one of %1")
                                  .arg(Arguments::keywordList<io::ColumnRole>().join(", ")));
    }
    return choices;
}

WindowFactors chosenWindows(const Arguments& arguments) {
    const QStringList parts = arguments.text("windows").split(u',');
    std::array<bool, 2> valid{};
    const WindowFactors factors{parts[0].toDouble(valid.data()), parts.value(1).toDouble(&valid[1])};
    const auto inRange = [](double factor) { return factor >= 0 && factor <= WindowFactors::largest; };
    if (parts.size() != 2 || !valid[0] || !valid[1] || !inRange(factors.k1) || !inRange(factors.k2))
        Arguments::refuse("windows", arguments.text("windows"),
                          Cli::tr("two numbers from 0 to 100, as in 0.4,0.6"));
    return factors;
}

QString chosenShifts(const Arguments& arguments) {
    try {
        if (arguments.has("shifts"))
            io::parseShifts(arguments.text("shifts"));
    } catch (const InputError&) {
        Arguments::refuse("shifts", arguments.text("shifts"),
                          Cli::tr("days and hours such as “Mon-Fri 06:00-22:00; Sat 06:00-12:00”, or 24/7"));
    }
    return arguments.text("shifts");
}

template <typename Enum>
void takeKeyword(const Arguments& arguments, const QString& option, std::optional<Enum>& value) {
    if (arguments.has(option))
        value = arguments.keyword<Enum>(option);
}

} // namespace

QList<QCommandLineOption> importOptions() {
    return {
        {"sheet", Cli::tr("In a workbook: a name, or a number from 1."), "NAME"},
        {"instance", Cli::tr("In a file of several instances: a name, or a number from 1."), "NAME"},
        {"due-date", Cli::tr("Give every job this due date."), "TIME"},
        {"windows", Cli::tr("Give the jobs random due windows, as generate does, from --seed."), "K1,K2"},
        {"columns",
         Cli::tr("The roles of the columns, in their order or as HEADER=ROLE, with commas between. In a "
                 "table without a header, the rest are machines. Roles: %1.")
             .arg(Arguments::keywordList<io::ColumnRole>().join(", ")),
         "ROLES"},
        {"layout", Cli::tr("What a row stands for: jobs, machines or operations."), "NAME"},
        {"header", Cli::tr("The row that holds the header, or 0 for none."), "ROW"},
        {"encoding", Cli::tr("Of text that is not Unicode, such as windows-1250."), "NAME"},
        {"decimal", Cli::tr("The decimal mark: point or comma."), "NAME"},
        {"date-order", Cli::tr("Whether 03/04 has the day first (dmy) or the month (mdy)."), "ORDER"},
        {"serials",
         Cli::tr("Bare numbers among the dates count days from 1900 or 1904, or are no dates (none)."),
         "EPOCH"},
        {"unit", Cli::tr("Of lengths that name none: s, min, h or d."), "UNIT"},
        {"due-unit", Cli::tr("Of due dates that are bare numbers, if it is another."), "UNIT"},
        {"blanks", Cli::tr("An empty time is zero (the default), or the job may skip the stage."),
         "zero|skip"},
        {"routings",
         Cli::tr("A table with the times by product or by job, for a table of orders that has none."),
         "FILE"},
        {"times-per", Cli::tr("What the routings' times are for, where their header does not say."),
         "piece|order"},
        {"unrouted", Cli::tr("Whether an order without a routing is an error (the default), or is left out."),
         "refuse|skip"},
        {"shop",
         Cli::tr("Take the stages, machines, calendars and routings from a project or a shop's workbook."),
         "FILE"},
        {"start", Cli::tr("The date and time at which the plan starts."), "DATE"},
        {"as-read", Cli::tr("Plan the table even if no job could be on time, or its units seem to differ.")}};
}

// lupdate would take an io:: before the function for the context of its strings.
using io::ImportOptions;

ImportOptions chosenImport(const Arguments& arguments) {
    arguments.refuseBoth("sheet", "instance");
    arguments.refuseBoth("due-date", "windows");
    io::ImportOptions options{.encoding = arguments.text("encoding").toStdString(),
                              .part =
                                  arguments.text(arguments.has("sheet") ? "sheet" : "instance").toStdString(),
                              .columns = chosenColumns(arguments),
                              .start = arguments.text("start").toStdString(),
                              .dueDate = arguments.text("due-date").toStdString(),
                              .shifts = chosenShifts(arguments).toStdString()};
    if (arguments.has("encoding") && !io::isKnownEncoding(options.encoding))
        Arguments::refuse("encoding", arguments.text("encoding"), Cli::tr("a name such as windows-1252"));
    if (arguments.has("start") && !io::parseDate(options.start).valid())
        Arguments::refuse("start", arguments.text("start"), Cli::tr("a date such as 2027-01-31 14:30"));
    if (const ParsedDecimal due = parseDecimal(options.dueDate); arguments.has("due-date") &&
                                                                 (!due.valid() || due.millionths < 0) &&
                                                                 !io::parseDate(options.dueDate).valid())
        Arguments::refuse("due-date", arguments.text("due-date"), Cli::tr("a number from 0, or a date"));
    takeKeyword(arguments, "layout", options.layout);
    takeKeyword(arguments, "decimal", options.decimalMark);
    takeKeyword(arguments, "date-order", options.dateOrder);
    takeKeyword(arguments, "serials", options.serials);
    takeKeyword(arguments, "unit", options.unit);
    takeKeyword(arguments, "due-unit", options.dueUnit);
    takeKeyword(arguments, "blanks", options.blanks);
    takeKeyword(arguments, "times-per", options.timesPer);
    takeKeyword(arguments, "unrouted", options.unrouted);
    options.routingsFile = arguments.text("routings").toStdString();
    options.shopFile = arguments.text("shop").toStdString();
    options.asRead = arguments.has("as-read");
    options.dueDatesOptional =
        arguments.has("objective") && arguments.keyword<Objective>("objective") == Objective::Makespan;
    // Programs that read the results may look for them among the notes.
    options.familiesAsText = true;
    if (arguments.has("header"))
        options.header = static_cast<int>(arguments.integer("header", 0, limits::jobs));
    if (arguments.has("windows"))
        options.windows = chosenWindows(arguments);
    if (arguments.has("seed"))
        options.seed = arguments.seed();
    return options;
}

} // namespace jitflow::cli
