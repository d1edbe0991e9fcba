package org.baoku.source.rows;

import java.util.List;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** The cause of a refusal that one option would settle, so that a terminal can ask for it instead. */
@Internal
public final class Choices extends Exception {
    private static final long serialVersionUID = 1L;

    private final String option;
    private final String[] choices;

    private Choices(String option, List<String> choices) {
        super(option + " is needed");
        this.option = option;
        this.choices = choices.toArray(String[]::new);
    }

    public static Refusal refusal(Bilingual message, String option, List<String> choices) {
        return new Refusal(message, new Choices(option, choices));
    }

    public static Optional<Choices> of(Refusal refusal) {
        return refusal.getCause() instanceof Choices cause ? Optional.of(cause) : Optional.empty();
    }

    /** As it is typed: {@code --table}, {@code --main-table} or {@code --sheet}. */
    public String option() {
        return option;
    }

    /** The values that the option could take, the likeliest first. */
    public List<String> choices() {
        return List.of(choices);
    }
}
