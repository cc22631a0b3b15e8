#include "core/io/tables/vocabulary.h"

#include "core/io/text/encoding.h"

#include <QHash>

#include <string>
#include <utility>

namespace jitflow::io {
namespace {

constexpr auto headersByKind = std::to_array<std::pair<HeaderKind, std::string_view>>({
    {HeaderKind::Job,
     "job jobs id order orders workorder productionorder wo task auftrag auftrage auftragsnummer "
     "auftragsnr fertigungsauftrag commande tache travail ordre ordrefabrication of pedido trabajo "
     "orden tarea ordentrabajo ordenfabricacion tarefa trabalho ordem encomenda ordemproducao commessa "
     "ordine zadanie jobid jobname jobno jobnr jobnumber aufnr manufacturingorder orderid orderno "
     "ordernumber"},
    {HeaderKind::Label,
     "po so mo name product part item article lot batch sku bezeichnung produkt teil artikel artikelnummer "
     "los "
     "charge nom produit piece designation reference nombre producto pieza articulo lote nome produto "
     "peca"},
    {HeaderKind::Index,
     "# j no nr n num number index idx row pos position seq lfdnr nummer zeile numero ligne fila linha "
     "indice lp"},
    {HeaderKind::Earliest,
     "earliest earliestdue earliestduedate earliestdate earliestfinish earliestend earliestdelivery "
     "earliestcompletion earlydue windowstart windowfrom windowopens duefrom duestart duewindowstart "
     "notbefore aj fruhestens fruehestens fruhester fruhestertermin fruehestertermin "
     "fruhesterliefertermin fruhestesende fruhestesdatum fensterbeginn fensteranfang lieferungab "
     "auplustot plustot debutfenetre livraisonauplustot echeanceauplustot mastemprana mastemprano "
     "temprana minima entregamastemprana entregaminima loantesposible noantes noantesde inicioventana "
     "maiscedo entregamaiscedo naoantes naoantesde iniciojanela"},
    {HeaderKind::Due,
     "due duedate duedates duetime dueday dueby dueon dueat dueto dueuntil dueend duewindowend "
     "window duewindow timewindow deliverywindow zeitfenster terminfenster lieferfenster fenetre ventana "
     "janela deadline deadlines latest latestdue latestduedate latestfinish latestend latestdelivery "
     "latestcompletion windowend windowto windowcloses deliverydate deliverby promisedate needby "
     "neededby requiredby shipby dj di fallig faellig falligam faelligam falligbis falligkeit faelligkeit "
     "falligkeitsdatum faelligkeitsdatum falligkeitstermin termin liefertermin lieferdatum lieferfrist "
     "eckendtermin endtermin solltermin wunschtermin abgabetermin fertigstellungstermin frist spatestens "
     "spaetestens spatester spatestertermin spaetestertermin spatesterliefertermin spatestesende "
     "fensterende lieferungbis echeance limite delai delailivraison auplustard plustard finfenetre "
     "livraisonauplustard echeanceauplustard vencimiento plazo plazoentrega mastardia entregamastardia "
     "finventana prazo prazoentrega prazofinal vencimento maistarde fimjanela scadenza "
     "datedeadline expecteddelivery expecteddeliverydate basicfinish basicfinishdate basicfindate basfindate "
     "gltrp eckende"},
    {HeaderKind::Record,
     "scheduleddate dateplannedstart plannedstartdate plannedenddate basicstartdate basstartdate gstrp"},
    {HeaderKind::Delivery,
     "delivery promised required requested target lieferung livraison entrega consegna"},
    {HeaderKind::Finish,
     "date end finish ship shipping to until datum ende bis fin fecha hasta data fim ate"},
    {HeaderKind::Release,
     "release releasedate releasetime released ready readytime readydate available availablefrom "
     "availability arrival earlieststart materialready rj ri freigabe freigabedatum freigabetermin "
     "freigabezeit bereit bereitab bereitstellung bereitstellungszeit bereitstellungstermin verfugbar "
     "verfugbarab verfuegbarab ankunft "
     "ankunftszeit fruhesterstart fruehesterstart fruhesterbeginn disponibilite disponible lancement "
     "liberation arrivee debutauplustot liberacion lanzamiento disponibilidad llegada liberacao "
     "lancamento disponibilidade disponivel chegada rilascio"},
    {HeaderKind::Start, "start begin from beginn eckstarttermin starttermin startdatum debut inicio desde"},
    {HeaderKind::Cost,
     "weight weights penalty importance tardinessweight tardinesspenalty latepenalty latecost wj wi "
     "penaltycost tardinesscost latefee verspatungskosten "
     "gewicht gewichtung wichtigkeit strafe strafkosten poids ponderation penalite peso ponderacion "
     "penalizacion importancia ponderacao penalidade waga"},
    {HeaderKind::Priority,
     "priority prio prioritylevel urgency prioritat prioritaet dringlichkeit priorite urgence "
     "prioridad prioridade priorita prioriteit priorytet"},
    {HeaderKind::Rank, "rank ranking rang rango"},
    {HeaderKind::Must, "must mustbeontime muss imperatif obligatoire obligatorio obrigatorio"},
    {HeaderKind::Station,
     "machine machines workcenter workcentre workstation resource station maschine maschinen "
     "arbeitsplatz ressource anlage poste postecharge postetravail maquina maquinas recurso "
     "centrotrabajo puesto estacion centrotrabalho posto estacao macchina maszyna machineid "
     "machinename"},
    {HeaderKind::Length,
     "time duration processingtime processtime proctime runtime hours minutes pj pij zeit dauer "
     "bearbeitungszeit bearbeitungsdauer laufzeit stunden minuten temps duree tempstraitement "
     "tempsoperatoire dureeoperatoire heures tiempo duracion tiempoproceso tiempoprocesamiento horas "
     "minutos tempo duracao tempoprocessamento"},
    {HeaderKind::Step,
     "step operation op sequence stage opseq operationsequence schritt arbeitsgang vorgang reihenfolge "
     "folge etape phase paso operacion secuencia etapa passo operacao sequencia"},
    {HeaderKind::Unclear, "line linie linea bin predecessor successor vorganger nachfolger"},
    {HeaderKind::Text,
     "customer client comment comments note notes remark remarks description status material colour "
     "color family group owner slack tardiness earliness lateness rejected completion makespan offby "
     "leadtime flowtime durchlaufzeit earlinesspenalty earlinessweight earlinesscost tospare kunde "
     "kundennummer "
     "kundennr kommentar bemerkung bemerkungen notiz beschreibung farbe "
     "puffer verspatung abweichung commentaire commentaires remarque remarques statut matiere couleur "
     "marge retard ecart cliente comentario comentarios observaciones nota notas descripcion estado "
     "observacao observacoes descricao"},
});

} // namespace

bool isAmong(const QString& word, std::string_view list) {
    const std::string wanted = word.toStdString();
    for (std::size_t at = list.find(wanted); !wanted.empty() && at != std::string_view::npos;
         at = list.find(wanted, at + 1))
        if ((at == 0 || list[at - 1] == ' ') &&
            (at + wanted.size() == list.size() || list[at + wanted.size()] == ' '))
            return true;
    return false;
}

HeaderKind knownHeader(const QString& key) {
    static const QHash<QString, HeaderKind> kinds = [] {
        QHash<QString, HeaderKind> found;
        for (const auto& [kind, words] : headersByKind)
            for (const QString& word : fromUtf8(words).split(u' '))
                found.insert(word, kind);
        return found;
    }();
    return kinds.value(key, HeaderKind::Unknown);
}

} // namespace jitflow::io
