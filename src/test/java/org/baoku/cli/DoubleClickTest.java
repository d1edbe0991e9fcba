package org.baoku.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubleClickTest {
    @Test
    void aPipeInATerminalIsNoDoubleClick() {
        assertThat(DoubleClick.isFromDesktop("Windows 11", "C:\\Java\\bin\\javaw.exe", Map.of()))
                .isTrue();
        assertThat(DoubleClick.isFromDesktop("Windows 11", "C:\\Java\\bin\\java.exe", Map.of()))
                .isFalse();
        assertThat(DoubleClick.isFromDesktop("Linux", "/usr/bin/java", Map.of()))
                .isTrue();
        assertThat(DoubleClick.isFromDesktop("Linux", "/usr/bin/java", Map.of("TERM", "xterm")))
                .isFalse();
    }

    @Test
    void theArchiveIsInTheUsersDocumentsWhateverTheyAreCalled(@TempDir Path home) {
        assertThat(DoubleClick.archiveFolder(home, Map.of())).isEqualTo(home.resolve("Documents/Baoku"));

        new TestArchive(home).write(".config/user-dirs.dirs", "# Fictional\nXDG_DOCUMENTS_DIR=\"$HOME/Dokumente\"\n");
        assertThat(DoubleClick.archiveFolder(home, Map.of())).isEqualTo(home.resolve("Dokumente/Baoku"));
        assertThat(DoubleClick.archiveFolder(home, Map.of("BAOKU_ARCHIVE", "town")))
                .isEqualTo(Path.of("town"));
    }

    @Test
    void noBrowserIsStartedWhereThereIsNoDisplay() {
        assertThat(WebBrowser.command("Linux", Map.of(), "link")).isEmpty();
        assertThat(WebBrowser.command("Linux", Map.of("DISPLAY", ":0"), "link")).containsExactly("xdg-open", "link");
    }
}
