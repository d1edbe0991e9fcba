package org.baoku.source.pictures;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.files.Photos.directory;
import static org.baoku.files.Photos.exif;
import static org.baoku.files.Photos.iptc;
import static org.baoku.files.Photos.text;
import static org.baoku.files.Photos.xmp;

import com.drew.imaging.jpeg.JpegMetadataReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baoku.files.Photos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every name and caption here is fictional. */
class DescriptionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1969-08-25_少棒隊返國          | 少棒隊返國              | 1969-08-25
            19690825 parade               | parade                 | 1969-08-25
            民國58年8月25日遊行            | 遊行                    | 1969-08-25
            民國五十八年八月 校慶          | 校慶                    | 1969-08
            民58 校慶                     | 校慶                    | 1969
            昭和7年 車站                  | 車站                    | 1932
            58年8月 校慶                  | 校慶                    | 1969-08
            108.05.03 園遊會              | 園遊會                  | 2019-05-03
            1080503園遊會                 | 園遊會                  | 2019-05-03
            Harbour (1932)                | Harbour                | 1932
            1965-1970 工地                | 工地                    | 1965/1970
            1960年代 街景                 | 街景                    | 196X
            1969年運動會/DSC_0042         | 運動會 (DSC_0042)       | 1969
            75年度畢業典禮/100CANON/P1010042 | 畢業典禮 (P1010042)   | 1986
            晚報/1969/08/25/01            | 晚報 (01)               | 1969-08-25
            晚報/19690825_02              | 晚報 (19690825_02)      | 1969-08-25
            2019掃描/1969/img20190503_0001 | img20190503_0001       | 1969
            IMG_20190503_101500           | IMG_20190503_101500    | 2019-05-03
            Scan_20190503                 | Scan_20190503          | ''
            DSC_1969                      | DSC_1969               | ''
            1969                          | 1969                   | ''
            50週年 3年2班                 | 50週年 3年2班           | ''
            012-03-04 地契                | 012-03-04 地契          | ''
            地契 A-1987                   | 地契 A-1987             | ''
            第1987號公文                  | 第1987號公文            | ''
            poster 1920x1080              | poster 1920x1080       | ''
            Pictures/War/SAM_0042         | War (SAM_0042)         | ''
            Fuji/100_FUJI/Pictures/7      | Fuji (7)               | ''
            居民58人                      | 居民58人                | ''
            """)
    void pathGivesATitleAndADate(String path, String title, String date) throws Exception {
        assertThat(describe(path)).containsEntry("title", title).containsEntry("date", date);
    }

    @ParameterizedTest
    @CsvSource({
        "DSC_0042,EOS 5D,2019-05-03",
        "2019/DSC_0042,EOS 5D,2019-05-03",
        "1969/DSC_0042,EOS 5D,1969",
        "民國58年遊行,Perfection V600,1969",
        "2019/遊行,Perfection V600,2019",
        "遊行,Perfection V600,''"
    })
    void stampIsTheDateOnlyIfACameraMadeItAndNoNameSaysOtherwise(String path, String model, String date)
            throws Exception {
        assertThat(describe(path, stamped(model))).containsEntry("date", date);
    }

    @ParameterizedTest
    @CsvSource({"19680700,1968-07", "19680000,1968", "20190503,1969", "00000000,1969"})
    void cataloguedDateComesFirstUnlessItRepeatsTheStamp(String typed, String date) throws Exception {
        assertThat(describe("1969/a", stamped("EOS 5D"), iptc(List.of(entry(55, typed.getBytes(US_ASCII))))))
                .containsEntry("date", date);
    }

    @ParameterizedTest
    @CsvSource({"Big5,許功蓋的球隊返國,林虛構", "UTF-8,許功蓋的球隊返國,林虛構", "windows-1252,Cafés am Hafen,Müller"})
    void iptcIsReadInItsEncoding(String encoding, String title, String creator) throws Exception {
        var charset = Charset.forName(encoding);
        var fields = describe(
                "a",
                iptc(List.of(
                        entry(5, title.getBytes(charset)),
                        entry(80, creator.getBytes(charset)),
                        entry(25, creator.getBytes(charset)),
                        entry(25, "port".getBytes(charset)))));
        assertThat(fields)
                .containsEntry("title", title)
                .containsEntry("creator", creator)
                .containsEntry("subject", creator + "+port");
    }

    @Test
    void xmpComesFirstAndAPositionGoesIntoNoField() throws Exception {
        var fields =
                describe("DSC_0042", exif(text(315, "someone"), Photos.latitude(25)), xmp("""
                <dc:title><rdf:Alt><rdf:li xml:lang="x-default">DSC_0042.JPG</rdf:li></rdf:Alt></dc:title>
                <dc:description><rdf:Alt><rdf:li xml:lang="x-default">老家門前。攝於清晨 GPS: 25.033964, 121.564468</rdf:li></rdf:Alt></dc:description>
                <dc:creator><rdf:Seq><rdf:li>林虛構</rdf:li><rdf:li>陳虛構</rdf:li></rdf:Seq></dc:creator>
                <dc:subject><rdf:Bag><rdf:li>老屋</rdf:li><rdf:li>geo:lat=25.0339</rdf:li><rdf:li>25°2'2"N 121°33'52"E</rdf:li></rdf:Bag></dc:subject>
                <dc:rights><rdf:Alt><rdf:li xml:lang="x-default">虛構文史館</rdf:li></rdf:Alt></dc:rights>
                """ + Photos.XMP_POSITION));
        assertThat(fields)
                .containsOnly(
                        entry("title", "老家門前"),
                        entry("date", ""),
                        entry("description", "老家門前。攝於清晨"),
                        entry("creator", "林虛構+陳虛構"),
                        entry("subject", "老屋"),
                        entry("rights", "虛構文史館"));
    }

    @Test
    void camerasOwnCaptionIsNone() throws Exception {
        assertThat(describe("a", exif(text(270, "OLYMPUS DIGITAL CAMERA  ")))).containsEntry("description", "");
    }

    private static byte[] stamped(String model) throws IOException {
        return exif(text(272, model), directory(34665, text(36867, "2019:05:03 10:15:00")));
    }

    private static Map<String, String> describe(String path, byte[]... segments) throws Exception {
        var steps = List.of(path.split("/", -1));
        var tags = new Tags(JpegMetadataReader.readMetadata(new ByteArrayInputStream(Photos.jpeg(segments))));
        var fields = new HashMap<String, String>();
        new Description(tags, new Names(steps.subList(0, steps.size() - 1), steps.getLast()))
                .fields()
                .forEach((heading, facts) ->
                        fields.put(heading, facts.stream().map(Fact::text).collect(Collectors.joining("+"))));
        return fields;
    }
}
