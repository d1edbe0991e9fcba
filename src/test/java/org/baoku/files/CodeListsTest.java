package org.baoku.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.junit.jupiter.api.Test;

class CodeListsTest {
    private final Model lists =
            RDFParser.source("ontology/code-lists.ttl").strict(true).toModel();

    @Test
    void everyListAndValueHasOneLabelInEachLanguage() {
        assertThat(lists.listSubjects().toList())
                .isNotEmpty()
                .allSatisfy(subject -> assertThat(subject.listProperties(SKOS.prefLabel)
                                .mapWith(Statement::getLanguage)
                                .toList())
                        .containsExactlyInAnyOrder("zh-Hant", "en"));
    }

    @Test
    void typedValueMeansOneThingInItsList() {
        assertThat(lists.listSubjectsWithProperty(RDF.type, SKOS.ConceptScheme).toList())
                .isNotEmpty()
                .allSatisfy(list -> assertThat(typedValues(list)).isNotEmpty().doesNotHaveDuplicates());
    }

    @Test
    void secondLevelIsTypedAfterItsFirst() {
        assertThat(lists.listSubjectsWithProperty(SKOS.broader).toList())
                .isNotEmpty()
                .allSatisfy(group ->
                        assertThat(typed(group)).startsWith(typed(group.getPropertyResourceValue(SKOS.broader)) + "-"));
    }

    private List<String> typedValues(Resource list) {
        return lists.listSubjectsWithProperty(SKOS.inScheme, list)
                .mapWith(CodeListsTest::typed)
                .toList();
    }

    private static String typed(Resource value) {
        return value.getRequiredProperty(SKOS.prefLabel, "zh-Hant").getString();
    }
}
