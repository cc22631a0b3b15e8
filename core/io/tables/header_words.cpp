#include "core/io/tables/header_words.h"

#include "core/io/tables/vocabulary.h"
#include "core/io/text/encoding.h"
#include "core/io/values/durations.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QString>
#include <QStringList>

#include <algorithm>

namespace jitflow::io {
namespace {

/// In lower case, without accents, punctuation or articles. dueDate and M1 are two words each.
QStringList wordsOf(const QString& text) {
    static const QRegularExpression accents(R"(\p{M})");
    static const QRegularExpression breaks(R"([^\p{L}\p{N}#]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\p{N}))");
    QStringList words =
        text.normalized(QString::NormalizationForm_KD).remove(accents).split(breaks, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower().replace(u'ß', "ss");
    for (qsizetype index = words.size() - 2; index > 0; --index)
        if (isAmong(words[index], vocabulary::articles))
            words.remove(index);
    return words;
}

QStringList without(QStringList words, std::string_view list) {
    words.removeIf([&](const QString& word) { return isAmong(word, list); });
    return words;
}

bool holdsAny(const QStringList& words, std::string_view list) {
    return without(words, list).size() < words.size();
}

bool namesProcess(const QStringList& words) {
    static const QRegularExpression ending("(?:e|ing|er|en|ung|erei|age|ado|agem)$");
    return std::any_of(words.begin(), words.end(), [](const QString& word) {
        const QString stem = QString(word).remove(ending);
        // Cutting and cutter double the last letter of cut.
        const bool doubled = stem.size() > 3 && stem.back() == stem[stem.size() - 2];
        return isAmong(word, vocabulary::processWords) || isAmong(stem, vocabulary::processWords) ||
               (doubled && isAmong(stem.chopped(1), vocabulary::processWords));
    });
}

/// For a header that may name a date: "customer due date", "delivery from", "promised ship date".
HeaderKind kindOfDate(const QStringList& words) {
    if (const HeaderKind head = knownHeader(words.first(words.size() - 1).join(QString()));
        head == HeaderKind::Due || head == HeaderKind::Delivery) {
        if (isAmong(words.back(), vocabulary::fromWords))
            return HeaderKind::Earliest;
        if (isAmong(words.back(), vocabulary::untilWords))
            return HeaderKind::Due;
    }
    const QStringList rest = without(without(words, vocabulary::dateWords), vocabulary::jobWords);
    const HeaderKind kind = knownHeader(rest.join(QString()));
    if (kind == HeaderKind::Delivery && holdsAny(words, vocabulary::dateWords))
        return HeaderKind::Due;
    if ((kind >= HeaderKind::Earliest && kind <= HeaderKind::Rank) ||
        (kind >= HeaderKind::Delivery && kind <= HeaderKind::Start))
        return kind;
    if (kind == HeaderKind::Text && rest.size() < words.size() && holdsAny(rest, vocabulary::resultWords))
        return HeaderKind::Unclear;
    return (rest.isEmpty() && holdsAny(words, vocabulary::dateWords)) ||
                   holdsAny(words, vocabulary::recordWords)
               ? HeaderKind::Record
               : HeaderKind::Unknown;
}

/// For a header that may name something that is counted or measured: "unit price", but also "cut to length".
HeaderKind kindOfMeasure(const QStringList& words, bool hasUnit) {
    const bool process = namesProcess(words);
    if (holdsAny(words, vocabulary::waitWords))
        return HeaderKind::Unclear;
    if (!holdsAny(words, vocabulary::quantityWords))
        return holdsAny(words, vocabulary::measureWords) && !hasUnit &&
                       (words.size() == 1 || !namesProcess({words.back()}))
                   ? HeaderKind::Unclear
                   : HeaderKind::Unknown;
    if (process && hasUnit)
        return HeaderKind::Unknown;
    const bool ofProcess =
        process && (!isAmong(words.back(), vocabulary::quantityWords) || words.contains("to"));
    return ofProcess || hasUnit || holdsAny(words, vocabulary::durationWords) ? HeaderKind::Unclear
                                                                              : HeaderKind::Text;
}

/// For a header that is not known as a whole.
HeaderKind kindByParts(const QStringList& words, bool hasUnit) {
    if (const HeaderKind date = kindOfDate(words); date != HeaderKind::Unknown)
        return date;
    const QStringList unnumbered = without(words, vocabulary::numberWords);
    if (const HeaderKind kind = knownHeader(unnumbered.join(QString()));
        kind == HeaderKind::Job || kind == HeaderKind::Label || kind == HeaderKind::Station ||
        kind == HeaderKind::Step)
        return kind;
    if (!unnumbered.isEmpty() && !hasUnit && isAmong(unnumbered.back(), vocabulary::orderWords))
        return HeaderKind::Label;
    if (isAmong(words.back(), vocabulary::numberWords))
        return HeaderKind::Text;
    if (!hasUnit &&
        std::any_of(words.begin(), words.end(), [](const QString& word) { return word.contains(u"priori"); }))
        return HeaderKind::Priority;
    if (holdsAny(words, vocabulary::setupWords))
        return HeaderKind::Setup;
    if (holdsAny(words, vocabulary::totalWords))
        return HeaderKind::Total;
    if (const HeaderKind measure = kindOfMeasure(words, hasUnit); measure != HeaderKind::Unknown)
        return measure;
    if (words.size() > 1 && isAmong(words.back(), vocabulary::outcomeWords))
        return HeaderKind::Outcome;
    return holdsAny(words, vocabulary::promiseWords) ? HeaderKind::Delivery : HeaderKind::Unknown;
}

HeaderKind kindOf(const QString& name, bool hasUnit) {
    static const QRegularExpression brackets(R"(\(.*\)|\[.*\]|（.*）)");
    static const QRegularExpression notTime(
        R"([(\[]\s*(kg|g|lbs?|tons?|mm|cm|pcs|stk|%|°\s?[cf]|bar|kwh?|rpm|€|\$|£|eur|usd)\.?\s*[)\]])",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression firstIsHighest(
        R"(^prio.*\b1\s*[=:]?\s*(is )?(high|top|most|h[oö]ch|haut|alt|urgent))",
        QRegularExpression::CaseInsensitiveOption);
    if (name.contains(notTime))
        return HeaderKind::Text;
    if (name.contains(firstIsHighest))
        return HeaderKind::Rank;
    QStringList words = wordsOf(QString(name).remove(brackets));
    if (words.isEmpty())
        return HeaderKind::Unknown;
    if (const HeaderKind kind = knownHeader(words.join(QString())); kind != HeaderKind::Unknown)
        return kind;
    if (words.size() > 1 && words.back().front().isDigit()) {
        words.removeLast();
        if (isAmong(words.join(QString()), vocabulary::jobWords) || words == QStringList("j"))
            return HeaderKind::JobName;
        if (without(words, vocabulary::machineWords).isEmpty())
            return HeaderKind::Machine;
        // "Press no. 2" is a press, where "Press no." would be a number.
        if (words.size() > 1 && isAmong(words.back(), vocabulary::numberWords))
            words.removeLast();
    }
    const HeaderKind kind = kindByParts(words, hasUnit);
    return kind == HeaderKind::Unknown && words == QStringList("unnamed") ? HeaderKind::Index : kind;
}

/// Takes "(min)", "[h]", "in hours" or "_min" off the end.
std::optional<TimeUnit> takeUnit(QString& name) {
    static const QRegularExpression ending(
        R"(\s*[(\[（]([^()\[\]（）]+)[)\]）]$|(?:[\s,]+(?:in|en|em)\s+|\s*/\s*|[\s_,]+)(\p{L}{2,}|h)\.?$)");
    const QRegularExpressionMatch match = ending.match(name);
    // Where all is in capitals, they mean nothing.
    const QString word =
        (name.isUpper() || match.captured(1) == u"H" ? match.captured(1).toLower() : match.captured(1)) +
        match.captured(2);
    const std::optional<TimeUnit> unit =
        match.hasMatch() && match.capturedStart() > 0 ? unitLabel(word.toStdString()) : std::nullopt;
    if (unit)
        name.truncate(match.capturedStart());
    return unit;
}

constexpr const char* pieceWords = "(?:pcs?|pce|pieces?|units?|items?|parts?|ea|stk?|stück|stueck|teile?|"
                                   "pièces?|unités?|piezas?|unidad|uds?|peças?|unidades?)";

/// Takes "/pc", "je Stück" or "per 1,000" out, and returns for how many pieces the times are.
std::int64_t takePieces(QString& name) {
    static const QRegularExpression perPieces(
        QString(
            R"((?:\s*/\s*|[\s_]+(?:per|je|pro|par|por)[\s_]+)(?:(1[ .,']?00+|k)(?:\s*%1)?|%1)\b\.?|\s+each\b)")
            .arg(pieceWords),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = perPieces.match(name);
    if (!match.hasMatch())
        return holdsAny(wordsOf(name), vocabulary::perPieceWords) ||
                       name.contains(u"unit time", Qt::CaseInsensitive)
                   ? 1
                   : 0;
    name.remove(match.capturedStart(), match.capturedLength());
    return std::max(
        1, match.captured(1).toLower().replace(u'k', "1000").remove(QRegularExpression(R"(\D)")).toInt());
}

/// Leaves "(h)" of "(pcs/h)", "(kg/h)" or "(UPH)".
bool takeRate(QString& name) {
    static const QRegularExpression piecesPer(
        QString(
            R"((?:\b%1|(?<=[(\[])(?!(?:h|std|min)\b)\w+)\.?(?:\s*/\s*|\s+(?:per|je|pro|par|por)\s+)(?=(\p{L}+)\.?[)\]]?$))")
            .arg(pieceWords),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    name.replace("(UPH)", "(pcs/h)", Qt::CaseInsensitive);
    const QRegularExpressionMatch match = piecesPer.match(name);
    const bool found = match.hasMatch() && unitNamed(match.captured(1).toStdString());
    if (found)
        name.remove(match.capturedStart(), match.capturedLength());
    return found;
}

bool namesForeignUnit(const QString& name) {
    static const QRegularExpression unit(
        R"([(\[](in )?(ms|µs|millisec\w*|wks?|weeks?|wochen?|kw|semaines?|semanas?|months?|monate?|mois|meses|shifts?|schichten|)"
        R"((work\w*|business) ?days?|(arbeits|werk)tage?|jours? ouvr\w+|d[ií]as (laborables|hábiles|úteis))[)\]]$|[ _](day|week|tag|woche|kw)$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return name.contains(unit);
}

} // namespace

QString headerKey(std::string_view text) {
    return text.size() > 80 ? QString() : wordsOf(fromUtf8(text)).join(QString());
}

std::optional<TimeUnit> unitLabel(std::string_view text) {
    static const QRegularExpression wrapping(R"(^[(\[]?\s*((in|en|em)\s+)?|\s*[)\]]$)");
    const QString word = text.size() > 20 ? QString() : fromUtf8(text).remove(wrapping);
    static const QRegularExpression clock(
        "^(?:(m|mm|min):(?:s|ss|sec|sek)|(?:h|hh|std):(?:m|mm|min)(?::ss)?)$",
        QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = clock.match(word); match.hasMatch())
        return match.hasCaptured(1) ? TimeUnit::Second : TimeUnit::Hour;
    // Oven (S) is a small oven, and (t) is tonnes.
    return word.size() == 1 && (word[0].isUpper() || word == u"t") ? std::nullopt
                                                                   : unitNamed(word.toStdString());
}

HeaderMeaning meaningOf(std::string_view header) {
    static const QRegularExpression mark(R"( \[(machine|text)(?:, (s|min|h|d))?\]$)");
    QString name = fromUtf8(header);
    if (const QRegularExpressionMatch match = mark.match(name); match.hasMatch())
        return {match.captured(1) == u"text" ? HeaderKind::Text : HeaderKind::Machine,
                name.left(match.capturedStart()).toStdString(), unitNamed(match.captured(2).toStdString()),
                true};
    if (name.size() > 120)
        return {HeaderKind::Unknown, std::string(header)};
    // In "due day" or "Liefer Tag", the last word is no unit.
    const bool whole =
        knownHeader(headerKey(header)) != HeaderKind::Unknown && !name.endsWith(u')') && !name.endsWith(u']');
    const bool rate = takeRate(name);
    const std::int64_t pieces = takePieces(name);
    std::optional<TimeUnit> unit = whole ? std::nullopt : takeUnit(name);
    const HeaderKind kind = kindOf(name, unit.has_value());
    // "Hours" is both what the column holds and its unit.
    if (!unit && kind == HeaderKind::Length)
        unit = unitLabel(name.toStdString());
    const QStringList words = wordsOf(name);
    // "Days until due"
    if (!unit && kind == HeaderKind::Delivery && words.size() > 1 && words.front().endsWith(u's'))
        unit = unitLabel(words.front().toStdString());
    return {.kind = kind,
            .name = name.toStdString(),
            .unit = unit,
            .pieces = pieces,
            .rate = rate,
            .foreignUnit = !unit && namesForeignUnit(name),
            .namesWork = namesProcess(words) ||
                         (kind != HeaderKind::Finish && holdsAny(words, vocabulary::durationWords))};
}

bool isTotalLabel(std::string_view text) {
    // Most names hold a digit, and this is asked of every row.
    if (text.size() > 30 || text.find_first_of("0123456789") != std::string_view::npos)
        return false;
    const QStringList words = wordsOf(fromUtf8(text));
    return (words.size() == 1 && isAmong(words.front(), vocabulary::extremeWords)) || text == "Σ" ||
           text == "∑" ||
           (!words.isEmpty() && words.size() <= 3 &&
            (isAmong(words.front(), vocabulary::totalWords) ||
             isAmong(words.back(), vocabulary::totalWords)));
}

bool isCapacityLabel(std::string_view text) {
    return isAmong(headerKey(text), vocabulary::capacityLabels);
}

std::optional<int> priorityLevel(std::string_view text, bool graded) {
    static const QStringList grades{"d", "c", "b", "a", "p4", "p3", "p2", "p1"};
    QString key = headerKey(text);
    if (const qsizetype grade = graded ? grades.indexOf(key) : -1; grade >= 0)
        return static_cast<int>(grade % 4) + 1;
    // In "1 - High" the word decides, as the number may run either way.
    if (key.size() > 1 && key.front().isDigit())
        key.remove(0, 1);
    for (int level = 0; level < std::ssize(vocabulary::priorityLevels); ++level)
        if (isAmong(key, vocabulary::priorityLevels[level]))
            return level + 1;
    return std::nullopt;
}

std::optional<std::int64_t> stepNumber(std::string_view text) {
    static const QRegularExpression label(R"(^(?:(\p{L}+)[ ._#-]*(\d{1,6})|(\d{1,3})(?:st|nd|rd|th))$)");
    const QString whole = text.size() > 30 ? QString() : fromUtf8(text).toLower();
    const QRegularExpressionMatch match = label.match(whole);
    if (const QString word = headerKey(match.captured(1).toStdString());
        match.hasCaptured(3) || knownHeader(word) == HeaderKind::Step || isAmong(word, "o s ag avo seq"))
        return match.captured(match.lastCapturedIndex()).toLongLong();
    const auto* const place = std::find_if(vocabulary::ordinals.begin(), vocabulary::ordinals.end(),
                                           [&](std::string_view words) { return isAmong(whole, words); });
    return place == vocabulary::ordinals.end() ? std::nullopt
                                               : std::optional(place - vocabulary::ordinals.begin() + 1);
}

bool isCountLabel(std::string_view text) {
    const QStringList words = text.size() > 80 ? QStringList() : wordsOf(fromUtf8(text));
    return isAmong(words.join(QString()), vocabulary::countWords) ||
           (words.size() == 2 && without(words, vocabulary::countWords).size() < 2);
}

bool isFamilyLabel(std::string_view text) {
    return isAmong(headerKey(text), vocabulary::familyLabels);
}

bool isStageLabel(std::string_view text) {
    return isAmong(headerKey(text), vocabulary::stageLabels);
}

bool isClockLabel(std::string_view text) {
    return isAmong(headerKey(text), vocabulary::clockWords);
}

bool isStartLabel(std::string_view text) {
    return isAmong(headerKey(text), vocabulary::planStart);
}

bool isUnitLabel(std::string_view text) {
    return isAmong(headerKey(text), vocabulary::timeUnit);
}

} // namespace jitflow::io
