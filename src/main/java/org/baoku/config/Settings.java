package org.baoku.config;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What {@code baoku.toml} says, with every default filled in.
 *
 * @param baseUrl without a slash at its end
 * @param ledger the JDBC URL of a PostgreSQL database, or null for SQLite in the archive's folder
 * @param collections by name, in the file's order
 */
public record Settings(
        String name,
        String baseUrl,
        String adminEmail,
        String repositoryId,
        ZoneId timeZone,
        @Nullable String ledger,
        Limits limits,
        Map<String, CollectionSettings> collections,
        @Internal @NoPartInRecords Appearance appearance,
        @Internal @NoPartInRecords BackupSettings backups,
        @Internal @NoPartInRecords @Nullable OutsideSparql outsideSparql) {

    @Internal
    public static final String DEFAULT_BASE_URL = "http://localhost:8080";

    @Internal
    public static final String DEFAULT_NAME = "Baoku archive";

    @Internal
    public static final String DEFAULT_ADMIN_EMAIL = "archive@example.org";

    /** How much one request may ask of the server. */
    public record Limits(Duration sparqlTime, int sparqlResults, int oaiPage) {}

    public Settings {
        collections = Collections.unmodifiableMap(new LinkedHashMap<>(collections));
    }

    /** Settings of a plain site, without daily backups. */
    public Settings(
            String name,
            String baseUrl,
            String adminEmail,
            String repositoryId,
            ZoneId timeZone,
            @Nullable String ledger,
            Limits limits,
            Map<String, CollectionSettings> collections) {
        this(
                name,
                baseUrl,
                adminEmail,
                repositoryId,
                timeZone,
                ledger,
                limits,
                collections,
                Appearance.PLAIN,
                BackupSettings.DEFAULT,
                null);
    }

    /** The path of the base URL: empty, unless the archive lives below its host's root. */
    public String basePath() {
        int start = baseUrl.indexOf('/', baseUrl.indexOf("//") + 2);
        return start < 0 ? "" : baseUrl.substring(start);
    }
}
