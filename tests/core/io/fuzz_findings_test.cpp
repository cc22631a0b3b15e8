#include "core/io/text/input_file.h"
#include "tests/support/fuzz_targets.h"
#include "tests/support/instances.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QFileInfo>
#include <QFileInfoList>
#include <QString>

namespace jitflow::test {

class FuzzFindingsTest : public QObject {
    Q_OBJECT

private slots:
    /// The fuzzers' seeds, and every input on which one of them has ever failed.
    void noneTroublesItsReader() {
        for (const FuzzTarget& target : fuzzTargets()) {
            const QFileInfoList files = QDir(fixturePath("fuzz/") + target.name).entryInfoList(QDir::Files);
            QVERIFY2(!files.isEmpty(), target.name);
            for (const QFileInfo& file : files) {
                const QString fault = target.run(io::readFileBytes(file.filePath()));
                QVERIFY2(fault.isEmpty(), qPrintable(file.filePath() + ": " + fault));
            }
        }
    }
};

JITFLOW_SUITE(FuzzFindingsTest);

} // namespace jitflow::test

#include "fuzz_findings_test.moc"
