package org.baoku.source.newspaper;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.source.pictures.NamedDate;
import org.baoku.source.pictures.Names;

/** What the words in a name are, once its date and its numbers are out. */
final class NameWords {
    private static final Pattern GAP = Pattern.compile("[\\s_()\\[\\]【】+~,、-]+");
    /** What a folder is called after the work or the format, and not after what is in it. */
    private static final Pattern GENERIC =
            Pattern.compile("(?i)(?:(?:reels?|rolls?|box|batch|dis[ck]|cd|dvd|data|files?"
                    + "|masters?|service|access|originals?|derivatives?|thumb(?:nail)?s?|jp2|ocr|pages|issues?|newspapers?|papers"
                    + "|microfilms?|archives?|pdfs|tiffs|scans?|final|dpi"
                    + "|微[縮捲卷片]+|原始?檔|典藏級?|瀏覽級?|影像|圖檔|縮圖|檔案?|數位化?|掃[描瞄]|[舊老]?報紙|資料夾?|[上下]半年|第|[批捲卷冊盒年月])"
                    + "|[\\d.])+");

    private static final Pattern LCCN = Pattern.compile("(?i)sn\\d{8}");
    private static final Pattern PAPER = Pattern.compile("(?is).*\\p{L}(?:(?<![海簡剪電情財警匯彙回通舊老])報|报|新聞|[日週周]刊|신문|일보)"
            + "|.*\\b(?:times|news|daily|gazette|herald|tribune|post|journal|chronicle|star|courier|observer|press|bulletin"
            + "|weekly|telegraph|examiner|dispatch|guardian|sentinel|advertiser|zeitung|shimbun|ribao)\\b.*");
    private static final Pattern NEWSPAPERS = Pattern.compile("(?i)報紙|报纸|newspaper");
    private static final Pattern PHOTOGRAPHS = Pattern.compile("(?i)照片|相片|相[簿冊]|寫真|剪報|photo|album|clipping|dcim");

    private NameWords() {}

    /** Empty if a name has none of its own, as {@code reel 12} and {@code 1969} have not. */
    static String in(String name) {
        String undated = NamedDate.in(name)
                .filter(date -> !LCCN.matcher(name).find())
                .map(date -> date.before() + " " + date.after())
                .orElse(name);
        return GAP.splitAsStream(undated)
                .map(word -> word.replaceAll("^\\.+|(?<=\\p{IsHan})(?:掃[描瞄]檔?|影像檔?|微縮?[捲卷]?|合訂本|[\\d.]+)$", ""))
                .filter(word -> isLccn(word)
                        || !(Names.isPoor(word) || GENERIC.matcher(word).matches()))
                .collect(Collectors.joining(" "));
    }

    static boolean isLccn(String words) {
        return LCCN.matcher(words).matches();
    }

    static boolean nameOfPaper(String words) {
        return isLccn(words)
                || PAPER.matcher(words.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                        .matches();
    }

    /** Of 自立晚報 副刊, the first word alone. */
    static String paperIn(String words) {
        return GAP.splitAsStream(words)
                .filter(word -> nameOfPaper(word) && (isLccn(word) || !word.matches(".*[A-Za-z]")))
                .findFirst()
                .orElse(nameOfPaper(words) ? words : "");
    }

    static boolean tellOfNewspapers(String name) {
        return NEWSPAPERS.matcher(name).find();
    }

    static boolean tellOfPhotographs(String name) {
        return PHOTOGRAPHS.matcher(name).find();
    }
}
