package org.baoku.rights;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.rights.Statement.InEdm;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** What {@code statements.toml} says. */
final class StatementFile {
    static final String LICENCES = "http://creativecommons.org/licenses/";

    final List<Statement> offered = new ArrayList<>();
    final Map<String, Statement> byIri = new LinkedHashMap<>();

    /** Each word that may be typed, with what it stands for: {@code element:nc}, {@code port:tw}, an IRI or nothing. */
    final Map<String, String> words = new LinkedHashMap<>();

    StatementFile() {
        TomlTable file = read();
        texts(file, "filler").forEach(word -> words.put(word, ""));
        addWords(file, "elements", "element:");
        addWords(file, "ports", "port:");
        for (String version : texts(file, "licences.offered")) {
            tables(file, "licence").forEach(licence -> offered.add(addLicence(licence, version)));
        }
        Stream.concat(texts(file, "licences.others").stream(), Stream.of(""))
                .forEach(version -> tables(file, "licence").forEach(licence -> addLicence(licence, version)));
        tables(file, "statement").forEach(statement -> offered.add(addStatement(statement)));
    }

    private void addWords(TomlTable file, String table, String kind) {
        TomlTable codes = file.getTableOrEmpty(table);
        codes.keySet().forEach(code -> texts(codes, code).forEach(word -> words.put(word, kind + code)));
    }

    private Statement addLicence(TomlTable licence, String version) {
        String code = text(licence, "code");
        var statement = new Statement(
                LICENCES + code + "/" + (version.isEmpty() ? "" : version + "/"),
                ("cc " + code + " " + version.replace('/', ' ')).strip().toUpperCase(Locale.ROOT),
                line(licence, 0),
                line(licence, 1),
                version.isEmpty() ? InEdm.NEEDS_VERSION : InEdm.ACCEPTED);
        byIri.put(statement.iri(), statement);
        return statement;
    }

    private Statement addStatement(TomlTable table) {
        var statement = new Statement(
                text(table, "iri"),
                text(table, "code"),
                line(table, 0),
                line(table, 1),
                table.getBoolean("edm", () -> false) ? InEdm.ACCEPTED : InEdm.REFUSED);
        byIri.put(statement.iri(), statement);
        Stream.concat(
                        Stream.of(
                                statement.code(),
                                statement.name().en(),
                                statement.name().zh()),
                        texts(table, "also").stream())
                .forEach(word -> words.put(word, statement.iri()));
        return statement;
    }

    private static Bilingual line(TomlTable table, int index) {
        return new Bilingual(texts(table, "en").get(index), texts(table, "zh").get(index));
    }

    private static String text(TomlTable table, String key) {
        return Objects.requireNonNull(table.getString(key), key);
    }

    private static List<String> texts(TomlTable table, String key) {
        return table.getArrayOrEmpty(key).toList().stream()
                .map(String.class::cast)
                .toList();
    }

    private static List<TomlTable> tables(TomlTable table, String key) {
        return table.getArrayOrEmpty(key).toList().stream()
                .map(TomlTable.class::cast)
                .toList();
    }

    private static TomlTable read() {
        try (InputStream in = Objects.requireNonNull(StatementFile.class.getResourceAsStream("statements.toml"))) {
            return Toml.parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
