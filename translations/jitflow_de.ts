<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message>
        <source>a list with commas, in which every quotation mark is closed</source>
        <translation>eine Liste mit Kommas, in der jedes Anführungszeichen geschlossen wird</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole number from 0 to 2^64 − 1</source>
        <translation>eine ganze Zahl von 0 bis 2^64 − 1</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einen der Werte %1</translation>
    </message>
    <message>
        <source>--%1 is needed, with %2.</source>
        <translation>--%1 fehlt; die Option erwartet %2.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>Geben Sie --%1 oder --%2 an, nicht beides.</translation>
    </message>
</context>
<context>
    <name>CapacityText</name>
    <message>
        <source>Hours due / hours there are</source>
        <translation>Fällige Stunden / vorhandene Stunden</translation>
    </message>
    <message>
        <source>Work due / time there is</source>
        <translation>Fällige Arbeit / vorhandene Zeit</translation>
    </message>
    <message>
        <source>No job has a due date, so no work is due.</source>
        <translation>Kein Auftrag hat einen Termin, also ist keine Arbeit fällig.</translation>
    </message>
    <message>
        <source>%1 is the bottleneck: by %2 it lacks %3.</source>
        <translation>%1 ist der Engpass: Bis %2 fehlen dort %3.</translation>
    </message>
    <message>
        <source>Every stage has the time for its work. %1 is the fullest, at %2.</source>
        <translation>Jede Stufe hat die Zeit für ihre Arbeit. %1 ist mit %2 am vollsten.</translation>
    </message>
    <message>
        <source>No overtime · penalty %1</source>
        <translation>Keine Überstunden · Strafwert %1</translation>
    </message>
    <message>
        <source>%1 of overtime · penalty %2</source>
        <translation>%1 Überstunden · Strafwert %2</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>a name that ends in one of %1</source>
        <translation>einen Namen mit einer der Endungen %1</translation>
    </message>
    <message>
        <source>Write a clean job table, a project, or the MILP for another solver.</source>
        <translation>Eine bereinigte Auftragstabelle, ein Projekt oder das MILP für einen anderen Solver schreiben.</translation>
    </message>
    <message>
        <source>Its ending gives the format: %1.</source>
        <translation>Die Endung bestimmt das Format: %1.</translation>
    </message>
    <message>
        <source>release (the default), last, or none to run everything as soon as it can.</source>
        <translation>release (Vorgabe), last oder none, damit alles so früh wie möglich läuft.</translation>
    </message>
    <message>
        <source>whole numbers from 1, with commas between</source>
        <translation>ganze Zahlen ab 1, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>some of %1</source>
        <translation>einige der Werte %1</translation>
    </message>
    <message>
        <source>I/N, with I from 1 to N</source>
        <translation>I/N, mit I von 1 bis N</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 runs. The same command carries on.</source>
        <translation>Angehalten nach Lauf %1 von %2. Derselbe Befehl setzt das Experiment fort.</translation>
    </message>
    <message>
        <source>the experiment&apos;s folder</source>
        <translation>den Ordner des Experiments</translation>
    </message>
    <message>
        <source>%1 holds %2 of %3 runs.</source>
        <translation>Läufe in %1: %2 von %3.</translation>
    </message>
    <message>
        <source>The folder for runs and tables. An unfinished experiment there is resumed.</source>
        <translation>Der Ordner für Läufe und Tabellen. Ein unfertiges Experiment darin wird fortgesetzt.</translation>
    </message>
    <message>
        <source>quick (the default), small or large. The options below change it.</source>
        <translation>quick (Vorgabe), small oder large. Die folgenden Optionen ändern die Vorlage.</translation>
    </message>
    <message>
        <source>Numbers of jobs, such as 10,20.</source>
        <translation>Auftragszahlen, etwa 10,20.</translation>
    </message>
    <message>
        <source>Numbers of machines.</source>
        <translation>Maschinenzahlen.</translation>
    </message>
    <message>
        <source>Instances of each size.</source>
        <translation>Instanzen je Größe.</translation>
    </message>
    <message>
        <source>Some of %1.</source>
        <translation>Eine Auswahl aus %1.</translation>
    </message>
    <message>
        <source>Decides the instances. The default is 1.</source>
        <translation>Bestimmt die Instanzen. Vorgabe ist 1.</translation>
    </message>
    <message>
        <source>How many runs at once. The default is one for each core.</source>
        <translation>Wie viele Läufe zugleich. Vorgabe ist einer je Kern.</translation>
    </message>
    <message>
        <source>Make only the I-th of N shares of the runs.</source>
        <translation>Nur den I-ten von N Teilen der Läufe ausführen.</translation>
    </message>
    <message>
        <source>Run nothing, but take over the runs of another folder. Repeatable.</source>
        <translation>Nichts ausführen, sondern die Läufe eines anderen Ordners übernehmen. Wiederholbar.</translation>
    </message>
    <message>
        <source>How the tables are printed: text, csv, markdown or latex.</source>
        <translation>Wie die Tabellen ausgegeben werden: text, csv, markdown oder latex.</translation>
    </message>
    <message>
        <source>Print the paper&apos;s figures beside the results.</source>
        <translation>Die Zahlen des Artikels neben den Ergebnissen ausgeben.</translation>
    </message>
    <message>
        <source>the name of a job</source>
        <translation>den Namen eines Auftrags</translation>
    </message>
    <message>
        <source>Give --order or --algorithm, not both.</source>
        <translation>Geben Sie --order oder --algorithm an, nicht beides.</translation>
    </message>
    <message>
        <source>The job to explain.</source>
        <translation>Der Auftrag, der erklärt werden soll.</translation>
    </message>
    <message>
        <source>text or json.</source>
        <translation>text oder json.</translation>
    </message>
    <message>
        <source>Say why a job is early or late and what would fix it, or how far it could slip.</source>
        <translation>Erklären, warum ein Auftrag zu früh oder verspätet ist und was hilft, oder wie viel Puffer er hat.</translation>
    </message>
    <message>
        <source>a whole number from 1</source>
        <translation>eine ganze Zahl ab 1</translation>
    </message>
    <message>
        <source>How many jobs.</source>
        <translation>Wie viele Aufträge.</translation>
    </message>
    <message>
        <source>How far the due windows are spread. The default is %1.</source>
        <translation>Wie weit die Terminfenster streuen. Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>How wide they can be. The default is %1.</source>
        <translation>Wie breit sie sein können. Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>One seed always gives one table. The default is 1.</source>
        <translation>Derselbe Startwert ergibt immer dieselbe Tabelle. Vorgabe ist 1.</translation>
    </message>
    <message>
        <source>Usage: jitflow-cli COMMAND [FILE] [OPTIONS]</source>
        <translation>Aufruf: jitflow-cli BEFEHL [FILE] [OPTIONEN]</translation>
    </message>
    <message>
        <source>Schedules a flow shop so that jobs finish inside their due windows.</source>
        <translation>Plant einen Flow-Shop so, dass die Aufträge in ihren Terminfenstern fertig werden.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>FILE is a project, a workbook, a benchmark instance, - for standard input, or a table such as:</source>
        <translation>FILE ist ein Projekt, eine Arbeitsmappe, eine Benchmark-Instanz, - für die Standardeingabe oder eine Tabelle wie:</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>Beispiele:</translation>
    </message>
    <message>
        <source>jitflow-cli COMMAND --help lists a command&apos;s options; --version gives the version.</source>
        <translation>jitflow-cli BEFEHL --help nennt die Optionen eines Befehls, --version die Version.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a problem with input or output, 2 wrong usage.</source>
        <translation>Rückgabewert: 0 erledigt, 1 Problem mit Ein- oder Ausgabe, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>Usage: jitflow-cli %1 FILE [OPTIONS]</source>
        <translation>Aufruf: jitflow-cli %1 FILE [OPTIONEN]</translation>
    </message>
    <message>
        <source>Usage: jitflow-cli %1 OPTIONS</source>
        <translation>Aufruf: jitflow-cli %1 OPTIONEN</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>The command %1 needs a file.</source>
        <translation>Der Befehl %1 braucht eine Datei.</translation>
    </message>
    <message>
        <source>“%1” was not expected here.</source>
        <translation>„%1“ wurde hier nicht erwartet.</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>Ein Befehl fehlt.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>See %1</source>
        <translation>Siehe %1</translation>
    </message>
    <message>
        <source>a time for each machine, %1 in all</source>
        <translation>eine Dauer je Maschine, insgesamt %1</translation>
    </message>
    <message>
        <source>a time for each machine</source>
        <translation>eine Dauer je Maschine</translation>
    </message>
    <message>
        <source>It can be promised, with no other job turning late, for:</source>
        <translation>Ohne dass sich ein anderer Auftrag verspätet, lässt er sich zusagen für:</translation>
    </message>
    <message>
        <source>When it could start. The default is the plan&apos;s start.</source>
        <translation>Wann er beginnen könnte. Vorgabe ist der Planbeginn.</translation>
    </message>
    <message>
        <source>Its name. The default is New.</source>
        <translation>Sein Name. Vorgabe ist New.</translation>
    </message>
    <message>
        <source>Give the earliest due date for a new order that makes no other job late.</source>
        <translation>Den frühesten Termin für einen neuen Auftrag nennen, der keinen anderen verspätet.</translation>
    </message>
    <message>
        <source>--trace and --output name the same file.</source>
        <translation>--trace und --output nennen dieselbe Datei.</translation>
    </message>
    <message>
        <source>Stopped. This is the best schedule so far.</source>
        <translation>Angehalten. Dies ist der bisher beste Plan.</translation>
    </message>
    <message>
        <source>HEADER=ROLE, where ROLE is one of %1</source>
        <translation>ÜBERSCHRIFT=ROLLE, mit einer der Rollen %1</translation>
    </message>
    <message>
        <source>two numbers from 0 to 100, as in 0.4,0.6</source>
        <translation>zwei Zahlen von 0 bis 100, wie in 0.4,0.6</translation>
    </message>
    <message>
        <source>In a workbook: a name, or a number from 1.</source>
        <translation>In einer Arbeitsmappe: ein Name oder eine Nummer ab 1.</translation>
    </message>
    <message>
        <source>In a file of several instances: a name, or a number from 1.</source>
        <translation>In einer Datei mit mehreren Instanzen: ein Name oder eine Nummer ab 1.</translation>
    </message>
    <message>
        <source>Give every job this due date.</source>
        <translation>Jedem Auftrag diesen Termin geben.</translation>
    </message>
    <message>
        <source>Give the jobs random due windows, as generate does, from --seed.</source>
        <translation>Den Aufträgen zufällige Terminfenster geben, wie generate es tut, nach --seed.</translation>
    </message>
    <message>
        <source>The roles of the columns, in their order or as HEADER=ROLE, with commas between. In a table without a header, the rest are machines. Roles: %1.</source>
        <translation>Die Rollen der Spalten, der Reihe nach oder als ÜBERSCHRIFT=ROLLE, durch Kommas getrennt. In einer Tabelle ohne Kopfzeile sind die übrigen Maschinen. Rollen: %1.</translation>
    </message>
    <message>
        <source>What a row stands for: jobs, machines or operations.</source>
        <translation>Wofür eine Zeile steht: jobs, machines oder operations.</translation>
    </message>
    <message>
        <source>The row that holds the header, or 0 for none.</source>
        <translation>Die Nummer der Kopfzeile, oder 0 für keine.</translation>
    </message>
    <message>
        <source>Of text that is not Unicode, such as windows-1250.</source>
        <translation>Für Text, der nicht Unicode ist, etwa windows-1250.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>Das Dezimalzeichen: point oder comma.</translation>
    </message>
    <message>
        <source>Whether 03/04 has the day first (dmy) or the month (mdy).</source>
        <translation>Ob in 03/04 der Tag (dmy) oder der Monat (mdy) zuerst steht.</translation>
    </message>
    <message>
        <source>Bare numbers among the dates count days from 1900 or 1904, or are no dates (none).</source>
        <translation>Bloße Zahlen unter den Terminen zählen Tage ab 1900 oder 1904 oder sind kein Datum (none).</translation>
    </message>
    <message>
        <source>Of lengths that name none: s, min, h or d.</source>
        <translation>Für Dauern ohne Einheit: s, min, h oder d.</translation>
    </message>
    <message>
        <source>The date and time at which the plan starts.</source>
        <translation>Datum und Uhrzeit des Planbeginns.</translation>
    </message>
    <message>
        <source>a name such as windows-1252</source>
        <translation>einen Namen wie windows-1252</translation>
    </message>
    <message>
        <source>a date such as 2027-01-31 14:30</source>
        <translation>ein Datum wie 2027-01-31 14:30</translation>
    </message>
    <message>
        <source>a number from 0, or a date</source>
        <translation>eine Zahl ab 0 oder ein Datum</translation>
    </message>
    <message>
        <source>a stop that ends after it begins</source>
        <translation>einen Stillstand, der nach seinem Beginn endet</translation>
    </message>
    <message>
        <source>In a project: a name, or a number from 1. The default is the one saved as current.</source>
        <translation>In einem Projekt: ein Name oder eine Nummer ab 1. Vorgabe ist das als aktuell gespeicherte Szenario.</translation>
    </message>
    <message>
        <source>The machine is stopped from FROM until TO, which are numbers or dates. Repeatable.</source>
        <translation>Die Maschine steht von FROM bis TO still; beides sind Zahlen oder Datumsangaben. Wiederholbar.</translation>
    </message>
    <message>
        <source>This job must be on time. Repeatable.</source>
        <translation>Dieser Auftrag muss pünktlich sein. Wiederholbar.</translation>
    </message>
    <message>
        <source>The options for reading tables do not apply to a project.</source>
        <translation>Die Optionen zum Lesen von Tabellen gelten nicht für ein Projekt.</translation>
    </message>
    <message>
        <source>Write to FILE instead of standard output.</source>
        <translation>In FILE statt auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>Where a job waits so as not to be early: release (before the first machine, the default) or last (before the last).</source>
        <translation>Wo ein Auftrag wartet, um nicht zu früh zu sein: release (vor der ersten Maschine, Vorgabe) oder last (vor der letzten).</translation>
    </message>
    <message>
        <source>The default is %1.</source>
        <translation>Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>The default is %1 seconds, or none with --iterations.</source>
        <translation>Vorgabe sind %1 Sekunden, mit --iterations kein Limit.</translation>
    </message>
    <message>
        <source>Search steps for each thread. With search, the result is then repeatable.</source>
        <translation>Suchschritte je Thread. Mit search ist das Ergebnis dann wiederholbar.</translation>
    </message>
    <message>
        <source>The default is one for each core.</source>
        <translation>Vorgabe ist einer je Kern.</translation>
    </message>
    <message>
        <source>Seeds the search, and generated windows. The default is 1.</source>
        <translation>Startwert für die Suche und für erzeugte Fenster. Vorgabe ist 1.</translation>
    </message>
    <message>
        <source>text, json, csv, xlsx or jitflow. The default is the output file&apos;s ending, or else text.</source>
        <translation>text, json, csv, xlsx oder jitflow. Vorgabe ist die Endung der Ausgabedatei, sonst text.</translation>
    </message>
    <message>
        <source>--%1 names the input file, which would be lost.</source>
        <translation>--%1 nennt die Eingabedatei, die dabei verloren ginge.</translation>
    </message>
    <message>
        <source>days and hours such as “Mon-Fri 06:00-22:00; Sat 06:00-12:00”, or 24/7</source>
        <translation>Tage und Uhrzeiten wie „Mon-Fri 06:00-22:00; Sat 06:00-12:00“ oder 24/7</translation>
    </message>
    <message>
        <source>Of due dates that are bare numbers, if it is another.</source>
        <translation>Für Termine, die bloße Zahlen sind, falls es eine andere ist.</translation>
    </message>
    <message>
        <source>Plan the table even if no job could be on time, or its units seem to differ.</source>
        <translation>Die Tabelle auch planen, wenn kein Auftrag pünktlich sein könnte oder ihre Einheiten verschieden scheinen.</translation>
    </message>
    <message>
        <source>The working hours of every machine, such as “Mon-Fri 06:00-22:00”, or 24/7.</source>
        <translation>Die Arbeitszeiten aller Maschinen, etwa „Mon-Fri 06:00-22:00“ oder 24/7.</translation>
    </message>
    <message>
        <source>Keep the jobs that have had work by then, and start no other sooner.</source>
        <translation>Die Aufträge beibehalten, an denen bis dahin gearbeitet wurde, und keinen anderen früher beginnen.</translation>
    </message>
    <message>
        <source>Every job once, with commas between. The default is the file&apos;s sequence.</source>
        <translation>Jeder Auftrag einmal, durch Kommas getrennt. Vorgabe ist die Reihenfolge der Datei.</translation>
    </message>
    <message>
        <source>Time a given sequence, and report its measures.</source>
        <translation>Eine vorgegebene Reihenfolge durchrechnen und ihre Kennzahlen ausgeben.</translation>
    </message>
    <message>
        <source>Explain this sequence instead of a solver&apos;s. Then --hold may also be none.</source>
        <translation>Diese Reihenfolge statt der eines Algorithmus erklären. Dann darf --hold auch none sein.</translation>
    </message>
    <message>
        <source>Find a sequence that keeps jobs inside their due windows.</source>
        <translation>Eine Reihenfolge suchen, die die Aufträge in ihren Terminfenstern hält.</translation>
    </message>
    <message>
        <source>Keep the file&apos;s sequence up to and including this job.</source>
        <translation>Die Reihenfolge der Datei bis einschließlich dieses Auftrags beibehalten.</translation>
    </message>
    <message>
        <source>Solvers work under --hold release or last. To time a sequence with no holding, use the command evaluate.</source>
        <translation>Die Algorithmen arbeiten mit --hold release oder last. Eine Reihenfolge ohne Zurückhalten rechnet der Befehl evaluate durch.</translation>
    </message>
    <message>
        <source>Write a random job table, as the paper&apos;s experiments do, or a random line.</source>
        <translation>Eine zufällige Auftragstabelle wie in den Experimenten des Artikels schreiben, oder eine zufällige Linie.</translation>
    </message>
    <message>
        <source>How many machines, or on a line how many stages.</source>
        <translation>Wie viele Maschinen, oder bei einer Linie wie viele Stufen.</translation>
    </message>
    <message>
        <source>Give each stage from 1 to N machines.</source>
        <translation>Jeder Stufe 1 bis N Maschinen geben.</translation>
    </message>
    <message>
        <source>The chance, from 0 to 1, that a job skips a stage.</source>
        <translation>Die Wahrscheinlichkeit von 0 bis 1, dass ein Auftrag eine Stufe auslässt.</translation>
    </message>
    <message>
        <source>So many families, with changeovers at every other stage.</source>
        <translation>So viele Familien, mit Rüstzeiten an jeder zweiten Stufe.</translation>
    </message>
    <message>
        <source>The new order&apos;s time at each stage, or skip, with commas between.</source>
        <translation>Die Zeit des neuen Auftrags je Stufe, oder skip, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Its family, for changeovers.</source>
        <translation>Seine Familie, für die Rüstzeiten.</translation>
    </message>
    <message>
        <source>An empty time is zero (the default), or the job may skip the stage.</source>
        <translation>Eine leere Zeit ist null (zero, die Vorgabe), oder der Auftrag lässt die Stufe aus (skip).</translation>
    </message>
    <message>
        <source>Whether each machine has a queue of its own. By default it has if there are parallel machines or skipped stages.</source>
        <translation>Ob jede Maschine eine eigene Warteschlange hat. Vorgabe ist ja, wenn es parallele Maschinen oder ausgelassene Stufen gibt.</translation>
    </message>
    <message>
        <source>The default is 1,000, or fewer for a very large plan.</source>
        <translation>Vorgabe ist 1.000, bei einem sehr großen Plan weniger.</translation>
    </message>
    <message>
        <source>Sample this sequence instead of the project&apos;s own, or a solver&apos;s.</source>
        <translation>Diese Reihenfolge untersuchen statt der des Projekts oder eines Verfahrens.</translation>
    </message>
    <message>
        <source>text, json or csv.</source>
        <translation>text, json oder csv.</translation>
    </message>
    <message>
        <source>Give each job&apos;s chance of being on time when times vary.</source>
        <translation>Für jeden Auftrag die Chance angeben, bei schwankenden Zeiten pünktlich zu sein.</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) overdue. --overdue first puts them before the others.</source>
        <translation>
            <numerusform>%n Auftrag ist überfällig. --overdue first zieht ihn vor.</numerusform>
            <numerusform>%n Aufträge sind überfällig. --overdue first zieht sie vor.</numerusform>
        </translation>
    </message>
    <message>
        <source>For the whole curve. The default is %1 seconds.</source>
        <translation>Für die ganze Kurve. Vorgabe sind %1 Sekunden.</translation>
    </message>
    <message>
        <source>List the plans that trade the penalty against the largest tardiness.</source>
        <translation>Die Pläne auflisten, die Strafwert gegen größte Verspätung tauschen.</translation>
    </message>
    <message>
        <source>No job may be tardier than this, or none. As JOB=TIME, it is for one job. Repeatable.</source>
        <translation>Kein Auftrag darf mehr verspätet sein; oder none. Als JOB=TIME gilt es für einen Auftrag. Wiederholbar.</translation>
    </message>
    <message>
        <source>The standard deviation of a time, as a share of its length. The default is 0.1.</source>
        <translation>Die Standardabweichung einer Zeit, als Anteil ihrer Länge. Vorgabe ist 0.1.</translation>
    </message>
    <message>
        <source>Whether a job&apos;s earlier operations start as early (the default) or as late as they can.</source>
        <translation>Ob die früheren Arbeitsgänge eines Auftrags so früh (Vorgabe) oder so spät wie möglich beginnen.</translation>
    </message>
    <message>
        <source>With late starts: the working time that is left to spare. The default is 0.</source>
        <translation>Bei spätem Beginn: die Arbeitszeit, die als Puffer bleibt. Vorgabe ist 0.</translation>
    </message>
    <message>
        <source>--buffer needs --starts late.</source>
        <translation>--buffer braucht --starts late.</translation>
    </message>
    <message>
        <source>What to minimise: weighted (the default), count, tardiness, max-tardiness, makespan or expected.</source>
        <translation>Was minimiert wird: weighted (Vorgabe), count, tardiness, max-tardiness, makespan oder expected.</translation>
    </message>
    <message>
        <source>What chooses among plans of the same penalty: robust, tardiness, stability, changeovers or none. For auto the default is robust on a plan with dates, and else tardiness.</source>
        <translation>Was unter Plänen mit gleichem Strafwert entscheidet: robust, tardiness, stability, changeovers oder none. Für auto ist die Vorgabe bei einem Plan mit Datum robust, sonst tardiness.</translation>
    </message>
    <message>
        <source>With first, the jobs that cannot be on time go before the others.</source>
        <translation>Mit first kommen die Aufträge, die nicht pünktlich sein können, vor den anderen.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Überstunden</translation>
    </message>
    <message>
        <source>day (the default) or week.</source>
        <translation>day (Vorgabe) oder week.</translation>
    </message>
    <message>
        <source>text or csv.</source>
        <translation>text oder csv.</translation>
    </message>
    <message>
        <source>Set the work that is due against the hours of each stage.</source>
        <translation>Die fällige Arbeit den Stunden jeder Stufe gegenüberstellen.</translation>
    </message>
    <message>
        <source>The budget, in hours of one machine.</source>
        <translation>Das Budget, in Stunden einer Maschine.</translation>
    </message>
    <message>
        <source>The most for one machine on one working day. The default is 4 hours.</source>
        <translation>Höchstens so viel je Maschine und Arbeitstag. Vorgabe sind 4 Stunden.</translation>
    </message>
    <message>
        <source>Write to FILE. A project (.jitflow) gets the best choice as its current scenario.</source>
        <translation>In FILE schreiben. Ein Projekt (.jitflow) erhält die beste Wahl als aktuelles Szenario.</translation>
    </message>
    <message>
        <source>Find where and when some hours of overtime save the most.</source>
        <translation>Finden, wo und wann einige Überstunden am meisten bringen.</translation>
    </message>
    <message>
        <source>Write the routings, machines, calendars and changeovers into the workbook too.</source>
        <translation>Auch Arbeitspläne, Maschinen, Kalender und Rüstzeiten in die Arbeitsmappe schreiben.</translation>
    </message>
    <message>
        <source>the number of pieces</source>
        <translation>die Stückzahl</translation>
    </message>
    <message>
        <source>In place of the times: a product that has a routing.</source>
        <translation>Statt der Zeiten: ein Produkt, das einen Arbeitsplan hat.</translation>
    </message>
    <message>
        <source>How many pieces of it.</source>
        <translation>Wie viele Stück davon.</translation>
    </message>
    <message>
        <source>solve --then stability repairs the plan with the fewest jobs moved.</source>
        <translation>solve --then stability repariert den Plan und verschiebt dabei möglichst wenige Aufträge.</translation>
    </message>
    <message>
        <source>Give --orders, --progress or --now.</source>
        <translation>Geben Sie --orders, --progress oder --now an.</translation>
    </message>
    <message>
        <source>the time until which all went as planned</source>
        <translation>die Zeit, bis zu der alles nach Plan lief</translation>
    </message>
    <message>
        <source>The new export. With no other option, it is the file that was read last.</source>
        <translation>Der neue Export. Ohne andere Option ist es die zuletzt gelesene Datei.</translation>
    </message>
    <message>
        <source>Keep the orders that the export lacks.</source>
        <translation>Die Aufträge behalten, die im Export fehlen.</translation>
    </message>
    <message>
        <source>A table with the columns job, stage, start and end, and perhaps machine and remaining.</source>
        <translation>Eine Tabelle mit den Spalten job, stage, start und end, wahlweise auch machine und remaining.</translation>
    </message>
    <message>
        <source>Nothing else starts sooner. The default is the latest time that is recorded.</source>
        <translation>Nichts anderes beginnt früher. Vorgabe ist die späteste gemeldete Zeit.</translation>
    </message>
    <message>
        <source>All went as planned until now.</source>
        <translation>Bis jetzt lief alles nach Plan.</translation>
    </message>
    <message>
        <source>The updated project. It may be the same file.</source>
        <translation>Das aktualisierte Projekt. Es darf dieselbe Datei sein.</translation>
    </message>
    <message>
        <source>Only say what would change.</source>
        <translation>Nur sagen, was sich ändern würde.</translation>
    </message>
    <message>
        <source>Take a new export and recorded progress into a project.</source>
        <translation>Einen neuen Export und gemeldeten Fortschritt in ein Projekt übernehmen.</translation>
    </message>
    <message>
        <source>A table with the times by product or by job, for a table of orders that has none.</source>
        <translation>Eine Tabelle mit den Zeiten je Produkt oder Auftrag, für eine Auftragstabelle ohne Zeiten.</translation>
    </message>
    <message>
        <source>What the routings&apos; times are for, where their header does not say.</source>
        <translation>Wofür die Zeiten der Arbeitspläne gelten, wo ihre Überschrift es nicht sagt.</translation>
    </message>
    <message>
        <source>Whether an order without a routing is an error (the default), or is left out.</source>
        <translation>Ob ein Auftrag ohne Arbeitsplan ein Fehler ist (Vorgabe) oder weggelassen wird.</translation>
    </message>
    <message>
        <source>Take the stages, machines, calendars and routings from a project or a shop&apos;s workbook.</source>
        <translation>Stufen, Maschinen, Kalender und Arbeitspläne aus einem Projekt oder einer Werkstatt-Arbeitsmappe nehmen.</translation>
    </message>
    <message>
        <source>the algorithm that is to lose</source>
        <translation>dem Algorithmus, der verlieren soll</translation>
    </message>
    <message>
        <source>An algorithm cannot lose against itself.</source>
        <translation>Ein Algorithmus kann nicht gegen sich selbst verlieren.</translation>
    </message>
    <message>
        <source>Find a smallest job table on which one algorithm loses to another.</source>
        <translation>Eine kleinste Auftragstabelle finden, auf der ein Algorithmus gegen einen anderen verliert.</translation>
    </message>
    <message>
        <source>The one that is to lose.</source>
        <translation>Der, der verlieren soll.</translation>
    </message>
    <message>
        <source>The one that is to win. The default is exact, which finds the optimum.</source>
        <translation>Der, der gewinnen soll. Vorgabe ist exact, der das Optimum findet.</translation>
    </message>
    <message>
        <source>How many machines. The default is 2.</source>
        <translation>Wie viele Maschinen. Vorgabe ist 2.</translation>
    </message>
    <message>
        <source>No job has an earliest date.</source>
        <translation>Kein Auftrag hat einen frühesten Termin.</translation>
    </message>
    <message>
        <source>Seek the worst ratio of the penalties with N jobs, and not the fewest jobs.</source>
        <translation>Das schlechteste Verhältnis der Strafwerte bei N Aufträgen suchen statt der wenigsten Aufträge.</translation>
    </message>
    <message>
        <source>For the whole search. The default is 5 seconds.</source>
        <translation>Für die ganze Suche. Vorgabe sind 5 Sekunden.</translation>
    </message>
    <message>
        <source>--best-known needs --instances.</source>
        <translation>--best-known braucht --instances.</translation>
    </message>
    <message>
        <source>The table of best known values names none of the instances.</source>
        <translation>Die Tabelle der besten bekannten Werte nennt keine der Instanzen.</translation>
    </message>
    <message>
        <source>Run the paper&apos;s study, or your own, on generated instances or on files.</source>
        <translation>Die Studie des Aufsatzes oder eine eigene auf erzeugten Instanzen oder auf Dateien ausführen.</translation>
    </message>
    <message>
        <source>Run on the files of this folder, and not on generated instances.</source>
        <translation>Auf den Dateien dieses Ordners laufen statt auf erzeugten Instanzen.</translation>
    </message>
    <message>
        <source>A table of their best known values, with the columns instance and best.</source>
        <translation>Eine Tabelle ihrer besten bekannten Werte, mit den Spalten instance und best.</translation>
    </message>
    <message>
        <source>A heuristic of your own, beside the algorithms. Repeatable.</source>
        <translation>Eine eigene Heuristik, neben den Algorithmen. Wiederholbar.</translation>
    </message>
    <message>
        <source>Any objective of solve. The default is both weighted and count.</source>
        <translation>Jedes Ziel von solve. Vorgabe sind weighted und count.</translation>
    </message>
    <message>
        <source>For each run of an optimising algorithm or a plug-in.</source>
        <translation>Für jeden Lauf eines optimierenden Algorithmus oder eines Plug-ins.</translation>
    </message>
    <message>
        <source>--trace needs a heuristic, such as --algorithm f1 or f2, or a --plugin.</source>
        <translation>--trace braucht eine Heuristik, etwa --algorithm f1 oder f2, oder ein --plugin.</translation>
    </message>
    <message>
        <source>Write every decision of a heuristic to FILE, one JSON object a line.</source>
        <translation>Jede Entscheidung einer Heuristik in FILE schreiben, ein JSON-Objekt je Zeile.</translation>
    </message>
    <message>
        <source>This is the first decision on which they part.</source>
        <translation>Das ist die erste Entscheidung, in der sie sich unterscheiden.</translation>
    </message>
    <message>
        <source>The algorithm %1 has no steps. Name a heuristic, such as f1 or f2, or a --plugin.</source>
        <translation>Der Algorithmus %1 hat keine Schritte. Nennen Sie eine Heuristik wie f1 oder f2 oder ein --plugin.</translation>
    </message>
    <message>
        <source>Tell each decision of a heuristic, and which is the first costly one.</source>
        <translation>Jede Entscheidung einer Heuristik erzählen, und welche die erste teure ist.</translation>
    </message>
    <message>
        <source>Another heuristic, to go beside it.</source>
        <translation>Eine weitere Heuristik, die daneben läuft.</translation>
    </message>
    <message>
        <source>A heuristic of your own, in place of --algorithm: a command that reads and writes JSON lines.</source>
        <translation>Eine eigene Heuristik statt --algorithm: ein Befehl, der JSON-Zeilen liest und schreibt.</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>einem Befehl</translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Start and unit</source>
        <translation>Beginn und Einheit</translation>
    </message>
    <message>
        <source>Frozen until</source>
        <translation>Eingefroren bis</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Maschinenfolge</translation>
    </message>
    <message>
        <source>%1: hours</source>
        <translation>%1: Arbeitszeiten</translation>
    </message>
    <message>
        <source>%1: earliest</source>
        <translation>%1: frühestens</translation>
    </message>
    <message>
        <source>%1: due</source>
        <translation>%1: Termin</translation>
    </message>
    <message>
        <source>%1: weight</source>
        <translation>%1: Gewicht</translation>
    </message>
    <message>
        <source>%1: release</source>
        <translation>%1: Freigabe</translation>
    </message>
    <message>
        <source>%1: must</source>
        <translation>%1: Muss</translation>
    </message>
    <message>
        <source>%1: frozen</source>
        <translation>%1: eingefroren</translation>
    </message>
    <message>
        <source>%1: fixed start</source>
        <translation>%1: fester Start</translation>
    </message>
    <message>
        <source>in the route</source>
        <translation>in der Maschinenfolge</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Overtaking</source>
        <translation>Überholen</translation>
    </message>
    <message>
        <source>%1: changeovers</source>
        <translation>%1: Rüstzeiten</translation>
    </message>
    <message>
        <source>%1: speed and first family</source>
        <translation>%1: Geschwindigkeit und erste Familie</translation>
    </message>
    <message>
        <source>%1: family</source>
        <translation>%1: Familie</translation>
    </message>
    <message>
        <source>Spread of times</source>
        <translation>Streuung der Zeiten</translation>
    </message>
    <message>
        <source>Late starts, with a buffer of</source>
        <translation>Später Beginn, mit einem Puffer von</translation>
    </message>
    <message>
        <source>Cap on tardiness</source>
        <translation>Höchstverspätung</translation>
    </message>
    <message>
        <source>%1: cap on tardiness</source>
        <translation>%1: Höchstverspätung</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>%1: progress</source>
        <translation>%1: Fortschritt</translation>
    </message>
