<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Arguments</name>
    <message>
        <source>a list with commas, in which every quotation mark is closed</source>
        <translation>une liste séparée par des virgules, où chaque guillemet est refermé</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un entier de %1 à %2</translation>
    </message>
    <message>
        <source>a whole number from 0 to 2^64 − 1</source>
        <translation>un entier de 0 à 2^64 − 1</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un nombre de %1 à %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>l’une des valeurs %1</translation>
    </message>
    <message>
        <source>--%1 is needed, with %2.</source>
        <translation>--%1 est requis, avec %2.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 attend %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>Indiquez --%1 ou --%2, pas les deux.</translation>
    </message>
</context>
<context>
    <name>CapacityText</name>
    <message>
        <source>Hours due / hours there are</source>
        <translation>Heures dues / heures disponibles</translation>
    </message>
    <message>
        <source>Work due / time there is</source>
        <translation>Travail dû / temps disponible</translation>
    </message>
    <message>
        <source>No job has a due date, so no work is due.</source>
        <translation>Aucune tâche n’a d’échéance&#xa0;: aucun travail n’est dû.</translation>
    </message>
    <message>
        <source>%1 is the bottleneck: by %2 it lacks %3.</source>
        <translation>%1 est le goulet&#xa0;: d’ici %2, il lui manque %3.</translation>
    </message>
    <message>
        <source>Every stage has the time for its work. %1 is the fullest, at %2.</source>
        <translation>Chaque étape a le temps de faire son travail. %1 est la plus chargée, à %2.</translation>
    </message>
    <message>
        <source>No overtime · penalty %1</source>
        <translation>Sans heures supplémentaires · pénalité %1</translation>
    </message>
    <message>
        <source>%1 of overtime · penalty %2</source>
        <translation>%1 d’heures supplémentaires · pénalité %2</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>a name that ends in one of %1</source>
        <translation>un nom qui se termine par l’une des extensions %1</translation>
    </message>
    <message>
        <source>Write a clean job table, a project, or the MILP for another solver.</source>
        <translation>Écrire un tableau de tâches propre, un projet, ou le PLNE pour un autre solveur.</translation>
    </message>
    <message>
        <source>Its ending gives the format: %1.</source>
        <translation>Son extension donne le format&#xa0;: %1.</translation>
    </message>
    <message>
        <source>release (the default), last, or none to run everything as soon as it can.</source>
        <translation>release (par défaut), last, ou none pour tout exécuter au plus tôt.</translation>
    </message>
    <message>
        <source>whole numbers from 1, with commas between</source>
        <translation>des entiers à partir de 1, séparés par des virgules</translation>
    </message>
    <message>
        <source>some of %1</source>
        <translation>certaines des valeurs %1</translation>
    </message>
    <message>
        <source>I/N, with I from 1 to N</source>
        <translation>I/N, avec I de 1 à N</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 runs. The same command carries on.</source>
        <translation>Arrêté après l’exécution %1 sur %2. La même commande reprend l’expérience.</translation>
    </message>
    <message>
        <source>the experiment&apos;s folder</source>
        <translation>le dossier de l’expérience</translation>
    </message>
    <message>
        <source>%1 holds %2 of %3 runs.</source>
        <translation>Exécutions dans %1&#xa0;: %2 sur %3.</translation>
    </message>
    <message>
        <source>The folder for runs and tables. An unfinished experiment there is resumed.</source>
        <translation>Le dossier des exécutions et des tableaux. Une expérience inachevée y est reprise.</translation>
    </message>
    <message>
        <source>quick (the default), small or large. The options below change it.</source>
        <translation>quick (par défaut), small ou large. Les options ci-dessous le modifient.</translation>
    </message>
    <message>
        <source>Numbers of jobs, such as 10,20.</source>
        <translation>Nombres de tâches, par exemple 10,20.</translation>
    </message>
    <message>
        <source>Numbers of machines.</source>
        <translation>Nombres de machines.</translation>
    </message>
    <message>
        <source>Instances of each size.</source>
        <translation>Instances de chaque taille.</translation>
    </message>
    <message>
        <source>Some of %1.</source>
        <translation>Un choix parmi %1.</translation>
    </message>
    <message>
        <source>Decides the instances. The default is 1.</source>
        <translation>Détermine les instances. Par défaut, 1.</translation>
    </message>
    <message>
        <source>How many runs at once. The default is one for each core.</source>
        <translation>Nombre d’exécutions simultanées. Par défaut, une par cœur.</translation>
    </message>
    <message>
        <source>Make only the I-th of N shares of the runs.</source>
        <translation>Ne faire que la I-ième des N parts des exécutions.</translation>
    </message>
    <message>
        <source>Run nothing, but take over the runs of another folder. Repeatable.</source>
        <translation>Ne rien exécuter, mais reprendre les exécutions d’un autre dossier. Répétable.</translation>
    </message>
    <message>
        <source>How the tables are printed: text, csv, markdown or latex.</source>
        <translation>Forme des tableaux affichés&#xa0;: text, csv, markdown ou latex.</translation>
    </message>
    <message>
        <source>Print the paper&apos;s figures beside the results.</source>
        <translation>Afficher les chiffres de l’article à côté des résultats.</translation>
    </message>
    <message>
        <source>the name of a job</source>
        <translation>le nom d’une tâche</translation>
    </message>
    <message>
        <source>Give --order or --algorithm, not both.</source>
        <translation>Indiquez --order ou --algorithm, pas les deux.</translation>
    </message>
    <message>
        <source>The job to explain.</source>
        <translation>La tâche à expliquer.</translation>
    </message>
    <message>
        <source>text or json.</source>
        <translation>text ou json.</translation>
    </message>
    <message>
        <source>Say why a job is early or late and what would fix it, or how far it could slip.</source>
        <translation>Dire pourquoi une tâche est en avance ou en retard et comment y remédier, ou quelle est sa marge.</translation>
    </message>
    <message>
        <source>a whole number from 1</source>
        <translation>un entier à partir de 1</translation>
    </message>
    <message>
        <source>How many jobs.</source>
        <translation>Nombre de tâches.</translation>
    </message>
    <message>
        <source>How far the due windows are spread. The default is %1.</source>
        <translation>Dispersion des fenêtres d’échéance. Par défaut, %1.</translation>
    </message>
    <message>
        <source>How wide they can be. The default is %1.</source>
        <translation>Leur largeur possible. Par défaut, %1.</translation>
    </message>
    <message>
        <source>One seed always gives one table. The default is 1.</source>
        <translation>Une même graine donne toujours le même tableau. Par défaut, 1.</translation>
    </message>
    <message>
        <source>Usage: jitflow-cli COMMAND [FILE] [OPTIONS]</source>
        <translation>Utilisation&#xa0;: jitflow-cli COMMANDE [FILE] [OPTIONS]</translation>
    </message>
    <message>
        <source>Schedules a flow shop so that jobs finish inside their due windows.</source>
        <translation>Ordonnance un flow shop pour que les tâches finissent dans leur fenêtre d’échéance.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Commandes&#xa0;:</translation>
    </message>
    <message>
        <source>FILE is a project, a workbook, a benchmark instance, - for standard input, or a table such as:</source>
        <translation>FILE est un projet, un classeur, une instance de référence, - pour l’entrée standard, ou un tableau tel que&#xa0;:</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>Exemples&#xa0;:</translation>
    </message>
    <message>
        <source>jitflow-cli COMMAND --help lists a command&apos;s options; --version gives the version.</source>
        <translation>jitflow-cli COMMANDE --help liste les options d’une commande&#xa0;; --version donne la version.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a problem with input or output, 2 wrong usage.</source>
        <translation>Code de sortie&#xa0;: 0 terminé, 1 problème d’entrée ou de sortie, 2 appel incorrect.</translation>
    </message>
    <message>
        <source>Usage: jitflow-cli %1 FILE [OPTIONS]</source>
        <translation>Utilisation&#xa0;: jitflow-cli %1 FILE [OPTIONS]</translation>
    </message>
    <message>
        <source>Usage: jitflow-cli %1 OPTIONS</source>
        <translation>Utilisation&#xa0;: jitflow-cli %1 OPTIONS</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Options&#xa0;:</translation>
    </message>
    <message>
        <source>The command %1 needs a file.</source>
        <translation>La commande %1 a besoin d’un fichier.</translation>
    </message>
    <message>
        <source>“%1” was not expected here.</source>
        <translation>«&#xa0;%1&#xa0;» n’était pas attendu ici.</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>Il faut une commande.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>See %1</source>
        <translation>Voir %1</translation>
    </message>
    <message>
        <source>a time for each machine, %1 in all</source>
        <translation>une durée par machine, %1 en tout</translation>
    </message>
    <message>
        <source>a time for each machine</source>
        <translation>une durée par machine</translation>
    </message>
    <message>
        <source>It can be promised, with no other job turning late, for:</source>
        <translation>Sans mettre d’autre tâche en retard, elle peut être promise pour&#xa0;:</translation>
    </message>
    <message>
        <source>When it could start. The default is the plan&apos;s start.</source>
        <translation>Quand elle pourrait commencer. Par défaut, au début du plan.</translation>
    </message>
    <message>
        <source>Its name. The default is New.</source>
        <translation>Son nom. Par défaut, New.</translation>
    </message>
    <message>
        <source>Give the earliest due date for a new order that makes no other job late.</source>
        <translation>Donner l’échéance la plus proche d’une nouvelle commande qui ne met aucune autre tâche en retard.</translation>
    </message>
    <message>
        <source>--trace and --output name the same file.</source>
        <translation>--trace et --output désignent le même fichier.</translation>
    </message>
    <message>
        <source>Stopped. This is the best schedule so far.</source>
        <translation>Arrêté. Voici le meilleur planning trouvé.</translation>
    </message>
    <message>
        <source>HEADER=ROLE, where ROLE is one of %1</source>
        <translation>EN-TÊTE=RÔLE, où RÔLE est l’un de %1</translation>
    </message>
    <message>
        <source>two numbers from 0 to 100, as in 0.4,0.6</source>
        <translation>deux nombres de 0 à 100, comme 0.4,0.6</translation>
    </message>
    <message>
        <source>In a workbook: a name, or a number from 1.</source>
        <translation>Dans un classeur&#xa0;: un nom, ou un numéro à partir de 1.</translation>
    </message>
    <message>
        <source>In a file of several instances: a name, or a number from 1.</source>
        <translation>Dans un fichier de plusieurs instances&#xa0;: un nom, ou un numéro à partir de 1.</translation>
    </message>
    <message>
        <source>Give every job this due date.</source>
        <translation>Donner cette échéance à toutes les tâches.</translation>
    </message>
    <message>
        <source>Give the jobs random due windows, as generate does, from --seed.</source>
        <translation>Donner aux tâches des fenêtres aléatoires, comme le fait generate, d’après --seed.</translation>
    </message>
    <message>
        <source>The roles of the columns, in their order or as HEADER=ROLE, with commas between. In a table without a header, the rest are machines. Roles: %1.</source>
        <translation>Les rôles des colonnes, dans leur ordre ou sous la forme EN-TÊTE=RÔLE, avec des virgules. Dans un tableau sans en-tête, les autres sont des machines. Rôles&#xa0;: %1.</translation>
    </message>
    <message>
        <source>What a row stands for: jobs, machines or operations.</source>
        <translation>Ce que représente une ligne&#xa0;: jobs, machines ou operations.</translation>
    </message>
    <message>
        <source>The row that holds the header, or 0 for none.</source>
        <translation>La ligne de l’en-tête, ou 0 s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>Of text that is not Unicode, such as windows-1250.</source>
        <translation>Pour un texte qui n’est pas en Unicode, par exemple windows-1250.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>Le séparateur décimal&#xa0;: point ou comma.</translation>
    </message>
    <message>
        <source>Whether 03/04 has the day first (dmy) or the month (mdy).</source>
        <translation>Indique si 03/04 commence par le jour (dmy) ou par le mois (mdy).</translation>
    </message>
    <message>
        <source>Bare numbers among the dates count days from 1900 or 1904, or are no dates (none).</source>
        <translation>Les simples nombres parmi les dates comptent les jours depuis 1900 ou 1904, ou ne sont pas des dates (none).</translation>
    </message>
    <message>
        <source>Of lengths that name none: s, min, h or d.</source>
        <translation>Pour les durées sans unité&#xa0;: s, min, h ou d.</translation>
    </message>
    <message>
        <source>The date and time at which the plan starts.</source>
        <translation>La date et l’heure du début du plan.</translation>
    </message>
    <message>
        <source>a name such as windows-1252</source>
        <translation>un nom tel que windows-1252</translation>
    </message>
    <message>
        <source>a date such as 2027-01-31 14:30</source>
        <translation>une date telle que 2027-01-31 14:30</translation>
    </message>
    <message>
        <source>a number from 0, or a date</source>
        <translation>un nombre à partir de 0, ou une date</translation>
    </message>
    <message>
        <source>a stop that ends after it begins</source>
        <translation>un arrêt qui finit après son début</translation>
    </message>
    <message>
        <source>In a project: a name, or a number from 1. The default is the one saved as current.</source>
        <translation>Dans un projet&#xa0;: un nom, ou un numéro à partir de 1. Par défaut, le scénario enregistré comme actif.</translation>
    </message>
    <message>
        <source>The machine is stopped from FROM until TO, which are numbers or dates. Repeatable.</source>
        <translation>La machine est arrêtée de FROM à TO, qui sont des nombres ou des dates. Répétable.</translation>
    </message>
    <message>
        <source>This job must be on time. Repeatable.</source>
        <translation>Cette tâche doit être à l’heure. Répétable.</translation>
    </message>
    <message>
        <source>The options for reading tables do not apply to a project.</source>
        <translation>Les options de lecture des tableaux ne s’appliquent pas à un projet.</translation>
    </message>
    <message>
        <source>Write to FILE instead of standard output.</source>
        <translation>Écrire dans FILE plutôt que sur la sortie standard.</translation>
    </message>
    <message>
        <source>Where a job waits so as not to be early: release (before the first machine, the default) or last (before the last).</source>
        <translation>Où une tâche attend pour ne pas être en avance&#xa0;: release (avant la première machine, par défaut) ou last (avant la dernière).</translation>
    </message>
    <message>
        <source>The default is %1.</source>
        <translation>Par défaut, %1.</translation>
    </message>
    <message>
        <source>The default is %1 seconds, or none with --iterations.</source>
        <translation>Par défaut, %1 secondes, ou aucune limite avec --iterations.</translation>
    </message>
    <message>
        <source>Search steps for each thread. With search, the result is then repeatable.</source>
        <translation>Pas de recherche par fil d’exécution. Avec search, le résultat est alors reproductible.</translation>
    </message>
    <message>
        <source>The default is one for each core.</source>
        <translation>Par défaut, un par cœur.</translation>
    </message>
    <message>
        <source>Seeds the search, and generated windows. The default is 1.</source>
        <translation>Graine de la recherche et des fenêtres générées. Par défaut, 1.</translation>
    </message>
    <message>
        <source>text, json, csv, xlsx or jitflow. The default is the output file&apos;s ending, or else text.</source>
        <translation>text, json, csv, xlsx ou jitflow. Par défaut, l’extension du fichier de sortie, ou sinon text.</translation>
    </message>
    <message>
        <source>--%1 names the input file, which would be lost.</source>
        <translation>--%1 désigne le fichier d’entrée, qui serait perdu.</translation>
    </message>
    <message>
        <source>days and hours such as “Mon-Fri 06:00-22:00; Sat 06:00-12:00”, or 24/7</source>
        <translation>des jours et des heures tels que «&#xa0;Mon-Fri 06:00-22:00; Sat 06:00-12:00&#xa0;», ou 24/7</translation>
    </message>
    <message>
        <source>Of due dates that are bare numbers, if it is another.</source>
        <translation>Pour les échéances en nombres seuls, si elle est différente.</translation>
    </message>
    <message>
        <source>Plan the table even if no job could be on time, or its units seem to differ.</source>
        <translation>Planifier le tableau même si aucune tâche ne peut être à l’heure, ou si ses unités semblent différer.</translation>
    </message>
    <message>
        <source>The working hours of every machine, such as “Mon-Fri 06:00-22:00”, or 24/7.</source>
        <translation>Les horaires de toutes les machines, par exemple «&#xa0;Mon-Fri 06:00-22:00&#xa0;», ou 24/7.</translation>
    </message>
    <message>
        <source>Keep the jobs that have had work by then, and start no other sooner.</source>
        <translation>Garder les tâches déjà entamées à ce moment, et n’en commencer aucune autre plus tôt.</translation>
    </message>
    <message>
        <source>Every job once, with commas between. The default is the file&apos;s sequence.</source>
        <translation>Chaque tâche une fois, avec des virgules. Par défaut, l’ordre du fichier.</translation>
    </message>
    <message>
        <source>Time a given sequence, and report its measures.</source>
        <translation>Calculer les dates d’un ordre donné, et en afficher les indicateurs.</translation>
    </message>
    <message>
        <source>Explain this sequence instead of a solver&apos;s. Then --hold may also be none.</source>
        <translation>Expliquer cet ordre plutôt que celui d’un solveur. --hold peut alors aussi valoir none.</translation>
    </message>
    <message>
        <source>Find a sequence that keeps jobs inside their due windows.</source>
        <translation>Chercher un ordre qui garde les tâches dans leur fenêtre d’échéance.</translation>
    </message>
    <message>
        <source>Keep the file&apos;s sequence up to and including this job.</source>
        <translation>Garder l’ordre du fichier jusqu’à cette tâche incluse.</translation>
    </message>
    <message>
        <source>Solvers work under --hold release or last. To time a sequence with no holding, use the command evaluate.</source>
        <translation>Les solveurs travaillent avec --hold release ou last. Pour calculer un ordre sans retenue, utilisez la commande evaluate.</translation>
    </message>
    <message>
        <source>Write a random job table, as the paper&apos;s experiments do, or a random line.</source>
        <translation>Écrire une table de tâches aléatoire, comme dans les expériences de l’article, ou une ligne aléatoire.</translation>
    </message>
    <message>
        <source>How many machines, or on a line how many stages.</source>
        <translation>Le nombre de machines ou, pour une ligne, d’étapes.</translation>
    </message>
    <message>
        <source>Give each stage from 1 to N machines.</source>
        <translation>Donner à chaque étape de 1 à N machines.</translation>
    </message>
    <message>
        <source>The chance, from 0 to 1, that a job skips a stage.</source>
        <translation>La probabilité, de 0 à 1, qu’une tâche saute une étape.</translation>
    </message>
    <message>
        <source>So many families, with changeovers at every other stage.</source>
        <translation>Autant de familles, avec des changements de série à une étape sur deux.</translation>
    </message>
    <message>
        <source>The new order&apos;s time at each stage, or skip, with commas between.</source>
        <translation>La durée de la nouvelle commande à chaque étape, ou skip, séparées par des virgules.</translation>
    </message>
    <message>
        <source>Its family, for changeovers.</source>
        <translation>Sa famille, pour les changements de série.</translation>
    </message>
    <message>
        <source>An empty time is zero (the default), or the job may skip the stage.</source>
        <translation>Une durée vide vaut zéro (zero, par défaut), ou la tâche saute l’étape (skip).</translation>
    </message>
    <message>
        <source>Whether each machine has a queue of its own. By default it has if there are parallel machines or skipped stages.</source>
        <translation>Si chaque machine a sa propre file. Par défaut oui, s’il y a des machines parallèles ou des étapes sautées.</translation>
    </message>
    <message>
        <source>The default is 1,000, or fewer for a very large plan.</source>
        <translation>Par défaut 1 000, ou moins pour un très grand plan.</translation>
    </message>
    <message>
        <source>Sample this sequence instead of the project&apos;s own, or a solver&apos;s.</source>
        <translation>Échantillonner cette séquence plutôt que celle du projet ou d’un algorithme.</translation>
    </message>
    <message>
        <source>text, json or csv.</source>
        <translation>text, json ou csv.</translation>
    </message>
    <message>
        <source>Give each job&apos;s chance of being on time when times vary.</source>
        <translation>Donner la chance qu’a chaque tâche d’être à l’heure quand les durées varient.</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) overdue. --overdue first puts them before the others.</source>
        <translation>
            <numerusform>%n tâche est échue. --overdue first la fait passer avant les autres.</numerusform>
            <numerusform>%n tâches sont échues. --overdue first les fait passer avant les autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>For the whole curve. The default is %1 seconds.</source>
        <translation>Pour toute la courbe. Par défaut %1 secondes.</translation>
    </message>
    <message>
        <source>List the plans that trade the penalty against the largest tardiness.</source>
        <translation>Lister les plans qui arbitrent entre la pénalité et le retard maximal.</translation>
    </message>
    <message>
        <source>No job may be tardier than this, or none. As JOB=TIME, it is for one job. Repeatable.</source>
        <translation>Aucune tâche ne peut avoir plus de retard&#xa0;; ou none. Sous la forme JOB=TIME, pour une seule tâche. Répétable.</translation>
    </message>
    <message>
        <source>The standard deviation of a time, as a share of its length. The default is 0.1.</source>
        <translation>L’écart type d’une durée, en part de sa longueur. Par défaut 0.1.</translation>
    </message>
    <message>
        <source>Whether a job&apos;s earlier operations start as early (the default) or as late as they can.</source>
        <translation>Si les premières opérations d’une tâche commencent au plus tôt (par défaut) ou au plus tard.</translation>
    </message>
    <message>
        <source>With late starts: the working time that is left to spare. The default is 0.</source>
        <translation>Avec des débuts au plus tard&#xa0;: le temps de travail gardé en réserve. Par défaut 0.</translation>
    </message>
    <message>
        <source>--buffer needs --starts late.</source>
        <translation>--buffer exige --starts late.</translation>
    </message>
    <message>
        <source>What to minimise: weighted (the default), count, tardiness, max-tardiness, makespan or expected.</source>
        <translation>Ce qu’il faut minimiser&#xa0;: weighted (par défaut), count, tardiness, max-tardiness, makespan ou expected.</translation>
    </message>
    <message>
        <source>What chooses among plans of the same penalty: robust, tardiness, stability, changeovers or none. For auto the default is robust on a plan with dates, and else tardiness.</source>
        <translation>Ce qui départage les plans de même pénalité&#xa0;: robust, tardiness, stability, changeovers ou none. Pour auto, c’est par défaut robust si le plan est daté, et sinon tardiness.</translation>
    </message>
    <message>
        <source>With first, the jobs that cannot be on time go before the others.</source>
        <translation>Avec first, les tâches qui ne peuvent pas être à l’heure passent avant les autres.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Heures sup.</translation>
    </message>
    <message>
        <source>day (the default) or week.</source>
        <translation>day (par défaut) ou week.</translation>
    </message>
    <message>
        <source>text or csv.</source>
        <translation>text ou csv.</translation>
    </message>
    <message>
        <source>Set the work that is due against the hours of each stage.</source>
        <translation>Comparer le travail dû aux heures de chaque étape.</translation>
    </message>
    <message>
        <source>The budget, in hours of one machine.</source>
        <translation>Le budget, en heures d’une machine.</translation>
    </message>
    <message>
        <source>The most for one machine on one working day. The default is 4 hours.</source>
        <translation>Le maximum par machine et par jour ouvré. Par défaut, 4 heures.</translation>
    </message>
    <message>
        <source>Write to FILE. A project (.jitflow) gets the best choice as its current scenario.</source>
        <translation>Écrire dans FILE. Un projet (.jitflow) reçoit le meilleur choix comme scénario courant.</translation>
    </message>
    <message>
        <source>Find where and when some hours of overtime save the most.</source>
        <translation>Trouver où et quand quelques heures supplémentaires rapportent le plus.</translation>
    </message>
    <message>
        <source>Write the routings, machines, calendars and changeovers into the workbook too.</source>
        <translation>Écrire aussi dans le classeur les gammes, machines, calendriers et changements de série.</translation>
    </message>
    <message>
        <source>the number of pieces</source>
        <translation>le nombre de pièces</translation>
    </message>
    <message>
        <source>In place of the times: a product that has a routing.</source>
        <translation>À la place des temps&#xa0;: un produit qui a une gamme.</translation>
    </message>
    <message>
        <source>How many pieces of it.</source>
        <translation>Le nombre de pièces.</translation>
    </message>
    <message>
        <source>solve --then stability repairs the plan with the fewest jobs moved.</source>
        <translation>solve --then stability répare le plan en déplaçant le moins de tâches possible.</translation>
    </message>
    <message>
        <source>Give --orders, --progress or --now.</source>
        <translation>Indiquez --orders, --progress ou --now.</translation>
    </message>
    <message>
        <source>the time until which all went as planned</source>
        <translation>l’heure jusqu’à laquelle tout s’est passé comme prévu</translation>
    </message>
    <message>
        <source>The new export. With no other option, it is the file that was read last.</source>
        <translation>Le nouvel export. Sans autre option, c’est le dernier fichier lu.</translation>
    </message>
    <message>
        <source>Keep the orders that the export lacks.</source>
        <translation>Garder les commandes absentes de l’export.</translation>
    </message>
    <message>
        <source>A table with the columns job, stage, start and end, and perhaps machine and remaining.</source>
        <translation>Un tableau avec les colonnes job, stage, start et end, et éventuellement machine et remaining.</translation>
    </message>
    <message>
        <source>Nothing else starts sooner. The default is the latest time that is recorded.</source>
        <translation>Rien d’autre ne commence plus tôt. Par défaut, la dernière heure déclarée.</translation>
    </message>
    <message>
        <source>All went as planned until now.</source>
        <translation>Tout s’est passé comme prévu jusqu’à maintenant.</translation>
    </message>
    <message>
        <source>The updated project. It may be the same file.</source>
        <translation>Le projet mis à jour. Ce peut être le même fichier.</translation>
    </message>
    <message>
        <source>Only say what would change.</source>
        <translation>Dire seulement ce qui changerait.</translation>
    </message>
    <message>
        <source>Take a new export and recorded progress into a project.</source>
        <translation>Intégrer à un projet un nouvel export et l’avancement déclaré.</translation>
    </message>
    <message>
        <source>A table with the times by product or by job, for a table of orders that has none.</source>
        <translation>Un tableau des temps par produit ou par tâche, pour un tableau de commandes qui n’en a pas.</translation>
    </message>
    <message>
        <source>What the routings&apos; times are for, where their header does not say.</source>
        <translation>Ce à quoi s’appliquent les temps des gammes, quand leur en-tête ne le dit pas.</translation>
    </message>
    <message>
        <source>Whether an order without a routing is an error (the default), or is left out.</source>
        <translation>Si une commande sans gamme est une erreur (par défaut) ou est écartée.</translation>
    </message>
    <message>
        <source>Take the stages, machines, calendars and routings from a project or a shop&apos;s workbook.</source>
        <translation>Prendre les étapes, machines, calendriers et gammes d’un projet ou d’un classeur d’atelier.</translation>
    </message>
    <message>
        <source>the algorithm that is to lose</source>
        <translation>l’algorithme qui doit perdre</translation>
    </message>
    <message>
        <source>An algorithm cannot lose against itself.</source>
        <translation>Un algorithme ne peut pas perdre contre lui-même.</translation>
    </message>
    <message>
        <source>Find a smallest job table on which one algorithm loses to another.</source>
        <translation>Trouver un plus petit tableau de tâches où un algorithme perd contre un autre.</translation>
    </message>
    <message>
        <source>The one that is to lose.</source>
        <translation>Celui qui doit perdre.</translation>
    </message>
    <message>
        <source>The one that is to win. The default is exact, which finds the optimum.</source>
        <translation>Celui qui doit gagner. Par défaut exact, qui trouve l’optimum.</translation>
    </message>
    <message>
        <source>How many machines. The default is 2.</source>
        <translation>Le nombre de machines. Par défaut, 2.</translation>
    </message>
    <message>
        <source>No job has an earliest date.</source>
        <translation>Aucune tâche n’a de date au plus tôt.</translation>
    </message>
    <message>
        <source>Seek the worst ratio of the penalties with N jobs, and not the fewest jobs.</source>
        <translation>Chercher le pire rapport des pénalités avec N tâches, et non le moins de tâches.</translation>
    </message>
    <message>
        <source>For the whole search. The default is 5 seconds.</source>
        <translation>Pour toute la recherche. Par défaut, 5 secondes.</translation>
    </message>
    <message>
        <source>--best-known needs --instances.</source>
        <translation>--best-known demande --instances.</translation>
    </message>
    <message>
        <source>The table of best known values names none of the instances.</source>
        <translation>Le tableau des meilleures valeurs connues ne nomme aucune des instances.</translation>
    </message>
    <message>
        <source>Run the paper&apos;s study, or your own, on generated instances or on files.</source>
        <translation>Mener l’étude de l’article, ou la vôtre, sur des instances générées ou sur des fichiers.</translation>
    </message>
    <message>
        <source>Run on the files of this folder, and not on generated instances.</source>
        <translation>Travailler sur les fichiers de ce dossier, et non sur des instances générées.</translation>
    </message>
    <message>
        <source>A table of their best known values, with the columns instance and best.</source>
        <translation>Un tableau de leurs meilleures valeurs connues, avec les colonnes instance et best.</translation>
    </message>
    <message>
        <source>A heuristic of your own, beside the algorithms. Repeatable.</source>
        <translation>Une heuristique à vous, à côté des algorithmes. Répétable.</translation>
    </message>
    <message>
        <source>Any objective of solve. The default is both weighted and count.</source>
        <translation>Tout objectif de solve. Par défaut, weighted et count.</translation>
    </message>
    <message>
        <source>For each run of an optimising algorithm or a plug-in.</source>
        <translation>Pour chaque exécution d’un algorithme d’optimisation ou d’un greffon.</translation>
    </message>
    <message>
        <source>--trace needs a heuristic, such as --algorithm f1 or f2, or a --plugin.</source>
        <translation>--trace demande une heuristique, comme --algorithm f1 ou f2, ou un --plugin.</translation>
    </message>
    <message>
        <source>Write every decision of a heuristic to FILE, one JSON object a line.</source>
        <translation>Écrire chaque décision d’une heuristique dans FILE, un objet JSON par ligne.</translation>
    </message>
    <message>
        <source>This is the first decision on which they part.</source>
        <translation>C’est la première décision où elles divergent.</translation>
    </message>
    <message>
        <source>The algorithm %1 has no steps. Name a heuristic, such as f1 or f2, or a --plugin.</source>
        <translation>L’algorithme %1 n’a pas d’étapes. Nommez une heuristique, comme f1 ou f2, ou un --plugin.</translation>
    </message>
    <message>
        <source>Tell each decision of a heuristic, and which is the first costly one.</source>
        <translation>Raconter chaque décision d’une heuristique, et dire laquelle est la première coûteuse.</translation>
    </message>
    <message>
        <source>Another heuristic, to go beside it.</source>
        <translation>Une autre heuristique, à mettre à côté.</translation>
    </message>
    <message>
        <source>A heuristic of your own, in place of --algorithm: a command that reads and writes JSON lines.</source>
        <translation>Une heuristique à vous, à la place de --algorithm&#xa0;: une commande qui lit et écrit des lignes JSON.</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>une commande</translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Start and unit</source>
        <translation>Début et unité</translation>
    </message>
    <message>
        <source>Frozen until</source>
        <translation>Gelé jusqu’à</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Gamme</translation>
    </message>
    <message>
        <source>%1: hours</source>
        <translation>%1&#xa0;: horaires</translation>
    </message>
    <message>
        <source>%1: earliest</source>
        <translation>%1&#xa0;: au plus tôt</translation>
    </message>
    <message>
        <source>%1: due</source>
        <translation>%1&#xa0;: échéance</translation>
    </message>
    <message>
        <source>%1: weight</source>
        <translation>%1&#xa0;: poids</translation>
    </message>
    <message>
        <source>%1: release</source>
        <translation>%1&#xa0;: disponibilité</translation>
    </message>
    <message>
        <source>%1: must</source>
        <translation>%1&#xa0;: impérative</translation>
    </message>
    <message>
        <source>%1: frozen</source>
        <translation>%1&#xa0;: gelée</translation>
    </message>
    <message>
        <source>%1: fixed start</source>
        <translation>%1&#xa0;: début imposé</translation>
    </message>
    <message>
        <source>in the route</source>
        <translation>dans la gamme</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>Overtaking</source>
        <translation>Dépassement</translation>
    </message>
    <message>
        <source>%1: changeovers</source>
        <translation>%1&#xa0;: changements de série</translation>
    </message>
    <message>
        <source>%1: speed and first family</source>
        <translation>%1&#xa0;: vitesse et première famille</translation>
    </message>
    <message>
        <source>%1: family</source>
        <translation>%1&#xa0;: famille</translation>
    </message>
    <message>
        <source>Spread of times</source>
        <translation>Dispersion des durées</translation>
    </message>
    <message>
        <source>Late starts, with a buffer of</source>
        <translation>Débuts au plus tard, avec une réserve de</translation>
    </message>
    <message>
        <source>Cap on tardiness</source>
        <translation>Plafond de retard</translation>
    </message>
    <message>
        <source>%1: cap on tardiness</source>
        <translation>%1&#xa0;: plafond de retard</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>%1: progress</source>
        <translation>%1&#xa0;: avancement</translation>
    </message>
