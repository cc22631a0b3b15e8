#include "core/io/formats/milp_files.h"

#include "core/io/text/text_table.h"
#include "core/io/wording/values.h"
#include "core/model/decimal.h"

namespace jitflow::io {
namespace {

void writeModelKey(TextSink& sink, const QString& mark, const Instance& instance) {
    const auto comment = [&](const QString& text) { writeLine(sink, mark + " " + text.left(120)); };
    comment("JitFlow: just-in-time flow shop. The objective is the penalty.");
    comment("x_j_k: job j is the k-th on-time job. late_j: it is not on time.");
    comment("t_i_k: when the k-th on-time job starts on machine i.");
    for (const JobIndex job : instance.jobs())
        comment(QString("job %1: ").arg(job + 1) + jobText(instance, job));
    for (const MachineIndex machine : instance.machines())
        comment(QString("machine %1: ").arg(machine + 1) + machineText(instance, machine));
}

/// Readers limit the length of a line, so long sums are broken.
void writeSum(TextSink& sink, const LinearModel& model, const std::vector<LinearModel::Term>& terms,
              Scale scale) {
    for (std::size_t index = 0; index < terms.size(); ++index) {
        if (index % 6 == 5)
            sink.endLine();
        appendDecimal(sink.text() += terms[index].coefficient < 0 ? " - " : " + ",
                      std::abs(terms[index].coefficient), scale);
        sink.text().append(" ").append(model.variables[terms[index].variable].name);
    }
}

void writeWords(TextSink& sink, std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words)
        sink.text().append(" ").append(word);
    sink.endLine();
}

} // namespace

void writeLpFile(const LinearModel& model, const Instance& instance, QIODevice& device) {
    TextSink sink(device);
    writeModelKey(sink, "\\", instance);
    std::vector<LinearModel::Term> costs;
    for (int variable = 0; variable < std::ssize(model.variables); ++variable)
        if (model.variables[variable].cost != 0 ||
            (costs.empty() && variable + 1 == std::ssize(model.variables)))
            costs.push_back({variable, model.variables[variable].cost});
    sink.text() += "Minimize\n penalty:";
    writeSum(sink, model, costs, model.costScale);
    writeLine(sink, "\nSubject To");
    for (const LinearModel::Row& row : model.rows) {
        sink.text().append(" ").append(row.name).append(":");
        writeSum(sink, model, row.terms, row.scale);
        writeWords(sink, {std::array{"<=", ">=", "="}[static_cast<int>(row.sense)],
                          formatDecimal(row.limit, row.scale)});
    }
    writeLine(sink, "Binaries");
    for (const LinearModel::Variable& variable : model.variables)
        if (variable.binary)
            writeWords(sink, {variable.name});
    writeLine(sink, "End");
}

void writeMpsFile(const LinearModel& model, const Instance& instance, QIODevice& device) {
    TextSink sink(device);
    writeModelKey(sink, "*", instance);
    writeLine(sink, "NAME jitflow FREE\nROWS\n N penalty");
    std::vector<std::vector<std::pair<const LinearModel::Row*, std::int64_t>>> columns(
        model.variables.size());
    for (const LinearModel::Row& row : model.rows) {
        writeWords(sink, {std::array{"L", "G", "E"}[static_cast<int>(row.sense)], row.name});
        for (const LinearModel::Term& term : row.terms)
            columns[term.variable].emplace_back(&row, term.coefficient);
    }
    writeLine(sink, "COLUMNS");
    bool inIntegers = false;
    const auto markIntegers = [&](bool wanted) {
        if (std::exchange(inIntegers, wanted) != wanted)
            writeWords(sink, {"MARKER", "'MARKER'", wanted ? "'INTORG'" : "'INTEND'"});
    };
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const LinearModel::Variable& variable = model.variables[index];
        markIntegers(variable.binary);
        if (variable.cost != 0)
            writeWords(sink, {variable.name, "penalty", formatDecimal(variable.cost, model.costScale)});
        for (const auto& [row, coefficient] : columns[index])
            writeWords(sink, {variable.name, row->name, formatDecimal(coefficient, row->scale)});
    }
    markIntegers(false);
    writeLine(sink, "RHS");
    for (const LinearModel::Row& row : model.rows)
        if (row.limit != 0)
            writeWords(sink, {"rhs", row.name, formatDecimal(row.limit, row.scale)});
    writeLine(sink, "BOUNDS");
    for (const LinearModel::Variable& variable : model.variables)
        if (variable.binary)
            writeWords(sink, {"UP", "bound", variable.name, "1"});
    writeLine(sink, "ENDATA");
}

} // namespace jitflow::io
