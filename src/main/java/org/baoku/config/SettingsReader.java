package org.baoku.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.Refusal;
import org.baoku.rights.Statements;
import org.jspecify.annotations.Nullable;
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
            "sparql-endpoint",
            "sparql-update-endpoint",
            "oai-page-size",
            "logo",
            "colour",
            "about",
            MapTiles.TEMPLATE_KEY,
            MapTiles.ATTRIBUTION_KEY,
            "suggestions",
            "backup-folder",
            "backups-kept",
            "collections");
    private static final List<String> COLLECTION_KEYS = List.of(
            "profile",
            "title",
            "description",
            "harvest-url",
            "harvest-set",
            "harvest-every",
            "oai-id",
            "institution",
            "project",
            "catalog",
            "calendar",
            "date-order",
            "html",
            "escapes",
            "originals",
            "rights-statement",
            "key",
            "columns",
            "defaults");

    /** The pattern of oai-identifier.xsd. */
    private static final String REPOSITORY_ID = "[a-zA-Z][a-zA-Z0-9-]*(\\.[a-zA-Z][a-zA-Z0-9-]*)+";

    private static final String LOGO = Appearance.FOLDER + "/[^/\\\\:*?\"<>|\\p{Cntrl}]+\\.(?i:png|jpe?g)";

    private SettingsReader() {}

    /** Reads settings that were given as options, and so have no file or line to name. */
    static Settings readOptions(String text) {
        try {
            return read("", text);
        } catch (Refusal refusal) {
            throw BadSetting.behind(refusal)
                    .map(bad -> Refusal.because(refusal, "config.badOption", bad.key(), bad.rule()))
                    .orElse(refusal);
        }
    }

    static Settings read(String file, String text) {
        var parsed = Toml.parse(text);
        if (parsed.hasErrors()) {
            var error = parsed.errors().getFirst();
            throw Refusal.of("config.notToml", file, error.position().line(), error.getMessage());
        }
        var table = new SettingsTable(file, parsed);
        table.allowOnly(ARCHIVE_KEYS);
        String name =
                table.text("name", value -> !value.isEmpty(), "config.empty").orElse(Settings.DEFAULT_NAME);
        String baseUrl = baseUrl(table);
        return new Settings(
                name,
                baseUrl,
                table.text("admin-email", value -> value.matches("\\S+@(\\S+\\.)+\\S+"), "config.email")
                        .orElse(Settings.DEFAULT_ADMIN_EMAIL),
                repositoryId(table, baseUrl),
                ZoneId.of(table.text("time-zone", SettingsReader::isZone, "config.zone")
                        .orElse("Asia/Taipei")),
                table.text("ledger", SettingsReader::isLedgerUrl, "config.ledger")
                        .orElse(null),
                new Settings.Limits(
                        Duration.ofSeconds(table.number("sparql-seconds", 20)),
                        table.number("sparql-results", 50_000),
                        table.number("oai-page-size", 100)),
                collections(table.table("collections"), name),
                appearance(table),
                backups(table),
                outsideSparql(table));
    }

    private static @Nullable OutsideSparql outsideSparql(SettingsTable table) {
        Optional<String> query =
                table.text("sparql-endpoint", url -> webAddress(url).isPresent(), "outside.address");
        Optional<String> update =
                table.text("sparql-update-endpoint", url -> webAddress(url).isPresent(), "outside.address");
        if (query.isPresent() != update.isPresent()) {
            throw query.isPresent()
                    ? table.refuse("sparql-endpoint", "outside.needsOther", "sparql-update-endpoint")
                    : table.refuse("sparql-update-endpoint", "outside.needsOther", "sparql-endpoint");
        }
        return query.map(url -> new OutsideSparql(url, update.orElseThrow())).orElse(null);
    }

    private static Appearance appearance(SettingsTable table) {
        return new Appearance(
                table.text("logo", path -> path.matches(LOGO), "config.logo").orElse(null),
                table.text("colour", colour -> colour.matches("#\\p{XDigit}{6}"), "config.colour")
                        .orElse(null),
                table.text("about").orElse(""),
                MapTiles.read(table),
                table.isOn("suggestions"));
    }

    private static BackupSettings backups(SettingsTable table) {
        return new BackupSettings(
                table.text("backup-folder", SettingsReader::isPath, "config.folder")
                        .orElse(null),
                table.number("backups-kept", BackupSettings.DEFAULT.kept()));
    }

    private static @Nullable HarvestSettings harvest(SettingsTable table) {
        String set = table.text("harvest-set").filter(name -> !name.isEmpty()).orElse(null);
        var every = table.choice("harvest-every", HarvestSettings.Every.class).orElse(null);
        return table.text("harvest-url", url -> webAddress(url).isPresent(), "config.harvestUrl")
                .map(url -> new HarvestSettings(url, set, every))
                .orElse(null);
    }

    private static boolean isPath(String path) {
        try {
            return !Path.of(path).toString().isEmpty();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static boolean isLedgerUrl(String url) {
        return url.startsWith("jdbc:postgresql:") && !url.matches("(?i).*[?&]password=.*");
    }

    private static String baseUrl(SettingsTable table) {
        return table.text("base-url", SettingsReader::isBaseUrl, "config.baseUrl")
                .map(url -> URI.create(url).toASCIIString().replaceAll("/+$", ""))
                .orElse(Settings.DEFAULT_BASE_URL);
    }

    private static String repositoryId(SettingsTable table, String baseUrl) {
        String host = URI.create(baseUrl).getHost();
        return table.text("repository-id", id -> id.matches(REPOSITORY_ID), "config.repositoryId")
                .orElse(host.matches(REPOSITORY_ID) ? host : "archive.example.org");
    }

    private static Map<String, CollectionSettings> collections(SettingsTable all, String archiveName) {
        var collections = new LinkedHashMap<String, CollectionSettings>();
        for (String name : all.keys()) {
            var table = all.table(name);
            table.allowOnly(COLLECTION_KEYS);
            String profile = table.text("profile").orElseThrow(() -> all.refuse(name, "config.noProfile"));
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
                table.text("oai-id", SettingsReader::isOaiId, "config.oaiId").orElse(defaults.oaiId()),
                table.text("institution").orElse(defaults.institution()),
                table.text("project").orElse(title),
                table.texts("catalog"),
                table.choice("calendar", Calendar.class).orElse(defaults.calendar()),
                defaults.intake(),
                table.columns("html"),
                table.columns("escapes"),
                table.choice("originals", Originals.class).orElse(defaults.originals()),
                table.text(
                                "rights-statement",
                                text -> text.isEmpty() || Statements.isComplete(text),
                                "edm.badStatement")
                        .orElse(""),
                table.text("description").orElse(""),
                harvest(table));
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
        return webAddress(url)
                .filter(uri -> uri.getRawQuery() == null && uri.getRawFragment() == null)
                .isPresent();
    }

    private static Optional<URI> webAddress(String url) {
        try {
            return Optional.of(new URI(url))
                    .filter(uri -> url.matches("https?://.+") && uri.getHost() != null && uri.getRawUserInfo() == null);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
