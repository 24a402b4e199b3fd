package org.graunt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.graunt.io.OpenedStudy;
import org.graunt.io.ReadOptions;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Progress;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads one study and writes one table. */
abstract class StudyCommand implements Callable<Integer> {
    @CommandLine.Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "IN", description = "A figures table or a study: a .csv, an .xlsx or a folder.")
    private @Nullable Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The .csv or .xlsx to write. Default: CSV on standard output.")
    private @Nullable Path output;

    @CommandLine.Mixin
    private final TextOptions textFile = new TextOptions();

    private final Progress progress = new Progress();

    @Option(
            names = "--age-basis",
            paramLabel = "start|end|event",
            description = "When the ages of a movement account's flows were taken, where they do not say.")
    private @Nullable String ageBasis;

    /** Computes the result. */
    abstract Result run(Study study);

    /** The study's settings, with any that the options replace. */
    Settings settings(Settings saved) {
        return saved;
    }

    /** Refuses options that cannot work, before anything is read. */
    void checkOptions() {}

    @Override
    public final Integer call() {
        Path in = Objects.requireNonNull(input);
        checkOptions();
        if (output != null) {
            checkOutput(in, output);
        }
        PrintWriter err = line().getErr();
        OpenedStudy opened = followed("Reading " + in.getFileName(), () -> StudyFiles.open(in, reading()));
        Commands.report(opened.warnings(), err);
        if (output != null) {
            SourceFiles.protect(output, opened.study(), Optional.of(in));
        }
        Settings settings = with(settings(opened.study().settings()), Setting.AGE_BASIS, "--age-basis", ageBasis);
        return act(
                opened.study().withSettings(settings),
                opened.overwritable() ? Optional.empty() : Optional.of(in),
                output);
    }

    /**
     * Does the command's work, and returns the exit status.
     *
     * @param kept the input, if it holds more than a study and so must not be saved over
     */
    int act(Study study, Optional<Path> kept, @Nullable Path out) {
        return write(followed("Computing", () -> run(study)), out, line());
    }

    /** Writes a result's table, its problems and its summary, and returns the exit status. */
    static int write(Result result, @Nullable Path output, CommandLine line) {
        PrintWriter err = line.getErr();
        Commands.report(result.problems(), err);
        if (output == null) {
            StudyFiles.write(result.table(), line.getOut());
            if (line.getOut().checkError()) {
                throw new DataException("Output", "the table could not be written in full.", "Name a file with -o.");
            }
        } else {
            TerminalProgress.during("Writing " + output.getFileName(), new Progress(), err, () -> {
                StudyFiles.write(result.table(), output);
                return output;
            });
        }
        err.println(result.summary());
        return result.problems().stream().anyMatch(Problem::isError) ? Commands.FAULT_IN_DATA : Commands.DONE;
    }

    private <T> T followed(String stage, Supplier<T> work) {
        return TerminalProgress.during(stage, progress, line().getErr(), work);
    }

    /** Whatever is said to this reaches the terminal. */
    final Cancellation progress() {
        return progress;
    }

    final Analysis analysis(Study study) {
        return Analysis.of(study, progress);
    }

    final ReadOptions reading() {
        return textFile.reading();
    }

    final Path input() {
        return Objects.requireNonNull(input);
    }

    final Optional<Path> output() {
        return Optional.ofNullable(output);
    }

    /** Refuses a file that the command would write besides its output, if that is its input. */
    final void checkAlsoWritten(Path out) {
        checkOutput(Objects.requireNonNull(input), out);
    }

    static void checkTableName(Path out, CommandLine line) {
        if (!out.toString().matches("(?is).*\\.(csv|xlsx)")) {
            throw new CommandLine.ParameterException(line, "The output, " + out + ", must end in .csv or .xlsx.");
        }
    }

    private void checkOutput(Path in, Path out) {
        checkTableName(out, line());
        try {
            for (Path source : Files.isDirectory(in)
                    ? new Path[] {in.resolve("figures.csv"), in.resolve("settings.csv")}
                    : new Path[] {in}) {
                if (Files.exists(source) && Files.exists(out) && Files.isSameFile(source, out)) {
                    throw wrongCall("The output, " + out + ", would replace the input. Give it another name.");
                }
            }
        } catch (IOException e) {
            throw wrongCall("The output, " + out + ", cannot be told apart from the input: " + e.getMessage());
        }
    }

    /** The settings with one replaced by an option, if that was given. */
    final Settings with(Settings settings, Setting setting, String option, @Nullable String text) {
        try {
            return text == null ? settings : settings.with(setting, text);
        } catch (DataException e) {
            throw wrongCall(option + ": " + e.problems().get(0).fault() + " "
                    + e.problems().get(0).remedy());
        }
    }

    final CommandLine.ParameterException wrongCall(String message) {
        return new CommandLine.ParameterException(line(), message);
    }

    final CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }

    /** A command that works on one interval of an account. */
    abstract static class OnInterval extends StudyCommand {
        @Option(
                names = "--time",
                paramLabel = "START",
                description =
                        "The start of the interval whose rates are used. Default: the study's choice, or the latest.")
        private @Nullable String start;

        @Override
        Settings settings(Settings saved) {
            return with(saved, Setting.ANALYSED_INTERVAL, "--time", start);
        }
    }
}
