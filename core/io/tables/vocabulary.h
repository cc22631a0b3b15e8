#pragma once

#include "core/io/tables/header_words.h"

#include <QString>

#include <string_view>

namespace jitflow::io {

/// Words are in lower case, without accents or punctuation, and with blanks between them.
namespace vocabulary {

inline constexpr std::string_view articles = "de d du da do del di la le l of the der des";
inline constexpr std::string_view dateWords =
    "date dates time datetime day datum zeit zeitpunkt heure fecha hora data dia";
inline constexpr std::string_view jobWords =
    "job order auftrag commande tache ordre pedido trabajo orden tarea tarefa trabalho ordem lot lote "
    "task zadanie";
inline constexpr std::string_view orderWords = "order auftrag commande pedido orden ordem";
inline constexpr std::string_view promiseWords =
    "due deadline promised promise confirmed committed requested required zugesagt promise prometida";
inline constexpr std::string_view recordWords =
    "actual created creation entered entry updated modified changed printed invoice invoiced ordered placed "
    "booked ist erstellt "
    "angelegt geandert bestelldatum auftragsdatum auftragseingang belegdatum rechnungsdatum cree creado "
    "criado";
inline constexpr std::string_view numberWords =
    "id no nr n num number nummer numero code codigo ref reference name nom nombre nome #";
inline constexpr std::string_view machineWords =
    "m p t pt st s op mc mach machine maschine maquina macchina maszyna stage station step stufe "
    "poste etape etapa estacion estacao operation operacion operacao processing proc process service "
    "time duration zeit dauer temps duree tiempo tempo wkc wc on no";
inline constexpr std::string_view setupWords =
    "setup setups changeover rustzeit ruestzeit rusten reglage changement";
inline constexpr std::string_view waitWords =
    "wait waiting queue idle delay wartezeit liegezeit attente espera";
inline constexpr std::string_view durationWords =
    "time duration hours hrs minutes mins zeit dauer stunden minuten temps duree heures tiempo duracion "
    "horas tempo duracao";
/// Stems: each stands for its forms too, as cut does for cutting and cutter.
inline constexpr std::string_view processWords =
    "anneal assembl assembly bak bend blast bottl braz build burn calibrat cap cast check clean cnc coat "
    "cook cool cur cut deburr "
    "dispatch drill dry dye edg etch extrud fabricat fill finish fit fold forg form furnace galvaniz glu "
    "grind harden heat hon "
    "inspect inspection iron kiln knead label laminat laser lathe load machin mill mix mold mould oven pack "
    "packag paint pick plan "
    "plat polish prep press prim print process proof punch qa qc reflow rins rivet roll rout sand saw seal "
    "sew shap shear ship slic "
    "smt solder sort spray stamp stitch test trim turn varnish wash weld wind wrap "
    "back bieg bohr dreh druck fras giess hart kant kleb lackier misch montage nah ofen polier pruf sag "
    "schleif schneid schweiss "
    "stanz trockn verpack wasch zuschnitt "
    "controle coup cuisson decoup emball four frais lav peinture perc pli scie soud soudure tourn usin "
    "corte embalaje embalagem ensamble fresa horno forno lavado montaje montagem pintura prensa solda "
    "soldadura taladro torno";
/// These are seldom a machine's name, but can be.
inline constexpr std::string_view measureWords =
    "age area batches boxes capacity cartons category class copies count crates crew depth discount distance "
    "energy factor gauge "
    "grade holes items layers level limit lines lots mass month operators pages pallets parts people percent "
    "points power pressure "
    "rate rating ratio region rev revision rolls score scrap sheets shift speed staff stock tax temp "
    "tolerance type version "
    "workers yield druckwert flache gewichtkg kartons paletten stufenzahl palettes vitesse pression";
inline constexpr std::string_view totalWords =
    "total totals subtotal sum average mean summe gesamt gesamtsumme gesamtzeit gesamtdauer "
    "gesamtergebnis zwischensumme insgesamt mittelwert durchschnitt totaux somme moyenne totales suma "
    "promedio totais soma totale totaal razem";
inline constexpr std::string_view quantityWords =
    "qty quantity quantities pieces pcs units size price cost costs value amount revenue profit "
    "margin volume width height length thickness week year zip phone menge anzahl stuck stueck "
    "stuckzahl losgrosse preis kosten wert betrag umsatz breite hohe lange kw jahr plz quantite qte "
    "taille prix cout valeur montant semaine cantidad unidades precio coste costo valor importe "
    "semana quantidade qtd qtde cant preco custo late overdue temperature temperatur temperatura humidity "
    "diameter durchmesser diametre dimensions rpm voltage density viscosity hardness postcode postal";
inline constexpr std::string_view countWords =
    "qty quantity pieces pcs units lotsize batchsize menge anzahl stuck stueck stuckzahl stueckzahl "
    "losgrosse quantite qte cantidad cant unidades quantidade qtd qtde";
inline constexpr std::string_view familyLabels =
    "family families jobfamily productfamily partfamily setupfamily setupgroup changeoverfamily "
    "changeovergroup "
    "familie produktfamilie teilefamilie rustfamilie ruestfamilie rustgruppe famille familleproduit familia";
/// These four hold the names that Odoo, ERPNext, frePPLe and SAP export, the likeliest first.
inline constexpr std::string_view productLabels =
    "itemcode productionitem itemmanufacture itemtomanufacture materialnumber matnr plnbez productid "
    "producttmplid productcode productno partnumber partno itemno sku "
    "artikelnummer artikelnr materialnummer product item part article artikel produkt produit producto "
    "produto material teil billmaterial bom";
inline constexpr std::string_view quantityLabels =
    "qtytomanufacture quantitytoproduce productqty orderquantity orderqty gamng targetquantity targetqty "
    "totalorderquantity auftragsmenge gesamtmenge sollmenge quantity qty menge quantite";
inline constexpr std::string_view minuteLabels =
    "timecyclemanual manualduration defaultduration timecycle durationexpected timestart timestop timeinmins";
inline constexpr std::string_view closedStates = "done cancel cancelled canceled completed closed finished "
                                                 "teco erledigt abgeschlossen storniert termine annule fait";
inline constexpr std::string_view stageLabels =
    "stage workcenter workcentre machinegroup stufe maschinengruppe etape postecharge etapa centrotrabajo";
inline constexpr std::string_view perPieceWords = "stuckzeit stueckzeit unitaire unitario unitaria";
inline constexpr std::string_view resultWords = "completion slack tardiness earliness lateness";
/// These are whole labels, with their words run together.
inline constexpr std::string_view capacityLabels =
    "capacity workload load utilisation utilization machines nomachines numbermachines kapazitat kapazitaet "
    "auslastung belastung capacite capacidad capacidade";
inline constexpr auto ordinals =
    std::to_array<std::string_view>({"i a first", "ii b second", "iii c third", "iv d fourth", "v e fifth",
                                     "vi f sixth", "vii g seventh", "viii h eighth"});
inline constexpr std::string_view extremeWords = "min max minimum maximum";
inline constexpr std::string_view clockWords = "uhrzeit heure hora horario timeday clock";
inline constexpr std::string_view fromWords = "from start opens von ab beginn de du debut desde inicio";
inline constexpr std::string_view untilWords = "to until end closes bis ende a au fin hasta ate fim";
inline constexpr std::string_view outcomeWords = "start end begin beginn ende debut fin inicio fim";
inline constexpr std::string_view planStart =
    "planstart start startdate planningstart planbeginn beginn startdatum debut datedebut debutplan "
    "inicio fechainicio datainicio";
inline constexpr std::string_view timeUnit =
    "unit uom timeunit unittime einheit zeiteinheit unite unitetemps unidad unidadtiempo unidade "
    "unidadetempo";
inline constexpr auto priorityLevels = std::to_array<std::string_view>(
    {"low niedrig gering basse bas faible baja bajo baixa baixo",
     "medium normal standard mittel moyenne moyen normale media medio",
     "high hoch haute haut elevee alta alto",
     "urgent critical rush veryhigh dringend eilig kritisch sehrhoch critique urgente critica"});

} // namespace vocabulary

bool isAmong(const QString& word, std::string_view list);

/// For a whole header, with its words run together.
HeaderKind knownHeader(const QString& key);

} // namespace jitflow::io
