package org.baoku.ocr.page;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.ocr.page.Tesseract.Layout;
import org.baoku.ocr.picture.Column;
import org.baoku.ocr.picture.Grey;
import org.baoku.ocr.picture.Sheet;
import org.baoku.scantext.Area;
import org.baoku.scantext.PrintedLine;
import org.baoku.scantext.PrintedPage;

/**
 * Reads one page, once. Tesseract's own search for lines loses much of a vertical newspaper, so the columns are cut out
 * and read first. They are then rubbed out and Tesseract gets the rest, so that nothing is read twice.
 */
@Internal
public final class PageReader {
    /** A column that is read with less confidence is read in two more ways. */
    private static final double SURE = 0.9;

    /** An envelope or a label has no layout for Tesseract to find, and is searched again for scattered words. */
    private static final int FEW_LETTERS = 40;

    private static final String ENGLISH = "eng";

    private final Tesseract tesseract;
    private final Models models;
    private final Path scratch;
    private final long deadline;

    /** The time runs from now. The scratch folder must be this reader's alone. */
    public PageReader(Tesseract tesseract, Models models, Path scratch, Duration limit) {
        this.tesseract = tesseract;
        this.models = models;
        this.scratch = scratch;
        this.deadline = System.nanoTime() + limit.toNanos();
    }

    /** Small print is enlarged up to so many pixels. */
    public PrintedPage read(BufferedImage picture, long mostPixels) throws IOException, TimeoutException {
        var whole = new Area(0, 0, picture.getWidth(), picture.getHeight());
        Optional<Sheet> sheet = Sheet.of(picture, mostPixels);
        return new PrintedPage(sheet.isEmpty() ? List.of() : read(sheet.get()), whole, true);
    }

    private List<PrintedLine> read(Sheet sheet) throws IOException, TimeoutException {
        Optional<String> language = models.inColumns();
        List<Reading> columns = language.isEmpty() ? List.of() : columns(sheet, language.get());
        columns.forEach(column -> sheet.erase(column.box()));
        Optional<Grey> rest = sheet.rest();
        List<Reading> others = rest.isEmpty() ? List.of() : page(rest.get(), columns);
        List<Reading> lines = columns.isEmpty()
                ? others
                : ReadingOrder.of(
                        Stream.concat(columns.stream(), others.stream()).toList());
        return lines.stream().map(line -> printed(line, sheet)).toList();
    }

    private List<Reading> columns(Sheet sheet, String language) throws IOException, TimeoutException {
        List<Column> columns = sheet.columns();
        var readings = new ArrayList<>(lines(columns, it -> sheet.cut(it).onItsSide(62), language + Models.DOWN));
        List<Integer> doubtful = IntStream.range(0, columns.size())
                .filter(i -> readings.get(i).confidence() < SURE)
                .boxed()
                .toList();
        List<Column> again = doubtful.stream().map(columns::get).toList();
        // The models make other mistakes when the margins differ, which is what lets a vote mend them.
        List<Reading> second = lines(again, it -> sheet.cut(it).inARow(56, 0), language);
        List<Reading> third = lines(again, it -> sheet.cut(it).inARow(64, 2), language);
        for (int i = 0; i < doubtful.size(); i++) {
            int index = doubtful.get(i);
            readings.set(index, Vote.between(List.of(readings.get(index), second.get(i), third.get(i))));
        }
        return Noise.removedFromColumns(readings);
    }

    /** One reading for each column, by one run of Tesseract. */
    private List<Reading> lines(List<Column> columns, Function<Column, Grey> picture, String model)
            throws IOException, TimeoutException {
        if (columns.isEmpty()) {
            return List.of();
        }
        var names = new ArrayList<String>();
        for (Column column : columns) {
            names.add("line" + names.size() + ".pgm");
            picture.apply(column).write(scratch.resolve(names.getLast()));
        }
        List<List<Reading>> found = tesseract.read(scratch, names, List.of(model), Layout.LINE, timeLeft());
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new Reading(
                        found.get(i).stream()
                                .flatMap(line -> line.words().stream())
                                .toList(),
                        columns.get(i).box()))
                .toList();
    }

    private List<Reading> page(Grey rest, List<Reading> columns) throws IOException, TimeoutException {
        rest.write(scratch.resolve("page.pgm"));
        List<String> codes = models.needed();
        List<Reading> lines = page(codes, Layout.PAGE);
        if (!codes.contains(ENGLISH)
                && models.inColumns().isPresent()
                && tesseract.installed().contains(ENGLISH)
                && hasLatinLines(lines)) {
            codes = Stream.concat(Stream.of(ENGLISH), codes.stream()).toList();
            lines = page(codes, Layout.PAGE);
        }
        lines = Noise.removedFromRest(lines, columns);
        if (columns.isEmpty() && worth(lines) < FEW_LETTERS) {
            List<Reading> scattered = Noise.removedFromScattered(page(codes, Layout.SCATTERED));
            return worth(scattered) > worth(lines) ? scattered : lines;
        }
        return lines;
    }

    /** About how many letters are right. */
    private static double worth(List<Reading> lines) {
        return lines.stream()
                .mapToDouble(line -> line.confidence() * (double) line.letters())
                .sum();
    }

    private List<Reading> page(List<String> codes, Layout layout) throws IOException, TimeoutException {
        return tesseract.read(scratch, List.of("page.pgm"), codes, layout, timeLeft()).getFirst().stream()
                .filter(line -> line.letters() > 0)
                .toList();
    }

    /** The Chinese models know Latin letters, but read them poorly. */
    private static boolean hasLatinLines(List<Reading> lines) {
        long latin = lines.stream()
                .filter(line -> line.confidence() > 0.6)
                .mapToLong(line -> line.count(character -> character < 0x80 && Character.isLetter(character)))
                .sum();
        return latin >= 10
                && 2 * latin > lines.stream().mapToLong(Reading::letters).sum();
    }

    private Duration timeLeft() throws TimeoutException {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
            throw new TimeoutException();
        }
        return Duration.ofNanos(left);
    }

    /** Only a line across has usable boxes for its words. */
    private static PrintedLine printed(Reading line, Sheet sheet) {
        return new PrintedLine(
                line.withChinesePunctuation().words().stream()
                        .map(word -> PrintedLine.Word.of(word.text(), line.runsDown() ? null : area(word.box(), sheet)))
                        .toList(),
                area(line.box(), sheet));
    }

    private static Area area(Rectangle box, Sheet sheet) {
        Rectangle2D place = sheet.inPicture(box);
        return new Area(place.getMinX(), place.getMinY(), place.getMaxX(), place.getMaxY());
    }
}
