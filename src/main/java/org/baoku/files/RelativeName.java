package org.baoku.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file's name from a row or a ZIP, as steps that lead only downwards on any operating system. */
record RelativeName(List<String> steps) {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:");
    /** Windows drops a name's trailing spaces, so there {@code ".. "} can mean the parent too. */
    private static final Pattern PARENT = Pattern.compile("\\.\\.[. ]*");

    /** Empty if the name is absolute, has a drive letter, climbs, or holds a control character. */
    static Optional<RelativeName> parse(String name) {
        var steps = Arrays.stream(SEPARATOR.split(name))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        boolean escapes = SEPARATOR.matcher(name).lookingAt()
                || name.chars().anyMatch(c -> c < ' ')
                || steps.stream().anyMatch(RelativeName::leavesFolder);
        return escapes ? Optional.empty() : Optional.of(new RelativeName(steps));
    }

    private static boolean leavesFolder(String step) {
        return PARENT.matcher(step).matches() || DRIVE.matcher(step).lookingAt();
    }
}
