package org.baoku.rml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.database.DatabaseUrl;
import org.baoku.source.database.Dialect;
import org.baoku.source.file.SourceFile;

/**
 * Says which database a mapping reads. A mapping may come from anyone, and a JDBC URL can name any server and classes
 * to load. So a mapping's own URL is used only if it is a file or a plain URL of this machine.
 */
final class Databases {
    private static final Pattern URL = Pattern.compile("(?i)jdbc:|[a-z][a-z0-9+]+://");
    private static final Pattern FILE = Pattern.compile("(?i)jdbc:(?:sqlite:(?:file:)?|ucanaccess://)([^?;]+).*");
    private static final Pattern THIS_MACHINE = Pattern.compile(
            "(?:jdbc:)?(?:postgres(?:ql)?|mariadb|mysql)://(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d+)?/[\\p{L}\\p{N}_-]*"
                    + "(?:\\?(?:(?:user|password|currentSchema|sslmode)=[^&;?]*&?)*)?");

    private Databases() {}

    static boolean isUrl(String location) {
        return URL.matcher(location).lookingAt();
    }

    /** The database that the user named. The mapping's login serves if the user gives none. */
    static DatabaseUrl given(String location, MappingFile mapping, Node source) {
        return open(location, Path.of(""), mapping, source);
    }

    /** The database that a mapping names by {@code d2rq:jdbcDSN}. */
    static DatabaseUrl named(MappingFile mapping, Node source) {
        String url = mapping.text(source, "jdbcDSN").orElse("");
        if (!FILE.matcher(url).matches() && !THIS_MACHINE.matcher(url).matches()) {
            Bilingual cause = isUrl(url) ? Texts.both("rml.ownUrlNotLocal") : Texts.both("rml.whichDatabase");
            throw Refusal.of("rml.giveJdbcUrl", cause);
        }
        return open(url, mapping.file().path().toAbsolutePath().resolveSibling(""), mapping, source);
    }

    private static DatabaseUrl open(String location, Path folder, MappingFile mapping, Node source) {
        var file = FILE.matcher(location);
        if (file.matches() || !isUrl(location)) {
            String name = file.matches() ? file.group(1) : location;
            if (!Files.isRegularFile(folder.resolve(name))) {
                throw Refusal.of("rml.noDatabaseFile", name);
            }
            Dialect dialect = name.matches("(?i).*\\.(?:mdb|accdb)") ? Dialect.ACCESS : Dialect.SQLITE;
            return DatabaseUrl.of(dialect, new SourceFile(folder.resolve(name), name));
        }
        Map<String, String> login = new HashMap<>(System.getenv());
        mapping.text(source, "username").ifPresent(user -> login.putIfAbsent("BAOKU_DB_USER", user));
        mapping.text(source, "password").ifPresent(password -> login.putIfAbsent("BAOKU_DB_PASSWORD", password));
        return DatabaseUrl.parse(location, login);
    }
}