</context>
<context>
    <name>DatesDialog</name>
    <message>
        <source>Dates</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Plan in &amp;dates and clock times</source>
        <translation>Mit &amp;Datum und Uhrzeit planen</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Due dates and lengths stay as they are. Without dates, times count the unit from the start, and shifts and holidays go.</source>
        <translation>Termine und Dauern bleiben, wie sie sind. Ohne Datum zählen die Zeiten die Einheit ab dem Beginn, und Schichten und Feiertage entfallen.</translation>
    </message>
    <message>
        <source>Time 0 becomes the start, and the plan&apos;s numbers are taken in this unit.</source>
        <translation>Der Zeitpunkt 0 wird zum Beginn, und die Zahlen des Plans gelten in dieser Einheit.</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Beginn</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>Change Dates</source>
        <translation>Datum ändern</translation>
    </message>
</context>
<context>
    <name>Dispatch</name>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>The later work is left out, as it would take too many pages.</source>
        <translation>Die spätere Arbeit fehlt, da sie zu viele Seiten bräuchte.</translation>
    </message>
</context>
<context>
    <name>Editing</name>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Maschine</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Workshop week, with dates and shifts</source>
        <translation>Werkstattwoche, mit Datum und Schichten</translation>
    </message>
    <message>
        <source>Metal shop, 14 orders</source>
        <translation>Metallbau, 14 Aufträge</translation>
    </message>
    <message>
        <source>Classroom, 7 jobs</source>
        <translation>Hörsaal, 7 Aufträge</translation>
    </message>
    <message>
        <source>Bakery, 18 batches</source>
        <translation>Bäckerei, 18 Chargen</translation>
    </message>
    <message>
        <source>Circuit boards, 60 lots</source>
        <translation>Leiterplatten, 60 Lose</translation>
    </message>
    <message>
        <source>Paint factory, with parallel machines and changeovers</source>
        <translation>Farbenfabrik, mit parallelen Maschinen und Rüstzeiten</translation>
    </message>
    <message>
        <source>Bracket works, with products and routings</source>
        <translation>Winkelfertigung, mit Produkten und Arbeitsplänen</translation>
    </message>
</context>
<context>
    <name>ExplanationText</name>
    <message>
        <source>Why it is early</source>
        <translation>Warum er zu früh ist</translation>
    </message>
    <message>
        <source>Why it is late</source>
        <translation>Warum er verspätet ist</translation>
    </message>
    <message>
        <source>What would fix it</source>
        <translation>Was helfen würde</translation>
    </message>
    <message>
        <source>The chain that holds it up</source>
        <translation>Die Kette, die ihn aufhält</translation>
    </message>
    <message>
        <source>%1 cannot slip at all.</source>
        <translation>%1 darf sich gar nicht verschieben.</translation>
    </message>
    <message>
        <source>%1 could slip by %2.</source>
        <translation>%1 dürfte sich um %2 verschieben.</translation>
    </message>
    <message>
        <source>Any later, and it would leave %1 after its own due date, %2.</source>
        <translation>Noch später, und er verließe %1 nach seinem eigenen Termin, %2.</translation>
    </message>
    <message>
        <source>Any later on %1, and %2 would miss its due date, %3.</source>
        <translation>Noch später auf %1, und %2 verpasste seinen Termin, %3.</translation>
    </message>
    <message>
        <source>Its start is fixed, so it is not held back. It leaves %1 at %2, %3 before its window opens at %4.</source>
        <translation>Sein Start ist fest, daher wird er nicht zurückgehalten. Er verlässt %1 (%2), %3 bevor sein Fenster beginnt (%4).</translation>
    </message>
    <message>
        <source>Nothing holds %1 back. It starts on %2 at %3 and leaves %4 at %5, %6 before its window opens at %7.</source>
        <translation>Nichts hält %1 zurück. Er beginnt auf %2 (%3) und verlässt %4 (%5), %6 bevor sein Fenster beginnt (%7).</translation>
    </message>
    <message>
        <source>%1 leaves %2 at %3, %4 after its due date.</source>
        <translation>%1 verlässt %2 (%3) erst %4 nach seinem Termin.</translation>
    </message>
    <message>
        <source>It cannot be on time even alone: starting at %1 with %2 of work, it would end at %3, which is %4 too late.</source>
        <translation>Selbst allein kann er nicht pünktlich sein: Mit Beginn %1 und %2 Arbeit wäre sein Ende %3, also %4 zu spät.</translation>
    </message>
    <message>
        <source>Alone it would end at %1.</source>
        <translation>Allein wäre sein Ende %1.</translation>
    </message>
    <message>
        <source>It waits %1 for %2, until %3 leaves it at %4.</source>
        <translation>Er wartet %1 auf %2, bis %3 dort fertig ist (%4).</translation>
    </message>
    <message>
        <source>It is held for %1 before %2.</source>
        <translation>Er wird vor %2 für %1 zurückgehalten.</translation>
    </message>
    <message>
        <source>It loses %1 while %2 is not working.</source>
        <translation>Er verliert %1, während %2 nicht arbeitet.</translation>
    </message>
    <message>
        <source>A freeze or a fixed start keeps it in its place.</source>
        <translation>Er ist eingefroren oder ein fester Start hält ihn an seinem Platz.</translation>
    </message>
    <message>
        <source>%1 starts on %2 at the very beginning, %3.</source>
        <translation>%1 beginnt auf %2 ganz am Anfang, %3.</translation>
    </message>
    <message>
        <source>%1 cannot start on %2 before its release at %3.</source>
        <translation>%1 kann auf %2 nicht vor seiner Freigabe beginnen (%3).</translation>
    </message>
    <message>
        <source>%1 is held off %2 until %3, so as not to be early.</source>
        <translation>%1 wird vor %2 bis %3 zurückgehalten, um nicht zu früh zu sein.</translation>
    </message>
    <message>
        <source>%1 has a fixed start on %2 at %3.</source>
        <translation>%1 hat auf %2 einen festen Start (%3).</translation>
    </message>
    <message>
        <source>%1 cannot start on %2 before the freeze ends at %3.</source>
        <translation>%1 kann auf %2 nicht beginnen, bevor der eingefrorene Zeitraum endet (%3).</translation>
    </message>
    <message>
        <source>%1 jobs, from %2 to %3</source>
        <translation>%1 Aufträge, von %2 bis %3</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>It then ends at %1, and every job that is on time stays so.</source>
        <translation>Sein Ende ist dann %1, und jeder pünktliche Auftrag bleibt pünktlich.</translation>
    </message>
    <message>
        <source>It then ends at %1, at the cost of %2.</source>
        <translation>Sein Ende ist dann %1, auf Kosten von %2.</translation>
    </message>
    <message>
        <source>The penalty stays %1.</source>
        <translation>Der Strafwert bleibt %1.</translation>
    </message>
    <message>
        <source>The penalty goes from %1 to %2.</source>
        <translation>Der Strafwert geht von %1 auf %2.</translation>
    </message>
    <message>
        <source>Move it to %1.</source>
        <translation>Verschieben auf %1.</translation>
    </message>
    <message>
        <source>Let %1 give way.</source>
        <translation>%1 zurückstellen.</translation>
    </message>
    <message>
        <source>Put off %1, late anyway.</source>
        <translation>%1 aufschieben (ohnehin verspätet).</translation>
    </message>
    <message>
        <source>Move %1 to %2.</source>
        <translation>%1 kommt auf %2.</translation>
    </message>
    <message>
        <source>Hold jobs before %1.</source>
        <translation>Aufträge vor %1 zurückhalten.</translation>
    </message>
    <message>
        <source>Agree an earliest date of %1, %2 sooner.</source>
        <translation>Als Fensterbeginn %1 vereinbaren, %2 früher.</translation>
    </message>
    <message>
        <source>%1 could slip by any time, and no job would turn late.</source>
        <translation>%1 könnte sich beliebig verschieben, ohne dass ein Auftrag verspätet wäre.</translation>
    </message>
    <message>
        <source>It is overdue: it was due %1 before the plan starts. Alone it would end at %2.</source>
        <translation>Er ist überfällig: Sein Termin lag %1 vor dem Planbeginn. Allein wäre er um %2 fertig.</translation>
    </message>
    <message>
        <source>It meets that in %1, and no other job turns late.</source>
        <translation>Er hält ihn auf %1 ein, und kein anderer Auftrag verspätet sich.</translation>
    </message>
    <message>
        <source>Room to slip</source>
        <translation>Spielraum</translation>
    </message>
    <message>
        <source>Put the other jobs in a new sequence.</source>
        <translation>Die anderen Aufträge neu ordnen.</translation>
    </message>
    <message>
        <source>With the other jobs in their present sequence, agree a due date of %1, %2 later.</source>
        <translation>Bei unveränderter Reihenfolge der anderen Aufträge den Termin %1 vereinbaren, %2 später.</translation>
    </message>
    <message>
        <source>Agree a due date of %1, %2 later. With the other jobs in a new sequence it meets that, and none turns late.</source>
        <translation>Den Termin %1 vereinbaren, %2 später. Mit neu geordneten anderen Aufträgen hält er ihn ein, und keiner verspätet sich.</translation>
    </message>
    <message>
        <source>No sequence can do better.</source>
        <translation>Keine Reihenfolge ist besser.</translation>
    </message>
    <message>
        <source>%1, with the other jobs in their sequence (%2).</source>
        <translation>%1, wenn die anderen Aufträge ihre Reihenfolge behalten (%2).</translation>
    </message>
    <message>
        <source>%1, if the other jobs are put in a new sequence (%2).</source>
        <translation>%1, wenn die anderen Aufträge neu geordnet werden (%2).</translation>
    </message>
    <message>
        <source>It waits %1 for a changeover of %2, which takes %3.</source>
        <translation>Er wartet %1 auf das Umrüsten von %2, das %3 dauert.</translation>
    </message>
    <message>
        <source>the wait after %1</source>
        <translation>die Liegezeit nach %1</translation>
    </message>
    <message>
        <source>It waits %1 until %2 can do it without a break.</source>
        <translation>Er wartet %1, bis %2 ihn ohne Pause bearbeiten kann.</translation>
    </message>
    <message>
        <source>%1 cannot start on %2 before its changeover ends at %3.</source>
        <translation>%1 kann auf %2 erst beginnen, wenn das Umrüsten um %3 endet.</translation>
    </message>
    <message>
        <source>It waits %1 for a break of %2, and for its changeover, which takes %3.</source>
        <translation>Er wartet %1 auf eine Pause von %2 und auf das Umrüsten, das %3 dauert.</translation>
    </message>
    <message>
        <source>%1, which holds nine times in ten when times vary (%2).</source>
        <translation>%1, was bei schwankenden Zeiten in neun von zehn Fällen hält (%2).</translation>
    </message>
    <message>
        <source>%1 has not begun on %2, and cannot before %3.</source>
        <translation>%1 hat auf %2 nicht begonnen und kann es nicht vor %3.</translation>
    </message>
    <message>
        <source>%1 began on %2 at %3, as recorded.</source>
        <translation>%1 begann laut Meldung auf %2 um %3.</translation>
    </message>
</context>
<context>
    <name>FigureMaker</name>
    <message>
        <source>m = %1, weighted</source>
        <translation>m = %1, gewichtet</translation>
    </message>
    <message>
        <source>m = %1, count</source>
        <translation>m = %1, Anzahl</translation>
    </message>
    <message>
        <source>Figure 1%1: %2</source>
        <translation>Abbildung 1%1: %2</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Mean penalty</source>
        <translation>Mittlerer Strafwert</translation>
    </message>
    <message>
        <source>Mean time (s)</source>
        <translation>Mittlere Zeit (s)</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Mean time</source>
        <translation>Mittlere Zeit</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Mean bound</source>
        <translation>Mittlere Schranke</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Click for the runs.</source>
        <translation>Ein Klick zeigt die Läufe.</translation>
    </message>
    <message>
        <source>Hollow points include runs that were cut off at %1 without a proof.</source>
        <translation>Hohle Punkte enthalten Läufe, die nach %1 ohne Beweis abgebrochen wurden.</translation>
    </message>
    <message>
        <source>Bands run from the least to the greatest value.</source>
        <translation>Die Bänder reichen vom kleinsten bis zum größten Wert.</translation>
    </message>
    <message>
        <source>Means of 0 cannot be shown on this axis.</source>
        <translation>Mittelwerte von 0 lassen sich auf dieser Achse nicht zeigen.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln job(s)</source>
        <translation>
            <numerusform>%1, %Ln Auftrag</numerusform>
            <numerusform>%1, %Ln Aufträge</numerusform>
        </translation>
    </message>
    <message>
        <source>m = %1, %2</source>
        <translation>m = %1, %2</translation>
    </message>
    <message>
        <source>Performance profile: %1</source>
        <translation>Leistungsprofil: %1</translation>
    </message>
    <message>
        <source>Penalty, as a multiple of the best</source>
        <translation>Strafwert als Vielfaches des besten</translation>
    </message>
    <message>
        <source>Instances within it (%)</source>
        <translation>Instanzen innerhalb davon (%)</translation>
    </message>
    <message>
        <source>%1: %2 within × %3</source>
        <translation>%1: %2 innerhalb × %3</translation>
    </message>
    <message>
        <source>The higher a curve, the better. At the left it shows how often the algorithm is the best.</source>
        <translation>Je höher eine Kurve, desto besser. Links zeigt sie, wie oft der Algorithmus der beste ist.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>A job table cannot hold shifts, holidays, stops, freezes or fixed starts. A project (.jitflow) keeps them.</source>
        <translation>Eine Auftragstabelle kann keine Schichten, Feiertage, Stillstände, eingefrorenen Aufträge oder festen Starts enthalten. Ein Projekt (.jitflow) behält sie.</translation>
    </message>
    <message>
        <source>It is a folder</source>
        <translation>Das ist ein Ordner</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>PNG image (*.png);;SVG drawing (*.svg);;PDF document (*.pdf)</source>
        <translation>PNG-Bild (*.png);;SVG-Zeichnung (*.svg);;PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf</source>
        <translation>Der Name muss auf .png, .svg oder .pdf enden</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>„%1“ gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Waiting for %1, which %2 holds.</source>
        <translation>Warten auf %1, gesperrt durch %2.</translation>
    </message>
    <message>
        <source>process %1 on %2</source>
        <translation>Prozess %1 auf %2</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>ein anderes Programm</translation>
    </message>
    <message>
        <source>%1, in the temporary folder %2</source>
        <translation>%1, im temporären Ordner %2</translation>
    </message>
    <message>
        <source>A file was cut short, as by a full disk</source>
        <translation>Eine Datei wurde abgeschnitten, etwa durch einen vollen Datenträger</translation>
    </message>
    <message>
        <source>A job table holds each job&apos;s shortest time at each stage, but no parallel machines, changeovers, waits or hours. A project (.jitflow) keeps them.</source>
        <translation>Eine Auftragstabelle enthält die kürzeste Zeit jedes Auftrags je Stufe, aber keine parallelen Maschinen, Rüstzeiten, Liegezeiten oder Arbeitszeiten. Ein Projekt (.jitflow) behält sie.</translation>
    </message>
    <message>
        <source>The workbook holds the whole shop, but not the orders&apos; progress, freezes or own times on single machines. A project (.jitflow) keeps them.</source>
        <translation>Die Arbeitsmappe enthält die ganze Werkstatt, aber weder den Fortschritt der Aufträge noch Fixierungen oder eigene Zeiten auf einzelnen Maschinen. Ein Projekt (.jitflow) behält sie.</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.xlsm *.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.xlsx *.xlsm *.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Instance %1: %2</source>
        <translation>Instanz %1: %2</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Weggelassen: %1</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>Projects</source>
        <translation>Projekte</translation>
    </message>
    <message>
        <source>Workbooks</source>
        <translation>Arbeitsmappen</translation>
    </message>
    <message>
        <source>LEKIN files</source>
        <translation>LEKIN-Dateien</translation>
    </message>
    <message>
        <source>Benchmark instances</source>
        <translation>Benchmark-Instanzen</translation>
    </message>
    <message>
        <source>Text tables</source>
        <translation>Texttabellen</translation>
    </message>
    <message>
        <source>Job table</source>
        <translation>Auftragstabelle</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Arbeitsmappe</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>MILP in LP format</source>
        <translation>MILP im LP-Format</translation>
    </message>
    <message>
        <source>MILP in MPS format</source>
        <translation>MILP im MPS-Format</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>CSV-Tabellen</translation>
    </message>
    <message>
        <source>Markdown tables</source>
        <translation>Markdown-Tabellen</translation>
    </message>
    <message>
        <source>LaTeX tables</source>
        <translation>LaTeX-Tabellen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>JSON result</source>
        <translation>JSON-Ergebnis</translation>
    </message>
    <message>
        <source>CSV for Excel</source>
        <translation>CSV für Excel</translation>
    </message>
    <message>
        <source>Single-machine instances</source>
        <translation>Instanzen mit einer Maschine</translation>
    </message>
    <message>
        <source>Workbook with the whole shop</source>
        <translation>Arbeitsmappe mit der ganzen Werkstatt</translation>
    </message>
</context>
<context>
    <name>Gantt</name>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
