package org.baoku.source;

import static org.baoku.source.Choice.ENCODING;
import static org.baoku.source.Choice.MAIN_TABLE;
import static org.baoku.source.Choice.QUERY;
import static org.baoku.source.Choice.SET;
import static org.baoku.source.Choice.SHEET;
import static org.baoku.source.Choice.TABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.database.AccessReader;
import org.baoku.source.database.DatabaseUrl;
import org.baoku.source.database.Dialect;
import org.baoku.source.database.JdbcReader;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.json.JsonReader;
import org.baoku.source.newspaper.ScansOrPhotos;
import org.baoku.source.oai.Harvest;
import org.baoku.source.oai.SavedResponse;
import org.baoku.source.pictures.PictureFolder;
import org.baoku.source.relations.WholeDatabase;
import org.baoku.source.rows.RowReader;
import org.baoku.source.systems.DspaceArchive;
import org.baoku.source.systems.FindingAid;
import org.baoku.source.systems.OmekaXml;
import org.baoku.source.text.CsvReader;
import org.baoku.source.workbook.SheetReader;
import org.baoku.source.xml.NitfReader;
import org.baoku.source.xml.Xml;
import org.baoku.source.xml.XmlReader;

/** Opens whatever a user names as a source. A file's kind is told from its content. */
public final class Sources {
    private static final Pattern WEB = Pattern.compile("(?i)https?://");
    private static final Pattern DATABASE_FILE =
            Pattern.compile("(?i)jdbc:(?:sqlite:(?:file:)?([^?]+)|ucanaccess:(?://)?([^;]+))");
    private static final Pattern OTHER_URL = Pattern.compile("(?i)jdbc:|[a-z][a-z0-9+]+://");

    private Sources() {}

    /**
     * Opens a file, a folder, a JDBC URL or an OAI-PMH base URL. No server is asked until it is read.
     *
     * @throws Refusal if it is none of these, or if an option does not apply to it
     */
    public static Source open(String location, SourceOptions options) {
        return new ReaderSource(reader(location, options));
    }

    /** Opens a file that messages call by another name, as they do an upload. */
    public static Source open(Path path, String name, SourceOptions options) {
        return new ReaderSource(reader(path, name, options));
    }

    private static RowReader reader(String location, SourceOptions options) {
        if (WEB.matcher(location).lookingAt()) {
            var harvest = Harvest.of(location, options.set(), options.bookmark(), options.contact());
            Choice.allow(options, harvest.describe(), Texts.both("source.kindRepository"), SET);
            return harvest;
        }
        var databaseFile = DATABASE_FILE.matcher(location);
        if (databaseFile.lookingAt()) {
            return openPath(databaseFile.group(databaseFile.group(1) != null ? 1 : 2), options);
        }
        if (OTHER_URL.matcher(location).lookingAt()) {
            var database = DatabaseUrl.parse(location, System.getenv());
            Choice.allow(options, database.name(), Texts.both("source.kindDatabase"), TABLE, MAIN_TABLE, QUERY);
            return new JdbcReader(database, options.table(), options.query(), whole(options));
        }
        return openPath(location, options);
    }

