package org.baoku.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NaturalOrderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Minute book 1|minute book 2|Minute book 10|Minute book 100",
                "A-2-9|A-2-10|A-10-1|B-1",
                "p9|p010|p１１",
                "第二卷|第三卷|第七卷|第十卷|第十二卷|第100卷",
                "日記(二)|日記(九)|日記(十一)",
                "7|丁|王|陳|apple"
            })
    void numbersSortByValue(String inOrder) {
        List<String> texts = List.of(inOrder.split("\\|"));

        assertThat(texts.reversed().stream().sorted(NaturalOrder.TEXT)).containsExactlyElementsOf(texts);
        assertThat(texts).isSortedAccordingTo(Comparator.comparing(NaturalOrder::key, Arrays::compareUnsigned));
    }
}
