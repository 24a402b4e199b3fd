package org.graunt.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.graunt.analysis.Results;
import org.graunt.io.OpenedStudy;
import org.graunt.io.ReadOptions;
import org.graunt.io.SourceFiles;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads one study and writes one table. */
abstract class StudyCommand extends Subcommand {

    @Parameters(paramLabel = "IN", description = STUDY_INPUT)
    private @Nullable Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The .csv or .xlsx to write. Default: CSV on standard output.")
    private @Nullable Path output;

    @CommandLine.Mixin
    private final TextOptions textFile = new TextOptions();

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
            checkOutput(output);
            saved().ifPresent(study -> protect(study, Objects.requireNonNull(output)));
        }
        return inTurn(saved(), () -> openAndAct(in));
    }

    /** Where the command is to save a study, if anywhere. */
    Optional<Path> saved() {
        return Optional.empty();
    }

    private int openAndAct(Path in) {
        OpenedStudy opened = open(in, reading());
        if (output != null) {
            SourceFiles.protectImported(output, opened.study());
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
        return write(followed("Computing", () -> run(study)), out);
    }

    final Results results(Study study) {
        return Document.resultsOf(study, progress());
    }

    final Analysis analysis(Study study) {
        return Analysis.of(results(study));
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

    /** Refuses a table that the command cannot write, or that would replace its input. */
    final void checkOutput(Path out) {
        requireTableName(out);
        protect(input(), out);
    }

    /** The settings with one replaced by an option, if that was given. */
    final Settings with(Settings settings, Setting setting, String option, @Nullable String text) {
        return text == null ? settings : given(option, () -> settings.with(setting, text));
    }
}
