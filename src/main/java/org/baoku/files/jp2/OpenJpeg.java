package org.baoku.files.jp2;

import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.baoku.disk.Program;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** OpenJPEG's {@code opj_decompress} as a reader of ImageIO, which is where PDFBox looks for one too. */
@Internal
public final class OpenJpeg extends ImageReaderSpi {
    static final Program PROGRAM = new Program("opj_decompress");

    private static final OpenJpeg PROVIDER = new OpenJpeg();

    private OpenJpeg() {
        vendorName = "Baoku";
        version = "1";
        names = new String[] {"JPEG2000"};
        MIMETypes = new String[] {"image/jp2"};
        pluginClassName = Jp2Reader.class.getName();
        inputTypes = new Class<?>[] {ImageInputStream.class};
    }

    /** From now on ImageIO has the reader, whether or not the program is installed. */
    public static synchronized void register() {
        if (!IIORegistry.getDefaultInstance().contains(PROVIDER)) {
            IIORegistry.getDefaultInstance().registerServiceProvider(PROVIDER, ImageReaderSpi.class);
        }
    }

    public static void requireInstalled() throws UnreadablePage {
        if (!PROGRAM.isInstalled()) {
            throw new UnreadablePage(Cause.NO_OPENJPEG);
        }
    }

    /** Whether a file lacks the marker that ends its picture. */
    public static boolean isCutShort(ImageInputStream in) throws IOException {
        return Codestream.isCutShort(in);
    }

    /** It is only ever asked for by name, so that a program which embeds Baoku reads its own files as before. */
    @Override
    public boolean canDecodeInput(Object source) {
        return false;
    }

    @Override
    public ImageReader createReaderInstance(@Nullable Object extension) {
        return new Jp2Reader(this);
    }

    @Override
    public String getDescription(Locale locale) {
        return "JPEG 2000, through OpenJPEG";
    }
}
