#include "core/io/tables/header_words.h"

#include "core/io/tables/vocabulary.h"
#include "core/io/text/encoding.h"
#include "core/io/values/durations.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QString>
#include <QStringList>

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

QString keyOf(std::string_view text) {
    return text.size() > 80 ? QString() : wordsOf(fromUtf8(text)).join(QString());
}

QStringList without(QStringList words, std::string_view list) {
    words.removeIf([&](const QString& word) { return isAmong(word, list); });
    return words;
}

/// For a header that is not known as a whole: "customer due date", "order no.", "unit price".
HeaderKind kindByParts(const QStringList& words) {
    const auto holds = [&](std::string_view list) { return without(words, list).size() < words.size(); };
    if (const HeaderKind head = knownHeader(words.first(words.size() - 1).join(QString()));
        head == HeaderKind::Due || head == HeaderKind::Delivery) {
        if (isAmong(words.back(), vocabulary::fromWords))
            return HeaderKind::Earliest;
        if (isAmong(words.back(), vocabulary::untilWords))
            return HeaderKind::Due;
    }
    const HeaderKind dated =
        knownHeader(without(without(words, vocabulary::dateWords), vocabulary::jobWords).join(QString()));
    if (dated == HeaderKind::Delivery || dated == HeaderKind::Finish)
        return dated == HeaderKind::Delivery && holds(vocabulary::dateWords) ? HeaderKind::Due : dated;
    if ((dated >= HeaderKind::Earliest && dated <= HeaderKind::Rank) || dated == HeaderKind::Start ||
        dated == HeaderKind::Setup)
        return dated;
    if (holds(vocabulary::numberWords)) {
        const HeaderKind numbered = knownHeader(without(words, vocabulary::numberWords).join(QString()));
        if (numbered == HeaderKind::Job || numbered == HeaderKind::Label || numbered == HeaderKind::Station ||
            numbered == HeaderKind::Step)
            return numbered;
        if (isAmong(words.back(), vocabulary::numberWords))
            return HeaderKind::Text;
    }
    if (holds(vocabulary::setupWords))
        return HeaderKind::Setup;
    if (holds(vocabulary::totalWords))
        return HeaderKind::Total;
    if (holds(vocabulary::quantityWords) ||
        (words.size() > 1 && isAmong(words.back(), vocabulary::outcomeWords)))
        return HeaderKind::Text;
    return holds("due deadline") ? HeaderKind::Delivery : HeaderKind::Unknown;
}

HeaderKind kindOf(const QString& name) {
    static const QRegularExpression brackets(R"(\(.*\)|\[.*\]|（.*）)");
    static const QRegularExpression notTime(R"([(\[]\s*(kg|g|lbs?|tons?|mm|cm|pcs|stk|%)\.?\s*[)\]])",
                                            QRegularExpression::CaseInsensitiveOption);
    if (name.contains(notTime))
        return HeaderKind::Text;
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
    }
    const HeaderKind kind = kindByParts(words);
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

/// Takes "/pc", "per unit" or "je Stück" out.
bool takePerPiece(QString& name) {
    static const QRegularExpression perPiece(
        R"((\s*/\s*|[\s_]+(per|je|pro|par|por)[\s_]+)(pcs?|pce|piece|unit|item|part|ea|stk?|stück|stueck|teil|pièce|unité|pieza|unidad|ud|peça|unidade)\b\.?)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const bool found = name.contains(perPiece);
    name.remove(perPiece);
    return found;
}

bool namesForeignUnit(const QString& name) {
    static const QRegularExpression unit(
        R"([(\[](in )?(ms|µs|millisec\w*|wks?|weeks?|wochen?|kw|semaines?|semanas?|months?|monate?|mois|meses|shifts?|schichten|)"
        R"((work\w*|business) ?days?|(arbeits|werk)tage?|jours? ouvr\w+|d[ií]as (laborables|hábiles|úteis))[)\]]$|[ _](day|week|tag|woche)$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return name.contains(unit);
}

} // namespace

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
        knownHeader(keyOf(header)) != HeaderKind::Unknown && !name.endsWith(u')') && !name.endsWith(u']');
    const bool perPiece = takePerPiece(name);
    std::optional<TimeUnit> unit = whole ? std::nullopt : takeUnit(name);
    const HeaderKind kind = kindOf(name);
    // "Hours" is both what the column holds and its unit.
    if (!unit && kind == HeaderKind::Length)
        unit = unitLabel(name.toStdString());
    return {kind, name.toStdString(), unit, false, perPiece, !unit && namesForeignUnit(name)};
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

std::optional<int> priorityLevel(std::string_view text, bool graded) {
    static const QStringList grades{"d", "c", "b", "a", "p4", "p3", "p2", "p1"};
    QString key = keyOf(text);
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

bool isCountLabel(std::string_view text) {
    const QStringList words = text.size() > 80 ? QStringList() : wordsOf(fromUtf8(text));
    return isAmong(words.join(QString()), vocabulary::countWords) ||
           (words.size() == 2 && without(words, vocabulary::countWords).size() < 2);
}

bool isClockLabel(std::string_view text) {
    return isAmong(keyOf(text), vocabulary::clockWords);
}

bool isStartLabel(std::string_view text) {
    return isAmong(keyOf(text), vocabulary::planStart);
}

bool isUnitLabel(std::string_view text) {
    return isAmong(keyOf(text), vocabulary::timeUnit);
}

} // namespace jitflow::io
