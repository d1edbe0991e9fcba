package org.baoku.source.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.drew.metadata.Metadata;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.baoku.files.ListedName;
import org.baoku.model.Bilingual;
import org.baoku.model.Digest;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.scantext.Sidecars;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.pictures.Fact.Origin;
import org.baoku.source.rows.FileWarnings;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;

/** Makes the rows of one reading of a folder, and tells at its end what came from where, and what was left out. */
final class PictureRows {
    private static final List<String> HEADINGS =
            List.of("identifier", "title", "date", "description", "creator", "subject", "rights", "folder", "file");
    private static final int LONGEST_ID = 180;
    private static final String OTHERS = "source.otherFiles";
    private static final String UNREADABLE = "source.unreadableFiles";
    private static final String GUESSED = "source.guessedCaptions";

    private final Path folder;
    private final String name;
    private final Output out;
    private final RowBuilder row;
    private final Map<String, Map<Origin, Integer>> origins = new LinkedHashMap<>();
    private final Set<String> encodings = new TreeSet<>();
    private final List<String> pictures = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final FileWarnings warnings = new FileWarnings();

    PictureRows(Path folder, String name, Output out) {
        this.folder = folder;
        this.name = name;
        this.out = out;
        this.row = new RowBuilder(name, HEADINGS);
    }

    void add(Path file, Metadata metadata) {
        List<String> steps = steps(file);
        String path = String.join("/", steps);
        var folders = new ArrayList<>(steps.subList(0, steps.size() - 1));
        row.begin(row.number() + 1);
        row.add("identifier", identifier(path));
        row.add("folder", Text.clean(String.join("/", folders)));
        row.add("file", ListedName.of(path));
        folders.addFirst(name);
        var names = new Names(
                folders.stream().map(Text::clean).toList(),
                Text.clean(steps.getLast().replaceFirst("(?<=.)\\.(?i:[a-z]{3,4}|jp2)$", "")));
        var tags = new Tags(metadata);
        new Description(tags, names).fields().forEach(this::add);
        out.row(row.rowWithAll(HEADINGS));
        pictures.add(path);
        if (!tags.charset().equals(UTF_8)) {
            encodings.add(new Encoding(tags.charset(), 0).label());
        }
        if (tags.isCharsetGuessed()) {
            warnings.add(GUESSED, String.join("/", steps(file)));
        }
    }

    void other(Path file) {
        others.add(String.join("/", steps(file)));
    }

    /** What it holds may have been read before, and has not gone. */
    void unreadable(Path place) {
        warnings.add(UNREADABLE, String.join("/", steps(place)));
        out.partial();
    }

    void finish() {
        out.headings(HEADINGS);
        out.detected(Texts.both("source.kindPictures"));
        HEADINGS.stream()
                .filter(origins::containsKey)
                .forEach(heading -> out.detected(
                        Texts.both("source.factFrom", heading, counted(origins.getOrDefault(heading, Map.of())))));
        encodings.forEach(encoding -> out.detected(Texts.both("source.captionsIn", encoding)));
        Sidecars.leftOver(folder, pictures, others).forEach(file -> warnings.add(OTHERS, file));
        warnings.warn(out, name);
    }

    private void add(String heading, List<Fact> facts) {
        facts.forEach(fact -> row.add(heading, fact.text()));
        if (!facts.isEmpty()) {
            origins.computeIfAbsent(heading, fresh -> new EnumMap<>(Origin.class))
                    .merge(facts.getFirst().origin(), 1, Integer::sum);
        }
    }

    /** The path, extension and all, so that it does not depend on what else is in the folder. */
    private static String identifier(String path) {
        String id = Text.clean(ListedName.of(path));
        return id.length() <= LONGEST_ID
                ? id
                : Text.cut(id, LONGEST_ID) + Digest.of(id).substring(0, 12);
    }

    private static Bilingual counted(Map<Origin, Integer> counts) {
        return Texts.joined(
                "common.and",
                counts.entrySet().stream()
                        .map(count ->
                                Texts.both("source.counted", count.getKey().label(), count.getValue()))
                        .toList());
    }

    private List<String> steps(Path file) {
        var steps = new ArrayList<String>();
        folder.relativize(file).forEach(step -> steps.add(step.toString()));
        return steps;
    }
}
