package org.baoku.date;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The eras that years are counted in. */
enum Era {
    MINGUO(1912, 199, "民國", "中華民國", "民国", "中华民国", "民", "roc"),
    BEFORE_MINGUO(1911, 300, "民前", "民國前", "中華民國前", "民国前"),
    MEIJI(1868, 45, "明治", "meiji", "m"),
    TAISHO(1912, 15, "大正", "taisho", "taishō", "t"),
    SHOWA(1926, 64, "昭和", "showa", "shōwa", "s"),
    HEISEI(1989, 31, "平成", "heisei", "h"),
    REIWA(2019, 30, "令和", "reiwa", "r"),
    KANGXI(1662, 61, "康熙"),
    YONGZHENG(1723, 13, "雍正"),
    QIANLONG(1736, 60, "乾隆"),
    JIAQING(1796, 25, "嘉慶", "嘉庆"),
    DAOGUANG(1821, 30, "道光"),
    XIANFENG(1851, 11, "咸豐", "咸丰"),
    TONGZHI(1862, 13, "同治"),
    GUANGXU(1875, 34, "光緒", "光绪"),
    XUANTONG(1909, 3, "宣統", "宣统");

    /** A regular expression for the name of any era. */
    static final String NAMES = Arrays.stream(values())
            .flatMap(era -> era.names().stream())
            .sorted(Comparator.comparing(String::length).reversed())
            .collect(Collectors.joining("|"));

    private static final int JAPAN_TOOK_THE_SOLAR_CALENDAR = 1873;

    private final int firstYear;
    private final int years;
    private final String names;

    Era(int firstYear, int years, String... names) {
        this.firstYear = firstYear;
        this.years = years;
        this.names = String.join(" ", names);
    }

    /** The name must be one of {@link #NAMES}. */
    static Era named(String name) {
        return Arrays.stream(values())
                .filter(era -> era.names().contains(name))
                .findFirst()
                .orElseThrow();
    }

    String label() {
        return names().getFirst();
    }

    boolean has(int year) {
        return year >= 1 && year <= years;
    }

    int western(int year) {
        return this == BEFORE_MINGUO ? firstYear - (year - 1) : firstYear + (year - 1);
    }

    /** Whether that year's months followed the moon, and so are not the Western ones. */
    boolean isLunar(int year) {
        return compareTo(KANGXI) >= 0 || (this == MEIJI && western(year) < JAPAN_TOOK_THE_SOLAR_CALENDAR);
    }

    private List<String> names() {
        return List.of(names.split(" "));
    }
}
