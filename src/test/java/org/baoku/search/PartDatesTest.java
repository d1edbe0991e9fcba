package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Sample.news;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.DateSpan;
import org.baoku.rdf.PublicChange;
import org.junit.jupiter.api.Test;

/** An undated part takes the date of its whole. */
class PartDatesTest extends IndexFixture {
    private final Sample issue = news("issue").date("2008-05-01");
    private final Sample page = news("page").partOf(issue);

    @Test
    void whenTheWholeComesFirst() {
        archive.publish(issue);
        archive.publish(page, news("own date").partOf(issue).date("1999"));

        assertThat(inYear(2008)).containsExactlyInAnyOrder("issue", "page");
        assertThat(archive.ids(new Filter.From(LocalDate.of(2008, 5, 1)))).containsExactlyInAnyOrder("issue", "page");
        assertThat(archive.hit("page").date()).isEqualTo(DateSpan.parse("2008-05-01"));
    }

    @Test
    void whenThePartComesFirstItStillHasItsOwnSequence() {
        archive.publish(page);
        assertThat(inYear(2008)).isEmpty();

        archive.publish(issue);

        var sequences = new HashMap<String, Long>();
        archive.index.forEachIndexed((key, sequence) -> sequences.put(key.id(), sequence));
        assertThat(inYear(2008)).containsExactlyInAnyOrder("issue", "page");
        assertThat(sequences).containsEntry("page", 1L).hasSize(2);
    }

    @Test
    void partsOfPartsFollowEveryChangeOfTheWhole() {
        archive.publish(news("article").partOf(page), page, issue);
        assertThat(inYear(2008)).hasSize(3);

        archive.publish(news("issue").date("2009"));
        assertThat(inYear(2008)).isEmpty();
        assertThat(inYear(2009)).hasSize(3);

        archive.withdraw(issue);
        assertThat(inYear(2009)).isEmpty();
        assertThat(archive.index.size()).isEqualTo(2);
    }

    @Test
    void whenTheWholeIsPublishedWhileItsPartIsBeingIndexed() {
        archive.index.apply(Stream.of(page, issue)
                .map(record -> {
                    archive.graphs.put(record.key(), record.graph());
                    return new PublicChange.Published(archive.graphs.size(), record.key(), record.graph());
                })
                .iterator());

        assertThat(inYear(2008)).containsExactlyInAnyOrder("issue", "page");
    }

    @Test
    void recordsThatArePartsOfEachOtherStayUndated() {
        archive.publish(news("issue").partOf(page), page);

        assertThat(archive.hit("page").date()).isEmpty();
    }

    private List<String> inYear(int year) {
        return archive.ids(Filter.is(Facet.YEAR, String.valueOf(year)));
    }
}
