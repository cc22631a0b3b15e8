#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"

#include <QScopeGuard>

namespace jitflow::test {

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void csvForExcelHasAMarkAndTheUsersSeparators() {
        WindowDriver ui("job,due,Cut\nGröße,9,2.5\n");
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale::German);
        ui.throughFileDialog("exportJobTable", ui.scratch.path("excel.csv"), "CSV for Excel (*.csv)");
        QTRY_COMPARE(ui.scratch.read("excel.csv"),
                     "\xEF\xBB\xBFjob;earliest;due;weight;Cut\nGröße;0;9;1;2,5\n");
    }

    void theReportExplainsLateJobsAndKeepsNamesText() {
        WindowDriver ui("job,due,weight,Cut\n<b>x</b>,5,1,4\n=SUM(A1),5,9,4\n");
        ui.throughFileDialog("exportReport", ui.scratch.path("report"));
        const QString text = runProgram("pdftotext", {ui.scratch.path("report.pdf"), "-"})
                                 .output.normalized(QString::NormalizationForm_KC);
        for (const char* part :
             {"1 of 2 on time", "Total tardiness", "<b>x</b>: tardy by 3", "=SUM(A1)", "What would fix it"})
            QVERIFY2(text.contains(part), qPrintable(text));
        ui.throughFileDialog("exportSchedule", ui.scratch.path("schedule"));
        QTRY_VERIFY(ui.scratch.read("schedule.xlsx").startsWith("PK"));
    }
};

JITFLOW_SUITE(ExportTest);

} // namespace jitflow::test

#include "export_test.moc"
