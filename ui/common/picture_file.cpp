#include "ui/common/picture_file.h"

#include "core/io/text/output_file.h"
#include "core/io/wording/values.h"
#include "ui/common/waiting.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace jitflow::ui {
namespace {

/// Screens and vector files then agree on the size of a font.
constexpr int logicalDpi = 96;

void writeSvg(QIODevice& device, const QString& title, QSize size, const PicturePainter& paint) {
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setResolution(logicalDpi);
    svg.setSize(size);
    svg.setViewBox(QRect({0, 0}, size));
    // Qt writes the title as it is given.
    svg.setTitle(io::plainText(title.toStdString()).toHtmlEscaped());
    svg.setDescription("JitFlow");
    paint(svg, size);
}

void writePdf(QIODevice& device, const QString& title, QSize size, const PicturePainter& paint) {
    QPdfWriter pdf(&device);
    pdf.setTitle(title);
    pdf.setCreator("JitFlow");
    pdf.setResolution(logicalDpi);
    pdf.setPageSize(QPageSize(QSizeF(size) / logicalDpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paint(pdf, size);
}

} // namespace

QImage paintImage(QSize size, const PicturePainter& paint) {
    constexpr int sharpness = 2;
    QImage image(size * sharpness, QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    image.fill(Qt::white);
    paint(image, size);
    return image;
}

bool isPictureFile(const QString& path) {
    return QStringList{"png", "svg", "pdf"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

QString pictureFileFilter() {
    return QCoreApplication::translate("Files",
                                       "PNG image (*.png);;SVG drawing (*.svg);;PDF document (*.pdf)");
}

void writePictureFile(const QString& path, const QString& title, QSize size, const PicturePainter& paint) {
    if (!isPictureFile(path))
        throw io::OutputError(
            path, QCoreApplication::translate("Files", "The name must end in .png, .svg or .pdf"));
    const QString suffix = QFileInfo(path).suffix().toLower();
    // Charts are widgets, so they must be painted on this thread. That takes about as long as a frame does.
    QBuffer drawing;
    drawing.open(QIODevice::WriteOnly);
    const QImage image = suffix == u"png" ? paintImage(size, paint) : QImage();
    if (image.isNull())
        (suffix == u"svg" ? writeSvg : writePdf)(drawing, title, size, paint);
    writeAndWait(path, [&](QIODevice& device) {
        if (image.isNull())
            device.write(drawing.data());
        else
            image.save(&device, "PNG");
    });
}

} // namespace jitflow::ui