</context>
<context>
    <name>DatesDialog</name>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Plan in &amp;dates and clock times</source>
        <translation>Planifier en &amp;dates et en heures</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>Due dates and lengths stay as they are. Without dates, times count the unit from the start, and shifts and holidays go.</source>
        <translation>Les échéances et les durées restent telles quelles. Sans dates, le temps se compte dans l’unité depuis le début, et les postes et jours fériés disparaissent.</translation>
    </message>
    <message>
        <source>Time 0 becomes the start, and the plan&apos;s numbers are taken in this unit.</source>
        <translation>L’instant 0 devient le début, et les nombres du plan sont pris dans cette unité.</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>Dé&amp;but</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Unité</translation>
    </message>
    <message>
        <source>Change Dates</source>
        <translation>Modifier les dates</translation>
    </message>
</context>
<context>
    <name>Dispatch</name>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>The later work is left out, as it would take too many pages.</source>
        <translation>Le travail ultérieur est omis, car il prendrait trop de pages.</translation>
    </message>
</context>
<context>
    <name>Editing</name>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Machine</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Workshop week, with dates and shifts</source>
        <translation>Semaine d’atelier, avec dates et postes</translation>
    </message>
    <message>
        <source>Metal shop, 14 orders</source>
        <translation>Métallerie, 14 commandes</translation>
    </message>
    <message>
        <source>Classroom, 7 jobs</source>
        <translation>Salle de cours, 7 tâches</translation>
    </message>
    <message>
        <source>Bakery, 18 batches</source>
        <translation>Boulangerie, 18 fournées</translation>
    </message>
    <message>
        <source>Circuit boards, 60 lots</source>
        <translation>Circuits imprimés, 60 lots</translation>
    </message>
    <message>
        <source>Paint factory, with parallel machines and changeovers</source>
        <translation>Usine de peinture, avec machines parallèles et changements de série</translation>
    </message>
    <message>
        <source>Bracket works, with products and routings</source>
        <translation>Fabrique d’équerres, avec produits et gammes</translation>
    </message>
</context>
<context>
    <name>ExplanationText</name>
    <message>
        <source>Why it is early</source>
        <translation>Pourquoi elle est en avance</translation>
    </message>
    <message>
        <source>Why it is late</source>
        <translation>Pourquoi elle est en retard</translation>
    </message>
    <message>
        <source>What would fix it</source>
        <translation>Comment y remédier</translation>
    </message>
    <message>
        <source>The chain that holds it up</source>
        <translation>La chaîne qui la retarde</translation>
    </message>
    <message>
        <source>%1 cannot slip at all.</source>
        <translation>%1 ne peut pas glisser du tout.</translation>
    </message>
    <message>
        <source>%1 could slip by %2.</source>
        <translation>%1 pourrait glisser de %2.</translation>
    </message>
    <message>
        <source>Any later, and it would leave %1 after its own due date, %2.</source>
        <translation>Au-delà, elle quitterait %1 après sa propre échéance, %2.</translation>
    </message>
    <message>
        <source>Any later on %1, and %2 would miss its due date, %3.</source>
        <translation>Au-delà sur %1, %2 manquerait son échéance, %3.</translation>
    </message>
    <message>
        <source>Its start is fixed, so it is not held back. It leaves %1 at %2, %3 before its window opens at %4.</source>
        <translation>Son début est imposé, elle n’est donc pas retenue. Elle quitte %1 (%2), %3 avant l’ouverture de sa fenêtre (%4).</translation>
    </message>
    <message>
        <source>Nothing holds %1 back. It starts on %2 at %3 and leaves %4 at %5, %6 before its window opens at %7.</source>
        <translation>Rien ne retient %1. Elle commence sur %2 (%3) et quitte %4 (%5), %6 avant l’ouverture de sa fenêtre (%7).</translation>
    </message>
    <message>
        <source>%1 leaves %2 at %3, %4 after its due date.</source>
        <translation>%1 quitte %2 (%3) avec %4 de retard sur son échéance.</translation>
    </message>
    <message>
        <source>It cannot be on time even alone: starting at %1 with %2 of work, it would end at %3, which is %4 too late.</source>
        <translation>Même seule, elle ne peut pas être à l’heure&#xa0;: avec pour début %1 et %2 de travail, sa fin serait %3, soit %4 trop tard.</translation>
    </message>
    <message>
        <source>Alone it would end at %1.</source>
        <translation>Seule, sa fin serait %1.</translation>
    </message>
    <message>
        <source>It waits %1 for %2, until %3 leaves it at %4.</source>
        <translation>Elle attend %1 devant %2, jusqu’à ce que %3 en sorte (%4).</translation>
    </message>
    <message>
        <source>It is held for %1 before %2.</source>
        <translation>Elle est retenue pendant %1 avant %2.</translation>
    </message>
    <message>
        <source>It loses %1 while %2 is not working.</source>
        <translation>Elle perd %1 pendant que %2 ne travaille pas.</translation>
    </message>
    <message>
        <source>A freeze or a fixed start keeps it in its place.</source>
        <translation>Un gel ou un début imposé la maintient à sa place.</translation>
    </message>
    <message>
        <source>%1 starts on %2 at the very beginning, %3.</source>
        <translation>%1 commence sur %2 dès le début, %3.</translation>
    </message>
    <message>
        <source>%1 cannot start on %2 before its release at %3.</source>
        <translation>%1 ne peut pas commencer sur %2 avant sa disponibilité (%3).</translation>
    </message>
    <message>
        <source>%1 is held off %2 until %3, so as not to be early.</source>
        <translation>%1 est retenue avant %2 jusqu’à %3, pour ne pas être en avance.</translation>
    </message>
    <message>
        <source>%1 has a fixed start on %2 at %3.</source>
        <translation>%1 a un début imposé sur %2 (%3).</translation>
    </message>
    <message>
        <source>%1 cannot start on %2 before the freeze ends at %3.</source>
        <translation>%1 ne peut pas commencer sur %2 avant la fin du gel (%3).</translation>
    </message>
    <message>
        <source>%1 jobs, from %2 to %3</source>
        <translation>%1 tâches, de %2 à %3</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>It then ends at %1, and every job that is on time stays so.</source>
        <translation>Sa fin est alors %1, et toute tâche à l’heure le reste.</translation>
    </message>
    <message>
        <source>It then ends at %1, at the cost of %2.</source>
        <translation>Sa fin est alors %1, aux dépens de %2.</translation>
    </message>
    <message>
        <source>The penalty stays %1.</source>
        <translation>La pénalité reste à %1.</translation>
    </message>
    <message>
        <source>The penalty goes from %1 to %2.</source>
        <translation>La pénalité passe de %1 à %2.</translation>
    </message>
    <message>
        <source>Move it to %1.</source>
        <translation>La mettre en %1.</translation>
    </message>
    <message>
        <source>Let %1 give way.</source>
        <translation>Faire céder %1.</translation>
    </message>
    <message>
        <source>Put off %1, late anyway.</source>
        <translation>Reporter %1, en retard de toute façon.</translation>
    </message>
    <message>
        <source>Move %1 to %2.</source>
        <translation>Mettre %1 en %2.</translation>
    </message>
    <message>
        <source>Hold jobs before %1.</source>
        <translation>Retenir les tâches avant %1.</translation>
    </message>
    <message>
        <source>Agree an earliest date of %1, %2 sooner.</source>
        <translation>Convenir d’une date au plus tôt avancée de %2&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 could slip by any time, and no job would turn late.</source>
        <translation>%1 pourrait glisser sans limite, et aucune tâche ne serait en retard.</translation>
    </message>
    <message>
        <source>It is overdue: it was due %1 before the plan starts. Alone it would end at %2.</source>
        <translation>Elle est échue&#xa0;: son échéance précède de %1 le début du plan. Seule, elle finirait à %2.</translation>
    </message>
    <message>
        <source>It meets that in %1, and no other job turns late.</source>
        <translation>Elle la tient en %1, et aucune autre tâche ne passe en retard.</translation>
    </message>
    <message>
        <source>Room to slip</source>
        <translation>Glissement possible</translation>
    </message>
    <message>
        <source>Put the other jobs in a new sequence.</source>
        <translation>Réordonner les autres tâches.</translation>
    </message>
    <message>
        <source>With the other jobs in their present sequence, agree a due date of %1, %2 later.</source>
        <translation>Les autres tâches gardant leur ordre, convenir de l’échéance %1, soit %2 plus tard.</translation>
    </message>
    <message>
        <source>Agree a due date of %1, %2 later. With the other jobs in a new sequence it meets that, and none turns late.</source>
        <translation>Convenir de l’échéance %1, soit %2 plus tard. Les autres tâches étant réordonnées, elle la tient, et aucune ne passe en retard.</translation>
    </message>
    <message>
        <source>No sequence can do better.</source>
        <translation>Aucun ordre ne peut faire mieux.</translation>
    </message>
    <message>
        <source>%1, with the other jobs in their sequence (%2).</source>
        <translation>%1, les autres tâches gardant leur ordre (%2).</translation>
    </message>
    <message>
        <source>%1, if the other jobs are put in a new sequence (%2).</source>
        <translation>%1, si les autres tâches sont réordonnées (%2).</translation>
    </message>
    <message>
        <source>It waits %1 for a changeover of %2, which takes %3.</source>
        <translation>Elle attend %1 un changement de série sur %2, qui dure %3.</translation>
    </message>
    <message>
        <source>the wait after %1</source>
        <translation>l’attente après %1</translation>
    </message>
    <message>
        <source>It waits %1 until %2 can do it without a break.</source>
        <translation>Elle attend %1 que %2 puisse la traiter sans pause.</translation>
    </message>
    <message>
        <source>%1 cannot start on %2 before its changeover ends at %3.</source>
        <translation>%1 ne peut pas commencer sur %2 avant la fin de son changement de série, à %3.</translation>
    </message>
    <message>
        <source>It waits %1 for a break of %2, and for its changeover, which takes %3.</source>
        <translation>Elle attend %1 une pause de %2 et son changement de série, qui dure %3.</translation>
    </message>
    <message>
        <source>%1, which holds nine times in ten when times vary (%2).</source>
        <translation>%1, ce qui tient neuf fois sur dix quand les durées varient (%2).</translation>
    </message>
    <message>
        <source>%1 has not begun on %2, and cannot before %3.</source>
        <translation>%1 n’a pas commencé sur %2, et ne le peut pas avant %3.</translation>
    </message>
    <message>
        <source>%1 began on %2 at %3, as recorded.</source>
        <translation>%1 a commencé sur %2 à %3, comme déclaré.</translation>
    </message>
