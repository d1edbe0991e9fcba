package org.baoku.source.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.Bilingual;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Values;
import org.baoku.source.xml.Element;

/** One ODS cell, which holds both its value and the text that showed it. It reads as {@link SheetNumbers} would. */
record OdsCell(Element element) {
    private static final int MOST_SPACES = 1_000;
    private static final Pattern DIGITS_HIDDEN = Pattern.compile("|#+|-?[\\d.,]+E[-+]\\d+");
    private static final Pattern FRACTION = Pattern.compile("-?(?:0|[1-9]\\d*)\\.\\d+");
    private static final Pattern PART_OF_A_DATE = Pattern.compile("\\d+|[A-Za-z]{3,}");

    String text(Supplier<Bilingual> place) {
        if (!element.name().equals("table-cell")) {
            return "";
        }
        String shown = element.children("p").map(OdsCell::paragraph).collect(Collectors.joining("\n"));
        if (shown.length() > Limits.CELL_CHARACTERS) {
            throw Limits.cellTooLong(place.get());
        }
        try {
            return switch (element.attribute("value-type")) {
                case "float", "percentage", "currency" -> number(shown);
                case "date" -> date(element.attribute("date-value"), shown);
                case "time" -> time(Duration.parse(element.attribute("time-value")), shown);
                case "boolean" -> element.attribute("boolean-value").toUpperCase(Locale.ROOT);
                default -> shown.isEmpty() ? element.attribute("string-value") : shown;
            };
        } catch (NumberFormatException | DateTimeParseException valueMissing) {
            return shown;
        }
    }

    /** A link within the workbook is no address. */
    Optional<String> link() {
        return element.children("p")
                .flatMap(paragraph -> paragraph.descendants("a"))
                .map(link -> link.attribute("href"))
                .filter(target -> !target.isEmpty() && !target.startsWith("#"))
                .findFirst();
    }

    /** A narrow column rounds a number that has no format. */
    private String number(String shown) {
        String exact = Values.number(Double.parseDouble(element.attribute("value")));
        boolean rounded = FRACTION.matcher(shown).matches() && exact.length() > shown.length();
        return rounded || DIGITS_HIDDEN.matcher(shown).matches() ? exact : shown;
    }

    private static String date(String value, String shown) {
        if (value.contains("T") && shown.contains(":")) {
            return Values.moment(LocalDateTime.parse(value).truncatedTo(ChronoUnit.SECONDS));
        }
        var day = LocalDate.parse(value.replaceFirst("T.*", ""));
        long parts = PART_OF_A_DATE.matcher(shown).results().count();
        if (parts == 1 && day.getDayOfYear() == 1 && !shown.matches(".*\\d{5}.*")) {
            return String.valueOf(day.getYear());
        }
        return parts == 2 && day.getDayOfMonth() == 1 ? YearMonth.from(day).toString() : day.toString();
    }

    private static String time(Duration value, String shown) {
        return value.isNegative() || value.toDays() > 0
                ? shown
                : DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(value.toSeconds()));
    }

    private static String paragraph(Element part) {
        return switch (part.name()) {
            case "s" -> " ".repeat(Math.min(OdsLines.count(part.attribute("c")), MOST_SPACES));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            case "annotation", "ruby-text" -> "";
            default -> part.text(OdsCell::paragraph);
        };
    }
}
