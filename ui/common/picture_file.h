#pragma once

#include <QImage>
#include <QSize>
#include <QString>

#include <functional>

class QPaintDevice;

namespace jitflow::ui {

/// Paints a picture of the given size, in logical pixels, on a device.
using PicturePainter = std::function<void(QPaintDevice&, QSize)>;

/// On white, with two pixels for each logical one.
QImage paintImage(QSize size, const PicturePainter& paint);

bool isPictureFile(const QString& path);
/// For file dialogs.
QString pictureFileFilter();

/// Writes PNG, SVG or PDF by the file's ending, whole or not at all. Throws io::OutputError.
void writePictureFile(const QString& path, const QString& title, QSize size, const PicturePainter& paint);

} // namespace jitflow::ui
