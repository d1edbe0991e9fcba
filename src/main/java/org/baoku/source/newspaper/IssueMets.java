package org.baoku.source.newspaper;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.DateSpan;
import org.baoku.model.Refusal;
import org.baoku.source.xml.Element;

/** The METS file of one issue in an NDNP batch, with the MODS in it. */
final class IssueMets {
    /** As in "Evening star (Washington, D.C.), 1916-08-26". */
    private static final Pattern LABEL = Pattern.compile(
            "(?s)(.*?)\\.?\\s*(?:\\[[^]]*]\\.?\\s*)?(?:\\(([^()]*)\\))?[\\s,]*(?:\\d{4}-\\d\\d-\\d\\d.*)?");

    /**
     * @param sequence its place in the issue, or 0 if it is not given
     * @param files as the METS names them
     */
    record Page(int sequence, String label, List<String> files) {}

    private final Element mets;
    private final Map<String, Element> descriptions = new HashMap<>();
    private final Map<String, String> files = new HashMap<>();
    private final Element issue;
    private final String name;

    /** Refuses one that describes no issue. */
    IssueMets(Element mets, String name) {
        this.mets = mets;
        this.name = name;
        mets.children("dmdSec").forEach(section -> descriptions.put(section.attribute("ID"), section));
        mets.descendants("file")
                .forEach(file -> file.children("FLocat")
                        .forEach(place -> files.putIfAbsent(file.attribute("ID"), place.attribute("href"))));
        this.issue = mets.children("structMap")
                .flatMap(map -> map.children("div"))
                .findFirst()
                .orElseThrow(() -> Refusal.of("newspaper.metsWithoutIssue", name));
    }

    static boolean isOne(Map<String, String> rootAttributes) {
        return (rootAttributes.get("TYPE") + " " + rootAttributes.get("PROFILE"))
                .matches("(?is).*ndnp:(mets:newspaper:)?issue.*");
    }

    Issue.Key key() {
        LocalDate day = first(within(issue, "dateIssued")
                        .filter(date -> date.attribute("qualifier").isEmpty()))
                .flatMap(DateSpan::parse)
                .flatMap(DateSpan::day)
                .orElseThrow(() -> Refusal.of("newspaper.metsWithoutIssue", name));
        int order = number(detail(issue, "edition", "number"));
        return new Issue.Key(lccn().isEmpty() ? paper() : lccn(), day, Issue.edition(order));
    }

    /** Empty if it gives neither a title nor an LCCN. */
    String paper() {
        return first(within(issue, "titleInfo").flatMap(title -> title.children("title")))
                .or(() -> Optional.of(ofLabel(1)).filter(title -> !title.isEmpty()))
                .orElseGet(this::lccn);
    }

    Map<String, String> facts() {
        var facts = new HashMap<>(Map.of(
                IssueRows.LCCN, lccn(),
                IssueRows.PLACE, ofLabel(2),
                IssueRows.VOLUME, detail(issue, "volume", "number"),
                IssueRows.NUMBER, detail(issue, "issue", "number"),
                IssueRows.LANGUAGE, first(mets.descendants("languageTerm")).orElse("")));
        String edition = detail(issue, "edition", "caption");
        if (!edition.isEmpty()) {
            facts.put(IssueRows.EDITION, edition);
        }
        return facts;
    }

    /** By their sequence numbers if all have one, and else as they are listed. */
    List<Page> pages() {
        List<Page> pages = pagesIn(issue, "").toList();
        return pages.stream().anyMatch(page -> page.sequence == 0)
                ? pages
                : pages.stream().sorted(Comparator.comparingInt(Page::sequence)).toList();
    }

    private Stream<Page> pagesIn(Element whole, String section) {
        return whole.children("div")
                .flatMap(part -> part.attribute("TYPE").endsWith("page")
                        ? Stream.of(page(part, section))
                        : pagesIn(part, detail(part, "section label", "number")));
    }

    private Page page(Element page, String section) {
        int sequence = number(first(within(page, "start")).orElse(""));
        String printed = detail(page, "page number", "number");
        String label = printed.isEmpty()
                ? (sequence == 0 ? "" : String.valueOf(sequence))
                : (printed.startsWith(section) ? printed : section + " " + printed);
        return new Page(
                sequence,
                label,
                page.descendants("fptr")
                        .map(pointer -> files.getOrDefault(pointer.attribute("FILEID"), ""))
                        .filter(file -> !file.isEmpty())
                        .toList());
    }

    private String lccn() {
        return first(within(issue, "identifier")
                        .filter(id -> id.attribute("type").equalsIgnoreCase("lccn")))
                .orElse("")
                .replace(" ", "");
    }

    private String ofLabel(int group) {
        var label = LABEL.matcher(mets.attribute("LABEL").strip());
        return label.matches() && label.group(group) != null ? label.group(group) : "";
    }

    private String detail(Element part, String type, String child) {
        return first(within(part, "detail")
                        .filter(detail -> detail.attribute("type").equals(type))
                        .flatMap(detail -> detail.children(child)))
                .orElse("");
    }

    /** The elements of some name in the description of a part. */
    private Stream<Element> within(Element part, String element) {
        return Stream.of(part.attribute("DMDID").split("\\s+", -1))
                .flatMap(id -> Stream.ofNullable(descriptions.get(id)))
                .flatMap(section -> section.descendants(element));
    }

    private static Optional<String> first(Stream<Element> elements) {
        return elements.map(Element::text).filter(text -> !text.isEmpty()).findFirst();
    }

    private static int number(String text) {
        return text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
    }
}
