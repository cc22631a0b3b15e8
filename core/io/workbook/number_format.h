#pragma once

#include <QString>

#include <string>

namespace jitflow::io {

/// What a cell's format makes of its number.
struct NumberFormat {
    /// It shows a year or a month, a day, and a time of day or hours that run on.
    bool calendar = false;
    bool day = false;
    bool clock = false;
    /// As in 00000, to which whole numbers are filled up with zeros.
    int digits = 0;

    static NumberFormat ofCode(QString code);
    /// The formats that have a number and no code, East Asian ones included.
    static NumberFormat builtIn(int id);

    bool temporal() const { return calendar || day || clock; }
    /// For a temporal format: an ISO date, or a length such as 26:30:00. Empty if the number is neither.
    std::string textOf(double days, bool from1904) const;
};

} // namespace jitflow::io
