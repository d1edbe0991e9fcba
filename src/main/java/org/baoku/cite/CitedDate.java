package org.baoku.cite;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;

/**
 * A date as finely as it is known.
 *
 * @param ends one date, or the two ends of a range; none if the date is only words
 * @param text in EDTF, or the words
 */
@Internal
public record CitedDate(List<Parts> ends, boolean approximate, String text) {
    private static final Pattern HYPHEN = Pattern.compile("(?<=\\d)-");
    private static final Pattern DOUBT = Pattern.compile("[~?%]");

    /** A year, and perhaps its month and day; or nothing, for the open end of a range. The year 0 is 1 BC. */
    record Parts(List<Integer> numbers) {
        static Parts of(String iso) {
            return new Parts(
                    iso.equals("..")
                            ? List.of()
                            : Arrays.stream(HYPHEN.split(iso, -1))
                                    .map(Integer::valueOf)
                                    .toList());
        }

        boolean isOpen() {
            return numbers.isEmpty();
        }

        int year() {
            return numbers.getFirst();
        }

        String digits(String mark) {
            return numbers.stream()
                    .map(number -> (number >= 0 && number < 10 ? "0" : "") + number)
                    .collect(Collectors.joining(mark));
        }

        String englishYear() {
            return year() < 1 ? (1 - year()) + " BCE" : String.valueOf(year());
        }

        /** Such as "August 25", "August" or nothing. */
        String englishDay() {
            String month = numbers.size() < 2 ? "" : Month.of(numbers.get(1)).getDisplayName(TextStyle.FULL, Locale.US);
            return numbers.size() < 3 ? month : month + " " + numbers.get(2);
        }

        String english() {
            return (englishDay() + (numbers.size() == 3 ? ", " : " ") + englishYear()).strip();
        }
    }

    /** Empty if its year is unknown. */
    public static Optional<CitedDate> of(DateSpan span) {
        return Optional.of(span)
                .filter(DateSpan::hasYear)
                .map(known -> new CitedDate(
                        Arrays.stream(known.iso().split("/", -1)).map(Parts::of).toList(),
                        DOUBT.matcher(known.edtf()).find(),
                        known.edtf()));
    }

    public static CitedDate inWords(String words) {
        return new CitedDate(List.of(), false, words);
    }

    /** Its start as {@code 1969/08/25}, {@code 1969/08} or {@code 1969}, if it is {@link #isNumeric}. */
    public Optional<String> withSlashes() {
        return start().map(start -> start.digits("/"));
    }

    /** Whether numbers say it to a reference manager: it has no open end, and years of four digits. */
    boolean isNumeric() {
        return !ends.isEmpty() && ends.stream().allMatch(end -> !end.isOpen() && end.year() >= 1000);
    }

    Optional<Parts> start() {
        return isNumeric() ? Optional.of(ends.getFirst()) : Optional.empty();
    }

    /** Whether its start says all of it. */
    boolean isPlain() {
        return isNumeric() && ends.size() == 1 && !approximate;
    }

    String english() {
        return spelled(Parts::english, "ca. ");
    }

    String spelled(Function<Parts, String> form, String about) {
        return ends.isEmpty()
                ? text
                : ends.stream()
                        .map(end -> end.isOpen() ? "?" : form.apply(end))
                        .collect(Collectors.joining("–", approximate ? about : "", ""));
    }
}
