#include "tests/support/instances.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QStandardPaths>

namespace jitflow::test {

/// A real spreadsheet opens what we write, and we open what it writes.
class LibreOfficeTest : public QObject {
    Q_OBJECT

    /// Into the folder "out". CSV is UTF-8 with the cells as they are shown, and a file for each sheet.
    void convert(const QStringList& names, const QString& format) const {
        QStringList arguments{
            "--headless",
            "-env:UserInstallation=file://" + scratch_.path("profile"),
            "--convert-to",
            format == u"csv" ? "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1"
                             : format,
            "--outdir",
            scratch_.path("out")};
        for (const QString& name : names)
            arguments << scratch_.path(name);
        QCOMPARE(runProgram("soffice", arguments).status, 0);
    }

    Scratch scratch_;

private slots:
    void initTestCase() {
        if (QStandardPaths::findExecutable("soffice").isEmpty() && !QFileInfo::exists("/etc/debian_version"))
            QSKIP("It needs LibreOffice.");
        const QString table = scratch_.write(
            "dated.csv",
            "Plan start:,2027-01-11 06:00\njob,earliest,due,weight,R1 (h),Fräse (h),Customer\n"
            "007,2027-01-11 09:00,2027-01-12 14:30,2.5,1.5,0:20,Müller & Söhne\n"
            "'=SUM(A1),,2027-01-13,1,2,0.25,<b>x</b>\nOld,,2027-01-08 16:00,3,1,1,\nStock,,,1,4,2,\n");
        QCOMPARE(runCli({"convert", table, "--output", scratch_.path("jobs.xlsx")}).status, 0);
        QCOMPARE(runCli({"solve", table, "--output", scratch_.path("schedule.xlsx")}).status, 0);
        convert({"jobs.xlsx", "schedule.xlsx"}, "csv");
        convert({"jobs.xlsx"}, "xlsx");
    }

    void itsWorkbookAndItsCsvGiveTheSamePlan() {
        const InstancePtr original = fromCsv(scratch_.read("dated.csv"));
        for (const char* name : {"out/jobs.xlsx", "out/jobs-Jobs.csv"})
            QCOMPARE(toCsv(*fromCsv(scratch_.read(name))), toCsv(*original));
    }

    void everySheetOfAScheduleOpens() {
        QVERIFY(scratch_.read("out/schedule-Summary.csv").contains("Penalty,3"));
        for (const char* sheet : {"Jobs", "R1", "Fräse"}) {
            const QString text = scratch_.read(QString("out/schedule-%1.csv").arg(sheet));
            QCOMPARE(text.count(u'\n'), 5);
            QVERIFY2(text.contains(",=SUM(A1),") && text.contains("2027-01-12 14:30"), qPrintable(text));
        }
    }
};

JITFLOW_SUITE(LibreOfficeTest);

} // namespace jitflow::test

#include "libreoffice_test.moc"
