package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.search.Sample.news;
import static org.baoku.search.SearchRequest.everything;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.baoku.model.Refusal;
import org.baoku.rdf.NameKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FiltersAndFacetsTest extends IndexFixture {
    private static final String PAGE = "https://archive.example/id/pages/1";

    @BeforeEach
    void publish() {
        archive.publish(
                news("day")
                        .title("c 棒球")
                        .date("1969-08-25")
                        .dc("publisher", "晨報")
                        .dc("subject", "體育"),
                news("month")
                        .title("B 棒球")
                        .date("1971-08")
                        .dc("publisher", "晨報")
                        .link(PAGE + "#articles-2"));
        archive.publish(
                new Sample("photos", "decade", "Photograph")
                        .title("a")
                        .date("196X")
                        .naming(NameKind.PERSON, "林小雨")
                        .naming(NameKind.SERIES, "街景")
                        .naming(NameKind.SUBJECT, "體育")
                        .file("notes.pdf", "MediaObject")
                        .file("1.jpg", "ImageObject"),
                news("undated").title("d 棒球").dc("publisher", "晚報").file("a.pdf", "MediaObject"));
    }

    @Test
    void valuesOfOneFilterWidenAndSeveralFiltersNarrow() {
        var years = Filter.is(Facet.YEAR, "1960", "1969");
        assertThat(archive.ids(years)).containsExactly("day", "decade");
        assertThat(archive.ids(everything().where(years).where(Filter.is(Facet.PAPER, "晨報"))))
                .containsExactly("day");
        assertThat(archive.ids(new Filter.Not(Filter.is(Facet.TYPE, "NewsArticle"))))
                .containsExactly("decade");
        assertThat(archive.ids(new Filter.AnyOf(List.of(Filter.is(Facet.MONTH, "1971-08"), new Filter.HasPicture()))))
                .containsExactly("month", "decade");
    }

    @Test
    void looseDatesMatchARangeThatTheyOverlapButNoSingleDay() {
        var day = LocalDate.of(1969, 8, 25);
        assertThat(archive.ids(everything().where(new Filter.From(day)).where(new Filter.Until(day))))
                .containsExactly("day", "decade");
        assertThat(archive.ids(new Filter.From(LocalDate.of(1971, 8, 31)))).containsExactly("month");
        assertThat(archive.ids(new Filter.OnDay(MonthDay.of(8, 25)))).containsExactly("day");
        assertThat(archive.ids(new Filter.OnDay(MonthDay.of(8, 1)))).isEmpty();
    }

    @Test
    void aLinkToAPartIsALinkToItsRecord() {
        assertThat(archive.ids(new Filter.LinksTo(PAGE))).containsExactly("month");
        assertThat(archive.ids(new Filter.LinksTo(PAGE + "#articles-2"))).containsExactly("month");
        assertThat(archive.ids(new Filter.LinksTo(PAGE + "#articles-1"))).isEmpty();
    }

    @Test
    void facetsCountAllResultsWhateverThePage() {
        var all = archive.index.search(everything().page(0, 0).counting(Integer.MAX_VALUE, Facet.values()));
        assertThat(all.total()).isEqualTo(4);
        assertThat(all.hits()).isEmpty();
        assertThat(all.counts(Facet.COLLECTION)).containsExactly(new Count("news", 3), new Count("photos", 1));
        assertThat(all.counts(Facet.YEAR)).extracting(Count::value).containsExactly("1960", "1969", "1971");
        assertThat(all.counts(Facet.MONTH)).extracting(Count::value).containsExactly("1969-08", "1971-08");
        assertThat(all.counts(Facet.SUBJECT)).containsExactly(new Count("體育", 2));
        assertThat(all.counts(Facet.PERSON)).containsExactly(new Count("林小雨", 1));
        assertThat(all.counts(Facet.SERIES)).containsExactly(new Count("街景", 1));

        var some = archive.index.search(SearchRequest.of("棒球").page(0, 1).counting(1, Facet.PAPER, Facet.PERSON));
        assertThat(some.total()).isEqualTo(3);
        assertThat(some.counts(Facet.PAPER)).containsExactly(new Count("晨報", 2));
        assertThat(some.counts(Facet.PERSON)).isEmpty();
    }

    @Test
    void withdrawnAndReplacedRecordsLeaveResultsAndFacets() {
        archive.withdraw(news("day"));
        archive.publish(news("month").title("足球").dc("publisher", "晚報"));
        var all = archive.index.search(everything().counting(9, Facet.PAPER));
        assertThat(all.counts(Facet.PAPER)).containsExactly(new Count("晚報", 2));
        assertThat(archive.ids("棒球")).containsExactly("undated");
    }

    @Test
    void aRecordWithdrawnBeforeTheIndexHearsOfItIsNotShown() {
        archive.graphs.remove(news("day").key());
        assertThat(archive.ids("棒球")).containsExactlyInAnyOrder("month", "undated");
    }

    @Test
    void resultsComeInTheOrderAskedFor() {
        assertThat(ordered(Order.NEWEST)).containsExactly("month", "day", "decade", "undated");
        assertThat(ordered(Order.OLDEST)).containsExactly("decade", "day", "month", "undated");
        assertThat(ordered(Order.TITLE)).containsExactly("decade", "month", "day", "undated");
        assertThat(ordered(Order.RECENTLY_PUBLISHED)).containsExactly("undated", "decade", "month", "day");
    }

    @Test
    void pagesReachAsFarAsTheStatedDepth() {
        assertThat(archive.ids(everything().page(1, 2))).containsExactly("day", "decade");
        assertThat(archive.ids(everything().page(9_999, Integer.MAX_VALUE))).isEmpty();
        assertThatThrownBy(() -> everything().page(10_000, 20)).isInstanceOf(Refusal.class);
    }

    @Test
    void aHitHasWhatAListShows() {
        Hit photo = archive.hit("街景");
        assertThat(photo.title()).isEqualTo("a");
        assertThat(photo.type()).contains("Photograph");
        assertThat(photo.picture()).contains("1.jpg");
        assertThat(photo.date().orElseThrow().edtf()).isEqualTo("196X");
        assertThat(archive.hit("晚報").paper()).contains("晚報");
    }

    private List<String> ordered(Order order) {
        return archive.ids(everything().orderedBy(order));
    }
}
