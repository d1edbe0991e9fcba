package org.baoku.source.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivateCharactersTest {
    private static final String FICTIONAL = "編號,題名\n1,車站前的廣場與商店\n2,深水埗的市場照片\n3,深水埗的學校\n";

    @TempDir
    Path folder;

    @Test
    void aHongKongCharacterIsWarnedOfOnceWithItsReading() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), FICTIONAL, Charset.forName("Big5-HKSCS"));

        assertThat(Taken.from(file).warnings())
                .singleElement()
                .asString()
                .contains("t.csv row 3", "after \"深水\" in 題名", "it is 埗", "--encoding Big5-HKSCS");
        var asAdvised = Taken.from(file, Taken.option("encoding", "Big5-HKSCS"));
        assertThat(asAdvised.column("題名")).contains("深水埗的學校");
        assertThat(asAdvised.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"x-windows-950, cp950", "GB18030, gbk"})
    void manyUserDefinedCharactersAreCounted(String charset, String option) throws IOException {
        String made =
                IntStream.range(0xE000, 0xE00C).mapToObj(Character::toString).collect(Collectors.joining());
        Path file =
                Files.writeString(folder.resolve("t.json"), "[{\"a\": \"" + made + "\"}]", Charset.forName(charset));

        assertThat(Taken.from(file, Taken.option("encoding", option)).warnings())
                .hasSize(11)
                .endsWith("t.json has 2 other user-defined characters.");
    }
}
