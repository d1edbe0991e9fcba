package org.baoku.source.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.RowReader;
import org.jspecify.annotations.Nullable;

/** One NITF file, or those in a folder and its subfolders in the order of their names. Each is one row. */
@Internal
public record NitfReader(SourceFile origin, @Nullable String encoding) implements RowReader {
    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?nitf[\\s>]");

    public static boolean holdsArticles(SourceFile file) {
        try {
            return Files.isDirectory(file.path())
                    ? entries(file).stream().anyMatch(entry -> holdsArticles(new SourceFile(entry, file.name())))
                    : ROOT.matcher(TextFile.startInAscii(file).replace("\0", ""))
                            .find();
        } catch (IOException | Refusal unreadable) {
            return false;
        }
    }

    @Override
    public String describe() {
        return origin.name();
    }

    @Override
    public void read(Output out) {
        var rows = new RowBuilder(describe(), NitfArticle.HEADINGS);
        read(origin, rows, out);
        if (rows.number() == 0) {
            throw Refusal.of("source.emptyFolder", describe());
        }
        out.detected(Bilingual.same("NITF"));
        out.headings(rows.headings());
    }

    private void read(SourceFile file, RowBuilder rows, Output out) {
        if (Files.isDirectory(file.path())) {
            entries(file)
                    .forEach(entry -> read(new SourceFile(entry, file.name() + "/" + entry.getFileName()), rows, out));
            return;
        }
        try (var xml = Xml.open(file, encoding, out)) {
            if (!xml.name().equals("nitf")) {
                throw Refusal.of("source.notNitf", file.name(), xml.name());
            }
            rows.begin(rows.number() + 1);
            out.row(new NitfArticle(xml, rows).read());
        }
    }

    private static List<Path> entries(SourceFile folder) {
        try (var entries = Files.list(folder.path())) {
            return entries.filter(NitfReader::isWanted)
                    .sorted(Comparator.comparing(Path::toString, NaturalOrder.TEXT))
                    .toList();
        } catch (IOException failure) {
            throw folder.unreadable(failure);
        }
    }

    private static boolean isWanted(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return !name.startsWith(".")
                && (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        || (Files.isRegularFile(entry) && name.matches("(?i).*\\.(?:xml|nitf)(?:\\.gz)?")));
    }
}
