package org.baoku.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;
import org.baoku.model.Bilingual;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.rdf.Terms;

/** The code lists of an archive's folder. The first change of a built-in one copies its file there. */
@Internal
public record CodeLists(Path folder) {
    private static final String FILE = "ontology/code-lists.ttl";
    private static final Definition BUILT_IN =
            new Definition(FILE, Builtin.text(FILE).orElseThrow());
    private static final Node SCHEME = Terms.skos("ConceptScheme");

    public record Named(String iri, Bilingual label, CodeList list) {
        /** Changes whenever what an archivist can type of the list does. */
        public String version() {
            return Digest.of(CodeListEntries.of(list).toString());
        }

        /** The columns of a profile that offer it. */
        public List<Column> columnsIn(Profile profile) {
            return profile.columns().stream()
                    .filter(column -> list.equals(column.codeList()))
                    .toList();
        }
    }

    /** An archive's own copy of the file may be older than a built-in list. It then has the built-in one. */
    static CodeList find(Statements ontology, Node scheme) {
        return CodeList.read(isOwn(ontology, scheme) ? ontology : new Statements(BUILT_IN.triples()), scheme);
    }

    private static boolean isOwn(Statements ontology, Node scheme) {
        return !ontology.about(scheme).isEmpty()
                || !ontology.subjects(Terms.skos("inScheme"), scheme).isEmpty();
    }

    public static List<Named> all(Profiles profiles) {
        Statements own = profiles.ontology();
        var builtIn = new Statements(BUILT_IN.triples());
        return Stream.of(own, builtIn)
                .flatMap(statements -> statements.subjects(Terms.TYPE, SCHEME).stream())
                .filter(Node::isURI)
                .distinct()
                .map(scheme -> named(isOwn(own, scheme) ? own : builtIn, scheme))
                .toList();
    }

    private static Named named(Statements ontology, Node scheme) {
        String name = scheme.getURI().replaceFirst(".*[:#/]", "");
        return new Named(
                scheme.getURI(),
                ontology.bilingual(scheme, Terms.skos("prefLabel"), name),
                CodeList.read(ontology, scheme));
    }

    /**
     * Refuses if the list is no longer of the version that was edited, or would lose a value that opens or closes a
     * column of one of these profiles.
     */
    public void save(Named list, String version, CodeListEntries wanted, List<Profile> inUse) {
        inUse.forEach(profile -> requireDecidingValues(list, wanted, profile));
        Node scheme = Terms.iri(list.iri());
        var turn = ProcessLock.acquire(folder.resolve(".code-lists.lock"), () -> {});
        try (turn) {
            var definitions = new Definitions(folder);
            Statements ontology = new Profiles(definitions).ontology();
            CodeList now = find(ontology, scheme);
            if (CodeListEntries.of(now).equals(wanted)) {
                return;
            }
            if (!new Named(list.iri(), list.label(), now).version().equals(version)) {
                throw Refusal.of(
                        "settings.codesChanged", CodeListEntries.of(now).text());
            }
            Definition file = isOwn(ontology, scheme) ? fileOf(definitions, scheme) : withBuiltIn(definitions, scheme);
            var changed = new Definition(file.path(), new CodeListWriter(file, scheme, wanted).text());
            Statements after = new Profiles(new Definitions(folder, List.of(changed))).ontology();
            if (!CodeListEntries.of(CodeList.read(after, scheme)).equals(wanted)) {
                throw Refusal.of("settings.codesLayout", file.path());
            }
            Disk.replace(folder.resolve(file.path()), changed.text());
        }
    }

    private static Definition fileOf(Definitions definitions, Node scheme) {
        return definitions.list("ontology").stream()
                .filter(name -> name.endsWith(".ttl"))
                .map(name -> definitions.get("ontology/" + name))
                .filter(file -> new Statements(file.triples())
                        .subjects(Terms.TYPE, SCHEME)
                        .contains(scheme))
                .findFirst()
                .orElseGet(() -> definitions.get(FILE));
    }

    /** The archive's own file, with a built-in list that it lacks at its end. */
    private static Definition withBuiltIn(Definitions definitions, Node scheme) {
        var builtIn = new Statements(BUILT_IN.triples());
        var subjects = new ArrayList<>(List.of(scheme));
        subjects.addAll(builtIn.subjects(Terms.skos("inScheme"), scheme));
        Definition own = definitions.get(FILE);
        var text = new TurtleText(own);
        return new Definition(
                FILE,
                subjects.stream()
                        .map(subject -> text.statement(builtIn.about(subject)))
                        .collect(Collectors.joining("", own.text(), "\n")));
    }

    private static void requireDecidingValues(Named list, CodeListEntries wanted, Profile profile) {
        List<String> offering =
                list.columnsIn(profile).stream().map(Column::name).toList();
        for (Column column : profile.columns()) {
            Optional<String> deciding = switch (column.access()) {
                case Access.OpenIf(String by, String value) when offering.contains(by) -> Optional.of(value);
                case Access.ClosedIf(String by, String value) when offering.contains(by) -> Optional.of(value);
                default -> Optional.empty();
            };
            if (deciding.filter(CodeListEntries.of(list.list())::has)
                    .filter(value -> !wanted.has(value))
                    .isPresent()) {
                throw Refusal.of("settings.codeDecides", deciding.orElseThrow(), column.label());
            }
        }
    }
}
