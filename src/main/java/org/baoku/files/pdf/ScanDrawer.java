package org.baoku.files.pdf;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.MissingResourceException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelSize;

/**
 * Draws a page as PDFBox does, but decodes only the part of a scan that shows, and fails where PDFBox would leave a
 * picture out.
 */
final class ScanDrawer extends PageDrawer {
    /** Pixels decoded beyond the edge, for the interpolation there. */
    private static final int MARGIN = 2;

    private final Graphics2D canvas;
    private final PixelSize canvasSize;
    private final boolean hasLayers;
    private final Deadline deadline = new Deadline();

    private ScanDrawer(PageDrawerParameters parameters, Graphics2D canvas, PixelSize canvasSize, boolean hasLayers)
            throws IOException {
        super(parameters);
        this.canvas = canvas;
        this.canvasSize = canvasSize;
        this.hasLayers = hasLayers;
    }

    static PDFRenderer renderer(PDDocument pdf, Graphics2D canvas, PixelSize size) {
        var renderer = new PDFRenderer(pdf) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                return new ScanDrawer(
                        parameters, canvas, size, pdf.getDocumentCatalog().getOCProperties() != null);
            }
        };
        renderer.setSubsamplingAllowed(true);
        return renderer;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        deadline.check();
        super.processOperator(operator, operands);
    }

    /** An object that is not there has been told of by the {@link PageSurvey}. */
    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException e) throws IOException {
        if (operator.getName().equals(OperatorName.DRAW_OBJECT) && !(e instanceof MissingResourceException)) {
            throw e;
        }
        super.operatorException(operator, operands, e);
    }

    @Override
    protected int getSubsampling(PDImage image, AffineTransform place) {
        var size = new PixelSize(image.getWidth(), image.getHeight());
        double shown =
                Math.abs(place.getDeterminant() * getGraphics().getTransform().getDeterminant());
        return size.step(Math.sqrt(size.pixels() / shown));
    }

    @Override
    public void drawImage(PDImage image) throws IOException {
        var state = getGraphicsState();
        var placed = new PlacedImage(
                image.getCOSObject(), state.getCurrentTransformationMatrix().createAffineTransform());
        if (image instanceof PDImageXObject object
                && placed.isOpaque()
                && canvas.equals(getGraphics())
                && state.getSoftMask() == null
                && !hasLayers) {
            drawPart(object, placed);
        } else {
            super.drawImage(image);
        }
    }

    private void drawPart(PDImageXObject image, PlacedImage placed) throws IOException {
        PixelSize size = placed.size();
        AffineTransform toCanvas = canvas.getTransform();
        toCanvas.concatenate(placed.place());
        toCanvas.concatenate(new AffineTransform(1.0 / size.width(), 0, 0, -1.0 / size.height(), 0, 1));
        Rectangle part = shown(toCanvas).intersection(size.area());
        if (part.isEmpty()) {
            return;
        }
        double scale = Math.max(
                Math.hypot(toCanvas.getScaleX(), toCanvas.getShearY()),
                Math.hypot(toCanvas.getShearX(), toCanvas.getScaleY()));
        int step = PixelSize.of(part).step(1 / scale);
        BufferedImage pixels = new ScanPart(image, placed, part, step).decode();
        if (scale * step < 0.75) {
            pixels = Bitmaps.scaled(Bitmaps.plain(pixels), PixelSize.of(part).times(scale));
        }
        toCanvas.translate(part.x, part.y);
        toCanvas.scale((double) part.width / pixels.getWidth(), (double) part.height / pixels.getHeight());
        setClip();
        var painter = (Graphics2D) canvas.create();
        painter.setComposite(getGraphicsState().getNonStrokingJavaComposite());
        painter.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        painter.setTransform(toCanvas);
        painter.drawImage(pixels, 0, 0, null);
        painter.dispose();
    }

    private Rectangle shown(AffineTransform toCanvas) {
        try {
            Rectangle shown = toCanvas.createInverse()
                    .createTransformedShape(canvasSize.area())
                    .getBounds();
            shown.grow(MARGIN, MARGIN);
            return shown;
        } catch (NoninvertibleTransformException flat) {
            return new Rectangle();
        }
    }
}
