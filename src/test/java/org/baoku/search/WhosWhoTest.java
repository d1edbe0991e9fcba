package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.rdf.NameKind.PERSON;
import static org.baoku.search.Sample.news;
import static org.baoku.search.Sample.person;

import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WhosWhoTest extends IndexFixture {
    private final Sample entry = person("lin", "林曉雲", "雲姑", "Lâm Hiểu Vân", "雲");

    @BeforeEach
    void publish() {
        archive.publish(
                entry,
                news("byline").dc("creator", "林晓云").naming(PERSON, "林晓云"),
                news("nickname").body("大家叫她雲姑。"),
                news("abroad").body("Bà Lam Hieu Van đến thăm"),
                news("weather").body("多雲").naming(PERSON, "陳大海").naming(PERSON, "吳小川"),
                news("sea").naming(PERSON, "陳大海"),
                news("simplified").naming(PERSON, "陈大海"));
    }

    @Test
    void aSearchForOneNameFindsTheOthers() {
        for (String name : new String[] {"林曉雲", "云姑", "lam hieu van", "\"Lâm Hiểu Vân\""}) {
            assertThat(archive.ids(name)).as(name).containsExactlyInAnyOrder("lin", "byline", "nickname", "abroad");
        }
        assertThat(archive.ids("creator:雲姑")).containsExactly("byline");
        assertThat(archive.index.search(SearchRequest.of("雲姑")).otherNames()).containsExactly("林曉雲", "Lâm Hiểu Vân");
    }

    @Test
    void oneCharacterIsNotTakenForAName() {
        assertThat(archive.ids("雲")).containsExactlyInAnyOrder("lin", "byline", "nickname", "weather");
    }

    @Test
    void aWithdrawnEntryJoinsNoNames() {
        archive.withdraw(entry);
        assertThat(archive.ids("雲姑")).containsExactly("nickname");
    }

    @Test
    void namingInAFieldIsToldFromMentioningInText() {
        var names = Set.of("林曉雲", "雲姑", "雲");
        assertThat(archive.ids(new Filter.Names(names))).containsExactly("byline");
        var mentions = archive.index.search(SearchRequest.everything()
                .where(Filter.onlyMentions(names))
                .where(new Filter.Not(Filter.is(Facet.TYPE, "Person"))));
        assertThat(mentions.hits())
                .extracting(hit -> Indexed.shown(hit.snippet()))
                .containsExactly("大家叫她[雲姑]。");
    }

    @Test
    void anEntryIsFoundByAnyWholeName() {
        assertThat(archive.ids(new Filter.EntryFor("LAM HIEU-VAN"))).containsExactly("lin");
        assertThat(archive.ids(new Filter.EntryFor("林曉"))).isEmpty();
    }

    @Test
    void namesWithoutAnEntryAreSuggestedMostUsedFirst() {
        assertThat(archive.index.namesWithoutEntry(5)).containsExactly(new Count("陳大海", 3), new Count("吳小川", 1));
        assertThat(archive.index.namesWithoutEntry(1)).hasSize(1);
    }
}
