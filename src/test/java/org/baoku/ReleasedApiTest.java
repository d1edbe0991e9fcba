package org.baoku;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working. {@code src/test/api/} lists what each release promised. */
class ReleasedApiTest {
    private static final List<String> NOW = PublicApi.facts();
    private static final Pattern TYPE_OR_METHOD =
            Pattern.compile("\\S+ (method .*|[a-z ]*(class|interface|record|enum))");

    @Test
    void allThatWasReleasedIsStillThere() throws IOException {
        Set<String> lost = promised();
        assertThat(lost).hasSizeGreaterThan(1000);

        NOW.forEach(lost::remove);

        assertThat(lost).as("released, and now gone or changed").isEmpty();
    }

    @Test
    void nothingIsPromisedByAccident() throws IOException {
        Set<String> promised = promised();

        assertThat(NOW.stream().filter(TYPE_OR_METHOD.asMatchPredicate()).filter(fact -> !promised.contains(fact)))
                .as("new and public: make it package-private, mark it @Internal, or promise it in src/test/api/")
                .isEmpty();
    }

    private static Set<String> promised() throws IOException {
        var facts = new HashSet<String>();
        try (var lists = Files.list(Path.of("src/test/api"))) {
            for (Path list : lists.toList()) {
                facts.addAll(Files.readAllLines(list));
            }
        }
        return facts;
    }
}
