package org.graunt.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.graunt.io.OpenedStudy;
import org.graunt.io.OtherPrograms;
import org.graunt.io.ReadOptions;
import org.graunt.io.ReplacedStudies;
import org.graunt.io.SavedWorkbooks;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.io.StudyLock;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Progress;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** What every command has: its terminal, its progress, and its ways of refusing a call and of reporting problems. */
abstract class Subcommand implements Callable<Integer> {
    static final String STUDY_INPUT = "A figures table or a study: a .csv, an .xlsx or a folder.";

    @CommandLine.Spec
    private @Nullable CommandSpec spec;

    private final Progress progress = new Progress();

    /** The lock on the study, which is held from before the study is read until it has been saved. */
    private @Nullable StudyLock turn;

    /** Whether saving over the study that was opened would lose something in its file. */
    private boolean openedHasMore;

    /** Adds the options, or the help, that no annotation declares. */
    void addOptions(CommandSpec command) {}

    final CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }

    final PrintWriter err() {
        return line().getErr();
    }

    /** The terminal shows the stages that work reports to this, if that work runs within {@link #followed}. */
    final Cancellation progress() {
        return progress;
    }

    final <T> T followed(String stage, Supplier<T> work) {
        return TerminalProgress.during(stage, progress, err(), work);
    }

    final ParameterException wrongCall(String message) {
        return new ParameterException(line(), message);
    }

    /** Reads what an option was given, and makes a fault in that a wrong call. */
    final <T> T given(String flag, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (DataException e) {
            Problem problem = e.problems().get(0);
            throw wrongCall(flag + ": " + problem.fault() + " " + problem.remedy());
        }
    }

    /** The choice that a word names, in any letter case. */
    final <T> T oneOf(String flag, String word, List<T> choices, Function<T, String> key) {
        return choices.stream()
                .filter(choice -> key.apply(choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> wrongCall(flag + ": it cannot be \"" + word + "\". Use one of "
                        + choices.stream().map(key).collect(Collectors.joining(", ")) + "."));
    }

    static boolean isCsv(Path file) {
        return file.toString().matches("(?is).*\\.csv");
    }

    final void requireTableName(Path output) {
        if (!isCsv(output) && !output.toString().matches("(?is).*\\.xlsx")) {
            throw wrongCall("The output, " + output + ", must end in .csv or .xlsx.");
        }
    }

    /** Refuses an output that is another of the command's files under any name, or part of the study in its folder. */
    final void protect(Path kept, Path output) {
        if (SourceFiles.wouldReplace(output, kept)) {
            throw wrongCall("The output, " + output + ", would replace " + kept + ". Give it another name.");
        }
    }

    /** Opens a study, and reports what was doubtful in its file. */
    final OpenedStudy open(Path file, ReadOptions options) {
        OpenedStudy opened =
                followed("Reading " + file.getFileName(), () -> StudyFiles.open(file, options.followedBy(progress)));
        report(opened.warnings());
        openedHasMore = !opened.overwritable();
        return opened;
    }

    /** Does work that reads a study and may end in {@link #save}, while other commands and windows wait to change that study. */
    final int inTurn(Optional<Path> saved, IntSupplier work) {
        turn = saved.map(this::awaitTurn).orElse(null);
        try {
            return work.getAsInt();
        } finally {
            Optional.ofNullable(turn).ifPresent(StudyLock::close);
        }
    }

    private StudyLock awaitTurn(Path study) {
        return StudyLock.take(
                study, progress, () -> err().println("Waiting for another program to finish with " + study + "."));
    }

    /** Saves a study and releases its lock. A workbook keeps the user's own sheets from the one that the study came from. */
    final void save(Study study, Path path, Optional<Path> origin) {
        Runnable saving = () -> followed(
                        "Writing " + path.getFileName(), () -> SavedWorkbooks.save(study, path, origin, progress))
                .forEach(err()::println);
        try (StudyLock own = Objects.requireNonNull(turn)) {
            own.requireUnchanged();
            if (!openedHasMore
                    && origin.filter(from -> SourceFiles.isSame(from, path)).isPresent()) {
                saving.run();
            } else {
                keepingStudy(path, saving);
            }
        }
        if (OtherPrograms.haveOpen(path)) {
            report(List.of(Problem.warning(
                    path.toString(),
                    "it seems to be open in Excel or LibreOffice, which does not know of this change.",
                    "Close it there without saving.")));
        }
    }

    /** Writes a file under its lock, and keeps a copy of any study that it replaces. Returns the result of the writing. */
    final <T> T replace(Path output, Supplier<T> writing) {
        List<T> result = new ArrayList<>();
        StudyLock own = awaitTurn(output);
        try (own) {
            keepingStudy(output, () -> result.add(writing.get()));
        }
        return result.get(0);
    }

    /** The same for a table, which is never meant to take the place of a study's workbook. */
    final void replaceWithTable(Path output, Runnable writing) {
        StudyLock own = awaitTurn(output);
        try (own) {
            refuseStudy(output);
            keepingStudy(output, writing);
        }
    }

    private void refuseStudy(Path output) {
        if (!isCsv(output) && SavedWorkbooks.isStudy(output)) {
            throw wrongCall(
                    "The output, " + output + ", is a study, which a table would replace. Give the table another name"
                            + (line().getCommandSpec().findOption("--into") == null
                                    ? "."
                                    : ", or add its figures to the study with --into."));
        }
    }

    private void keepingStudy(Path output, Runnable writing) {
        ReplacedStudies.ofUser()
                .replace(output, line().getParseResult().originalArgs(), writing)
                .ifPresent(copy -> err().println("What " + output + " held before is kept as " + copy + "."));
    }

    /** Prints some problems, and returns the exit status that they call for. */
    final int report(List<Problem> problems) {
        Commands.report(problems, err());
        return problems.stream().anyMatch(Problem::isError) ? Commands.FAULT_IN_DATA : Commands.DONE;
    }

    /** Writes a result's problems, its table and its summary, and returns the exit status. */
    final int write(Result result, @Nullable Path output) {
        int status = report(result.problems());
        write(result.table(), output);
        err().println(result.summary());
        return status;
    }

    /** Writes a table to a file, or else to standard output. */
    final void write(FigureTable table, @Nullable Path output) {
        if (output == null) {
            StudyFiles.write(table, line().getOut());
            if (line().getOut().checkError()) {
                throw new DataException("Output", "the table could not be written in full.", "Name a file with -o.");
            }
        } else {
            replaceWithTable(
                    output,
                    () -> followed("Writing " + output.getFileName(), () -> {
                        StudyFiles.write(table, output, progress);
                        return output;
                    }));
        }
    }
}
