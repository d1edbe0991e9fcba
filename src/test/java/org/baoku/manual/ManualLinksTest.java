package org.baoku.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualLinksTest {
    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        var broken = new ArrayList<String>();
        for (Path page : Stream.concat(Stream.of(Path.of("examples/README.md")), manual().stream())
                .toList()) {
            brokenLinks(page).forEach(link -> broken.add(page + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aBrokenLinkIsFoundAndCodeIsPassedOver(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.md"), "# `baoku.toml`, again\n## 限制\n## 限制\n```sh\n# comment\n```\n");
        Path page = Files.writeString(folder.resolve("a.md"), """
                [a](b.md#baokutoml-again) [b](b.md#限制-1) [c](https://example.org/) `[d](code.md)`
                [e](b.md#comment) ![f](none.png) [g](#none)
                """);
        assertThat(brokenLinks(page)).containsExactly("b.md#comment", "none.png", "#none");
    }

    @Test
    void bothReadmesLeadToEveryPage() throws IOException {
        for (String readme : List.of("README.md", "README.zh-TW.md")) {
            List<String> linked = ManualPage.read(Path.of(readme)).links().stream()
                    .map(link -> link.replace(".zh-TW", ""))
                    .toList();
            assertThat(linked)
                    .as(readme)
                    .containsAll(pagesIn("docs").stream()
                            .map(page -> "docs/" + page.getFileName().toString().replace(".zh-TW", ""))
                            .toList());
        }
    }

    private static List<Path> manual() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md"), Path.of("README.zh-TW.md")), pagesIn("docs").stream())
                .toList();
    }

    private static List<Path> pagesIn(String folder) throws IOException {
        try (var files = Files.list(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        var broken = new ArrayList<String>();
        for (String link : ManualPage.read(page).links()) {
            if (!link.matches("[a-z]+:.*") && !resolves(page, link)) {
                broken.add(link);
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || ManualPage.read(target).anchors().contains(parts[1]));
    }
}
