package org.baoku.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Starts the user's browser. {@code java.awt.Desktop} will not do so for a command line, which runs headless. */
final class WebBrowser {
    /** A program that is still running after this long is taken to be the browser itself. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private WebBrowser() {}

    /** False if there is none, or it fails. */
    static boolean open(URI link) {
        List<String> command = command(System.getProperty("os.name"), System.getenv(), link.toString());
        if (command.isEmpty()) {
            return false;
        }
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(PATIENCE.toMillis(), TimeUnit.MILLISECONDS) || process.exitValue() == 0;
        } catch (IOException absent) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    static List<String> command(String system, Map<String, String> environment, String link) {
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", link);
        }
        if (system.startsWith("Mac")) {
            return List.of("/usr/bin/open", link);
        }
        boolean hasBrowser = List.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER").stream()
                .anyMatch(name -> !environment.getOrDefault(name, "").isBlank());
        return hasBrowser ? List.of("xdg-open", link) : List.of();
    }
}
