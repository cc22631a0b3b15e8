#pragma once

#include <QStringList>

namespace jitflow::io {

/// The codes of the languages that there are translations for, such as "de".
QStringList languages();
/// In the language itself.
QString languageName(const QString& code);

/// Gives the running application a language, and its formats of numbers and dates. Without a code it is the
/// first of the user's that we have, or else English, and the formats are the system's.
void installTranslations(const QString& code = {});

} // namespace jitflow::io
