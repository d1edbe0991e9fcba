package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.baoku.testing.Client;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Demo.class)
record ChinesePagesTest(Client site) {
    private static final String ENGLISH_SENTENCE = "(?<![\\w-])(?i:the|is|are|has|not|cannot|with|of|no) [a-z]{2,}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /nowhere                | 這個網址沒有內容。          | There is nothing at this address.
            /records/news/none      | 沒有 news/none 這筆紀錄。   | There is no record news/none.
            /collections/none       | 沒有「none」這個典藏。       | There is no collection "none" here.
            /feeds/today?date=never | date 要寫成月與日，例如 12-20。 | date is a month and a day, such as 12-20.
            """)
    void anErrorIsInTheReadersLanguageAndInEnglishForAProgram(String path, String chinese, String english) {
        assertThat(wordsOf(path, "zh-TW")).contains(chinese).doesNotContainPattern(ENGLISH_SENTENCE);
        assertThat(wordsOf(path, "en")).contains(english);
        assertThat(site.get(path, "Accept", "text/plain").body()).isEqualTo(english + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "/",
        "/search",
        "/search?q=none",
        "/search?sort=none",
        "/collections/photos",
        "/dates",
        "/dates/1969-08",
        "/paths",
        "/people",
        "/chronicle",
        "/sparql",
        "/developers",
        "/records/photos/WC1966_0002",
        "/catalog/news/N0000001"
    })
    void aChinesePageHasNoEnglishSentence(String path) {
        assertThat(wordsOf(path, "zh-TW")).doesNotContainPattern(ENGLISH_SENTENCE);
    }

    @Test
    void aMonthHasNoLeadingZero() {
        assertThat(wordsOf("/dates/1969-08", "zh-TW")).contains("1969年8月").doesNotContain("08月");
        assertThat(wordsOf("/dates/1969-08", "en")).contains("August 1969").doesNotContainPattern("\\b1 records");
    }

    /** Without code, which is in no language. */
    private String wordsOf(String path, String language) {
        var page = Jsoup.parse(site.get(path, "Accept", "text/html", "Accept-Language", language)
                .body());
        page.select("pre, code, textarea").remove();
        return page.text();
    }
}
