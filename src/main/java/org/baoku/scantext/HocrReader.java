package org.baoku.scantext;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.scantext.PrintedLine.Word;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.NodeFilter.FilterResult;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/** Reads hOCR, as HTML or XHTML. Nothing is fetched. */
@Internal
public final class HocrReader {
    private static final String NUMBER = "\\s+(-?\\d{1,9}(?:\\.\\d+)?)";
    private static final Pattern BBOX = Pattern.compile("(?:^|;)\\s*bbox" + NUMBER.repeat(4));
    private static final Pattern CHARSET = Pattern.compile("(?i)<meta[^>]*charset\\s*=\\s*[\"']?([\\w.-]+)");
    private static final Pattern START = Pattern.compile("(?i)<html[\\s>]");
    private static final Pattern END = Pattern.compile("(?i)</(html|body)\\s*>");

    /** XHTML may close these in their start tags, where HTML would take all that follows for their content. */
    private static final Pattern SELF_CLOSED = Pattern.compile("<(title|script|style|div|span|p)(\\s[^<>]*)?/>");

    /** Tesseract gives some lines the class of the float that they are. */
    private static final Evaluator LINES = Selector.evaluatorOf(
            ".ocr_line, .ocrx_line, .ocr_header, .ocr_footer, .ocr_caption, .ocr_textfloat, .ocr_par, .ocr_carea");

    private static final Evaluator WORDS = Selector.evaluatorOf(".ocrx_word, .ocr_word");

    private HocrReader() {}

    /**
     * A file's pages, in order.
     *
     * @throws Refusal if it is cut short or cannot be decoded
     */
    public static List<PrintedPage> read(SourceFile file) {
        String html = decoded(file);
        if (START.matcher(html).find() && !END.matcher(html).find()) {
            throw Refusal.of("scantext.cutShort", file.name());
        }
        Document document = Jsoup.parse(SELF_CLOSED.matcher(html).replaceAll("<$1$2></$1>"));
        document.select(".alternatives del").remove();
        return document.select(".ocr_page").stream().map(HocrReader::page).toList();
    }

    private static String decoded(SourceFile file) {
        try {
            String start = TextFile.startInAscii(file);
            Matcher declared = CHARSET.matcher(start);
            boolean trusted = start.stripLeading().startsWith("<")
                    && declared.find()
                    && !declared.group(1).matches("(?i)utf-?16.*");
            try (var in =
                    TextFile.ofXml(file, trusted ? declared.group(1) : null).open()) {
                return IOUtils.toString(in);
            }
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private static PrintedPage page(Element page) {
        var lines = new ArrayList<PrintedLine>();
        page.filter((node, depth) -> {
            if (node instanceof Element element && isInnermost(element)) {
                lines.add(new PrintedLine(words(element), element.equals(page) ? null : area(element)));
                return FilterResult.SKIP_ENTIRELY;
            }
            return FilterResult.CONTINUE;
        });
        return new PrintedPage(lines, area(page), true);
    }

    private static boolean isInnermost(Element element) {
        return element.children().stream().allMatch(child -> child.selectFirst(LINES) == null);
    }

    /** Text that is in no word's element is taken too, without a place. */
    private static List<Word> words(Element line) {
        var words = new ArrayList<Word>();
        if (line.selectFirst(WORDS) == null) {
            addUnplaced(line.text(), words);
            return words;
        }
        line.filter((Node node, int depth) -> {
            if (node instanceof Element word && word.is(WORDS)) {
                String text =
                        word.children().isEmpty() ? word.text() : word.text().replace(" ", "");
                if (!text.isBlank()) {
                    words.add(Word.of(text, area(word)));
                }
                return FilterResult.SKIP_ENTIRELY;
            }
            if (node instanceof TextNode loose) {
                addUnplaced(loose.text(), words);
            }
            return FilterResult.CONTINUE;
        });
        return words;
    }

    private static void addUnplaced(String text, List<Word> words) {
        Arrays.stream(text.split("\\s+"))
                .filter(word -> !word.isBlank())
                .forEach(word -> words.add(Word.of(word, null)));
    }

    private static @Nullable Area area(Element element) {
        Matcher box = BBOX.matcher(element.attr("title").replaceAll("\"[^\"]*\"", ""));
        if (!box.find()) {
            return null;
        }
        var area = new Area(
                Double.parseDouble(box.group(1)),
                Double.parseDouble(box.group(2)),
                Double.parseDouble(box.group(3)),
                Double.parseDouble(box.group(4)));
        return area.isEmpty() ? null : area;
    }
}