</context>
<context>
    <name>GestureFinder</name>
    <message>
        <source>Add Stop</source>
        <translation>Stillstand hinzufügen</translation>
    </message>
    <message>
        <source>%1 stopped %2</source>
        <translation>%1 steht still: %2</translation>
    </message>
    <message>
        <source>Change Window</source>
        <translation>Fenster ändern</translation>
    </message>
    <message>
        <source>%1 due %2</source>
        <translation>%1, Termin %2</translation>
    </message>
    <message>
        <source>Fix Start</source>
        <translation>Start festlegen</translation>
    </message>
    <message>
        <source>%1 starts at %2</source>
        <translation>%1, Start %2</translation>
    </message>
    <message>
        <source>Move Job</source>
        <translation>Auftrag verschieben</translation>
    </message>
    <message>
        <source>%1 to place %2</source>
        <translation>%1 auf Platz %2</translation>
    </message>
    <message>
        <source>%1 cannot take it</source>
        <translation>%1 kann ihn nicht übernehmen</translation>
    </message>
    <message>
        <source>Move Operation</source>
        <translation>Arbeitsgang verschieben</translation>
    </message>
    <message>
        <source>%1 to place %2 on %3</source>
        <translation>%1 auf Platz %2 von %3</translation>
    </message>
    <message>
        <source>Add Overtime</source>
        <translation>Überstunden hinzufügen</translation>
    </message>
    <message>
        <source>%1 works %2</source>
        <translation>%1 arbeitet %2</translation>
    </message>
</context>
<context>
    <name>GoalEffects</name>
    <message>
        <source>Mean waiting: %1</source>
        <translation>Mittlere Wartezeit: %1</translation>
    </message>
    <message>
        <source>Work in progress: %1</source>
        <translation>Umlaufbestand: %1</translation>
    </message>
    <message>
        <source>Expected on time: %1</source>
        <translation>Voraussichtlich pünktlich: %1</translation>
    </message>
    <message>
        <source>Penalty: %1</source>
        <translation>Strafwert: %1</translation>
    </message>
    <message>
        <source>Done by: %1</source>
        <translation>Fertig bis: %1</translation>
    </message>
</context>
<context>
    <name>Handout</name>
    <message>
        <source>jobs %1 to %2 of %3</source>
        <translation>Aufträge %1 bis %2 von %3</translation>
    </message>
    <message>
        <source>%1. %2: window %3, weight %4</source>
        <translation>%1. %2: Fenster %3, Gewicht %4</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
</context>
<context>
    <name>InputText</name>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>column %1 (%2)</source>
        <translation>Spalte %1 (%2)</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file is past the limit of %1 MiB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is neither text nor a workbook. Save the table as .xlsx or “CSV UTF-8”.</source>
        <translation>Das ist weder Text noch eine Arbeitsmappe. Speichern Sie die Tabelle als .xlsx oder „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>“%1” is not valid %2.</source>
        <translation>„%1“ ist kein gültiges %2.</translation>
    </message>
    <message>
        <source>“%1” is no known encoding, as windows-1252 or Shift_JIS would be.</source>
        <translation>„%1“ ist keine bekannte Kodierung wie windows-1252 oder Shift_JIS.</translation>
    </message>
    <message>
        <source>This is an old Excel file (.xls), or one with a password. Save it as .xlsx or “CSV UTF-8”, without a password.</source>
        <translation>Das ist eine alte Excel-Datei (.xls) oder eine mit Kennwort. Speichern Sie sie ohne Kennwort als .xlsx oder „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>Files of the kind %1 cannot be read. Open the table in a spreadsheet, and save it as .xlsx or “CSV UTF-8”.</source>
        <translation>Dateien der Art %1 können nicht gelesen werden. Öffnen Sie die Tabelle in einer Tabellenkalkulation und speichern Sie sie als .xlsx oder „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>The workbook is damaged or incomplete (%1).</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig (%1).</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MiB.</source>
        <translation>Entpackt überschreitet die Datei die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>The workbook has several sheets to choose from: %1.</source>
        <translation>Die Arbeitsmappe hat mehrere Blätter zur Auswahl: %1.</translation>
    </message>
    <message>
        <source>The file holds several instances: %1.</source>
        <translation>Die Datei enthält mehrere Instanzen: %1.</translation>
    </message>
    <message>
        <source>There is no sheet or instance “%1”. There are: %2.</source>
        <translation>Es gibt kein Blatt und keine Instanz „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>The table has no header, so it does not say which column is what.</source>
        <translation>Die Tabelle hat keine Kopfzeile und sagt daher nicht, welche Spalte was bedeutet.</translation>
    </message>
    <message>
        <source>The row has more cells than the limit of %1 jobs allows.</source>
        <translation>Die Zeile hat mehr Zellen, als die Grenze von %1 Aufträgen erlaubt.</translation>
    </message>
    <message>
        <source>A row per operation needs one column each for the job, the machine&apos;s name and the time, and none per machine.</source>
        <translation>Eine Zeile je Arbeitsgang braucht je eine Spalte für Auftrag, Maschinenname und Dauer, und keine je Maschine.</translation>
    </message>
    <message>
        <source>“%1” has day and month the other way round from the dates above it.</source>
        <translation>In „%1“ stehen Tag und Monat andersherum als in den Zeilen darüber.</translation>
    </message>
    <message>
        <source>“%1” has no unit of time, and the other values do not settle it.</source>
        <translation>„%1“ hat keine Zeiteinheit, und die anderen Werte klären sie nicht.</translation>
    </message>
    <message>
        <source>A due date such as “%1” needs a date on which the plan starts.</source>
        <translation>Ein Termin wie „%1“ braucht ein Datum, an dem der Plan beginnt.</translation>
    </message>
    <message>
        <source>“%1” differs from what an earlier row gives for %2.</source>
        <translation>„%1“ weicht von dem ab, was eine frühere Zeile für %2 angibt.</translation>
    </message>
    <message>
        <source>This line calls for %2 values, but the count of those that follow is %1.</source>
        <translation>Nach dieser Zeile müsste die Zahl der Werte %2 sein, sie ist aber %1.</translation>
    </message>
    <message>
        <source>The rows of this matrix could be jobs or machines.</source>
        <translation>Die Zeilen dieser Matrix könnten Aufträge oder Maschinen sein.</translation>
    </message>
    <message>
        <source>%1 takes %2 in the opposite order to other jobs. That is a job shop; here all jobs follow one route.</source>
        <translation>%1 durchläuft %2 in umgekehrter Folge wie andere Aufträge. Das ist ein Job-Shop; hier haben alle Aufträge dieselbe Maschinenfolge.</translation>
    </message>
    <message>
        <source>The file gives each job a route of its own. That is a job shop; here all jobs follow one route.</source>
        <translation>Die Datei gibt jedem Auftrag eine eigene Maschinenfolge. Das ist ein Job-Shop; hier haben alle Aufträge dieselbe.</translation>
    </message>
    <message>
        <source>%1 visits %2 twice, which a flow shop does not allow.</source>
        <translation>%1 kommt zweimal auf %2, was ein Flow-Shop nicht erlaubt.</translation>
    </message>
    <message>
        <source>This is LEKIN&apos;s machine file, and there is no .job file of the same name beside it.</source>
        <translation>Das ist die Maschinendatei von LEKIN, und daneben liegt keine gleichnamige .job-Datei.</translation>
    </message>
    <message>
        <source>The quotation mark in “%1” is never closed.</source>
        <translation>Das Anführungszeichen in „%1“ wird nie geschlossen.</translation>
    </message>
    <message>
        <source>No due dates were found.</source>
        <translation>Es wurden keine Termine gefunden.</translation>
    </message>
    <message>
        <source>“%1” means the same as column %2.</source>
        <translation>„%1“ bedeutet dasselbe wie Spalte %2.</translation>
    </message>
    <message>
        <source>“%1” stands in a column that has no header.</source>
        <translation>„%1“ steht in einer Spalte ohne Überschrift.</translation>
    </message>
    <message>
        <source>The row is too short: it ends after “%1”.</source>
        <translation>Die Zeile ist zu kurz: Sie endet nach „%1“.</translation>
    </message>
    <message>
        <source>“%1” stands beyond the last column of the header.</source>
        <translation>„%1“ steht hinter der letzten Spalte der Kopfzeile.</translation>
    </message>
    <message>
        <source>The cell is empty, and needs a value.</source>
        <translation>Die Zelle ist leer und braucht einen Wert.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12 or 1.5.</source>
        <translation>„%1“ ist keine Zahl wie 12 oder 1,5.</translation>
    </message>
    <message>
        <source>The mark in “%1” could stand for decimals or for thousands.</source>
        <translation>Das Zeichen in „%1“ könnte Dezimalstellen oder Tausender abtrennen.</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>„%1“ ist negativ.</translation>
    </message>
    <message>
        <source>“%1” is past the limit of %2.</source>
        <translation>„%1“ überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>The earliest date “%1” is after the due date %2.</source>
        <translation>Der Fensterbeginn „%1“ liegt nach dem Termin %2.</translation>
    </message>
    <message>
        <source>Two jobs are named “%1”.</source>
        <translation>Zwei Aufträge heißen „%1“.</translation>
    </message>
    <message>
        <source>The job name “%1” is already used in row %2.</source>
        <translation>Der Auftragsname „%1“ kommt schon in Zeile %2 vor.</translation>
    </message>
    <message>
        <source>There are no jobs.</source>
        <translation>Es gibt keine Aufträge.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 jobs.</source>
        <translation>Der Plan überschreitet die Grenze von %1 Aufträgen.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 machines.</source>
        <translation>Der Plan überschreitet die Grenze von %1 Maschinen.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 operations (jobs × machines).</source>
        <translation>Der Plan überschreitet die Grenze von %1 Arbeitsgängen (Aufträge × Maschinen).</translation>
    </message>
    <message>
        <source>The times or weights add up to more than can be counted exactly (2^61 of their smallest step). Use a larger unit or fewer decimals.</source>
        <translation>Die Summe der Zeiten oder Gewichte lässt sich nicht mehr exakt zählen (2^61 ihres kleinsten Schritts). Verwenden Sie eine größere Einheit oder weniger Dezimalstellen.</translation>
    </message>
    <message>
        <source>The MILP would have %1 binary variables and %2 coefficients, past the limit of %3 coefficients. The algorithms auto and exact have no such limit.</source>
        <translation>Das MILP hätte %1 Binärvariablen und %2 Koeffizienten, mehr als die Grenze von %3 Koeffizienten. Die Algorithmen auto und exact haben keine solche Grenze.</translation>
    </message>
    <message>
        <source>The experiment would have %1 runs. It needs an algorithm, and may have at most %2.</source>
        <translation>Das Experiment hätte %1 Läufe. Es braucht einen Algorithmus und darf höchstens %2 haben.</translation>
    </message>
    <message>
        <source>The file is damaged: “%1” is missing or wrong.</source>
        <translation>Die Datei ist beschädigt: „%1“ fehlt oder ist falsch.</translation>
    </message>
    <message>
        <source>The file has format version %1, and needs a newer JitFlow.</source>
        <translation>Die Datei hat die Formatversion %1 und braucht ein neueres JitFlow.</translation>
    </message>
    <message>
        <source>The header should be “%1”, not “%2”.</source>
        <translation>Die Kopfzeile müsste „%1“ lauten, nicht „%2“.</translation>
    </message>
    <message>
        <source>“%1” does not belong in the runs of this experiment.</source>
        <translation>„%1“ gehört nicht zu den Läufen dieses Experiments.</translation>
    </message>
    <message>
        <source>The folder holds an experiment with other settings (%1). Choose another folder.</source>
        <translation>Der Ordner enthält ein Experiment mit anderen Einstellungen (%1). Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The folder holds a runs.csv without its settings.json. Choose another folder.</source>
        <translation>Der Ordner enthält eine runs.csv ohne ihre settings.json. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>There is no job “%1”.</source>
        <translation>Es gibt keinen Auftrag „%1“.</translation>
    </message>
    <message>
        <source>There is no machine “%1”. There are: %2.</source>
        <translation>Es gibt keine Maschine „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>There is no scenario “%1”. There are: %2.</source>
        <translation>Es gibt kein Szenario „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>Two machines are named “%1”.</source>
        <translation>Zwei Maschinen heißen „%1“.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>%1: a stop must end after it begins.</source>
        <translation>%1: Ein Stillstand muss nach seinem Beginn enden.</translation>
    </message>
    <message>
        <source>The shifts of %1 leave it no time to work. Give a shift at least one day.</source>
        <translation>Die Schichten von %1 lassen keine Arbeitszeit übrig. Geben Sie einer Schicht mindestens einen Tag.</translation>
    </message>
    <message>
        <source>The shifts or holidays of %1 are out of range, or the plan has no dates.</source>
        <translation>Die Schichten oder Feiertage von %1 liegen außerhalb des gültigen Bereichs, oder der Plan hat kein Datum.</translation>
    </message>
    <message>
        <source>%1 must be on time, but cannot be, even if it goes first.</source>
        <translation>%1 muss pünktlich sein, kann es aber selbst an erster Stelle nicht.</translation>
    </message>
    <message>
        <source>%1 must be on time, but a freeze or a fixed start keeps it where it is not.</source>
        <translation>%1 muss pünktlich sein, doch Einfrieren oder ein fester Start verhindert das.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>Es gibt keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not a date such as 2027-01-31 14:30.</source>
        <translation>„%1“ ist kein Datum wie 31.1.2027 14:30.</translation>
    </message>
    <message>
        <source>“%1” is not a length of time such as 1.5, 1:30 or 90 min.</source>
        <translation>„%1“ ist keine Dauer wie 1,5 oder 1:30 oder 90 min.</translation>
    </message>
    <message>
        <source>In “%1”, the day or the month could come first. Write it as in 2027-01-31.</source>
        <translation>In „%1“ könnte der Tag oder der Monat zuerst stehen. Schreiben Sie es wie 2027-01-31.</translation>
    </message>
    <message>
        <source>“%1” is before the plan&apos;s start, %2.</source>
        <translation>„%1“ liegt vor dem Planbeginn, %2.</translation>
    </message>
    <message>
        <source>The file is damaged: it breaks off or stops being JSON at byte %1.</source>
        <translation>Die Datei ist beschädigt: Bei Byte %1 bricht sie ab oder ist kein JSON mehr.</translation>
    </message>
    <message>
        <source>The file is past the limit of %1 levels of nesting.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Verschachtelungsebenen.</translation>
    </message>
    <message>
        <source>This JSON file is not a JitFlow project.</source>
        <translation>Diese JSON-Datei ist kein JitFlow-Projekt.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>--columns, as in job,release,due,weight or Priority=rank,Qty=text</source>
        <translation>--columns, etwa job,release,due,weight oder Priorität=rank,Menge=text</translation>
    </message>
    <message>
        <source>Use %1.</source>
        <translation>Verwenden Sie %1.</translation>
    </message>
    <message>
        <source>The unit of this column cannot be converted to that of the others. Give its values in s, min, h or d, and end its header in the unit, as in “Due (d)”.</source>
        <translation>Die Einheit dieser Spalte lässt sich nicht in die der anderen umrechnen. Geben Sie ihre Werte in s, min, h oder d an, und setzen Sie die Einheit ans Ende der Überschrift, wie in „Termin (d)“.</translation>
    </message>
    <message>
        <source>There is no column “%1”. Give it the title that it has in the table here, or make a new plan with File ▸ Import from Clipboard.</source>
        <translation>Es gibt keine Spalte „%1“. Geben Sie ihr die Überschrift, die sie hier in der Tabelle hat, oder legen Sie mit Datei ▸ Aus Zwischenablage importieren einen neuen Plan an.</translation>
    </message>
    <message>
        <source>sheet “%1”</source>
        <translation>Blatt „%1“</translation>
    </message>
    <message>
        <source>The other sheets were not read: %1.</source>
        <translation>Die anderen Blätter wurden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>the jobs&apos; names</source>
        <translation>die Namen der Aufträge</translation>
    </message>
    <message>
        <source>earliest dates</source>
        <translation>früheste Termine</translation>
    </message>
    <message>
        <source>due dates</source>
        <translation>Termine</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>release dates</source>
        <translation>Freigaben</translation>
    </message>
    <message>
        <source>musts</source>
        <translation>Muss-Vorgaben</translation>
    </message>
    <message>
        <source>a machine&apos;s times</source>
        <translation>die Zeiten einer Maschine</translation>
    </message>
    <message>
        <source>the machines&apos; names</source>
        <translation>die Namen der Maschinen</translation>
    </message>
    <message>
        <source>the operations&apos; times</source>
        <translation>die Zeiten der Arbeitsgänge</translation>
    </message>
    <message>
        <source>the steps of the route</source>
        <translation>die Schritte der Maschinenfolge</translation>
    </message>
    <message>
        <source>mere text</source>
        <translation>bloßen Text</translation>
    </message>
    <message>
        <source>something to leave out</source>
        <translation>etwas Wegzulassendes</translation>
    </message>
    <message>
        <source>This column could be %1 or %2, and the plan depends on it.</source>
        <translation>Diese Spalte könnte %1 oder %2 enthalten, und der Plan hängt davon ab.</translation>
    </message>
    <message>
        <source>This column could be %1, or %2 in place of “%3”, and the plan depends on it.</source>
        <translation>Diese Spalte könnte %1 enthalten, oder %2 anstelle von „%3“, und der Plan hängt davon ab.</translation>
    </message>
    <message>
        <source>The formula has never been calculated. Open the workbook in a spreadsheet, have it recalculated, and save it.</source>
        <translation>Die Formel wurde nie berechnet. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, lassen Sie sie neu berechnen, und speichern Sie sie.</translation>
    </message>
    <message>
        <source>This column looks like a machine&apos;s, but all its times are empty.</source>
        <translation>Diese Spalte sieht aus wie die einer Maschine, aber alle ihre Zeiten sind leer.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12 or 1.5, nor is any other cell of this column, though it looks like a machine&apos;s. Give each cell one time, or make the column text.</source>
        <translation>„%1“ ist keine Zahl wie 12 oder 1,5, und auch keine andere Zelle dieser Spalte, obwohl sie wie die einer Maschine aussieht. Geben Sie jeder Zelle eine Zeit, oder machen Sie die Spalte zu Text.</translation>
    </message>
    <message>
        <source>“%1” takes the machines in another order than their columns. If routes differ, that is a job shop; here all jobs follow one route. If it is no route, make the column text.</source>
        <translation>„%1“ nennt die Maschinen in anderer Folge als ihre Spalten. Unterscheiden sich die Folgen, ist das ein Job-Shop; hier haben alle Aufträge dieselbe Maschinenfolge. Ist es keine Maschinenfolge, machen Sie die Spalte zu Text.</translation>
    </message>
    <message>
        <source>There are no machines: no column has times.</source>
        <translation>Es gibt keine Maschinen: Keine Spalte enthält Zeiten.</translation>
    </message>
    <message>
        <source>Its values depend on the number of pieces, but no column such as “Quantity” counts them.</source>
        <translation>Ihre Werte hängen von der Stückzahl ab, aber keine Spalte wie „Menge“ nennt diese.</translation>
    </message>
    <message>
        <source>This is a schedule, with starts and ends: no column has times. Open the job table or the project that it was made from.</source>
        <translation>Dies ist ein Belegungsplan mit Anfängen und Enden: Keine Spalte enthält Zeiten. Öffnen Sie die Auftragstabelle oder das Projekt, aus dem er entstand.</translation>
    </message>
    <message>
        <source>The table has no header. If it holds only times, its rows could be jobs or machines; if not, its columns need roles.</source>
        <translation>Die Tabelle hat keine Kopfzeile. Enthält sie nur Zeiten, können ihre Zeilen Aufträge oder Maschinen sein; sonst brauchen ihre Spalten Rollen.</translation>
    </message>
    <message>
        <source>No job could be on time even alone. Either that is so, or “%1” is in another unit than the lengths, the plan starts too late, or a column has the wrong role.</source>
        <translation>Kein Auftrag könnte pünktlich sein, nicht einmal allein. Entweder ist das so, oder „%1“ hat eine andere Einheit als die Dauern, der Plan beginnt zu spät, oder eine Spalte hat die falsche Rolle.</translation>
    </message>
    <message>
        <source>“%1” is out of all proportion to the jobs&apos; lengths. Either that is so, or they are in different units.</source>
        <translation>„%1“ steht in keinem Verhältnis zur Dauer der Aufträge. Entweder ist das so, oder die Einheiten sind verschieden.</translation>
    </message>
    <message>
        <source>There are no machines.</source>
        <translation>Es gibt keine Maschinen.</translation>
    </message>
    <message>
        <source>The experiment is locked by %1. If that has ended, delete the file .lock in the folder, and run this again. No finished run is lost.</source>
        <translation>Das Experiment ist gesperrt durch %1. Läuft das nicht mehr, löschen Sie die Datei .lock im Ordner, und starten Sie erneut. Kein fertiger Lauf geht verloren.</translation>
    </message>
    <message>
        <source>“%1” are not working hours such as Mon-Fri 06:00-22:00; Sat 06:00-12:00, or 24/7.</source>
        <translation>„%1“ sind keine Arbeitszeiten wie Mon-Fri 06:00-22:00; Sat 06:00-12:00 oder 24/7.</translation>
    </message>
    <message>
        <source>Shifts need a plan with dates, and this one has no start date.</source>
        <translation>Schichten brauchen einen Plan mit Datum, und dieser hat kein Startdatum.</translation>
    </message>
    <message>
        <source>--due-unit and --unit if the units differ, or --as-read if all is right</source>
        <translation>--due-unit und --unit, wenn die Einheiten verschieden sind, oder --as-read, wenn alles stimmt</translation>
    </message>
    <message>
        <source>Use %1 or %2.</source>
        <translation>Verwenden Sie %1 oder %2.</translation>
    </message>
    <message>
        <source>The algorithm “%1” is not known here. Choose another.</source>
        <translation>Der Algorithmus „%1“ ist hier nicht bekannt. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot honour shifts, holidays or stops. The algorithms auto and exact can.</source>
        <translation>Der Algorithmus %1 kann Schichten, Feiertage und Stillstände nicht berücksichtigen. Die Algorithmen auto und exact können es.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot honour a freeze or a fixed start. The algorithms auto and exact can.</source>
        <translation>Der Algorithmus %1 kann ein Einfrieren oder einen festen Start nicht berücksichtigen. Die Algorithmen auto und exact können es.</translation>
    </message>
    <message>
        <source>The sequence names “%1” twice.</source>
        <translation>Die Reihenfolge nennt „%1“ zweimal.</translation>
    </message>
    <message>
        <source>The sequence leaves out “%1”; it must name every job.</source>
        <translation>Die Reihenfolge lässt „%1“ aus; sie muss jeden Auftrag nennen.</translation>
    </message>
    <message>
        <source>%1 must be on time, but they clash: no sequence gets all of them done in time. Lift the must from one of them.</source>
        <translation>%1 müssen pünktlich sein, schließen sich aber aus: Keine Reihenfolge schafft alle rechtzeitig. Heben Sie das Muss bei einem davon auf.</translation>
    </message>
    <message>
        <source>Within the time limit, no sequence was found that keeps every must on time, nor a proof that there is none. Allow more time, or lift some musts.</source>
        <translation>Im Zeitlimit wurde weder eine Reihenfolge gefunden, die jeden Muss-Auftrag pünktlich hält, noch ein Beweis, dass es keine gibt. Erlauben Sie mehr Zeit, oder heben Sie einige Muss-Vorgaben auf.</translation>
    </message>
    <message>
        <source>stages, at each of which a job takes one of the machines listed</source>
        <translation>Stufen, an denen ein Auftrag jeweils eine der genannten Maschinen nimmt</translation>
    </message>
    <message>
        <source>the jobs&apos; families</source>
        <translation>die Familien der Aufträge</translation>
    </message>
    <message>
        <source>%1 takes %2 one after the other, but elsewhere they are a choice for one step.</source>
        <translation>%1 durchläuft %2 nacheinander, doch anderswo stehen sie für einen Schritt zur Wahl.</translation>
    </message>
    <message>
        <source>%1 machines cannot be shared equally among %2 stages.</source>
        <translation>%1 Maschinen lassen sich nicht gleichmäßig auf %2 Stufen verteilen.</translation>
    </message>
    <message>
        <source>“%1” does not belong in a LEKIN file here.</source>
        <translation>„%1“ gehört nicht an diese Stelle einer LEKIN-Datei.</translation>
    </message>
    <message>
        <source>The algorithm %1 takes only one sequence through single machines, without skips, changeovers, waits or speeds. The algorithms auto and exact take any line.</source>
        <translation>Der Algorithmus %1 nimmt nur eine Reihenfolge durch einzelne Maschinen, ohne ausgelassene Stufen, Rüstzeiten, Liegezeiten oder Geschwindigkeiten. Die Algorithmen auto und exact nehmen jede Linie.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot minimise the objective %2. The algorithms auto and exact can.</source>
        <translation>Der Algorithmus %1 kann das Ziel %2 nicht minimieren. Die Algorithmen auto und exact können es.</translation>
    </message>
    <message>
        <source>No machine of the stage %2 can take %1.</source>
        <translation>Keine Maschine der Stufe %2 kann %1 übernehmen.</translation>
    </message>
    <message>
        <source>%1 skips every stage. Give it a time at one of them.</source>
        <translation>%1 lässt jede Stufe aus. Geben Sie ihm an einer Stufe eine Zeit.</translation>
    </message>
    <message>
        <source>%1 must be done without a break at %2, but is longer than every weekly stretch of working time there.</source>
        <translation>%1 muss an %2 ohne Pause bearbeitet werden, ist aber länger als jeder wöchentliche Abschnitt der Arbeitszeit dort.</translation>
    </message>
    <message>
        <source>The speed of %1 must be above 0.</source>
        <translation>Die Geschwindigkeit von %1 muss über 0 liegen.</translation>
    </message>
    <message>
        <source>Two stages are named “%1”.</source>
        <translation>Zwei Stufen heißen „%1“.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 families.</source>
        <translation>Der Plan überschreitet die Grenze von %1 Familien.</translation>
    </message>
    <message>
        <source>The changeovers are past a limit: %1 rows, %2 families, or %3 pairs of families over all stages.</source>
        <translation>Die Rüstzeiten überschreiten eine Grenze: %1 Zeilen, %2 Familien oder %3 Familienpaare über alle Stufen.</translation>
    </message>
    <message>
        <source>The queues of %2 must hold %1 once, on a machine that can take it, and without overtaking in the order of the sequence.</source>
        <translation>Die Warteschlangen von %2 müssen %1 einmal enthalten, auf einer Maschine, die ihn übernehmen kann, und ohne Überholen gemäß der Reihenfolge.</translation>
    </message>
    <message>
        <source>--due-date T or --windows K1,K2, or name their column with --columns HEADER=due, or do without them with --objective makespan</source>
        <translation>--due-date T oder --windows K1,K2, oder nennen Sie ihre Spalte mit --columns KOPF=due, oder verzichten Sie mit --objective makespan darauf</translation>
    </message>
    <message>
        <source>No plan keeps the cap on tardiness. The least that was found is %1, for %2, against a cap of %3.</source>
        <translation>Kein Plan hält die Höchstverspätung ein. Das Geringste, was gefunden wurde, ist %1 für %2, bei einer Grenze von %3.</translation>
    </message>
    <message>
        <source>Within the time limit, no plan was found that keeps the cap on tardiness. The least that was found is %1, for %2, against a cap of %3.</source>
        <translation>Im Zeitlimit wurde kein Plan gefunden, der die Höchstverspätung einhält. Das Geringste, was gefunden wurde, ist %1 für %2, bei einer Grenze von %3.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot put overdue jobs first. The algorithms auto and exact can.</source>
        <translation>Das Verfahren %1 kann überfällige Aufträge nicht vorziehen. Die Verfahren auto und exact können es.</translation>
    </message>
    <message>
        <source>A spread lies between 0 and 10, which is 1,000%. This one is %1.</source>
        <translation>Eine Streuung liegt zwischen 0 und 10, also 1.000 %. Diese ist %1.</translation>
    </message>
    <message>
        <source>the operations&apos; set-up times</source>
        <translation>die Rüstzeiten der Arbeitsgänge</translation>
    </message>
    <message>
        <source>the products</source>
        <translation>die Produkte</translation>
    </message>
    <message>
        <source>the quantities</source>
        <translation>die Mengen</translation>
    </message>
    <message>
        <source>There is no stage or machine “%1”. The stages are %2.</source>
        <translation>Es gibt keine Stufe oder Maschine „%1“. Die Stufen sind %2.</translation>
    </message>
    <message>
        <source>%1 is recorded at %2, which it skips.</source>
        <translation>%1 ist an %2 gemeldet, überspringt diese Stufe aber.</translation>
    </message>
    <message>
        <source>%1 has two different records at %2.</source>
        <translation>%1 hat an %2 zwei verschiedene Meldungen.</translation>
    </message>
    <message>
        <source>%1 is recorded as ending at %2 before it starts there.</source>
        <translation>%1 endet laut Meldung an %2, bevor er dort beginnt.</translation>
    </message>
    <message>
        <source>The record of %1 at %2 lies after now.</source>
        <translation>Die Meldung von %1 an %2 liegt nach jetzt.</translation>
    </message>
    <message>
        <source>%1 is recorded as starting at %2 before it has finished at %3.</source>
        <translation>%1 beginnt laut Meldung an %2, bevor er an %3 fertig ist.</translation>
    </message>
    <message>
        <source>%1 is recorded as starting on %2 before %3 has finished there.</source>
        <translation>%1 beginnt laut Meldung auf %2, bevor %3 dort fertig ist.</translation>
    </message>
    <message>
        <source>%1 has begun at %2, so it can have no work left at %3.</source>
        <translation>%1 hat an %2 begonnen, kann also an %3 keine Restarbeit haben.</translation>
    </message>
    <message>
        <source>Now cannot go back, as progress has been recorded since.</source>
        <translation>Jetzt lässt sich nicht zurückstellen, da seither Fortschritt gemeldet wurde.</translation>
    </message>
    <message>
        <source>%1 cannot be removed while orders in the plan have recorded work on it. A stop keeps new work off it.</source>
        <translation>%1 lässt sich nicht entfernen, solange Aufträge im Plan dort gemeldete Arbeit haben. Ein Stillstand hält neue Arbeit fern.</translation>
    </message>
    <message>
        <source>There is no routing for %1.</source>
        <translation>Es gibt keinen Arbeitsplan für %1.</translation>
    </message>
    <message>
        <source>A rate, or the number of pieces that a time is for, must be above 0.</source>
        <translation>Eine Leistung oder die Stückzahl, für die eine Zeit gilt, muss über 0 liegen.</translation>
    </message>
    <message>
        <source>Routings need a column for the product or the job, and either a work centre and a time in each row, or a column of times for each work centre.</source>
        <translation>Arbeitspläne brauchen eine Spalte für das Produkt oder den Auftrag, dazu in jeder Zeile Arbeitsplatz und Zeit oder eine Zeitspalte je Arbeitsplatz.</translation>
    </message>
    <message>
        <source>A progress table needs the columns job, stage, start and end.</source>
        <translation>Eine Fortschrittstabelle braucht die Spalten job, stage, start und end.</translation>
    </message>
    <message>
        <source>A shop comes from a project, or from a workbook with a sheet “Machines” that has the columns Stage and Machine.</source>
        <translation>Eine Werkstatt kommt aus einem Projekt oder aus einer Arbeitsmappe mit einem Blatt „Machines“, das die Spalten Stage und Machine hat.</translation>
    </message>
    <message>
        <source>This may or may not be a work centre&apos;s times. End its header in “ [machine]” or “ [text]”.</source>
        <translation>Das könnten die Zeiten eines Arbeitsplatzes sein oder auch nicht. Beenden Sie die Überschrift mit „ [machine]“ oder „ [text]“.</translation>
    </message>
    <message>
        <source>Exactly one sheet must hold that table. The sheets are %1.</source>
        <translation>Genau ein Blatt muss diese Tabelle enthalten. Die Blätter sind %1.</translation>
    </message>
    <message>
        <source>New orders come from a table or a workbook, not from another project.</source>
        <translation>Neue Aufträge kommen aus einer Tabelle oder Arbeitsmappe, nicht aus einem anderen Projekt.</translation>
    </message>
    <message>
        <source>An update matches orders by name, but no column names them.</source>
        <translation>Eine Aktualisierung ordnet Aufträge nach Namen zu, aber keine Spalte nennt sie.</translation>
    </message>
    <message>
        <source>“%1” is none of %2.</source>
        <translation>„%1“ ist keines von %2.</translation>
    </message>
    <message>
        <source>Either both the orders and the shop have dates, or neither has.</source>
        <translation>Entweder haben Aufträge und Werkstatt beide Kalenderdaten, oder keines von beiden.</translation>
    </message>
    <message>
        <source>Overtime needs a plan with dates and shifts.</source>
        <translation>Überstunden brauchen einen Plan mit Kalenderdaten und Schichten.</translation>
    </message>
    <message>
        <source>--routings FILE if the times stand in another table, or --columns HEADER=machine</source>
        <translation>--routings FILE, wenn die Zeiten in einer anderen Tabelle stehen, oder --columns HEADER=machine</translation>
    </message>
    <message>
        <source>--unrouted skip to leave them out</source>
        <translation>--unrouted skip, um sie wegzulassen</translation>
    </message>
    <message>
        <source>The algorithm %1 would take too long on this plan. It takes up to %2 such jobs.</source>
        <translation>Der Algorithmus %1 bräuchte für diesen Plan zu lange. Er nimmt bis zu %2 solcher Aufträge.</translation>
    </message>
    <message>
        <source>There are too many steps to keep. Take fewer jobs, or use jitflow-cli solve --trace.</source>
        <translation>Es sind zu viele Schritte, um sie zu behalten. Nehmen Sie weniger Aufträge oder jitflow-cli solve --trace.</translation>
    </message>
    <message>
        <source>“%1” looks like another spelling of “%2”. Spell them alike, or tell them apart more clearly.</source>
        <translation>„%1“ sieht aus wie eine andere Schreibweise von „%2“. Schreiben Sie beide gleich, oder unterscheiden Sie sie deutlicher.</translation>
    </message>
    <message>
        <source>The folder holds no instance that can be read.</source>
        <translation>Der Ordner enthält keine lesbare Instanz.</translation>
    </message>
    <message>
        <source>A table of best known values is a CSV file. It needs the columns instance and best, and for several objectives also objective.</source>
        <translation>Eine Tabelle der besten bekannten Werte ist eine CSV-Datei. Sie braucht die Spalten instance und best, bei mehreren Zielen auch objective.</translation>
    </message>
    <message>
        <source>It was stopped before there was a result.</source>
        <translation>Es wurde angehalten, bevor es ein Ergebnis gab.</translation>
    </message>
