#pragma once

#include "core/io/formats/loaded_instance.h"
#include "core/model/generator.h"
#include "ui/common/background_task.h"
#include "ui/document/document.h"
#include "ui/document/examples.h"

namespace jitflow::ui {

/// Reads or generates a plan in the background. The open plan is replaced only when that has worked.
class PlanLoader : public QObject {
    Q_OBJECT

public:
    explicit PlanLoader(Document& document, QObject* parent = nullptr);

    void openFile(const QString& path);
    void openExample(const Example& example);
    void generate(const GeneratorSettings& settings);
    BackgroundTask& task() { return task_; }

signals:
    /// `path` is empty unless the plan came from a user's file.
    void loaded(const QString& path, const QStringList& notices);

private:
    using Source = std::function<io::LoadedInstance(const std::stop_token&)>;
    void load(const QString& title, const QString& path, const Source& source);

    Document& document_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
