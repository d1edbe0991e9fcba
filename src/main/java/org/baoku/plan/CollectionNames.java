package org.baoku.plan;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.ChangeNote;
import org.baoku.model.Text;

/** Names a collection after its source, and finds the collections that a source may have gone to before. */
record CollectionNames(Archive archive, String source) {
    private static final int LONGEST = 48;
    private static final Pattern EXTENSIONS =
            Pattern.compile("(?i)(?<=.)(\\.(?=\\w*[a-z])[a-z0-9]{2,7})(\\.gz)?(?=$|[ ,])");

    /** What browsers, file managers and people add to the name of a file's next copy. */
    private static final Pattern COPY_MARKS =
            Pattern.compile("(?i)(?<=.)(\\s*\\(\\d{1,2}\\)|[\\s_-]+(copy|final|new|updated|revised|v\\d{1,2})"
                    + "|[\\s_-]*[(（]?(的?副本|複製|修正版?|修訂版?|更新版?|最新版?|最終版)[)）]?)+$");

    /** The source's name as its owner knows it, such as 鎮史館藏品 for {@code 鎮史館藏品 (1).xlsx}. */
    String title() {
        String name = source.contains("://")
                ? source.replaceFirst("^.*?://(www\\.)?", "")
                : EXTENSIONS.matcher(source).replaceFirst("");
        String title = Text.clean(COPY_MARKS.matcher(name).replaceFirst(""));
        return title.isEmpty() ? source : title;
    }

    /** A name for a new collection of some title. It is ASCII, since it goes into URLs and OAI-PMH sets. */
    String unusedName(String title) {
        List<String> withRecords =
                archive.hasLedger() ? archive.ledger().holdings().collections() : List.of();
        return firstUnused(
                slug(title),
                name -> Stream.concat(archive.settings().collections().keySet().stream(), withRecords.stream())
                        .anyMatch(name::equalsIgnoreCase));
    }

    /** A name for a collection's own profile. One that a built-in profile has would take that one's place. */
    String unusedProfileName(String collection) {
        Predicate<String> taken = name -> archive.profiles().shapes(name).isPresent()
                || archive.profiles().names().stream().anyMatch(name::equalsIgnoreCase);
        return taken.test(collection) ? firstUnused(collection + "-table", taken) : collection;
    }

    /** The collections that took a source of this name, the latest first; then those that are named after it. */
    List<Collection> earlier() {
        Stream<String> named = archive.collections().stream()
                .filter(each -> each.settings().title().equals(title()))
                .map(Collection::name);
        return Stream.concat(filledFromIt(), named)
                .distinct()
                .flatMap(name -> archive.findCollection(name).stream())
                .toList();
    }

    private Stream<String> filledFromIt() {
        if (!archive.hasLedger()) {
            return Stream.empty();
        }
        var history = archive.ledger().history();
        return history.changesBefore(Long.MAX_VALUE)
                .filter(change -> change.note().kind() == ChangeNote.Kind.INGEST
                        && new CollectionNames(archive, change.note().source())
                                .title()
                                .equals(title()))
                .map(change -> history.version(change.firstVersion()).key().collection());
    }

    private static String slug(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKC);
        String latin = plain.chars().allMatch(c -> c < 128)
                ? plain
                : Transliterator.getInstance("Any-Latin; Latin-ASCII").transliterate(plain);
        String slug = latin.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
        slug = slug.substring(0, Math.min(slug.length(), LONGEST)).replaceAll("^[-_]+|[-_]+$", "");
        return slug.isEmpty() ? "collection" : slug;
    }

    private static String firstUnused(String stem, Predicate<String> taken) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + "-" + n)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }
}