</context>
<context>
    <name>FigureMaker</name>
    <message>
        <source>m = %1, weighted</source>
        <translation>m = %1, pondéré</translation>
    </message>
    <message>
        <source>m = %1, count</source>
        <translation>m = %1, nombre</translation>
    </message>
    <message>
        <source>Figure 1%1: %2</source>
        <translation>Figure 1%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Mean penalty</source>
        <translation>Pénalité moyenne</translation>
    </message>
    <message>
        <source>Mean time (s)</source>
        <translation>Temps moyen (s)</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>Mean time</source>
        <translation>Temps moyen</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Mean bound</source>
        <translation>Borne moyenne</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Interrompues</translation>
    </message>
    <message>
        <source>Click for the runs.</source>
        <translation>Cliquez pour voir les exécutions.</translation>
    </message>
    <message>
        <source>Hollow points include runs that were cut off at %1 without a proof.</source>
        <translation>Les points creux comprennent des exécutions interrompues à %1 sans preuve.</translation>
    </message>
    <message>
        <source>Bands run from the least to the greatest value.</source>
        <translation>Les bandes vont de la plus petite à la plus grande valeur.</translation>
    </message>
    <message>
        <source>Means of 0 cannot be shown on this axis.</source>
        <translation>Les moyennes nulles ne peuvent pas figurer sur cet axe.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %Ln job(s)</source>
        <translation>
            <numerusform>%1, %Ln tâche</numerusform>
            <numerusform>%1, %Ln tâches</numerusform>
        </translation>
    </message>
    <message>
        <source>m = %1, %2</source>
        <translation>m = %1, %2</translation>
    </message>
    <message>
        <source>Performance profile: %1</source>
        <translation>Profil de performance&#xa0;: %1</translation>
    </message>
    <message>
        <source>Penalty, as a multiple of the best</source>
        <translation>Pénalité, en multiple de la meilleure</translation>
    </message>
    <message>
        <source>Instances within it (%)</source>
        <translation>Instances en deçà (%)</translation>
    </message>
    <message>
        <source>%1: %2 within × %3</source>
        <translation>%1&#xa0;: %2 en deçà de × %3</translation>
    </message>
    <message>
        <source>The higher a curve, the better. At the left it shows how often the algorithm is the best.</source>
        <translation>Plus une courbe est haute, mieux c’est. À gauche, elle montre combien de fois l’algorithme est le meilleur.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>A job table cannot hold shifts, holidays, stops, freezes or fixed starts. A project (.jitflow) keeps them.</source>
        <translation>Un tableau de tâches ne peut contenir ni postes, ni jours fériés, ni arrêts, ni gels, ni débuts imposés. Un projet (.jitflow) les conserve.</translation>
    </message>
    <message>
        <source>It is a folder</source>
        <translation>C’est un dossier</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>sortie standard</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1&#xa0;: écriture impossible&#xa0;: %2</translation>
    </message>
    <message>
        <source>PNG image (*.png);;SVG drawing (*.svg);;PDF document (*.pdf)</source>
        <translation>Image PNG (*.png);;Dessin SVG (*.svg);;Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf</source>
        <translation>Le nom doit se terminer par .png, .svg ou .pdf</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Waiting for %1, which %2 holds.</source>
        <translation>En attente de %1, verrouillé par %2.</translation>
    </message>
    <message>
        <source>process %1 on %2</source>
        <translation>le processus %1 sur %2</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>un autre programme</translation>
    </message>
    <message>
        <source>%1, in the temporary folder %2</source>
        <translation>%1, dans le dossier temporaire %2</translation>
    </message>
    <message>
        <source>A file was cut short, as by a full disk</source>
        <translation>Un fichier a été tronqué, comme par un disque plein</translation>
    </message>
    <message>
        <source>A job table holds each job&apos;s shortest time at each stage, but no parallel machines, changeovers, waits or hours. A project (.jitflow) keeps them.</source>
        <translation>Une table de tâches contient la durée la plus courte de chaque tâche à chaque étape, mais ni machines parallèles, ni changements de série, ni attentes, ni horaires. Un projet (.jitflow) les conserve.</translation>
    </message>
    <message>
        <source>The workbook holds the whole shop, but not the orders&apos; progress, freezes or own times on single machines. A project (.jitflow) keeps them.</source>
        <translation>Le classeur contient tout l’atelier, mais ni l’avancement des commandes, ni les gels, ni les temps propres à certaines machines. Un projet (.jitflow) les conserve.</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.xlsm *.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tableaux (*.xlsx *.xlsm *.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Instance %1: %2</source>
        <translation>Instance %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Écarté&#xa0;: %1</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Écriture…</translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>Projects</source>
        <translation>Projets</translation>
    </message>
    <message>
        <source>Workbooks</source>
        <translation>Classeurs</translation>
    </message>
    <message>
        <source>LEKIN files</source>
        <translation>Fichiers LEKIN</translation>
    </message>
    <message>
        <source>Benchmark instances</source>
        <translation>Instances de référence</translation>
    </message>
    <message>
        <source>Text tables</source>
        <translation>Tableaux en texte</translation>
    </message>
    <message>
        <source>Job table</source>
        <translation>Tableau de tâches</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Classeur</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>MILP in LP format</source>
        <translation>PLNE au format LP</translation>
    </message>
    <message>
        <source>MILP in MPS format</source>
        <translation>PLNE au format MPS</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>Tableaux CSV</translation>
    </message>
    <message>
        <source>Markdown tables</source>
        <translation>Tableaux Markdown</translation>
    </message>
    <message>
        <source>LaTeX tables</source>
        <translation>Tableaux LaTeX</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tableau CSV</translation>
    </message>
    <message>
        <source>JSON result</source>
        <translation>Résultat JSON</translation>
    </message>
    <message>
        <source>CSV for Excel</source>
        <translation>CSV pour Excel</translation>
    </message>
    <message>
        <source>Single-machine instances</source>
        <translation>Instances à une machine</translation>
    </message>
    <message>
        <source>Workbook with the whole shop</source>
        <translation>Classeur avec tout l’atelier</translation>
    </message>
</context>
<context>
    <name>Gantt</name>
    <message>
        <source>Windows</source>
        <translation>Fenêtres</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autres</translation>
    </message>
</context>
<context>
    <name>GestureFinder</name>
    <message>
        <source>Add Stop</source>
        <translation>Ajouter un arrêt</translation>
    </message>
    <message>
        <source>%1 stopped %2</source>
        <translation>%1 à l’arrêt&#xa0;: %2</translation>
    </message>
    <message>
        <source>Change Window</source>
        <translation>Modifier la fenêtre</translation>
    </message>
    <message>
        <source>%1 due %2</source>
        <translation>%1, échéance %2</translation>
    </message>
    <message>
        <source>Fix Start</source>
        <translation>Imposer le début</translation>
    </message>
    <message>
        <source>%1 starts at %2</source>
        <translation>%1, début %2</translation>
    </message>
    <message>
        <source>Move Job</source>
        <translation>Déplacer la tâche</translation>
    </message>
    <message>
        <source>%1 to place %2</source>
        <translation>%1 en position %2</translation>
    </message>
    <message>
        <source>%1 cannot take it</source>
        <translation>%1 ne peut pas la prendre</translation>
    </message>
    <message>
        <source>Move Operation</source>
        <translation>Déplacer l’opération</translation>
    </message>
    <message>
        <source>%1 to place %2 on %3</source>
        <translation>%1 à la place %2 sur %3</translation>
    </message>
    <message>
        <source>Add Overtime</source>
        <translation>Ajouter des heures supplémentaires</translation>
    </message>
    <message>
        <source>%1 works %2</source>
        <translation>%1 travaille %2</translation>
    </message>
</context>
<context>
    <name>GoalEffects</name>
    <message>
        <source>Mean waiting: %1</source>
        <translation>Attente moyenne&#xa0;: %1</translation>
    </message>
    <message>
        <source>Work in progress: %1</source>
        <translation>En-cours&#xa0;: %1</translation>
    </message>
    <message>
        <source>Expected on time: %1</source>
        <translation>À l’heure en moyenne&#xa0;: %1</translation>
    </message>
    <message>
        <source>Penalty: %1</source>
        <translation>Pénalité&#xa0;: %1</translation>
    </message>
    <message>
        <source>Done by: %1</source>
        <translation>Fini pour&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>Handout</name>
    <message>
        <source>jobs %1 to %2 of %3</source>
        <translation>tâches %1 à %2 sur %3</translation>
    </message>
    <message>
        <source>%1. %2: window %3, weight %4</source>
        <translation>%1. %2&#xa0;: fenêtre %3, poids %4</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>InputText</name>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrée standard</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>column %1 (%2)</source>
        <translation>colonne %1 (%2)</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Le fichier ne peut pas être lu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file is past the limit of %1 MiB.</source>
        <translation>Le fichier dépasse la limite de %1 Mio.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>This is neither text nor a workbook. Save the table as .xlsx or “CSV UTF-8”.</source>
        <translation>Ce n’est ni du texte ni un classeur. Enregistrez le tableau en .xlsx ou en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not valid %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas du %2 valide.</translation>
    </message>
    <message>
        <source>“%1” is no known encoding, as windows-1252 or Shift_JIS would be.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un encodage connu, tel que windows-1252 ou Shift_JIS.</translation>
    </message>
    <message>
        <source>This is an old Excel file (.xls), or one with a password. Save it as .xlsx or “CSV UTF-8”, without a password.</source>
        <translation>C’est un ancien fichier Excel (.xls), ou un fichier protégé. Enregistrez-le en .xlsx ou en «&#xa0;CSV UTF-8&#xa0;», sans mot de passe.</translation>
    </message>
    <message>
        <source>Files of the kind %1 cannot be read. Open the table in a spreadsheet, and save it as .xlsx or “CSV UTF-8”.</source>
        <translation>Les fichiers de type %1 ne peuvent pas être lus. Ouvrez le tableau dans un tableur, et enregistrez-le en .xlsx ou en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>The workbook is damaged or incomplete (%1).</source>
        <translation>Le classeur est endommagé ou incomplet (%1).</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MiB.</source>
        <translation>Une fois décompressé, le fichier dépasse la limite de %1 Mio.</translation>
    </message>
    <message>
        <source>The workbook has several sheets to choose from: %1.</source>
        <translation>Le classeur a plusieurs feuilles au choix&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file holds several instances: %1.</source>
        <translation>Le fichier contient plusieurs instances&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no sheet or instance “%1”. There are: %2.</source>
        <translation>Il n’y a pas de feuille ni d’instance «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The table has no header, so it does not say which column is what.</source>
        <translation>Le tableau n’a pas d’en-tête, et ne dit donc pas ce qu’est chaque colonne.</translation>
    </message>
    <message>
        <source>The row has more cells than the limit of %1 jobs allows.</source>
        <translation>La ligne a plus de cellules que ne le permet la limite de %1 tâches.</translation>
    </message>
    <message>
        <source>A row per operation needs one column each for the job, the machine&apos;s name and the time, and none per machine.</source>
        <translation>Une ligne par opération demande une colonne pour la tâche, une pour le nom de la machine et une pour la durée, et aucune par machine.</translation>
    </message>
    <message>
        <source>“%1” has day and month the other way round from the dates above it.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le jour et le mois sont inversés par rapport aux dates précédentes.</translation>
    </message>
    <message>
        <source>“%1” has no unit of time, and the other values do not settle it.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’unité de temps, et les autres valeurs ne permettent pas de trancher.</translation>
    </message>
    <message>
        <source>A due date such as “%1” needs a date on which the plan starts.</source>
        <translation>Une échéance telle que «&#xa0;%1&#xa0;» demande une date de début du plan.</translation>
    </message>
    <message>
        <source>“%1” differs from what an earlier row gives for %2.</source>
        <translation>«&#xa0;%1&#xa0;» diffère de ce qu’une ligne précédente indique pour %2.</translation>
    </message>
    <message>
        <source>This line calls for %2 values, but the count of those that follow is %1.</source>
        <translation>D’après cette ligne, le nombre de valeurs devrait être %2, mais il est de %1.</translation>
    </message>
    <message>
        <source>The rows of this matrix could be jobs or machines.</source>
        <translation>Les lignes de cette matrice peuvent être des tâches ou des machines.</translation>
    </message>
    <message>
        <source>%1 takes %2 in the opposite order to other jobs. That is a job shop; here all jobs follow one route.</source>
        <translation>%1 passe par %2 dans l’ordre inverse des autres tâches. C’est un job shop&#xa0;; ici, toutes les tâches suivent la même gamme.</translation>
    </message>
    <message>
        <source>The file gives each job a route of its own. That is a job shop; here all jobs follow one route.</source>
        <translation>Le fichier donne à chaque tâche sa propre gamme. C’est un job shop&#xa0;; ici, toutes les tâches suivent la même.</translation>
    </message>
    <message>
        <source>%1 visits %2 twice, which a flow shop does not allow.</source>
        <translation>%1 passe deux fois par %2, ce qu’un flow shop ne permet pas.</translation>
    </message>
    <message>
        <source>This is LEKIN&apos;s machine file, and there is no .job file of the same name beside it.</source>
        <translation>C’est le fichier de machines de LEKIN, et aucun fichier .job du même nom ne l’accompagne.</translation>
    </message>
    <message>
        <source>The quotation mark in “%1” is never closed.</source>
        <translation>Le guillemet de «&#xa0;%1&#xa0;» n’est jamais refermé.</translation>
    </message>
    <message>
        <source>No due dates were found.</source>
        <translation>Aucune échéance n’a été trouvée.</translation>
    </message>
    <message>
        <source>“%1” means the same as column %2.</source>
        <translation>«&#xa0;%1&#xa0;» a le même sens que la colonne %2.</translation>
    </message>
    <message>
        <source>“%1” stands in a column that has no header.</source>
        <translation>«&#xa0;%1&#xa0;» se trouve dans une colonne sans en-tête.</translation>
    </message>
    <message>
        <source>The row is too short: it ends after “%1”.</source>
        <translation>La ligne est trop courte&#xa0;: elle s’arrête après «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” stands beyond the last column of the header.</source>
        <translation>«&#xa0;%1&#xa0;» se trouve au-delà de la dernière colonne de l’en-tête.</translation>
    </message>
    <message>
        <source>The cell is empty, and needs a value.</source>
        <translation>La cellule est vide, et il lui faut une valeur.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12 or 1.5.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre tel que 12 ou 1,5.</translation>
    </message>
    <message>
        <source>The mark in “%1” could stand for decimals or for thousands.</source>
        <translation>Le signe dans «&#xa0;%1&#xa0;» peut séparer les décimales ou les milliers.</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>«&#xa0;%1&#xa0;» est négatif.</translation>
    </message>
    <message>
        <source>“%1” is past the limit of %2.</source>
        <translation>«&#xa0;%1&#xa0;» dépasse la limite de %2.</translation>
    </message>
    <message>
        <source>The earliest date “%1” is after the due date %2.</source>
        <translation>La date au plus tôt «&#xa0;%1&#xa0;» est postérieure à l’échéance %2.</translation>
    </message>
    <message>
        <source>Two jobs are named “%1”.</source>
        <translation>Deux tâches s’appellent «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The job name “%1” is already used in row %2.</source>
        <translation>Le nom de tâche «&#xa0;%1&#xa0;» est déjà utilisé à la ligne %2.</translation>
    </message>
    <message>
        <source>There are no jobs.</source>
        <translation>Il n’y a aucune tâche.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 jobs.</source>
        <translation>Le plan dépasse la limite de %1 tâches.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 machines.</source>
        <translation>Le plan dépasse la limite de %1 machines.</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 operations (jobs × machines).</source>
        <translation>Le plan dépasse la limite de %1 opérations (tâches × machines).</translation>
    </message>
    <message>
        <source>The times or weights add up to more than can be counted exactly (2^61 of their smallest step). Use a larger unit or fewer decimals.</source>
        <translation>La somme des durées ou des poids dépasse ce qui peut être compté exactement (2^61 fois leur plus petit pas). Prenez une unité plus grande ou moins de décimales.</translation>
    </message>
    <message>
        <source>The MILP would have %1 binary variables and %2 coefficients, past the limit of %3 coefficients. The algorithms auto and exact have no such limit.</source>
        <translation>Le PLNE aurait %1 variables binaires et %2 coefficients, au-delà de la limite de %3 coefficients. Les algorithmes auto et exact n’ont pas cette limite.</translation>
    </message>
    <message>
        <source>The experiment would have %1 runs. It needs an algorithm, and may have at most %2.</source>
        <translation>Le nombre d’exécutions de l’expérience serait de %1. Il lui faut un algorithme, et au plus %2 exécutions.</translation>
    </message>
    <message>
        <source>The file is damaged: “%1” is missing or wrong.</source>
        <translation>Le fichier est endommagé&#xa0;: «&#xa0;%1&#xa0;» est absent ou incorrect.</translation>
    </message>
    <message>
        <source>The file has format version %1, and needs a newer JitFlow.</source>
        <translation>Le fichier est au format version %1, et demande un JitFlow plus récent.</translation>
    </message>
    <message>
        <source>The header should be “%1”, not “%2”.</source>
        <translation>L’en-tête devrait être «&#xa0;%1&#xa0;», et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” does not belong in the runs of this experiment.</source>
        <translation>«&#xa0;%1&#xa0;» n’appartient pas aux exécutions de cette expérience.</translation>
    </message>
    <message>
        <source>The folder holds an experiment with other settings (%1). Choose another folder.</source>
        <translation>Le dossier contient une expérience aux réglages différents (%1). Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>The folder holds a runs.csv without its settings.json. Choose another folder.</source>
        <translation>Le dossier contient un runs.csv sans son settings.json. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>There is no job “%1”.</source>
        <translation>Il n’y a pas de tâche «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no machine “%1”. There are: %2.</source>
        <translation>Il n’y a pas de machine «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no scenario “%1”. There are: %2.</source>
        <translation>Il n’y a pas de scénario «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Two machines are named “%1”.</source>
        <translation>Deux machines s’appellent «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nom ne peut pas être vide.</translation>
    </message>
    <message>
        <source>%1: a stop must end after it begins.</source>
        <translation>%1&#xa0;: un arrêt doit finir après son début.</translation>
    </message>
    <message>
        <source>The shifts of %1 leave it no time to work. Give a shift at least one day.</source>
        <translation>Les postes de %1 ne lui laissent aucun temps de travail. Donnez au moins un jour à un poste.</translation>
    </message>
    <message>
        <source>The shifts or holidays of %1 are out of range, or the plan has no dates.</source>
        <translation>Les postes ou jours fériés de %1 sont hors limites, ou le plan n’a pas de dates.</translation>
    </message>
    <message>
        <source>%1 must be on time, but cannot be, even if it goes first.</source>
        <translation>%1 doit être à l’heure, mais ne le peut pas, même en passant en premier.</translation>
    </message>
    <message>
        <source>%1 must be on time, but a freeze or a fixed start keeps it where it is not.</source>
        <translation>%1 doit être à l’heure, mais un gel ou un début imposé l’en empêche.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>Il n’y a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not a date such as 2027-01-31 14:30.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date telle que 2027-01-31 14:30.</translation>
    </message>
    <message>
        <source>“%1” is not a length of time such as 1.5, 1:30 or 90 min.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une durée telle que 1,5 ou 1:30 ou 90 min.</translation>
    </message>
    <message>
        <source>In “%1”, the day or the month could come first. Write it as in 2027-01-31.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le jour ou le mois peut venir en premier. Écrivez-la comme 2027-01-31.</translation>
    </message>
    <message>
        <source>“%1” is before the plan&apos;s start, %2.</source>
        <translation>«&#xa0;%1&#xa0;» précède le début du plan, %2.</translation>
    </message>
    <message>
        <source>The file is damaged: it breaks off or stops being JSON at byte %1.</source>
        <translation>Le fichier est endommagé&#xa0;: il s’interrompt ou cesse d’être du JSON à l’octet %1.</translation>
    </message>
    <message>
        <source>The file is past the limit of %1 levels of nesting.</source>
        <translation>Le fichier dépasse la limite de %1 niveaux d’imbrication.</translation>
    </message>
    <message>
        <source>This JSON file is not a JitFlow project.</source>
        <translation>Ce fichier JSON n’est pas un projet JitFlow.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>--columns, as in job,release,due,weight or Priority=rank,Qty=text</source>
        <translation>--columns, comme job,release,due,weight ou Priorité=rank,Qté=text</translation>
    </message>
    <message>
        <source>Use %1.</source>
        <translation>Utilisez %1.</translation>
    </message>
    <message>
        <source>The unit of this column cannot be converted to that of the others. Give its values in s, min, h or d, and end its header in the unit, as in “Due (d)”.</source>
        <translation>L’unité de cette colonne ne peut pas être convertie dans celle des autres. Donnez ses valeurs en s, min, h ou d, et terminez son en-tête par l’unité, comme dans «&#xa0;Échéance (d)&#xa0;».</translation>
    </message>
    <message>
        <source>There is no column “%1”. Give it the title that it has in the table here, or make a new plan with File ▸ Import from Clipboard.</source>
        <translation>Il n’y a pas de colonne «&#xa0;%1&#xa0;». Donnez-lui le titre qu’elle a dans le tableau ci-dessous, ou créez un plan avec Fichier ▸ Importer du presse-papiers.</translation>
    </message>
    <message>
        <source>sheet “%1”</source>
        <translation>feuille «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The other sheets were not read: %1.</source>
        <translation>Les autres feuilles n’ont pas été lues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>the jobs&apos; names</source>
        <translation>les noms des tâches</translation>
    </message>
    <message>
        <source>earliest dates</source>
        <translation>des dates au plus tôt</translation>
    </message>
    <message>
        <source>due dates</source>
        <translation>des échéances</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>des poids</translation>
    </message>
    <message>
        <source>release dates</source>
        <translation>des dates de disponibilité</translation>
    </message>
    <message>
        <source>musts</source>
        <translation>des impératifs</translation>
    </message>
    <message>
        <source>a machine&apos;s times</source>
        <translation>les durées d’une machine</translation>
    </message>
    <message>
        <source>the machines&apos; names</source>
        <translation>les noms des machines</translation>
    </message>
    <message>
        <source>the operations&apos; times</source>
        <translation>les durées des opérations</translation>
    </message>
    <message>
        <source>the steps of the route</source>
        <translation>les étapes de la gamme</translation>
    </message>
    <message>
        <source>mere text</source>
        <translation>du simple texte</translation>
    </message>
    <message>
        <source>something to leave out</source>
        <translation>des données à ignorer</translation>
    </message>
    <message>
        <source>This column could be %1 or %2, and the plan depends on it.</source>
        <translation>Cette colonne peut contenir %1 ou %2, et le plan en dépend.</translation>
    </message>
    <message>
        <source>This column could be %1, or %2 in place of “%3”, and the plan depends on it.</source>
        <translation>Cette colonne peut contenir %1, ou %2 à la place de «&#xa0;%3&#xa0;», et le plan en dépend.</translation>
    </message>
    <message>
        <source>The formula has never been calculated. Open the workbook in a spreadsheet, have it recalculated, and save it.</source>
        <translation>La formule n’a jamais été calculée. Ouvrez le classeur dans un tableur, faites-le recalculer, et enregistrez-le.</translation>
    </message>
    <message>
        <source>This column looks like a machine&apos;s, but all its times are empty.</source>
        <translation>Cette colonne ressemble à celle d’une machine, mais toutes ses durées sont vides.</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 12 or 1.5, nor is any other cell of this column, though it looks like a machine&apos;s. Give each cell one time, or make the column text.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre tel que 12 ou 1,5, pas plus que les autres cellules de cette colonne, qui ressemble pourtant à celle d’une machine. Donnez une durée à chaque cellule, ou faites de la colonne du texte.</translation>
    </message>
    <message>
        <source>“%1” takes the machines in another order than their columns. If routes differ, that is a job shop; here all jobs follow one route. If it is no route, make the column text.</source>
        <translation>«&#xa0;%1&#xa0;» prend les machines dans un autre ordre que leurs colonnes. Si les gammes diffèrent, c’est un job shop&#xa0;; ici, toutes les tâches suivent la même gamme. Si ce n’est pas une gamme, faites de la colonne du texte.</translation>
    </message>
    <message>
        <source>There are no machines: no column has times.</source>
        <translation>Il n’y a pas de machines&#xa0;: aucune colonne ne contient de durées.</translation>
    </message>
    <message>
        <source>Its values depend on the number of pieces, but no column such as “Quantity” counts them.</source>
        <translation>Ses valeurs dépendent du nombre de pièces, mais aucune colonne telle que «&#xa0;Quantité&#xa0;» ne les compte.</translation>
    </message>
    <message>
        <source>This is a schedule, with starts and ends: no column has times. Open the job table or the project that it was made from.</source>
        <translation>Ceci est un ordonnancement, avec des débuts et des fins&#xa0;: aucune colonne ne contient de durées. Ouvrez le tableau des tâches ou le projet dont il est issu.</translation>
    </message>
    <message>
        <source>The table has no header. If it holds only times, its rows could be jobs or machines; if not, its columns need roles.</source>
        <translation>Le tableau n’a pas d’en-tête. S’il ne contient que des durées, ses lignes peuvent être des tâches ou des machines&#xa0;; sinon, il faut des rôles à ses colonnes.</translation>
    </message>
    <message>
        <source>No job could be on time even alone. Either that is so, or “%1” is in another unit than the lengths, the plan starts too late, or a column has the wrong role.</source>
        <translation>Aucune tâche ne pourrait être à l’heure, même seule. Soit c’est exact, soit «&#xa0;%1&#xa0;» est dans une autre unité que les durées, le plan commence trop tard, ou une colonne a le mauvais rôle.</translation>
    </message>
    <message>
        <source>“%1” is out of all proportion to the jobs&apos; lengths. Either that is so, or they are in different units.</source>
        <translation>«&#xa0;%1&#xa0;» est hors de proportion avec la durée des tâches. Soit c’est exact, soit les unités diffèrent.</translation>
    </message>
    <message>
        <source>There are no machines.</source>
        <translation>Il n’y a pas de machines.</translation>
    </message>
    <message>
        <source>The experiment is locked by %1. If that has ended, delete the file .lock in the folder, and run this again. No finished run is lost.</source>
        <translation>L’expérience est verrouillée par %1. S’il est terminé, supprimez le fichier .lock du dossier, puis relancez. Aucune exécution terminée n’est perdue.</translation>
    </message>
    <message>
        <source>“%1” are not working hours such as Mon-Fri 06:00-22:00; Sat 06:00-12:00, or 24/7.</source>
        <translation>«&#xa0;%1&#xa0;» ne sont pas des horaires tels que Mon-Fri 06:00-22:00; Sat 06:00-12:00, ou 24/7.</translation>
    </message>
    <message>
        <source>Shifts need a plan with dates, and this one has no start date.</source>
        <translation>Les postes demandent un plan daté, et celui-ci n’a pas de date de début.</translation>
    </message>
    <message>
        <source>--due-unit and --unit if the units differ, or --as-read if all is right</source>
        <translation>--due-unit et --unit si les unités diffèrent, ou --as-read si tout est exact</translation>
    </message>
    <message>
        <source>Use %1 or %2.</source>
        <translation>Utilisez %1 ou %2.</translation>
    </message>
    <message>
        <source>The algorithm “%1” is not known here. Choose another.</source>
        <translation>L’algorithme «&#xa0;%1&#xa0;» n’est pas connu ici. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot honour shifts, holidays or stops. The algorithms auto and exact can.</source>
        <translation>L’algorithme %1 ne peut pas tenir compte des postes, jours fériés ou arrêts. Les algorithmes auto et exact le peuvent.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot honour a freeze or a fixed start. The algorithms auto and exact can.</source>
        <translation>L’algorithme %1 ne peut pas tenir compte d’un gel ou d’un début imposé. Les algorithmes auto et exact le peuvent.</translation>
    </message>
    <message>
        <source>The sequence names “%1” twice.</source>
        <translation>L’ordre cite «&#xa0;%1&#xa0;» deux fois.</translation>
    </message>
    <message>
        <source>The sequence leaves out “%1”; it must name every job.</source>
        <translation>L’ordre omet «&#xa0;%1&#xa0;»&#xa0;; il doit citer toutes les tâches.</translation>
    </message>
    <message>
        <source>%1 must be on time, but they clash: no sequence gets all of them done in time. Lift the must from one of them.</source>
        <translation>%1 doivent être à l’heure, mais sont en conflit&#xa0;: aucun ordre ne les termine toutes à temps. Levez l’impératif pour l’une d’elles.</translation>
    </message>
    <message>
        <source>Within the time limit, no sequence was found that keeps every must on time, nor a proof that there is none. Allow more time, or lift some musts.</source>
        <translation>Dans le temps imparti, on n’a trouvé ni ordre gardant toutes les tâches impératives à l’heure, ni preuve qu’il n’en existe pas. Accordez plus de temps, ou levez certains impératifs.</translation>
    </message>
    <message>
        <source>stages, at each of which a job takes one of the machines listed</source>
        <translation>des étapes, à chacune desquelles une tâche prend l’une des machines citées</translation>
    </message>
    <message>
        <source>the jobs&apos; families</source>
        <translation>les familles des tâches</translation>
    </message>
    <message>
        <source>%1 takes %2 one after the other, but elsewhere they are a choice for one step.</source>
        <translation>%1 passe par %2 l’une après l’autre, mais ailleurs elles sont au choix pour une même étape.</translation>
    </message>
    <message>
        <source>%1 machines cannot be shared equally among %2 stages.</source>
        <translation>%1 machines ne peuvent pas être réparties également entre %2 étapes.</translation>
    </message>
    <message>
        <source>“%1” does not belong in a LEKIN file here.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas sa place ici dans un fichier LEKIN.</translation>
    </message>
    <message>
        <source>The algorithm %1 takes only one sequence through single machines, without skips, changeovers, waits or speeds. The algorithms auto and exact take any line.</source>
        <translation>L’algorithme %1 ne traite qu’une séquence sur des machines uniques, sans étapes sautées, changements de série, attentes ni vitesses. Les algorithmes auto et exact traitent toute ligne.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot minimise the objective %2. The algorithms auto and exact can.</source>
        <translation>L’algorithme %1 ne peut pas minimiser l’objectif %2. Les algorithmes auto et exact le peuvent.</translation>
    </message>
    <message>
        <source>No machine of the stage %2 can take %1.</source>
        <translation>Aucune machine de l’étape %2 ne peut prendre %1.</translation>
    </message>
    <message>
        <source>%1 skips every stage. Give it a time at one of them.</source>
        <translation>%1 saute toutes les étapes. Donnez-lui une durée à l’une d’elles.</translation>
    </message>
    <message>
        <source>%1 must be done without a break at %2, but is longer than every weekly stretch of working time there.</source>
        <translation>%1 doit être traitée sans pause à %2, mais dépasse toutes les plages de travail hebdomadaires de cette étape.</translation>
    </message>
    <message>
        <source>The speed of %1 must be above 0.</source>
        <translation>La vitesse de %1 doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>Two stages are named “%1”.</source>
        <translation>Deux étapes s’appellent «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The plan is past the limit of %1 families.</source>
        <translation>Le plan dépasse la limite de %1 familles.</translation>
    </message>
    <message>
        <source>The changeovers are past a limit: %1 rows, %2 families, or %3 pairs of families over all stages.</source>
        <translation>Les changements de série dépassent une limite&#xa0;: %1 lignes, %2 familles ou %3 paires de familles sur toutes les étapes.</translation>
    </message>
    <message>
        <source>The queues of %2 must hold %1 once, on a machine that can take it, and without overtaking in the order of the sequence.</source>
        <translation>Les files de %2 doivent contenir %1 une fois, sur une machine qui peut la prendre et, sans dépassement, dans l’ordre de la séquence.</translation>
    </message>
    <message>
        <source>--due-date T or --windows K1,K2, or name their column with --columns HEADER=due, or do without them with --objective makespan</source>
        <translation>--due-date T ou --windows K1,K2, ou nommez leur colonne avec --columns TITRE=due, ou passez-vous-en avec --objective makespan</translation>
    </message>
    <message>
        <source>No plan keeps the cap on tardiness. The least that was found is %1, for %2, against a cap of %3.</source>
        <translation>Aucun plan ne respecte le plafond de retard. Le moindre trouvé est %1, pour %2, contre un plafond de %3.</translation>
    </message>
    <message>
        <source>Within the time limit, no plan was found that keeps the cap on tardiness. The least that was found is %1, for %2, against a cap of %3.</source>
        <translation>Dans le temps imparti, aucun plan respectant le plafond de retard n’a été trouvé. Le moindre trouvé est %1, pour %2, contre un plafond de %3.</translation>
    </message>
    <message>
        <source>The algorithm %1 cannot put overdue jobs first. The algorithms auto and exact can.</source>
        <translation>L’algorithme %1 ne peut pas faire passer les tâches échues en premier. Les algorithmes auto et exact le peuvent.</translation>
    </message>
    <message>
        <source>A spread lies between 0 and 10, which is 1,000%. This one is %1.</source>
        <translation>Une dispersion est comprise entre 0 et 10, soit 1 000 %. Celle-ci vaut %1.</translation>
    </message>
    <message>
        <source>the operations&apos; set-up times</source>
        <translation>les temps de préparation des opérations</translation>
    </message>
    <message>
        <source>the products</source>
        <translation>les produits</translation>
    </message>
    <message>
        <source>the quantities</source>
        <translation>les quantités</translation>
    </message>
    <message>
        <source>There is no stage or machine “%1”. The stages are %2.</source>
        <translation>Il n’y a pas d’étape ni de machine «&#xa0;%1&#xa0;». Les étapes sont %2.</translation>
    </message>
    <message>
        <source>%1 is recorded at %2, which it skips.</source>
        <translation>%1 est déclarée à %2, qu’elle saute.</translation>
    </message>
    <message>
        <source>%1 has two different records at %2.</source>
        <translation>%1 a deux déclarations différentes à %2.</translation>
    </message>
    <message>
        <source>%1 is recorded as ending at %2 before it starts there.</source>
        <translation>%1 est déclarée finie à %2 avant d’y avoir commencé.</translation>
    </message>
    <message>
        <source>The record of %1 at %2 lies after now.</source>
        <translation>La déclaration de %1 à %2 est postérieure à maintenant.</translation>
    </message>
    <message>
        <source>%1 is recorded as starting at %2 before it has finished at %3.</source>
        <translation>%1 est déclarée commencée à %2 avant d’avoir fini à %3.</translation>
    </message>
    <message>
        <source>%1 is recorded as starting on %2 before %3 has finished there.</source>
        <translation>%1 est déclarée commencée sur %2 avant que %3 n’y ait fini.</translation>
    </message>
    <message>
        <source>%1 has begun at %2, so it can have no work left at %3.</source>
        <translation>%1 a commencé à %2&#xa0;: il ne peut donc pas lui rester de travail à %3.</translation>
    </message>
    <message>
        <source>Now cannot go back, as progress has been recorded since.</source>
        <translation>Maintenant ne peut pas reculer, car un avancement a été déclaré depuis.</translation>
    </message>
    <message>
        <source>%1 cannot be removed while orders in the plan have recorded work on it. A stop keeps new work off it.</source>
        <translation>%1 ne peut pas être retirée tant que des commandes du plan y ont du travail déclaré. Un arrêt en écarte tout nouveau travail.</translation>
    </message>
    <message>
        <source>There is no routing for %1.</source>
        <translation>Il n’y a pas de gamme pour %1.</translation>
    </message>
    <message>
        <source>A rate, or the number of pieces that a time is for, must be above 0.</source>
        <translation>Une cadence, ou le nombre de pièces auquel s’applique un temps, doit dépasser 0.</translation>
    </message>
    <message>
        <source>Routings need a column for the product or the job, and either a work centre and a time in each row, or a column of times for each work centre.</source>
        <translation>Les gammes demandent une colonne pour le produit ou la tâche, et soit un poste et un temps par ligne, soit une colonne de temps par poste.</translation>
    </message>
    <message>
        <source>A progress table needs the columns job, stage, start and end.</source>
        <translation>Un tableau d’avancement demande les colonnes job, stage, start et end.</translation>
    </message>
    <message>
        <source>A shop comes from a project, or from a workbook with a sheet “Machines” that has the columns Stage and Machine.</source>
        <translation>Un atelier vient d’un projet, ou d’un classeur dont la feuille «&#xa0;Machines&#xa0;» a les colonnes Stage et Machine.</translation>
    </message>
    <message>
        <source>This may or may not be a work centre&apos;s times. End its header in “ [machine]” or “ [text]”.</source>
        <translation>Ce sont peut-être les temps d’un poste. Terminez l’en-tête par «&#xa0; [machine]&#xa0;» ou «&#xa0; [text]&#xa0;».</translation>
    </message>
    <message>
        <source>Exactly one sheet must hold that table. The sheets are %1.</source>
        <translation>Une seule feuille doit contenir ce tableau. Les feuilles sont %1.</translation>
    </message>
    <message>
        <source>New orders come from a table or a workbook, not from another project.</source>
        <translation>Les nouvelles commandes viennent d’un tableau ou d’un classeur, pas d’un autre projet.</translation>
    </message>
    <message>
        <source>An update matches orders by name, but no column names them.</source>
        <translation>Une mise à jour rapproche les commandes par leur nom, mais aucune colonne ne les nomme.</translation>
    </message>
    <message>
        <source>“%1” is none of %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est aucun de %2.</translation>
    </message>
    <message>
        <source>Either both the orders and the shop have dates, or neither has.</source>
        <translation>Les commandes et l’atelier doivent tous deux avoir des dates, ou n’en avoir ni l’un ni l’autre.</translation>
    </message>
    <message>
        <source>Overtime needs a plan with dates and shifts.</source>
        <translation>Les heures supplémentaires demandent un plan avec des dates et des équipes.</translation>
    </message>
    <message>
        <source>--routings FILE if the times stand in another table, or --columns HEADER=machine</source>
        <translation>--routings FILE si les temps sont dans un autre tableau, ou --columns HEADER=machine</translation>
    </message>
    <message>
        <source>--unrouted skip to leave them out</source>
        <translation>--unrouted skip pour les écarter</translation>
    </message>
    <message>
        <source>The algorithm %1 would take too long on this plan. It takes up to %2 such jobs.</source>
        <translation>L’algorithme %1 prendrait trop de temps sur ce plan. Il accepte jusqu’à %2 tâches de ce genre.</translation>
    </message>
    <message>
        <source>There are too many steps to keep. Take fewer jobs, or use jitflow-cli solve --trace.</source>
        <translation>Il y a trop d’étapes à garder. Prenez moins de tâches, ou utilisez jitflow-cli solve --trace.</translation>
    </message>
    <message>
        <source>“%1” looks like another spelling of “%2”. Spell them alike, or tell them apart more clearly.</source>
        <translation>«&#xa0;%1&#xa0;» ressemble à une autre graphie de «&#xa0;%2&#xa0;». Écrivez-les pareil, ou distinguez-les plus nettement.</translation>
    </message>
    <message>
        <source>The folder holds no instance that can be read.</source>
        <translation>Le dossier ne contient aucune instance lisible.</translation>
    </message>
    <message>
        <source>A table of best known values is a CSV file. It needs the columns instance and best, and for several objectives also objective.</source>
        <translation>Un tableau des meilleures valeurs connues est un fichier CSV. Il lui faut les colonnes instance et best, et pour plusieurs objectifs aussi objective.</translation>
    </message>
    <message>
        <source>It was stopped before there was a result.</source>
        <translation>L’arrêt est survenu avant tout résultat.</translation>
    </message>
</context>
<context>
    <name>JobColumns</name>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Au plus tôt</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Disponibilité</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Impérative</translation>
    </message>
    <message>
        <source>Fixed start</source>
        <translation>Début imposé</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Off by</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>#</source>
        <comment>place in the sequence</comment>
        <translation>N°</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Fin probable</translation>
    </message>
    <message>
        <source>Tardy at most</source>
        <translation>Retard permis</translation>
    </message>
</context>
<context>
    <name>JobLanes</name>
    <message>
        <source>Weight %1 · work %2</source>
        <translation>Poids %1 · travail %2</translation>
    </message>
</context>
<context>
    <name>LegendText</name>
    <message>
        <source>Accepted</source>
        <translation>Acceptée</translation>
    </message>
    <message>
        <source>On trial</source>
        <translation>À l’essai</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Candidate</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Fenêtre d’échéance</translation>
    </message>
    <message>
        <source>Not working</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Impérative</translation>
    </message>
    <message>
        <source>Frozen up to here</source>
        <translation>Gelé</translation>
    </message>
    <message>
        <source>What holds it up</source>
        <translation>Ce qui la retarde</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attente</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Fin probable</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Heures sup.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
</context>
<context>
    <name>MarkPainter</name>
    <message>
        <source>%1 without %2</source>
        <translation>%1 sans %2</translation>
    </message>
    <message>
        <source>waits %1</source>
        <translation>attend %1</translation>
    </message>
    <message>
        <source>waits %1 for a changeover</source>
        <translation>attend %1 un changement</translation>
    </message>
</context>
<context>
    <name>NoticeText</name>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Au plus tôt</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Rank (1 matters most)</source>
        <translation>Rang (1 compte le plus)</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Disponibilité</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Impérative</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Machine&apos;s name</source>
        <translation>Nom de la machine</translation>
    </message>
    <message>
        <source>Operation&apos;s time</source>
        <translation>Durée de l’opération</translation>
    </message>
    <message>
        <source>Step of the route</source>
        <translation>Étape de la gamme</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ignorée</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>Values rounded to six decimal places: %1. The first is “%2” in %3.</source>
        <translation>Valeurs arrondies à six décimales&#xa0;: %1. La première est «&#xa0;%2&#xa0;», %3.</translation>
    </message>
    <message>
        <source>Empty machine times read as 0: %1. The first is in %2.</source>
        <translation>Durées vides lues comme 0&#xa0;: %1. La première est à la %2.</translation>
    </message>
    <message>
        <source>Empty weights read as 1: %1. The first is in %2.</source>
        <translation>Poids vides lus comme 1&#xa0;: %1. Le premier est à la %2.</translation>
    </message>
    <message>
        <source>Operations that are not listed, and so take no time: %1.</source>
        <translation>Opérations non listées, donc de durée nulle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Rows of totals left out: %1. The first is row %2, “%3”.</source>
        <translation>Lignes de totaux ignorées&#xa0;: %1. La première est la ligne %2, «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Rows left out because they hold no job: %1. The first is row %2, “%3”.</source>
        <translation>Lignes ignorées faute de tâche&#xa0;: %1. La première est la ligne %2, «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>Row %1, “%2”, does not hold the sums of the others, and was read as a job.</source>
        <translation>La ligne %1, «&#xa0;%2&#xa0;», ne contient pas les sommes des autres, et a été lue comme une tâche.</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. Check the names.</source>
        <translation>Le texte n’est pas en Unicode, et a été lu en %1. Vérifiez les noms.</translation>
    </message>
    <message>
        <source>The sheet “%1” was read, as no other looks like a job table.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» a été lue, car aucune autre ne ressemble à un tableau de tâches.</translation>
    </message>
    <message>
        <source>The table was read with a column per job.</source>
        <translation>Le tableau a été lu avec une colonne par tâche.</translation>
    </message>
    <message>
        <source>“%1” was read as a weight: a higher number matters more. If 1 matters most, make it a rank.</source>
        <translation>«&#xa0;%1&#xa0;» a été lu comme un poids&#xa0;: un nombre plus élevé compte davantage. Si 1 compte le plus, faites-en un rang.</translation>
    </message>
    <message>
        <source>“%1” was read as a rank: the lowest number matters most, and the highest weighs 1.</source>
        <translation>«&#xa0;%1&#xa0;» a été lu comme un rang&#xa0;: le plus petit nombre compte le plus, et le plus grand pèse 1.</translation>
    </message>
    <message>
        <source>The earliness weights were not used: missing a window costs a job&apos;s weight on either side.</source>
        <translation>Les poids d’avance n’ont pas été utilisés&#xa0;: manquer une fenêtre coûte le poids de la tâche, d’un côté comme de l’autre.</translation>
    </message>
    <message>
        <source>Numbers were read with a decimal comma.</source>
        <translation>Les nombres ont été lus avec une virgule décimale.</translation>
    </message>
    <message>
        <source>Dates were read with the day first.</source>
        <translation>Les dates ont été lues avec le jour en premier.</translation>
    </message>
    <message>
        <source>Dates were read with the month first.</source>
        <translation>Les dates ont été lues avec le mois en premier.</translation>
    </message>
    <message>
        <source>Numbers such as %1 were read as dates; a spreadsheet&apos;s count days from 1900.</source>
        <translation>Les nombres tels que %1 ont été lus comme des dates&#xa0;; les tableurs comptent les jours depuis 1900.</translation>
    </message>
    <message>
        <source>Numbers such as %1 were read as plain times, but could be dates.</source>
        <translation>Les nombres tels que %1 ont été lus comme de simples temps, mais pourraient être des dates.</translation>
    </message>
    <message>
        <source>Every due date has the time 00:00:00, so each was read as the end of its day.</source>
        <translation>Toutes les échéances sont à 00:00:00&#xa0;; chacune a donc été lue comme la fin de sa journée.</translation>
    </message>
    <message>
        <source>Time zones, as in “%1”, were passed over: dates are those of the shop&apos;s clock.</source>
        <translation>Les fuseaux horaires, comme dans «&#xa0;%1&#xa0;», ont été ignorés&#xa0;: les dates sont celles de l’horloge de l’atelier.</translation>
    </message>
    <message>
        <source>All times were converted to one unit: %1.</source>
        <translation>Tous les temps ont été convertis en une seule unité&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file does not say when the plan starts. It was taken to be %1.</source>
        <translation>Le fichier ne dit pas quand le plan commence. Début retenu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The plan starts with the first release, %1.</source>
        <translation>Le plan commence à la première disponibilité, %1.</translation>
    </message>
    <message>
        <source>Every job was given the due date %1.</source>
        <translation>Toutes les tâches ont reçu l’échéance %1.</translation>
    </message>
    <message>
        <source>Due windows were generated, with the seed %1.</source>
        <translation>Les fenêtres d’échéance ont été générées, avec la graine %1.</translation>
    </message>
    <message>
        <source>There is no .mch file beside it, so setup times and parallel machines could not be looked for.</source>
        <translation>Aucun fichier .mch ne l’accompagne&#xa0;; les temps de réglage et les machines parallèles n’ont donc pas pu être recherchés.</translation>
    </message>
    <message>
        <source>Lines that were not understood and left out: %1. The first is line %2, “%3”.</source>
        <translation>Lignes non comprises et ignorées&#xa0;: %1. La première est la ligne %2, «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>To change that, use %1.</source>
        <translation>Pour changer cela, utilisez %1.</translation>
    </message>
    <message>
        <source>“%1” was read by its words or letters, of which urgent, A and P1 matter most.</source>
        <translation>«&#xa0;%1&#xa0;» a été lu d’après ses mots ou ses lettres&#xa0;; urgent, A et P1 comptent le plus.</translation>
    </message>
    <message>
        <source>“%1” holds neither numbers nor known levels, so all jobs weigh the same.</source>
        <translation>«&#xa0;%1&#xa0;» ne contient ni nombres ni niveaux connus&#xa0;; toutes les tâches ont donc le même poids.</translation>
    </message>
    <message>
        <source>“%1” was read together with the times in its row.</source>
        <translation>«&#xa0;%1&#xa0;» a été lu avec les temps de la même ligne.</translation>
    </message>
    <message>
        <source>“%1” is a time per piece, but no column counts the pieces, so it was read as the job&apos;s time.</source>
        <translation>«&#xa0;%1&#xa0;» est un temps unitaire, mais aucune colonne ne compte les pièces&#xa0;; il a donc été lu comme la durée de la tâche.</translation>
    </message>
    <message>
        <source>Values such as %1 were read as times on the plan&apos;s first day.</source>
        <translation>Les valeurs telles que %1 ont été lues comme des heures du premier jour du plan.</translation>
    </message>
    <message>
        <source>Values such as %1 were read as lengths from time 0. With a start, they are times on its day.</source>
        <translation>Les valeurs telles que %1 ont été lues comme des durées depuis l’instant 0. Avec un début de plan, ce sont des heures de ce jour-là.</translation>
    </message>
    <message>
        <source>Values such as %1 were read as hours and minutes. With seconds as the unit, they are minutes and seconds.</source>
        <translation>Les valeurs telles que %1 ont été lues en heures et minutes. Avec la seconde pour unité, ce sont des minutes et secondes.</translation>
    </message>
    <message>
        <source>Numbers such as %1 were read as plain times. If they are dates, write them as in 2027-01-31.</source>
        <translation>Les nombres tels que %1 ont été lus comme de simples temps. S’il s’agit de dates, écrivez-les comme 2027-01-31.</translation>
    </message>
    <message>
        <source>Jobs without a due date, which are never tardy: %1. The first is “%2”.</source>
        <translation>Tâches sans échéance, qui ne sont jamais en retard&#xa0;: %1. La première est «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Jobs that are overdue when the plan starts, and so tardy: %1. The first is “%2”.</source>
        <translation>Tâches déjà échues au début du plan, et donc en retard&#xa0;: %1. La première est «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Times that depend on the number of pieces were worked out from “%1”.</source>
        <translation>Les durées qui dépendent du nombre de pièces ont été calculées d’après «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A second table begins at column %1, “%2”, and was left out.</source>
        <translation>Un second tableau commence à la colonne %1, «&#xa0;%2&#xa0;», et a été ignoré.</translation>
    </message>
    <message>
        <source>No working hours are given, so the machines work day and night, weekends included.</source>
        <translation>Aucun horaire n’est donné&#xa0;: les machines travaillent donc jour et nuit, week-end compris.</translation>
    </message>
    <message>
        <source>Stage&apos;s name</source>
        <translation>Nom de l’étape</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Empty machine times read as skipped stages: %1. The first is in %2.</source>
        <translation>Durées vides lues comme des étapes sautées&#xa0;: %1. La première est en %2.</translation>
    </message>
    <message>
        <source>Operations that are not listed, and so are skipped: %1.</source>
        <translation>Opérations non citées, et donc sautées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Rows read as another machine for the same operation: %1. The first is row %2, “%3”.</source>
        <translation>Lignes lues comme une autre machine pour la même opération&#xa0;: %1. La première est la ligne %2, «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The setup times (%1) were not used, as their layout is not known.</source>
        <translation>Les temps de réglage (%1) n’ont pas été utilisés, car leur disposition est inconnue.</translation>
    </message>
    <message>
        <source>Operation&apos;s set-up</source>
        <translation>Préparation de l’opération</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>The routings were read from these columns: %1.</source>
        <translation>Les gammes ont été lues dans ces colonnes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These columns of the routings were not used: %1.</source>
        <translation>Ces colonnes des gammes n’ont pas servi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” in the routings was read as a time for each piece, not for the whole order.</source>
        <translation>Dans les gammes, «&#xa0;%1&#xa0;» a été lu comme un temps par pièce, et non pour toute la commande.</translation>
    </message>
    <message>
        <source>Orders left out because they have no routing: %1. They are %2.</source>
        <translation>Commandes écartées faute de gamme&#xa0;: %1. Ce sont %2.</translation>
    </message>
    <message>
        <source>Routings left out because they do not follow the line: %1. The first is “%2”.</source>
        <translation>Gammes écartées parce qu’elles ne suivent pas la ligne&#xa0;: %1. La première est «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Orders left out because they are done or cancelled: %1. The first is row %2, “%3”.</source>
        <translation>Commandes écartées car terminées ou annulées&#xa0;: %1. La première est à la ligne %2, «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The orders were joined with the sheet “%1”.</source>
        <translation>Les commandes ont été jointes à la feuille «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Au plus tôt</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>%1, rejected</source>
        <translation>%1, rejetée</translation>
    </message>
    <message>
        <source>%1; even alone it would end at %2</source>
        <translation>%1&#xa0;; même seule, sa fin serait %2</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Pondéré</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Hold at release</source>
        <translation>Retenue au lancement</translation>
    </message>
    <message>
        <source>Hold before last machine</source>
        <translation>Retenue en fin de ligne</translation>
    </message>
    <message>
        <source>No holding</source>
        <translation>Sans retenue</translation>
    </message>
    <message>
        <source>A job enters the shop no sooner than it needs to</source>
        <translation>Une tâche n’entre pas dans l’atelier plus tôt que nécessaire</translation>
    </message>
    <message>
        <source>A job works ahead, and waits before the last machine</source>
        <translation>Une tâche prend de l’avance, et attend avant la dernière machine</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>À l’heure</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>En avance</translation>
    </message>
    <message>
        <source>Tardy</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>%1 of %2 on time · %3 early · %4 tardy · penalty %5</source>
        <translation>%1 sur %2 à l’heure · %3 en avance · %4 en retard · pénalité %5</translation>
    </message>
    <message numerus="yes">
        <source>%n must(s) missed</source>
        <translation>
            <numerusform>%n impératif manqué</numerusform>
            <numerusform>%n impératifs manqués</numerusform>
        </translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>optimalité prouvée</translation>
    </message>
    <message>
        <source>at most %1 to gain</source>
        <translation>au plus %1 à gagner</translation>
    </message>
    <message>
        <source>stopped after %1</source>
        <translation>arrêté après %1</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) frozen</source>
        <translation>
            <numerusform>%n tâche gelée</numerusform>
            <numerusform>%n tâches gelées</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 · about %2 s left</source>
        <translation>%1 · encore %2 s environ</translation>
    </message>
    <message>
        <source>%1 · about %2 min left</source>
        <translation>%1 · encore %2 min environ</translation>
    </message>
    <message>
        <source>%1 · about %2 h left</source>
        <translation>%1 · encore %2 h environ</translation>
    </message>
    <message>
        <source>on time, %1 to spare</source>
        <translation>à l’heure, %1 de marge</translation>
    </message>
    <message>
        <source>early by %1</source>
        <translation>en avance de %1</translation>
    </message>
    <message>
        <source>tardy by %1</source>
        <translation>en retard de %1</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>Rejected weight</source>
        <translation>Poids rejeté</translation>
    </message>
    <message>
        <source>Rejected jobs</source>
        <translation>Tâches rejetées</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>Fin du plan</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>Durée totale</translation>
    </message>
    <message>
        <source>Total tardiness</source>
        <translation>Retard total</translation>
    </message>
    <message>
        <source>Weighted tardiness</source>
        <translation>Retard pondéré</translation>
    </message>
    <message>
        <source>Largest tardiness</source>
        <translation>Retard maximal</translation>
    </message>
    <message>
        <source>Least slack</source>
        <translation>Marge minimale</translation>
    </message>
    <message>
        <source>Mean slack</source>
        <translation>Marge moyenne</translation>
    </message>
    <message>
        <source>Turns late: %1</source>
        <translation>Désormais en retard&#xa0;: %1</translation>
    </message>
    <message>
        <source>Turns early: %1</source>
        <translation>Désormais en avance&#xa0;: %1</translation>
    </message>
    <message>
        <source>Turns on time: %1</source>
        <translation>Désormais à l’heure&#xa0;: %1</translation>
    </message>
    <message>
        <source>No job changes its status</source>
        <translation>Aucune tâche ne change d’état</translation>
    </message>
    <message>
        <source>Penalty %1 → %2</source>
        <translation>Pénalité %1 → %2</translation>
    </message>
    <message numerus="yes">
        <source>%n holiday(s)</source>
        <translation>
            <numerusform>%n jour férié</numerusform>
            <numerusform>%n jours fériés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n arrêt</numerusform>
            <numerusform>%n arrêts</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped %1</source>
        <translation>Arrêt %1</translation>
    </message>
    <message>
        <source>Always working</source>
        <translation>Travaille en continu</translation>
    </message>
    <message>
        <source>first place</source>
        <translation>première position</translation>
    </message>
    <message>
        <source>place %1, after %2</source>
        <translation>position %1, après %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln run(s)</source>
        <translation>
            <numerusform>%1 sur %Ln exécution</numerusform>
            <numerusform>%1 sur %Ln exécutions</numerusform>
        </translation>
    </message>
    <message>
        <source>%1; overdue</source>
        <translation>%1&#xa0;; échue</translation>
    </message>
    <message>
        <source>Machines work around the clock</source>
        <translation>Machines en marche jour et nuit</translation>
    </message>
    <message>
        <source>on time, with no due date</source>
        <translation>à l’heure, sans échéance</translation>
    </message>
    <message>
        <source>Given sequence</source>
        <translation>Ordre donné</translation>
    </message>
    <message>
        <source>Time this sequence with everything as soon as it can run, to see which jobs would be early</source>
        <translation>Exécuter cet ordre au plus tôt, pour voir quelles tâches seraient en avance</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Changements de série</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Minimise the total weight of early and tardy jobs</source>
        <translation>Minimiser le poids total des tâches en avance et en retard</translation>
    </message>
    <message>
        <source>Minimise the number of early and tardy jobs</source>
        <translation>Minimiser le nombre de tâches en avance et en retard</translation>
    </message>
    <message>
        <source>Minimise the sum of each job&apos;s weight times its tardiness</source>
        <translation>Minimiser la somme du poids de chaque tâche multiplié par son retard</translation>
    </message>
    <message>
        <source>Minimise the tardiness of the latest job</source>
        <translation>Minimiser le retard de la tâche la plus en retard</translation>
    </message>
    <message>
        <source>Finish all jobs as soon as possible, whatever their due dates</source>
        <translation>Finir toutes les tâches au plus tôt, quelles que soient leurs échéances</translation>
    </message>
    <message>
        <source>Work pauses and resumes</source>
        <translation>Le travail s’interrompt puis reprend</translation>
    </message>
    <message>
        <source>Work must be done in one piece</source>
        <translation>Le travail doit être fait d’un seul tenant</translation>
    </message>
    <message>
        <source>Work runs on unattended</source>
        <translation>Le travail continue sans surveillance</translation>
    </message>
    <message>
        <source>Then a wait of %1</source>
        <translation>Puis une attente de %1</translation>
    </message>
    <message>
        <source>Changeovers wait for the job</source>
        <translation>Les changements de série attendent la tâche</translation>
    </message>
    <message>
        <source>Overtime %1</source>
        <translation>Heures supplémentaires %1</translation>
    </message>
    <message>
        <source>the place after %1 on %2</source>
        <translation>position après %1 sur %2</translation>
    </message>
    <message>
        <source>first place on %1</source>
        <translation>première position sur %1</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Espérée</translation>
    </message>
    <message>
        <source>Minimise the weight that is likely to be late when times vary</source>
        <translation>Minimiser le poids qui risque d’être en retard quand les durées varient</translation>
    </message>
    <message>
        <source>Any, without further search</source>
        <translation>N’importe lequel, sans autre recherche</translation>
    </message>
    <message>
        <source>The safest when times vary</source>
        <translation>Le plus sûr quand les durées varient</translation>
    </message>
    <message>
        <source>The one with the least tardiness</source>
        <translation>Celui qui a le moins de retard</translation>
    </message>
    <message>
        <source>The one that moves the fewest jobs</source>
        <translation>Celui qui déplace le moins de tâches</translation>
    </message>
    <message>
        <source>The one with the least changeover time</source>
        <translation>Celui qui change le moins de série</translation>
    </message>
    <message>
        <source>Times vary by %1</source>
        <translation>Les durées varient de %1</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>environ %1</translation>
    </message>
    <message numerus="yes">
        <source>%n past the cap</source>
        <translation>
            <numerusform>%n au-delà du plafond</numerusform>
            <numerusform>%n au-delà du plafond</numerusform>
        </translation>
    </message>
    <message>
        <source>Late starts</source>
        <translation>Débuts au plus tard</translation>
    </message>
    <message>
        <source>Penalty as planned</source>
        <translation>Pénalité prévue</translation>
    </message>
    <message>
        <source>Mean waiting</source>
        <translation>Attente moyenne</translation>
    </message>
    <message>
        <source>Work in progress</source>
        <translation>En-cours</translation>
    </message>
    <message>
        <source>No job has to move</source>
        <translation>Aucune tâche n’est à déplacer</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) moved</source>
        <translation>
            <numerusform>%n tâche déplacée</numerusform>
            <numerusform>%n tâches déplacées</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1&#xa0;: avant, %2&#xa0;; désormais, %3</translation>
    </message>
