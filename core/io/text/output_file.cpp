#include "core/io/text/output_file.h"

#include "core/io/system/system_calls.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

#include <optional>

namespace jitflow::io {
namespace {

/// Qt reports no error for a write that falls short, so the rest is tried again until the system gives one.
bool writeEveryByte(QFileDevice& file, QByteArrayView bytes) {
    for (qint64 written = 0; !bytes.isEmpty(); bytes = bytes.sliced(written))
        if ((written = file.write(bytes.data(), bytes.size())) <= 0)
            return false;
    return true;
}

/// Stands between a writer and its file, and keeps the first failure. Qt's own writers of PDF, SVG and PNG
/// would pass over it.
class CheckedDevice : public QIODevice {
public:
    explicit CheckedDevice(QFileDevice& file) : file_(file) { QIODevice::open(WriteOnly | Unbuffered); }

    /// Writes what is still waiting. Throws WriteFailure if any byte was lost.
    void finish() {
        pass();
        if (failure_)
            throw WriteFailure(*failure_);
    }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        if (waiting_.append(data, size).size() >= 1 << 16)
            pass();
        return size;
    }

private:
    void pass() {
        if (!failure_ && !writeEveryByte(file_, waiting_))
            failure_ = file_.errorString();
        waiting_.resize(0);
    }

    QFileDevice& file_;
    QByteArray waiting_;
    std::optional<QString> failure_;
};

void fill(QFileDevice& file, bool opened, const std::function<void(QIODevice&)>& write) {
    if (!opened)
        throw WriteFailure(file.errorString());
    CheckedDevice device(file);
    write(device);
    device.finish();
}

/// The open file that a path such as /dev/stdout stands for. Opening it anew would lose the shell's `>>`.
std::optional<int> descriptorOf(const QString& path) {
    static const QRegularExpression numbered(R"(^/(?:dev|proc/self)/fd/(\d{1,9})$)");
    const QString clean = QFileInfo(path).absoluteFilePath();
    if (path.isEmpty() || path == u"-" || clean == u"/dev/stdout")
        return 1;
    if (clean == u"/dev/stderr")
        return 2;
    const QRegularExpressionMatch match = numbered.match(clean);
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

void replaceFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    fill(file, file.open(QIODevice::WriteOnly | QIODevice::Unbuffered), write);
    // A network drive may say only now that it is full. QSaveFile asks too, but ignores the answer.
    if (const int error = flushToDisk(file.handle()))
        throw WriteFailure(qt_error_string(error));
    if (!file.commit())
        throw WriteFailure(file.errorString());
}

} // namespace

OutputError::OutputError(const QString& path, const QString& reason)
    : std::runtime_error(
          QCoreApplication::translate("Files", "%1: cannot be written: %2").arg(path, reason).toStdString()) {
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    constexpr QIODevice::OpenMode direct = QIODevice::WriteOnly | QIODevice::Unbuffered;
    const QFileInfo target(path);
    QFile stream(path);
    try {
        if (const std::optional<int> descriptor = descriptorOf(path)) {
            writeBytesAsTheyAre(*descriptor);
            fill(stream, stream.open(*descriptor, direct), write);
        } else if (target.exists() && !target.isFile() && !target.isDir()) {
            fill(stream, stream.open(direct), write);
        } else {
            replaceFile(path, write);
        }
    } catch (const WriteFailure& failure) {
        throw OutputError(
            path.isEmpty() || path == u"-" ? QCoreApplication::translate("Files", "standard output") : path,
            QString::fromUtf8(failure.what()));
    }
}

void writeAll(QFileDevice& file, QByteArrayView bytes) {
    if (!writeEveryByte(file, bytes))
        throw OutputError(file.fileName(), file.errorString());
}

void TextSink::endLine() {
    text_ += '\n';
    if (text_.size() >= 1 << 16)
        flush();
}

void TextSink::flush() {
    device_.write(text_.data(), static_cast<qint64>(text_.size()));
    text_.clear();
}

} // namespace jitflow::io
