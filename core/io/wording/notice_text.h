#pragma once

#include "core/io/reading/loaded_instance.h"

#include <QCoreApplication>
#include <QString>
#include <QStringList>

#include <vector>

namespace jitflow::io {

/// What a reader decided, in plain text.
class NoticeText {
    Q_DECLARE_TR_FUNCTIONS(NoticeText)

public:
    /// For a table, the first line says which columns were taken as what.
    static QStringList all(const LoadedInstance& loaded, bool forCommandLine = false);
    static QString notice(const Notice& notice);
    static QString role(ColumnRole value);

private:
    static QString columns(const std::vector<Column>& found);
};

} // namespace jitflow::io
