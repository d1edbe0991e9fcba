package org.baoku.source.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.model.Row;
import org.baoku.source.SourceOptions;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All values are fictional. */
class HeaderTest {
    private static final String TABLE = "編號,品名,年代\nA1,陶罐,1950\nA2,竹籃,1951\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "欄1,欄2,欄3\n",
                "Column1,Column2,Column3\n",
                "Field1,Field2,Field3\n",
                "F1,F2,F3\n",
                "0,1,2\n",
                "A,B,C\n",
                "Unnamed: 0,Unnamed: 1,Unnamed: 2\n",
                "藏品清冊,Unnamed: 1,Unnamed: 2\n",
                "欄1,欄2,欄3\n藏品清冊,,\n",
                "藏品清冊\n欄位1,欄位2,欄位3\n",
                "藏品清冊,製表日期：,2020/1/1\n",
                "藏品清冊,,109年3月\n",
                "單位：文物館,,製表：林\n",
                "no,name,year\n"
            })
    void theRealHeaderIsFoundWithNoExpectedHeadings(String above) throws IOException {
        var taken = read(above + TABLE, SourceOptions.NONE);

        assertThat(taken.report().headings()).containsExactly("編號", "品名", "年代");
        assertThat(taken.column("品名")).containsExactly("陶罐", "竹籃");
        assertThat(taken.report().detected()).singleElement().asString().startsWith("header in row");
        assertThat(read(above + TABLE, Taken.expecting("編號", "品名", "年代"))).isEqualTo(taken);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "欄1,欄2,欄3\nA1,陶罐,1950\nA2,竹籃,1951\n",
                "F1,F2\nBox no. 1,Jar\nBox no. 2,Basket\n",
                "name,2019,2020\nJars,1,2\nBaskets,3,4\n",
                "title,date\n陶罐,不詳\n竹籃,1951\n",
                "title,tags,,maker\nJar,clay,brown,Lin\nBasket,cane,,Wu\n"
            })
    void aFirstRecordIsNotTakenForAHeader(String table) throws IOException {
        assertThat(read(table, SourceOptions.NONE).rows())
                .extracting(Row::number)
                .containsExactly(2L, 3L);
    }

    @Test
    void aCollectionThatUsesTheFalseHeadingsKeepsThem() throws IOException {
        assertThat(read("欄1,欄2,欄3\n" + TABLE, Taken.expecting("欄2")).column("欄2"))
                .containsExactly("品名", "陶罐", "竹籃");
    }

    @ParameterizedTest
    @ValueSource(strings = {"編號,尺寸,,品名\n,長,寬,\n", "編號,尺寸,,品名\n編號,長,寬,品名\n", "藏品清冊\n編號,尺寸,,品名\n,長,寬,\n"})
    void aGroupAboveItsPartsGivesDottedHeadings(String header) throws IOException {
        String table = header + "A1,10,20,陶罐\nA2,30,40,竹籃\n";

        var taken = read(table, SourceOptions.NONE);

        assertThat(taken.cells(0)).containsExactly("編號=A1", "尺寸.長=10", "尺寸.寬=20", "品名=陶罐");
        assertThat(taken.report().detected()).singleElement().asString().startsWith("header in rows");
        assertThat(read(table, Taken.expecting("編號", "品名", "尺寸.長"))).isEqualTo(taken);
        assertThat(read(table, Taken.expecting("編號", "品名", "尺寸")).column("尺寸")).containsExactly("10", "30");
    }

    private Taken read(String table, SourceOptions options) throws IOException {
        return Taken.from(Files.writeString(folder.resolve("t.csv"), table), options);
    }
}
