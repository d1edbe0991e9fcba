package org.baoku.date;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;

/** Reigns, dynasties and the periods of Taiwan's history, whole or in part: 清光緒年間, 昭和初期, 日治時期. All are approximate. */
final class NamedPeriods {
    private static final Map<String, Years> PERIODS = table("""
            618 907 唐
            960 1279 宋
            960 1127 北宋
            1127 1279 南宋
            1271 1368 元
            1368 1644 明
            1644 1912 清
            1840 1912 清末 晚清 清季
            1624 1662 荷治 荷據 荷領 荷西 荷蘭 荷蘭統治
            1661 1683 明鄭 鄭氏 鄭治
            1683 1895 清領 清治
            1895 1945 日治 日據 日据 日本統治 日本殖民 日本時代 日本時期
            1945 1949 戰後初期 光復初期
            1949 1987 戒嚴
            1912 1928 民初 民國初 民国初
            1603 1868 江戶 江戸
            """);
    private static final String REST = "[代朝]?(?:時[期代]|时[期代]|年[間间代]?|期間)?(?:(?<part>[初早前中後后晚末])[期葉叶年]?)?";
    private static final Pattern PERIOD =
            Pattern.compile("(?:[臺台]灣)?(?<name>" + longestFirst(PERIODS.keySet()) + ")" + REST);
    private static final Pattern REIGN =
            Pattern.compile(Era.DYNASTY + "(?<name>" + Era.NAMES + ")(?: era| period)?" + REST);

    private record Years(int first, int last) {
        /** 初, 中 and 末 are thirds, and 前 and 後 halves. */
        Years part(String part) {
            int third = (last - first) / 3;
            int half = (last - first) / 2;
            return switch (part) {
                case "初", "早" -> new Years(first, first + third);
                case "中" -> new Years(first + third, last - third);
                case "晚", "末" -> new Years(last - third, last);
                case "前" -> new Years(first, first + half);
                default -> new Years(last - half, last);
            };
        }

        Optional<DateSpan> span() {
            String start = DatePoint.edtfOf(first) + "~";
            return DateSpan.parse(first == last ? start : start + "/" + DatePoint.edtfOf(last) + "~");
        }
    }

    private NamedPeriods() {}

    static Optional<DateSpan> read(String text) {
        var period = PERIOD.matcher(text);
        var parts = period.matches() ? period : REIGN.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group("name");
        String part = parts.group("part");
        return Optional.ofNullable(PERIODS.get(name))
                .or(() -> reign(name, text.equals(name)))
                .map(years -> part == null ? years : years.part(part))
                .flatMap(Years::span);
    }

    /** An initial is no period, and nor is 文化 alone, which is more often a word than an era. */
    private static Optional<Years> reign(String name, boolean alone) {
        var era = Era.named(name);
        boolean unsure =
                name.length() == 1 || era.kind() == Era.Kind.REPUBLIC || (alone && era.kind() == Era.Kind.EDO_REIGN);
        return unsure ? Optional.empty() : Optional.of(new Years(era.western(1), era.western(era.years())));
    }

    /** 清末 is a name before it is the end of 清. */
    private static String longestFirst(Set<String> names) {
        return names.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .collect(Collectors.joining("|"));
    }

    private static Map<String, Years> table(String lines) {
        var periods = new HashMap<String, Years>();
        lines.lines().map(line -> List.of(line.split(" "))).forEach(words -> {
            var years = new Years(Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)));
            words.stream().skip(2).forEach(name -> periods.put(name, years));
        });
        return Map.copyOf(periods);
    }
}
