package org.baoku.roles;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.Internal;

/**
 * A column in which the table itself says what may be seen.
 *
 * @param open the one value in it that says yes
 */
@Internal
public record Visibility(String heading, String open) {
    private static final Pattern YES =
            Pattern.compile("(?i)是|[完全]{0,2}(公開|開放|公开|开放)|可|y|yes|true|1|public|open|published");
    private static final Pattern NO =
            Pattern.compile("(?i)否|.*[不未限].*|n|no|false|0|private|closed|restricted|hidden|draft");

    /** The column that says of each record whether it is public. */
    public static Optional<Visibility> ofRecords(Columns columns) {
        return columns.all().stream()
                .filter(Visibility::governsRecords)
                .findFirst()
                .flatMap(Visibility::of);
    }

    /** The column that says of each record whether its scans are open. */
    public static Optional<Visibility> ofFiles(Columns columns) {
        return columns.all().stream()
                .filter(column -> column.says("access") >= Evidence.CLEAR)
                .flatMap(column -> of(column).stream())
                .findFirst();
    }

    static boolean governsRecords(Evidence column) {
        return column.says("visibility") >= Evidence.PLAIN && of(column).isPresent();
    }

    private static Optional<Visibility> of(Evidence column) {
        List<String> yes = column.values().stream()
                .filter(YES.asMatchPredicate())
                .distinct()
                .toList();
        double answers = column.share(YES.asMatchPredicate().or(NO.asMatchPredicate()));
        return yes.size() == 1 && answers >= 0.8 && column.fill() >= 0.5
                ? Optional.of(new Visibility(column.heading(), yes.getFirst()))
                : Optional.empty();
    }
}
