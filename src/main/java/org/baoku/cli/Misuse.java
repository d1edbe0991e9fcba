package org.baoku.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command as it was typed. The English is picocli's own, and it has no Chinese. */
final class Misuse {
    private Misuse() {}

    static List<Bilingual> explain(ParameterException problem) {
        var lines = new ArrayList<Bilingual>();
        lines.add(new Bilingual(
                String.valueOf(problem.getMessage()), cause(problem).zh()));
        if (problem instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            lines.add(suggestions(unmatched));
        }
        lines.add(Texts.both(
                "cli.seeHelp", problem.getCommandLine().getCommandSpec().qualifiedName()));
        return lines;
    }

    private static Bilingual cause(ParameterException problem) {
        return switch (problem) {
            case UnmatchedArgumentException e -> Texts.both("cli.unknownArgument", Texts.listed(e.getUnmatched()));
            case MissingParameterException e ->
                Texts.both(
                        "cli.missingArgument",
                        Texts.listed(e.getMissing().stream().map(Misuse::name).toList()));
            case OverwrittenOptionException e -> Texts.both("cli.repeatedOption", name(e.getOverwritten()));
            case ParameterException e
            when e.getArgSpec() != null ->
                Texts.both(
                        "cli.wrongValue",
                        name(e.getArgSpec()),
                        e.getValue(),
                        wanted(e.getArgSpec().type()));
            default ->
                Texts.both(problem.getCommandLine().getSubcommands().isEmpty() ? "cli.misused" : "cli.missingCommand");
        };
    }

    private static Object wanted(Class<?> type) {
        if (type.isEnum()) {
            return Texts.both(
                    "cli.chooseOneOf",
                    Texts.listed(Arrays.stream(type.getEnumConstants())
                            .map(value -> value.toString().toLowerCase(Locale.ROOT))
                            .toList()));
        }
        return type == int.class || type == long.class ? Texts.both("cli.giveANumber") : "";
    }

    private static Bilingual suggestions(UnmatchedArgumentException problem) {
        if (problem.isUnknownOption()) {
            return Texts.both("cli.possibleOptions", Texts.listed(problem.getSuggestions()));
        }
        String parent = problem.getCommandLine().getCommandName();
        List<String> commands = problem.getSuggestions().stream()
                .limit(3)
                .map(name -> parent + " " + name)
                .toList();
        return Texts.both("cli.didYouMean", Texts.joined("common.or", commands));
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
