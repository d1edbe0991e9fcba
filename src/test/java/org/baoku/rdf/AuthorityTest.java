package org.baoku.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q865                                                       | http://www.wikidata.org/entity/Q865
            q865                                                       | http://www.wikidata.org/entity/Q865
            wd:Q865                                                    | http://www.wikidata.org/entity/Q865
            Wikidata：Q865                                             | http://www.wikidata.org/entity/Q865
            https://www.wikidata.org/wiki/Q865#sitelinks-wikipedia     | http://www.wikidata.org/entity/Q865
            m.wikidata.org/wiki/Q865?uselang=zh-tw                     | http://www.wikidata.org/entity/Q865
            https://www.wikidata.org/wiki/Special:EntityData/Q865.json | http://www.wikidata.org/entity/Q865
            VIAF ID: 102333412                                         | http://viaf.org/viaf/102333412
            https://viaf.org/viaf/102333412/#Austen,_Jane              | http://viaf.org/viaf/102333412
            https://viaf.org/en/viaf/102333412                         | http://viaf.org/viaf/102333412
            aat:300007595                                              | http://vocab.getty.edu/aat/300007595
            http://vocab.getty.edu/page/aat/300007595                  | http://vocab.getty.edu/aat/300007595
            http://vocab.getty.edu/tgn/1000141-place                   | http://vocab.getty.edu/tgn/1000141
            https://www.getty.edu/vow/ULANFullDisplay?find=x&role=&subjectid=500002921 | http://vocab.getty.edu/ulan/500002921
            """)
    void pagesAndIdsBecomeTheEntitysIri(String typed, String iri) {
        assertThat(Authority.read(typed).map(Authority.Entity::iri)).contains(iri);
        assertThat(Authority.read(iri)).isEqualTo(Authority.read(typed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "102333412",
                "Q0",
                "Q865 Q866",
                "P31",
                "aat:500002921",
                "https://zh.wikipedia.org/wiki/Q865",
                "https://www.wikidata.org/wiki/Property:P31",
                "https://www.wikidata.org.example.org/wiki/Q865",
                "https://viaf.org/viaf/sourceID/LC%7Cn79032879"
            })
    void whatNamesNoOneEntityIsNone(String typed) {
        assertThat(Authority.read(typed)).isEmpty();
    }
}
