<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Cli</name>
    <message numerus="yes">
        <source>%n job(s) overdue. --overdue first puts them before the others.</source>
        <translation>
            <numerusform>%n job is overdue. --overdue first puts it before the others.</numerusform>
            <numerusform>%n jobs are overdue. --overdue first puts them before the others.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FigureMaker</name>
    <message numerus="yes">
        <source>%1, %Ln job(s)</source>
        <translation>
            <numerusform>%1, %Ln job</numerusform>
            <numerusform>%1, %Ln jobs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message numerus="yes">
        <source>%n must(s) missed</source>
        <translation>
            <numerusform>%n must missed</numerusform>
            <numerusform>%n musts missed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) frozen</source>
        <translation>
            <numerusform>%n job frozen</numerusform>
            <numerusform>%n jobs frozen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n holiday(s)</source>
        <translation>
            <numerusform>%n holiday</numerusform>
            <numerusform>%n holidays</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln run(s)</source>
        <translation>
            <numerusform>%1 of %Ln run</numerusform>
            <numerusform>%1 of %Ln runs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n past the cap</source>
        <translation>
            <numerusform>%n past the cap</numerusform>
            <numerusform>%n past the cap</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) moved</source>
        <translation>
            <numerusform>%n job moved</numerusform>
            <numerusform>%n jobs moved</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message numerus="yes">
        <source>With %n job(s), %1 has penalty %2, and %3 has %4.</source>
        <translation>
            <numerusform>With %n job, %1 has penalty %2, and %3 has %4.</numerusform>
            <numerusform>With %n jobs, %1 has penalty %2, and %3 has %4.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message numerus="yes">
        <source>%1 is still late without any one of its %n candidate(s), so it is rejected.</source>
        <translation>
            <numerusform>%1 is still late without its only candidate, so it is rejected.</numerusform>
            <numerusform>%1 is still late without any one of its %n candidates, so it is rejected.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ExperimentForm</name>
    <message numerus="yes">
        <source>Its %n instance(s)</source>
        <translation>
            <numerusform>Its %n instance</numerusform>
            <numerusform>Its %n instances</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GoalsPanel</name>
    <message numerus="yes">
        <source>Put %n overdue job(s) first</source>
        <translation>
            <numerusform>Put %n overdue job first</numerusform>
            <numerusform>Put %n overdue jobs first</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ImportDialog</name>
    <message numerus="yes">
        <source>%n job(s)</source>
        <translation>
            <numerusform>%n job</numerusform>
            <numerusform>%n jobs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n machine(s)</source>
        <translation>
            <numerusform>%n machine</numerusform>
            <numerusform>%n machines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s) to settle, here or in the file</source>
        <translation>
            <numerusform>%n problem to settle, here or in the file</numerusform>
            <numerusform>%n problems to settle, here or in the file</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanCurveDialog</name>
    <message numerus="yes">
        <source>%n job(s) tardy</source>
        <translation>
            <numerusform>%n job tardy</numerusform>
            <numerusform>%n jobs tardy</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>jitflow::ui::SummaryStrip</name>
    <message numerus="yes">
        <source>%n overdue: put first?</source>
        <translation>
            <numerusform>%n overdue: put first?</numerusform>
            <numerusform>%n overdue: put first?</numerusform>
        </translation>
    </message>
</context>
</TS>
