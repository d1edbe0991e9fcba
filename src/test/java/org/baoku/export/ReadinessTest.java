package org.baoku.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.baoku.export.Obstacle.Kind;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadinessTest {
    @Test
    void anAddressIsLocalIfNoReaderCouldFollowIt() {
        assertThat(Stream.of(
                        "LOCALHOST:8080",
                        "localhost.",
                        "a.localhost",
                        "127.0.0.1",
                        "[::1]:80",
                        "0.0.0.0",
                        "192.168.1.5",
                        "172.20.0.1",
                        "nas",
                        "nas.local",
                        "[fd00::1]"))
                .allMatch(host -> Readiness.isLocal("http://" + host));
        assertThat(Stream.of(
                        "archive.example.org",
                        "localhost.example.org",
                        "10.example.org",
                        "172.32.0.1",
                        "203.0.113.9",
                        "[2001:db8::1]"))
                .noneMatch(host -> Readiness.isLocal("https://" + host + "/a"));
    }

    @Test
    void heldRecordsAndSettingsThatAreNotAppliedYetStandInTheWay(@TempDir Path folder) {
        var files = new TestArchive(folder);
        files.ingestNews(TestArchive.news("1", "1969-08-24", "虛構") + TestArchive.news("2", "1969-08-24", ""));
        files.edit("baoku.toml", "http://localhost:8080", "https://archive.example.org");
        files.edit("baoku.toml", "profile = \"news\"", """
                profile = "news"
                institution = "館"
                project = "計畫"
                catalog = ["內容主題:甲:乙", "典藏機構與計畫:館:計畫"]""");

        try (var archive = files.open()) {
            assertThat(Readiness.of(archive, archive.catalogued()).obstacles())
                    .map(Obstacle::kind)
                    .containsExactly(Kind.REMAP, Kind.HELD);
        }
    }
}