</context>
<context>
    <name>JobColumns</name>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Frühestens</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Muss</translation>
    </message>
    <message>
        <source>Fixed start</source>
        <translation>Fester Start</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Off by</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>#</source>
        <comment>place in the sequence</comment>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Wahrscheinliches Ende</translation>
    </message>
    <message>
        <source>Tardy at most</source>
        <translation>Höchstens verspätet</translation>
    </message>
</context>
<context>
    <name>JobLanes</name>
    <message>
        <source>Weight %1 · work %2</source>
        <translation>Gewicht %1 · Arbeit %2</translation>
    </message>
</context>
<context>
    <name>LegendText</name>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>On trial</source>
        <translation>Auf Probe</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Terminfenster</translation>
    </message>
    <message>
        <source>Not working</source>
        <translation>Arbeitsfrei</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Muss</translation>
    </message>
    <message>
        <source>Frozen up to here</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>What holds it up</source>
        <translation>Was ihn aufhält</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Wahrscheinliches Ende</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Überstunden</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
</context>
<context>
    <name>MarkPainter</name>
    <message>
        <source>%1 without %2</source>
        <translation>%1 ohne %2</translation>
    </message>
    <message>
        <source>waits %1</source>
        <translation>wartet %1</translation>
    </message>
    <message>
        <source>waits %1 for a changeover</source>
        <translation>wartet %1 auf das Umrüsten</translation>
    </message>
</context>
<context>
    <name>NoticeText</name>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Frühestens</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Rank (1 matters most)</source>
        <translation>Rang (1 zählt am meisten)</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Muss</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Machine&apos;s name</source>
        <translation>Maschinenname</translation>
    </message>
    <message>
        <source>Operation&apos;s time</source>
        <translation>Dauer des Arbeitsgangs</translation>
    </message>
    <message>
        <source>Step of the route</source>
        <translation>Schritt der Folge</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>Values rounded to six decimal places: %1. The first is “%2” in %3.</source>
        <translation>Auf sechs Dezimalstellen gerundete Werte: %1. Der erste ist „%2“ in %3.</translation>
    </message>
    <message>
        <source>Empty machine times read as 0: %1. The first is in %2.</source>
        <translation>Leere Maschinenzeiten, als 0 gelesen: %1. Die erste steht in %2.</translation>
    </message>
    <message>
        <source>Empty weights read as 1: %1. The first is in %2.</source>
        <translation>Leere Gewichte, als 1 gelesen: %1. Das erste steht in %2.</translation>
    </message>
    <message>
        <source>Operations that are not listed, and so take no time: %1.</source>
        <translation>Arbeitsgänge, die nicht aufgeführt sind und daher keine Zeit brauchen: %1.</translation>
    </message>
    <message>
        <source>Rows of totals left out: %1. The first is row %2, “%3”.</source>
        <translation>Ausgelassene Summenzeilen: %1. Die erste ist Zeile %2, „%3“.</translation>
    </message>
    <message>
        <source>Rows left out because they hold no job: %1. The first is row %2, “%3”.</source>
        <translation>Ausgelassene Zeilen ohne Auftrag: %1. Die erste ist Zeile %2, „%3“.</translation>
    </message>
    <message>
        <source>Row %1, “%2”, does not hold the sums of the others, and was read as a job.</source>
        <translation>Zeile %1, „%2“, enthält nicht die Summen der anderen und wurde als Auftrag gelesen.</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. Check the names.</source>
        <translation>Der Text ist nicht Unicode und wurde als %1 gelesen. Prüfen Sie die Namen.</translation>
    </message>
    <message>
        <source>The sheet “%1” was read, as no other looks like a job table.</source>
        <translation>Das Blatt „%1“ wurde gelesen, da kein anderes wie eine Auftragstabelle aussieht.</translation>
    </message>
    <message>
        <source>The table was read with a column per job.</source>
        <translation>Die Tabelle wurde mit einer Spalte je Auftrag gelesen.</translation>
    </message>
    <message>
        <source>“%1” was read as a weight: a higher number matters more. If 1 matters most, make it a rank.</source>
        <translation>„%1“ wurde als Gewicht gelesen: Eine höhere Zahl zählt mehr. Wenn 1 am meisten zählt, machen Sie daraus einen Rang.</translation>
    </message>
    <message>
        <source>“%1” was read as a rank: the lowest number matters most, and the highest weighs 1.</source>
        <translation>„%1“ wurde als Rang gelesen: Die niedrigste Zahl zählt am meisten, die höchste wiegt 1.</translation>
    </message>
    <message>
        <source>The earliness weights were not used: missing a window costs a job&apos;s weight on either side.</source>
        <translation>Die Gewichte für Verfrühung wurden nicht verwendet: Ein verfehltes Fenster kostet auf beiden Seiten das Gewicht des Auftrags.</translation>
    </message>
    <message>
        <source>Numbers were read with a decimal comma.</source>
        <translation>Zahlen wurden mit Dezimalkomma gelesen.</translation>
    </message>
    <message>
        <source>Dates were read with the day first.</source>
        <translation>Datumsangaben wurden mit dem Tag zuerst gelesen.</translation>
    </message>
    <message>
        <source>Dates were read with the month first.</source>
        <translation>Datumsangaben wurden mit dem Monat zuerst gelesen.</translation>
    </message>
    <message>
        <source>Numbers such as %1 were read as dates; a spreadsheet&apos;s count days from 1900.</source>
        <translation>Zahlen wie %1 wurden als Datum gelesen; Tabellenkalkulationen zählen Tage ab 1900.</translation>
    </message>
    <message>
        <source>Numbers such as %1 were read as plain times, but could be dates.</source>
        <translation>Zahlen wie %1 wurden als bloße Zeiten gelesen, könnten aber Datumsangaben sein.</translation>
    </message>
    <message>
        <source>Every due date has the time 00:00:00, so each was read as the end of its day.</source>
        <translation>Jeder Termin hat die Uhrzeit 00:00:00 und wurde daher als Ende seines Tages gelesen.</translation>
    </message>
    <message>
        <source>Time zones, as in “%1”, were passed over: dates are those of the shop&apos;s clock.</source>
        <translation>Zeitzonen wie in „%1“ wurden übergangen: Es gilt die Uhr der Werkstatt.</translation>
    </message>
    <message>
        <source>All times were converted to one unit: %1.</source>
        <translation>Alle Zeiten wurden in eine Einheit umgerechnet: %1.</translation>
    </message>
    <message>
        <source>The file does not say when the plan starts. It was taken to be %1.</source>
        <translation>Die Datei sagt nicht, wann der Plan beginnt. Angenommen wurde %1.</translation>
    </message>
    <message>
        <source>The plan starts with the first release, %1.</source>
        <translation>Der Plan beginnt mit der ersten Freigabe, %1.</translation>
    </message>
    <message>
        <source>Every job was given the due date %1.</source>
        <translation>Jeder Auftrag hat den Termin %1 erhalten.</translation>
    </message>
    <message>
        <source>Due windows were generated, with the seed %1.</source>
        <translation>Die Terminfenster wurden erzeugt, mit dem Startwert %1.</translation>
    </message>
    <message>
        <source>There is no .mch file beside it, so setup times and parallel machines could not be looked for.</source>
        <translation>Daneben liegt keine .mch-Datei, daher ließ sich nicht nach Rüstzeiten und parallelen Maschinen suchen.</translation>
    </message>
    <message>
        <source>Lines that were not understood and left out: %1. The first is line %2, “%3”.</source>
        <translation>Nicht verstandene und ausgelassene Zeilen: %1. Die erste ist Zeile %2, „%3“.</translation>
    </message>
    <message>
        <source>To change that, use %1.</source>
        <translation>Um das zu ändern, verwenden Sie %1.</translation>
    </message>
    <message>
        <source>“%1” was read by its words or letters, of which urgent, A and P1 matter most.</source>
        <translation>„%1“ wurde nach seinen Wörtern oder Buchstaben gelesen; dringend, A und P1 zählen am meisten.</translation>
    </message>
    <message>
        <source>“%1” holds neither numbers nor known levels, so all jobs weigh the same.</source>
        <translation>„%1“ enthält weder Zahlen noch bekannte Stufen, daher wiegen alle Aufträge gleich.</translation>
    </message>
    <message>
        <source>“%1” was read together with the times in its row.</source>
        <translation>„%1“ wurde zusammen mit den Zeiten derselben Zeile gelesen.</translation>
    </message>
    <message>
        <source>“%1” is a time per piece, but no column counts the pieces, so it was read as the job&apos;s time.</source>
        <translation>„%1“ ist eine Stückzeit, doch keine Spalte nennt die Stückzahl; sie wurde daher als Dauer des Auftrags gelesen.</translation>
    </message>
    <message>
        <source>Values such as %1 were read as times on the plan&apos;s first day.</source>
        <translation>Werte wie %1 wurden als Uhrzeiten am ersten Tag des Plans gelesen.</translation>
    </message>
    <message>
        <source>Values such as %1 were read as lengths from time 0. With a start, they are times on its day.</source>
        <translation>Werte wie %1 wurden als Dauer ab dem Zeitpunkt 0 gelesen. Mit einem Planbeginn sind sie Uhrzeiten an dessen Tag.</translation>
    </message>
    <message>
        <source>Values such as %1 were read as hours and minutes. With seconds as the unit, they are minutes and seconds.</source>
        <translation>Werte wie %1 wurden als Stunden und Minuten gelesen. Mit Sekunden als Einheit sind sie Minuten und Sekunden.</translation>
    </message>
    <message>
        <source>Numbers such as %1 were read as plain times. If they are dates, write them as in 2027-01-31.</source>
        <translation>Zahlen wie %1 wurden als bloße Zeiten gelesen. Sind es Datumsangaben, schreiben Sie sie wie 2027-01-31.</translation>
    </message>
    <message>
        <source>Jobs without a due date, which are never tardy: %1. The first is “%2”.</source>
        <translation>Aufträge ohne Termin, die nie verspätet sind: %1. Der erste ist „%2“.</translation>
    </message>
    <message>
        <source>Jobs that are overdue when the plan starts, and so tardy: %1. The first is “%2”.</source>
        <translation>Aufträge, die zum Planbeginn überfällig und damit verspätet sind: %1. Der erste ist „%2“.</translation>
    </message>
    <message>
        <source>Times that depend on the number of pieces were worked out from “%1”.</source>
        <translation>Zeiten, die von der Stückzahl abhängen, wurden aus „%1“ berechnet.</translation>
    </message>
    <message>
        <source>A second table begins at column %1, “%2”, and was left out.</source>
        <translation>Eine zweite Tabelle beginnt in Spalte %1, „%2“, und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>No working hours are given, so the machines work day and night, weekends included.</source>
        <translation>Es sind keine Arbeitszeiten angegeben; die Maschinen arbeiten also Tag und Nacht, auch am Wochenende.</translation>
    </message>
    <message>
        <source>Stage&apos;s name</source>
        <translation>Name der Stufe</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Empty machine times read as skipped stages: %1. The first is in %2.</source>
        <translation>Leere Maschinenzeiten, als ausgelassene Stufen gelesen: %1. Die erste steht in %2.</translation>
    </message>
    <message>
        <source>Operations that are not listed, and so are skipped: %1.</source>
        <translation>Arbeitsgänge, die nicht aufgeführt sind und daher ausgelassen werden: %1.</translation>
    </message>
    <message>
        <source>Rows read as another machine for the same operation: %1. The first is row %2, “%3”.</source>
        <translation>Zeilen, die als weitere Maschine für denselben Arbeitsgang gelesen wurden: %1. Die erste ist Zeile %2, „%3“.</translation>
    </message>
    <message>
        <source>The setup times (%1) were not used, as their layout is not known.</source>
        <translation>Die Rüstzeiten (%1) wurden nicht verwendet, da ihr Aufbau unbekannt ist.</translation>
    </message>
    <message>
        <source>Operation&apos;s set-up</source>
        <translation>Rüstzeit des Arbeitsgangs</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>The routings were read from these columns: %1.</source>
        <translation>Die Arbeitspläne wurden aus diesen Spalten gelesen: %1.</translation>
    </message>
    <message>
        <source>These columns of the routings were not used: %1.</source>
        <translation>Diese Spalten der Arbeitspläne wurden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>“%1” in the routings was read as a time for each piece, not for the whole order.</source>
        <translation>„%1“ in den Arbeitsplänen wurde als Zeit je Stück gelesen, nicht für den ganzen Auftrag.</translation>
    </message>
    <message>
        <source>Orders left out because they have no routing: %1. They are %2.</source>
        <translation>Mangels Arbeitsplan weggelassene Aufträge: %1. Es sind %2.</translation>
    </message>
    <message>
        <source>Routings left out because they do not follow the line: %1. The first is “%2”.</source>
        <translation>Weggelassene Arbeitspläne, die der Linie nicht folgen: %1. Der erste ist „%2“.</translation>
    </message>
    <message>
        <source>Orders left out because they are done or cancelled: %1. The first is row %2, “%3”.</source>
        <translation>Als erledigt oder storniert weggelassene Aufträge: %1. Der erste ist Zeile %2, „%3“.</translation>
    </message>
    <message>
        <source>The orders were joined with the sheet “%1”.</source>
        <translation>Die Aufträge wurden mit dem Blatt „%1“ verknüpft.</translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Frühestens</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>%1, rejected</source>
        <translation>%1, abgelehnt</translation>
    </message>
    <message>
        <source>%1; even alone it would end at %2</source>
        <translation>%1; selbst allein wäre sein Ende %2</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Gewichtet</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Hold at release</source>
        <translation>Warten vor dem Start</translation>
    </message>
    <message>
        <source>Hold before last machine</source>
        <translation>Warten vor letzter Maschine</translation>
    </message>
    <message>
        <source>No holding</source>
        <translation>Ohne Warten</translation>
    </message>
    <message>
        <source>A job enters the shop no sooner than it needs to</source>
        <translation>Ein Auftrag kommt nicht früher als nötig in die Werkstatt</translation>
    </message>
    <message>
        <source>A job works ahead, and waits before the last machine</source>
        <translation>Ein Auftrag wird vorgearbeitet und wartet vor der letzten Maschine</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Zu früh</translation>
    </message>
    <message>
        <source>Tardy</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>%1 of %2 on time · %3 early · %4 tardy · penalty %5</source>
        <translation>%1 von %2 pünktlich · %3 zu früh · %4 verspätet · Strafwert %5</translation>
    </message>
    <message numerus="yes">
        <source>%n must(s) missed</source>
        <translation>
            <numerusform>%n Muss-Auftrag verfehlt</numerusform>
            <numerusform>%n Muss-Aufträge verfehlt</numerusform>
        </translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>nachweislich optimal</translation>
    </message>
    <message>
        <source>at most %1 to gain</source>
        <translation>höchstens %1 zu gewinnen</translation>
    </message>
    <message>
        <source>stopped after %1</source>
        <translation>angehalten nach %1</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) frozen</source>
        <translation>
            <numerusform>%n Auftrag eingefroren</numerusform>
            <numerusform>%n Aufträge eingefroren</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 · about %2 s left</source>
        <translation>%1 · noch etwa %2 s</translation>
    </message>
    <message>
        <source>%1 · about %2 min left</source>
        <translation>%1 · noch etwa %2 min</translation>
    </message>
    <message>
        <source>%1 · about %2 h left</source>
        <translation>%1 · noch etwa %2 h</translation>
    </message>
    <message>
        <source>on time, %1 to spare</source>
        <translation>pünktlich, %1 Puffer</translation>
    </message>
    <message>
        <source>early by %1</source>
        <translation>%1 zu früh</translation>
    </message>
    <message>
        <source>tardy by %1</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Rejected weight</source>
        <translation>Abgelehntes Gewicht</translation>
    </message>
    <message>
        <source>Rejected jobs</source>
        <translation>Abgelehnte Aufträge</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>Alles fertig</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>Gesamtdauer</translation>
    </message>
    <message>
        <source>Total tardiness</source>
        <translation>Gesamtverspätung</translation>
    </message>
    <message>
        <source>Weighted tardiness</source>
        <translation>Gewichtete Verspätung</translation>
    </message>
    <message>
        <source>Largest tardiness</source>
        <translation>Größte Verspätung</translation>
    </message>
    <message>
        <source>Least slack</source>
        <translation>Kleinster Puffer</translation>
    </message>
    <message>
        <source>Mean slack</source>
        <translation>Mittlerer Puffer</translation>
    </message>
    <message>
        <source>Turns late: %1</source>
        <translation>Dann verspätet: %1</translation>
    </message>
    <message>
        <source>Turns early: %1</source>
        <translation>Dann zu früh: %1</translation>
    </message>
    <message>
        <source>Turns on time: %1</source>
        <translation>Dann pünktlich: %1</translation>
    </message>
    <message>
        <source>No job changes its status</source>
        <translation>Kein Auftrag ändert seinen Status</translation>
    </message>
    <message>
        <source>Penalty %1 → %2</source>
        <translation>Strafwert %1 → %2</translation>
    </message>
    <message numerus="yes">
        <source>%n holiday(s)</source>
        <translation>
            <numerusform>%n Feiertag</numerusform>
            <numerusform>%n Feiertage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n Stillstand</numerusform>
            <numerusform>%n Stillstände</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped %1</source>
        <translation>Stillstand %1</translation>
    </message>
    <message>
        <source>Always working</source>
        <translation>Arbeitet durchgehend</translation>
    </message>
    <message>
        <source>first place</source>
        <translation>Platz 1</translation>
    </message>
    <message>
        <source>place %1, after %2</source>
        <translation>Platz %1, nach %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln run(s)</source>
        <translation>
            <numerusform>%1 von %Ln Lauf</numerusform>
            <numerusform>%1 von %Ln Läufen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1; overdue</source>
        <translation>%1; überfällig</translation>
    </message>
    <message>
        <source>Machines work around the clock</source>
        <translation>Maschinen laufen rund um die Uhr</translation>
    </message>
    <message>
        <source>on time, with no due date</source>
        <translation>pünktlich, ohne Termin</translation>
    </message>
    <message>
        <source>Given sequence</source>
        <translation>Vorgegebene Reihenfolge</translation>
    </message>
    <message>
        <source>Time this sequence with everything as soon as it can run, to see which jobs would be early</source>
        <translation>Diese Reihenfolge so früh wie möglich ablaufen lassen, um zu sehen, welche Aufträge zu früh wären</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Rüstzeiten</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Minimise the total weight of early and tardy jobs</source>
        <translation>Das Gesamtgewicht der zu frühen und verspäteten Aufträge minimieren</translation>
    </message>
    <message>
        <source>Minimise the number of early and tardy jobs</source>
        <translation>Die Zahl der zu frühen und verspäteten Aufträge minimieren</translation>
    </message>
    <message>
        <source>Minimise the sum of each job&apos;s weight times its tardiness</source>
        <translation>Die Summe aus Gewicht mal Verspätung aller Aufträge minimieren</translation>
    </message>
    <message>
        <source>Minimise the tardiness of the latest job</source>
        <translation>Die Verspätung des am stärksten verspäteten Auftrags minimieren</translation>
    </message>
    <message>
        <source>Finish all jobs as soon as possible, whatever their due dates</source>
        <translation>Alle Aufträge so früh wie möglich beenden, unabhängig von ihren Terminen</translation>
    </message>
    <message>
        <source>Work pauses and resumes</source>
        <translation>Die Arbeit ruht und geht dann weiter</translation>
    </message>
    <message>
        <source>Work must be done in one piece</source>
        <translation>Die Arbeit muss am Stück erfolgen</translation>
    </message>
    <message>
        <source>Work runs on unattended</source>
        <translation>Die Arbeit läuft unbeaufsichtigt weiter</translation>
    </message>
    <message>
        <source>Then a wait of %1</source>
        <translation>Danach %1 Liegezeit</translation>
    </message>
    <message>
        <source>Changeovers wait for the job</source>
        <translation>Das Rüsten wartet auf den Auftrag</translation>
    </message>
    <message>
        <source>Overtime %1</source>
        <translation>Überstunden %1</translation>
    </message>
    <message>
        <source>the place after %1 on %2</source>
        <translation>den Platz nach %1 auf %2</translation>
    </message>
    <message>
        <source>first place on %1</source>
        <translation>den ersten Platz auf %1</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Minimise the weight that is likely to be late when times vary</source>
        <translation>Das Gewicht minimieren, das bei schwankenden Zeiten voraussichtlich zu spät kommt</translation>
    </message>
    <message>
        <source>Any, without further search</source>
        <translation>Irgendeiner, ohne weitere Suche</translation>
    </message>
    <message>
        <source>The safest when times vary</source>
        <translation>Der sicherste, wenn Zeiten schwanken</translation>
    </message>
    <message>
        <source>The one with the least tardiness</source>
        <translation>Der mit der geringsten Verspätung</translation>
    </message>
    <message>
        <source>The one that moves the fewest jobs</source>
        <translation>Der die wenigsten Aufträge verschiebt</translation>
    </message>
    <message>
        <source>The one with the least changeover time</source>
        <translation>Der mit der geringsten Rüstzeit</translation>
    </message>
    <message>
        <source>Times vary by %1</source>
        <translation>Zeiten schwanken um %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>etwa %1</translation>
    </message>
    <message numerus="yes">
        <source>%n past the cap</source>
        <translation>
            <numerusform>%n über der Höchstverspätung</numerusform>
            <numerusform>%n über der Höchstverspätung</numerusform>
        </translation>
    </message>
    <message>
        <source>Late starts</source>
        <translation>Später Beginn</translation>
    </message>
    <message>
        <source>Penalty as planned</source>
        <translation>Strafwert laut Plan</translation>
    </message>
    <message>
        <source>Mean waiting</source>
        <translation>Mittlere Wartezeit</translation>
    </message>
    <message>
        <source>Work in progress</source>
        <translation>Umlaufbestand</translation>
    </message>
    <message>
        <source>No job has to move</source>
        <translation>Kein Auftrag muss verschoben werden</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) moved</source>
        <translation>
            <numerusform>%n Auftrag verschoben</numerusform>
            <numerusform>%n Aufträge verschoben</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1: bisher %2; jetzt %3</translation>
    </message>
