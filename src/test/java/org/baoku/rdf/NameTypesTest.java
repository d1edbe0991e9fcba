package org.baoku.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names are fictional, or those of kinds of body. */
class NameTypesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "望潮日報",
                "虛構出版社",
                "文化部",
                "望潮鎮公所",
                "國立虛構大學圖書館",
                "虛構文化基金會",
                "中央社",
                "望潮照相館",
                "虛構協會(Fictional Society)",
                "Fictional Printing Co.",
                "Department of Tides",
                "Seaside Museum"
            })
    void anOrganisationIsKnownByItsName(String name) {
        assertThat(NameTypes.of(NameKind.PERSON, name)).isEqualTo(Terms.schema("Organization"));
        assertThat(NameTypes.of(NameKind.SUBJECT, name)).isEqualTo(Terms.skos("Concept"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"林虛構", "陳文會", "王登科", "李國中", "歐陽望潮", "阿部海男", "林虛構(望潮日報)", "Lincoln, Marco.", "Tiểu Hà"})
    void anyOtherNameIsAPersons(String name) {
        assertThat(NameTypes.of(NameKind.PERSON, name)).isEqualTo(Terms.schema("Person"));
    }
}
