package org.baoku.source.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** Writes typed values as text, the same way whichever workbook or database held them. */
@Internal
public final class Values {
    /** As many digits as a spreadsheet shows. Those beyond are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private Values() {}

    /** The {@link #text} of a value, or of each in a list. There is always at least one. */
    public static List<Optional<String>> each(@Nullable Object value) {
        if (value instanceof Object[] several) {
            return each(Arrays.asList(several));
        }
        if (value instanceof List<?> several) {
            return several.isEmpty()
                    ? each(null)
                    : several.stream().flatMap(one -> each(one).stream()).toList();
        }
        return List.of(text(value));
    }

    /** Empty for bytes that are no text, such as a picture. */
    public static Optional<String> text(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            return utf8(bytes).filter(text -> text.indexOf(0) < 0);
        }
        return Optional.of(
                switch (value) {
                    case null -> "";
                    case Double number -> number(number);
                    case Float number -> number(Double.parseDouble(number.toString()));
                    case BigDecimal number -> number.toPlainString();
                    case LocalDateTime moment -> moment(moment);
                    default -> value.toString();
                });
    }

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        var exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return (exact.scale() <= 0 ? exact : exact.round(SHOWN).stripTrailingZeros()).toPlainString();
    }

    /** Midnight is how a day with no time is stored. */
    public static String moment(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
    }

    public static Optional<String> utf8(byte[] bytes) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notText) {
            return Optional.empty();
        }
    }
}
