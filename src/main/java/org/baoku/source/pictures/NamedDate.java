package org.baoku.source.pictures;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.model.Calendar;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;

/**
 * A date within the name of a file or a folder. Names are full of other numbers, so only forms that are unlikely to be
 * a count or a shelf mark are taken.
 *
 * @param before the name up to it
 */
@Internal
public record NamedDate(DateSpan span, String before, String after) {
    private static final DateReader READER = new DateReader(Calendar.MINGUO, null);

    /** Each is tried in turn, and rewritten as text that the reader of dates takes. */
    private static final List<Form> FORMS = List.of(
            new Form("(?:中華)?(?:民國|明治|大正|昭和|光緒|宣統) ?(?:N|元) ?年(?: ?N ?月(?: ?N ?[日號])?)?", "$0"),
            new Form("民國?(\\d{1,3})[-._](M)[-._](D)>", "民國$1年$2月$3日"),
            new Form("民國(\\d{2,3})(\\d\\d)(\\d\\d)>", "民國$1年$2月$3日"),
            new Form("(?:民國|(?<!\\p{L})民)(\\d{2,3})>年?", "民國$1年"),
            new Form("<(Y)年代", "$1年代"),
            new Form("<(?:Y|[一二][八九〇零○][〇零○一二三四五六七八九]{2}) ?年(?: ?N ?月(?: ?N ?[日號])?)?", "$0"),
            new Form("<(Y)([-._ ])(M)\\2(D)>", "$1-$3-$4"),
            new Form("<(Y)(0[1-9]|1[0-2])([0-3]\\d)(?:[0-2]\\d[0-5]\\d[0-5]\\d)?>", "$1-$2-$3"),
            new Form("<(Y) ?[-~～–] ?(Y)>", "$1/$2"),
            new Form("<(R)年(M)月(?:(D)[日號])?", "$0"),
            new Form("^(R)([-._])(M)\\2(D)>", "民國$1年$3月$4日"),
            new Form("^(0[3-9]\\d|1[0-2]\\d)(0[1-9]|1[0-2])([0-3]\\d)>", "民國$1年$2月$3日"),
            new Form("^(R)年度?(?![代來間前後]|[週周]?[慶紀]|回顧)", "民國$1年"),
            new Form("<(Y)[-.](0[1-9]|1[0-2])>(?![-.]\\d)", "$1-$2"),
            new Form("<(Y)s\\b", "$1年代"),
            new Form("<(?<![A-Za-z#第])(?<![A-Za-z][-.])(Y)>(?![A-Za-z×號期頁])", "$1"));

    /**
     * In the pattern, Y is a Western year, R a year of 民國 from 35, M a month, D a day and N any numeral; {@code <} and
     * {@code >} are the ends of a number.
     */
    private record Form(Pattern pattern, String asDate) {
        Form(String pattern, String asDate) {
            this(
                    Pattern.compile(pattern.replaceAll("(?<!\\?)<", "(?<![0-9])(?<![0-9][x×])")
                            .replace(">", "(?![0-9])")
                            .replace("Y", "(?:18[3-9]\\d|19\\d\\d|20[0-3]\\d)")
                            .replace("R", "(?:0?(?:3[5-9]|[4-9]\\d)|1[0-2]\\d)")
                            .replace("M", "(?:1[0-2]|0?[1-9])")
                            .replace("D", "[0-3]?\\d")
                            .replace("N", "[\\d〇一二三四五六七八九十廿卅百]{1,4}")),
                    asDate);
        }

        Optional<NamedDate> in(String name) {
            var found = pattern.matcher(name);
            if (!found.find()) {
                return Optional.empty();
            }
            var text = new StringBuilder();
            found.appendReplacement(text, asDate);
            return read(text.substring(found.start()))
                    .map(span -> new NamedDate(span, name.substring(0, found.start()), name.substring(found.end())));
        }
    }

    /** The name without it. */
    String rest() {
        return before + " " + after;
    }

    public static Optional<NamedDate> in(String name) {
        return FORMS.stream().flatMap(form -> form.in(name).stream()).findFirst();
    }

    public static Optional<DateSpan> read(String date) {
        return READER.read(date) instanceof DateReading.Dated dated ? Optional.of(dated.span()) : Optional.empty();
    }
}
