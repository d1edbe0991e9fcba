package org.baoku.profile.cell;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** HTML and R's escapes in a cell. What only looks like a tag, such as {@code <Sea Swallow>}, is text. */
final class Markup {
    private static final Set<String> BLOCKS = names("address article aside blockquote br caption center dd div dl dt "
            + "figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section table tr ul");
    private static final Set<String> INLINE = names("a abbr b big body cite code col colgroup del em font head html i "
            + "iframe img ins kbd link mark meta nobr q rp rt ruby s script small span strike strong style sub sup "
            + "tbody td tfoot th thead time tt u var wbr");

    /** A tag has nothing but attributes after its name, and at least the first of those has a value. */
    private static final Pattern TAG = Pattern.compile(
            "</?([A-Za-z][A-Za-z0-9]*+(?::[A-Za-z]++)?)(?:\\s*+/?>|\\s++[\\w:-]++\\s*+=[^<>]*+>)|<!--|<!(?i:doctype)");

    private static final Pattern ENTITY =
            Pattern.compile("&(?:amp;){0,3}(?:#[0-9]{1,7}|#[xX]\\p{XDigit}{1,6}|([A-Za-z][A-Za-z0-9]{1,31}));");
    private static final Pattern ESCAPE =
            Pattern.compile("<U\\+(\\p{XDigit}{4}|000\\p{XDigit}{5}|0010\\p{XDigit}{4})>");
    private static final Pattern LINK = Pattern.compile("(?i)<a\\s");

    private Markup() {}

    static boolean looksLikeHtml(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (entityLength(text, at) > 0 || startsTag(text, at)) {
                return true;
            }
        }
        return false;
    }

    static boolean hasEscapes(String text) {
        return text.contains("<U+") && ESCAPE.matcher(text).find();
    }

    /** The length of the entity that starts here, or 0. */
    static int entityLength(String text, int at) {
        if (text.charAt(at) != '&') {
            return 0;
        }
        Matcher entity = ENTITY.matcher(text).region(at, text.length());
        if (entity.lookingAt() && (entity.group(1) == null || Entities.isNamedEntity(entity.group(1)))) {
            return entity.end() - at;
        }
        return text.startsWith("&amp;", at) ? "&amp;".length() : 0;
    }

    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** The text, a paragraph to a line. Without any tag for a paragraph or a break, its own line breaks stand. */
    static String text(String html) {
        if (!looksLikeHtml(html)) {
            return html;
        }
        boolean hasBlocks = TAG.matcher(html).results().map(Markup::name).anyMatch(BLOCKS::contains);
        var lines = new Lines(hasBlocks);
        parse(html).traverse(lines);
        return lines.toString();
    }

    /** The text of a cell that has a link. Any other stays as it is. */
    static String unlinked(String text) {
        return LINK.matcher(text).find() ? text(text) : text;
    }

    static List<String> targets(String html) {
        return LINK.matcher(html).find() ? parse(html).select("a[href]").eachAttr("href") : List.of();
    }

    /** A parser would drop a false tag, and read the {@code &copy} of {@code ?a=1&copy=2}. */
    private static Element parse(String html) {
        var guarded = new StringBuilder(html.length());
        for (int at = 0; at < html.length(); at++) {
            char c = html.charAt(at);
            if (c == '<' && !startsTag(html, at)) {
                guarded.append("&lt;");
            } else if (c == '&' && entityLength(html, at) == 0) {
                guarded.append("&amp;");
            } else {
                guarded.append(c);
            }
        }
        return Jsoup.parseBodyFragment(guarded.toString()).body();
    }

    private static boolean startsTag(String text, int at) {
        if (text.charAt(at) != '<') {
            return false;
        }
        Matcher tag = TAG.matcher(text).region(at, text.length());
        if (!tag.lookingAt()) {
            return false;
        }
        String name = name(tag);
        return name.isEmpty() || name.contains(":") || BLOCKS.contains(name) || INLINE.contains(name);
    }

    private static String name(MatchResult tag) {
        return tag.group(1) == null ? "" : tag.group(1).toLowerCase(Locale.ROOT);
    }

    private static Set<String> names(String names) {
        return Set.of(names.split(" ", -1));
    }

    private static final class Lines implements NodeVisitor {
        private final StringBuilder text = new StringBuilder();
        private final boolean flows;

        private static boolean isPreformatted(Node node) {
            Node parent = node.parent();
            return parent != null && parent.nameIs("pre");
        }

        Lines(boolean flows) {
            this.flows = flows;
        }

        @Override
        public void head(Node node, int depth) {
            if (node instanceof TextNode words) {
                text.append(
                        flows && !isPreformatted(words)
                                ? words.getWholeText().replaceAll("\\s+", " ")
                                : words.getWholeText());
            } else {
                tail(node, depth);
            }
        }

        @Override
        public void tail(Node node, int depth) {
            if (BLOCKS.contains(node.normalName())) {
                text.append('\n');
            } else if (node.nameIs("td") || node.nameIs("th")) {
                text.append(' ');
            }
        }

        @Override
        public String toString() {
            return flows
                    ? text.toString()
                            .lines()
                            .map(line -> Text.trim(line).replaceAll(" {2,}", " "))
                            .filter(line -> !line.isEmpty())
                            .collect(Collectors.joining("\n"))
                    : text.toString();
        }
    }
}
