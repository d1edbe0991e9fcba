package org.baoku.source.pictures;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/**
 * What a picture's path says of it.
 *
 * @param folders from the source's own, inwards
 * @param stem the file's name without its extension
 */
@Internal
public record Names(List<String> folders, String stem) {
    /** What cameras, scanners and phones call their files and folders, once the numbers are taken out. */
    private static final Pattern MACHINE = Pattern.compile("(?i)(?:\\P{L}"
            + "|(?:dsc[a-z]?|dcim|dji|gopro?|(?:c|p|mv)?img[a-z]?|images?|pxl|pict?|pictures?|photos?|scan(?:ned|s)?"
            + "|screenshot|untitled|copy|jpe?g|tiff?|png|pdf|page|[a-z])(?![a-z])"
            + "|(?:pano|sam|sdc|mg|wa)_?\\d|(?<=\\d{3}_?)(?:canon|nikon|olymp|msdcf|apple|fuji|pana)"
            + "|照片|相片|圖片|影像|掃[描瞄]檔?|未命名|新增資料夾|複製|副本|螢幕擷取畫面)*+");

    private static final Pattern HEXADECIMAL = Pattern.compile("(?i)(?=.*\\d)[0-9a-f_-]{8,}");
    private static final Pattern MONTH_OR_DAY = Pattern.compile("(\\d\\d)|(\\d\\d?)[月日]");
    private static final Pattern EDGES = Pattern.compile("^[\\s\\-.,、]+|[\\s\\-.,、]+$|[(（\\[]\\s*[)）\\]]");

    /** Whether a name says nothing of what is in the picture, as DSC_0042 and 0007 do not. */
    public static boolean isPoor(String name) {
        return MACHINE.matcher(name).matches() || HEXADECIMAL.matcher(name).matches();
    }

    /** The words of the file's name, without its date. */
    Optional<String> title() {
        return words(stem);
    }

    /** The nearest folder that has words, and the file's name to tell the picture from its neighbours. */
    Optional<String> titleByFolder() {
        return folders.reversed().stream()
                .flatMap(folder -> words(folder).stream())
                .findFirst()
                .map(words -> words + " (" + stem + ")");
    }

    /** A date that a person put in the file's name. */
    Optional<DateSpan> typedDate() {
        return isMachineDated() ? Optional.empty() : dateOfStem();
    }

    /** The date in a name such as IMG_20190503_101500, which tells only when the file was made. */
    Optional<DateSpan> machineDate() {
        return isMachineDated() ? dateOfStem() : Optional.empty();
    }

    /** That of the nearest folder that has one. Folders such as 1969/08/25 make one date. */
    Optional<DateSpan> folderDate() {
        for (int i = folders.size() - 1; i >= 0; i--) {
            var named = NamedDate.in(folders.get(i));
            if (named.isPresent()) {
                return Optional.of(narrowed(named.get().span(), folders.subList(i + 1, folders.size())));
            }
        }
        return Optional.empty();
    }

    private static DateSpan narrowed(DateSpan date, List<String> within) {
        var part = MONTH_OR_DAY.matcher(within.isEmpty() ? "" : within.getFirst());
        if (!part.matches()) {
            return date;
        }
        String digits = part.group(1) != null ? part.group(1) : part.group(2);
        return DateSpan.parse(date.edtf() + (digits.length() == 1 ? "-0" : "-") + digits)
                .filter(span -> !digits.matches("[2-4]\\d") || span.day().isPresent())
                .map(span -> narrowed(span, within.subList(1, within.size())))
                .orElse(date);
    }

    /** In a name without words, four digits alone are a count, though it may have reached 1969. */
    private Optional<DateSpan> dateOfStem() {
        return NamedDate.in(stem)
                .filter(date -> !isPoor(stem) || !date.span().edtf().matches("\\d{4}"))
                .map(NamedDate::span);
    }

    private boolean isMachineDated() {
        return isPoor(stem) && stem.matches("(?s)\\P{L}*\\p{L}{3}.*|[掃照相圖影].*|\\d{8}[-_]?\\d{6}.*");
    }

    private static Optional<String> words(String name) {
        String rest = NamedDate.in(name).map(NamedDate::rest).orElse(name);
        String words =
                Text.trim(EDGES.matcher(rest.replace('_', ' ')).replaceAll("").replaceAll(" +", " "));
        return isPoor(name) || isPoor(words) ? Optional.empty() : Optional.of(words);
    }
}
