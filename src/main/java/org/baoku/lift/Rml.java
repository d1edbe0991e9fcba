package org.baoku.lift;

import be.ugent.rml.Executor;
import be.ugent.rml.StrictMode;
import be.ugent.rml.records.Record;
import be.ugent.rml.store.Quad;
import be.ugent.rml.store.SimpleQuadStore;
import be.ugent.rml.term.BlankNode;
import be.ugent.rml.term.Literal;
import be.ugent.rml.term.NamedNode;
import be.ugent.rml.term.ProvenancedTerm;
import be.ugent.rml.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.baoku.model.Texts;
import org.baoku.profile.Definition;
import org.baoku.profile.Profile;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/** RMLMapper, set up once for a mapping and then run on one record at a time, by one thread. */
final class Rml {
    /** Put before each relative IRI, so that it can be told from the others and minted by Baoku's rule. */
    static final String RELATIVE = "relative:/";

    private final Definition file;
    private final Executor executor;
    private final Map<Term, String> sources = new HashMap<>();
    private final Map<Term, List<Record>> input = new HashMap<>();
    private final Map<Term, Map<Integer, ProvenancedTerm>> subjects = new HashMap<>();

    Rml(Profile profile, MappingFunctions functions) {
        file = profile.mapping();
        var mapping = new Statements(file.triples());
        MappingCheck.check(profile, mapping);
        var store = new MappingStore(MappingRewriter.rewrite(mapping));
        try {
            executor = new Executor(store, null, new SimpleQuadStore(), RELATIVE, StrictMode.BEST_EFFORT, functions);
        } catch (Exception e) {
            throw file.refuse("logicalSource", Texts.both("profile.unreadableMapping", e.getMessage()));
        }
        for (Term map : executor.getTriplesMaps()) {
            sources.put(
                    map,
                    store.object(store.object(map, "logicalSource"), "source").getValue());
        }
        replaceCache("recordsHolders", input);
        replaceCache("subjectCache", subjects);
    }

    /** The quads of one record, in the order of the mapping and of the values. */
    List<Quad> run(Function<String, List<Record>> rowsOfSource) {
        sources.forEach((map, source) -> input.put(map, rowsOfSource.apply(source)));
        subjects.clear();
        var quads = new ArrayList<Quad>();
        try {
            executor.executeWithFunction(null, false, (subject, rest) -> {
                if (rest.getObject() != null) {
                    Term graph =
                            rest.getGraph() == null ? null : rest.getGraph().getTerm();
                    quads.add(new Quad(
                            subject.getTerm(),
                            rest.getPredicate().getTerm(),
                            rest.getObject().getTerm(),
                            graph));
                }
            });
        } catch (Exception e) {
            throw file.refuse("logicalSource", Texts.both("profile.unrunnableMapping", e.getMessage()));
        }
        return quads;
    }

    /**
     * An executor keeps its input and has no way to take more. A new one for each record would read the mapping again
     * each time, and one for a batch would let a join reach into other records. So Baoku holds its two caches, and fills
     * the first itself. RMLMapper's own readers then never run, nor need their libraries.
     */
    private void replaceCache(String name, Map<Term, ?> cache) {
        try {
            var field = Executor.class.getDeclaredField(name);
            field.setAccessible(true);
            field.set(executor, cache);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the RMLMapper that Baoku was written for", e);
        }
    }

    /** The mapping in its file's order, which RMLMapper's own parser would lose. */
    private static final class MappingStore extends SimpleQuadStore {
        private final List<Quad> all = new ArrayList<>();
        private final Map<Term, List<Quad>> bySubject = new HashMap<>();

        MappingStore(Statements mapping) {
            mapping.all().forEach(triple -> {
                var quad = new Quad(term(triple.getSubject()), term(triple.getPredicate()), term(triple.getObject()));
                all.add(quad);
                bySubject
                        .computeIfAbsent(quad.getSubject(), subject -> new ArrayList<>())
                        .add(quad);
            });
        }

        @Override
        public List<Quad> getQuads(
                @Nullable Term subject, @Nullable Term predicate, @Nullable Term object, @Nullable Term graph) {
            return (subject == null ? all : bySubject.getOrDefault(subject, List.of()))
                    .stream()
                            .filter(quad -> predicate == null || predicate.equals(quad.getPredicate()))
                            .filter(quad -> object == null || object.equals(quad.getObject()))
                            .toList();
        }

        Term object(Term subject, String property) {
            return getQuads(subject, new NamedNode(MappingCheck.RML + property), null)
                    .getFirst()
                    .getObject();
        }

        private static Term term(Node node) {
            if (node.isBlank()) {
                return new BlankNode(node.getBlankNodeLabel());
            }
            return node.isURI() ? new NamedNode(node.getURI()) : new Literal(Terms.text(node));
        }
    }
}
