package org.baoku.imports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.baoku.config.Intake;
import org.baoku.model.DateOrder;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.source.rows.Choices;

/** A refusal that one choice would settle. Its choices have the likeliest first. */
@Internal
public record Question(Topic topic, List<String> choices) {
    private static final String TITLE_IS = "title=";

    public enum Topic {
        TITLE,
        SHEET,
        TABLE,
        DATE_ORDER;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The plan once a choice is made. */
        public Plan answer(Plan plan, String choice) {
            Plan.Part part = plan.part();
            return switch (this) {
                case TITLE -> plan.with(new Intake("", Map.of("title", List.of(choice)), Map.of(), List.of(), null));
                case SHEET -> new Plan(new Plan.Part(choice, "", part.encoding()), plan.options(), plan.merge());
                case TABLE -> new Plan(new Plan.Part("", choice, part.encoding()), plan.options(), plan.merge());
                case DATE_ORDER ->
                    plan.with(new Intake(
                            "", Map.of(), Map.of(), List.of(), choice.equals("dmy") ? DateOrder.DMY : DateOrder.MDY));
            };
        }
    }

    public static Optional<Question> in(Refusal refusal) {
        return Choices.of(refusal)
                .flatMap(asked -> Optional.ofNullable(
                        switch (asked.option()) {
                            case "--column" ->
                                new Question(
                                        Topic.TITLE,
                                        asked.choices().stream()
                                                .map(choice -> choice.substring(TITLE_IS.length()))
                                                .toList());
                            case "--sheet" -> new Question(Topic.SHEET, asked.choices());
                            case "--table", "--main-table" -> new Question(Topic.TABLE, asked.choices());
                            case "--date-order" -> new Question(Topic.DATE_ORDER, asked.choices());
                            default -> null;
                        }));
    }
}
