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
inline constexpr std::string_view numberWords =
    "id no nr n num number nummer numero code codigo ref reference name nom nombre nome #";
inline constexpr std::string_view machineWords =
    "m p t pt st s op mc mach machine maschine maquina macchina maszyna stage station step stufe "
    "poste etape etapa estacion estacao operation operacion operacao processing proc process service "
    "time duration zeit dauer temps duree tiempo tempo wkc wc on no";
inline constexpr std::string_view setupWords =
    "setup setups changeover rustzeit ruestzeit rusten reglage changement";
inline constexpr std::string_view totalWords =
    "total totals subtotal sum average mean summe gesamt gesamtsumme gesamtzeit gesamtdauer "
    "gesamtergebnis zwischensumme insgesamt mittelwert durchschnitt totaux somme moyenne totales suma "
    "promedio totais soma totale totaal razem";
inline constexpr std::string_view quantityWords =
    "qty quantity quantities pieces pcs units size price cost costs value amount revenue profit "
    "margin volume width height length thickness week year zip phone menge anzahl stuck stueck "
    "stuckzahl losgrosse preis kosten wert betrag umsatz breite hohe lange kw jahr plz quantite qte "
    "taille prix cout valeur montant semaine cantidad unidades precio coste costo valor importe "
    "semana quantidade qtd qtde cant preco custo late overdue";
inline constexpr std::string_view countWords =
    "qty quantity pieces pcs units lotsize batchsize menge anzahl stuck stueck stuckzahl stueckzahl "
    "losgrosse quantite qte cantidad cant unidades quantidade qtd qtde";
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
