#include "tests/support/plugins.h"

#include <QFile>
#include <QTest>

namespace jitflow::test {

void addFailingPlugins() {
    QTest::addColumn<QByteArray>("script");
    QTest::addColumn<QString>("cause");
    const auto add = [](const char* name, const QByteArray& script, const char* cause) {
        QTest::newRow(name) << script << QString(cause);
    };
    const auto result = [](const QByteArray& order) {
        return R"(echo '{"event": "result", "order": [)" + order + "]}'";
    };
    const QByteArray five = R"("A", "B", "C", "D", "E")";
    add("crash", "kill -SEGV $$", "It crashed.");
    add("error", "echo 'no licence' >&2; exit 3", "exit status 3. Its last message: no licence");
    add("no such program", "no-such-program", "not found");
    add("hang", "sleep 1000", "still running");
    add("endless line", "yes | tr -d '\\n'", "does not end");
    add("endless errors", "yes >&2", "still running");
    add("bad line", "echo; echo hello", "Line 2 of its output: “hello” is not a JSON object");
    add("no order", R"(echo '{"event": "result"}')", "“order” is missing");
    add("no result", "true", "without a result");
    add("job missing", result(five), "F");
    add("job twice", result(five + R"(, "A")"), "“A”");
    add("unknown job", result(five + R"(, "Z")"), "“Z”");
    add("more after it", result(five + R"(, "F")") + "; echo {}", "goes on after its result");
}

QString commandWithChild(const Scratch& scratch, const QByteArray& script) {
    return "exec sh " + scratch.write("mine.sh", "sleep 1000 & echo $! > " + scratch.path("child").toUtf8() +
                                                     "\n" + script + "\n");
}

bool childHasEnded(const Scratch& scratch) {
    QFile status("/proc/" + scratch.read("child").trimmed() + "/stat");
    return !status.open(QIODevice::ReadOnly) || status.readAll().contains(") Z ");
}

} // namespace jitflow::test
