package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Sample.news;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuerySyntaxTest extends IndexFixture {
    @BeforeEach
    void publish() {
        archive.publish(
                news("a").title("棒球").body("冠軍，遊行 New York").dc("creator", "林小雨"),
                news("b").title("足球").body("遊行之後談棒球 York is new").dc("subject", "體育"),
                news("c").title("颱風").body("林小雨報導體育館停電 covid-19 rock and roll"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                      | abc
            棒球 冠軍               | a
            棒球　AND　冠軍         | a
            棒球、冠軍              | a
            冠軍 OR 颱風            | ac
            冠軍 ＯＲ 颱風          | ac
            棒球 NOT 冠軍           | b
            棒球 -冠軍              | b
            棒球 - 冠軍             | a
            （棒球）-冠軍           | a
            －棒球                  | c
            NOT NOT 棒球            | ab
            冠軍 OR -棒球           | ac
            颱風 OR 足球 遊行       | bc
            （颱風 OR 足球）遊行    | b
            -(颱風 OR 足球)         | a
            new york                | ab
            "new york"              | a
            “new york”              | a
            「冠軍，遊行」          | a
            "遊行 冠軍"             | ''
            -"new york" york        | b
            covid-19                | c
            rock and roll           | c
            title:棒球              | a
            标题：棒球              | a
            TITLE: 棒球             | a
            title:(棒球 OR 颱風)    | ac
            -title:棒球 棒球        | b
            作者:"林小雨"           | a
            subject:體育            | b
            冠軍:遊行               | a
            (棒球 "冠軍             | a
            OR 棒球)) 冠軍 AND NOT  | a
            AND OR NOT              | ''
            title:                  | ''
            *?！                    | ''
            """)
    void finds(String query, String ids) {
        assertThat(String.join("", archive.ids(query).stream().sorted().toList()))
                .isEqualTo(ids);
    }

    @Test
    void aQueryThatIsNotReadToItsEndSaysSo() {
        for (String unit : new String[] {"(", "-(棒 ", "(球 OR ", "NOT ", "-", "title:", "\"", "球", "a OR ", "\uD800"}) {
            var result = archive.index.search(SearchRequest.of(unit.repeat(100_000)));
            assertThat(result.shortened()).as(unit).isTrue();
        }
        assertThat(archive.index.search(SearchRequest.of("(".repeat(17) + "棒球")).shortened())
                .isTrue();
        assertThat(archive.index.search(SearchRequest.of("((棒球))")).shortened()).isFalse();
    }
}
