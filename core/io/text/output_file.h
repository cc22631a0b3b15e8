#pragma once

#include <QFileDevice>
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

/// For a writer that fails by itself and does not know the file's name. Its text is the cause, and
/// writeFile() makes an OutputError of it.
class WriteFailure : public std::runtime_error {
public:
    explicit WriteFailure(const QString& reason) : std::runtime_error(reason.toStdString()) {}
};

/// Writes a whole file or nothing: a failure throws OutputError and leaves an older file as it was.
/// An empty path, or "-", is standard output. A pipe, a device or /dev/stdout is written to, not replaced.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);

/// Writes every byte to a file that was opened unbuffered, or throws OutputError with the system's reason.
void writeAll(QFileDevice& file, QByteArrayView bytes);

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