</context>
<context>
    <name>PluginReader</name>
    <message>
        <source>Its output does not end. It was stopped after %1 MB.</source>
        <translation>Sa sortie ne finit pas. Elle a été arrêtée après %1 Mo.</translation>
    </message>
    <message>
        <source>Line %1 of its output: %2</source>
        <translation>Ligne %1 de sa sortie&#xa0;: %2</translation>
    </message>
    <message>
        <source>It goes on after its result.</source>
        <translation>Elle continue après son résultat.</translation>
    </message>
    <message>
        <source>“%1” is not a JSON object. Messages belong on the error output.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un objet JSON. Les messages vont sur la sortie d’erreur.</translation>
    </message>
    <message>
        <source>The member “%1” is missing, or is not what it should be.</source>
        <translation>Le membre «&#xa0;%1&#xa0;» manque, ou n’est pas ce qu’il devrait être.</translation>
    </message>
    <message>
        <source>%1 is in the sequence already.</source>
        <translation>%1 est déjà dans la séquence.</translation>
    </message>
    <message>
        <source>%1 cannot go to that position, which is frozen or lies beyond the sequence.</source>
        <translation>%1 ne peut pas aller à cette position, qui est gelée ou hors de la séquence.</translation>
    </message>
    <message>
        <source>%1 is frozen, or is not in the sequence.</source>
        <translation>%1 est gelée, ou n’est pas dans la séquence.</translation>
    </message>
