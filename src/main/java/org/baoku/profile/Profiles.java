package org.baoku.profile;

import static org.baoku.rdf.Terms.bk;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.config.Settings;
import org.baoku.disk.Disk;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Texts;
import org.baoku.rdf.Iris;
import org.baoku.rdf.QueryParts;
import org.baoku.rdf.Terms;
import org.baoku.view.ViewFunctions;
import org.baoku.view.ViewQuery;
import org.baoku.view.ViewQuery.FieldLine;

/** An archive's profiles and vocabularies, each read once. */
public final class Profiles {
    public static final String UNION_CATALOG = "union-catalog";

    private static final List<String> FORMATS = List.of("dc", "dac", "oai_dc", "rss1", "rss2", "nitf", "edm", "cite");
    private static final List<String> BUILTIN_ONTOLOGY =
            List.of("baoku.ttl", "code-lists.ttl", "functions.ttl", "labels.ttl");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

    private final Definitions definitions;
    private final Iris iris;
    private final List<Definition> ontologyFiles;
    private final Statements ontology;
    private final Map<String, Profile> profiles = new ConcurrentHashMap<>();
    private final Map<String, ProfileShapes> shapes = new ConcurrentHashMap<>();

    /** The profiles of an archive that has the default {@code base-url}. */
    public Profiles(Definitions definitions) {
        this(definitions, Settings.DEFAULT_BASE_URL);
    }

    /** The profiles' own fields get their IRIs under the base URL. */
    @Internal
    public Profiles(Definitions definitions, String baseUrl) {
        this.iris = new Iris(baseUrl);
        this.definitions = definitions;
        ontologyFiles = Stream.concat(BUILTIN_ONTOLOGY.stream(), definitions.listOwn("ontology").stream())
                .filter(name -> name.endsWith(".ttl"))
                .distinct()
                .map(name -> definitions.get("ontology/" + name))
                .toList();
        ontology = new Statements(
                ontologyFiles.stream().flatMap(file -> file.triples().stream()).toList());
    }

    /** All that {@code ontology/} says: Baoku's terms and functions, the code lists, and the labels of properties. */
    public Statements ontology() {
        return ontology;
    }

    public List<String> names() {
        return definitions.list("rml").stream()
                .filter(file -> file.endsWith(".ttl"))
                .map(file -> file.substring(0, file.length() - ".ttl".length()))
                .filter(NAME.asMatchPredicate())
                .toList();
    }

    public Profile get(String name) {
        return profiles.computeIfAbsent(name, this::read);
    }

    /** The shapes of a profile, or those of the {@link #UNION_CATALOG}. */
    public Optional<ProfileShapes> shapes(String name) {
        if (shapes.containsKey(name)
                || (NAME.matcher(name).matches()
                        && definitions.find(shapesPath(name)).isPresent())) {
            return Optional.of(readShapes(name));
        }
        return Optional.empty();
    }

    /** Whether a profile's query for a format is Baoku's own default, unchanged. */
    @Internal
    public boolean hasDefaultQuery(String profile, String format) {
        return Builtin.text("queries/" + format + ".rq")
                .equals(Optional.of(query(profile, format).text()));
    }

    public ProfileShapes unionCatalogShapes() {
        return readShapes(UNION_CATALOG);
    }

    /** Writes a profile's files into the archive's folder under a new name, or under its own, and gives their paths. */
    public List<String> copy(String name, String newName) {
        get(name);
        if (!NAME.matcher(newName).matches() || newName.equals(UNION_CATALOG)) {
            throw Refusal.of("profile.badName", newName);
        }
        if (!newName.equals(name) && names().contains(newName)) {
            throw Refusal.of("profile.nameTaken", newName);
        }
        var copies = new ArrayList<Definition>();
        copies.add(new Definition(
                mappingPath(newName), definitions.get(mappingPath(name)).text()));
        copies.add(new Definition(
                shapesPath(newName), definitions.get(shapesPath(name)).text()));
        for (String format : FORMATS) {
            definitions
                    .find(queryPath(name, format))
                    .ifPresent(query -> copies.add(new Definition(queryPath(newName, format), query.text())));
        }
        for (Definition copy : copies) {
            if (Files.exists(definitions.folder().resolve(copy.path()))) {
                throw Refusal.of("profile.fileExists", copy.path());
            }
        }
        copies.forEach(copy -> Disk.replace(definitions.folder().resolve(copy.path()), copy.text()));
        return copies.stream().map(Definition::path).toList();
    }