</context>
<context>
    <name>PluginReader</name>
    <message>
        <source>Its output does not end. It was stopped after %1 MB.</source>
        <translation>Ihre Ausgabe nimmt kein Ende. Sie wurde nach %1 MB angehalten.</translation>
    </message>
    <message>
        <source>Line %1 of its output: %2</source>
        <translation>Zeile %1 ihrer Ausgabe: %2</translation>
    </message>
    <message>
        <source>It goes on after its result.</source>
        <translation>Sie schreibt nach ihrem Ergebnis weiter.</translation>
    </message>
    <message>
        <source>“%1” is not a JSON object. Messages belong on the error output.</source>
        <translation>„%1“ ist kein JSON-Objekt. Meldungen gehören in die Fehlerausgabe.</translation>
    </message>
    <message>
        <source>The member “%1” is missing, or is not what it should be.</source>
        <translation>Das Element „%1“ fehlt oder ist nicht, was es sein soll.</translation>
    </message>
    <message>
        <source>%1 is in the sequence already.</source>
        <translation>%1 steht schon in der Reihenfolge.</translation>
    </message>
    <message>
        <source>%1 cannot go to that position, which is frozen or lies beyond the sequence.</source>
        <translation>%1 kann nicht an diese Position, die fixiert ist oder hinter der Reihenfolge liegt.</translation>
    </message>
    <message>
        <source>%1 is frozen, or is not in the sequence.</source>
        <translation>%1 ist fixiert oder steht nicht in der Reihenfolge.</translation>
    </message>
</context>
<context>
    <name>PluginRun</name>
    <message>
        <source>The heuristic %1 failed. %2</source>
        <translation>Die Heuristik %1 ist gescheitert. %2</translation>
    </message>
    <message>
        <source>It could not be started: %1</source>
        <translation>Sie ließ sich nicht starten: %1</translation>
    </message>
    <message>
        <source>It was still running after %1, though the time limit is %2.</source>
        <translation>Sie lief nach %1 noch, obwohl das Zeitlimit %2 beträgt.</translation>
    </message>
    <message>
        <source>These events mean nothing to JitFlow, and were passed over: %1</source>
        <translation>Diese Ereignisse kennt JitFlow nicht und hat sie übergangen: %1</translation>
    </message>
    <message>
        <source>It ended without a result.</source>
        <translation>Sie endete ohne Ergebnis.</translation>
    </message>
    <message>
        <source>The rest of its error output is left out.</source>
        <translation>Der Rest ihrer Fehlerausgabe ist weggelassen.</translation>
    </message>
    <message>
        <source>It crashed.</source>
        <translation>Sie ist abgestürzt.</translation>
    </message>
    <message>
        <source>It ended with exit status %1.</source>
        <translation>Sie endete mit dem Status %1.</translation>
    </message>
    <message>
        <source>%1 Its last message: %2</source>
        <translation>%1 Ihre letzte Meldung: %2</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when JitFlow starts again.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von JitFlow.</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>&amp;Jetzt neu starten</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
</context>
<context>
    <name>ProgressText</name>
    <message>
        <source>Not begun</source>
        <translation>Nicht begonnen</translation>
    </message>
    <message>
        <source>Finished on %1 at %2</source>
        <translation>Fertig auf %1 um %2</translation>
    </message>
    <message>
        <source>Running on %1 since %2, %3 left</source>
        <translation>Läuft auf %1 seit %2, Rest %3</translation>
    </message>
    <message>
        <source>No order has been finished yet</source>
        <translation>Noch kein Auftrag ist fertig</translation>
    </message>
    <message>
        <source>%1 of %2 delivered on time (%3)</source>
        <translation>%1 von %2 pünktlich geliefert (%3)</translation>
    </message>
    <message>
        <source>on time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>tardy by %1</source>
        <translation>%1 zu spät</translation>
    </message>
</context>
<context>
    <name>Published</name>
    <message>
        <source>%1 (published)</source>
        <translation>%1 (veröffentlicht)</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Published figures: Adamu, Idowu and Budlender, “Heuristic approach for solving flow shop machine scheduling problems”, on their own instances and machine.</source>
        <translation>Veröffentlichte Zahlen: Adamu, Idowu und Budlender, „Heuristic approach for solving flow shop machine scheduling problems“, auf ihren eigenen Instanzen und ihrem Rechner.</translation>
    </message>
</context>
<context>
    <name>RankingTableBuilder</name>
    <message>
        <source>Relative deviation from the best value</source>
        <translation>Relative Abweichung vom besten Wert</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Schlechteste</translation>
    </message>
    <message>
        <source>At the best</source>
        <translation>Am besten Wert</translation>
    </message>
    <message>
        <source>Below it</source>
        <translation>Darunter</translation>
    </message>
    <message>
        <source>Above a best of 0</source>
        <translation>Über einem Bestwert von 0</translation>
    </message>
    <message>
        <source>For %1 of %2 instances the best value is from the table, and else it is the least of any algorithm.</source>
        <translation>Bei %1 von %2 Instanzen stammt der beste Wert aus der Tabelle, sonst ist er der kleinste aller Algorithmen.</translation>
    </message>
    <message>
        <source>The best value is the least of any algorithm.</source>
        <translation>Der beste Wert ist der kleinste aller Algorithmen.</translation>
    </message>
    <message>
        <source>A penalty above a best of 0 has no relative deviation, and is counted apart.</source>
        <translation>Ein Strafwert über einem Bestwert von 0 hat keine relative Abweichung und wird getrennt gezählt.</translation>
    </message>
    <message>
        <source>Share of the instances within a factor of the best</source>
        <translation>Anteil der Instanzen innerhalb eines Faktors vom besten Wert</translation>
    </message>
    <message>
        <source>Wilcoxon signed-rank tests, instance by instance</source>
        <translation>Wilcoxon-Vorzeichen-Rang-Tests, Instanz für Instanz</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>First is better</source>
        <translation>Erster ist besser</translation>
    </message>
    <message>
        <source>Second is better</source>
        <translation>Zweiter ist besser</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Two-sided, without the equal pairs, and not corrected for the number of tests.</source>
        <translation>Zweiseitig, ohne die gleichen Paare und nicht für die Zahl der Tests korrigiert.</translation>
    </message>
    <message>
        <source>Where each did worst</source>
        <translation>Wo jeder am schlechtesten war</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bestwert</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 × %2, no. %3</source>
        <translation>%1 × %2, Nr. %3</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Measures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Arbeitszeiten</translation>
    </message>
    <message>
        <source>Every job is on time.</source>
        <translation>Jeder Auftrag ist pünktlich.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Terminfenster</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Jobs that miss their windows, the heaviest first</source>
        <translation>Aufträge, die ihr Fenster verfehlen, nach Gewicht</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Jobs that are on time as planned, the least certain first</source>
        <translation>Laut Plan pünktliche Aufträge, die unsichersten zuerst</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Wahrscheinliches Ende</translation>
    </message>
</context>
<context>
    <name>ResultTableBuilder</name>
    <message>
        <source>Mean weight of early and tardy jobs, and mean time</source>
        <translation>Mittleres Gewicht der zu frühen und verspäteten Aufträge, und mittlere Zeit</translation>
    </message>
    <message>
        <source>Mean number of early and tardy jobs, and mean time</source>
        <translation>Mittlere Zahl der zu frühen und verspäteten Aufträge, und mittlere Zeit</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>The gap is the mean excess over the optimum.</source>
        <translation>Die Lücke ist der mittlere Abstand zum Optimum.</translation>
    </message>
    <message>
        <source>≥ marks a time with runs that were cut off at %1, and a gap to a best penalty that is not proven.</source>
        <translation>≥ kennzeichnet eine Zeit mit Läufen, die nach %1 abgebrochen wurden, und eine Lücke zu einem unbewiesenen Bestwert.</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>bewiesen</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Bestwert</translation>
    </message>
    <message>
        <source>Mean penalty (%1), and mean time</source>
        <translation>Mittlerer Strafwert (%1) und mittlere Zeit</translation>
    </message>
</context>
<context>
    <name>RiskText</name>
    <message>
        <source>%1 of %2 on time as planned</source>
        <translation>%1 von %2 laut Plan pünktlich</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Wahrscheinliches Ende</translation>
    </message>
    <message>
        <source>about %1 expected on time</source>
        <translation>voraussichtlich etwa %1 pünktlich</translation>
    </message>
    <message>
        <source>Expected on time</source>
        <translation>Voraussichtlich pünktlich</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Expected penalty</source>
        <translation>Erwarteter Strafwert</translation>
    </message>
    <message>
        <source>No job that is on time has less than a %1 chance.</source>
        <translation>Kein pünktlicher Auftrag hat eine Chance unter %1.</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>At risk: %1.</source>
        <translation>Gefährdet: %1.</translation>
    </message>
    <message>
        <source>No single stage&apos;s variation makes a difference.</source>
        <translation>Auf die Schwankung einer einzelnen Stufe kommt es nicht an.</translation>
    </message>
    <message>
        <source>Variation matters most at %1. Without it, the expected penalty would fall by %2.</source>
        <translation>Am meisten wiegt die Schwankung bei %1. Ohne sie sänke der erwartete Strafwert um %2.</translation>
    </message>
    <message>
        <source>From %1 samples. Nineteen times in twenty, a chance is right to within %2 percentage points.</source>
        <translation>Aus %1 Stichproben. In neunzehn von zwanzig Fällen stimmt eine Chance auf %2 Prozentpunkte genau.</translation>
    </message>
    <message>
        <source>When times vary</source>
        <translation>Wenn Zeiten schwanken</translation>
    </message>
</context>
<context>
    <name>ScheduleBook</name>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>%1 busy (%)</source>
        <translation>%1 belegt (%)</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Frühestens</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Erster Beginn</translation>
    </message>
    <message>
        <source>Last end</source>
        <translation>Letztes Ende</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>Earliness</source>
        <translation>Verfrühung</translation>
    </message>
    <message>
        <source>Tardiness</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>Changeover from</source>
        <translation>Rüsten ab</translation>
    </message>
</context>
<context>
    <name>Solver</name>
    <message>
        <source>Optimise</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Local search on all cores, until the time limit</source>
        <translation>Lokale Suche auf allen Kernen, bis zum Zeitlimit</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Branch and bound, until it has a proof</source>
        <translation>Branch-and-Bound, bis ein Beweis vorliegt</translation>
    </message>
    <message>
        <source>MILP</source>
        <translation>MILP</translation>
    </message>
    <message>
        <source>The paper&apos;s integer programme, on GLPK; slow beyond about ten jobs</source>
        <translation>Das ganzzahlige Programm des Artikels, mit GLPK; langsam ab etwa zehn Aufträgen</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>The paper&apos;s first heuristic: a late job displaces a lighter one</source>
        <translation>Die erste Heuristik des Artikels: Ein verspäteter Auftrag verdrängt einen leichteren</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>The paper&apos;s second heuristic: a late job displaces one with less weight for its work</source>
        <translation>Die zweite Heuristik des Artikels: Ein verspäteter Auftrag verdrängt einen mit weniger Gewicht je Arbeit</translation>
    </message>
    <message>
        <source>EDD</source>
        <translation>EDD</translation>
    </message>
    <message>
        <source>Earliest due date first</source>
        <translation>Frühester Termin zuerst</translation>
    </message>
    <message>
        <source>SPT</source>
        <translation>SPT</translation>
    </message>
    <message>
        <source>Shortest total time first</source>
        <translation>Kürzeste Bearbeitungszeit zuerst</translation>
    </message>
    <message>
        <source>WSPT</source>
        <translation>WSPT</translation>
    </message>
    <message>
        <source>Most weight for its total time first</source>
        <translation>Größtes Gewicht je Bearbeitungszeit zuerst</translation>
    </message>
    <message>
        <source>Search, bound and proof together, and then the second goal</source>
        <translation>Suche, Schranke und Beweis zusammen, danach das zweite Ziel</translation>
    </message>
    <message>
        <source>A heuristic of your own</source>
        <translation>Eine eigene Heuristik</translation>
    </message>
    <message>
        <source>Moore–Hodgson</source>
        <translation>Moore–Hodgson</translation>
    </message>
    <message>
        <source>By due date, dropping the longest job; the fewest late jobs on one machine</source>
        <translation>Nach Termin, der längste Auftrag fällt weg; die wenigsten Verspätungen auf einer Maschine</translation>
    </message>
    <message>
        <source>Johnson</source>
        <translation>Johnson</translation>
    </message>
    <message>
        <source>Johnson&apos;s rule; the least makespan on two machines</source>
        <translation>Johnsons Regel; die kürzeste Gesamtdauer auf zwei Maschinen</translation>
    </message>
    <message>
        <source>NEH</source>
        <translation>NEH</translation>
    </message>
    <message>
        <source>The longest job first, each at its best place</source>
        <translation>Der längste Auftrag zuerst, jeder an seinen besten Platz</translation>
    </message>
    <message>
        <source>ATC</source>
        <translation>ATC</translation>
    </message>
    <message>
        <source>Apparent tardiness cost: weight for work, less for a job with slack</source>
        <translation>Apparent Tardiness Cost: Gewicht je Arbeit, weniger bei Puffer</translation>
    </message>