</context>
<context>
    <name>PluginRun</name>
    <message>
        <source>The heuristic %1 failed. %2</source>
        <translation>L’heuristique %1 a échoué. %2</translation>
    </message>
    <message>
        <source>It could not be started: %1</source>
        <translation>Elle n’a pas pu démarrer&#xa0;: %1</translation>
    </message>
    <message>
        <source>It was still running after %1, though the time limit is %2.</source>
        <translation>Elle tournait encore après %1, alors que la limite de temps est de %2.</translation>
    </message>
    <message>
        <source>These events mean nothing to JitFlow, and were passed over: %1</source>
        <translation>JitFlow ne connaît pas ces événements, et les a ignorés&#xa0;: %1</translation>
    </message>
    <message>
        <source>It ended without a result.</source>
        <translation>Elle s’est terminée sans résultat.</translation>
    </message>
    <message>
        <source>The rest of its error output is left out.</source>
        <translation>Le reste de sa sortie d’erreur est omis.</translation>
    </message>
    <message>
        <source>It crashed.</source>
        <translation>Elle a planté.</translation>
    </message>
    <message>
        <source>It ended with exit status %1.</source>
        <translation>Elle s’est terminée avec le code %1.</translation>
    </message>
    <message>
        <source>%1 Its last message: %2</source>
        <translation>%1 Son dernier message&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The language changes when JitFlow starts again.</source>
        <translation>La langue changera au prochain démarrage de JitFlow.</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>&amp;Redémarrer</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
</context>
<context>
    <name>ProgressText</name>
    <message>
        <source>Not begun</source>
        <translation>Pas commencée</translation>
    </message>
    <message>
        <source>Finished on %1 at %2</source>
        <translation>Terminée sur %1 à %2</translation>
    </message>
    <message>
        <source>Running on %1 since %2, %3 left</source>
        <translation>En cours sur %1 depuis %2, reste %3</translation>
    </message>
    <message>
        <source>No order has been finished yet</source>
        <translation>Aucune commande n’est encore terminée</translation>
    </message>
    <message>
        <source>%1 of %2 delivered on time (%3)</source>
        <translation>%1 sur %2 livrées à l’heure (%3)</translation>
    </message>
    <message>
        <source>on time</source>
        <translation>À l’heure</translation>
    </message>
    <message>
        <source>tardy by %1</source>
        <translation>en retard de %1</translation>
    </message>
</context>
<context>
    <name>Published</name>
    <message>
        <source>%1 (published)</source>
        <translation>%1 (publié)</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Published figures: Adamu, Idowu and Budlender, “Heuristic approach for solving flow shop machine scheduling problems”, on their own instances and machine.</source>
        <translation>Chiffres publiés&#xa0;: Adamu, Idowu et Budlender, «&#xa0;Heuristic approach for solving flow shop machine scheduling problems&#xa0;», sur leurs propres instances et leur ordinateur.</translation>
    </message>
</context>
<context>
    <name>RankingTableBuilder</name>
    <message>
        <source>Relative deviation from the best value</source>
        <translation>Écart relatif à la meilleure valeur</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instances</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Pire</translation>
    </message>
    <message>
        <source>At the best</source>
        <translation>À la meilleure</translation>
    </message>
    <message>
        <source>Below it</source>
        <translation>En dessous</translation>
    </message>
    <message>
        <source>Above a best of 0</source>
        <translation>Au-dessus d’un 0</translation>
    </message>
    <message>
        <source>For %1 of %2 instances the best value is from the table, and else it is the least of any algorithm.</source>
        <translation>Pour %1 instances sur %2, la meilleure valeur vient du tableau&#xa0;; sinon, c’est la plus petite de tous les algorithmes.</translation>
    </message>
    <message>
        <source>The best value is the least of any algorithm.</source>
        <translation>La meilleure valeur est la plus petite de tous les algorithmes.</translation>
    </message>
    <message>
        <source>A penalty above a best of 0 has no relative deviation, and is counted apart.</source>
        <translation>Une pénalité au-dessus d’une meilleure valeur de 0 n’a pas d’écart relatif, et est comptée à part.</translation>
    </message>
    <message>
        <source>Share of the instances within a factor of the best</source>
        <translation>Part des instances en deçà d’un facteur de la meilleure valeur</translation>
    </message>
    <message>
        <source>Wilcoxon signed-rank tests, instance by instance</source>
        <translation>Tests des rangs signés de Wilcoxon, instance par instance</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>First is better</source>
        <translation>Le premier gagne</translation>
    </message>
    <message>
        <source>Second is better</source>
        <translation>Le second gagne</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Égalité</translation>
    </message>
    <message>
        <source>Two-sided, without the equal pairs, and not corrected for the number of tests.</source>
        <translation>Bilatéraux, sans les paires égales, et sans correction pour le nombre de tests.</translation>
    </message>
    <message>
        <source>Where each did worst</source>
        <translation>Où chacun a fait le pire</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instance</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Meilleure</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 × %2, no. %3</source>
        <translation>%1 × %2, n° %3</translation>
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
        <translation>Indicateurs</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Occupée</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horaires</translation>
    </message>
    <message>
        <source>Every job is on time.</source>
        <translation>Toutes les tâches sont à l’heure.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Fenêtre d’échéance</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Jobs that miss their windows, the heaviest first</source>
        <translation>Tâches hors de leur fenêtre, par poids décroissant</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Et %1 de plus.</translation>
    </message>
    <message>
        <source>Jobs that are on time as planned, the least certain first</source>
        <translation>Tâches à l’heure selon le plan, les moins sûres d’abord</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Fin probable</translation>
    </message>
</context>
<context>
    <name>ResultTableBuilder</name>
    <message>
        <source>Mean weight of early and tardy jobs, and mean time</source>
        <translation>Poids moyen des tâches en avance ou en retard, et temps moyen</translation>
    </message>
    <message>
        <source>Mean number of early and tardy jobs, and mean time</source>
        <translation>Nombre moyen de tâches en avance ou en retard, et temps moyen</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>The gap is the mean excess over the optimum.</source>
        <translation>L’écart est l’excédent moyen par rapport à l’optimum.</translation>
    </message>
    <message>
        <source>≥ marks a time with runs that were cut off at %1, and a gap to a best penalty that is not proven.</source>
        <translation>≥ signale un temps comprenant des exécutions interrompues à %1, et un écart à une meilleure pénalité non prouvée.</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>écart</translation>
    </message>
    <message>
        <source>bound</source>
        <translation>borne</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>prouvé</translation>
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
        <translation>Meilleur trouvé</translation>
    </message>
    <message>
        <source>Mean penalty (%1), and mean time</source>
        <translation>Pénalité moyenne (%1) et temps moyen</translation>
    </message>
</context>
<context>
    <name>RiskText</name>
    <message>
        <source>%1 of %2 on time as planned</source>
        <translation>%1 sur %2 à l’heure selon le plan</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Fin probable</translation>
    </message>
    <message>
        <source>about %1 expected on time</source>
        <translation>environ %1 à l’heure en moyenne</translation>
    </message>
    <message>
        <source>Expected on time</source>
        <translation>À l’heure en moyenne</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Expected penalty</source>
        <translation>Pénalité espérée</translation>
    </message>
    <message>
        <source>No job that is on time has less than a %1 chance.</source>
        <translation>Aucune tâche à l’heure n’a moins de %1 de chances.</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>At risk: %1.</source>
        <translation>À risque&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No single stage&apos;s variation makes a difference.</source>
        <translation>La variation d’aucune étape ne change grand-chose à elle seule.</translation>
    </message>
    <message>
        <source>Variation matters most at %1. Without it, the expected penalty would fall by %2.</source>
        <translation>C’est à l’étape %1 que la variation compte le plus. Sans elle, la pénalité espérée baisserait de %2.</translation>
    </message>
    <message>
        <source>From %1 samples. Nineteen times in twenty, a chance is right to within %2 percentage points.</source>
        <translation>D’après %1 tirages. Dix-neuf fois sur vingt, une chance est juste à %2 points de pourcentage près.</translation>
    </message>
    <message>
        <source>When times vary</source>
        <translation>Quand les durées varient</translation>
    </message>
</context>
<context>
    <name>ScheduleBook</name>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>%1 busy (%)</source>
        <translation>Occupation de %1 (%)</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Earliest</source>
        <translation>Au plus tôt</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Premier début</translation>
    </message>
    <message>
        <source>Last end</source>
        <translation>Dernière fin</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Earliness</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Tardiness</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Changeover from</source>
        <translation>Changement dès</translation>
    </message>
</context>
<context>
    <name>Solver</name>
    <message>
        <source>Optimise</source>
        <translation>Optimiser</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Local search on all cores, until the time limit</source>
        <translation>Recherche locale sur tous les cœurs, jusqu’à la limite de temps</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exact</translation>
    </message>
    <message>
        <source>Branch and bound, until it has a proof</source>
        <translation>Séparation et évaluation, jusqu’à obtenir une preuve</translation>
    </message>
    <message>
        <source>MILP</source>
        <translation>PLNE</translation>
    </message>
    <message>
        <source>The paper&apos;s integer programme, on GLPK; slow beyond about ten jobs</source>
        <translation>Le programme en nombres entiers de l’article, avec GLPK&#xa0;; lent au-delà d’une dizaine de tâches</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>The paper&apos;s first heuristic: a late job displaces a lighter one</source>
        <translation>La première heuristique de l’article&#xa0;: une tâche en retard en évince une plus légère</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>The paper&apos;s second heuristic: a late job displaces one with less weight for its work</source>
        <translation>La seconde heuristique de l’article&#xa0;: une tâche en retard en évince une de moindre poids pour son travail</translation>
    </message>
    <message>
        <source>EDD</source>
        <translation>EDD</translation>
    </message>
    <message>
        <source>Earliest due date first</source>
        <translation>Échéance la plus proche d’abord</translation>
    </message>
    <message>
        <source>SPT</source>
        <translation>SPT</translation>
    </message>
    <message>
        <source>Shortest total time first</source>
        <translation>Durée totale la plus courte d’abord</translation>
    </message>
    <message>
        <source>WSPT</source>
        <translation>WSPT</translation>
    </message>
    <message>
        <source>Most weight for its total time first</source>
        <translation>Plus grand poids par durée totale d’abord</translation>
    </message>
    <message>
        <source>Search, bound and proof together, and then the second goal</source>
        <translation>Recherche, borne et preuve ensemble, puis le second objectif</translation>
    </message>
    <message>
        <source>A heuristic of your own</source>
        <translation>Une heuristique à vous</translation>
    </message>
    <message>
        <source>Moore–Hodgson</source>
        <translation>Moore–Hodgson</translation>
    </message>
    <message>
        <source>By due date, dropping the longest job; the fewest late jobs on one machine</source>
        <translation>Par échéance, en écartant la tâche la plus longue&#xa0;; le moins de retards sur une machine</translation>
    </message>
    <message>
        <source>Johnson</source>
        <translation>Johnson</translation>
    </message>
    <message>
        <source>Johnson&apos;s rule; the least makespan on two machines</source>
        <translation>La règle de Johnson&#xa0;; la plus courte durée totale sur deux machines</translation>
    </message>
    <message>
        <source>NEH</source>
        <translation>NEH</translation>
    </message>
    <message>
        <source>The longest job first, each at its best place</source>
        <translation>La tâche la plus longue d’abord, chacune à sa meilleure place</translation>
    </message>
    <message>
        <source>ATC</source>
        <translation>ATC</translation>
    </message>
    <message>
        <source>Apparent tardiness cost: weight for work, less for a job with slack</source>
        <translation>Coût apparent du retard&#xa0;: le poids par travail, réduit quand il y a de la marge</translation>
    </message>
</context>
<context>
    <name>StatisticsTableBuilder</name>
    <message>
        <source>Summary of the mean penalties by size</source>
        <translation>Synthèse des pénalités moyennes par taille</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Variance</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Étendue</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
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
        <translation>ANOVA à un facteur des pénalités moyennes par taille</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Critical F</source>
        <translation>F critique</translation>
    </message>
    <message>
        <source>This needs two algorithms and two sizes.</source>
        <translation>Il faut pour cela deux algorithmes et deux tailles.</translation>
    </message>
    <message>
        <source>Between algorithms</source>
        <translation>Entre algorithmes</translation>
    </message>
    <message>
        <source>Within algorithms</source>
        <translation>Au sein des algorithmes</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>The level is 5%. This is the paper&apos;s test; it ignores that the algorithms ran on the same instances.</source>
        <translation>Le seuil est de 5&#xa0;%. C’est le test de l’article&#xa0;; il ignore que les algorithmes ont traité les mêmes instances.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paires</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95&#xa0;% de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Paired t-tests, instance by instance</source>
        <translation>Tests t appariés, instance par instance</translation>
    </message>
    <message>
        <source>%1, published</source>
        <translation>%1, publié</translation>
    </message>
    <message>
        <source>Paired t-tests, size by size</source>
        <translation>Tests t appariés, taille par taille</translation>
    </message>
