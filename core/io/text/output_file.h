#pragma once

#include <QIODevice>
#include <QString>

#include <functional>
#include <stdexcept>
#include <string>

namespace jitflow::io {

/// Its text is a finished sentence in the user's language.
class OutputError : public std::runtime_error {
public:
    OutputError(const QString& path, const QString& reason);
};

/// Writes a whole file or nothing: a failure throws OutputError and leaves an older file as it was.
/// An empty path, or "-", is standard output.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);

/// Collects text and hands it to a device in large pieces, so that a million rows need not stand in memory.
class TextSink {
public:
    explicit TextSink(QIODevice& device) : device_(device) {}
    TextSink(const TextSink&) = delete;
    TextSink& operator=(const TextSink&) = delete;
    ~TextSink() { flush(); }

    std::string& text() { return text_; }
    void endLine();

private:
    void flush();

    QIODevice& device_;
    std::string text_;
};

} // namespace jitflow::io
