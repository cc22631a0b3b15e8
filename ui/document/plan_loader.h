#pragma once

#include "core/model/generator.h"
#include "ui/common/background_task.h"
#include "ui/document/document.h"
#include "ui/document/examples.h"
#include "ui/document/project_origin.h"
#include "ui/import/import_memory.h"

#include <QObject>
#include <QString>
#include <QStringList>
#include <QWidget>

#include <functional>
#include <optional>
#include <stop_token>

class QWidget;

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
    /// `window` is the parent of the import dialog.
    PlanLoader(Document& document, QWidget* window);

    /// The import dialog opens if the file leaves something open, or with `alwaysAsk`.
    void openFile(const QString& path, const io::ImportOptions& options = {}, bool alwaysAsk = false);
    void openClipboard();
    void openExample(const Example& example);
    void generate(const GeneratorSettings& generator, const std::optional<RunSettings>& settings = {});
    /// Opens an instance or a project that the program has made itself. `make` runs on another thread.
    void openMade(const Opening& opening, const RunSettings& settings,
                  const std::function<io::LoadedInstance()>& make);
    void startFromNothing();

    /// Asked, with the new plan at hand, whether the open one may go.
    std::function<bool()> mayReplace = [] { return true; };

    BackgroundTask& task() { return task_; }

signals:
    void loaded(const jitflow::ui::Opening& opening);
    void progressed(int percent);

private:
    using Source = std::function<ImportAttempt(const io::ReadWatch&)>;

    /// A plan that is on its way in, and the settings that it will get.
    struct Request {
        Opening opening;
        RunSettings settings;
        bool alwaysAsk = false;
    };

    void load(Request request, const Source& source);
    void ask(const Request& request, ImportAttempt attempt);
    void build(Request request, const ImportAttempt& attempt);

    Document& document_;
    QWidget* window_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
