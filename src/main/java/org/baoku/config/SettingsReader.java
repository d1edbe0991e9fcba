package org.baoku.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.Refusal;
import org.tomlj.Toml;

/** Reads the text of {@code baoku.toml}, and refuses whatever it does not understand. */
final class SettingsReader {
    private static final List<String> ARCHIVE_KEYS = List.of(
            "name",
            "base-url",
            "admin-email",
            "repository-id",
            "time-zone",
            "ledger",
            "sparql-seconds",
            "sparql-results",
            "oai-page-size",
            "collections");
    private static final List<String> COLLECTION_KEYS = List.of(
            "profile",
            "title",
            "oai-id",
            "institution",
            "project",
            "catalog",
            "calendar",
            "date-order",
            "html",
            "escapes",
            "originals",
            "key",
            "columns",
            "defaults");

    /** The pattern of oai-identifier.xsd. */
    private static final String REPOSITORY_ID = "[a-zA-Z][a-zA-Z0-9-]*(\\.[a-zA-Z][a-zA-Z0-9-]*)+";

    private SettingsReader() {}

    /** Reads settings that were given as options, and so have no file or line to name. */
    static Settings readOptions(String text) {
        try {
            return read("", text);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.getMessage().replaceFirst("^ line \\d+: \"([a-z-]+)\"", "--$1"), refusal);
        }
    }

    static Settings read(String file, String text) {
        var parsed = Toml.parse(text);
        if (parsed.hasErrors()) {
            var error = parsed.errors().getFirst();
            throw new Refusal("%s line %d is not TOML: %s. A setting is written key = \"text\"."
                    .formatted(file, error.position().line(), error.getMessage()));
        }
        var table = new SettingsTable(file, parsed);
        table.allowOnly(ARCHIVE_KEYS);
        String name = table.text("name", value -> !value.isEmpty(), "cannot be empty.")
                .orElse("Baoku archive");
        String baseUrl = baseUrl(table);
        return new Settings(
                name,
                baseUrl,
                table.text("admin-email", value -> value.matches("\\S+@(\\S+\\.)+\\S+"), "must be an e-mail address.")
                        .orElse("archive@example.org"),
                repositoryId(table, baseUrl),
                ZoneId.of(table.text("time-zone", SettingsReader::isZone, "must be a zone such as \"Asia/Taipei\".")
                        .orElse("Asia/Taipei")),
                table.text("ledger", SettingsReader::isLedgerUrl, LEDGER_RULE).orElse(null),
                new Settings.Limits(
                        Duration.ofSeconds(table.number("sparql-seconds", 20)),
                        table.number("sparql-results", 50_000),
                        table.number("oai-page-size", 100)),
                collections(table.table("collections"), name));
    }

    private static final String LEDGER_RULE = "must be a URL such as \"jdbc:postgresql://HOST/DATABASE?user=NAME\". "
            + "Its password goes in the environment variable BAOKU_LEDGER_PASSWORD.";

    private static boolean isLedgerUrl(String url) {
        return url.startsWith("jdbc:postgresql:") && !url.matches("(?i).*[?&]password=.*");
    }

    private static String baseUrl(SettingsTable table) {
        String rule = "must be the address that readers use, such as \"https://archive.example.org\".";
        return table.text("base-url", SettingsReader::isBaseUrl, rule)
                .map(url -> URI.create(url).toASCIIString().replaceAll("/+$", ""))
                .orElse(Settings.DEFAULT_BASE_URL);
    }

    private static String repositoryId(SettingsTable table, String baseUrl) {
        String host = URI.create(baseUrl).getHost();
        String rule = "must be a name with dots, such as \"archive.example.org\".";
        return table.text("repository-id", id -> id.matches(REPOSITORY_ID), rule)
                .orElse(host.matches(REPOSITORY_ID) ? host : "archive.example.org");
    }

    private static Map<String, CollectionSettings> collections(SettingsTable all, String archiveName) {
        var collections = new LinkedHashMap<String, CollectionSettings>();
        for (String name : all.keys()) {
            var table = all.table(name);
            table.allowOnly(COLLECTION_KEYS);
            String profile = table.text("profile")
                    .orElseThrow(() -> all.refuse(name, "has no profile. Add a line such as profile = \"NAME\"."));
            collections.put(
                    name,
                    collection(table, CollectionSettings.withDefaults(name, archiveName, intake(table, profile))));
        }
        return collections;
    }

    private static CollectionSettings collection(SettingsTable table, CollectionSettings defaults) {
        String title = table.text("title").orElse(defaults.title());
        return new CollectionSettings(
                defaults.name(),
                title,
                table.text("oai-id", SettingsReader::isOaiId, "must hold {id}, and may hold {collection}.")
                        .orElse(defaults.oaiId()),
                table.text("institution").orElse(defaults.institution()),
                table.text("project").orElse(title),
                table.texts("catalog"),
                table.choice("calendar", Calendar.class).orElse(defaults.calendar()),
                defaults.intake(),
                table.columns("html"),
                table.columns("escapes"),
                table.choice("originals", Originals.class).orElse(defaults.originals()));
    }

    private static Intake intake(SettingsTable table, String profile) {
        var columnTable = table.table("columns");
        var columns = new HashMap<String, List<String>>();
        columnTable.keys().forEach(column -> columns.put(column, columnTable.texts(column)));
        var defaultTable = table.table("defaults");
        var defaults = new HashMap<String, String>();
        defaultTable
                .keys()
                .forEach(
                        column -> defaults.put(column, defaultTable.text(column).orElseThrow()));
        return new Intake(
                profile,
                columns,
                defaults,
                table.texts("key"),
                table.choice("date-order", DateOrder.class).orElse(null));
    }

    private static boolean isOaiId(String pattern) {
        return pattern.contains("{id}")
                && !pattern.replace("{id}", "").replace("{collection}", "").contains("{");
    }

    private static boolean isZone(String zone) {
        return ZoneId.getAvailableZoneIds().contains(zone) || zone.matches("[+-](0\\d|1[0-4]):[0-5]\\d");
    }

    private static boolean isBaseUrl(String url) {
        try {
            var uri = new URI(url);
            return url.matches("https?://.+")
                    && uri.getHost() != null
                    && uri.getRawUserInfo() == null
                    && uri.getRawQuery() == null
                    && uri.getRawFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