</context>
<context>
    <name>StatisticsTableBuilder</name>
    <message>
        <source>Summary of the mean penalties by size</source>
        <translation>Übersicht der mittleren Strafwerte je Größe</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Spannweite</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>One-way ANOVA of the mean penalties by size</source>
        <translation>Einfaktorielle Varianzanalyse der mittleren Strafwerte je Größe</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Critical F</source>
        <translation>Kritisches F</translation>
    </message>
    <message>
        <source>This needs two algorithms and two sizes.</source>
        <translation>Dafür sind zwei Algorithmen und zwei Größen nötig.</translation>
    </message>
    <message>
        <source>Between algorithms</source>
        <translation>Zwischen den Algorithmen</translation>
    </message>
    <message>
        <source>Within algorithms</source>
        <translation>Innerhalb der Algorithmen</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>The level is 5%. This is the paper&apos;s test; it ignores that the algorithms ran on the same instances.</source>
        <translation>Das Niveau ist 5&#xa0;%. Dies ist der Test des Artikels; er übergeht, dass die Algorithmen auf denselben Instanzen liefen.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95&#xa0;% von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Paired t-tests, instance by instance</source>
        <translation>Gepaarte t-Tests, Instanz für Instanz</translation>
    </message>
    <message>
        <source>%1, published</source>
        <translation>%1, veröffentlicht</translation>
    </message>
    <message>
        <source>Paired t-tests, size by size</source>
        <translation>Gepaarte t-Tests, Größe für Größe</translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message>
        <source>%1 ends with penalty %2.</source>
        <translation>%1 endet mit dem Strafwert %2.</translation>
    </message>
    <message>
        <source>It rejected a must, for which room was made afterwards.</source>
        <translation>Ein Muss-Auftrag wurde abgelehnt; für ihn wurde nachträglich Platz geschaffen.</translation>
    </message>
    <message>
        <source>It rejected %1, but some of that is on time by luck.</source>
        <translation>Abgelehnt wurde %1, doch ein Teil davon ist zufällig pünktlich.</translation>
    </message>
    <message>
        <source>Looking for a better plan…</source>
        <translation>Ein besserer Plan wird gesucht…</translation>
    </message>
    <message>
        <source>That is optimal.</source>
        <translation>Das ist optimal.</translation>
    </message>
    <message>
        <source>No better plan is known.</source>
        <translation>Ein besserer Plan ist nicht bekannt.</translation>
    </message>
    <message>
        <source>The optimum is %1. Of the rejected jobs, it keeps %2 on time.</source>
        <translation>Das Optimum ist %1. Von den abgelehnten Aufträgen hält es %2 pünktlich.</translation>
    </message>
    <message>
        <source>The best known plan has %1. Of the rejected jobs, it keeps %2 on time.</source>
        <translation>Der beste bekannte Plan hat %1. Von den abgelehnten Aufträgen hält er %2 pünktlich.</translation>
    </message>
    <message>
        <source>The best known plan has %1.</source>
        <translation>Der beste bekannte Plan hat %1.</translation>
    </message>
    <message>
        <source>It has no decision left.</source>
        <translation>Es bleibt keine Entscheidung mehr.</translation>
    </message>
    <message>
        <source>This plan is too large to find a costly decision. Try one with about a dozen jobs.</source>
        <translation>Dieser Plan ist zu groß, um eine teure Entscheidung zu finden. Versuchen Sie einen mit etwa zwölf Aufträgen.</translation>
    </message>
    <message>
        <source>No decision of %1 is costly: no sequence is better than its own.</source>
        <translation>Keine Entscheidung von %1 ist teuer: Keine Reihenfolge ist besser.</translation>
    </message>
    <message>
        <source>This is the first costly decision of %1. Before it, %2 was still open, with penalty %3. After it, the best is %4.</source>
        <translation>Das ist die erste teure Entscheidung von %1. Davor war %2 noch möglich, mit Strafwert %3. Danach ist das Beste %4.</translation>
    </message>
    <message>
        <source>Only the order of the last jobs is costly for %1. The sequence %2 would have penalty %3, against %4.</source>
        <translation>Bei %1 ist nur die Folge der letzten Aufträge teuer. Die Reihenfolge %2 hätte den Strafwert %3 statt %4.</translation>
    </message>
    <message>
        <source>Among %3 small plans, none was found on which %1 loses to %2. That is no proof that there is none.</source>
        <translation>Unter %3 kleinen Plänen fand sich keiner, auf dem %1 gegen %2 verliert. Das beweist nicht, dass es keinen gibt.</translation>
    </message>
    <message numerus="yes">
        <source>With %n job(s), %1 has penalty %2, and %3 has %4.</source>
        <translation>
            <numerusform>Mit %n Auftrag hat %1 den Strafwert %2 und %3 den Strafwert %4.</numerusform>
            <numerusform>Mit %n Aufträgen hat %1 den Strafwert %2 und %3 den Strafwert %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is a ratio of %1, the worst among %2 plans.</source>
        <translation>Das ist ein Verhältnis von %1, das schlechteste unter %2 Plänen.</translation>
    </message>
    <message>
        <source>With more time, the case might be made smaller.</source>
        <translation>Mit mehr Zeit ließe sich der Fall vielleicht verkleinern.</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Queue the jobs in Q by earliest date</source>
        <translation>Ordne die Aufträge in Q nach Fensterbeginn</translation>
    </message>
    <message>
        <source>Take the next job j from Q, and time it after T</source>
        <translation>Nimm den nächsten Auftrag j aus Q, plane ihn nach T</translation>
    </message>
    <message>
        <source>If it ends by its due date, add it to T</source>
        <translation>Endet er bis zum Termin, füge ihn zu T hinzu</translation>
    </message>
    <message>
        <source>If j fits without r: r goes to L, and j to T</source>
        <translation>Passt j ohne r: r geht nach L, j nach T</translation>
    </message>
    <message>
        <source>If no r helps, j goes to L</source>
        <translation>Hilft kein r, geht j nach L</translation>
    </message>
    <message>
        <source>When Q is empty, run T, and then L by due date</source>
        <translation>Ist Q leer, fertige T, dann L nach Termin</translation>
    </message>
    <message>
        <source>The jobs wait in Q by their earliest dates, with %1 first.</source>
        <translation>Die Aufträge warten in Q, nach Fensterbeginn geordnet, %1 zuerst.</translation>
    </message>
    <message>
        <source>%1 ends at %2, inside its window %3, so it is accepted.</source>
        <translation>Das Ende von %1 ist %2, in seinem Fenster %3; er wird angenommen.</translation>
    </message>
    <message>
        <source>%1 has no due date, so it is accepted. It ends at %2.</source>
        <translation>%1 hat keinen Termin und wird daher angenommen. Er endet um %2.</translation>
    </message>
    <message>
        <source>%1 would end at %2, %3 after its due date.</source>
        <translation>Das Ende von %1 wäre %2, also %3 nach seinem Termin.</translation>
    </message>
    <message>
        <source>Without %1 (%2), %3 would end at %4, which is still after its due date %5.</source>
        <translation>Ohne %1 (%2) wäre das Ende von %3 %4, noch immer nach seinem Termin %5.</translation>
    </message>
    <message>
        <source>Without %1 (%2), %3 would end at %4, which meets its due date %5.</source>
        <translation>Ohne %1 (%2) wäre das Ende von %3 %4, was seinen Termin %5 einhält.</translation>
    </message>
    <message>
        <source>%1 would end at %2, %3 after its due date. Without %4 (%5) it ends at %6, so %4 is dropped.</source>
        <translation>Das Ende von %1 wäre %2, also %3 nach seinem Termin. Ohne %4 (%5) ist sein Ende %6, also entfällt %4.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is still late without any one of its %n candidate(s), so it is rejected.</source>
        <translation>
            <numerusform>%1 ist auch ohne seinen einzigen Kandidaten verspätet und wird abgelehnt.</numerusform>
            <numerusform>%1 ist verspätet, welcher seiner %n Kandidaten auch entfällt, und wird abgelehnt.</numerusform>
        </translation>
    </message>
    <message>
        <source>No accepted job may make way for %1, so it is rejected for now.</source>
        <translation>Kein angenommener Auftrag darf %1 weichen, daher wird er vorerst abgelehnt.</translation>
    </message>
    <message>
        <source>no must</source>
        <translation>kein Muss</translation>
    </message>
    <message>
        <source>Else try each r in T that has less weight</source>
        <translation>Sonst prüfe jedes r in T mit weniger Gewicht</translation>
    </message>
    <message>
        <source>No accepted job has less weight than %1, so %1 is rejected.</source>
        <translation>Kein angenommener Auftrag hat weniger Gewicht als %1, also wird %1 abgelehnt.</translation>
    </message>
    <message>
        <source>weight %1 &lt; %2</source>
        <translation>Gewicht %1 &lt; %2</translation>
    </message>
    <message>
        <source>Else try each r in T that takes longer on the first machine</source>
        <translation>Sonst prüfe jedes r in T mit längerer erster Dauer</translation>
    </message>
    <message>
        <source>No accepted job takes longer on the first machine than %1, so %1 is rejected.</source>
        <translation>Kein angenommener Auftrag braucht auf der ersten Maschine länger als %1, also wird %1 abgelehnt.</translation>
    </message>
    <message>
        <source>first time %1 &gt; %2</source>
        <translation>erste Dauer %1 &gt; %2</translation>
    </message>
    <message>
        <source>Else try each r in T that has less weight for its work</source>
        <translation>Sonst prüfe jedes r in T mit weniger Gewicht je Arbeit</translation>
    </message>
    <message>
        <source>No accepted job has less weight for its work than %1, so %1 is rejected.</source>
        <translation>Kein angenommener Auftrag hat weniger Gewicht je Arbeit als %1, also wird %1 abgelehnt.</translation>
    </message>
    <message>
        <source>weight for work %1 &lt; %2</source>
        <translation>Gewicht je Arbeit %1 &lt; %2</translation>
    </message>
    <message>
        <source>Else try each r in T that has more work</source>
        <translation>Sonst prüfe jedes r in T mit mehr Arbeit</translation>
    </message>
    <message>
        <source>No accepted job has more work than %1, so %1 is rejected.</source>
        <translation>Kein angenommener Auftrag hat mehr Arbeit als %1, also wird %1 abgelehnt.</translation>
    </message>
    <message>
        <source>work %1 &gt; %2</source>
        <translation>Arbeit %1 &gt; %2</translation>
    </message>
    <message>
        <source>%1 comes next, and ends at %2.</source>
        <translation>%1 kommt als Nächstes und endet bei %2.</translation>
    </message>
    <message>
        <source>%1 goes to place %2, and ends at %3.</source>
        <translation>%1 kommt auf Platz %2 und endet bei %3.</translation>
    </message>
    <message>
        <source>%1 is dropped for %2, which ends at %3.</source>
        <translation>%1 weicht für %2, der bei %3 endet.</translation>
    </message>
    <message>
        <source>%1 is taken out, and waits again.</source>
        <translation>%1 wird herausgenommen und wartet wieder.</translation>
    </message>
    <message>
        <source>%1 is rejected.</source>
        <translation>%1 wird abgelehnt.</translation>
    </message>
    <message>
        <source>%1 would end at %2. Its window is %3.</source>
        <translation>%1 würde bei %2 enden. Sein Fenster ist %3.</translation>
    </message>
    <message>
        <source>At place %1, %2 would end at %3. Its window is %4.</source>
        <translation>Auf Platz %1 würde %2 bei %3 enden. Sein Fenster ist %4.</translation>
    </message>
    <message>
        <source>Without %1, %2 would end at %3. Its window is %4.</source>
        <translation>Ohne %1 würde %2 bei %3 enden. Sein Fenster ist %4.</translation>
    </message>
    <message>
        <source>All jobs wait in Q.</source>
        <translation>Alle Aufträge warten in Q.</translation>
    </message>
    <message>
        <source>What will it do next?</source>
        <translation>Was geschieht als Nächstes?</translation>
    </message>
    <message>
        <source>Add the job of Q that is due first to T</source>
        <translation>Nimm den Auftrag aus Q mit dem frühesten Termin in T auf</translation>
    </message>
    <message>
        <source>%1 is due first, at %2. It ends at %3.</source>
        <translation>%1 ist zuerst fällig, bei %2. Er endet bei %3.</translation>
    </message>
    <message>
        <source>Add the job of Q that has the least work to T</source>
        <translation>Nimm den Auftrag aus Q mit der wenigsten Arbeit in T auf</translation>
    </message>
    <message>
        <source>%1 has the least work, %2. It ends at %3.</source>
        <translation>%1 hat die wenigste Arbeit, %2. Er endet bei %3.</translation>
    </message>
    <message>
        <source>Add the job of Q with the most weight for its work to T</source>
        <translation>Nimm den Auftrag aus Q mit dem meisten Gewicht je Arbeit in T auf</translation>
    </message>
    <message>
        <source>%1 has the most weight for its work, %2. It ends at %3.</source>
        <translation>%1 hat das meiste Gewicht je Arbeit, %2. Er endet bei %3.</translation>
    </message>
    <message>
        <source>While jobs wait in Q:</source>
        <translation>Solange Aufträge in Q warten:</translation>
    </message>
    <message>
        <source>Run T</source>
        <translation>Führe T aus</translation>
    </message>
    <message>
        <source>Which job comes next?</source>
        <translation>Welcher Auftrag kommt als Nächstes?</translation>
    </message>
    <message>
        <source>%1 is next. Is it accepted, does another job make way for it, or is it rejected?</source>
        <translation>%1 ist an der Reihe. Wird er angenommen, weicht ein anderer für ihn, oder wird er abgelehnt?</translation>
    </message>
    <message>
        <source>%1 has the highest priority, %2. It ends at %3, and is due at %4.</source>
        <translation>%1 hat die höchste Priorität, %2. Er endet bei %3 und ist bei %4 fällig.</translation>
    </message>
    <message>
        <source>While jobs wait in Q, with mean work m:</source>
        <translation>Solange Aufträge in Q warten, mit mittlerer Arbeit m:</translation>
    </message>
    <message>
        <source>s is a job&apos;s slack, plus any wait until it may start</source>
        <translation>s ist der Puffer eines Auftrags, plus die Wartezeit bis zum Start</translation>
    </message>
    <message>
        <source>Its priority is weight / work × exp(−s / 2m)</source>
        <translation>Seine Priorität ist Gewicht / Arbeit × exp(−s / 2m)</translation>
    </message>
    <message>
        <source>Add the job with the highest priority to T</source>
        <translation>Nimm den Auftrag mit der höchsten Priorität in T auf</translation>
    </message>
    <message>
        <source>%1 has the shortest time left, %2, and it is an a. So it goes to the front, at place %3.</source>
        <translation>%1 hat die kürzeste verbliebene Zeit, %2, und sie ist ein a. Also kommt er nach vorn, auf Platz %3.</translation>
    </message>
    <message>
        <source>%1 has the shortest time left, %2, and it is a b. So it goes to the back, at place %3.</source>
        <translation>%1 hat die kürzeste verbliebene Zeit, %2, und sie ist ein b. Also kommt er nach hinten, auf Platz %3.</translation>
    </message>
    <message>
        <source>a is a job&apos;s work before the last stage, b that after the first</source>
        <translation>a ist die Arbeit vor der letzten Stufe, b die nach der ersten</translation>
    </message>
    <message>
        <source>Find the shortest a or b in Q</source>
        <translation>Suche das kürzeste a oder b in Q</translation>
    </message>
    <message>
        <source>If it is an a, the job joins the front part of T, as its last</source>
        <translation>Ist es ein a, wird der Auftrag letzter im vorderen Teil von T</translation>
    </message>
    <message>
        <source>If it is a b, it joins the back part of T, as its first</source>
        <translation>Ist es ein b, wird er erster im hinteren Teil von T</translation>
    </message>
    <message>
        <source>Which job is placed next, and at the front or at the back?</source>
        <translation>Welcher Auftrag wird als Nächstes gesetzt, und vorn oder hinten?</translation>
    </message>
    <message>
        <source>%1 ends at %2, by its due date %3, so it is accepted.</source>
        <translation>%1 endet bei %2, bis zu seinem Termin %3, und wird angenommen.</translation>
    </message>
    <message>
        <source>%1 is the longest, at %2, so it is dropped. %3 then ends at %4.</source>
        <translation>%1 ist mit %2 der längste und weicht. %3 endet dann bei %4.</translation>
    </message>
    <message>
        <source>%1 is the longest itself, at %2, so it is rejected.</source>
        <translation>%1 ist mit %2 selbst der längste und wird abgelehnt.</translation>
    </message>
    <message>
        <source>%1 would be late even alone, so it is rejected.</source>
        <translation>%1 wäre selbst allein verspätet und wird abgelehnt.</translation>
    </message>
    <message>
        <source>%1 is the longest, at %2, so it is dropped. That is not enough yet.</source>
        <translation>%1 ist mit %2 der längste und weicht. Das reicht noch nicht.</translation>
    </message>
    <message>
        <source>Queue the jobs in Q by due date</source>
        <translation>Reihe die Aufträge in Q nach Termin</translation>
    </message>
    <message>
        <source>Else the longest of T and j goes to L</source>
        <translation>Sonst kommt der längste von T und j nach L</translation>
    </message>
    <message>
        <source>Repeat while j is still late</source>
        <translation>Wiederhole, solange j verspätet ist</translation>
    </message>
    <message>
        <source>The jobs wait in Q by their due dates, with %1 first.</source>
        <translation>Die Aufträge warten in Q nach ihren Terminen, %1 zuerst.</translation>
    </message>
    <message>
        <source>With %1 at place %2, the penalty of T would be %3.</source>
        <translation>Mit %1 auf Platz %2 hätte T den Strafwert %3.</translation>
    </message>
    <message>
        <source>%1 goes to place %2, where the penalty is least: %3.</source>
        <translation>%1 kommt auf Platz %2, wo der Strafwert am kleinsten ist: %3.</translation>
    </message>
    <message>
        <source>Queue the jobs in Q by their work, the most first</source>
        <translation>Reihe die Aufträge in Q nach fallender Arbeit</translation>
    </message>
    <message>
        <source>Take the next job j from Q</source>
        <translation>Nimm den nächsten Auftrag j aus Q</translation>
    </message>
    <message>
        <source>Try j at every place in T</source>
        <translation>Probiere j an jedem Platz in T</translation>
    </message>
    <message>
        <source>Keep the least penalty, and then the least makespan</source>
        <translation>Behalte den kleinsten Strafwert, dann die kürzeste Gesamtdauer</translation>
    </message>
    <message>
        <source>The jobs wait in Q by their work, with %1 first.</source>
        <translation>Die Aufträge warten in Q nach ihrer Arbeit, %1 zuerst.</translation>
    </message>
    <message>
        <source>%1 is next. At which place does it go?</source>
        <translation>%1 ist an der Reihe. Auf welchen Platz kommt er?</translation>
    </message>
</context>
<context>
    <name>UpdateText</name>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>Gone: %1</source>
        <translation>Entfallen: %1</translation>
    </message>
    <message>
        <source>No longer listed, but begun, and so kept: %1</source>
        <translation>Nicht mehr aufgeführt, aber begonnen und daher behalten: %1</translation>
    </message>
    <message>
        <source>Turning late: %1</source>
        <translation>Werden verspätet: %1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation>%1 neu</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>%1 geändert</translation>
    </message>
    <message>
        <source>%1 gone</source>
        <translation>%1 entfallen</translation>
    </message>
    <message>
        <source>%1 delivered</source>
        <translation>%1 geliefert</translation>
    </message>
    <message>
        <source>%1 turning late</source>
        <translation>%1 nun verspätet</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Jetzt: %1</translation>
    </message>
    <message>
        <source>Changed: %1</source>
        <translation>Geändert: %1</translation>
    </message>
    <message>
        <source>Operations reported: %1</source>
        <translation>Gemeldete Arbeitsgänge: %1</translation>
    </message>
    <message>
        <source>Not reported, but taken as done, since a later operation has begun: %1</source>
        <translation>Nicht gemeldet, aber als erledigt angenommen, da ein späterer Arbeitsgang begonnen hat: %1</translation>
    </message>
    <message>
        <source>Delivered: %1</source>
        <translation>Geliefert: %1</translation>
    </message>
    <message>
        <source>So far, %1.</source>
        <translation>Bisher %1.</translation>
    </message>
    <message>
        <source>it is new, and stands last.</source>
        <translation>er ist neu und steht am Ende.</translation>
    </message>
    <message>
        <source>it is due %1 sooner.</source>
        <translation>er ist %1 früher fällig.</translation>
    </message>
    <message>
        <source>its release puts it back on %1 by %2.</source>
        <translation>seine Freigabe wirft ihn auf %1 um %2 zurück.</translation>
    </message>
    <message>
        <source>it waits for %3, whose release puts it back on %1 by %2.</source>
        <translation>er wartet auf %3, dessen Freigabe ihn auf %1 um %2 zurückwirft.</translation>
    </message>
    <message>
        <source>its work on %1 has grown by %2.</source>
        <translation>seine Arbeit auf %1 ist um %2 gewachsen.</translation>
    </message>
    <message>
        <source>it waits for %3, whose work on %1 has grown by %2.</source>
        <translation>er wartet auf %3, dessen Arbeit auf %1 um %2 gewachsen ist.</translation>
    </message>
    <message>
        <source>on %1 it is %2 behind the plan.</source>
        <translation>auf %1 liegt er %2 hinter dem Plan.</translation>
    </message>
    <message>
        <source>it waits for %3, which on %1 is %2 behind the plan.</source>
        <translation>er wartet auf %3, der auf %1 %2 hinter dem Plan liegt.</translation>
    </message>
    <message>
        <source>it has not begun on %1, and is %2 behind the plan.</source>
        <translation>er hat auf %1 nicht begonnen und liegt %2 hinter dem Plan.</translation>
    </message>
    <message>
        <source>it waits for %3, which has not begun on %1 and is %2 behind the plan.</source>
        <translation>er wartet auf %3, der auf %1 nicht begonnen hat und %2 hinter dem Plan liegt.</translation>
    </message>
    <message>
        <source>other jobs have gone ahead of it.</source>
        <translation>andere Aufträge haben ihn überholt.</translation>
    </message>
