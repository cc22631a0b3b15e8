#include "core/io/wording/translations.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace jitflow::io {

namespace {

/// Installed files come first, so that a language can be added or mended without a build.
QStringList translationFolders() {
    return {QCoreApplication::applicationDirPath() + "/" JITFLOW_TRANSLATIONS_FROM_PROGRAM, ":/translations"};
}

QString preferredLanguage() {
    const QStringList known = languages();
    for (const QString& name : QLocale().uiLanguages())
        if (QString code = name.section(u'-', 0, 0); known.contains(code))
            return code;
    return "en";
}

void installFirstFound(const QString& file, const QStringList& folders) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (std::any_of(folders.begin(), folders.end(),
                    [&](const QString& folder) { return translator->load(file, folder); }))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languages() {
    QStringList codes;
    for (const QString& folder : translationFolders())
        for (const QFileInfo& file : QDir(folder).entryInfoList({"jitflow_*.qm"}))
            codes << file.baseName().section(u'_', 1);
    codes.sort();
    codes.removeDuplicates();
    return codes;
}

QString languageName(const QString& code) {
    // Qt's own name for it is "American English".
    const QString name = code == u"en" ? "English" : QLocale(code).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

void installTranslations(const QString& code) {
    const bool chosen = languages().contains(code);
    // Swiss German keeps its own formats, for instance.
    if (chosen && QLocale(code).language() != QLocale().language())
        QLocale::setDefault(QLocale(code));
    const QString language = chosen ? code : preferredLanguage();

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    // The English file holds only plural forms. The translator installed last is asked first.
    installFirstFound("jitflow_en", translationFolders());
    if (language == u"en")
        return;
    installFirstFound("qtbase_" + language, {QLibraryInfo::path(QLibraryInfo::TranslationsPath)});
    installFirstFound("jitflow_" + language, translationFolders());
}

} // namespace jitflow::io
