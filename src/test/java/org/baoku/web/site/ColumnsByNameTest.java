package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.encode;

import org.baoku.testing.Client;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The labelled columns of the built-in profiles, in the demo. */
@ExtendWith(Demo.class)
record ColumnsByNameTest(Client site) {
    @Test
    void columnIsSearchedUnderItsNameAndItsLabels() {
        assertThat(total("地點:望潮")).isPositive().isLessThan(total("望潮"));
        assertThat(total("剪報全文:少棒")).isPositive().isLessThan(total("少棒"));
        assertThat(total("剪報全文:少棒 -full_text:少棒")).isZero();
        assertThat(total("系列名稱:少棒")).isPositive().isEqualTo(total("系列名稱:少棒 系列:少棒"));
        assertThat(total("剪報內容相關人物:江海翎")).isPositive().isEqualTo(total("剪報內容相關人物:江海翎 相關人物:江海翎"));
    }

    @Test
    void columnWhoseValuesRepeatIsAFacetOfItsCollection() {
        var links = Jsoup.parse(Html.of(site, "/collections/clippings").source())
                .select("#filters li:has(a[href*='field.'])");

        assertThat(links.select("a").eachAttr("href")).anyMatch(href -> href.contains(encode("版面")));
        for (Element value : links) {
            assertThat(Html.of(site, value.select("a").attr("href")).total())
                    .isEqualTo(Long.parseLong(value.select("small").text()));
        }
    }

    private long total(String query) {
        return Html.json(site.body("/api/search?q=" + encode(query)))
                .path("total")
                .asLong();
    }
}
