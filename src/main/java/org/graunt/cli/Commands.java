package org.graunt.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.graunt.analysis.catalogue.Catalogue;
import org.graunt.analysis.view.ViewSet;
import org.graunt.io.recovery.ErrorLog;
import org.graunt.io.report.Release;
import org.graunt.numeric.Memory;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Parameters;

/** The command line: runs the command that is named, or opens the window. */
@Command(
        name = "graunt",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        description = {
            "Balances population accounts, and gives the life expectancies and projections that follow.",
            "With no command, opens the window."
        },
        footer = {"%nExample:%n  graunt balance figures.csv -o balanced.xlsx", "%n" + Commands.EXIT_STATUS})
public final class Commands implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAULT_IN_DATA = 1;
    static final String EXIT_STATUS = "Exit status: 0 when done, 1 for a fault in the data, 2 for a wrong call.";

    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            BalanceCommand.class,
            SuspectsCommand.class,
            ExplainCommand.class,
            SimulateCommand.class,
            FillCommand.class,
            PrepareCommand.class,
            RollCommand.class,
            CloseCommand.class,
            TabulateCommand.class,
            CalibrateCommand.class,
            EstimateCommand.class,
            NewCommand.class,
            ImportCommand.class,
            ReportCommand.class,
            HistoryCommand.class);

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A study to open in the window.")
    private @Nullable Path file;

    private final ToIntFunction<Optional<Path>> window;

    private Commands(ToIntFunction<Optional<Path>> window) {
        this.window = window;
    }

    /**
     * Runs a command line, and returns its exit status.
     *
     * @param window opens the window, perhaps on a file, and returns the exit status once it is closed
     */
    public static int run(String[] args, PrintWriter out, PrintWriter err, ToIntFunction<Optional<Path>> window) {
        CommandLine line = new CommandLine(new Commands(window));
        neededFor(args).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, unusedArgs) -> {
                    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
                    err.println(wrong.getMessage());
                    err.println("See \"" + command + " --help\".");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((thrown, unusedLine, unusedResult) -> {
                    if (thrown instanceof DataException fault) {
                        report(fault.problems(), err);
                        return FAULT_IN_DATA;
                    }
                    err.println("Error. " + ErrorLog.ofUser().report(thrown));
                    return FAULT_IN_DATA;
                });
        try {
            return line.execute(Stream.of(args).map(Commands::withHyphens).toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            err.println("Error. " + Memory.exhausted());
            return FAULT_IN_DATA;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** A command's annotation gives only its examples as its footer. The rest of the footer is added here. */
    private static CommandLine lineOf(Class<?> command) {
        CommandLine line = new CommandLine(command);
        UsageMessageSpec help = line.getCommandSpec().usageMessage();
        String heading = help.footer().length == 1 ? "%nExample:%n  " : "%nExamples:%n  ";
        help.footer(heading + String.join("%n  ", help.footer()), "%n" + EXIT_STATUS);
        line.<Subcommand>getCommand().addOptions(line.getCommandSpec());
        return line;
    }

    /** Only the command that is named, if one is, since setting up all their options is a good part of a short run. */
    private static List<CommandLine> neededFor(String[] args) {
        if (args.length == 0) {
            return List.of();
        }
        Optional<Class<?>> own = COMMANDS.stream()
                .filter(command -> Objects.requireNonNull(command.getAnnotation(Command.class))
                        .name()
                        .equals(args[0]))
                .findFirst();
        if (own.isPresent()) {
            return List.of(lineOf(own.get()));
        }
        List<ViewSet> sets = Catalogue.sets().stream()
                .filter(set -> !set.name().contains("/"))
                .toList();
        return sets.stream()
                .filter(set -> set.name().equals(args[0]))
                .findFirst()
                .map(set -> List.of(ViewCommand.lineOf(set)))
                .orElseGet(() -> Stream.concat(
                                COMMANDS.stream().map(Commands::lineOf),
                                sets.stream().map(ViewCommand::lineOf))
                        .toList());
    }

    /** A flag may be spelt as its key is in a study, with underscores. */
    private static String withHyphens(String argument) {
        String name = argument.split("=", 2)[0];
        return name.matches("--[a-z_]+") ? name.replace('_', '-') + argument.substring(name.length()) : argument;
    }

    /** A writer of messages in the encoding of the user's terminal. Where that is plain ASCII, dashes become hyphens. */
    public static PrintWriter terminal(OutputStream stream) {
        Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        boolean hasDashes = charset.newEncoder().canEncode('\u2013');
        return new PrintWriter(stream, true, charset) {
            @Override
            public void write(String text, int offset, int length) {
                super.write(hasDashes ? text : text.replace('\u2013', '-'), offset, length);
            }
        };
    }

    static void report(List<Problem> problems, PrintWriter err) {
        problems.forEach(problem -> err.println(problem.labelled()));
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            CommandLine line = Objects.requireNonNull(spec).commandLine();
            throw new CommandLine.ParameterException(
                    line,
                    "\"" + file + "\" is neither a file nor one of the commands "
                            + String.join(", ", line.getSubcommands().keySet()) + ".");
        }
        return window.applyAsInt(Optional.ofNullable(file));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Release.name()};
        }
    }
}
