package org.baoku.files.pdf;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;

/** A part of an opaque picture in a PDF, of which one pixel in every {@code step} each way is wanted. */
record ScanPart(PDImageXObject image, PlacedImage placed, Rectangle part, int step) {
    BufferedImage decode() throws IOException {
        if (placed.isPhoto()) {
            return decodeAlone();
        }
        if (step > 1 || image.getBitsPerComponent() != 8) {
            return image.getImage(part, step);
        }
        // PDFBox 3.0.8 misplaces the rows of any other part of a picture of 8 bits, unless it subsamples.
        return placed.hasPlainColours()
                ? readRows()
                : image.getImage(new Rectangle(image.getWidth(), part.y + part.height), 1)
                        .getSubimage(part.x, part.y, part.width, part.height);
    }

    /** Through PDFBox it would be held four times over. Its own size need not be the one that the PDF states. */
    private BufferedImage decodeAlone() throws IOException {
        PixelSize stated = placed.size();
        boolean isJpeg = PlacedImage.has(image.getCOSObject(), COSName.DCT_DECODE);
        ImageReader reader = ImageIO.getImageReadersByFormatName(isJpeg ? "jpeg" : "JPEG2000")
                .next();
        var undecoded = List.of(COSName.DCT_DECODE.getName(), COSName.JPX_DECODE.getName());
        try (var bytes = image.getStream().createInputStream(undecoded);
                var in = new MemoryCacheImageInputStream(bytes)) {
            reader.setInput(in, false, true);
            var size = new PixelSize(reader.getWidth(0), reader.getHeight(0));
            if (!size.isWithinLimits() || size.pixels() > 2 * stated.pixels() + 1_000_000) {
                throw new UnreadablePage(Cause.UNDECODABLE);
            }
            var options = reader.getDefaultReadParam();
            options.setSourceRegion(stated.placeIn(size, part));
            options.setSourceSubsampling(step, step, 0, 0);
            return Bitmaps.plain(reader.read(0, options));
        } finally {
            reader.dispose();
        }
    }

    private BufferedImage readRows() throws IOException {
        int samples = image.getColorSpace().getNumberOfComponents();
        var result = new BufferedImage(part.width, part.height, samples == 1 ? Bitmaps.GREY : Bitmaps.COLOUR);
        var row = new byte[image.getWidth() * samples];
        try (var in = new DataInputStream(image.createInputStream())) {
            for (int y = 0; y < part.y + part.height; y++) {
                in.readFully(row);
                if (y >= part.y) {
                    byte[] wanted = Arrays.copyOfRange(row, part.x * samples, (part.x + part.width) * samples);
                    result.getRaster().setDataElements(0, y - part.y, part.width, 1, wanted);
                }
            }
        }
        return result;
    }
}
