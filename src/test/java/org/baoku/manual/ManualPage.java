package org.baoku.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A page of Markdown, read as GitHub reads it. */
record ManualPage(String markdown) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    /** A command, with its here-document if it has one. A comment may stand at the end of its first line. */
    private static final Pattern COMMAND = Pattern.compile("(?m)^.*<<'(\\w+)'\\n(?s:.*?)^\\1$|^.+$");

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(Files.readString(file).replace("\r\n", "\n"));
    }

    /** The lines of the code blocks in one language. */
    List<String> lines(String language) {
        return code(language).lines().toList();
    }

    List<String> commands() {
        return COMMAND.matcher(code("sh")).results().map(found -> found.group()).toList();
    }

    /** The targets of links and pictures. */
    List<String> links() {
        String uncoded = prose().replaceAll("`[^`\\n]*`", "");
        return LINK.matcher(uncoded).results().map(found -> found.group(1)).toList();
    }

    /** The anchor of each heading. One that repeats another is numbered. */
    List<String> anchors() {
        var uses = new HashMap<String, Integer>();
        return HEADING.matcher(prose())
                .results()
                .map(found -> found.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .map(anchor -> {
                    int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
                    return earlier == 0 ? anchor : anchor + "-" + earlier;
                })
                .toList();
    }

    private String code(String language) {
        return String.join(
                "",
                FENCE.matcher(markdown)
                        .results()
                        .filter(block -> block.group(1).equals(language))
                        .map(block -> block.group(2))
                        .toList());
    }

    private String prose() {
        return FENCE.matcher(markdown).replaceAll("");
    }
}