</context>
<context>
    <name>Values</name>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <comment>date format</comment>
        <translation>ddd d.M.</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <comment>date format</comment>
        <translation>ddd d.M.yyyy</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <comment>minutes</comment>
        <translation>min</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>d</source>
        <comment>days</comment>
        <translation>d</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>none</source>
        <comment>due date</comment>
        <translation>keiner</translation>
    </message>
    <message>
        <source>overdue since %1</source>
        <translation>überfällig seit %1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>entfällt</translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message>
        <source>Apply Options</source>
        <translation>Optionen übernehmen</translation>
    </message>
    <message>
        <source>A workbench for just-in-time flow shop scheduling.</source>
        <translation>Eine Werkbank für die Just-in-time-Planung von Flow-Shops.</translation>
    </message>
    <message>
        <source>A plan, or the folder of an experiment.</source>
        <translation>Ein Plan oder der Ordner eines Experiments.</translation>
    </message>
    <message>
        <source>Only one file can be opened.</source>
        <translation>Es kann nur eine Datei geöffnet werden.</translation>
    </message>
    <message>
        <source>There is no display. Use --export CHART.png, or jitflow-cli.</source>
        <translation>Es gibt keine Anzeige. Verwenden Sie --export CHART.png oder jitflow-cli.</translation>
    </message>
    <message>
        <source>Write the chart as PNG, SVG or PDF, and exit. Needs no display.</source>
        <translation>Das Diagramm als PNG, SVG oder PDF schreiben und beenden. Braucht keine Anzeige.</translation>
    </message>
    <message>
        <source>Write a PDF report, and exit. Needs no display.</source>
        <translation>Einen PDF-Bericht schreiben und beenden. Braucht keine Anzeige.</translation>
    </message>
    <message>
        <source>Export an experiment&apos;s penalties instead of its times.</source>
        <translation>Die Strafwerte eines Experiments statt seiner Zeiten exportieren.</translation>
    </message>
    <message>
        <source>Export its times on a linear axis.</source>
        <translation>Seine Zeiten auf einer linearen Achse exportieren.</translation>
    </message>
    <message>
        <source>Add bands from the least to the greatest value.</source>
        <translation>Bänder vom kleinsten bis zum größten Wert hinzufügen.</translation>
    </message>
    <message>
        <source>Add the paper&apos;s figures.</source>
        <translation>Die Zahlen des Artikels hinzufügen.</translation>
    </message>
    <message>
        <source>--export takes a name that ends in .png, .svg or .pdf.</source>
        <translation>--export erwartet einen Namen, der auf .png, .svg oder .pdf endet.</translation>
    </message>
    <message>
        <source>--report takes a name that ends in .pdf.</source>
        <translation>--report erwartet einen Namen, der auf .pdf endet.</translation>
    </message>
    <message>
        <source>Export its performance profiles.</source>
        <translation>Seine Leistungsprofile exportieren.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::AlgorithmTicks</name>
    <message>
        <source>It is not among your heuristics here.</source>
        <translation>Sie gehört hier nicht zu Ihren Heuristiken.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::Autosave</name>
    <message>
        <source>Autosave has failed, so save your work yourself. %1</source>
        <translation>Das automatische Sichern ist fehlgeschlagen; speichern Sie Ihre Arbeit selbst. %1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>JitFlow ended before “%1” was saved. There is a copy from %2.</source>
        <translation>JitFlow wurde beendet, bevor „%1“ gespeichert war. Es gibt eine Kopie vom %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>&amp;Später fragen</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>Kopie &amp;löschen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CalendarForm</name>
    <message>
        <source>Add S&amp;hift</source>
        <translation>S&amp;chicht hinzufügen</translation>
    </message>
    <message>
        <source>Give &amp;every machine these shifts and holidays</source>
        <translation>Diese Schichten und Feiertage für &amp;alle Maschinen</translation>
    </message>
    <message>
        <source>Add &amp;Stop</source>
        <translation>&amp;Stillstand hinzufügen</translation>
    </message>
    <message>
        <source>Add O&amp;vertime</source>
        <translation>Ü&amp;berstunden hinzufügen</translation>
    </message>
    <message>
        <source>Without shifts, the machine works around the clock. A shift that ends at or before its start runs into the next day.</source>
        <translation>Ohne Schichten arbeitet die Maschine rund um die Uhr. Eine Schicht, die nicht nach ihrem Beginn endet, reicht in den nächsten Tag.</translation>
    </message>
    <message>
        <source>Shifts and holidays need a plan with dates: see Shop ▸ Dates.</source>
        <translation>Schichten und Feiertage brauchen einen Plan mit Datum: siehe Werkstatt ▸ Datum und Uhrzeit.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>H&amp;olidays</source>
        <translation>&amp;Feiertage</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stillstände</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Überstunden</translation>
    </message>
    <message>
        <source>Dates, with semicolons between</source>
        <translation>Tage, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>A night shift belongs to the day on which it begins</source>
        <translation>Eine Nachtschicht gehört zu dem Tag, an dem sie beginnt</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CapacityView</name>
    <message>
        <source>By day</source>
        <translation>Nach Tagen</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>Nach Wochen</translation>
    </message>
    <message>
        <source>Advis&amp;e Overtime…</source>
        <translation>Überstunden &amp;vorschlagen…</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Load of each stage</source>
        <translation>Auslastung jeder Stufe</translation>
    </message>
    <message>
        <source>Bars are the hours of work that are due, and the line is the hours that the stage has. A peak does no harm if the time before it is free.</source>
        <translation>Die Balken sind die fälligen Arbeitsstunden, die Linie die Stunden der Stufe. Eine Spitze schadet nicht, wenn die Zeit davor frei ist.</translation>
    </message>
    <message>
        <source>Bars are the work that is due, and the line is the time that the stage has. A peak does no harm if the time before it is free.</source>
        <translation>Die Balken sind die fällige Arbeit, die Linie die Zeit der Stufe. Eine Spitze schadet nicht, wenn die Zeit davor frei ist.</translation>
    </message>
    <message>
        <source>%1 · %2 · bottleneck</source>
        <translation>%1 · %2 · Engpass</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Verfügbar</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ChangeoverModel</name>
    <message>
        <source>any other</source>
        <translation>anderen</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>zu %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>von %1</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ChartEditor</name>
    <message>
        <source>D&amp;raw a Stop</source>
        <translation>Stillstand &amp;zeichnen</translation>
    </message>
    <message>
        <source>Draw a stop: drag along a machine&apos;s lane</source>
        <translation>Stillstand zeichnen: entlang der Bahn einer Maschine ziehen</translation>
    </message>
    <message>
        <source>Draw O&amp;vertime</source>
        <translation>&amp;Überstunden zeichnen</translation>
    </message>
    <message>
        <source>Draw overtime: drag along a machine&apos;s lane</source>
        <translation>Überstunden zeichnen: entlang der Bahn einer Maschine ziehen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ChartTools</name>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Fit &amp;Whole Plan</source>
        <translation>Ganzen Plan z&amp;eigen</translation>
    </message>
    <message>
        <source>More for the Chart</source>
        <translation>Mehr zum Diagramm</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>Alle Aufträge</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>Gefährdet</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>Begun</source>
        <translation>Begonnen</translation>
    </message>
    <message>
        <source>Which jobs are shown</source>
        <translation>Welche Aufträge gezeigt werden</translation>
    </message>
    <message>
        <source>&amp;Find Job</source>
        <translation>Auftrag &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Hide Time without Work</source>
        <translation>Arbeitsfreie Zei&amp;t ausblenden</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>Fär&amp;ben nach</translation>
    </message>
    <message>
        <source>Zoom to To&amp;day</source>
        <translation>&amp;Heute zeigen</translation>
    </message>
    <message>
        <source>Zoom to This Wee&amp;k</source>
        <translation>Diese &amp;Woche zeigen</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Was möchten Sie tun?</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CompareView</name>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Inputs that differ</source>
        <translation>Abweichende Eingaben</translation>
    </message>
    <message>
        <source>Jobs that fare differently</source>
        <translation>Aufträge mit anderem Ergebnis</translation>
    </message>
    <message>
        <source>Run &amp;Algorithms</source>
        <translation>&amp;Algorithmen ausführen</translation>
    </message>
    <message>
        <source>Solve the open scenario with several algorithms, each into a scenario of its own</source>
        <translation>Das offene Szenario mit mehreren Algorithmen lösen, jeweils in ein eigenes Szenario</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>… one scenario with another</comment>
        <translation>Vergleiche</translation>
    </message>
    <message>
        <source>with</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>Algorithms to R&amp;un</source>
        <translation>A&amp;uswahl der Algorithmen</translation>
    </message>
    <message>
        <source>Nothing to compare with yet</source>
        <translation>Noch nichts zu vergleichen</translation>
    </message>
    <message>
        <source>Choose New Scenario, and change the copy in the Plan view. Or let Run Algorithms make a scenario for each algorithm.</source>
        <translation>Wählen Sie „Neues Szenario“ und ändern Sie die Kopie in der Ansicht „Plan“. Oder „Algorithmen ausführen“ legt ein Szenario je Algorithmus an.</translation>
    </message>
    <message>
        <source>Jobs that only end at another time</source>
        <translation>Aufträge, die nur zu anderer Zeit enden</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CounterexampleDialog</name>
    <message>
        <source>Find a Counterexample</source>
        <translation>Ein Gegenbeispiel finden</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>The algorithm that is to lose</source>
        <translation>Der Algorithmus, der verlieren soll</translation>
    </message>
    <message>
        <source>The algorithm that is to win</source>
        <translation>Der Algorithmus, der gewinnen soll</translation>
    </message>
    <message>
        <source>Jobs may have &amp;earliest dates</source>
        <translation>Aufträge dürfen früh&amp;este Termine haben</translation>
    </message>
    <message>
        <source>The smallest case</source>
        <translation>Den kleinsten Fall</translation>
    </message>
    <message>
        <source>The worst ratio of the penalties</source>
        <translation>Das schlechteste Verhältnis der Strafwerte</translation>
    </message>
    <message>
        <source>It tries small plans under %1 · %2, shrinks the best one, and opens it here.</source>
        <translation>Es probiert kleine Pläne unter %1 · %2, verkleinert den besten und öffnet ihn hier.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>A case &amp;where</source>
        <translation>Ein &amp;Fall, in dem</translation>
    </message>
    <message>
        <source>&amp;loses to</source>
        <translation>&amp;verliert gegen</translation>
    </message>
    <message>
        <source>&amp;Machines</source>
        <translation>&amp;Maschinen</translation>
    </message>
    <message>
        <source>&amp;Seek</source>
        <translation>&amp;Gesucht</translation>
    </message>
    <message>
        <source>&amp;Jobs</source>
        <translation>&amp;Aufträge</translation>
    </message>
    <message>
        <source>&amp;Time limit</source>
        <translation>&amp;Zeitlimit</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche…</translation>
    </message>
    <message>
        <source>An algorithm cannot lose against itself.</source>
        <translation>Ein Algorithmus kann nicht gegen sich selbst verlieren.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::DayActions</name>
    <message>
        <source>&amp;Update from File…</source>
        <translation>Aus Datei akt&amp;ualisieren…</translation>
    </message>
    <message>
        <source>Take in a new export of the orders, and their progress</source>
        <translation>Einen neuen Export der Aufträge und ihren Fortschritt übernehmen</translation>
    </message>
    <message>
        <source>All Went as &amp;Planned until Now</source>
        <translation>Bis jetzt lief alles nach &amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Record Progress…</source>
        <translation>Fortschritt &amp;melden…</translation>
    </message>
    <message>
        <source>Set &amp;Now…</source>
        <translation>&amp;Jetzt festlegen…</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>&amp;Verlauf…</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Mark This Operation…</source>
        <translation>Diesen Arbeitsgang melden…</translation>
    </message>
    <message>
        <source>All Went as Planned until Here</source>
        <translation>Bis hier lief alles nach Plan</translation>
    </message>
    <message>
        <source>Record Progress</source>
        <translation>Fortschritt melden</translation>
    </message>
    <message>
        <source>Set Now</source>
        <translation>Jetzt festlegen</translation>
    </message>
    <message>
        <source>All Went as Planned</source>
        <translation>Alles lief nach Plan</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Melden</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Festlegen</translation>
    </message>
    <message>
        <source>All that the plan does until then is recorded as done.</source>
        <translation>Alles, was der Plan bis dahin vorsieht, wird als erledigt gemeldet.</translation>
    </message>
    <message>
        <source>What has not been recorded as begun then starts no sooner.</source>
        <translation>Was nicht als begonnen gemeldet ist, beginnt dann nicht früher.</translation>
    </message>
    <message>
        <source>&amp;Now</source>
        <translation>&amp;Jetzt</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::Document</name>
    <message>
        <source>Change Settings</source>
        <translation>Einstellungen ändern</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ExperimentForm</name>
    <message>
        <source>Quick: the four figures</source>
        <translation>Schnell: die vier Abbildungen</translation>
    </message>
    <message>
        <source>Small: Tables 1 and 2</source>
        <translation>Klein: Tabellen 1 und 2</translation>
    </message>
    <message>
        <source>Large: Table 5</source>
        <translation>Groß: Tabelle 5</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>For each run of an optimising algorithm, which gets one core</source>
        <translation>Für jeden Lauf eines optimierenden Algorithmus, der einen Kern erhält</translation>
    </message>
    <message>
        <source>Own settings</source>
        <translation>Eigene Einstellungen</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Jobs (n)</source>
        <translation>Aufträge (n)</translation>
    </message>
    <message>
        <source>Machines (m)</source>
        <translation>Maschinen (m)</translation>
    </message>
    <message>
        <source>Replications</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Hold rule</source>
        <translation>Warteregel</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation>Algorithmen</translation>
    </message>
    <message>
        <source>In Documents/JitFlow</source>
        <translation>In Dokumente/JitFlow</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Folder for the Experiment</source>
        <translation>Ordner für das Experiment</translation>
    </message>
    <message>
        <source>Jobs: “%1” is not a whole number from 1.</source>
        <translation>Aufträge: „%1“ ist keine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>Machines: “%1” is not a whole number from 1.</source>
        <translation>Maschinen: „%1“ ist keine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>Seed: “%1” is not a whole number from 0.</source>
        <translation>Startwert: „%1“ ist keine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Erzeugt</translation>
    </message>
    <message>
        <source>Generated lines</source>
        <translation>Erzeugte Linien</translation>
    </message>
    <message>
        <source>Files in a folder</source>
        <translation>Dateien in einem Ordner</translation>
    </message>
    <message>
        <source>Folder of Instances</source>
        <translation>Ordner der Instanzen</translation>
    </message>
    <message>
        <source>Table of Best Known Values</source>
        <translation>Tabelle der besten bekannten Werte</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Weighted and count</source>
        <translation>Gewichtet und Anzahl</translation>
    </message>
    <message>
        <source>Saved in</source>
        <translation>Gespeichert in</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Chance of a skip</source>
        <translation>Anteil übersprungen</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familien</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>Bestwerte</translation>
    </message>
    <message>
        <source>A table, if you have one</source>
        <translation>Eine Tabelle, falls vorhanden</translation>
    </message>
    <message numerus="yes">
        <source>Its %n instance(s)</source>
        <translation>
            <numerusform>Seine %n Instanz</numerusform>
            <numerusform>Seine %n Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the folder that holds the instances.</source>
        <translation>Wählen Sie den Ordner mit den Instanzen.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::FiguresPage</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>What is plotted</source>
        <translation>Was dargestellt wird</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Performance profile</source>
        <translation>Leistungsprofil</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Generate…</source>
        <translation>Erzeu&amp;gen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Open &amp;Example</source>
        <translation>B&amp;eispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>Import from Clip&amp;board</source>
        <translation>Aus Z&amp;wischenablage importieren</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Export &amp;Chart…</source>
        <translation>&amp;Diagramm exportieren…</translation>
    </message>
    <message>
        <source>Cop&amp;y Chart</source>
        <translation>Diagramm &amp;kopieren</translation>
    </message>
    <message>
        <source>Export Re&amp;port…</source>
        <translation>Be&amp;richt exportieren…</translation>
    </message>
    <message>
        <source>Export Sche&amp;dule…</source>
        <translation>Belegungs&amp;plan exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Jobs or MILP…</source>
        <translation>&amp;Aufträge oder MILP exportieren…</translation>
    </message>
    <message>
        <source>Plans (%1)</source>
        <translation>Pläne (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a Plan</source>
        <translation>Plan öffnen</translation>
    </message>
    <message>
        <source>Export the Chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Export a Report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>%1 report</source>
        <translation>%1 Bericht</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Export the Schedule</source>
        <translation>Belegungsplan exportieren</translation>
    </message>
    <message>
        <source>%1 schedule</source>
        <translation>%1 Belegungsplan</translation>
    </message>
    <message>
        <source>Export the Jobs</source>
        <translation>Aufträge exportieren</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>%1 Aufträge</translation>
    </message>
    <message>
        <source>New Shop &amp;Workbook…</source>
        <translation>Neue Werks&amp;tatt-Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Export Dispatch &amp;Lists…</source>
        <translation>Arbeits&amp;listen exportieren…</translation>
    </message>
    <message>
        <source>Export Dispatch Lists</source>
        <translation>Arbeitslisten exportieren</translation>
    </message>
    <message>
        <source>%1 dispatch lists</source>
        <translation>%1 Arbeitslisten</translation>
    </message>
    <message>
        <source>%1 holds an example of orders, routings, machines, calendar and changeovers. Put your own in their place, and open it here.</source>
        <translation>%1 enthält ein Beispiel mit Aufträgen, Arbeitsplänen, Maschinen, Kalender und Rüstzeiten. Tragen Sie Ihre eigenen ein und öffnen Sie die Datei hier.</translation>
    </message>
    <message>
        <source>New Shop Workbook</source>
        <translation>Neue Werkstatt-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Werkstatt</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GanttChart</name>
    <message>
        <source>Gantt chart</source>
        <translation>Gantt-Diagramm</translation>
    </message>
    <message>
        <source>The up and down keys select a job.</source>
        <translation>Die Pfeiltasten nach oben und unten wählen einen Auftrag.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GanttNavigator</name>
    <message>
        <source>In the shop</source>
        <translation>In der Werkstatt</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Terminfenster</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Changeover before it</source>
        <translation>Rüsten davor</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GenerateDialog</name>
    <message>
        <source>Generate a Plan</source>
        <translation>Plan erzeugen</translation>
    </message>
    <message>
        <source>Random jobs, as in the paper&apos;s experiments: times from 1 to 99, and weights from 1 to 10. Smaller k1 and k2 make a tighter plan. One seed always gives one plan.</source>
        <translation>Zufällige Aufträge wie in den Experimenten des Artikels: Zeiten von 1 bis 99, Gewichte von 1 bis 10. Kleinere k1 und k2 machen den Plan enger. Derselbe Startwert ergibt immer denselben Plan.</translation>
    </message>
    <message>
        <source>&amp;Jobs (n)</source>
        <translation>&amp;Aufträge (n)</translation>
    </message>
    <message>
        <source>&amp;Machines (m)</source>
        <translation>&amp;Maschinen (m)</translation>
    </message>
    <message>
        <source>S&amp;pread of the windows (k1)</source>
        <translation>S&amp;treuung der Fenster (k1)</translation>
    </message>
    <message>
        <source>&amp;Width of the windows (k2)</source>
        <translation>&amp;Breite der Fenster (k2)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Startwert</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Most machines side &amp;by side</source>
        <translation>Höchstzahl &amp;paralleler Maschinen</translation>
    </message>
    <message>
        <source>S&amp;kipped stages (%)</source>
        <translation>Ausgelassene St&amp;ufen (%)</translation>
    </message>
    <message>
        <source>&amp;Families, with changeovers</source>
        <translation>&amp;Familien, mit Rüstzeiten</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GoalsPanel</name>
    <message>
        <source>Goals</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Zuerst</translation>
    </message>
    <message>
        <source>Then, of the plans that are as good</source>
        <translation>Dann, unter gleich guten Plänen</translation>
    </message>
    <message>
        <source>Second goal</source>
        <translation>Zweites Ziel</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>The standard deviation of a time. A stage can have its own, in the Shop menu.</source>
        <translation>Die Standardabweichung einer Zeit. Eine Stufe kann im Menü Werkstatt ihre eigene bekommen.</translation>
    </message>
    <message>
        <source>Times vary</source>
        <translation>Zeiten schwanken</translation>
    </message>
    <message>
        <source>by about</source>
        <translation>um etwa</translation>
    </message>
    <message>
        <source>Late orders</source>
        <translation>Verspätete Aufträge</translation>
    </message>
    <message>
        <source>No job may be late</source>
        <translation>Kein Auftrag verspätet sich</translation>
    </message>
    <message>
        <source>by more than</source>
        <translation>um mehr als</translation>
    </message>
    <message>
        <source>What Would It Cost?</source>
        <translation>Was kostet das?</translation>
    </message>
    <message>
        <source>Just in time</source>
        <translation>Just in time</translation>
    </message>
    <message>
        <source>Start work as late as can be</source>
        <translation>So spät wie möglich beginnen</translation>
    </message>
    <message>
        <source>with a buffer of</source>
        <translation>mit einem Puffer von</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatisch: %1</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>jetzt %1</translation>
    </message>
    <message numerus="yes">
        <source>Put %n overdue job(s) first</source>
        <translation>
            <numerusform>%n überfälligen Auftrag vorziehen</numerusform>
            <numerusform>%n überfällige Aufträge vorziehen</numerusform>
        </translation>
    </message>
    <message>
        <source>Those that cannot be on time in any plan: %1</source>
        <translation>Die in keinem Plan pünktlich sein können: %1</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Change Spread</source>
        <translation>Streuung ändern</translation>
    </message>
    <message>
        <source>Cap Tardiness</source>
        <translation>Verspätung begrenzen</translation>
    </message>
    <message>
        <source>Change Starts</source>
        <translation>Beginn ändern</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About JitFlow</source>
        <translation>Ü&amp;ber JitFlow</translation>
    </message>
    <message>
        <source>About JitFlow</source>
        <translation>Über JitFlow</translation>
    </message>
    <message>
        <source>JitFlow %1

A workbench for just-in-time flow shop scheduling. F1 and F2 follow Adamu, Idowu and Budlender, “Heuristic approach for solving flow shop machine scheduling problems”.

Free software under the GNU General Public License, version 3.</source>
        <translation>JitFlow %1

Eine Werkbank für die Just-in-time-Planung von Flow-Shops. F1 und F2 folgen Adamu, Idowu und Budlender, „Heuristic approach for solving flow shop machine scheduling problems“.

Freie Software unter der GNU General Public License, Version 3.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Problems and notices</source>
        <translation>Probleme und Hinweise</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s)</source>
        <translation>
            <numerusform>%n Auftrag</numerusform>
            <numerusform>%n Aufträge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n machine(s)</source>
        <translation>
            <numerusform>%n Maschine</numerusform>
            <numerusform>%n Maschinen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s) to settle, here or in the file</source>
        <translation>
            <numerusform>%n Problem ist zu klären, hier oder in der Datei</numerusform>
            <numerusform>%n Probleme sind zu klären, hier oder in der Datei</numerusform>
        </translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Rolle der Spalte %1</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ImportForm</name>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>A &amp;row for each</source>
        <translation>Eine &amp;Zeile je</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Arbeitsgang</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>0 for a table without a header</source>
        <translation>0 für eine Tabelle ohne Kopfzeile</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>&amp;Kopfzeile</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>K&amp;odierung</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>Za&amp;hlen</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Datum</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Numbers as da&amp;tes</source>
        <translation>Zahlen als Dat&amp;um</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Days from 1900</source>
        <translation>Tage ab 1900</translation>
    </message>
    <message>
        <source>Days from 1904</source>
        <translation>Tage ab 1904</translation>
    </message>
    <message>
        <source>&amp;Unit of time</source>
        <translation>Zeit&amp;einheit</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>&amp;Plan starts</source>
        <translation>&amp;Planbeginn</translation>
    </message>
    <message>
        <source>Due d&amp;ates</source>
        <translation>&amp;Termine</translation>
    </message>
    <message>
        <source>One for all</source>
        <translation>Einer für alle</translation>
    </message>
    <message>
        <source>Generated windows</source>
        <translation>Erzeugte Fenster</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Spread (k1)</source>
        <translation>Streuung (k1)</translation>
    </message>
    <message>
        <source>Width (k2)</source>
        <translation>Breite (k2)</translation>
    </message>
    <message>
        <source>In&amp;stance</source>
        <translation>&amp;Instanz</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Un&amp;it of due dates</source>
        <translation>Einheit der Ter&amp;mine</translation>
    </message>
    <message>
        <source>It is right as read</source>
        <translation>Er stimmt so, wie er gelesen wurde</translation>
    </message>
    <message>
        <source>Odd p&amp;lan</source>
        <translation>Auffälliger P&amp;lan</translation>
    </message>
    <message>
        <source>Choose or type</source>
        <translation>Wählen oder eingeben</translation>
    </message>
    <message>
        <source>&amp;Working hours</source>
        <translation>&amp;Arbeitszeiten</translation>
    </message>
    <message>
        <source>Takes no time, but its turn</source>
        <translation>Dauert nichts, steht aber an</translation>
    </message>
    <message>
        <source>Skips the stage</source>
        <translation>Lässt die Stufe aus</translation>
    </message>
    <message>
        <source>An e&amp;mpty time</source>
        <translation>Eine lee&amp;re Zeit</translation>
    </message>
    <message>
        <source>None: finish all jobs soonest</source>
        <translation>Keine: möglichst früh fertig</translation>
    </message>
    <message>
        <source>Choose the Routings</source>
        <translation>Arbeitspläne wählen</translation>
    </message>
    <message>
        <source>Times by product or job</source>
        <translation>Zeiten je Produkt oder Auftrag</translation>
    </message>
    <message>
        <source>R&amp;outings</source>
        <translation>Arbeitsplä&amp;ne</translation>
    </message>
    <message>
        <source>Choose the Shop</source>
        <translation>Werkstatt wählen</translation>
    </message>
    <message>
        <source>Projects and workbooks (*.jitflow *.xlsx)</source>
        <translation>Projekte und Arbeitsmappen (*.jitflow *.xlsx)</translation>
    </message>
    <message>
        <source>A project or a workbook</source>
        <translation>Ein Projekt oder eine Arbeitsmappe</translation>
    </message>
    <message>
        <source>Shop &amp;from</source>
        <translation>&amp;Werkstatt aus</translation>
    </message>
    <message>
        <source>Times are for ea&amp;ch</source>
        <translation>Zeiten gelten &amp;je</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Orders without a routin&amp;g</source>
        <translation>Aufträge &amp;ohne Arbeitsplan</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobActions</name>
    <message>
        <source>Add Job</source>
        <translation>Auftrag hinzufügen</translation>
    </message>
    <message>
        <source>Job %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>Duplicate Job</source>
        <translation>Auftrag duplizieren</translation>
    </message>
    <message>
        <source>Delete Job</source>
        <translation>Auftrag löschen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Add Job</source>
        <translation>Auftrag &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete Job</source>
        <translation>Auftrag &amp;löschen</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Nach &amp;vorn</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Nach h&amp;inten</translation>
    </message>
    <message>
        <source>Put &amp;First</source>
        <translation>An den &amp;Anfang</translation>
    </message>
    <message>
        <source>Put Las&amp;t</source>
        <translation>A&amp;ns Ende</translation>
    </message>
    <message>
        <source>&amp;Must Be on Time</source>
        <translation>&amp;Muss pünktlich sein</translation>
    </message>
    <message>
        <source>Fi&amp;x Start…</source>
        <translation>&amp;Start festlegen…</translation>
    </message>
    <message>
        <source>Free&amp;ze Up to This Job</source>
        <translation>&amp;Bis zu diesem Auftrag einfrieren</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>Freeze &amp;Until…</source>
        <translation>Einfrieren bis &amp;Zeitpunkt…</translation>
    </message>
    <message>
        <source>Unfreeze &amp;All</source>
        <translation>Alles a&amp;uftauen</translation>
    </message>
    <message>
        <source>Unfreeze</source>
        <translation>Auftauen</translation>
    </message>
    <message>
        <source>Move Job</source>
        <translation>Auftrag verschieben</translation>
    </message>
    <message>
        <source>Move to Place</source>
        <translation>Auf Platz setzen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Change Must</source>
        <translation>Muss ändern</translation>
    </message>
    <message>
        <source>Fix Start</source>
        <translation>Start festlegen</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Festlegen</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Beginn</translation>
    </message>
    <message>
        <source>Freeze Until</source>
        <translation>Einfrieren bis Zeitpunkt</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>Dupl&amp;icate Job</source>
        <translation>Auftrag &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Move to Place…</source>
        <translation>Auf &amp;Platz setzen…</translation>
    </message>
    <message>
        <source>&amp;Place in the sequence</source>
        <translation>&amp;Platz in der Reihenfolge</translation>
    </message>
    <message>
        <source>%1 then starts at this time, even if that makes it early, and solvers keep the sequence up to it. Leave the field empty to set it free.</source>
        <translation>%1 beginnt dann zu dieser Zeit, auch wenn er dadurch zu früh ist, und die Algorithmen behalten die Reihenfolge bis zu ihm bei. Ein leeres Feld gibt ihn wieder frei.</translation>
    </message>
    <message>
        <source>Jobs that have had work by then keep their places. No other job starts sooner.</source>
        <translation>Aufträge, an denen bis dahin gearbeitet wurde, behalten ihren Platz. Kein anderer beginnt früher.</translation>
    </message>
    <message>
        <source>Ca&amp;p Its Tardiness…</source>
        <translation>&amp;Verspätung begrenzen…</translation>
    </message>
    <message>
        <source>Cap Tardiness</source>
        <translation>Verspätung begrenzen</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Festlegen</translation>
    </message>
    <message>
        <source>From the next run on, it is no later than this. Leave the field empty for the plan&apos;s own cap.</source>
        <translation>Ab dem nächsten Lauf verspätet er sich höchstens so viel. Bleibt das Feld leer, gilt die Grenze des Plans.</translation>
    </message>
    <message>
        <source>&amp;Tardy at most</source>
        <translation>&amp;Höchstens verspätet</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobFinder</name>
    <message>
        <source>No job&apos;s name holds “%1”.</source>
        <translation>Kein Auftragsname enthält „%1“.</translation>
    </message>
    <message>
        <source>Find or filter</source>
        <translation>Suchen oder filtern</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobPanel</name>
    <message>
        <source>Selected job</source>
        <translation>Gewählter Auftrag</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Dieser Plan</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Click a job to see why it ends when it does. Drag it to another place, or drag the edges of its window.</source>
        <translation>Klicken Sie auf einen Auftrag, um zu sehen, was sein Ende bestimmt. Ziehen Sie ihn an einen anderen Platz, oder ziehen Sie die Ränder seines Fensters.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>%1 rejected it, so it runs after the accepted jobs.</source>
        <translation>%1 hat ihn abgelehnt, daher läuft er nach den angenommenen Aufträgen.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Terminfenster</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>It must be on time.</source>
        <translation>Er muss pünktlich sein.</translation>
    </message>
    <message>
        <source>Its start is fixed at %1.</source>
        <translation>Sein Start ist auf %1 festgelegt.</translation>
    </message>
    <message>
        <source>Its start is fixed at %1, but it cannot start that soon.</source>
        <translation>Sein Start ist auf %1 festgelegt, doch so früh kann er nicht beginnen.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigabe</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Arbeitsgänge</translation>
    </message>
    <message>
        <source>Place in the sequence</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>Chance of being on time</source>
        <translation>Chance, pünktlich zu sein</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Wahrscheinliches Ende</translation>
    </message>
    <message>
        <source>Tardy at most</source>
        <translation>Höchstens verspätet</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobTable</name>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Copying…</source>
        <translation>Wird kopiert…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Zellen leeren</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobTableModel</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::LabSession</name>
    <message>
        <source>The table of best known values names none of the instances.</source>
        <translation>Die Tabelle der besten bekannten Werte nennt keine der Instanzen.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::LabView</name>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>No experiment yet</source>
        <translation>Noch kein Experiment</translation>
    </message>
    <message>
        <source>Pick a preset and press Run Experiment, or open a saved one.
Figures and tables fill in as the runs end.</source>
        <translation>Wählen Sie eine Vorlage und „Experiment starten“, oder öffnen Sie ein gespeichertes.
