package org.baoku.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.Selection;
import org.baoku.ledger.Version;
import org.baoku.model.Digest;
import org.baoku.model.Text;
import org.baoku.rdf.Iris;

/**
 * Names the files of a collection's records after their ids, in a way that Windows, macOS and Linux all take. Of ids
 * that one of them would take for the same name, the one that the archive had first keeps it. That is settled over all
 * that the collection ever published, so a record has the same name in every export.
 */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[\\\\/:*?\"<>|%\\p{Cc}]|^\\."
            + "|(?i)^(?=(?:con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[\\d¹²³]) *(?:\\.|$)).");
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
    private static final Comparator<Version> BY_AGE = Comparator.comparingLong(Version::number);
    private static final int LONGEST_BYTES = 200;

    private final String collectionStem;

    /** The ids that give way to another. */
    private final Set<String> yielding = new HashSet<>();

    /** Only hashes are kept of all the names, and the collection is read again if two are alike. */
    FileNames(Archive archive, String collection) {
        Ledger ledger = archive.ledger();
        collectionStem = ofCollection(archive, collection);
        Supplier<Stream<PublicRecord.Header>> all =
                () -> ledger.published().all(Selection.of(List.of(collection))).map(PublicRecord::header);
        long[] hashes = all.get().mapToLong(FileNames::hash).sorted().toArray();
        Set<Long> repeated = IntStream.range(1, hashes.length)
                .filter(i -> hashes[i] == hashes[i - 1])
                .mapToObj(i -> hashes[i])
                .collect(Collectors.toSet());
        if (!repeated.isEmpty()) {
            all.get()
                    .filter(record -> repeated.contains(hash(record)))
                    .collect(Collectors.groupingBy(FileNames::folded))
                    .values()
                    .forEach(alike -> alike.stream()
                            .map(record -> ledger.history().versionsOf(record.key()).stream()
                                    .min(BY_AGE)
                                    .orElseThrow())
                            .sorted(BY_AGE)
                            .skip(1)
                            .forEach(later -> yielding.add(later.key().id())));
        }
    }

    /** Of collections whose names differ only in case, the first in the settings keeps its name. */
    static String ofCollection(Archive archive, String name) {
        boolean yields = archive.settings().collections().keySet().stream()
                .takeWhile(other -> !other.equals(name))
                .anyMatch(name::equalsIgnoreCase);
        return yields ? distinct(stem(name), name) : stem(name);
    }

    /** Such as {@code news/1969/}. */
    String folder(PublicRecord.Header record) {
        return collectionStem + "/" + Objects.toString(record.year(), "undated") + "/";
    }

    /** The name of a record's files, without an extension. */
    String of(String id) {
        return yielding.contains(id) ? distinct(stem(id), id) : stem(id);
    }

    /** A path as a file system compares it that ignores case, Unicode's forms and the characters that show nothing. */
    private static String folded(PublicRecord.Header record) {
        String seen = UNSEEN.matcher(stem(record.key().id())).replaceAll("");
        String cased = Normalizer.normalize(seen, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
        return record.year() + "/" + Normalizer.normalize(cased, Normalizer.Form.NFD);
    }

    private static long hash(PublicRecord.Header record) {
        return Long.parseUnsignedLong(Digest.of(folded(record)).substring(0, 16), 16);
    }

    /** An extension always follows a stem, so a dot or a space at its end is safe. */
    private static String stem(String id) {
        String safe = UNSAFE.matcher(id).replaceAll(match -> encode(match.group()));
        return safe.getBytes(UTF_8).length <= LONGEST_BYTES ? safe : distinct(Text.cut(safe, LONGEST_BYTES / 5), id);
    }

    /** A stem that no other id has. */
    static String distinct(String stem, String id) {
        return stem + "~" + Digest.of(id).substring(0, 8);
    }

    private static String encode(String character) {
        String encoded = Iris.encode(character, "");
        return encoded.startsWith("%") ? encoded : "%%%02X".formatted((int) character.charAt(0));
    }
}
