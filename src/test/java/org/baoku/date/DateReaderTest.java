package org.baoku.date;

import static org.assertj.core.api.Assertions.assertThat;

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
                "after 1800",
                "1989-",
                "60年代",
                "民國一百一年",
                "民國78年正月初五",
                "昭和7年(1950)",
                "1925, 1930",
                "1989-12-27-01",
                "10:30"
            })
    void whatIsUnsureIsNoDate(String text) {
        assertThat(MINGUO.read(text)).isEqualTo(new NotADate());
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
