#pragma once

#include "core/model/rules.h"

#include <QCommandLineParser>
#include <QString>
#include <QStringList>

#include <stdexcept>
#include <string_view>

namespace jitflow::cli {

/// Holds the translation context of the command line.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

/// The program was called wrongly: exit status 2.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// A command's parsed arguments. Each getter checks its value, and throws UsageError.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    Arguments(const QCommandLineParser& parser, const QList<QCommandLineOption>& options) : parser_(parser) {
        for (const QCommandLineOption& option : options) {
            known_ << option.names();
            if (option.valueName().isEmpty())
                switches_ << option.names();
        }
    }

    QString file() const { return parser_.positionalArguments().value(0); }
    /// False also for an option that the command does not take.
    bool has(const QString& option) const;
    /// False also where the command has a mere switch of that name.
    bool hasValue(const QString& option) const { return has(option) && !switches_.contains(option); }
    /// The option's default if it was not given.
    QString text(const QString& option) const {
        return known_.contains(option) ? parser_.value(option) : QString();
    }
    QStringList all(const QString& option) const {
        return has(option) ? parser_.values(option) : QStringList();
    }
    /// Every use of the option, split at commas outside quotes.
    std::vector<std::string> list(const QString& option) const;
    std::int64_t integer(const QString& option, std::int64_t least, std::int64_t most) const;
    std::uint64_t seed() const;
    double real(const QString& option, double least, double most) const;
    /// The index of the value among `allowed`.
    qsizetype choice(const QString& option, const QStringList& allowed) const;

    template <typename Enum>
    static QStringList keywordList() {
        QStringList words;
        for (const std::string_view word : keywords(Enum{}))
            words << QString::fromUtf8(word.data(), static_cast<qsizetype>(word.size()));
        return words;
    }

    template <typename Enum>
    Enum keyword(const QString& option) const {
        return static_cast<Enum>(choice(option, keywordList<Enum>()));
    }

    /// Whether any of these was given.
    bool hasAny(const QList<QCommandLineOption>& options) const {
        return std::any_of(options.begin(), options.end(),
                           [this](const QCommandLineOption& option) { return has(option.names().back()); });
    }

    void refuseBoth(const QString& one, const QString& other) const;
    [[noreturn]] static void refuse(const QString& option, const QString& value, const QString& expected);

private:
    const QCommandLineParser& parser_;
    QStringList known_;
    QStringList switches_;
};

} // namespace jitflow::cli
