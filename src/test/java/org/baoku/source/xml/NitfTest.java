package org.baoku.source.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.model.Refusal;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NitfTest {
    private static final String ARTICLE = """
            <nitf xmlns="http://iptc.org/std/NITF/2006-10-18/" baselang="zh-tw">
              <head>
                <title>虛構：副題</title>
                <docdata>
                  <doc-id id-string="0001"/><date.issue norm="19891227"/><doc-scope scope="Taiwan"/>
                  <doc.copyright holder="虛構檔案館"/>
                </docdata>
                <pubdata date.publication="19891228" position.section="體育"/>
              </head>
              <body>
                <body.head>
                  <hedline><hl1>虛構</hl1><hl2>副題</hl2></hedline>
                  <rights>虛構日報</rights><byline><person>林虛構</person></byline>
                </body.head>
                <body.content>
                  <p>碁盤<em>裏</em> &amp; 恒春</p>
                  <block><hl2>小標</hl2><p>第二段</p></block>
                </body.content>
              </body>
            </nitf>
            """;

    @TempDir
    Path folder;

    @Test
    void anArticleIsARowUnderNitfsNames() throws IOException {
        String declared = "<?xml version='1.0' encoding='Big5'?><!DOCTYPE nitf SYSTEM 'absent.dtd'>" + ARTICLE;

        var taken = Taken.from(Files.writeString(folder.resolve("a"), declared, Charset.forName("x-windows-950")));

        assertThat(taken.report().headings()).isEqualTo(NitfArticle.HEADINGS);
        assertThat(taken.texts())
                .containsExactly(List.of(
                        "0001",
                        "19891227",
                        "虛構",
                        "副題",
                        "林虛構",
                        "虛構日報",
                        "體育",
                        "碁盤裏 & 恒春\n小標\n第二段",
                        "虛構檔案館",
                        "Taiwan",
                        "zh-tw"));
    }

    @Test
    void aFolderIsReadInOrderWithItsSubfolders() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("1989")).resolve("a.xml"), ARTICLE);
        Files.writeString(folder.resolve("b.XML"), "<nitf><head><title>Only a title</title></head></nitf>");
        Files.writeString(folder.resolve("notes.txt"), "not an article");

        assertThat(Taken.from(folder).column("hl1")).containsExactly("虛構", "Only a title");
    }

    @Test
    void anEntityIsNotFetched() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        Path file = Files.writeString(
                folder.resolve("a.xml"),
                "<!DOCTYPE nitf [<!ENTITY e SYSTEM '%s'>]><nitf><hl1>&e;</hl1></nitf>".formatted(other.toUri()));

        assertThatThrownBy(() -> Taken.from(file)).isInstanceOf(Refusal.class).hasMessageContaining("entity \"e\"");
    }

    @Test
    void damageIsRefusedWithItsPlace() {
        assertRefused(ARTICLE.substring(0, ARTICLE.indexOf("第二段")), "a.xml line 17: the XML is cut off");
        assertRefused("<nitf>" + "<a>".repeat(100), "Depth limit (64)");
        assertRefused("<rss/>", "a.xml is XML in which no element with fields is repeated");
    }

    private void assertRefused(String xml, String message) {
        assertThatThrownBy(() -> Taken.from(Files.writeString(folder.resolve("a.xml"), xml)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
