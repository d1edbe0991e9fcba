package org.baoku.files.pdf;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.baoku.files.jp2.OpenJpeg;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.Internal;

/** The pages of a PDF. One that asks for a password only to be changed or printed is read like any other. */
@Internal
public final class PdfFile implements Pages {
    private final PDDocument document;
    private final int count;

    private PdfFile(PDDocument document, int count) {
        this.document = document;
        this.count = count;
    }

    public static PdfFile open(Path file) throws IOException {
        OpenJpeg.register();
        PDDocument document = null;
        try {
            document = Loader.loadPDF(file.toFile());
            return new PdfFile(document, Math.max(0, document.getNumberOfPages()));
        } catch (InvalidPasswordException | NoClassDefFoundError e) {
            // The class that is missing is Bouncy Castle's, which only encryption by certificate needs.
            throw new UnreadablePage(Cause.ENCRYPTED);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            if (document != null) {
                document.close();
            }
            throw String.valueOf(e.getMessage()).contains("security handler")
                    ? new UnreadablePage(Cause.ENCRYPTED)
                    : UnreadablePage.from(e);
        }
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public PagePicture page(int number) throws UnreadablePage {
        try {
            return PdfPage.of(document, number);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            throw UnreadablePage.from(e);
        }
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
