package org.baoku.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.baoku.date.DateReading.Ambiguous;
import org.baoku.date.DateReading.Dated;
import org.baoku.date.DateReading.Impossible;
import org.baoku.date.DateReading.NotADate;
import org.baoku.model.Bilingual;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.DateSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateReaderTest {
    private static final DateReader MINGUO = new DateReader(Calendar.MINGUO, null);
    private static final DateReader GREGORIAN = new DateReader(Calendar.GREGORIAN, null);
    private static final DateSpan THE_DAY = span("1989-12-27");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1989-12-27",
                " 1989/12/27　",
                "1989.12.27.",
                "1989. 12. 27",
                "19891227",
                "１９８９－１２－２７",
                "1989年12月27日",
                "1989 年 12 月 27 日 星期三",
                "一九八九年十二月廿七日",
                "西元1989年12月27號",
                "1989-12-27T23:30:00-08:00",
                "1989-12-27T00:00:00.000Z",
                "1989-12-27T23:20:30-04",
                "1989-12-27T23:20:30+04:30",
                "1989-12-27/1989-12-27",
                "1989-12-27 10:30:00+08",
                "1989-12-27+08:00",
                "19891227T103000+0800",
                "19891227103000",
                "1989/12/27 上午 12:00:00",
                "1989年12月27日下午三時",
                "1989/12/27(三)",
                "12/27/1989 1:05 PM",
                "27.12.1989",
                "Dec 27, 1989",
                "DEC. 27th 1989",
                "27 December 1989",
                "27th of December, 1989",
                "1989 Dec 27",
                "27-Dec-1989",
                "Wed, 27 Dec 1989 10:30:00 GMT",
                "Wed Dec 27 10:30:00 CST 1989",
                "民國78年12月27日",
                "中華民國七十八年十二月二十七日",
                "民78.12.27",
                "民國781227",
                "民國78年(1989)12月27日",
                "[1989-12-27]"
            })
    void anExactDayHasManySpellings(String text) {
        assertThat(MINGUO.read(text)).isEqualTo(new Dated(THE_DAY, false, false, false));
        assertThat(GREGORIAN.read(text)).isEqualTo(MINGUO.read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "781227",
                "0781227",
                "00781227",
                "78/12/27",
                "078.12.27",
                "0078-12-27",
                "78年12月27日",
                "七十八年十二月二十七日"
            })
    void aShortYearIsMinguoByAssumption(String text) {
        assertThat(MINGUO.read(text)).isEqualTo(new Dated(THE_DAY, false, true, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1932/05/00               | 1932-05
            1932-XX-XX               | 1932
            193205                   | 1932-05
            05/1932                  | 1932-05
            May 1932                 | 1932-05
            1982年                   | 1982
            民國一百零一年元月       | 2012-01
            民國元年                 | 1912
            民前1年10月10日          | 1911-10-10
            昭和7年5月1日            | 1932-05-01
            S7.5.1                   | 1932-05-01
            大正元年八月             | 1912-08
            明治二十八年             | 1895
            昭和7年(1932年5月)       | 1932-05
            明治3年5月1日            | 1870~
            光緒二十一年三月         | 1895~
            27-Dec-89                | 1989-12-27
            27/12/89                 | 1989-12-27
            Spring 1925              | 1925
            1925 1925                | 1925
            [ca. 1900]               | 1900~
            c1900                    | 1900~
            約1900                   | 1900~
            1900年左右               | 1900~
            1900?                    | 1900?
            ca. 1900?                | 1900%
            196X                     | 196X
            [196-?]                  | 196X?
            196?                     | 196X
            1960's                   | 196X
            一九六〇年代             | 196X
            民國60年代               | 1971/1980
            1900s                    | 19XX
            Late 19th century        | 18XX
            二十世紀初               | 19XX
            1886-1952                | 1886/1952
            1946-47                  | 1946/1947
            ca. 1750–1850            | 1750~/1850~
            1946-04-30 ~ 1946-05-15  | 1946-04-30/1946-05-15
            1946/04/30-1946/05/15    | 1946-04-30/1946-05-15
            1946-04-30/1946-05-15    | 1946-04-30/1946-05-15
            1946.4.30~5.15           | 1946-04-30/1946-05-15
            1946年4月30日至5月15日   | 1946-04-30/1946-05-15
            1946年4月1-15日          | 1946-04-01/1946-04-15
            昭和7年至9年             | 1932/1934
            昭和7-9年                | 1932/1934
            昭和7年5月1日至6月2日    | 1932-05-01/1932-06-02
            昭和19年至民國35年       | 1944/1946
            May 4-6, 1946            | 1946-05-04/1946-05-06
            30 April - 15 May 1946   | 1946-04-30/1946-05-15
            April-May 1946           | 1946-04/1946-05
            between 1900 and 1910    | 1900/1910
            c. 1803                  | 1803~
            [ca. 1920]               | 1920~
            1920s                    | 192X
            May-05                   | 2005-05
            1-May-53                 | 1953-05-01
            1910-1990 (bulk 1930-1960) | 1910/1990
            1804 [i.e. 1808?]        | 1808?
            1990-05-01 - present     | 1990-05-01/..
            May-53                   | 1953-05
            May 26-28,1959           | 1959-05-26/1959-05-28
            '1816|1811'              | 1811/1816
            'c. 1803||1811-1816'     | 1803~/1816
            ca. 1900?-1910           | 1900%/1910~
            1920-21                  | 1920/1921
            1920-21?                 | 1920?/1921?
            2020-21                  | 2020/2021
            2001–21                  | 2001/2021
            1918-                    | 1918/..
            after 1800               | 1800/..
            1945年以後               | 1945/..
            before May 1918          | ../1918-05
            [1952/..]                | 1952/..
            19uu                     | 19XX
            ca. 194x-03              | 194X-03~
            1985-04-XX               | 1985-04
            西元前221年              | -0220
            44 B.C.                  | -0043
            光緒丙申年               | 1896~
            光緒二十二年歲次丙申孟冬吉旦 | 1896~
            光緒22年(丙申)           | 1896~
            光緒丙申年(1896)         | 1896~
            乾隆丙辰                 | 1736~
            昭和壬申年               | 1932~
            道光拾貳年參月           | 1832~
            大清嘉慶貳拾肆年拾壹月 日 | 1819~
            咸豐柒年正月廿捌日       | 1857~
            光緒二十一年閏五月初三日 | 1895~
            民國38年閏7月            | 1949~
            民國78年正月初五         | 1989~
            大正三年舊曆十二月       | 1914~
            昭和拾貳年參月           | 1937-03
            明萬曆三十年             | 1602~
            永曆十五年               | 1661~
            順治元年                 | 1644~
            慶応3年                  | 1867~
            元禄元年                 | 1688~
            清光緒年間               | 1875~/1908~
            清 乾隆                  | 1736~/1795~
            乾隆至嘉慶年間           | 1736~/1820~
            昭和初期                 | 1926~/1947~
            乾隆中葉                 | 1755~/1776~
            光緒末年                 | 1897~/1908~
            日治時期                 | 1895~/1945~
            日據時代後期             | 1920~/1945~
            日治時期昭和7年          | 1932
            日治時期(1895-1945)      | 1895~/1945~
            清代                     | 1644~/1912~
            清末民初                 | 1840~/1928~
            民國初年                 | 1912~/1928~
            """)
    void aLooserDateKeepsItsTypedText(String text, String edtf) {
        assertThat(MINGUO.read(text)).isEqualTo(new Dated(span(edtf), true, false, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            781327      | there is no month 13        | 沒有 13 月
            1989-02-30  | February has no day 30      | 2 月沒有 30 日
            31 Apr 1989 | April has no day 31         | 4 月沒有 31 日
            1900/2/29   | February 1900 has no day 29 | 1900 年 2 月沒有 29 日
            大正20年    | 大正 has no year 20         | 大正沒有 20 年
            宣統甲子年  | 宣統 has no year 甲子       | 宣統沒有甲子年
            1952-1886   | it ends before it begins    | 結束早於開始
            """)
    void anImpossibleDateHasACause(String text, String en, String zh) {
        assertThat(MINGUO.read(text)).isEqualTo(new Impossible(new Bilingual(en, zh)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "n.d.",
                "不詳",
                "Mission period",
                "0000-00-00",
                "9999-12-31",
                "32869",
                "12/27",
                "12月27日",
                "Dec 27",
                "H1",
                "XXXX-XX-XX",
                "../..",
                "1932-05-",
                "丙申年",
                "閏五月",
                "康熙壬寅年",
                "民國甲子年",
                "光緒二十一年丙申",
                "民國時期",
                "文化",
                "s",
                "30年後",
                "1811|unknown",
                "60年代",
                "民國一百一年",
                "昭和7年(1950)",
                "1925, 1930",
                "1989-12-27-01",
                "10:30"
            })
    void whatIsUnsureIsNoDate(String text) {
        assertThat(MINGUO.read(text)).isEqualTo(new NotADate());
    }

    /** Each feature of the specification's levels 0 and 1, and level 2's X in any place. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1985-04-12",
                "1985-04",
                "1985",
                "0800",
                "1964/2008",
                "2004-06/2006-08",
                "2004-02-01/2005-02-08",
                "2004-02-01/2005-02",
                "2004-02-01/2005",
                "2005/2006-02",
                "2004-06/2006",
                "Y170000002",
                "Y-170000002",
                "-1985",
                "-0044-03-15",
                "-0500/0300",
                "2001-21",
                "1961-22",
                "1961-24~",
                "1920-21/1921-22",
                "1984?",
                "2004-06~",
                "2004-06-11%",
                "201X",
                "20XX",
                "1985-04-12/..",
                "1985/..",
                "../1985-04",
                "1985-04/",
                "/1985-04-12",
                "1984~/2004-06",
                "1984?/2004%",
                "1984-06-02?/",
                "194X-03~",
                "194X-03",
                "197X?",
                "19X5",
                "1XXX",
                "156X-12-25",
                "1984-1X",
                "1985-XX-12",
                "1985-04-1X",
                "XXXX-12-25",
                "196X/197X"
            })
    void edtfIsReadAsItStands(String edtf) {
        assertThat(MINGUO.read(edtf))
                .isEqualTo(new Dated(span(edtf), span(edtf).day().isEmpty(), false, false));
        assertThat(GREGORIAN.read(edtf)).isEqualTo(MINGUO.read(edtf));
    }

    @Test
    void aYearWithZerosBeforeItFollowsTheCalendar() {
        assertThat(GREGORIAN.read("0079-08-24")).isEqualTo(new Dated(span("0079-08-24"), false, false, false));
        assertThat(MINGUO.read("0079-08-24")).isEqualTo(new Dated(span("1990-08-24"), false, true, false));
        assertThat(GREGORIAN.read("0001-01-01")).isEqualTo(new NotADate());
    }

    /** Years that history knows by their names, which check both the table of eras and the cycle. */
    @ParameterizedTest
    @CsvSource({
        "萬曆壬辰, 1592", "崇禎甲申, 1644", "順治乙酉, 1645", "永曆辛丑, 1661", "康熙癸亥, 1683", "咸豐庚申, 1860",
        "光緒甲午, 1894", "宣統辛亥, 1911", "嘉永癸丑, 1853", "慶応戊辰, 1868", "明治乙未, 1895", "大正癸亥, 1923"
    })
    void aYearOfTheCycleIsFoundInItsEra(String text, int year) {
        assertThat(MINGUO.read(text)).isEqualTo(new Dated(span(year + "~"), true, false, false));
    }

    @Test
    void eachEdoEraBeginsInTheLastYearOfTheOneBefore() {
        var eras = Stream.of(("寛永 正保 慶安 承応 明暦 万治 寛文 延宝 天和 貞享 元禄 宝永 正徳 享保 元文 寛保 延享 寛延 宝暦 明和 "
                                + "安永 天明 寛政 享和 文化 文政 天保 弘化 嘉永 安政 万延 文久 元治 慶応 明治")
                        .split(" "))
                .map(Era::named)
                .toList();

        for (int i = 1; i < eras.size(); i++) {
            assertThat(eras.get(i - 1).western(eras.get(i - 1).years()))
                    .isEqualTo(eras.get(i).firstYear());
        }
    }

    @Test
    void dayAndMonthAreNeverGuessed() {
        assertThat(MINGUO.read("03/04/1990")).isEqualTo(new Ambiguous());
        assertThat(GREGORIAN.read("03/04/05")).isEqualTo(new Ambiguous());
        assertThat(MINGUO.read("04/04/1990")).isEqualTo(new Dated(span("1990-04-04"), false, false, false));
        assertThat(new DateReader(Calendar.MINGUO, DateOrder.DMY).read("03/04/1990"))
                .isEqualTo(new Dated(span("1990-04-03"), false, false, true));
        assertThat(new DateReader(Calendar.MINGUO, DateOrder.MDY).read("03/04/1990"))
                .isEqualTo(new Dated(span("1990-03-04"), false, false, true));
    }

    @ParameterizedTest
    @CsvSource({
        "27/12/1989, DMY",
        "12/27/89 10:30, MDY",
        "1/2/1990 - 13/2/1990, DMY",
        "03/04/1990,",
        "78/12/27,",
        "1989-12-27,",
        "31/02/1990,",
        "27 Dec 1989,"
    })
    void onlyADayAboveTwelveShowsTheOrder(String text, DateOrder order) {
        assertThat(DateReader.orderShownBy(text).orElse(null)).isEqualTo(order);
    }

    @Test
    void aGregorianShortYearGetsACenturyAndKeepsItsText() {
        assertThat(GREGORIAN.read("891227")).isEqualTo(new Dated(THE_DAY, true, false, false));
        assertThat(GREGORIAN.read("100503")).isEqualTo(new Dated(span("2010-05-03"), true, false, false));
        assertThat(GREGORIAN.read("100/01/05")).isEqualTo(new NotADate());
    }

    private static DateSpan span(String edtf) {
        return DateSpan.parse(edtf).orElseThrow();
    }
}
