#pragma once

#include "core/io/formats/loaded_instance.h"
#include "core/model/generator.h"
#include "ui/common/background_task.h"
#include "ui/document/document.h"
#include "ui/document/examples.h"
#include "ui/document/project_origin.h"

#include <QObject>
#include <QString>
#include <QStringList>

#include <functional>
#include <optional>
#include <stop_token>

namespace jitflow::ui {

/// What there is to know about a plan that has just been opened.
struct Opening {
    QString title;
    /// Empty unless the plan came from a user's file.
    QString path = {};
    /// Set if that file is a project, which Save then writes to.
    ProjectOrigin origin = {};
    QStringList notices = {};
    /// False if the plan came with its schedule.
    bool needsRun = true;
};

/// Reads or generates a plan in the background. The open plan is replaced only when that has worked.
class PlanLoader : public QObject {
    Q_OBJECT

public:
    explicit PlanLoader(Document& document, QObject* parent = nullptr);

    void openFile(const QString& path);
    void openExample(const Example& example);
    void generate(const GeneratorSettings& generator, const std::optional<RunSettings>& settings = {});
    void startFromNothing();

    /// Asked, with the new plan at hand, whether the open one may go.
    std::function<bool()> mayReplace = [] { return true; };

    BackgroundTask& task() { return task_; }

signals:
    void loaded(const jitflow::ui::Opening& opening);

private:
    using Source = std::function<io::LoadedInstance(const std::stop_token&)>;
    void load(const Opening& opening, const Source& source, const std::optional<RunSettings>& settings = {});

    Document& document_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
