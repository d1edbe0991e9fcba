package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import org.baoku.testing.Client;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests that change nothing one server of real data: every twelfth press release, and a table of monuments. */
final class Researched implements BeforeEachCallback, ParameterResolver {
    private static final int EVERY = 12;

    private record Running(Path folder, TestServer server) implements AutoCloseable {
        static Running start() {
            try {
                Path folder = Files.createTempDirectory("baoku-research");
                var archive = new TestArchive(folder);
                var table = new StringWriter();
                try (var csv = CsvWriter.builder().build(table)) {
                    csv.writeRecord("autoid", "date", "hotline", "document");
                    releases()
                            .forEach(row -> csv.writeRecord(Stream.of("id", "date", "title", "content")
                                    .map(row::getField)
                                    .toList()));
                }
                String defaults = "--default paperid=總統府 --default pagename=新聞稿 --default rights=總統府";
                assertThat(archive.ingest("president", "news", table.toString(), defaults.split(" ", -1))
                                .status())
                        .isZero();
                archive.ok("ingest", Shared.file("data/boch-monuments.csv").toString());
                return new Running(folder, archive.serve());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            server.close();
            PathUtils.deleteDirectory(folder);
        }
    }

    static List<NamedCsvRecord> releases() throws IOException {
        try (var rows = CsvReader.builder()
                .ofNamedCsvRecord(new InputStreamReader(
                        new GZIPInputStream(Files.newInputStream(Shared.file("data/president-news.csv.gz"))), UTF_8))) {
            return rows.stream()
                    .filter(row -> Integer.parseInt(row.getField("id")) % EVERY == 0)
                    .toList();
        }
    }

    /** A test cannot be skipped while its parameters are resolved, so that is done here. */
    @Override
    public void beforeEach(ExtensionContext context) {
        if (List.of(context.getRequiredTestMethod().getParameterTypes()).contains(Client.class)) {
            Shared.file("data");
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Client.class;
    }

    @Override
    public Client resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, type -> Running.start(), Running.class)
                .server;
    }
}