    private ProfileShapes readShapes(String name) {
        return shapes.computeIfAbsent(name, key -> {
            Definition file = definitions.get(shapesPath(key));
            return ProfileShapes.read(file, new FieldIris(iris, name).read(file), ontology);
        });
    }

    private Profile read(String name) {
        Definition mapping = Optional.of(name)
                .filter(NAME.asMatchPredicate())
                .flatMap(valid -> definitions.find(mappingPath(valid)))
                .orElseThrow(() -> Refusal.of(
                        "profile.noSuchProfile", name, Spelling.suggestion(name, names()), Texts.listed(names())));
        var fieldIris = new FieldIris(iris, name);
        Statements statements = fieldIris.read(mapping);
        Node head = statements.subjects(Terms.TYPE, bk("Profile")).stream()
                .findFirst()
                .orElseThrow(() -> mapping.refuse("", Texts.both("profile.noHead")));
        ProfileShapes ownShapes = readShapes(name);
        List<Column> columns =
                OpenFrom.addedTo(new ColumnReader(mapping, statements, ownShapes.codeLists()).read(head));
        String idColumn = statements
                .text(head, bk("idColumn"))
                .orElseThrow(() -> mapping.refuse(":Profile", Texts.both("profile.noIdColumn")));

        var fingerprint = new Digest()
                .add(mapping.text())
                .add(definitions.get(shapesPath(name)).text())
                .add(definitions.get(shapesPath(UNION_CATALOG)).text());
        ontologyFiles.stream()
                .filter(file -> file.text().contains("inScheme"))
                .forEach(file -> fingerprint.add(file.text()));
        List<OwnField> ownFields = fieldIris.publicFields(columns);
        var queries = new HashMap<String, ViewQuery>();
        for (String format : FORMATS) {
            Definition query = query(name, format);
            fingerprint.add(query.text());
            queries.put(
                    format,
                    compile(
                            fieldIris.inQuery(query),
                            query.path().startsWith("queries/" + name + "/")
                                    ? List.of()
                                    : fieldLines(ownFields, format)));
        }
        return new Profile(
                name,
                statements.bilingual(head, Terms.LABEL, name),
                statements.isTrue(head, bk("unionCatalog")),
                columns.stream()
                        .filter(column -> column.name().equals(idColumn))
                        .findFirst()
                        .orElseThrow(),
                columns,
                mapping,
                ownShapes,
                Map.copyOf(queries),
                CodeList.read(ontology, Terms.iri("urn:baoku:code:language")),
                fingerprint.hex(),
                statements.isTrue(head, bk("gentle")),
                ownFields);
    }

    /** The profile's own query, else the default one. {@code oai_dc} falls back on the catalogue's view. */
    private Definition query(String profile, String format) {
        return definitions
                .find(queryPath(profile, format))
                .orElseGet(() ->
                        format.equals("oai_dc") ? query(profile, "dac") : definitions.get("queries/" + format + ".rq"));
    }

    /** What the default queries add for a profile's own fields. The format {@code dc} has no labels. */
    private static List<FieldLine> fieldLines(List<OwnField> fields, String format) {
        return fields.stream()
                .filter(field -> List.of("dc", "dac", "oai_dc", "edm").contains(format))
                .map(field -> new FieldLine(
                        Terms.iri(field.iri()),
                        format.equals("dc") ? "" : field.label().zh() + "："))
                .toList();
    }

    private static ViewQuery compile(Definition file, List<FieldLine> fieldLines) {
        var query = file.construct();
        for (String function : QueryParts.of(query).functions()) {
            if (!ViewFunctions.isKnown(function)) {
                String name = function.replaceFirst(".*[#/:]", "");
                throw file.refuse(name + "(", Texts.both("profile.unknown.function", name, ""));
            }
        }
        return new ViewQuery(query, fieldLines);
    }

    private static String mappingPath(String profile) {
        return "rml/" + profile + ".ttl";
    }

    private static String shapesPath(String profile) {
        return "shapes/" + profile + ".ttl";
    }

    private static String queryPath(String profile, String format) {
        return "queries/" + profile + "/" + format + ".rq";
    }
}
