package org.baoku.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/** One NITF file, or those in a folder and its subfolders in the order of their names. Each is one row. */
record NitfSource(SourceFile origin, @Nullable String encoding) implements Source {
    @Override
    public String describe() {
        return origin.name();
    }

    @Override
    public SourceReport read(RowSink sink) {
        var rows = new RowBuilder(describe(), NitfArticle.HEADINGS);
        read(origin, rows, sink);
        if (rows.number() == 0) {
            throw new Refusal(describe() + " is a folder with no NITF files (*.xml or *.nitf). Name one file in it.");
        }
        return new SourceReport(rows.headings(), List.of("NITF"));
    }

    private void read(SourceFile file, RowBuilder rows, RowSink sink) {
        if (Files.isDirectory(file.path())) {
            entries(file)
                    .forEach(entry -> read(new SourceFile(entry, file.name() + "/" + entry.getFileName()), rows, sink));
            return;
        }
        try (var xml = Xml.open(file, encoding)) {
            if (!xml.name().equals("nitf")) {
                throw new Refusal("%s is not NITF: its root is <%s>. Move it out of the folder."
                        .formatted(file.name(), xml.name()));
            }
            rows.begin(rows.number() + 1);
            sink.row(new NitfArticle(xml, rows).read());
        }
    }

    private static List<Path> entries(SourceFile folder) {
        try (var entries = Files.list(folder.path())) {
            return entries.filter(NitfSource::isWanted).sorted().toList();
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
