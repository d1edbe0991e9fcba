package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.baoku.search.query.Clause;
import org.baoku.search.query.Clause.Match;
import org.baoku.search.query.Clauses;
import org.junit.jupiter.api.Test;

class ClausesTest {
    private static final Clauses CLAUSES = new Clauses(List.of());

    @Test
    void linesAreWrittenAsOneWouldTypeThem() {
        assertThat(CLAUSES.write(List.of(
                        new Clause("", Match.ALL, "少棒　冠軍"),
                        new Clause("", Match.PHRASE, "「little league」"),
                        new Clause("", Match.ANY, "金龍、巨人 \"red leaf\""),
                        new Clause("", Match.NONE, "青棒，成棒"),
                        new Clause("標題", Match.ANY, "凱旋 OR 返國"),
                        new Clause("creator", Match.NONE, "林 王"),
                        new Clause("subject", Match.ALL, " "))))
                .isEqualTo(
                        "少棒 冠軍 \"little league\" (金龍 OR 巨人 OR \"red leaf\") -青棒 -成棒 標題:(凱旋 OR 返國) -creator:林 -creator:王");
    }

    @Test
    void whatALineLeavesOpenNeverTakesInTheNext() {
        for (var typed : Map.of(
                        "\"a b",
                        "\"a b\" -z",
                        "(a b",
                        "(a b) -z",
                        "a OR b",
                        "(a OR b) -z",
                        "a NOT",
                        "a -z",
                        "a title:",
                        "a -z")
                .entrySet()) {
            assertThat(CLAUSES.write(
                            List.of(new Clause("", Match.ALL, typed.getKey()), new Clause("", Match.NONE, "z"))))
                    .isEqualTo(typed.getValue());
        }
    }

    @Test
    void queryIsReadBackIntoLines() {
        assertThat(CLAUSES.read("少棒 -青棒 \"little league\" (金龍 OR 巨人) 冠軍 title:凱旋 -甲、乙"))
                .containsExactly(
                        new Clause("", Match.ALL, "少棒 冠軍"),
                        new Clause("", Match.NONE, "青棒 (甲、乙)"),
                        new Clause("", Match.PHRASE, "little league"),
                        new Clause("", Match.ANY, "金龍 巨人"),
                        new Clause("title", Match.ALL, "凱旋"));
        assertThat(CLAUSES.read("a b OR c")).containsExactly(new Clause("", Match.ALL, "a b OR c"));
    }
}
