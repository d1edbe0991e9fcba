package org.baoku.source.systems;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;
import org.baoku.model.Texts;
import org.baoku.source.encoding.Unreadable;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.RowReader;
import org.baoku.source.xml.Element;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** DSpace's Simple Archive Format, as a folder or zipped: a folder for each item, with its metadata and its files. */
@Internal
public record DspaceArchive(SourceFile origin, @Nullable String encoding) implements RowReader {
    private static final String METADATA = "dublin_core.xml";
    private static final int DEEPEST = 4;
    private static final Pattern NOT_CONTENT = Pattern.compile("(?i)bundle:(?!ORIGINAL$|CONTENT$).*");
    private static final Pattern RESTRICTED = Pattern.compile("(?i)permissions?:\\s*-r\\s+(?!\\s*'?Anonymous).*");

    private interface Use<T> {
        T of(Path folder) throws IOException;
    }

    public static boolean isOne(SourceFile origin) {
        try {
            return within(origin, folder -> !items(folder).isEmpty());
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    @Override
    public String describe() {
        return origin.name();
    }

    @Override
    public Optional<Path> filesFolder() {
        return Optional.of(origin.path()).filter(Files::isDirectory);
    }

    @Override
    public void read(Output out) {
        var rows = new RowBuilder(describe(), List.of());
        var unpublished = new Unpublished();
        try {
            out.headings(within(origin, folder -> {
                for (Path item : items(folder)) {
                    rows.begin(rows.number() + 1);
                    addItem(folder, item, rows, unpublished);
                    out.row(rows.row());
                }
                return rows.headings();
            }));
        } catch (IOException failure) {
            throw origin.unreadable(failure);
        }
        out.detected(Texts.both("source.dspace"));
        unpublished.warn(out, describe());
    }

    private static <T> T within(SourceFile origin, Use<T> use) throws IOException {
        if (Files.isDirectory(origin.path())) {
            return use.of(origin.path().toRealPath());
        }
        try (var zip = FileSystems.newFileSystem(origin.path())) {
            return use.of(zip.getPath("/"));
        } catch (ProviderNotFoundException notZip) {
            throw Unreadable.packed(Texts.both("source.noWholeZip"));
        }
    }

    private static List<Path> items(Path folder) throws IOException {
        try (var found = Files.find(folder, DEEPEST, (path, kind) -> kind.isRegularFile() && path.endsWith(METADATA))) {
            return found.map(path -> Objects.requireNonNull(path.getParent()))
                    .sorted(Comparator.comparing(Path::toString, NaturalOrder.TEXT))
                    .toList();
        }
    }

    /** The handle is the id. An item that was never in DSpace has none, and goes by its folder. */
    private void addItem(Path folder, Path item, RowBuilder rows, Unpublished unpublished) throws IOException {
        String path = folder.relativize(item).toString().replace('\\', '/');
        String prefix = path.isEmpty() ? "" : path + "/";
        rows.add(
                "id",
                lines(item.resolve("handle"), prefix).stream().findFirst().orElse(path.isEmpty() ? describe() : path));
        try (var files = Files.list(item)) {
            files.filter(file -> String.valueOf(file.getFileName()).matches("dublin_core\\.xml|metadata_.+\\.xml"))
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .forEach(file -> addMetadata(named(file, prefix), rows));
        }
        lines(item.resolve("collections"), prefix).forEach(handle -> rows.add("collection", handle));
        for (String line : lines(item.resolve("contents"), prefix)) {
            var parts = Stream.of(line.split("\t", -1)).map(String::strip).toList();
            if (parts.stream().anyMatch(RESTRICTED.asMatchPredicate())) {
                unpublished.partOf(rows.number());
            } else if (parts.stream().noneMatch(NOT_CONTENT.asMatchPredicate())) {
                rows.add("file", prefix + parts.getFirst());
            }
        }
    }

    private void addMetadata(SourceFile file, RowBuilder rows) {
        try (var xml = Xml.open(file, encoding)) {
            var root = Element.read(xml);
            String schema = root.attribute("schema").isEmpty() ? "dc" : root.attribute("schema");
            root.children("dcvalue").forEach(value -> {
                String qualifier = value.attribute("qualifier");
                String heading =
                        schema + "." + value.attribute("element") + (qualifier.matches("|none") ? "" : "." + qualifier);
                rows.add(RowBuilder.inLanguage(heading, value.attribute("language")), value.text());
            });
            xml.finish();
        }
    }

    private List<String> lines(Path path, String prefix) throws IOException {
        if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        if (Files.size(path) > Limits.CELL_CHARACTERS) {
            throw Limits.cellTooLong(Bilingual.same(named(path, prefix).name()));
        }
        try (var in = TextFile.of(named(path, prefix), encoding).open()) {
            return IOUtils.toString(in)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    private SourceFile named(Path file, String prefix) {
        return new SourceFile(file, describe() + "/" + prefix + file.getFileName());
    }
}
