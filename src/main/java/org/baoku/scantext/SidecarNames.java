package org.baoku.scantext;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.Internal;

/** The names under which a scan's text may lie. Folders are parted by slashes. */
@Internal
public final class SidecarNames {
    /** An ending comes before any that it ends in. */
    private static final List<String> ENDINGS = List.of(
            ".alto.xml", "_alto.xml", ".alto", ".hocr.html", ".hocr", ".xml", ".html", ".htm", ".xhtml", ".txt");

    private static final List<String> TEXT_FOLDERS =
            List.of("alto", "hocr", "ocr", "xml", "txt", "text", "fulltext", "全文", "文字", "文字檔");

    /** Only such a folder has its texts in a neighbour. Folders named for days or volumes repeat their files' names. */
    private static final Pattern SCAN_FOLDER =
            Pattern.compile("(?i)(?:image|img|scan|page|picture|photo|master|original"
                    + "|tiff?|jpe?g|jp2|png|pdf|file)s?|access|max|default|(?:影像|圖|圖片|圖像|掃描|掃瞄|典藏|瀏覽)檔?");

    private SidecarNames() {}

    /** The folders to look in, nearest first. Each is empty text, or ends in a slash. */
    static List<String> folders(String scan) {
        List<String> steps = List.of(scan.split("[/\\\\]", -1));
        List<String> path = steps.subList(0, steps.size() - 1);
        var folders = new ArrayList<>(List.of(joined(path)));
        TEXT_FOLDERS.forEach(name -> folders.add(joined(path) + name + "/"));
        for (int i = path.size() - 1; i >= 0; i--) {
            if (SCAN_FOLDER.matcher(path.get(i)).matches()) {
                for (String name : TEXT_FOLDERS) {
                    folders.add(joined(path.subList(0, i)) + name + "/" + joined(path.subList(i + 1, path.size())));
                }
            }
        }
        return folders;
    }

    /** The names to look for in each of those. */
    static List<String> files(String scan) {
        String name = lastStep(scan);
        var names = new ArrayList<String>();
        ENDINGS.forEach(ending -> names.add(name + ending));
        ENDINGS.forEach(ending -> names.add(stem(name) + ending));
        return names;
    }

    /** Chronicling America keeps {@code seq-3/ocr.xml} beside {@code seq-3.jp2}. */
    static List<String> inOwnFolder(String scan) {
        String folder = stem(scan.replace('\\', '/'));
        return List.of(folder + "/ocr.xml", folder + "/ocr.txt");
    }

    /** The ending by which a file, given without its folder, may be the text of a scan. */
    public static Optional<String> endingFor(String scan, String file) {
        String name = lastStep(scan);
        return ENDINGS.stream()
                .filter(ending -> file.equalsIgnoreCase(name + ending) || file.equalsIgnoreCase(stem(name) + ending))
                .findFirst();
    }

    /** Whether a file's name ends as such a text's does. */
    public static boolean endsAsText(String file) {
        return ENDINGS.stream().anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
    }

    private static String lastStep(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static String stem(String name) {
        return name.replaceFirst("(?<=[^/])\\.[A-Za-z][A-Za-z0-9]{1,3}$", "");
    }

    private static String joined(List<String> steps) {
        return steps.isEmpty() ? "" : String.join("/", steps) + "/";
    }
}
