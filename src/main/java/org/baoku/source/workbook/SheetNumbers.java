package org.baoku.source.workbook;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.baoku.source.rows.Values;
import org.jspecify.annotations.Nullable;

/**
 * Writes a spreadsheet's numbers as a person sees them, except that dates are ISO 8601 and no digit is hidden by "E+".
 */
final class SheetNumbers {
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|am/pm|;.*");
    private static final double LAST_DAY = 2_958_465;

    /** What a number format shows. */
    private enum Shows {
        PLAIN_NUMBER,
        FORMATTED_NUMBER,
        TIME,
        YEAR,
        MONTH,
        DAY,
        DAY_AND_TIME
    }

    /** A number format: its number in the workbook, and its code unless it is built in and depends on the locale. */
    record Format(int id, @Nullable String code) {}

    private final boolean from1904;
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final Map<Format, Shows> seen = new HashMap<>();

    SheetNumbers(boolean from1904) {
        this.from1904 = from1904;
    }

    String text(double value, Format format) {
        Shows shows = seen.computeIfAbsent(format, SheetNumbers::shows);
        if (shows == Shows.FORMATTED_NUMBER) {
            return formatter
                    .formatRawCellContents(value, format.id(), format.code(), from1904)
                    .strip();
        }
        if (shows == Shows.PLAIN_NUMBER || !(value >= 0 && value <= LAST_DAY)) {
            return Values.number(value);
        }
        LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true).truncatedTo(ChronoUnit.SECONDS);
        if (shows == Shows.TIME || (value < 1 && !from1904)) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.from(moment));
        }
        if (shows == Shows.YEAR && moment.getDayOfYear() == 1) {
            return String.valueOf(moment.getYear());
        }
        if (shows == Shows.MONTH && moment.getDayOfMonth() == 1) {
            return YearMonth.from(moment).toString();
        }
        return shows == Shows.DAY_AND_TIME
                ? Values.moment(moment)
                : moment.toLocalDate().toString();
    }

    private static Shows shows(Format format) {
        String code = format.code();
        if (code == null || code.startsWith("reserved-")) {
            return builtInForEastAsia(format.id());
        }
        String letters = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.matches("|@|.*general.*|g/.*|.*e[+-][0#].*")) {
            return Shows.PLAIN_NUMBER;
        }
        boolean time = letters.matches(".*[hs].*");
        if (letters.contains("d")) {
            return time ? Shows.DAY_AND_TIME : Shows.DAY;
        }
        if (time) {
            return letters.contains("[") ? Shows.FORMATTED_NUMBER : Shows.TIME;
        }
        if (letters.contains("m")) {
            return Shows.MONTH;
        }
        return letters.matches(".*[ye].*") ? Shows.YEAR : Shows.FORMATTED_NUMBER;
    }

    /** ECMA-376 part 1, section 18.8.30: these numbers are dates and times in Chinese, Japanese and Korean. */
    private static Shows builtInForEastAsia(int id) {
        if (id == 32 || id == 33) {
            return Shows.TIME;
        }
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shows.DAY_AND_TIME : Shows.PLAIN_NUMBER;
    }
}
