#include "ui/document/examples.h"

#include <QCoreApplication>

namespace jitflow::ui {

Example classroomExample() {
    return {QCoreApplication::translate("Examples", "Classroom, 7 jobs"), ":/examples/classroom.csv"};
}

QList<Example> examples() {
    return {{QCoreApplication::translate("Examples", "Workshop week, with dates and shifts"),
             ":/examples/workshop-week.jitflow"},
            {QCoreApplication::translate("Examples", "Paint factory, with parallel machines and changeovers"),
             ":/examples/paint-factory.jitflow"},
            {QCoreApplication::translate("Examples", "Bracket works, with products and routings"),
             ":/examples/bracket-works.jitflow"},
            {QCoreApplication::translate("Examples", "Metal shop, 14 orders"), ":/examples/metal-shop.csv"},
            classroomExample(),
            {QCoreApplication::translate("Examples", "Bakery, 18 batches"), ":/examples/bakery.csv"},
            {QCoreApplication::translate("Examples", "Circuit boards, 60 lots"),
             ":/examples/circuit-boards.csv"}};
}

} // namespace jitflow::ui