</context>
<context>
    <name>StepText</name>
    <message>
        <source>%1 ends with penalty %2.</source>
        <translation>%1 se termine avec une pénalité de %2.</translation>
    </message>
    <message>
        <source>It rejected a must, for which room was made afterwards.</source>
        <translation>Une tâche impérative a été rejetée&#xa0;; de la place lui a été faite ensuite.</translation>
    </message>
    <message>
        <source>It rejected %1, but some of that is on time by luck.</source>
        <translation>Le total rejeté est de %1, mais une partie est à l’heure par chance.</translation>
    </message>
    <message>
        <source>Looking for a better plan…</source>
        <translation>Recherche d’un meilleur plan…</translation>
    </message>
    <message>
        <source>That is optimal.</source>
        <translation>C’est optimal.</translation>
    </message>
    <message>
        <source>No better plan is known.</source>
        <translation>Aucun meilleur plan n’est connu.</translation>
    </message>
    <message>
        <source>The optimum is %1. Of the rejected jobs, it keeps %2 on time.</source>
        <translation>L’optimum est %1. Parmi les tâches rejetées, il garde %2 à l’heure.</translation>
    </message>
    <message>
        <source>The best known plan has %1. Of the rejected jobs, it keeps %2 on time.</source>
        <translation>Le meilleur plan connu a %1. Parmi les tâches rejetées, il garde %2 à l’heure.</translation>
    </message>
    <message>
        <source>The best known plan has %1.</source>
        <translation>Le meilleur plan connu a %1.</translation>
    </message>
    <message>
        <source>It has no decision left.</source>
        <translation>Il ne reste aucune décision.</translation>
    </message>
    <message>
        <source>This plan is too large to find a costly decision. Try one with about a dozen jobs.</source>
        <translation>Ce plan est trop grand pour y trouver une décision coûteuse. Essayez avec une douzaine de tâches.</translation>
    </message>
    <message>
        <source>No decision of %1 is costly: no sequence is better than its own.</source>
        <translation>Aucune décision de %1 n’est coûteuse&#xa0;: aucune séquence n’est meilleure.</translation>
    </message>
    <message>
        <source>This is the first costly decision of %1. Before it, %2 was still open, with penalty %3. After it, the best is %4.</source>
        <translation>C’est la première décision coûteuse de %1. Avant, %2 était encore possible, avec une pénalité de %3. Après, le mieux est %4.</translation>
    </message>
    <message>
        <source>Only the order of the last jobs is costly for %1. The sequence %2 would have penalty %3, against %4.</source>
        <translation>Pour %1, seul l’ordre des dernières tâches est coûteux. La séquence %2 aurait une pénalité de %3, contre %4.</translation>
    </message>
    <message>
        <source>Among %3 small plans, none was found on which %1 loses to %2. That is no proof that there is none.</source>
        <translation>Parmi %3 petits plans, aucun n’a été trouvé où %1 perd contre %2. Cela ne prouve pas qu’il n’y en a pas.</translation>
    </message>
    <message numerus="yes">
        <source>With %n job(s), %1 has penalty %2, and %3 has %4.</source>
        <translation>
            <numerusform>Avec %n tâche, %1 a une pénalité de %2, et %3 de %4.</numerusform>
            <numerusform>Avec %n tâches, %1 a une pénalité de %2, et %3 de %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is a ratio of %1, the worst among %2 plans.</source>
        <translation>C’est un rapport de %1, le pire parmi %2 plans.</translation>
    </message>
    <message>
        <source>With more time, the case might be made smaller.</source>
        <translation>Avec plus de temps, le cas pourrait peut-être être réduit.</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Queue the jobs in Q by earliest date</source>
        <translation>Ranger les tâches dans Q par date au plus tôt</translation>
    </message>
    <message>
        <source>Take the next job j from Q, and time it after T</source>
        <translation>Prendre la tâche j suivante de Q, la placer après T</translation>
    </message>
    <message>
        <source>If it ends by its due date, add it to T</source>
        <translation>Si elle tient son échéance, l’ajouter à T</translation>
    </message>
    <message>
        <source>If j fits without r: r goes to L, and j to T</source>
        <translation>Si j tient sans r&#xa0;: r va dans L, et j dans T</translation>
    </message>
    <message>
        <source>If no r helps, j goes to L</source>
        <translation>Si aucune r n’aide, j va dans L</translation>
    </message>
    <message>
        <source>When Q is empty, run T, and then L by due date</source>
        <translation>Quand Q est vide, exécuter T, puis L par échéance</translation>
    </message>
    <message>
        <source>The jobs wait in Q by their earliest dates, with %1 first.</source>
        <translation>Les tâches attendent dans Q par ordre de date au plus tôt, %1 en tête.</translation>
    </message>
    <message>
        <source>%1 ends at %2, inside its window %3, so it is accepted.</source>
        <translation>La fin de %1 est %2, dans sa fenêtre %3&#xa0;; elle est donc acceptée.</translation>
    </message>
    <message>
        <source>%1 has no due date, so it is accepted. It ends at %2.</source>
        <translation>%1 n’a pas d’échéance, et est donc acceptée. Elle finit à %2.</translation>
    </message>
    <message>
        <source>%1 would end at %2, %3 after its due date.</source>
        <translation>La fin de %1 serait %2, soit %3 après son échéance.</translation>
    </message>
    <message>
        <source>Without %1 (%2), %3 would end at %4, which is still after its due date %5.</source>
        <translation>Sans %1 (%2), la fin de %3 serait %4, toujours après son échéance %5.</translation>
    </message>
    <message>
        <source>Without %1 (%2), %3 would end at %4, which meets its due date %5.</source>
        <translation>Sans %1 (%2), la fin de %3 serait %4, ce qui respecte son échéance %5.</translation>
    </message>
    <message>
        <source>%1 would end at %2, %3 after its due date. Without %4 (%5) it ends at %6, so %4 is dropped.</source>
        <translation>La fin de %1 serait %2, soit %3 après son échéance. Sans %4 (%5), sa fin est %6&#xa0;; %4 est donc retirée.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is still late without any one of its %n candidate(s), so it is rejected.</source>
        <translation>
            <numerusform>%1 reste en retard sans sa seule candidate&#xa0;; elle est donc rejetée.</numerusform>
            <numerusform>%1 reste en retard, quelle que soit celle de ses %n candidates qu’on retire&#xa0;; elle est donc rejetée.</numerusform>
        </translation>
    </message>
    <message>
        <source>No accepted job may make way for %1, so it is rejected for now.</source>
        <translation>Aucune tâche acceptée ne peut céder sa place à %1, qui est donc rejetée pour l’instant.</translation>
    </message>
    <message>
        <source>no must</source>
        <translation>non impérative</translation>
    </message>
    <message>
        <source>Else try each r in T that has less weight</source>
        <translation>Sinon, essayer chaque r de T de moindre poids</translation>
    </message>
    <message>
        <source>No accepted job has less weight than %1, so %1 is rejected.</source>
        <translation>Aucune tâche acceptée n’a un poids moindre que %1&#xa0;; %1 est donc rejetée.</translation>
    </message>
    <message>
        <source>weight %1 &lt; %2</source>
        <translation>poids %1 &lt; %2</translation>
    </message>
    <message>
        <source>Else try each r in T that takes longer on the first machine</source>
        <translation>Sinon, essayer chaque r de T de première durée plus longue</translation>
    </message>
    <message>
        <source>No accepted job takes longer on the first machine than %1, so %1 is rejected.</source>
        <translation>Aucune tâche acceptée ne dure plus que %1 sur la première machine&#xa0;; %1 est donc rejetée.</translation>
    </message>
    <message>
        <source>first time %1 &gt; %2</source>
        <translation>première durée %1 &gt; %2</translation>
    </message>
    <message>
        <source>Else try each r in T that has less weight for its work</source>
        <translation>Sinon, essayer chaque r de T de moindre poids par travail</translation>
    </message>
    <message>
        <source>No accepted job has less weight for its work than %1, so %1 is rejected.</source>
        <translation>Aucune tâche acceptée n’a un poids par travail moindre que %1&#xa0;; %1 est donc rejetée.</translation>
    </message>
    <message>
        <source>weight for work %1 &lt; %2</source>
        <translation>poids par travail %1 &lt; %2</translation>
    </message>
    <message>
        <source>Else try each r in T that has more work</source>
        <translation>Sinon, essayer chaque r de T qui a plus de travail</translation>
    </message>
    <message>
        <source>No accepted job has more work than %1, so %1 is rejected.</source>
        <translation>Aucune tâche acceptée n’a plus de travail que %1&#xa0;; %1 est donc rejetée.</translation>
    </message>
    <message>
        <source>work %1 &gt; %2</source>
        <translation>travail %1 &gt; %2</translation>
    </message>
    <message>
        <source>%1 comes next, and ends at %2.</source>
        <translation>%1 vient ensuite, et finit à %2.</translation>
    </message>
    <message>
        <source>%1 goes to place %2, and ends at %3.</source>
        <translation>%1 va à la place %2, et finit à %3.</translation>
    </message>
    <message>
        <source>%1 is dropped for %2, which ends at %3.</source>
        <translation>%1 cède la place à %2, qui finit à %3.</translation>
    </message>
    <message>
        <source>%1 is taken out, and waits again.</source>
        <translation>%1 est retirée, et attend de nouveau.</translation>
    </message>
    <message>
        <source>%1 is rejected.</source>
        <translation>%1 est rejetée.</translation>
    </message>
    <message>
        <source>%1 would end at %2. Its window is %3.</source>
        <translation>%1 finirait à %2. Sa fenêtre est %3.</translation>
    </message>
    <message>
        <source>At place %1, %2 would end at %3. Its window is %4.</source>
        <translation>À la place %1, %2 finirait à %3. Sa fenêtre est %4.</translation>
    </message>
    <message>
        <source>Without %1, %2 would end at %3. Its window is %4.</source>
        <translation>Sans %1, %2 finirait à %3. Sa fenêtre est %4.</translation>
    </message>
    <message>
        <source>All jobs wait in Q.</source>
        <translation>Toutes les tâches attendent dans Q.</translation>
    </message>
    <message>
        <source>What will it do next?</source>
        <translation>Que va-t-elle faire ensuite&#xa0;?</translation>
    </message>
    <message>
        <source>Add the job of Q that is due first to T</source>
        <translation>Ajouter à T la tâche de Q due en premier</translation>
    </message>
    <message>
        <source>%1 is due first, at %2. It ends at %3.</source>
        <translation>%1 est due en premier, à %2. Elle finit à %3.</translation>
    </message>
    <message>
        <source>Add the job of Q that has the least work to T</source>
        <translation>Ajouter à T la tâche de Q qui a le moins de travail</translation>
    </message>
    <message>
        <source>%1 has the least work, %2. It ends at %3.</source>
        <translation>%1 a le moins de travail, %2. Elle finit à %3.</translation>
    </message>
    <message>
        <source>Add the job of Q with the most weight for its work to T</source>
        <translation>Ajouter à T la tâche de Q au plus fort poids par travail</translation>
    </message>
    <message>
        <source>%1 has the most weight for its work, %2. It ends at %3.</source>
        <translation>%1 a le plus fort poids par travail, %2. Elle finit à %3.</translation>
    </message>
    <message>
        <source>While jobs wait in Q:</source>
        <translation>Tant que des tâches attendent dans Q&#xa0;:</translation>
    </message>
    <message>
        <source>Run T</source>
        <translation>Exécuter T</translation>
    </message>
    <message>
        <source>Which job comes next?</source>
        <translation>Quelle tâche vient ensuite&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is next. Is it accepted, does another job make way for it, or is it rejected?</source>
        <translation>C’est le tour de %1. Est-elle acceptée, une autre lui cède-t-elle la place, ou est-elle rejetée&#xa0;?</translation>
    </message>
    <message>
        <source>%1 has the highest priority, %2. It ends at %3, and is due at %4.</source>
        <translation>%1 a la plus haute priorité, %2. Elle finit à %3, et est due à %4.</translation>
    </message>
    <message>
        <source>While jobs wait in Q, with mean work m:</source>
        <translation>Tant que des tâches attendent dans Q, de travail moyen m&#xa0;:</translation>
    </message>
    <message>
        <source>s is a job&apos;s slack, plus any wait until it may start</source>
        <translation>s est la marge d’une tâche, plus l’attente avant son début</translation>
    </message>
    <message>
        <source>Its priority is weight / work × exp(−s / 2m)</source>
        <translation>Sa priorité est poids / travail × exp(−s / 2m)</translation>
    </message>
    <message>
        <source>Add the job with the highest priority to T</source>
        <translation>Ajouter à T la tâche de plus haute priorité</translation>
    </message>
    <message>
        <source>%1 has the shortest time left, %2, and it is an a. So it goes to the front, at place %3.</source>
        <translation>%1 a le plus court temps restant, %2, et c’est un a. Elle va donc devant, à la place %3.</translation>
    </message>
    <message>
        <source>%1 has the shortest time left, %2, and it is a b. So it goes to the back, at place %3.</source>
        <translation>%1 a le plus court temps restant, %2, et c’est un b. Elle va donc derrière, à la place %3.</translation>
    </message>
    <message>
        <source>a is a job&apos;s work before the last stage, b that after the first</source>
        <translation>a est le travail avant la dernière étape, b celui après la première</translation>
    </message>
    <message>
        <source>Find the shortest a or b in Q</source>
        <translation>Chercher le plus court a ou b dans Q</translation>
    </message>
    <message>
        <source>If it is an a, the job joins the front part of T, as its last</source>
        <translation>Si c’est un a, la tâche va à la fin de la tête de T</translation>
    </message>
    <message>
        <source>If it is a b, it joins the back part of T, as its first</source>
        <translation>Si c’est un b, elle va au début de la queue de T</translation>
    </message>
    <message>
        <source>Which job is placed next, and at the front or at the back?</source>
        <translation>Quelle tâche est placée ensuite, et devant ou derrière&#xa0;?</translation>
    </message>
    <message>
        <source>%1 ends at %2, by its due date %3, so it is accepted.</source>
        <translation>%1 finit à %2, pour une échéance à %3&#xa0;: elle est acceptée.</translation>
    </message>
    <message>
        <source>%1 is the longest, at %2, so it is dropped. %3 then ends at %4.</source>
        <translation>%1 est la plus longue, avec %2&#xa0;: elle est écartée. %3 finit alors à %4.</translation>
    </message>
    <message>
        <source>%1 is the longest itself, at %2, so it is rejected.</source>
        <translation>%1 est elle-même la plus longue, avec %2&#xa0;: elle est rejetée.</translation>
    </message>
    <message>
        <source>%1 would be late even alone, so it is rejected.</source>
        <translation>%1 serait en retard même seule&#xa0;: elle est rejetée.</translation>
    </message>
    <message>
        <source>%1 is the longest, at %2, so it is dropped. That is not enough yet.</source>
        <translation>%1 est la plus longue, avec %2&#xa0;: elle est écartée. Cela ne suffit pas encore.</translation>
    </message>
    <message>
        <source>Queue the jobs in Q by due date</source>
        <translation>Ranger les tâches dans Q par échéance</translation>
    </message>
    <message>
        <source>Else the longest of T and j goes to L</source>
        <translation>Sinon, la plus longue de T et j va dans L</translation>
    </message>
    <message>
        <source>Repeat while j is still late</source>
        <translation>Répéter tant que j est en retard</translation>
    </message>
    <message>
        <source>The jobs wait in Q by their due dates, with %1 first.</source>
        <translation>Les tâches attendent dans Q par échéance, %1 en tête.</translation>
    </message>
    <message>
        <source>With %1 at place %2, the penalty of T would be %3.</source>
        <translation>Avec %1 à la place %2, la pénalité de T serait de %3.</translation>
    </message>
    <message>
        <source>%1 goes to place %2, where the penalty is least: %3.</source>
        <translation>%1 va à la place %2, où la pénalité est la plus faible&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Queue the jobs in Q by their work, the most first</source>
        <translation>Ranger les tâches dans Q par travail décroissant</translation>
    </message>
    <message>
        <source>Take the next job j from Q</source>
        <translation>Prendre la tâche suivante j de Q</translation>
    </message>
    <message>
        <source>Try j at every place in T</source>
        <translation>Essayer j à chaque place de T</translation>
    </message>
    <message>
        <source>Keep the least penalty, and then the least makespan</source>
        <translation>Garder la plus faible pénalité, puis la plus courte durée totale</translation>
    </message>
    <message>
        <source>The jobs wait in Q by their work, with %1 first.</source>
        <translation>Les tâches attendent dans Q selon leur travail, %1 en tête.</translation>
    </message>
    <message>
        <source>%1 is next. At which place does it go?</source>
        <translation>C’est le tour de %1. À quelle place va-t-elle&#xa0;?</translation>
    </message>
</context>
<context>
    <name>UpdateText</name>
    <message>
        <source>And %1 more.</source>
        <translation>Et %1 de plus.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Rien n’a changé.</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Nouvelles&#xa0;: %1</translation>
    </message>
    <message>
        <source>Gone: %1</source>
        <translation>Disparues&#xa0;: %1</translation>
    </message>
    <message>
        <source>No longer listed, but begun, and so kept: %1</source>
        <translation>Absentes de la liste, mais commencées, donc gardées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Turning late: %1</source>
        <translation>Passent en retard&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1, %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1 new</source>
        <translation>nouvelles&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>modifiées&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 gone</source>
        <translation>disparues&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 delivered</source>
        <translation>livrées&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 turning late</source>
        <translation>passent en retard&#xa0;: %1</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Maintenant&#xa0;: %1</translation>
    </message>
    <message>
        <source>Changed: %1</source>
        <translation>Modifiées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Operations reported: %1</source>
        <translation>Opérations déclarées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not reported, but taken as done, since a later operation has begun: %1</source>
        <translation>Non déclarées, mais tenues pour faites, car une opération suivante a commencé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Delivered: %1</source>
        <translation>Livrées&#xa0;: %1</translation>
    </message>
    <message>
        <source>So far, %1.</source>
        <translation>Jusqu’ici, %1.</translation>
    </message>
    <message>
        <source>it is new, and stands last.</source>
        <translation>elle est nouvelle, et placée en dernier.</translation>
    </message>
    <message>
        <source>it is due %1 sooner.</source>
        <translation>son échéance est avancée de %1.</translation>
    </message>
    <message>
        <source>its release puts it back on %1 by %2.</source>
        <translation>sa disponibilité la retarde de %2 sur %1.</translation>
    </message>
    <message>
        <source>it waits for %3, whose release puts it back on %1 by %2.</source>
        <translation>elle attend %3, que sa disponibilité retarde de %2 sur %1.</translation>
    </message>
    <message>
        <source>its work on %1 has grown by %2.</source>
        <translation>son travail sur %1 a augmenté de %2.</translation>
    </message>
    <message>
        <source>it waits for %3, whose work on %1 has grown by %2.</source>
        <translation>elle attend %3, dont le travail sur %1 a augmenté de %2.</translation>
    </message>
    <message>
        <source>on %1 it is %2 behind the plan.</source>
        <translation>sur %1, elle a %2 de retard sur le plan.</translation>
    </message>
    <message>
        <source>it waits for %3, which on %1 is %2 behind the plan.</source>
        <translation>elle attend %3, qui sur %1 a %2 de retard sur le plan.</translation>
    </message>
    <message>
        <source>it has not begun on %1, and is %2 behind the plan.</source>
        <translation>elle n’a pas commencé sur %1, et a %2 de retard sur le plan.</translation>
    </message>
    <message>
        <source>it waits for %3, which has not begun on %1 and is %2 behind the plan.</source>
        <translation>elle attend %3, qui n’a pas commencé sur %1 et a %2 de retard sur le plan.</translation>
    </message>
    <message>
        <source>other jobs have gone ahead of it.</source>
        <translation>d’autres tâches sont passées devant.</translation>
    </message>
