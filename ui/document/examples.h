#pragma once

#include <QList>
#include <QString>

namespace jitflow::ui {

/// A plan that comes with the program.
struct Example {
    QString title;
    QString path;
};

/// The bundled plans. The first is shown at a first start.
QList<Example> examples();
/// The one for a lesson.
Example classroomExample();

} // namespace jitflow::ui
