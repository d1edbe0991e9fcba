package org.baoku.rml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;
import org.baoku.rml.input.DatabaseInput;
import org.baoku.rml.input.Input;
import org.baoku.rml.input.JsonInput;
import org.baoku.rml.input.SizeLimit;
import org.baoku.rml.input.TableInput;
import org.baoku.rml.input.XmlDocument;
import org.baoku.rml.input.XmlInput;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.jspecify.annotations.Nullable;

/** Opens the logical sources of a mapping. Triples maps that describe the same one get the same {@link Input}. */
final class Inputs {

    private final MappingFile mapping;
    private final StandardMapping request;
    private final SizeLimit limit;
    private final Consumer<Bilingual> warnings;
    private final Map<List<String>, Input> opened = new HashMap<>();
    private final Map<Path, JsonInput.Document> json = new HashMap<>();
    private final Map<Path, XmlDocument> xml = new HashMap<>();

    Inputs(MappingFile mapping, StandardMapping request, SizeLimit limit, Consumer<Bilingual> warnings) {
        this.mapping = mapping;
        this.request = request;
        this.limit = limit;
        this.warnings = warnings;
    }

    Input of(Node triplesMap) {
        Node logical = mapping.one(triplesMap, "logicalSource", "logicalTable")
                .orElseThrow(() -> Refusal.of("rml.needsSource"));
        return isDatabase(logical) ? database(logical) : file(logical);
    }

    private boolean isDatabase(Node logical) {
        return mapping.all(sourceOf(logical), "endpoint").isEmpty()
                && (!mapping.all(logical, "tableName", "query", "sqlQuery").isEmpty()
                        || formulation(logical).startsWith("sql"));
    }

    private Input database(Node logical) {
        Optional<String> iterator = mapping.text(logical, "iterator");
        Optional<String> query = mapping.text(logical, "query", "sqlQuery")
                .or(() -> iterator.filter(sql -> formulation(logical).endsWith("query")));
        String table = mapping.text(logical, "tableName").or(() -> iterator).orElse("");
        // R2RML names no database, so its tables are in the one that the rest of the mapping names.
        Node source = Stream.concat(Stream.of(logical), logicalSources())
                .map(this::sourceOf)
                .filter(node -> !mapping.all(node, "jdbcDSN").isEmpty())
                .findFirst()
                .orElse(logical);
        String data = request.data();
        var database = data != null ? Databases.given(data, mapping, source) : Databases.named(mapping, source);
        return opened.computeIfAbsent(
                List.of(database.name(), query.orElse(table).strip()),
                key -> new DatabaseInput(database, table, query.orElse(null), limit));
    }

    private Input file(Node logical) {
        SourceFile file = locate(logical);
        String kind = formulation(logical).isEmpty() ? kindByName(file) : formulation(logical);
        String iterator = mapping.text(logical, "iterator").orElse("");
        var key = List.of(file.path().toString(), kind, iterator);
        Input input = opened.get(key);
        if (input == null) {
            try {
                input = read(file, kind, iterator, sourceOf(logical));
            } catch (IOException failure) {
                throw file.unreadable(failure);
            }
            if (input.size() == 0 && !iterator.isEmpty()) {
                warnings.accept(Texts.both("rml.iteratorSelectsNothingCheck", file.name(), iterator));
            }
            opened.put(key, input);
        }
        return input;
    }

    private Input read(SourceFile file, String kind, String iterator, Node source) throws IOException {
        if (!json.containsKey(file.path()) && !xml.containsKey(file.path())) {
            limit.count(file);
        }
        return switch (kind) {
            case "csv" -> table(file, source);
            case "jsonpath" -> new JsonInput(json(file, encoding(source)), iterator.isEmpty() ? "$" : iterator);
            case "xpath" -> new XmlInput(xml(file, encoding(source)), iterator.isEmpty() ? "/*" : iterator);
            default -> throw Refusal.of("rml.unknownFormulation", kind);
        };
    }

    private Input table(SourceFile file, Node source) {
        var options = new SourceOptions(null, null, null, encoding(source), null, null, mapping::mentions);
        List<String> nulls =
                mapping.all(source, "null").stream().map(Terms::text).toList();
        return new TableInput(Sources.open(file.path(), file.name(), options), nulls, warnings);
    }

    private JsonInput.Document json(SourceFile file, @Nullable String encoding) throws IOException {
        var known = json.get(file.path());
        var document = known != null ? known : JsonInput.Document.read(TextFile.of(file, encoding));
        json.put(file.path(), document);
        return document;
    }

    private XmlDocument xml(SourceFile file, @Nullable String encoding) throws IOException {
        var known = xml.get(file.path());
        var document = known != null ? known : new XmlDocument(TextFile.ofXml(file, encoding));
        xml.put(file.path(), document);
        return document;
    }

    /** The file that the user gave, or else the one that the mapping names, from the mapping's own folder. */
    private SourceFile locate(Node logical) {
        String data = request.data();
        if (data != null && logicalSources().noneMatch(this::isDatabase)) {
            List<String> names = logicalSources().map(this::fileName).distinct().toList();
            if (Databases.isUrl(data) || names.size() > 1) {
                throw Refusal.of("rml.severalSources", Texts.joined("common.and", names));
            }
            return new SourceFile(Path.of(data), data);
        }
        String name = fileName(logical);
        if (Databases.isUrl(name) || name.startsWith("//") || name.startsWith("\\\\")) {
            throw Refusal.of("rml.remoteSource", name);
        }
        Path path = mapping.file().path().toAbsolutePath().resolveSibling(name.replace('\\', '/'));
        return new SourceFile(path.normalize(), name);
    }

    /** A plain name, or that of a CSVW table, a DCAT distribution or a path source. */
    private String fileName(Node logical) {
        Node source = sourceOf(logical);
        Node named =
                mapping.one(source, "url", "downloadURL", "path", "endpoint").orElse(source);
        if (named.isBlank()) {
            throw Refusal.of("rml.needsFile");
        }
        String text = Terms.text(named).replaceFirst("^file:(?://(?=/))?", "");
        String folder = mapping.base().substring(0, mapping.base().lastIndexOf('/') + 1);
        return named.isURI() ? Iris.decode(text.startsWith(folder) ? text.substring(folder.length()) : text) : text;
    }

    private @Nullable String encoding(Node source) {
        return Stream.concat(Stream.of(source), mapping.one(source, "dialect").stream())
                .flatMap(node -> mapping.one(node, "encoding").stream())
                .map(MappingFile::localName)
                .findFirst()
                .orElse(request.encoding());
    }

    private static String kindByName(SourceFile file) {
        if (file.name().matches("(?i).*\\.(?:nd)?jsonl?(?:\\.gz)?")) {
            return "jsonpath";
        }
        return file.name().matches("(?i).*\\.xml(?:\\.gz)?") ? "xpath" : "csv";
    }

    private String formulation(Node logical) {
        return mapping.one(logical, "referenceFormulation")
                .map(node -> MappingFile.localName(node).toLowerCase(Locale.ROOT))
                .orElse("");
    }

    private Node sourceOf(Node logical) {
        return mapping.one(logical, "source").orElse(logical);
    }

    private Stream<Node> logicalSources() {
        return mapping.triplesMaps().stream()
                .flatMap(map -> mapping.all(map, "logicalSource", "logicalTable").stream());
    }
}
