package org.baoku.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.LogManager;
import org.baoku.archive.Failures;
import org.baoku.ledger.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Baoku's entry point. */
@Command(name = "baoku", versionProvider = Main.Version.class, synopsisSubcommandLabel = "COMMAND")
public final class Main {
    static final int DONE = 0;

    /** Done, but records were held or a check failed. */
    static final int DONE_WITH_PROBLEMS = 1;

    /** Refused, and nothing changed. */
    static final int REFUSED = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            OpenCommand.class,
            DemoCommand.class,
            InitCommand.class,
            IngestCommand.class,
            MapCommand.class,
            ShowCommand.class,
            ValidateCommand.class,
            ExportCommand.class,
            ServeCommand.class,
            QueryCommand.class,
            WithdrawCommand.class,
            EditCommand.class,
            TextCommand.class,
            SuggestionsCommand.class,
            HistoryCommand.class,
            UndoCommand.class,
            OcrCommand.class,
            RemapCommand.class,
            RebuildCommand.class,
            CheckCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ProfileCommand.class,
            UserCommand.class);

    final Terminal terminal;
    final Clock clock;

    @Option(names = "--archive", paramLabel = "DIR", scope = ScopeType.INHERIT)
    @Nullable
    Path archive;

    @Option(names = "--verbose", scope = ScopeType.INHERIT)
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--version", versionHelp = true)
    boolean version;

    public Main(Terminal terminal, Clock clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    public static void main(String[] arguments) {
        if (DoubleClick.started(arguments)) {
            startLogs(false);
            DoubleClick.open();
            return;
        }
        System.setProperty("java.awt.headless", "true");
        // Numbers in messages are in ASCII digits, whatever the locale.
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        var terminal = Terminal.ofProcess();
        System.setErr(terminal.err());
        startLogs(List.of(arguments).contains("--verbose"));
        int status = new Main(terminal, Clock.systemUTC()).run(arguments);
        if (!Shutdown.isUnderWay()) {
            System.exit(status);
        }
    }

    /** A logger takes its level when it is made, so this comes before any command is even parsed. */
    private static void startLogs(boolean verbose) {
        if (!verbose) {
            LogManager.getLogManager().reset();
            return;
        }
        Map.of("defaultLogLevel", "info", "log.org.baoku", "debug", "showLogName", "true")
                .forEach((name, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + name, value));
    }

    /** Runs one command, and gives its exit status. */
    public int run(String... arguments) {
        var commandLine = commandLine(arguments)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setResourceBundle(new HelpTexts(terminal.texts()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((problem, given) -> misuse(problem))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure));
        try {
            int status = commandLine.execute(arguments);
            if (terminal.out().checkError()) {
                terminal.tell("cli.outputCut");
                return Math.max(status, DONE_WITH_PROBLEMS);
            }
            return status;
        } catch (VirtualMachineError | LinkageError failure) {
            return fail(failure);
        }
    }

    /** Reading a command's options takes a while, so the others are left out if the first word names one. */
    CommandLine commandLine(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        var commandLine = new CommandLine(this);
        (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    private int misuse(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(problem instanceof UnmatchedArgumentException)) {
            command.usage(command.getErr());
        }
        Misuse.explain(problem).forEach(terminal::tell);
        return REFUSED;
    }

    private int fail(Throwable failure) {
        terminal.tell(Failures.reason(failure));
        if (verbose) {
            failure.printStackTrace(terminal.err());
        }
        return REFUSED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Objects.toString(Main.class.getPackage().getImplementationVersion(), "unpackaged");
            return new String[] {"Baoku " + version + ", archive format " + Ledger.FORMAT};
        }
    }
}
