package org.baoku.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.baoku.model.Refusal;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeListEditingTest {
    private static final String FILE = "ontology/code-lists.ttl";
    private static final String BUILT_IN = Builtin.text(FILE).orElseThrow();

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @Test
    void aNewValueLeavesEveryOtherLineAsItWas() {
        save("ethnic-group", CodeListEntries.of(named("ethnic-group").list()).text() + "\n越南-虛構族\tFictional", true);

        assertThat(archive.read(FILE).lines())
                .containsSubsequence(BUILT_IN.lines().toList());
        CodeList.Code added = named("ethnic-group").list().codes().getLast();
        assertThat(added.label().en()).isEqualTo("Fictional");
        assertThat(added.parent())
                .isEqualTo(named("ethnic-group").list().codes().getFirst().label());
    }

    @Test
    void aHandWrittenListKeepsItsCommentsAndNotations() {
        archive.write("ontology/own.ttl", """
                PREFIX s: <http://www.w3.org/2004/02/skos/core#>
                <urn:baoku:code:own> a s:ConceptScheme . # one. "
                # two
                <urn:x.a> s:inScheme <urn:baoku:code:own> ; # three
                    s:prefLabel '''甲. #'''@zh-Hant ; s:notation "a" . # four
                <urn:x.b> s:inScheme <urn:baoku:code:own> ; s:prefLabel "乙"@zh-Hant. <urn:x.c> s:inScheme <urn:baoku:code:own> ;
                    s:prefLabel "丙"@zh-Hant .# five
                # six""");

        save("own", "丙\n丁\\\" .\n甲. # | A", true);

        assertThat(CodeListEntries.of(named("own").list()).text()).isEqualTo("丙\n丁\\\" .\n甲. # | A");
        assertThat(named("own").list().allowsOther()).isTrue();
        assertThat(named("own").list().codes().getLast().notation()).isEqualTo("a");
        assertThat(archive.read("ontology/own.ttl"))
                .contains("# one", "# two", "# three", "# four", "# five", "# six")
                .doesNotContain("乙");
    }

    @Test
    void aCopyThatIsOlderThanAListStillOpensAndCanGainIt() {
        archive.write(FILE, BUILT_IN.replaceAll("(?s)code:reason a .*?(?=# A letter)", ""));
        assertThat(named("reason").columnsIn(profiles().get("letters"))).hasSize(1);

        save("reason", "工作 | Work\n觀光", false);

        assertThat(named("reason").list().codes()).hasSize(2);
    }

    @Test
    void aListThatWouldMisleadIsRefused() {
        for (String typed : List.of("否", "", "是\n否\n 是 ", "是\n否\n| Maybe")) {
            assertThatThrownBy(() -> save("yes-no", typed, false)).as(typed).isInstanceOf(Refusal.class);
        }
        assertThat(archive.folder().resolve(FILE)).doesNotExist();
    }

    @Test
    void anUnlistedReasonWarnsAndAnyHolderWillDo() {
        archive.ingest("l", "letters", "識別碼,標題,關鍵詞,作者-來台原因,典藏單位\n100628A5,虛構,虛構,觀光,虛構館\n");

        assertThat(archive.run("validate").out())
                .containsOnlyOnce("not in the code list")
                .contains("來台原因")
                .doesNotContain("典藏單位");
    }

    private void save(String name, String typed, boolean allowsOther) {
        CodeLists.Named list = named(name);
        new CodeLists(archive.folder())
                .save(
                        list,
                        list.version(),
                        CodeListEntries.read(typed, allowsOther),
                        List.of(profiles().get("letters")));
    }

    private CodeLists.Named named(String name) {
        return CodeLists.all(profiles()).stream()
                .filter(list -> list.iri().equals("urn:baoku:code:" + name))
                .findFirst()
                .orElseThrow();
    }

    private Profiles profiles() {
        return new Profiles(new Definitions(archive.folder()));
    }
}
