#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace jitflow::test {

class CataloguesTest : public QObject {
    Q_OBJECT

    struct Message {
        QString source;
        bool finished = true;
        QStringList forms = {};
    };

    QList<Message> messagesIn(const QString& name) const {
        QFile file(updated_.filePath(name));
        file.open(QIODevice::ReadOnly);
        QList<Message> messages;
        bool plural = false;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"message")
                plural = xml.attributes().hasAttribute("numerus");
            if (xml.name() == u"source")
                messages.append({xml.readElementText()});
            if (xml.name() == u"translation")
                messages.back().finished = !xml.attributes().hasAttribute("type");
            if (xml.name() == (plural ? u"numerusform" : u"translation"))
                messages.back().forms << xml.readElementText();
        }
        return messages;
    }

    /// What a translation must carry over: placeholders, options, file patterns and the mark of a menu's key.
    static QStringList fixedParts(const QString& text) {
        QStringList parts;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(%\d|--[a-z-]+|\*\.\w+|&)").globalMatch(text))
            parts << match.captured();
        parts.sort();
        parts.removeDuplicates();
        return parts;
    }

    QTemporaryDir updated_;

private slots:
    void initTestCase() {
        for (const QFileInfo& file : QDir(JITFLOW_CATALOGUES).entryInfoList({"*.ts"}))
            QVERIFY(QFile::copy(file.filePath(), updated_.filePath(file.fileName())));
        const ProgramRun run =
            runProgram(JITFLOW_CMAKE, {"-DLUPDATE=" JITFLOW_LUPDATE, "-DFOLDER=" + updated_.path(), "-P",
                                       JITFLOW_CATALOGUES "/Update.cmake"});
        QCOMPARE(run.status, 0);
        // A warning means a string whose context is in doubt, and which might stay English.
        QCOMPARE(run.errors, "");
    }

    void everyStringIsTranslated_data() {
        QTest::addColumn<QString>("name");
        for (const QString& name : QDir(JITFLOW_CATALOGUES).entryList({"*.ts"}))
            QTest::newRow(qPrintable(name)) << name;
    }

    void everyStringIsTranslated() {
        QFETCH(QString, name);
        const QList<Message> messages = messagesIn(name);
        QVERIFY(messages.size() > (name == u"jitflow_en.ts" ? 5 : 900));
        QStringList wrong;
        for (const Message& message : messages)
            if (!message.finished || message.forms.isEmpty() ||
                std::any_of(message.forms.begin(), message.forms.end(), [&](const QString& form) {
                    return form.isEmpty() ||
                           form.contains("(s)") !=
                               (message.forms.size() == 1 && message.source.contains("(s)")) ||
                           fixedParts(form) != fixedParts(message.source);
                }))
                wrong << message.source;
        if (!wrong.isEmpty())
            QFAIL(qPrintable("build the target update-translations, and translate:\n" + wrong.join(u'\n')));
    }
};

JITFLOW_SUITE(CataloguesTest);

} // namespace jitflow::test

#include "catalogues_test.moc"