Abbildungen und Tabellen füllen sich, während die Läufe enden.</translation>
    </message>
    <message>
        <source>Show Published</source>
        <translation>Mit Veröffentlichtem</translation>
    </message>
    <message>
        <source>Open an Experiment</source>
        <translation>Experiment öffnen</translation>
    </message>
    <message>
        <source>Runs made</source>
        <translation>Erledigte Läufe</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Show the paper&apos;s figures beside these</source>
        <translation>Die Zahlen des Artikels daneben zeigen</translation>
    </message>
    <message>
        <source>Export Figures</source>
        <translation>Abbildungen exportieren</translation>
    </message>
    <message>
        <source>Export Tables</source>
        <translation>Tabellen exportieren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Run Experiment</source>
        <translation>Experiment starten</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Gespeichert in %1</translation>
    </message>
    <message>
        <source>Export the Figures</source>
        <translation>Abbildungen exportieren</translation>
    </message>
    <message>
        <source>figures</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Export the Tables</source>
        <translation>Tabellen exportieren</translation>
    </message>
    <message>
        <source>tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Rangfolge</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::MainWindow</name>
    <message>
        <source>Cancel the running experiment before you open another.</source>
        <translation>Brechen Sie das laufende Experiment ab, bevor Sie ein anderes öffnen.</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Planen</translation>
    </message>
    <message>
        <source>Schedule the jobs with the chosen algorithm</source>
        <translation>Die Aufträge mit dem gewählten Algorithmus einplanen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Anhalten</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>Anhalten und den bisher besten Plan behalten</translation>
    </message>
    <message>
        <source>&amp;No Holding</source>
        <translation>&amp;Ohne Warten</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Shop</source>
        <translation>&amp;Werkstatt</translation>
    </message>
    <message>
        <source>S&amp;cenario</source>
        <translation>&amp;Szenario</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Aufteilung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>%1 – JitFlow</source>
        <translation>%1 – JitFlow</translation>
    </message>
    <message>
        <source>R&amp;epair</source>
        <translation>&amp;Reparieren</translation>
    </message>
    <message>
        <source>Regain the best penalty with the fewest jobs moved</source>
        <translation>Den besten Strafwert mit möglichst wenigen verschobenen Aufträgen zurückgewinnen</translation>
    </message>
    <message>
        <source>P&amp;rogress</source>
        <translation>&amp;Fortschritt</translation>
    </message>
    <message>
        <source>This is an example, solved. What would you like to do?</source>
        <translation>Dies ist ein gelöstes Beispiel. Was möchten Sie tun?</translation>
    </message>
    <message>
        <source>Plan My Orders…</source>
        <translation>Meine Aufträge planen…</translation>
    </message>
    <message>
        <source>Open a workbook or a CSV file</source>
        <translation>Eine Arbeitsmappe oder CSV-Datei öffnen</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Unterrichten</translation>
    </message>
    <message>
        <source>Step through a heuristic on seven jobs</source>
        <translation>Eine Heuristik an sieben Aufträgen Schritt für Schritt verfolgen</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experimentieren</translation>
    </message>
    <message>
        <source>Compare algorithms on many instances</source>
        <translation>Algorithmen an vielen Instanzen vergleichen</translation>
    </message>
    <message>
        <source>Find a &amp;Command…</source>
        <translation>Befehl &amp;suchen…</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ManualWindow</name>
    <message>
        <source>JitFlow Manual</source>
        <translation>JitFlow-Handbuch</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Search the manual (in English)</source>
        <translation>Im Handbuch suchen (englisch)</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::OutputPanel</name>
    <message>
        <source>Messages of Your Heuristics</source>
        <translation>Meldungen Ihrer Heuristiken</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::OvertimeDialog</name>
    <message>
        <source>Advise Overtime</source>
        <translation>Überstunden vorschlagen</translation>
    </message>
    <message>
        <source>Overtime (machine hours)</source>
        <translation>Überstunden (Maschinenstunden)</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
    <message>
        <source>At most, on one working &amp;day</source>
        <translation>Höchstens je Arbeits&amp;tag</translation>
    </message>
    <message>
        <source>Overtime %1</source>
        <translation>Überstunden %1</translation>
    </message>
    <message>
        <source>No overtime within this budget was found to lower the penalty.</source>
        <translation>In diesem Budget wurden keine Überstunden gefunden, die den Strafwert senken.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanCurveDialog</name>
    <message>
        <source>Plans on the curve</source>
        <translation>Pläne auf der Kurve</translation>
    </message>
    <message>
        <source>Looking for plans…</source>
        <translation>Pläne werden gesucht…</translation>
    </message>
    <message>
        <source>Click a plan to make it a scenario.</source>
        <translation>Ein Klick auf einen Plan macht ihn zum Szenario.</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) tardy</source>
        <translation>
            <numerusform>%n Auftrag verspätet</numerusform>
            <numerusform>%n Aufträge verspätet</numerusform>
        </translation>
    </message>
    <message>
        <source>Penalty (h)</source>
        <translation>Strafwert (h)</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>Take a Plan from the Curve</source>
        <translation>Plan von der Kurve übernehmen</translation>
    </message>
    <message>
        <source>It is now the scenario “%1”.</source>
        <translation>Er ist jetzt das Szenario „%1“.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanLoader</name>
    <message>
        <source>Generated %1 × %2, seed %3</source>
        <translation>Erzeugt: %1 × %2, Startwert %3</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Maschine %1</translation>
    </message>
    <message>
        <source>Job %1</source>
        <translation>Auftrag %1</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
    <message>
        <source>It was read as the last table with these headers was. File ▸ Import changes that.</source>
        <translation>Die Tabelle wurde wie die letzte mit diesen Überschriften gelesen. Datei ▸ Importieren ändert das.</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Type into the table, or paste rows from a spreadsheet. The Edit menu adds jobs, and the Shop menu machines and real dates.</source>
        <translation>Tippen Sie in die Tabelle, oder fügen Sie Zeilen aus einer Tabellenkalkulation ein. Aufträge ergänzt das Menü Bearbeiten, Maschinen und echte Termine das Menü Werkstatt.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanView</name>
    <message>
        <source>Panels</source>
        <translation>Seitenleisten</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>&amp;Goals</source>
        <translation>Z&amp;iele</translation>
    </message>
    <message>
        <source>&amp;Trade-off Curve…</source>
        <translation>Zielkonflikt-&amp;Kurve…</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PluginActions</name>
    <message>
        <source>New &amp;Heuristic…</source>
        <translation>Neue &amp;Heuristik…</translation>
    </message>
    <message>
        <source>&amp;My Heuristics…</source>
        <translation>&amp;Meine Heuristiken…</translation>
    </message>
    <message>
        <source>Looking for Python…</source>
        <translation>Suche Python…</translation>
    </message>
    <message>
        <source>Change %1 in any editor. Each time that you save it, Steps runs it again.</source>
        <translation>Ändern Sie %1 in einem beliebigen Editor. Bei jedem Speichern läuft es in Schritte erneut.</translation>
    </message>
    <message>
        <source>With the Python package jitflow, a heuristic is much shorter; the manual says how to install it.</source>
        <translation>Mit dem Python-Paket jitflow ist eine Heuristik viel kürzer; das Handbuch sagt, wie man es installiert.</translation>
    </message>
    <message>
        <source>New Heuristic</source>
        <translation>Neue Heuristik</translation>
    </message>
    <message>
        <source>Python script (*.py)</source>
        <translation>Python-Skript (*.py)</translation>
    </message>
    <message>
        <source>My Heuristics</source>
        <translation>Meine Heuristiken</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Each is a program that reads a plan and writes a sequence. It appears wherever an algorithm does, and runs with your rights, so add only what you trust.</source>
        <translation>Jede ist ein Programm, das einen Plan liest und eine Reihenfolge schreibt. Sie erscheint überall, wo ein Algorithmus steht, und läuft mit Ihren Rechten. Fügen Sie also nur hinzu, wem Sie vertrauen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Add a &amp;Program…</source>
        <translation>&amp;Programm hinzufügen…</translation>
    </message>
    <message>
        <source>Choose a Script or Program</source>
        <translation>Skript oder Programm wählen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Add a &amp;Command</source>
        <translation>&amp;Befehl hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::Plugins</name>
    <message>
        <source>“%1” will not do as a name. Use lower-case letters, digits, - and _.</source>
        <translation>„%1“ taugt nicht als Name. Nehmen Sie Kleinbuchstaben, Ziffern, - und _.</translation>
    </message>
    <message>
        <source>Another algorithm is named “%1”.</source>
        <translation>Ein anderer Algorithmus heißt schon „%1“.</translation>
    </message>
    <message>
        <source>“%1” needs a command.</source>
        <translation>„%1“ braucht einen Befehl.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ProgressPlot</name>
    <message>
        <source>Penalty and bound over time</source>
        <translation>Strafwert und Schranke im Zeitverlauf</translation>
    </message>
    <message>
        <source>%1 after %2</source>
        <translation>%1 nach %2</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>The search, by seconds</source>
        <translation>Die Suche, in Sekunden</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ProjectSaver</name>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>“%1” has been changed by someone else, or by another program, since it was opened here.</source>
        <translation>„%1“ wurde seit dem Öffnen von jemand anderem oder einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>JitFlow project (*.jitflow)</source>
        <translation>JitFlow-Projekt (*.jitflow)</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PromiseDialog</name>
    <message>
        <source>Promise a New Order</source>
        <translation>Neuen Auftrag zusagen</translation>
    </message>
    <message>
        <source>Take the Order</source>
        <translation>Auftrag annehmen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>Rush order</source>
        <translation>Eilauftrag</translation>
    </message>
    <message>
        <source>Can &amp;start</source>
        <translation>&amp;Start möglich ab</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Wanted &amp;by</source>
        <translation>&amp;Wunschtermin</translation>
    </message>
    <message>
        <source>As soon as can be</source>
        <translation>So bald wie möglich</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Gewicht</translation>
    </message>
    <message>
        <source>Dates that can be promised</source>
        <translation>Termine, die sich zusagen lassen</translation>
    </message>
    <message>
        <source>Type the order&apos;s time on each machine.</source>
        <translation>Geben Sie die Dauer des Auftrags auf jeder Maschine ein.</translation>
    </message>
    <message>
        <source>Looking for a date…</source>
        <translation>Ein Termin wird gesucht…</translation>
    </message>
    <message>
        <source>It can be promised for %1, with no other job turning late.</source>
        <translation>Er lässt sich für %1 zusagen, ohne dass sich ein anderer Auftrag verspätet.</translation>
    </message>
    <message>
        <source>Yes. It can be done by %1, with no other job turning late.</source>
        <translation>Ja. Er kann bis %1 fertig sein, ohne dass sich ein anderer Auftrag verspätet.</translation>
    </message>
    <message>
        <source>No. Even with the shop to itself, it would end at %1.</source>
        <translation>Nein. Selbst allein in der Werkstatt wäre sein Ende %1.</translation>
    </message>
    <message>
        <source>Not without making another job late. The soonest date is %1.</source>
        <translation>Nicht, ohne einen anderen Auftrag zu verspäten. Der früheste Termin ist %1.</translation>
    </message>
    <message>
        <source>No way was found that makes no other job late. The soonest date found is %1.</source>
        <translation>Es wurde kein Weg gefunden, der keinen anderen Auftrag verspätet. Der früheste gefundene Termin ist %1.</translation>
    </message>
    <message>
        <source>%1 all the same: make it a must, and plan anew</source>
        <translation>Trotzdem %1: zum Muss machen und neu planen</translation>
    </message>
    <message>
        <source>Take Order</source>
        <translation>Auftrag annehmen</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Familie</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Etwas anderes</translation>
    </message>
    <message>
        <source>&amp;Product</source>
        <translation>&amp;Produkt</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>&amp;Menge</translation>
    </message>
    <message>
        <source>Choose the product, and type the quantity.</source>
        <translation>Wählen Sie das Produkt und geben Sie die Menge ein.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RecentFilesMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RecordDialog</name>
    <message>
        <source>Record Progress</source>
        <translation>Fortschritt melden</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Melden</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>Nicht begonnen</translation>
    </message>
    <message>
        <source>Started, or part done</source>
        <translation>Begonnen oder teilweise erledigt</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>What has become of %1? Now moves on to the latest time that you give.</source>
        <translation>Was ist aus %1 geworden? Jetzt rückt auf die späteste Zeit vor, die Sie angeben.</translation>
    </message>
    <message>
        <source>Sta&amp;ge</source>
        <translation>St&amp;ufe</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Maschine</translation>
    </message>
    <message>
        <source>&amp;It is</source>
        <translation>Er &amp;ist</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Beginn</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>&amp;Ende</translation>
    </message>
    <message>
        <source>Time &amp;left</source>
        <translation>&amp;Restzeit</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Wie geplant</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RoutingsDialog</name>
    <message>
        <source>Routings</source>
        <translation>Arbeitspläne</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>At each step, an order takes the set-up once, and the time for every so many pieces. For 120 pieces an hour, type 1 h and 120.</source>
        <translation>In jedem Schritt braucht ein Auftrag einmal die Rüstzeit, dazu die Zeit je so viele Stück. Für 120 Stück pro Stunde geben Sie 1 h und 120 ein.</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>Arbeitsplatz</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>For pieces</source>
        <translation>Für Stück</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Add &amp;Step</source>
        <translation>&amp;Schritt hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>Aus einer &amp;Datei…</translation>
    </message>
    <message>
        <source>Open Routings</source>
        <translation>Arbeitspläne öffnen</translation>
    </message>
    <message>
        <source>Change Routings</source>
        <translation>Arbeitspläne ändern</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RowList</name>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RunSettingsBar</name>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Hold rule</source>
        <translation>Warteregel</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RunsPage</name>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Open in the Plan View</source>
        <translation>In der Ansicht „Plan“ öffnen</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>nachweislich optimal</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>Open in Steps</source>
        <translation>In Schritte öffnen</translation>
    </message>
    <message>
        <source>Step through this run</source>
        <translation>Diesen Lauf Schritt für Schritt durchgehen</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Which runs are shown</source>
        <translation>Welche Läufe gezeigt werden</translation>
    </message>
    <message>
        <source>Open this run&apos;s instance, and solve it again</source>
        <translation>Die Instanz dieses Laufs öffnen und erneut lösen</translation>
    </message>
    <message>
        <source>%1, where %2 did worst</source>
        <translation>%1, wo %2 am schlechtesten war</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ScenarioBar</name>
    <message>
        <source>Delete Scenario</source>
        <translation>Szenario löschen</translation>
    </message>
    <message>
        <source>&amp;New Scenario…</source>
        <translation>&amp;Neues Szenario…</translation>
    </message>
    <message>
        <source>Copy this scenario, to try something out</source>
        <translation>Dieses Szenario kopieren, um etwas auszuprobieren</translation>
    </message>
    <message>
        <source>&amp;Rename Scenario…</source>
        <translation>Szenario um&amp;benennen…</translation>
    </message>
    <message>
        <source>&amp;Delete Scenario</source>
        <translation>Szenario &amp;löschen</translation>
    </message>
    <message>
        <source>Ne&amp;xt Scenario</source>
        <translation>Nä&amp;chstes Szenario</translation>
    </message>
    <message>
        <source>&amp;Previous Scenario</source>
        <translation>&amp;Vorheriges Szenario</translation>
    </message>
    <message>
        <source>New Scenario</source>
        <translation>Neues Szenario</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Rename Scenario</source>
        <translation>Szenario umbenennen</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ScenarioMeasures</name>
    <message>
        <source>Penalty</source>
        <translation>Strafwert</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>Tardy</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Zu früh</translation>
    </message>
    <message>
        <source>Total tardiness</source>
        <translation>Gesamtverspätung</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>Alles fertig</translation>
    </message>
    <message>
        <source>Measure in the chart</source>
        <translation>Kennzahl im Diagramm</translation>
    </message>
    <message>
        <source>Bar chart of the scenarios</source>
        <translation>Balkendiagramm der Szenarien</translation>
    </message>
    <message>
        <source>Measures of the scenarios</source>
        <translation>Kennzahlen der Szenarien</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Nachweislich optimal</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ShopActions</name>
    <message>
        <source>Promise a New &amp;Order…</source>
        <translation>&amp;Neuen Auftrag zusagen…</translation>
    </message>
    <message>
        <source>Find the earliest date for a new order that makes no other job late</source>
        <translation>Den frühesten Termin für einen neuen Auftrag finden, der keinen anderen verspätet</translation>
    </message>
    <message>
        <source>New Order</source>
        <translation>Neuer Auftrag</translation>
    </message>
    <message>
        <source>Add &amp;Stop…</source>
        <translation>&amp;Stillstand hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Dates…</source>
        <translation>&amp;Datum und Uhrzeit…</translation>
    </message>
    <message>
        <source>Add Stop</source>
        <translation>Stillstand hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Bis</translation>
    </message>
    <message>
        <source>Add Machine</source>
        <translation>Maschine hinzufügen</translation>
    </message>
    <message>
        <source>Stages, Machines and &amp;Hours…</source>
        <translation>Stufen, Maschinen und &amp;Arbeitszeiten…</translation>
    </message>
    <message>
        <source>&amp;Add a Parallel Machine…</source>
        <translation>&amp;Parallele Maschine hinzufügen…</translation>
    </message>
    <message>
        <source>Work on the machine pauses, and resumes afterwards. Shop ▸ Stages, Machines and Hours lists its stops, and removes them.</source>
        <translation>Die Arbeit an der Maschine ruht und geht danach weiter. „Stufen, Maschinen und Arbeitszeiten“ führt ihre Stillstände auf und entfernt sie.</translation>
    </message>
    <message>
        <source>Add a Parallel Machine</source>
        <translation>Parallele Maschine hinzufügen</translation>
    </message>
    <message>
        <source>Add and Run</source>
        <translation>Hinzufügen und planen</translation>
    </message>
    <message>
        <source>One more machine like this one, with the same hours, shares its work. The jobs are then planned anew.</source>
        <translation>Eine weitere Maschine wie diese, mit denselben Arbeitszeiten, teilt sich ihre Arbeit. Danach werden die Aufträge neu geplant.</translation>
    </message>
    <message>
        <source>Add &amp;Overtime…</source>
        <translation>Überstunden &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Rou&amp;tings…</source>
        <translation>Arbeitsp&amp;läne…</translation>
    </message>
    <message>
        <source>Add Overtime</source>
        <translation>Überstunden hinzufügen</translation>
    </message>
    <message>
        <source>With only a day, such as a Saturday, it is worked as the first working day of the week is.</source>
        <translation>Ist nur ein Tag angegeben, etwa ein Samstag, wird er wie der erste Arbeitstag der Woche gearbeitet.</translation>
    </message>
    <message>
        <source>Every machine</source>
        <translation>Jede Maschine</translation>
    </message>
    <message>
        <source>&amp;Day, or from</source>
        <translation>&amp;Tag, oder von</translation>
    </message>
    <message>
        <source>Machines, shifts, holidays and changeovers</source>
        <translation>Maschinen, Schichten, Feiertage und Rüstzeiten</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ShopDialog</name>
    <message>
        <source>Shop</source>
        <translation>Werkstatt</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Jobs may over&amp;take each other: each machine has a queue of its own</source>
        <translation>Aufträge dürfen einander über&amp;holen: Jede Maschine hat ihre eigene Warteschlange</translation>
    </message>
    <message>
        <source>Stages and machines</source>
        <translation>Stufen und Maschinen</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>Neue Stufe</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Maschine %1</translation>
    </message>
    <message>
        <source>Add Machine</source>
        <translation>Maschine hinzufügen</translation>
    </message>
    <message>
        <source>Repeat Stage</source>
        <translation>Stufe wiederholen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Change Shop</source>
        <translation>Werkstatt ändern</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::SolverRunner</name>
    <message>
        <source>Run %1</source>
        <translation>Planen mit %1</translation>
    </message>
    <message>
        <source>Run Algorithms</source>
        <translation>Algorithmen ausführen</translation>
    </message>
    <message>
        <source>Apply Remedy</source>
        <translation>Abhilfe übernehmen</translation>
    </message>
    <message>
        <source>No Holding</source>
        <translation>Ohne Warten</translation>
    </message>
    <message>
        <source>Hold Again</source>
        <translation>Wieder mit Warten</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>No job has to move: no better plan was found.</source>
        <translation>Kein Auftrag muss verschoben werden: Es wurde kein besserer Plan gefunden.</translation>
    </message>
    <message>
        <source>Moved: %1</source>
        <translation>Verschoben: %1</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StageForm</name>
    <message>
        <source>A changeover cannot begin until the &amp;job is there</source>
        <translation>Das Rüsten kann erst beginnen, wenn der A&amp;uftrag da ist</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Maschine</translation>
    </message>
    <message>
        <source>Working Hours</source>
        <translation>Arbeitszeiten</translation>
    </message>
    <message>
        <source>Speed, Breaks and Wait</source>
        <translation>Tempo, Pausen und Liegezeit</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Rüstzeiten</translation>
    </message>
    <message>
        <source>For cooling or transport; it holds no machine</source>
        <translation>Zum Abkühlen oder Transport; belegt keine Maschine</translation>
    </message>
    <message>
        <source>S&amp;peed of this machine</source>
        <translation>&amp;Geschwindigkeit dieser Maschine</translation>
    </message>
    <message>
        <source>At a speed of 2, it needs half of the time that a job has for the stage.</source>
        <translation>Bei Geschwindigkeit 2 braucht sie die Hälfte der Zeit, die ein Auftrag für die Stufe hat.</translation>
    </message>
    <message>
        <source>At a &amp;break in this stage</source>
        <translation>Bei einer &amp;Pause in dieser Stufe</translation>
    </message>
    <message>
        <source>&amp;Wait after this stage</source>
        <translation>&amp;Liegezeit nach dieser Stufe</translation>
    </message>
    <message>
        <source>None: its first job needs no changeover</source>
        <translation>Keine: Für den ersten Auftrag wird nicht gerüstet</translation>
    </message>
    <message>
        <source>The time from one family to the next, on each machine of this stage. Type, or paste a matrix with the families&apos; names above and beside it. Jobs get their families in the job table.</source>
        <translation>Die Zeit von einer Familie zur nächsten, auf jeder Maschine dieser Stufe. Tippen Sie, oder fügen Sie eine Matrix mit den Namen der Familien oben und links ein. Aufträge erhalten ihre Familie in der Auftragstabelle.</translation>
    </message>
    <message>
        <source>This machine&apos;s first &amp;family</source>
        <translation>&amp;Erste Familie dieser Maschine</translation>
    </message>
    <message>
        <source>The unit of a bare number is %1.</source>
        <translation>Die Einheit einer bloßen Zahl ist %1.</translation>
    </message>
    <message>
        <source>As in the plan&apos;s goals</source>
        <translation>Wie in den Zielen des Plans</translation>
    </message>
    <message>
        <source>Its times &amp;vary by (%)</source>
        <translation>Ihre &amp;Zeiten schwanken um (%)</translation>
    </message>
    <message>
        <source>Take the Families from a &amp;Column</source>
        <translation>Familien aus einer &amp;Spalte übernehmen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepControls</name>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Steps a second ([ and ])</source>
        <translation>Schritte je Sekunde ([ und ])</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The heuristic to step through</source>
        <translation>Die Heuristik, die durchgegangen wird</translation>
    </message>
    <message>
        <source>Another, to go beside it</source>
        <translation>Eine weitere daneben</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>allein</translation>
    </message>
    <message>
        <source>First &amp;Costly Decision</source>
        <translation>Erste &amp;teure Entscheidung</translation>
    </message>
    <message>
        <source>Jump To</source>
        <translation>Springe zu</translation>
    </message>
    <message>
        <source>Next &amp;Swap</source>
        <translation>Nächster Tau&amp;sch</translation>
    </message>
    <message>
        <source>Next &amp;Rejection</source>
        <translation>Nächste &amp;Ablehnung</translation>
    </message>
    <message>
        <source>First &amp;Difference</source>
        <translation>Erster &amp;Unterschied</translation>
    </message>
    <message>
        <source>Break on job</source>
        <translation>Halt bei Auftrag</translation>
    </message>
    <message>
        <source>Enter goes to the job&apos;s next step, and playing pauses at each (J)</source>
        <translation>Enter geht zum nächsten Schritt des Auftrags, und das Abspielen hält bei jedem an (J)</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepPane</name>
    <message>
        <source>Q, %1 waiting:</source>
        <translation>Q, wartend (%1):</translation>
    </message>
    <message>
        <source>T, %1 accepted:</source>
        <translation>T, angenommen (%1):</translation>
    </message>
    <message>
        <source>L, %1 rejected:</source>
        <translation>L, abgelehnt (%1):</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepPlayer</name>
    <message>
        <source>This view takes plans of up to %1 jobs. For a larger one, use jitflow-cli solve --trace.</source>
        <translation>Diese Ansicht zeigt Pläne mit bis zu %1 Aufträgen. Für größere verwenden Sie jitflow-cli solve --trace.</translation>
    </message>
    <message>
        <source>Every job is frozen, so there is nothing to decide.</source>
        <translation>Jeder Auftrag ist fixiert, es gibt also nichts zu entscheiden.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepsView</name>
    <message>
        <source>Present</source>
        <translation>Präsentieren</translation>
    </message>
    <message>
        <source>Full screen, in large type</source>
        <translation>Vollbild, in großer Schrift</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>Handout</translation>
    </message>
    <message>
        <source>Export the steps as a PDF handout</source>
        <translation>Die Schritte als PDF-Handout exportieren</translation>
    </message>
    <message>
        <source>Recording the steps…</source>
        <translation>Die Schritte werden aufgezeichnet…</translation>
    </message>
    <message>
        <source>No steps to show</source>
        <translation>Keine Schritte zu zeigen</translation>
    </message>
    <message>
        <source>Export a Handout</source>
        <translation>Handout exportieren</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 Schritte</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Quiz</translation>
    </message>
    <message>
        <source>Ask for each decision before it is shown</source>
        <translation>Nach jeder Entscheidung fragen, bevor sie gezeigt wird</translation>
    </message>
    <message>
        <source>Counterexample…</source>
        <translation>Gegenbeispiel…</translation>
    </message>
    <message>
        <source>Find a small plan on which one algorithm loses to another</source>
        <translation>Einen kleinen Plan finden, auf dem ein Algorithmus gegen einen anderen verliert</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::SummaryStrip</name>
    <message>
        <source>No plan is open</source>
        <translation>Kein Plan geöffnet</translation>
    </message>
    <message>
        <source>No working hours are set. Click to set them.</source>
        <translation>Es sind keine Arbeitszeiten festgelegt. Zum Festlegen klicken.</translation>
    </message>
    <message numerus="yes">
        <source>%n overdue: put first?</source>
        <translation>
            <numerusform>%n überfällig: vorziehen?</numerusform>
            <numerusform>%n überfällig: vorziehen?</numerusform>
        </translation>
    </message>
    <message>
        <source>show the late ones</source>
        <translation>die verspäteten zeigen</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ToolBar</name>
    <message>
        <source>Main</source>
        <translation>Hauptleiste</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::TradeoffDialog</name>
    <message>
        <source>Penalty against Largest Tardiness</source>
        <translation>Strafwert gegen größte Verspätung</translation>
    </message>
    <message>
        <source>There is nothing to trade: one plan is the best on both counts.</source>
        <translation>Es gibt nichts abzuwägen: Ein Plan ist in beidem der beste.</translation>
    </message>
    <message>
        <source>Penalty %1 · %2 late at most</source>
        <translation>Strafwert %1 · höchstens %2 verspätet</translation>
    </message>
    <message>
        <source>Largest tardiness (h)</source>
        <translation>Größte Verspätung (h)</translation>
    </message>
    <message>
        <source>Largest tardiness</source>
        <translation>Größte Verspätung</translation>
    </message>
    <message>
        <source>%1 late at most</source>
        <translation>Höchstens %1 verspätet</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::UpdateDialog</name>
    <message>
        <source>Update from File</source>
        <translation>Aus Datei aktualisieren</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Choose the New Export</source>
        <translation>Den neuen Export wählen</translation>
    </message>
    <message>
        <source>&amp;How It Is Read…</source>
        <translation>&amp;Wie er gelesen wird…</translation>
    </message>
    <message>
        <source>&amp;Keep the orders that it lacks</source>
        <translation>Darin fehlende Aufträge &amp;behalten</translation>
    </message>
    <message>
        <source>Choose the Progress Table</source>
        <translation>Die Fortschrittstabelle wählen</translation>
    </message>
    <message>
        <source>A table of job, stage, start and end</source>
        <translation>Eine Tabelle mit Auftrag, Stufe, Beginn und Ende</translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation>&amp;Aufträge</translation>
    </message>
    <message>
        <source>&amp;Progress</source>
        <translation>&amp;Fortschritt</translation>
    </message>
    <message>
        <source>&amp;Now</source>
        <translation>&amp;Jetzt</translation>
    </message>
    <message>
        <source>The latest time that is recorded</source>
        <translation>Die späteste gemeldete Zeit</translation>
    </message>
    <message>
        <source>What would change</source>
        <translation>Was sich ändern würde</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>It cannot be applied yet</source>
        <translation>Das lässt sich noch nicht anwenden</translation>
    </message>
    <message>
        <source>How the orders were read</source>
        <translation>Wie die Aufträge gelesen wurden</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>How the progress was read</source>
        <translation>Wie der Fortschritt gelesen wurde</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ViewTabs</name>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Start with your jobs</source>
        <translation>Beginnen Sie mit Ihren Aufträgen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Open a plan to compare scenarios and algorithms</source>
        <translation>Öffnen Sie einen Plan, um Szenarien und Algorithmen zu vergleichen</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>A table needs a row for each job, with its due date and its time on each machine.
You can also drop a workbook, a CSV file or a project on this window.</source>
        <translation>Eine Tabelle braucht eine Zeile je Auftrag, mit seinem Termin und seiner Dauer auf jeder Maschine.
Sie können auch eine Arbeitsmappe, eine CSV-Datei oder ein Projekt auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Open a plan to see how full each stage is</source>
        <translation>Öffnen Sie einen Plan, um zu sehen, wie voll jede Stufe ist</translation>
    </message>
    <message>
        <source>Open a plan to step through a heuristic</source>
        <translation>Öffnen Sie einen Plan, um eine Heuristik Schritt für Schritt zu sehen</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Gegenbeispiel</translation>
    </message>
</context>
</TS>
