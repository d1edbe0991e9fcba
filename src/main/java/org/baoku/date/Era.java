package org.baoku.date;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An era that years are counted in.
 *
 * @param years how many it had, or may yet have
 * @param names the usual one first
 */
record Era(int firstYear, int years, Kind kind, List<String> names) {
    enum Kind {
        /** Counts Western years. */
        REPUBLIC,
        MODERN_REIGN,
        CHINESE_REIGN,
        EDO_REIGN
    }

    static final Era MINGUO = of(Kind.REPUBLIC, "1912 199 民國 中華民國 民国 中华民国 民 roc");

    private static final Era BEFORE_MINGUO = of(Kind.REPUBLIC, "1911 300 民前 民國前 中華民國前 民国前");
    private static final List<Era> ALL = Stream.of(
                    Stream.of(MINGUO, BEFORE_MINGUO),
                    table(Kind.MODERN_REIGN, """
                            1868 45 明治 meiji m, 1912 15 大正 taisho taishō t, 1926 64 昭和 showa shōwa s,
                            1989 31 平成 heisei h, 2019 30 令和 reiwa r, 1916 1 洪憲 洪宪, 1934 12 康德 康徳"""),
                    table(Kind.CHINESE_REIGN, """
                            1368 31 洪武, 1399 4 建文, 1403 22 永樂 永乐, 1425 1 洪熙, 1426 10 宣德, 1436 14 正統 正统,
                            1450 8 景泰, 1457 8 天順 天顺, 1465 23 成化, 1488 18 弘治, 1506 16 正德, 1522 45 嘉靖,
                            1567 6 隆慶 隆庆, 1573 48 萬曆 萬歷 万历, 1620 1 泰昌, 1621 7 天啟 天啓 天启,
                            1628 17 崇禎 崇祯, 1645 1 弘光, 1645 2 隆武, 1647 37 永曆 永歷 永历,
                            1616 11 天命, 1627 10 天聰 天聪, 1636 8 崇德, 1644 18 順治 顺治, 1662 61 康熙, 1723 13 雍正,
                            1736 60 乾隆, 1796 25 嘉慶 嘉庆, 1821 30 道光, 1851 11 咸豐 咸丰, 1862 13 同治,
                            1875 34 光緒 光绪 光緖, 1909 3 宣統 宣统"""),
                    // 元和, 正德 and 寶曆 are left out, or only as Japan writes them: China had reigns of those names.
                    table(Kind.EDO_REIGN, """
                            1596 20 慶長, 1624 21 寛永 寬永, 1644 5 正保, 1648 5 慶安, 1652 4 承応 承應, 1655 4 明暦 明曆,
                            1658 4 万治 萬治, 1661 13 寛文 寬文, 1673 9 延宝 延寶, 1681 4 天和, 1684 5 貞享,
                            1688 17 元禄 元祿, 1704 8 宝永 寶永, 1711 6 正徳, 1716 21 享保, 1736 6 元文, 1741 4 寛保 寬保,
                            1744 5 延享, 1748 4 寛延 寬延, 1751 14 宝暦, 1764 9 明和, 1772 10 安永, 1781 9 天明,
                            1789 13 寛政 寬政, 1801 4 享和, 1804 15 文化, 1818 13 文政, 1830 15 天保, 1844 5 弘化,
                            1848 7 嘉永, 1854 7 安政, 1860 2 万延 萬延, 1861 4 文久, 1864 2 元治, 1865 4 慶応 慶應"""))
            .flatMap(eras -> eras)
            .toList();

    /** A regular expression for the name of any era. */
    static final String NAMES = ALL.stream()
            .flatMap(era -> era.names.stream())
            .sorted(Comparator.comparing(String::length).reversed())
            .collect(Collectors.joining("|"));

    /** A regular expression for what may stand before the name, as in 清光緒 and 日治時期昭和. */
    static final String DYNASTY = "(?:(?:大?[清明]|南明|明鄭|清[領治]|日[治據据本]?|江[戶戸])(?:[代朝國]|時[期代])?[·‧・,]?)?";

    private static final int JAPAN_TOOK_THE_SOLAR_CALENDAR = 1873;

    /** The name must be one of {@link #NAMES}. */
    static Era named(String name) {
        return ALL.stream().filter(era -> era.names.contains(name)).findFirst().orElseThrow();
    }

    private static Stream<Era> table(Kind kind, String entries) {
        return Stream.of(entries.split(",\\s+")).map(entry -> of(kind, entry));
    }

    /** An entry is the first year, the count of years, and the names. */
    private static Era of(Kind kind, String entry) {
        List<String> words = List.of(entry.split(" "));
        return new Era(
                Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)), kind, words.subList(2, words.size()));
    }

    String label() {
        return names.getFirst();
    }

    boolean has(int year) {
        return year >= 1 && year <= years;
    }

    int western(int year) {
        return equals(BEFORE_MINGUO) ? firstYear - (year - 1) : firstYear + (year - 1);
    }

    /** Those of its years that have a name in the cycle of sixty, such as 丙申. */
    List<Integer> yearsCalled(String stemAndBranch) {
        return IntStream.rangeClosed(1, years)
                .filter(year -> Sexagenary.nameOf(western(year)).equals(stemAndBranch))
                .boxed()
                .toList();
    }

    /** Whether that year's months followed the moon, and so are not the Western ones. */
    boolean isLunar(int year) {
        return switch (kind) {
            case REPUBLIC -> false;
            case MODERN_REIGN -> western(year) < JAPAN_TOOK_THE_SOLAR_CALENDAR;
            case CHINESE_REIGN, EDO_REIGN -> true;
        };
    }
}
