package org.baoku.scantext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;
import org.junit.jupiter.api.Test;

class RetypingTest {
    private static final List<String> PRINTED = List.of("中華少捧隊今天", "在威廉波特比賽", "〓〓〓", "獲得世界冠車了", "全國歡騰");

    @Test
    void correctedLinesKeepTheirBoxes() {
        assertThat(places("中華少棒隊今天\r\n在威廉波特比賽\r\n\r\n以五比零\r\n獲得世界冠軍了\r\n全國歡騰"))
                .containsExactly(column(0), column(1), column(2), column(3), column(4));
    }

    @Test
    void linesAreFollowedPastOnesThatCameOrWent() {
        assertThat(places("【本報訊】\n中華少棒隊今天\n在威廉波特比賽\n獲得世界冠軍了\n全國歡騰"))
                .containsExactly("-", column(0), column(1), column(3), column(4));
    }

    @Test
    void movedLinesTakeTheirBoxesWithThem() {
        assertThat(places("全國歡騰\n中華少捧隊今天\n在威廉波特比賽")).containsExactly(column(4), column(0), column(1));
    }

    @Test
    void splitLinesShareABoxAndJoinedOnesHaveBoth() {
        assertThat(places("中華少棒\n隊今天\n在威廉波特比賽\n〓〓〓\n獲得世界冠軍了全國歡騰"))
                .containsExactly("0,0,10,40", "0,40,10,30", column(1), column(2), "30,0,20,70");
    }

    @Test
    void wideCharactersTakeMoreOfALineThanNarrowOnes() {
        var line = new Line("民國58年", new Box(100, 0, 400, 10));

        assertThat(LineShare.of(line, 2, 4)).contains(new Box(300, 0, 100, 10));
        assertThat(LineShare.of(new Line("是,不是", line.box()), 2, 4)).contains(new Box(300, 0, 200, 10));
    }

    @Test
    void knownWordsAreMarkedWhereTheyStand() {
        var line = new Line("on one nun", new Box(100, 0, 400, 10), List.of(0, 20, 200, 30, 370, 30));

        assertThat(LineShare.of(line, 3, 6)).contains(new Box(300, 0, 30, 10));
        assertThat(LineShare.of(line, 4, 8)).contains(new Box(310, 0, 170, 10));
    }

    private static List<String> places(String typed) {
        List<Line> old = IntStream.range(0, PRINTED.size())
                .mapToObj(i -> Line.at(column(i), PRINTED.get(i)))
                .toList();
        return Retyping.placed(Retyping.linesOf(typed), old).stream()
                .map(Line::places)
                .toList();
    }

    private static String column(int index) {
        return 10 * index + ",0,10,70";
    }
}