</context>
<context>
    <name>Values</name>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <comment>date format</comment>
        <translation>ddd d MMM</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <comment>date format</comment>
        <translation>ddd d MMM yyyy</translation>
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
        <translation>j</translation>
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
        <translation>aucune</translation>
    </message>
    <message>
        <source>overdue since %1</source>
        <translation>échue depuis %1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>à partir de %1</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>sautée</translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message>
        <source>Apply Options</source>
        <translation>Appliquer les options</translation>
    </message>
    <message>
        <source>A workbench for just-in-time flow shop scheduling.</source>
        <translation>Un outil d’ordonnancement juste-à-temps pour flow shops.</translation>
    </message>
    <message>
        <source>A plan, or the folder of an experiment.</source>
        <translation>Un plan, ou le dossier d’une expérience.</translation>
    </message>
    <message>
        <source>Only one file can be opened.</source>
        <translation>Un seul fichier peut être ouvert.</translation>
    </message>
    <message>
        <source>There is no display. Use --export CHART.png, or jitflow-cli.</source>
        <translation>Il n’y a pas d’affichage. Utilisez --export CHART.png, ou jitflow-cli.</translation>
    </message>
    <message>
        <source>Write the chart as PNG, SVG or PDF, and exit. Needs no display.</source>
        <translation>Écrire le diagramme en PNG, SVG ou PDF, puis quitter. Aucun affichage n’est requis.</translation>
    </message>
    <message>
        <source>Write a PDF report, and exit. Needs no display.</source>
        <translation>Écrire un rapport PDF, puis quitter. Aucun affichage n’est requis.</translation>
    </message>
    <message>
        <source>Export an experiment&apos;s penalties instead of its times.</source>
        <translation>Exporter les pénalités d’une expérience plutôt que ses temps.</translation>
    </message>
    <message>
        <source>Export its times on a linear axis.</source>
        <translation>Exporter ses temps sur un axe linéaire.</translation>
    </message>
    <message>
        <source>Add bands from the least to the greatest value.</source>
        <translation>Ajouter des bandes de la plus petite à la plus grande valeur.</translation>
    </message>
    <message>
        <source>Add the paper&apos;s figures.</source>
        <translation>Ajouter les chiffres de l’article.</translation>
    </message>
    <message>
        <source>--export takes a name that ends in .png, .svg or .pdf.</source>
        <translation>--export attend un nom qui se termine par .png, .svg ou .pdf.</translation>
    </message>
    <message>
        <source>--report takes a name that ends in .pdf.</source>
        <translation>--report attend un nom qui se termine par .pdf.</translation>
    </message>
    <message>
        <source>Export its performance profiles.</source>
        <translation>Exporter ses profils de performance.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::AlgorithmTicks</name>
    <message>
        <source>It is not among your heuristics here.</source>
        <translation>Elle ne fait pas partie de vos heuristiques ici.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::Autosave</name>
    <message>
        <source>Autosave has failed, so save your work yourself. %1</source>
        <translation>La sauvegarde automatique a échoué&#xa0;; enregistrez vous-même votre travail. %1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Récupérer le travail non enregistré</translation>
    </message>
    <message>
        <source>JitFlow ended before “%1” was saved. There is a copy from %2.</source>
        <translation>JitFlow s’est arrêté avant l’enregistrement de «&#xa0;%1&#xa0;». Il en existe une copie du %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Récupérer</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>Demander plus &amp;tard</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Récupération…</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>&amp;Supprimer la copie</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CalendarForm</name>
    <message>
        <source>Add S&amp;hift</source>
        <translation>Ajouter un &amp;poste</translation>
    </message>
    <message>
        <source>Give &amp;every machine these shifts and holidays</source>
        <translation>Donner ces postes et jours fériés à &amp;toutes les machines</translation>
    </message>
    <message>
        <source>Add &amp;Stop</source>
        <translation>Ajouter un a&amp;rrêt</translation>
    </message>
    <message>
        <source>Add O&amp;vertime</source>
        <translation>Ajouter des &amp;heures supplémentaires</translation>
    </message>
    <message>
        <source>Without shifts, the machine works around the clock. A shift that ends at or before its start runs into the next day.</source>
        <translation>Sans postes, la machine travaille en continu. Un poste qui ne finit pas après son début se prolonge le lendemain.</translation>
    </message>
    <message>
        <source>Shifts and holidays need a plan with dates: see Shop ▸ Dates.</source>
        <translation>Les postes et jours fériés demandent un plan daté&#xa0;: voir Atelier ▸ Dates.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Postes</translation>
    </message>
    <message>
        <source>H&amp;olidays</source>
        <translation>Jours &amp;fériés</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Arrêts</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Heures sup.</translation>
    </message>
    <message>
        <source>Dates, with semicolons between</source>
        <translation>Dates, séparées par des points-virgules</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>À</translation>
    </message>
    <message>
        <source>A night shift belongs to the day on which it begins</source>
        <translation>Une équipe de nuit appartient au jour où elle commence</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CapacityView</name>
    <message>
        <source>By day</source>
        <translation>Par jour</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>Par semaine</translation>
    </message>
    <message>
        <source>Advis&amp;e Overtime…</source>
        <translation>&amp;Conseiller des heures supplémentaires…</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Load of each stage</source>
        <translation>Charge de chaque étape</translation>
    </message>
    <message>
        <source>Bars are the hours of work that are due, and the line is the hours that the stage has. A peak does no harm if the time before it is free.</source>
        <translation>Les barres sont les heures de travail dues, et la ligne les heures dont dispose l’étape. Un pic ne nuit pas si le temps qui précède est libre.</translation>
    </message>
    <message>
        <source>Bars are the work that is due, and the line is the time that the stage has. A peak does no harm if the time before it is free.</source>
        <translation>Les barres sont le travail dû, et la ligne le temps dont dispose l’étape. Un pic ne nuit pas si le temps qui précède est libre.</translation>
    </message>
    <message>
        <source>%1 · %2 · bottleneck</source>
        <translation>%1 · %2 · goulet</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponible</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ChangeoverModel</name>
    <message>
        <source>any other</source>
        <translation>une autre</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>vers %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>depuis %1</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ChartEditor</name>
    <message>
        <source>D&amp;raw a Stop</source>
        <translation>&amp;Tracer un arrêt</translation>
    </message>
    <message>
        <source>Draw a stop: drag along a machine&apos;s lane</source>
        <translation>Tracer un arrêt&#xa0;: faites glisser le long de la ligne d’une machine</translation>
    </message>
    <message>
        <source>Draw O&amp;vertime</source>
        <translation>Tracer des heures &amp;supplémentaires</translation>
    </message>
    <message>
        <source>Draw overtime: drag along a machine&apos;s lane</source>
        <translation>Tracer des heures supplémentaires&#xa0;: glissez le long du couloir d’une machine</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ChartTools</name>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom arr&amp;ière</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Fit &amp;Whole Plan</source>
        <translation>Voir tout le &amp;plan</translation>
    </message>
    <message>
        <source>More for the Chart</source>
        <translation>Autres options du diagramme</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>Toutes les tâches</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>At risk</source>
        <translation>À risque</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>À l’heure</translation>
    </message>
    <message>
        <source>Begun</source>
        <translation>Commencées</translation>
    </message>
    <message>
        <source>Which jobs are shown</source>
        <translation>Les tâches affichées</translation>
    </message>
    <message>
        <source>&amp;Find Job</source>
        <translation>&amp;Chercher une tâche</translation>
    </message>
    <message>
        <source>&amp;Hide Time without Work</source>
        <translation>&amp;Masquer le temps sans travail</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>C&amp;olorer par</translation>
    </message>
    <message>
        <source>Zoom to To&amp;day</source>
        <translation>Zoomer sur aujourd’h&amp;ui</translation>
    </message>
    <message>
        <source>Zoom to This Wee&amp;k</source>
        <translation>Zoomer sur cette &amp;semaine</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>Rechercher une commande</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Que voulez-vous faire&#xa0;?</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CompareView</name>
    <message>
        <source>None.</source>
        <translation>Aucune.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Et %1 de plus.</translation>
    </message>
    <message>
        <source>Inputs that differ</source>
        <translation>Données qui diffèrent</translation>
    </message>
    <message>
        <source>Jobs that fare differently</source>
        <translation>Tâches dont le résultat diffère</translation>
    </message>
    <message>
        <source>Run &amp;Algorithms</source>
        <translation>Lancer les &amp;algorithmes</translation>
    </message>
    <message>
        <source>Solve the open scenario with several algorithms, each into a scenario of its own</source>
        <translation>Résoudre le scénario ouvert avec plusieurs algorithmes, chacun dans son propre scénario</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>… one scenario with another</comment>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>with</source>
        <translation>avec</translation>
    </message>
    <message>
        <source>Algorithms to R&amp;un</source>
        <translation>&amp;Choix des algorithmes</translation>
    </message>
    <message>
        <source>Nothing to compare with yet</source>
        <translation>Rien à comparer pour l’instant</translation>
    </message>
    <message>
        <source>Choose New Scenario, and change the copy in the Plan view. Or let Run Algorithms make a scenario for each algorithm.</source>
        <translation>Choisissez «&#xa0;Nouveau scénario&#xa0;», et modifiez la copie dans la vue Plan. Ou laissez «&#xa0;Lancer les algorithmes&#xa0;» créer un scénario par algorithme.</translation>
    </message>
    <message>
        <source>Jobs that only end at another time</source>
        <translation>Tâches dont seule la fin change</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::CounterexampleDialog</name>
    <message>
        <source>Find a Counterexample</source>
        <translation>Trouver un contre-exemple</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>The algorithm that is to lose</source>
        <translation>L’algorithme qui doit perdre</translation>
    </message>
    <message>
        <source>The algorithm that is to win</source>
        <translation>L’algorithme qui doit gagner</translation>
    </message>
    <message>
        <source>Jobs may have &amp;earliest dates</source>
        <translation>Les tâches peuvent avoir des &amp;dates au plus tôt</translation>
    </message>
    <message>
        <source>The smallest case</source>
        <translation>Le plus petit cas</translation>
    </message>
    <message>
        <source>The worst ratio of the penalties</source>
        <translation>Le pire rapport des pénalités</translation>
    </message>
    <message>
        <source>It tries small plans under %1 · %2, shrinks the best one, and opens it here.</source>
        <translation>De petits plans sont essayés sous %1 · %2&#xa0;; le meilleur est réduit, puis ouvert ici.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>A case &amp;where</source>
        <translation>Un cas &amp;où</translation>
    </message>
    <message>
        <source>&amp;loses to</source>
        <translation>&amp;perd contre</translation>
    </message>
    <message>
        <source>&amp;Machines</source>
        <translation>&amp;Machines</translation>
    </message>
    <message>
        <source>&amp;Seek</source>
        <translation>&amp;Chercher</translation>
    </message>
    <message>
        <source>&amp;Jobs</source>
        <translation>&amp;Tâches</translation>
    </message>
    <message>
        <source>&amp;Time limit</source>
        <translation>&amp;Limite de temps</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>An algorithm cannot lose against itself.</source>
        <translation>Un algorithme ne peut pas perdre contre lui-même.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::DayActions</name>
    <message>
        <source>&amp;Update from File…</source>
        <translation>Mettre à &amp;jour depuis un fichier…</translation>
    </message>
    <message>
        <source>Take in a new export of the orders, and their progress</source>
        <translation>Intégrer un nouvel export des commandes, et leur avancement</translation>
    </message>
    <message>
        <source>All Went as &amp;Planned until Now</source>
        <translation>Tout s’est passé comme &amp;prévu jusqu’ici</translation>
    </message>
    <message>
        <source>&amp;Record Progress…</source>
        <translation>&amp;Déclarer l’avancement…</translation>
    </message>
    <message>
        <source>Set &amp;Now…</source>
        <translation>Fixer &amp;maintenant…</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>&amp;Historique…</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mettre à jour</translation>
    </message>
    <message>
        <source>Mark This Operation…</source>
        <translation>Déclarer cette opération…</translation>
    </message>
    <message>
        <source>All Went as Planned until Here</source>
        <translation>Tout s’est passé comme prévu jusque-là</translation>
    </message>
    <message>
        <source>Record Progress</source>
        <translation>Déclarer l’avancement</translation>
    </message>
    <message>
        <source>Set Now</source>
        <translation>Fixer maintenant</translation>
    </message>
    <message>
        <source>All Went as Planned</source>
        <translation>Tout s’est passé comme prévu</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Déclarer</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Définir</translation>
    </message>
    <message>
        <source>All that the plan does until then is recorded as done.</source>
        <translation>Tout ce que le plan prévoit d’ici là est déclaré fait.</translation>
    </message>
    <message>
        <source>What has not been recorded as begun then starts no sooner.</source>
        <translation>Ce qui n’est pas déclaré commencé ne commence alors pas plus tôt.</translation>
    </message>
    <message>
        <source>&amp;Now</source>
        <translation>&amp;Maintenant</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminée</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::Document</name>
    <message>
        <source>Change Settings</source>
        <translation>Modifier les réglages</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ExperimentForm</name>
    <message>
        <source>Quick: the four figures</source>
        <translation>Rapide&#xa0;: les quatre figures</translation>
    </message>
    <message>
        <source>Small: Tables 1 and 2</source>
        <translation>Petit&#xa0;: tableaux 1 et 2</translation>
    </message>
    <message>
        <source>Large: Table 5</source>
        <translation>Grand&#xa0;: tableau 5</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>For each run of an optimising algorithm, which gets one core</source>
        <translation>Pour chaque exécution d’un algorithme d’optimisation, qui dispose d’un cœur</translation>
    </message>
    <message>
        <source>Own settings</source>
        <translation>Réglages personnels</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Jobs (n)</source>
        <translation>Tâches (n)</translation>
    </message>
    <message>
        <source>Machines (m)</source>
        <translation>Machines (m)</translation>
    </message>
    <message>
        <source>Replications</source>
        <translation>Répétitions</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Hold rule</source>
        <translation>Retenue</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite de temps</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Algorithms</source>
        <translation>Algorithmes</translation>
    </message>
    <message>
        <source>In Documents/JitFlow</source>
        <translation>Dans Documents/JitFlow</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Folder for the Experiment</source>
        <translation>Dossier de l’expérience</translation>
    </message>
    <message>
        <source>Jobs: “%1” is not a whole number from 1.</source>
        <translation>Tâches&#xa0;: «&#xa0;%1&#xa0;» n’est pas un entier à partir de 1.</translation>
    </message>
    <message>
        <source>Machines: “%1” is not a whole number from 1.</source>
        <translation>Machines&#xa0;: «&#xa0;%1&#xa0;» n’est pas un entier à partir de 1.</translation>
    </message>
    <message>
        <source>Seed: “%1” is not a whole number from 0.</source>
        <translation>Graine&#xa0;: «&#xa0;%1&#xa0;» n’est pas un entier à partir de 0.</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Générées</translation>
    </message>
    <message>
        <source>Generated lines</source>
        <translation>Lignes générées</translation>
    </message>
    <message>
        <source>Files in a folder</source>
        <translation>Fichiers d’un dossier</translation>
    </message>
    <message>
        <source>Folder of Instances</source>
        <translation>Dossier des instances</translation>
    </message>
    <message>
        <source>Table of Best Known Values</source>
        <translation>Tableau des meilleures valeurs connues</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tableaux (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Weighted and count</source>
        <translation>Pondéré et nombre</translation>
    </message>
    <message>
        <source>Saved in</source>
        <translation>Enregistrée dans</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instances</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>Chance of a skip</source>
        <translation>Chance de saut</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familles</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>Meilleures valeurs</translation>
    </message>
    <message>
        <source>A table, if you have one</source>
        <translation>Un tableau, si vous en avez</translation>
    </message>
    <message numerus="yes">
        <source>Its %n instance(s)</source>
        <translation>
            <numerusform>Son instance (%n)</numerusform>
            <numerusform>Ses %n instances</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the folder that holds the instances.</source>
        <translation>Choisissez le dossier qui contient les instances.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::FiguresPage</name>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>What is plotted</source>
        <translation>Grandeur tracée</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Performance profile</source>
        <translation>Profil de performance</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Generate…</source>
        <translation>&amp;Générer…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Générer</translation>
    </message>
    <message>
        <source>Open &amp;Example</source>
        <translation>Ouvrir un e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>Import from Clip&amp;board</source>
        <translation>&amp;Importer du presse-papiers</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>I&amp;mporter…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Export &amp;Chart…</source>
        <translation>Exporter le &amp;diagramme…</translation>
    </message>
    <message>
        <source>Cop&amp;y Chart</source>
        <translation>&amp;Copier le diagramme</translation>
    </message>
    <message>
        <source>Export Re&amp;port…</source>
        <translation>Exporter un r&amp;apport…</translation>
    </message>
    <message>
        <source>Export Sche&amp;dule…</source>
        <translation>Exporter le &amp;planning…</translation>
    </message>
    <message>
        <source>Export &amp;Jobs or MILP…</source>
        <translation>Exporter les &amp;tâches ou le PLNE…</translation>
    </message>
    <message>
        <source>Plans (%1)</source>
        <translation>Plans (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open a Plan</source>
        <translation>Ouvrir un plan</translation>
    </message>
    <message>
        <source>Export the Chart</source>
        <translation>Exporter le diagramme</translation>
    </message>
    <message>
        <source>Export a Report</source>
        <translation>Exporter un rapport</translation>
    </message>
    <message>
        <source>%1 report</source>
        <translation>%1 rapport</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export the Schedule</source>
        <translation>Exporter le planning</translation>
    </message>
    <message>
        <source>%1 schedule</source>
        <translation>%1 planning</translation>
    </message>
    <message>
        <source>Export the Jobs</source>
        <translation>Exporter les tâches</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>%1 tâches</translation>
    </message>
    <message>
        <source>New Shop &amp;Workbook…</source>
        <translation>Nouveau classe&amp;ur d’atelier…</translation>
    </message>
    <message>
        <source>Export Dispatch &amp;Lists…</source>
        <translation>Exporter les &amp;listes de travail…</translation>
    </message>
    <message>
        <source>Export Dispatch Lists</source>
        <translation>Exporter les listes de travail</translation>
    </message>
    <message>
        <source>%1 dispatch lists</source>
        <translation>%1 listes de travail</translation>
    </message>
    <message>
        <source>%1 holds an example of orders, routings, machines, calendar and changeovers. Put your own in their place, and open it here.</source>
        <translation>%1 contient un exemple de commandes, gammes, machines, calendrier et changements de série. Remplacez-les par les vôtres, puis ouvrez-le ici.</translation>
    </message>
    <message>
        <source>New Shop Workbook</source>
        <translation>Nouveau classeur d’atelier</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Atelier</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GanttChart</name>
    <message>
        <source>Gantt chart</source>
        <translation>Diagramme de Gantt</translation>
    </message>
    <message>
        <source>The up and down keys select a job.</source>
        <translation>Les flèches haut et bas sélectionnent une tâche.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GanttNavigator</name>
    <message>
        <source>In the shop</source>
        <translation>Dans l’atelier</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Fenêtre d’échéance</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Changeover before it</source>
        <translation>Changement de série avant</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GenerateDialog</name>
    <message>
        <source>Generate a Plan</source>
        <translation>Générer un plan</translation>
    </message>
    <message>
        <source>Random jobs, as in the paper&apos;s experiments: times from 1 to 99, and weights from 1 to 10. Smaller k1 and k2 make a tighter plan. One seed always gives one plan.</source>
        <translation>Des tâches aléatoires, comme dans les expériences de l’article&#xa0;: durées de 1 à 99, poids de 1 à 10. Des k1 et k2 plus petits donnent un plan plus serré. Une même graine donne toujours le même plan.</translation>
    </message>
    <message>
        <source>&amp;Jobs (n)</source>
        <translation>&amp;Tâches (n)</translation>
    </message>
    <message>
        <source>&amp;Machines (m)</source>
        <translation>&amp;Machines (m)</translation>
    </message>
    <message>
        <source>S&amp;pread of the windows (k1)</source>
        <translation>&amp;Dispersion des fenêtres (k1)</translation>
    </message>
    <message>
        <source>&amp;Width of the windows (k2)</source>
        <translation>&amp;Largeur des fenêtres (k2)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Graine</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Générer</translation>
    </message>
    <message>
        <source>Most machines side &amp;by side</source>
        <translation>Machines &amp;parallèles au plus</translation>
    </message>
    <message>
        <source>S&amp;kipped stages (%)</source>
        <translation>Étapes &amp;sautées (%)</translation>
    </message>
    <message>
        <source>&amp;Families, with changeovers</source>
        <translation>&amp;Familles, avec changements de série</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::GoalsPanel</name>
    <message>
        <source>Goals</source>
        <translation>Objectifs</translation>
    </message>
    <message>
        <source>First</source>
        <translation>D’abord</translation>
    </message>
    <message>
        <source>Then, of the plans that are as good</source>
        <translation>Puis, parmi les plans aussi bons</translation>
    </message>
    <message>
        <source>Second goal</source>
        <translation>Second objectif</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>The standard deviation of a time. A stage can have its own, in the Shop menu.</source>
        <translation>L’écart type d’une durée. Une étape peut avoir le sien, dans le menu Atelier.</translation>
    </message>
    <message>
        <source>Times vary</source>
        <translation>Les durées varient</translation>
    </message>
    <message>
        <source>by about</source>
        <translation>d’environ</translation>
    </message>
    <message>
        <source>Late orders</source>
        <translation>Commandes en retard</translation>
    </message>
    <message>
        <source>No job may be late</source>
        <translation>Aucune tâche en retard</translation>
    </message>
    <message>
        <source>by more than</source>
        <translation>de plus de</translation>
    </message>
    <message>
        <source>What Would It Cost?</source>
        <translation>À quel prix&#xa0;?</translation>
    </message>
    <message>
        <source>Just in time</source>
        <translation>Juste à temps</translation>
    </message>
    <message>
        <source>Start work as late as can be</source>
        <translation>Commencer au plus tard</translation>
    </message>
    <message>
        <source>with a buffer of</source>
        <translation>avec une réserve de</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>Automatique&#xa0;: %1</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>à présent %1</translation>
    </message>
    <message numerus="yes">
        <source>Put %n overdue job(s) first</source>
        <translation>
            <numerusform>Mettre %n tâche échue en tête</numerusform>
            <numerusform>Mettre %n tâches échues en tête</numerusform>
        </translation>
    </message>
    <message>
        <source>Those that cannot be on time in any plan: %1</source>
        <translation>Celles qui ne peuvent être à l’heure dans aucun plan&#xa0;: %1</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>Change Spread</source>
        <translation>Modifier la dispersion</translation>
    </message>
    <message>
        <source>Cap Tardiness</source>
        <translation>Plafonner le retard</translation>
    </message>
    <message>
        <source>Change Starts</source>
        <translation>Modifier les débuts</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Raccourcis clavier</translation>
    </message>
    <message>
        <source>&amp;About JitFlow</source>
        <translation>À &amp;propos de JitFlow</translation>
    </message>
    <message>
        <source>About JitFlow</source>
        <translation>À propos de JitFlow</translation>
    </message>
    <message>
        <source>JitFlow %1

A workbench for just-in-time flow shop scheduling. F1 and F2 follow Adamu, Idowu and Budlender, “Heuristic approach for solving flow shop machine scheduling problems”.

Free software under the GNU General Public License, version 3.</source>
        <translation>JitFlow %1

Un outil d’ordonnancement juste-à-temps pour flow shops. F1 et F2 suivent Adamu, Idowu et Budlender, «&#xa0;Heuristic approach for solving flow shop machine scheduling problems&#xa0;».

Logiciel libre sous licence publique générale GNU, version 3.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Problems and notices</source>
        <translation>Problèmes et remarques</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s)</source>
        <translation>
            <numerusform>%n tâche</numerusform>
            <numerusform>%n tâches</numerusform>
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
            <numerusform>%n problème à régler, ici ou dans le fichier</numerusform>
            <numerusform>%n problèmes à régler, ici ou dans le fichier</numerusform>
        </translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>Rôle de la colonne %1</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ImportForm</name>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Feuille</translation>
    </message>
    <message>
        <source>A &amp;row for each</source>
        <translation>Une &amp;ligne par</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Opération</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>0 for a table without a header</source>
        <translation>0 pour un tableau sans en-tête</translation>
    </message>
    <message>
        <source>&amp;Header row</source>
        <translation>Ligne d’en-&amp;tête</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Encodage</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>&amp;Nombres</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Dates</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Jour d’abord</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mois d’abord</translation>
    </message>
    <message>
        <source>Numbers as da&amp;tes</source>
        <translation>No&amp;mbres en dates</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Days from 1900</source>
        <translation>Jours depuis 1900</translation>
    </message>
    <message>
        <source>Days from 1904</source>
        <translation>Jours depuis 1904</translation>
    </message>
    <message>
        <source>&amp;Unit of time</source>
        <translation>&amp;Unité de temps</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>&amp;Plan starts</source>
        <translation>Début du &amp;plan</translation>
    </message>
    <message>
        <source>Due d&amp;ates</source>
        <translation>É&amp;chéances</translation>
    </message>
    <message>
        <source>One for all</source>
        <translation>Une pour toutes</translation>
    </message>
    <message>
        <source>Generated windows</source>
        <translation>Fenêtres générées</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Celles du fichier</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Spread (k1)</source>
        <translation>Dispersion (k1)</translation>
    </message>
    <message>
        <source>Width (k2)</source>
        <translation>Largeur (k2)</translation>
    </message>
    <message>
        <source>In&amp;stance</source>
        <translation>&amp;Instance</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Un&amp;it of due dates</source>
        <translation>Un&amp;ité des échéances</translation>
    </message>
    <message>
        <source>It is right as read</source>
        <translation>Il est exact tel qu’il est lu</translation>
    </message>
    <message>
        <source>Odd p&amp;lan</source>
        <translation>P&amp;lan étrange</translation>
    </message>
    <message>
        <source>Choose or type</source>
        <translation>Choisir ou saisir</translation>
    </message>
    <message>
        <source>&amp;Working hours</source>
        <translation>&amp;Horaires de travail</translation>
    </message>
    <message>
        <source>Takes no time, but its turn</source>
        <translation>Ne dure rien, mais attend son tour</translation>
    </message>
    <message>
        <source>Skips the stage</source>
        <translation>Saute l’étape</translation>
    </message>
    <message>
        <source>An e&amp;mpty time</source>
        <translation>Une durée &amp;vide</translation>
    </message>
    <message>
        <source>None: finish all jobs soonest</source>
        <translation>Aucune&#xa0;: finir au plus tôt</translation>
    </message>
    <message>
        <source>Choose the Routings</source>
        <translation>Choisir les gammes</translation>
    </message>
    <message>
        <source>Times by product or job</source>
        <translation>Temps par produit ou par tâche</translation>
    </message>
    <message>
        <source>R&amp;outings</source>
        <translation>&amp;Gammes</translation>
    </message>
    <message>
        <source>Choose the Shop</source>
        <translation>Choisir l’atelier</translation>
    </message>
    <message>
        <source>Projects and workbooks (*.jitflow *.xlsx)</source>
        <translation>Projets et classeurs (*.jitflow *.xlsx)</translation>
    </message>
    <message>
        <source>A project or a workbook</source>
        <translation>Un projet ou un classeur</translation>
    </message>
    <message>
        <source>Shop &amp;from</source>
        <translation>Atelie&amp;r de</translation>
    </message>
    <message>
        <source>Times are for ea&amp;ch</source>
        <translation>Temps pour cha&amp;que</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Les écarter</translation>
    </message>
    <message>
        <source>Orders without a routin&amp;g</source>
        <translation>Co&amp;mmandes sans gamme</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobActions</name>
    <message>
        <source>Add Job</source>
        <translation>Ajouter une tâche</translation>
    </message>
    <message>
        <source>Job %1</source>
        <translation>Tâche %1</translation>
    </message>
    <message>
        <source>Duplicate Job</source>
        <translation>Dupliquer la tâche</translation>
    </message>
    <message>
        <source>Delete Job</source>
        <translation>Supprimer la tâche</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>&amp;Add Job</source>
        <translation>A&amp;jouter une tâche</translation>
    </message>
    <message>
        <source>&amp;Delete Job</source>
        <translation>&amp;Supprimer la tâche</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>A&amp;vancer</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>R&amp;eculer</translation>
    </message>
    <message>
        <source>Put &amp;First</source>
        <translation>Mettre en &amp;premier</translation>
    </message>
    <message>
        <source>Put Las&amp;t</source>
        <translation>Mettre en der&amp;nier</translation>
    </message>
    <message>
        <source>&amp;Must Be on Time</source>
        <translation>Doit être à l’&amp;heure</translation>
    </message>
    <message>
        <source>Fi&amp;x Start…</source>
        <translation>I&amp;mposer le début…</translation>
    </message>
    <message>
        <source>Free&amp;ze Up to This Job</source>
        <translation>&amp;Geler jusqu’à cette tâche</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Geler</translation>
    </message>
    <message>
        <source>Freeze &amp;Until…</source>
        <translation>Geler jusq&amp;u’à…</translation>
    </message>
    <message>
        <source>Unfreeze &amp;All</source>
        <translation>&amp;Tout dégeler</translation>
    </message>
    <message>
        <source>Unfreeze</source>
        <translation>Dégeler</translation>
    </message>
    <message>
        <source>Move Job</source>
        <translation>Déplacer la tâche</translation>
    </message>
    <message>
        <source>Move to Place</source>
        <translation>Mettre en position</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Change Must</source>
        <translation>Modifier l’impératif</translation>
    </message>
    <message>
        <source>Fix Start</source>
        <translation>Imposer le début</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Imposer</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>Dé&amp;but</translation>
    </message>
    <message>
        <source>Freeze Until</source>
        <translation>Geler jusqu’à</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Jusqu’à</translation>
    </message>
    <message>
        <source>Dupl&amp;icate Job</source>
        <translation>&amp;Dupliquer la tâche</translation>
    </message>
    <message>
        <source>&amp;Move to Place…</source>
        <translation>Mettre en pos&amp;ition…</translation>
    </message>
    <message>
        <source>&amp;Place in the sequence</source>
        <translation>&amp;Position dans l’ordre</translation>
    </message>
    <message>
        <source>%1 then starts at this time, even if that makes it early, and solvers keep the sequence up to it. Leave the field empty to set it free.</source>
        <translation>%1 commence alors à ce moment, même si cela la met en avance, et les solveurs gardent l’ordre jusqu’à elle. Laissez le champ vide pour la libérer.</translation>
    </message>
    <message>
        <source>Jobs that have had work by then keep their places. No other job starts sooner.</source>
        <translation>Les tâches déjà entamées à ce moment gardent leur place. Aucune autre ne commence plus tôt.</translation>
    </message>
    <message>
        <source>Ca&amp;p Its Tardiness…</source>
        <translation>&amp;Plafonner son retard…</translation>
    </message>
    <message>
        <source>Cap Tardiness</source>
        <translation>Plafonner le retard</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Définir</translation>
    </message>
    <message>
        <source>From the next run on, it is no later than this. Leave the field empty for the plan&apos;s own cap.</source>
        <translation>Dès le prochain calcul, son retard ne dépasse pas cela. Laissez le champ vide pour le plafond du plan.</translation>
    </message>
    <message>
        <source>&amp;Tardy at most</source>
        <translation>&amp;Retard permis</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobFinder</name>
    <message>
        <source>No job&apos;s name holds “%1”.</source>
        <translation>Aucun nom de tâche ne contient «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Find or filter</source>
        <translation>Chercher ou filtrer</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobPanel</name>
    <message>
        <source>Selected job</source>
        <translation>Tâche sélectionnée</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Ce plan</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Machines</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Occupée</translation>
    </message>
    <message>
        <source>Click a job to see why it ends when it does. Drag it to another place, or drag the edges of its window.</source>
        <translation>Cliquez sur une tâche pour voir ce qui détermine sa fin. Faites-la glisser ailleurs, ou faites glisser les bords de sa fenêtre.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>%1 rejected it, so it runs after the accepted jobs.</source>
        <translation>%1 l’a rejetée&#xa0;; elle passe donc après les tâches acceptées.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Due window</source>
        <translation>Fenêtre d’échéance</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>It must be on time.</source>
        <translation>Elle doit être à l’heure.</translation>
    </message>
    <message>
        <source>Its start is fixed at %1.</source>
        <translation>Son début est imposé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its start is fixed at %1, but it cannot start that soon.</source>
        <translation>Son début est imposé (%1), mais elle ne peut pas commencer si tôt.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Disponibilité</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Opérations</translation>
    </message>
    <message>
        <source>Place in the sequence</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attente</translation>
    </message>
    <message>
        <source>Chance of being on time</source>
        <translation>Chance d’être à l’heure</translation>
    </message>
    <message>
        <source>Likely end</source>
        <translation>Fin probable</translation>
    </message>
    <message>
        <source>Tardy at most</source>
        <translation>Retard permis</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobTable</name>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Copying…</source>
        <translation>Copie…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Effacer les cellules</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::JobTableModel</name>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::LabSession</name>
    <message>
        <source>The table of best known values names none of the instances.</source>
        <translation>Le tableau des meilleures valeurs connues ne nomme aucune des instances.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::LabView</name>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>No experiment yet</source>
        <translation>Pas encore d’expérience</translation>
    </message>
    <message>
        <source>Pick a preset and press Run Experiment, or open a saved one.
Figures and tables fill in as the runs end.</source>
        <translation>Choisissez un préréglage et «&#xa0;Lancer l’expérience&#xa0;», ou ouvrez-en une enregistrée.
Les figures et les tableaux se remplissent au fil des exécutions.</translation>
    </message>
    <message>
        <source>Show Published</source>
        <translation>Chiffres publiés</translation>
    </message>
    <message>
        <source>Open an Experiment</source>
        <translation>Ouvrir une expérience</translation>
    </message>
    <message>
        <source>Runs made</source>
        <translation>Exécutions faites</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figures</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>Show the paper&apos;s figures beside these</source>
        <translation>Montrer les chiffres de l’article à côté de ceux-ci</translation>
    </message>
    <message>
        <source>Export Figures</source>
        <translation>Exporter les figures</translation>
    </message>
    <message>
        <source>Export Tables</source>
        <translation>Exporter les tableaux</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Run Experiment</source>
        <translation>Lancer l’expérience</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>Enregistré dans %1</translation>
    </message>
    <message>
        <source>Export the Figures</source>
        <translation>Exporter les figures</translation>
    </message>
    <message>
        <source>figures</source>
        <translation>figures</translation>
    </message>
    <message>
        <source>Export the Tables</source>
        <translation>Exporter les tableaux</translation>
    </message>
    <message>
        <source>tables</source>
        <translation>tableaux</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Classement</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::MainWindow</name>
    <message>
        <source>Cancel the running experiment before you open another.</source>
        <translation>Annulez l’expérience en cours avant d’en ouvrir une autre.</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lancer</translation>
    </message>
    <message>
        <source>Schedule the jobs with the chosen algorithm</source>
        <translation>Ordonnancer les tâches avec l’algorithme choisi</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>Arrêter, et garder le meilleur plan trouvé</translation>
    </message>
    <message>
        <source>&amp;No Holding</source>
        <translation>&amp;Sans retenue</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Shop</source>
        <translation>A&amp;telier</translation>
    </message>
    <message>
        <source>S&amp;cenario</source>
        <translation>&amp;Scénario</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>%1 – JitFlow</source>
        <translation>%1 – JitFlow</translation>
    </message>
    <message>
        <source>R&amp;epair</source>
        <translation>&amp;Réparer</translation>
    </message>
    <message>
        <source>Regain the best penalty with the fewest jobs moved</source>
        <translation>Retrouver la meilleure pénalité en déplaçant le moins de tâches</translation>
    </message>
    <message>
        <source>P&amp;rogress</source>
        <translation>A&amp;vancement</translation>
    </message>
    <message>
        <source>This is an example, solved. What would you like to do?</source>
        <translation>Voici un exemple résolu. Que voulez-vous faire&#xa0;?</translation>
    </message>
    <message>
        <source>Plan My Orders…</source>
        <translation>Planifier mes commandes…</translation>
    </message>
    <message>
        <source>Open a workbook or a CSV file</source>
        <translation>Ouvrir un classeur ou un fichier CSV</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Enseigner</translation>
    </message>
    <message>
        <source>Step through a heuristic on seven jobs</source>
        <translation>Suivre une heuristique pas à pas sur sept tâches</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Expérimenter</translation>
    </message>
    <message>
        <source>Compare algorithms on many instances</source>
        <translation>Comparer des algorithmes sur de nombreuses instances</translation>
    </message>
    <message>
        <source>Find a &amp;Command…</source>
        <translation>Rechercher une &amp;commande…</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ManualWindow</name>
    <message>
        <source>JitFlow Manual</source>
        <translation>Manuel de JitFlow</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Search the manual (in English)</source>
        <translation>Chercher dans le manuel (en anglais)</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Introuvable</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::OutputPanel</name>
    <message>
        <source>Messages of Your Heuristics</source>
        <translation>Messages de vos heuristiques</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::OvertimeDialog</name>
    <message>
        <source>Advise Overtime</source>
        <translation>Conseiller des heures supplémentaires</translation>
    </message>
    <message>
        <source>Overtime (machine hours)</source>
        <translation>Heures supplémentaires (heures machine)</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
    <message>
        <source>At most, on one working &amp;day</source>
        <translation>Au plus, par &amp;jour ouvré</translation>
    </message>
    <message>
        <source>Overtime %1</source>
        <translation>Heures supplémentaires %1</translation>
    </message>
    <message>
        <source>No overtime within this budget was found to lower the penalty.</source>
        <translation>Dans ce budget, aucune heure supplémentaire trouvée ne baisse la pénalité.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanCurveDialog</name>
    <message>
        <source>Plans on the curve</source>
        <translation>Plans de la courbe</translation>
    </message>
    <message>
        <source>Looking for plans…</source>
        <translation>Recherche de plans…</translation>
    </message>
    <message>
        <source>Click a plan to make it a scenario.</source>
        <translation>Cliquez sur un plan pour en faire un scénario.</translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) tardy</source>
        <translation>
            <numerusform>%n tâche en retard</numerusform>
            <numerusform>%n tâches en retard</numerusform>
        </translation>
    </message>
    <message>
        <source>Penalty (h)</source>
        <translation>Pénalité (h)</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Take a Plan from the Curve</source>
        <translation>Prendre un plan de la courbe</translation>
    </message>
    <message>
        <source>It is now the scenario “%1”.</source>
        <translation>C’est désormais le scénario «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanLoader</name>
    <message>
        <source>Generated %1 × %2, seed %3</source>
        <translation>Généré&#xa0;: %1 × %2, graine %3</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Machine %1</translation>
    </message>
    <message>
        <source>Job %1</source>
        <translation>Tâche %1</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Nouveau plan</translation>
    </message>
    <message>
        <source>It was read as the last table with these headers was. File ▸ Import changes that.</source>
        <translation>Le tableau a été lu comme le dernier ayant ces en-têtes. Fichier ▸ Importer permet de changer cela.</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Type into the table, or paste rows from a spreadsheet. The Edit menu adds jobs, and the Shop menu machines and real dates.</source>
        <translation>Saisissez dans le tableau, ou collez des lignes d’un tableur. Le menu Édition ajoute des tâches&#xa0;; le menu Atelier, des machines et de vraies dates.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PlanView</name>
    <message>
        <source>Panels</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Objectifs</translation>
    </message>
    <message>
        <source>&amp;Goals</source>
        <translation>&amp;Objectifs</translation>
    </message>
    <message>
        <source>&amp;Trade-off Curve…</source>
        <translation>&amp;Courbe de compromis…</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PluginActions</name>
    <message>
        <source>New &amp;Heuristic…</source>
        <translation>Nouvelle &amp;heuristique…</translation>
    </message>
    <message>
        <source>&amp;My Heuristics…</source>
        <translation>&amp;Vos heuristiques…</translation>
    </message>
    <message>
        <source>Looking for Python…</source>
        <translation>Recherche de Python…</translation>
    </message>
    <message>
        <source>Change %1 in any editor. Each time that you save it, Steps runs it again.</source>
        <translation>Modifiez %1 dans n’importe quel éditeur. À chaque enregistrement, Étapes le relance.</translation>
    </message>
    <message>
        <source>With the Python package jitflow, a heuristic is much shorter; the manual says how to install it.</source>
        <translation>Avec le paquet Python jitflow, une heuristique est bien plus courte&#xa0;; le manuel dit comment l’installer.</translation>
    </message>
    <message>
        <source>New Heuristic</source>
        <translation>Nouvelle heuristique</translation>
    </message>
    <message>
        <source>Python script (*.py)</source>
        <translation>Script Python (*.py)</translation>
    </message>
    <message>
        <source>My Heuristics</source>
        <translation>Vos heuristiques</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Each is a program that reads a plan and writes a sequence. It appears wherever an algorithm does, and runs with your rights, so add only what you trust.</source>
        <translation>Chacune est un programme qui lit un plan et écrit une séquence. Elle apparaît partout où figure un algorithme, et s’exécute avec vos droits&#xa0;: n’ajoutez que ce en quoi vous avez confiance.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Add a &amp;Program…</source>
        <translation>Ajouter un &amp;programme…</translation>
    </message>
    <message>
        <source>Choose a Script or Program</source>
        <translation>Choisir un script ou un programme</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Add a &amp;Command</source>
        <translation>Ajouter une &amp;commande</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::Plugins</name>
    <message>
        <source>“%1” will not do as a name. Use lower-case letters, digits, - and _.</source>
        <translation>«&#xa0;%1&#xa0;» ne convient pas comme nom. Utilisez des minuscules, des chiffres, - et _.</translation>
    </message>
    <message>
        <source>Another algorithm is named “%1”.</source>
        <translation>Un autre algorithme s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” needs a command.</source>
        <translation>«&#xa0;%1&#xa0;» a besoin d’une commande.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ProgressPlot</name>
    <message>
        <source>Penalty and bound over time</source>
        <translation>Pénalité et borne au fil du temps</translation>
    </message>
    <message>
        <source>%1 after %2</source>
        <translation>%1 après %2</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>The search, by seconds</source>
        <translation>La recherche, en secondes</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ProjectSaver</name>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>Le fichier a changé</translation>
    </message>
    <message>
        <source>“%1” has been changed by someone else, or by another program, since it was opened here.</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié par quelqu’un d’autre, ou par un autre programme, depuis son ouverture ici.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>É&amp;craser</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>JitFlow project (*.jitflow)</source>
        <translation>Projet JitFlow (*.jitflow)</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::PromiseDialog</name>
    <message>
        <source>Promise a New Order</source>
        <translation>Promettre une nouvelle commande</translation>
    </message>
    <message>
        <source>Take the Order</source>
        <translation>Accepter la commande</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>Rush order</source>
        <translation>Commande urgente</translation>
    </message>
    <message>
        <source>Can &amp;start</source>
        <translation>&amp;Début possible</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Tout de suite</translation>
    </message>
    <message>
        <source>Wanted &amp;by</source>
        <translation>&amp;Souhaitée pour</translation>
    </message>
    <message>
        <source>As soon as can be</source>
        <translation>Dès que possible</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Poids</translation>
    </message>
    <message>
        <source>Dates that can be promised</source>
        <translation>Dates qui peuvent être promises</translation>
    </message>
    <message>
        <source>Type the order&apos;s time on each machine.</source>
        <translation>Saisissez la durée de la commande sur chaque machine.</translation>
    </message>
    <message>
        <source>Looking for a date…</source>
        <translation>Recherche d’une date…</translation>
    </message>
    <message>
        <source>It can be promised for %1, with no other job turning late.</source>
        <translation>Elle peut être promise pour %1, sans mettre d’autre tâche en retard.</translation>
    </message>
    <message>
        <source>Yes. It can be done by %1, with no other job turning late.</source>
        <translation>Oui. Elle peut être finie pour %1, sans mettre d’autre tâche en retard.</translation>
    </message>
    <message>
        <source>No. Even with the shop to itself, it would end at %1.</source>
        <translation>Non. Même seule dans l’atelier, sa fin serait %1.</translation>
    </message>
    <message>
        <source>Not without making another job late. The soonest date is %1.</source>
        <translation>Pas sans mettre une autre tâche en retard. La date la plus proche est %1.</translation>
    </message>
    <message>
        <source>No way was found that makes no other job late. The soonest date found is %1.</source>
        <translation>Aucun moyen n’a été trouvé sans mettre d’autre tâche en retard. La date la plus proche trouvée est %1.</translation>
    </message>
    <message>
        <source>%1 all the same: make it a must, and plan anew</source>
        <translation>%1 quand même&#xa0;: la rendre impérative, et replanifier</translation>
    </message>
    <message>
        <source>Take Order</source>
        <translation>Accepter la commande</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Famille</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Autre chose</translation>
    </message>
    <message>
        <source>&amp;Product</source>
        <translation>&amp;Produit</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>&amp;Quantité</translation>
    </message>
    <message>
        <source>Choose the product, and type the quantity.</source>
        <translation>Choisissez le produit, et saisissez la quantité.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RecentFilesMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RecordDialog</name>
    <message>
        <source>Record Progress</source>
        <translation>Déclarer l’avancement</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Déclarer</translation>
    </message>
    <message>
        <source>Not begun</source>
        <translation>Pas commencée</translation>
    </message>
    <message>
        <source>Started, or part done</source>
        <translation>Commencée, ou faite en partie</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>What has become of %1? Now moves on to the latest time that you give.</source>
        <translation>Où en est %1&#xa0;? Maintenant avance jusqu’à la dernière heure que vous indiquez.</translation>
    </message>
    <message>
        <source>Sta&amp;ge</source>
        <translation>É&amp;tape</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Machine</translation>
    </message>
    <message>
        <source>&amp;It is</source>
        <translation>&amp;Elle est</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>Dé&amp;but</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>&amp;Fin</translation>
    </message>
    <message>
        <source>Time &amp;left</source>
        <translation>Temps &amp;restant</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Comme prévu</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RoutingsDialog</name>
    <message>
        <source>Routings</source>
        <translation>Gammes</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>At each step, an order takes the set-up once, and the time for every so many pieces. For 120 pieces an hour, type 1 h and 120.</source>
        <translation>À chaque opération, une commande prend une fois la préparation, puis le temps pour tant de pièces. Pour 120 pièces à l’heure, saisissez 1 h et 120.</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>Poste</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Préparation</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>For pieces</source>
        <translation>Pour pièces</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Famille</translation>
    </message>
    <message>
        <source>Add &amp;Step</source>
        <translation>&amp;Ajouter une opération</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>From a &amp;File…</source>
        <translation>Depuis un &amp;fichier…</translation>
    </message>
    <message>
        <source>Open Routings</source>
        <translation>Ouvrir des gammes</translation>
    </message>
    <message>
        <source>Change Routings</source>
        <translation>Modifier les gammes</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RowList</name>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RunSettingsBar</name>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Hold rule</source>
        <translation>Retenue</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite de temps</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::RunsPage</name>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithme</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>Open in the Plan View</source>
        <translation>Ouvrir dans la vue Plan</translation>
    </message>
    <message>
        <source>proven optimal</source>
        <translation>optimalité prouvée</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>interrompue</translation>
    </message>
    <message>
        <source>Open in Steps</source>
        <translation>Ouvrir dans Étapes</translation>
    </message>
    <message>
        <source>Step through this run</source>
        <translation>Parcourir cette exécution pas à pas</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instance</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Which runs are shown</source>
        <translation>Les exécutions affichées</translation>
    </message>
    <message>
        <source>Open this run&apos;s instance, and solve it again</source>
        <translation>Ouvrir l’instance de cette exécution, et la résoudre à nouveau</translation>
    </message>
    <message>
        <source>%1, where %2 did worst</source>
        <translation>%1, où %2 a fait le pire</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ScenarioBar</name>
    <message>
        <source>Delete Scenario</source>
        <translation>Supprimer le scénario</translation>
    </message>
    <message>
        <source>&amp;New Scenario…</source>
        <translation>&amp;Nouveau scénario…</translation>
    </message>
    <message>
        <source>Copy this scenario, to try something out</source>
        <translation>Copier ce scénario, pour faire un essai</translation>
    </message>
    <message>
        <source>&amp;Rename Scenario…</source>
        <translation>&amp;Renommer le scénario…</translation>
    </message>
    <message>
        <source>&amp;Delete Scenario</source>
        <translation>&amp;Supprimer le scénario</translation>
    </message>
    <message>
        <source>Ne&amp;xt Scenario</source>
        <translation>Scénario s&amp;uivant</translation>
    </message>
    <message>
        <source>&amp;Previous Scenario</source>
        <translation>Scénario &amp;précédent</translation>
    </message>
    <message>
        <source>New Scenario</source>
        <translation>Nouveau scénario</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Rename Scenario</source>
        <translation>Renommer le scénario</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Et si</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ScenarioMeasures</name>
    <message>
        <source>Penalty</source>
        <translation>Pénalité</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>À l’heure</translation>
    </message>
    <message>
        <source>Tardy</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>En avance</translation>
    </message>
    <message>
        <source>Total tardiness</source>
        <translation>Retard total</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>Fin du plan</translation>
    </message>
    <message>
        <source>Measure in the chart</source>
        <translation>Indicateur du graphique</translation>
    </message>
    <message>
        <source>Bar chart of the scenarios</source>
        <translation>Diagramme en barres des scénarios</translation>
    </message>
    <message>
        <source>Measures of the scenarios</source>
        <translation>Indicateurs des scénarios</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>Optimalité prouvée</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ShopActions</name>
    <message>
        <source>Promise a New &amp;Order…</source>
        <translation>Promettre une &amp;nouvelle commande…</translation>
    </message>
    <message>
        <source>Find the earliest date for a new order that makes no other job late</source>
        <translation>Trouver la date la plus proche pour une nouvelle commande qui ne met aucune autre tâche en retard</translation>
    </message>
    <message>
        <source>New Order</source>
        <translation>Nouvelle commande</translation>
    </message>
    <message>
        <source>Add &amp;Stop…</source>
        <translation>Ajouter un &amp;arrêt…</translation>
    </message>
    <message>
        <source>&amp;Dates…</source>
        <translation>&amp;Dates…</translation>
    </message>
    <message>
        <source>Add Stop</source>
        <translation>Ajouter un arrêt</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Jusqu’à</translation>
    </message>
    <message>
        <source>Add Machine</source>
        <translation>Ajouter une machine</translation>
    </message>
    <message>
        <source>Stages, Machines and &amp;Hours…</source>
        <translation>Étapes, machines et &amp;horaires…</translation>
    </message>
    <message>
        <source>&amp;Add a Parallel Machine…</source>
        <translation>Ajouter une machine &amp;parallèle…</translation>
    </message>
    <message>
        <source>Work on the machine pauses, and resumes afterwards. Shop ▸ Stages, Machines and Hours lists its stops, and removes them.</source>
        <translation>Le travail sur la machine s’interrompt, puis reprend. «&#xa0;Étapes, machines et horaires&#xa0;» liste ses arrêts et les supprime.</translation>
    </message>
    <message>
        <source>Add a Parallel Machine</source>
        <translation>Ajouter une machine parallèle</translation>
    </message>
    <message>
        <source>Add and Run</source>
        <translation>Ajouter et lancer</translation>
    </message>
    <message>
        <source>One more machine like this one, with the same hours, shares its work. The jobs are then planned anew.</source>
        <translation>Une machine de plus comme celle-ci, aux mêmes horaires, partage son travail. Les tâches sont ensuite replanifiées.</translation>
    </message>
    <message>
        <source>Add &amp;Overtime…</source>
        <translation>A&amp;jouter des heures supplémentaires…</translation>
    </message>
    <message>
        <source>Rou&amp;tings…</source>
        <translation>&amp;Gammes…</translation>
    </message>
    <message>
        <source>Add Overtime</source>
        <translation>Ajouter des heures supplémentaires</translation>
    </message>
    <message>
        <source>With only a day, such as a Saturday, it is worked as the first working day of the week is.</source>
        <translation>Avec un jour seul, par exemple un samedi, il est travaillé comme le premier jour ouvré de la semaine.</translation>
    </message>
    <message>
        <source>Every machine</source>
        <translation>Toutes les machines</translation>
    </message>
    <message>
        <source>&amp;Day, or from</source>
        <translation>Jour, ou &amp;de</translation>
    </message>
    <message>
        <source>Machines, shifts, holidays and changeovers</source>
        <translation>Machines, équipes, jours fériés et changements de série</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ShopDialog</name>
    <message>
        <source>Shop</source>
        <translation>Atelier</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Jobs may over&amp;take each other: each machine has a queue of its own</source>
        <translation>Les tâches peuvent se &amp;dépasser&#xa0;: chaque machine a sa propre file</translation>
    </message>
    <message>
        <source>Stages and machines</source>
        <translation>Étapes et machines</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>Nouvelle étape</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>Machine %1</translation>
    </message>
    <message>
        <source>Add Machine</source>
        <translation>Ajouter une machine</translation>
    </message>
    <message>
        <source>Repeat Stage</source>
        <translation>Répéter l’étape</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Plus tôt</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Change Shop</source>
        <translation>Modifier l’atelier</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::SolverRunner</name>
    <message>
        <source>Run %1</source>
        <translation>Lancer %1</translation>
    </message>
    <message>
        <source>Run Algorithms</source>
        <translation>Lancer les algorithmes</translation>
    </message>
    <message>
        <source>Apply Remedy</source>
        <translation>Appliquer le remède</translation>
    </message>
    <message>
        <source>No Holding</source>
        <translation>Sans retenue</translation>
    </message>
    <message>
        <source>Hold Again</source>
        <translation>Retenir à nouveau</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>No job has to move: no better plan was found.</source>
        <translation>Aucune tâche n’est à déplacer&#xa0;: aucun meilleur plan n’a été trouvé.</translation>
    </message>
    <message>
        <source>Moved: %1</source>
        <translation>Déplacé&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StageForm</name>
    <message>
        <source>A changeover cannot begin until the &amp;job is there</source>
        <translation>Un changement de série ne peut &amp;commencer qu’une fois la tâche arrivée</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>&amp;Machine</translation>
    </message>
    <message>
        <source>Working Hours</source>
        <translation>Horaires de travail</translation>
    </message>
    <message>
        <source>Speed, Breaks and Wait</source>
        <translation>Vitesse, pauses et attente</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>Changements de série</translation>
    </message>
    <message>
        <source>For cooling or transport; it holds no machine</source>
        <translation>Refroidissement ou transport&#xa0;; n’occupe aucune machine</translation>
    </message>
    <message>
        <source>S&amp;peed of this machine</source>
        <translation>&amp;Vitesse de cette machine</translation>
    </message>
    <message>
        <source>At a speed of 2, it needs half of the time that a job has for the stage.</source>
        <translation>À la vitesse 2, il lui faut la moitié de la durée qu’une tâche a pour l’étape.</translation>
    </message>
    <message>
        <source>At a &amp;break in this stage</source>
        <translation>Lors d’une pa&amp;use à cette étape</translation>
    </message>
    <message>
        <source>&amp;Wait after this stage</source>
        <translation>&amp;Attente après cette étape</translation>
    </message>
    <message>
        <source>None: its first job needs no changeover</source>
        <translation>Aucune&#xa0;: sa première tâche n’exige pas de changement</translation>
    </message>
    <message>
        <source>The time from one family to the next, on each machine of this stage. Type, or paste a matrix with the families&apos; names above and beside it. Jobs get their families in the job table.</source>
        <translation>La durée d’une famille à la suivante, sur chaque machine de cette étape. Tapez, ou collez une matrice avec les noms des familles en haut et à gauche. Les tâches reçoivent leur famille dans la table des tâches.</translation>
    </message>
    <message>
        <source>This machine&apos;s first &amp;family</source>
        <translation>Première fami&amp;lle de cette machine</translation>
    </message>
    <message>
        <source>The unit of a bare number is %1.</source>
        <translation>L’unité d’un nombre seul est %1.</translation>
    </message>
    <message>
        <source>As in the plan&apos;s goals</source>
        <translation>Comme dans les objectifs du plan</translation>
    </message>
    <message>
        <source>Its times &amp;vary by (%)</source>
        <translation>Ses &amp;durées varient de (%)</translation>
    </message>
    <message>
        <source>Take the Families from a &amp;Column</source>
        <translation>Prendre les familles dans une &amp;colonne</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepControls</name>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Steps a second ([ and ])</source>
        <translation>Pas par seconde ([ et ])</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>The heuristic to step through</source>
        <translation>L’heuristique à parcourir</translation>
    </message>
    <message>
        <source>Another, to go beside it</source>
        <translation>Une autre, à côté</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>seule</translation>
    </message>
    <message>
        <source>First &amp;Costly Decision</source>
        <translation>Première décision &amp;coûteuse</translation>
    </message>
    <message>
        <source>Jump To</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>Next &amp;Swap</source>
        <translation>Éc&amp;hange suivant</translation>
    </message>
    <message>
        <source>Next &amp;Rejection</source>
        <translation>&amp;Rejet suivant</translation>
    </message>
    <message>
        <source>First &amp;Difference</source>
        <translation>Première &amp;différence</translation>
    </message>
    <message>
        <source>Break on job</source>
        <translation>Arrêt sur tâche</translation>
    </message>
    <message>
        <source>Enter goes to the job&apos;s next step, and playing pauses at each (J)</source>
        <translation>Entrée mène à la prochaine étape de la tâche, et la lecture s’arrête à chacune (J)</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepPane</name>
    <message>
        <source>Q, %1 waiting:</source>
        <translation>Q, en attente (%1)&#xa0;:</translation>
    </message>
    <message>
        <source>T, %1 accepted:</source>
        <translation>T, acceptées (%1)&#xa0;:</translation>
    </message>
    <message>
        <source>L, %1 rejected:</source>
        <translation>L, rejetées (%1)&#xa0;:</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepPlayer</name>
    <message>
        <source>This view takes plans of up to %1 jobs. For a larger one, use jitflow-cli solve --trace.</source>
        <translation>Cette vue accepte des plans d’au plus %1 tâches. Au-delà, utilisez jitflow-cli solve --trace.</translation>
    </message>
    <message>
        <source>Every job is frozen, so there is nothing to decide.</source>
        <translation>Toutes les tâches sont gelées&#xa0;: il n’y a rien à décider.</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::StepsView</name>
    <message>
        <source>Present</source>
        <translation>Présenter</translation>
    </message>
    <message>
        <source>Full screen, in large type</source>
        <translation>Plein écran, en gros caractères</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>Polycopié</translation>
    </message>
    <message>
        <source>Export the steps as a PDF handout</source>
        <translation>Exporter les étapes en polycopié PDF</translation>
    </message>
    <message>
        <source>Recording the steps…</source>
        <translation>Enregistrement des étapes…</translation>
    </message>
    <message>
        <source>No steps to show</source>
        <translation>Aucune étape à montrer</translation>
    </message>
    <message>
        <source>Export a Handout</source>
        <translation>Exporter un polycopié</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 étapes</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Document PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Quiz</translation>
    </message>
    <message>
        <source>Ask for each decision before it is shown</source>
        <translation>Demander chaque décision avant de la montrer</translation>
    </message>
    <message>
        <source>Counterexample…</source>
        <translation>Contre-exemple…</translation>
    </message>
    <message>
        <source>Find a small plan on which one algorithm loses to another</source>
        <translation>Trouver un petit plan où un algorithme perd contre un autre</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::SummaryStrip</name>
    <message>
        <source>No plan is open</source>
        <translation>Aucun plan n’est ouvert</translation>
    </message>
    <message>
        <source>No working hours are set. Click to set them.</source>
        <translation>Aucun horaire n’est défini. Cliquez pour en définir.</translation>
    </message>
    <message numerus="yes">
        <source>%n overdue: put first?</source>
        <translation>
            <numerusform>%n échue&#xa0;: la mettre en tête&#xa0;?</numerusform>
            <numerusform>%n échues&#xa0;: les mettre en tête&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>show the late ones</source>
        <translation>voir les retards</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ToolBar</name>
    <message>
        <source>Main</source>
        <translation>Barre principale</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Travail en cours</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::TradeoffDialog</name>
    <message>
        <source>Penalty against Largest Tardiness</source>
        <translation>Pénalité contre retard maximal</translation>
    </message>
    <message>
        <source>There is nothing to trade: one plan is the best on both counts.</source>
        <translation>Il n’y a rien à arbitrer&#xa0;: un même plan est le meilleur sur les deux points.</translation>
    </message>
    <message>
        <source>Penalty %1 · %2 late at most</source>
        <translation>Pénalité %1 · %2 de retard au plus</translation>
    </message>
    <message>
        <source>Largest tardiness (h)</source>
        <translation>Retard maximal (h)</translation>
    </message>
    <message>
        <source>Largest tardiness</source>
        <translation>Retard maximal</translation>
    </message>
    <message>
        <source>%1 late at most</source>
        <translation>%1 de retard au plus</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::UpdateDialog</name>
    <message>
        <source>Update from File</source>
        <translation>Mettre à jour depuis un fichier</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Choose the New Export</source>
        <translation>Choisir le nouvel export</translation>
    </message>
    <message>
        <source>&amp;How It Is Read…</source>
        <translation>Comment il est &amp;lu…</translation>
    </message>
    <message>
        <source>&amp;Keep the orders that it lacks</source>
        <translation>&amp;Garder les commandes absentes</translation>
    </message>
    <message>
        <source>Choose the Progress Table</source>
        <translation>Choisir le tableau d’avancement</translation>
    </message>
    <message>
        <source>A table of job, stage, start and end</source>
        <translation>Un tableau de tâche, étape, début et fin</translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation>&amp;Commandes</translation>
    </message>
    <message>
        <source>&amp;Progress</source>
        <translation>A&amp;vancement</translation>
    </message>
    <message>
        <source>&amp;Now</source>
        <translation>&amp;Maintenant</translation>
    </message>
    <message>
        <source>The latest time that is recorded</source>
        <translation>La dernière heure déclarée</translation>
    </message>
    <message>
        <source>What would change</source>
        <translation>Ce qui changerait</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>It cannot be applied yet</source>
        <translation>Impossible de l’appliquer pour l’instant</translation>
    </message>
    <message>
        <source>How the orders were read</source>
        <translation>Comment les commandes ont été lues</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mettre à jour</translation>
    </message>
    <message>
        <source>How the progress was read</source>
        <translation>Comment l’avancement a été lu</translation>
    </message>
</context>
<context>
    <name>jitflow::ui::ViewTabs</name>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Start with your jobs</source>
        <translation>Commencez par vos tâches</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Open a plan to compare scenarios and algorithms</source>
        <translation>Ouvrez un plan pour comparer des scénarios et des algorithmes</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labo</translation>
    </message>
    <message>
        <source>A table needs a row for each job, with its due date and its time on each machine.
You can also drop a workbook, a CSV file or a project on this window.</source>
        <translation>Un tableau demande une ligne par tâche, avec son échéance et sa durée sur chaque machine.
Vous pouvez aussi déposer un classeur, un fichier CSV ou un projet sur cette fenêtre.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>Open a plan to see how full each stage is</source>
        <translation>Ouvrez un plan pour voir la charge de chaque étape</translation>
    </message>
    <message>
        <source>Open a plan to step through a heuristic</source>
        <translation>Ouvrez un plan pour suivre une heuristique pas à pas</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contre-exemple</translation>
    </message>
</context>
</TS>
