package org.baoku.source.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.baoku.disk.Scratch;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;

/**
 * Where a database is, and how to log in. Passwords are taken out of the URL and given to the driver apart, since
 * drivers repeat URLs in their messages and logs.
 */
@Internal
public final class DatabaseUrl {
    private static final Pattern SCHEME = Pattern.compile("(?i)(?:jdbc:)?([a-z0-9+]+):");
    private static final String LOGIN_NAME = "(user(?:name)?|pwd|\\w*(?:password|secret|token))";
    private static final Pattern LOGIN_IN_QUERY = Pattern.compile("(?i)(?<=[?&;])\\s*" + LOGIN_NAME + "\\s*=([^&]*)&?");
    private static final Pattern LOGIN_IN_LIST =
            Pattern.compile("(?i)(?<=[?&;])\\s*" + LOGIN_NAME + "\\s*=\\s*(\\{(?:[^}]|}})*+}|[^;]*);?");
    private static final Pattern LOGIN_BEFORE_HOST = Pattern.compile("//([^/:?;]*)(?::(?!\\d+[/;].*=)(.*))?@");
    private static final Pattern THIS_MACHINE =
            Pattern.compile("^[a-z:]+//(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d+)?(?:[/?]|$)");
    private static final Pattern DATABASE_NAME = Pattern.compile("(?i);\\s*database(?:name)?=([^;]*)");

    private final Dialect dialect;
    private final String url;
    private final String name;
    private final Map<String, String> login;

    private DatabaseUrl(Dialect dialect, String url, String name, Map<String, String> login) {
        this.dialect = dialect;
        this.url = url;
        this.name = name;
        this.login = login;
    }

    public static DatabaseUrl of(Dialect dialect, SourceFile file) {
        var path = file.path().toAbsolutePath();
        String address = dialect == Dialect.SQLITE ? path.toUri().toString() : path.toString();
        return new DatabaseUrl(dialect, dialect.prefix() + address, file.name(), Map.of());
    }

    /** A user or a password in the URL goes before BAOKU_DB_USER and BAOKU_DB_PASSWORD. */
    public static DatabaseUrl parse(String location, Map<String, String> environment) {
        var scheme = SCHEME.matcher(location);
        String kind = scheme.lookingAt() ? scheme.group(1).toLowerCase(Locale.ROOT) : "";
        Dialect dialect = dialectOf(kind);
        var login = new HashMap<String, String>();
        login.put("user", environment.getOrDefault("BAOKU_DB_USER", ""));
        login.put("password", environment.getOrDefault("BAOKU_DB_PASSWORD", ""));
        String address =
                withoutLoginBeforeHost(withoutLoginSettings(location.substring(scheme.end()), dialect, login), login);
        login.values().removeIf(String::isEmpty);
        var database = DATABASE_NAME.matcher(address);
        String name = kind + ":" + address.replaceFirst("(?s)[?;&(\\s].*", "")
                + (database.find() ? "/" + database.group(1) : "");
        return new DatabaseUrl(dialect, dialect.prefix() + address, name, login);
    }

    private static Dialect dialectOf(String kind) {
        return switch (kind) {
            case "postgresql", "postgres" -> Dialect.POSTGRESQL;
            case "mariadb", "mysql" -> Dialect.MARIADB;
            case "sqlserver" -> Dialect.SQL_SERVER;
            default -> throw Refusal.of("source.unknownUrl", kind);
        };
    }

    private static String withoutLoginSettings(String address, Dialect dialect, Map<String, String> login) {
        var settings = (dialect == Dialect.SQL_SERVER ? LOGIN_IN_LIST : LOGIN_IN_QUERY).matcher(address);
        while (settings.find()) {
            String key = settings.group(1)
                    .replaceFirst("(?i)^user(?:name)?$", "user")
                    .replaceFirst("(?i)^(?:pwd|password)$", "password");
            String value = settings.group(2);
            login.put(
                    key,
                    switch (dialect) {
                        case POSTGRESQL -> decoded(value);
                        case SQL_SERVER ->
                            value.matches("(?s)\\{.*}")
                                    ? value.substring(1, value.length() - 1).replace("}}", "}")
                                    : value;
                        default -> value;
                    });
        }
        return settings.replaceAll("").replaceFirst("[?&;]$", "");
    }

    private static String withoutLoginBeforeHost(String address, Map<String, String> login) {
        var found = LOGIN_BEFORE_HOST.matcher(address);
        if (!found.find()) {
            return address;
        }
        login.put("user", decoded(found.group(1).replace("+", "%2B")));
        if (found.group(2) != null) {
            login.put(
                    "password",
                    found.group(2).contains("%") ? decoded(found.group(2).replace("+", "%2B")) : found.group(2));
        }
        return found.replaceFirst("//");
    }

    private static String decoded(String value) {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return value;
        }
    }

    Dialect dialect() {
        return dialect;
    }

    /** The host and the database, or the file: no login and no settings. */
    public String name() {
        return name;
    }

    Connection connect() throws SQLException {
        var properties = new Properties();
        dialect.settings().forEach((key, value) -> {
            if (!url.contains(key + "=")) {
                properties.setProperty(key, value);
            }
        });
        if (dialect == Dialect.MARIADB && THIS_MACHINE.matcher(url).find() && !url.matches("(?i).*[?&](?:use)?ssl.*")) {
            // The driver insists on TLS, which a local server seldom has and loopback does not need.
            properties.setProperty("sslMode", "disable");
            properties.setProperty("allowPublicKeyRetrieval", "true");
        }
        login.forEach(properties::setProperty);
        Scratch.hostSqliteLibrary();
        return DriverManager.getConnection(url, properties);
    }

    Refusal unreadable(String place, SQLException failure) {
        return Refusal.of("source.databaseUnreadable", place, withoutSecrets(failure));
    }

    /** A driver's message, fit to be shown. */
    String withoutSecrets(Exception failure) {
        String message = String.valueOf(failure.getMessage()).replace(url, name);
        for (var entry : login.entrySet()) {
            message = entry.getKey().equals("user") ? message : message.replace(entry.getValue(), "***");
        }
        return message.replaceAll("\\s+", " ").replaceFirst("[. ]+$", "");
    }
}
