#pragma once

#include <QString>

namespace jitflow::cli {

/// One line of progress on standard error, rewritten in place. It stays silent unless that is a terminal.
class StatusLine {
public:
    StatusLine();
    StatusLine(const StatusLine&) = delete;
    StatusLine& operator=(const StatusLine&) = delete;
    ~StatusLine() { clear(); }

    bool visible() const { return visible_; }
    void show(const QString& text);
    void clear();

private:
    bool visible_;
    bool shown_ = false;
};

} // namespace jitflow::cli
