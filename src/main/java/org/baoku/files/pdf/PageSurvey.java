package org.baoku.files.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.jspecify.annotations.Nullable;

/** Goes through a page's instructions without drawing, and notes its pictures, its letters and what it lacks. */
final class PageSurvey extends PDFMarkedContentExtractor {
    private static final Set<String> PAINTS = Set.of("f", "F", "f*", "S", "s", "B", "B*", "b", "b*", "sh");
    private static final int MOST_NOTED = 500_000;
    /** The longest that an empty stream is when it is compressed. */
    private static final int EMPTY_STREAM = 32;
    /** How far below its baseline a letter's square reaches. */
    private static final double DESCENT = 0.15;

    private final PDPage page;
    private final AffineTransform view;
    private final Rectangle2D bounds;
    private final Deadline deadline = new Deadline();
    private final List<PlacedImage> images = new ArrayList<>();
    private final List<Lines.Glyph> glyphs = new ArrayList<>();
    private final Map<PDFont, Set<Integer>> tried = new HashMap<>();
    private Rectangle2D glyphBox = new Rectangle2D.Double();
    private int glyphsShown;
    private boolean hasInstructions;
    private boolean hasNonsense;
    private boolean drawnOn;
    /** PDFBox then takes the codes for Latin letters, whatever they stood for. */
    private boolean fontIsLost;

    private @Nullable Cause gap;

    PageSurvey(PDPage page) throws UnreadablePage {
        this.page = page;
        PDRectangle crop = page.getCropBox();
        if (!(crop.getWidth() > 0 && crop.getHeight() > 0)) {
            throw new UnreadablePage(Cause.UNDECODABLE);
        }
        view = AffineTransform.getQuadrantRotateInstance(page.getRotation() / 90);
        view.scale(1, -1);
        Rectangle2D turned = view.createTransformedShape(crop.toGeneralPath()).getBounds2D();
        view.preConcatenate(AffineTransform.getTranslateInstance(-turned.getX(), -turned.getY()));
        bounds = new Rectangle2D.Double(0, 0, turned.getWidth(), turned.getHeight());
    }

    /** Refuses a page that would come out blank for being damaged. */
    void run() throws IOException {
        processPage(page);
        for (PlacedImage image : images) {
            image.requireDrawable();
        }
        if (images.isEmpty() && !drawnOn) {
            if (gap != null || hasNonsense || (!hasInstructions && promisesContent())) {
                throw new UnreadablePage(Cause.UNDECODABLE);
            }
            gap = Cause.BLANK;
        }
    }

    /** The page as it is viewed, in points from its top left corner. The glyphs' boxes are in the same. */
    Rectangle2D bounds() {
        return bounds;
    }

    List<PlacedImage> images() {
        return images;
    }

    /** None if the page does not say what most of them mean, so that it is left to OCR. */
    List<Lines.Glyph> glyphs() {
        return glyphs.size() * 2 >= Math.min(glyphsShown, MOST_NOTED) ? glyphs : List.of();
    }

    /** Whether any text or line shows that no picture of the whole page covers. */
    boolean isDrawnOn() {
        return drawnOn;
    }

    Optional<Cause> gap() {
        return Optional.ofNullable(gap);
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        deadline.check();
        hasInstructions = true;
        String name = operator.getName();
        hasNonsense |= name.length() > 3 || name.chars().anyMatch(letter -> letter > '~' || letter < ' ');
        drawnOn |= PAINTS.contains(name);
        if (name.equals(OperatorName.SET_FONT_AND_SIZE)) {
            fontIsLost = named(COSName.FONT, operands) == null;
        }
        if (name.equals(OperatorName.BEGIN_INLINE_IMAGE) && operator.getImageParameters() != null) {
            note(operator.getImageParameters());
        } else if (name.equals(OperatorName.DRAW_OBJECT)) {
            COSDictionary object = named(COSName.XOBJECT, operands);
            if (object == null) {
                gap = Cause.PART_MISSING;
            } else if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
                note(object);
            } else {
                super.processOperator(operator, operands);
            }
        } else {
            super.processOperator(operator, operands);
        }
    }

    /** The resource that an instruction names first. */
    private @Nullable COSDictionary named(COSName kind, List<COSBase> operands) {
        COSDictionary all = getResources().getCOSObject().getCOSDictionary(kind);
        return all != null && !operands.isEmpty() && operands.getFirst() instanceof COSName key
                ? all.getCOSDictionary(key)
                : null;
    }

    private void note(COSDictionary entries) {
        var image = new PlacedImage(
                entries, getGraphicsState().getCurrentTransformationMatrix().createAffineTransform());
        if (image.area() > 0 && images.size() < MOST_NOTED) {
            images.add(image);
            drawnOn &= image.area() < bounds.getWidth() * bounds.getHeight() / 2;
        }
    }

    /** The matrix is that of the glyph's origin for writing across, in a vertical font too. */
    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector displacement) throws IOException {
        double width = font.isVertical() ? font.getWidth(code) / 1000 : displacement.getX();
        var place = new AffineTransform(view);
        place.concatenate(matrix.createAffineTransform());
        glyphBox = place.createTransformedShape(new Rectangle2D.Double(0, -DESCENT, Math.max(width, 0.01), 1))
                .getBounds2D();
        if (!bounds.contains(glyphBox.getCenterX(), glyphBox.getCenterY())) {
            return;
        }
        glyphsShown++;
        RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
        if (mode.isFill() || mode.isStroke()) {
            drawnOn = true;
            gap = fontIsLost ? Cause.PART_MISSING : gap;
            if (gap == null
                    && tried.computeIfAbsent(font, any -> new HashSet<>()).add(code)
                    && lacks(font, code)) {
                gap = Cause.MISSING_FONT;
            }
        }
        if (!fontIsLost) {
            super.showGlyph(matrix, font, code, displacement);
        }
    }

    @Override
    protected void processTextPosition(TextPosition position) {
        if (glyphs.size() < MOST_NOTED) {
            Lines.Glyph.of(position.getUnicode(), glyphBox).ifPresent(glyphs::add);
        }
    }

    /** Whether neither the file nor this computer has the letter. */
    private static boolean lacks(PDFont font, int code) throws IOException {
        if ((font.isEmbedded() && !font.isDamaged()) || !(font instanceof PDVectorFont outlines)) {
            return false;
        }
        String letter = font.toUnicode(code);
        boolean shows = letter == null
                ? font instanceof PDType0Font
                : letter.codePoints().anyMatch(Character::isLetterOrDigit);
        if (font instanceof PDType1Font named && named.codeToName(code).equals(".notdef")) {
            return shows;
        }
        return shows
                && (!outlines.hasGlyph(code)
                        || outlines.getPath(code).getBounds2D().isEmpty());
    }

    private boolean promisesContent() {
        COSBase named = page.getCOSObject().getItem(COSName.CONTENTS);
        COSBase contents = page.getCOSObject().getDictionaryObject(COSName.CONTENTS);
        if (contents instanceof COSArray parts) {
            return IntStream.range(0, parts.size()).anyMatch(part -> !isEmptyStream(parts.getObject(part)));
        }
        return named instanceof COSObject && !isEmptyStream(contents);
    }

    private static boolean isEmptyStream(@Nullable COSBase part) {
        return part instanceof COSStream stream && stream.getLength() <= EMPTY_STREAM;
    }
}