    private static RowReader reader(Path path, String name, SourceOptions options) {
        if (Files.isDirectory(path)) {
            return openFolder(new SourceFile(path, name), options);
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw Refusal.of("source.pipe", name);
        }
        var file = new SourceFile(path, name);
        try {
            return open(file, FileKind.of(file), options);
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    /** Scans often have XML beside them, so only NITF keeps a folder from being one of pictures. */
    private static RowReader openFolder(SourceFile folder, SourceOptions options) {
        if (DspaceArchive.isOne(folder)) {
            return openDspace(folder, options);
        }
        if (!NitfReader.holdsArticles(folder) && PictureFolder.holdsPictures(folder.path())) {
            Choice.allow(options, folder.name(), Texts.both("source.kindPictures"));
            return ScansOrPhotos.reader(folder, options.knownHeading());
        }
        Choice.allow(options, folder.name(), Texts.both("source.kindNitf"), ENCODING);
        return new NitfReader(folder, options.encoding());
    }

    private static RowReader openPath(String location, SourceOptions options) {
        try {
            Path path = Path.of(location).toAbsolutePath();
            Path name = path.normalize().getFileName();
            return reader(path, name != null && Files.exists(path) ? name.toString() : location, options);
        } catch (InvalidPathException invalid) {
            throw Refusal.because(invalid, "source.badFileName", location, invalid.getReason());
        }
    }

    private static RowReader open(SourceFile file, FileKind kind, SourceOptions options) throws IOException {
        String name = file.name();
        return switch (kind) {
            case TEXT_TABLE -> {
                Choice.allow(options, name, Texts.both("source.kindText"), ENCODING);
                yield new CsvReader(TextFile.of(file, options.encoding()), options.knownHeading());
            }
            case JSON -> {
                Choice.allow(options, name, Texts.both("source.kindJson"), ENCODING, TABLE);
                yield new JsonReader(TextFile.of(file, options.encoding()), options.table(), options.knownHeading());
            }
            case XML -> openXml(file, options);
            case ZIP, XLS -> {
                if (kind == FileKind.ZIP && DspaceArchive.isOne(file)) {
                    yield openDspace(file, options);
                }
                Choice.allow(options, name, Texts.both("source.kindWorkbook"), SHEET);
                yield new SheetReader(
                        file, SheetReader.Kind.valueOf(kind.name()), options.sheet(), options.knownHeading());
            }
            case SQLITE -> {
                Choice.allow(options, name, Texts.both("source.kindSqlite"), TABLE, MAIN_TABLE, QUERY);
                yield new JdbcReader(
                        DatabaseUrl.of(Dialect.SQLITE, file), options.table(), options.query(), whole(options));
            }
            case ACCESS -> openAccess(file, options);
        };
    }

    private static RowReader openXml(SourceFile file, SourceOptions options) {
        String encoding = options.encoding();
        try (var xml = Xml.open(file, encoding)) {
            RowReader reader = switch (xml.namespace().contains("opendocument") ? "Workbook" : xml.name()) {
                case "nitf" -> new NitfReader(file, encoding);
                case "OAI-PMH" -> new SavedResponse(file, encoding);
                case "ead" -> new FindingAid(file, encoding);
                case "RDF" -> throw Refusal.of("source.rdfXml", file.name());
                case "html", "Workbook", "FMPXMLRESULT" ->
                    throw Refusal.of("source.layoutXml", file.name(), xml.name());
                default ->
                    OmekaXml.isRoot(xml)
                            ? new OmekaXml(file, encoding)
                            : new XmlReader(file, encoding, options.table(), options.knownHeading());
            };
            Choice.allow(
                    options,
                    file.name(),
                    Texts.both("source.kindXml"),
                    ENCODING,
                    reader instanceof XmlReader ? TABLE : ENCODING);
            return reader;
        }
    }

    private static RowReader openDspace(SourceFile origin, SourceOptions options) {
        Choice.allow(options, origin.name(), Texts.both("source.kindDspace"), ENCODING);
        return new DspaceArchive(origin, options.encoding());
    }

    private static RowReader openAccess(SourceFile file, SourceOptions options) {
        if (options.query() != null) {
            Choice.allow(options, file.name(), Texts.both("source.kindAccessQuery"), TABLE, MAIN_TABLE, QUERY);
            return new JdbcReader(
                    DatabaseUrl.of(Dialect.ACCESS, file), options.table(), options.query(), whole(options));
        }
        Choice.allow(options, file.name(), Texts.both("source.kindAccess"), TABLE, MAIN_TABLE, QUERY, ENCODING);
        return new AccessReader(file, options.table(), options.encoding(), whole(options));
    }

    private static WholeDatabase whole(SourceOptions options) {
        return new WholeDatabase(options.mainTable(), options.knownHeading());
    }
}
