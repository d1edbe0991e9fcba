package org.baoku.source.newspaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedScanTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            自立晚報/1969-08-25/01.tif                    | 自立晚報-1969-08-25        | 1
            scans/19690825_02.jpg                         | 1969-08-25                 | 2
            自立晚報/民國58年8月25日第2版.jpg             | 自立晚報-1969-08-25        | 2
            x/自立晚報民國五十八年八月廿五日第十二版.jpg  | 自立晚報-1969-08-25        | 12
            自立晚報/58年8月25日 頭版.jpg                 | 自立晚報-1969-08-25        | 1
            x/自立晚報_0580825_03.tif                     | 自立晚報-1969-08-25        | 3
            晶報/0280426/4.jp2                            | 晶報-1939-04-26            | 4
            自立晚報/580825-2.jpg                         | 自立晚報-1969-08-25        | 2
            自立晚報/58.8.25/2.jpg                        | 自立晚報-1969-08-25        | 2
            自立晚報/58/08/25/2.jpg                       | 自立晚報-1969-08-25        | 2
            自立晚報/１９６９０８２５＿０２.jpg           | 自立晚報-1969-08-25        | 2
            臺灣日日新報/昭和5年3月2日/夕刊/02.tif        | 臺灣日日新報-1930-03-02-夕刊 | 2
            自立晚報/1969/08/25/p3.png                    | 自立晚報-1969-08-25        | 3
            自立晚報/1969/08/08/01.png                    | 自立晚報-1969-08-08        | 1
            自立晚報/1969/08/08_01.png                    | 自立晚報-1969-08-08        | 1
            自立晚報/1969/08/0825_01.png                  | 自立晚報-1969-08-25        | 1
            自立晚報/1969/08/25/08-09.png                 | 自立晚報-1969-08-25        | 8+9
            自立晚報/1969/0825/0101.png                   | 自立晚報-1969-08-25        | 101
            自立晚報/196908/25/01.png                     | 自立晚報-1969-08-25        | 1
            自立晚報1969/08-25/01.png                     | 自立晚報-1969-08-25        | 1
            自立晚報/民國58年/八月/廿五日/第1版.png       | 自立晚報-1969-08-25        | 1
            自立晚報/民國58年/8月25日第2版.png            | 自立晚報-1969-08-25        | 2
            自立晚報/1969年8月/25/2.png                   | 自立晚報-1969-08-25        | 2
            自立晚報/1969/08/25.pdf                       | 自立晚報-1969-08-25        |
            自立晚報/1969082502.jpg                       | 自立晚報-1969-08-25        | 2
            自立晚報 (1)/微捲12/tif/19690825/0457.tif     | 自立晚報-1969-08-25        |
            自立晚報/19690825/IMG_20190503_101500.jpg     | 自立晚報-1969-08-25        |
            自立晚報/19690825/01 (2).jpg                  | 自立晚報-1969-08-25        | 1
            自立晚報/19690825/01_300dpi.jpg               | 自立晚報-1969-08-25        | 1
            自立晚報/19690825_01_v2.jpg                   | 自立晚報-1969-08-25        | 1
            自立晚報/19690825/01b.jpg                     | 自立晚報-1969-08-25        | 1b
            自立晚報/19690825/第3版/scan0001.jpg          | 自立晚報-1969-08-25        | 3
            自立晚報/第2版_19690825.jpg                   | 自立晚報-1969-08-25        | 2
            自立晚報/19690825_第7921號_02_國際新聞.jpg    | 自立晚報-1969-08-25        | 2
            民國日報/1930-01-02/1.jpg                     | 民國日報-1930-01-02        | 1
            x/19690825/聯合報/01.jpg                      | 聯合報-1969-08-25          | 1
            x/19690825_聯合報_01.jpg                      | 聯合報-1969-08-25          | 1
            聯合報/2005-03-01_A1.jpg                      | 聯合報-2005-03-01          | A1
            聯合報/20050301b02.jpg                        | 聯合報-2005-03-01          | B2
            聯合報/20050301/第AA2版.jpg                   | 聯合報-2005-03-01          | AA2
            聯合報/20050301/C/02.jpg                      | 聯合報-2005-03-01          | C2
            中央日報/晚報/19690825_01.jpg                 | 中央日報-1969-08-25-晚報   | 1
            中央日報/19690825_號外.jpg                    | 中央日報-1969-08-25-號外   |
            晚報/1969/08/25/01.tif                        | 晚報-1969-08-25            | 1
            x/jb_3800_1939-04-26_0001+0004.jpg            | jb-1939-04-26              | 1+4
            x/sn83045462/1916/08/26/ed-1/seq-3.jp2        | sn83045462-1916-08-26      | 3
            x/sn83045462/1916-08-26/ed-2/seq-3/image.jp2  | sn83045462-1916-08-26-ed-2 | 3
            x/sn83045462/0028065856A/1916082602/0007.jpg  | sn83045462-1916-08-26-ed-2 | 7
            Evening Star/1916-08-26_evening_page_4.tif    | Evening-Star-1916-08-26-evening | 4
            x/1916-08-26 Evening Star p4.tif              | Evening-Star-1916-08-26    | 4
            x/Harbour Times Aug 26, 1916.pdf              | Harbour-Times-1916-08-26   |
            Harbour Times/1916/August/26/2.jpg            | Harbour-Times-1916-08-26   | 2
            """)
    void pathGivesTheIssueAndThePage(String path, String id, String page) {
        NamedScan scan = read(path).orElseThrow();
        assertThat(scan.issue().id()).isEqualTo(id);
        assertThat(scan.page() == null ? "" : scan.page().label()).isEqualTo(page == null ? "" : page);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "自立晚報/1969-02-31/01.jpg",
                "自立晚報/1969/02/30/01.jpg",
                "自立晚報/1969/13/01/01.jpg",
                "自立晚報/民國58年2月30日第1版.jpg",
                "自立晚報/1969/08/01.jpg",
                "自立晚報/1969/0101.jpg",
                "自立晚報/05-08-1969/01.jpg",
                "自立晚報/IMG_20190503_101500.jpg",
                "star/580825_1.jpg",
                "自立晚報/封面.jpg"
            })
    void noDayIsMadeUp(String path) {
        assertThat(read(path)).isEmpty();
    }

    private static Optional<NamedScan> read(String path) {
        String[] parts = path.split("/", 2);
        return NamedScan.of(List.of(parts[0]), new Entry(Path.of(""), parts[1]));
    }
}
