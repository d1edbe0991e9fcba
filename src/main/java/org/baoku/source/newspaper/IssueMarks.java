package org.baoku.source.newspaper;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.baoku.model.ChineseNumerals;

/** Takes the edition, the volume and the number out of the steps of one path. An inner step has the last word. */
final class IssueMarks {
    private static final String NUMERAL = "(\\d{1,6}|[〇零一二三四五六七八九十廿卅百千]{1,8})";
    private static final Pattern VOLUME =
            Pattern.compile("(?i)第 ?" + NUMERAL + " ?卷|(?<![a-z])vol(?:ume)?[-_. ]*(\\d{1,6})");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)第? ?(?<!\\d)" + NUMERAL + " ?[期號]|(?<![a-z])no[-_. ]*(\\d{1,6})");
    private static final Pattern NUMBERED_EDITION =
            Pattern.compile("(?i)(?<![a-z])ed(?:ition)?[-_. ]*(\\d{1,2})(?!\\d)");
    private static final String CHINESE_EDITION = "[朝夕早午晚]刊|號外|号外|[北中南東]部版|航空版|海外版";
    private static final String ENGLISH_EDITION = "(?:morning|evening|afternoon|night|late|extra)(?:[-_ ]edition)?";
    /** Before the date these words may begin a paper's name, so there they must be a whole folder's. */
    private static final Pattern EDITION_ABOVE =
            Pattern.compile("(?i)" + CHINESE_EDITION + "|^" + ENGLISH_EDITION + "$");

    private static final Pattern EDITION_BELOW = Pattern.compile("(?i)" + CHINESE_EDITION + "|(?<!\\p{L})[早午晚]報"
            + "|(?<![a-z])(?:" + ENGLISH_EDITION + "|[ap]m)(?![a-z]|[-_ ](?!page)[a-z]{4})");

    private final Map<String, String> facts = new HashMap<>();
    private String edition = "";

    /** Gives what is left of a step that stands before the date. */
    String takeAbove(String step) {
        return take(step, EDITION_ABOVE);
    }

    String takeBelow(String step) {
        return take(step, EDITION_BELOW);
    }

    String edition() {
        return edition;
    }

    void edition(String name) {
        edition = name;
    }

    Map<String, String> facts() {
        return facts;
    }

    private String take(String step, Pattern editions) {
        String rest = cut(
                step, editions, name -> edition = name.toLowerCase(Locale.ROOT).replaceAll("[-_]", " "));
        rest = cut(rest, NUMBERED_EDITION, number -> edition = Issue.edition(Integer.parseInt(number)));
        rest = cut(rest, VOLUME, number -> facts.put(IssueRows.VOLUME, digits(number)));
        return cut(rest, NUMBER, number -> facts.put(IssueRows.NUMBER, digits(number)));
    }

    /** Hands over the last group that matched, or else the whole match. */
    private static String cut(String step, Pattern mark, Consumer<String> use) {
        var found = mark.matcher(step);
        if (!found.find()) {
            return step;
        }
        int group = found.groupCount();
        while (found.group(group) == null) {
            group--;
        }
        use.accept(found.group(group));
        return found.replaceFirst(" ");
    }

    private static String digits(String number) {
        return ChineseNumerals.toDigits(number).replaceFirst("^0+(?=.)", "");
    }
}
