package org.baoku.testing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.baoku.disk.Disk;
import org.baoku.ocr.page.Models;
import org.baoku.ocr.page.Tesseract;

/** Prints a page for OCR to read, and remembers what it put where. */
public final class Typesetter {
    private static final String TYPEFACE = "Noto Serif CJK TC";
    private static final double LINE_PITCH = 1.5;

    private final BufferedImage page;
    private final Graphics2D pen;
    private final List<String> lines = new ArrayList<>();
    private final List<Rectangle> places = new ArrayList<>();

    public Typesetter(int width, int height) {
        this(width, height, 0, Color.WHITE, Color.BLACK);
    }

    /** The print lies askew by so many degrees. The calling test is skipped without the typeface. */
    public Typesetter(int width, int height, double degrees, Color paper, Color ink) {
        Shared.require(new Font(TYPEFACE, Font.PLAIN, 1).canDisplay('報'), TYPEFACE + " is not installed");
        page = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        pen = page.createGraphics();
        pen.setColor(paper);
        pen.fillRect(0, 0, width, height);
        pen.setColor(ink);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.rotate(Math.toRadians(degrees), width / 2.0, height / 2.0);
    }

    /** The calling test is skipped without Tesseract, Traditional Chinese and English. */
    public static Tesseract requireTesseract() {
        Programs.require("tesseract");
        var tesseract = Tesseract.find(System.getenv());
        List<String> missing = tesseract.missing(new Models(List.of("chi_tra", "eng")));
        Shared.require(missing.isEmpty(), "Tesseract lacks " + missing);
        return tesseract;
    }

    public Typesetter across(int left, int top, int size, String text) {
        pen.setFont(new Font(TYPEFACE, Font.PLAIN, size));
        int y = top;
        for (String line : text.lines().toList()) {
            pen.drawString(line, left, y + 0.88f * size);
            remember(line, new Rectangle(left, y, pen.getFontMetrics().stringWidth(line), size));
            y += (int) (LINE_PITCH * size);
        }
        return this;
    }

    public Typesetter down(int right, int top, int size, String text) {
        pen.setFont(new Font(TYPEFACE, Font.PLAIN, size));
        int x = right - size;
        for (String line : text.lines().toList()) {
            for (int i = 0; i < line.length(); i++) {
                pen.drawString(line.substring(i, i + 1), x, top + (i + 0.88f) * size);
            }
            remember(line, new Rectangle(x, top, size, line.length() * size));
            x -= (int) (LINE_PITCH * size);
        }
        return this;
    }

    private void remember(String line, Rectangle place) {
        lines.add(line);
        places.add(pen.getTransform().createTransformedShape(place).getBounds());
    }

    public String text() {
        return String.join("\n", lines);
    }

    /** Each line's box on the page. */
    public List<Rectangle> places() {
        return places;
    }

    public BufferedImage picture() {
        return page;
    }

    public void save(Path png) {
        try {
            Disk.createFolderOf(png);
            ImageIO.write(page, "png", png.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
