package org.graunt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.io.AmbiguousFileException;
import org.graunt.io.ReadOptions;
import org.graunt.io.bulk.RegisterFiles;
import org.graunt.register.records.RegisterDimension;
import org.graunt.register.records.RegisterFile;
import org.graunt.register.records.RegisterJob;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Study;
import org.graunt.study.register.RegisterTool;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a register. Its options replace the choices that are saved in the study, if it is given one. */
abstract class RegisterCommand extends Subcommand {

    @Parameters(paramLabel = "REGISTER", description = "A CSV or Parquet file with one record for each person.")
    private @Nullable Path register;

    @Option(names = "--weight", paramLabel = "COLUMN", description = "The column of weights.")
    private @Nullable String weight;

    @Option(
            names = "--column",
            paramLabel = "NAME=COLUMN",
            description =
                    "The column of a classification that has another name, such as region=nuts2. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--birth",
            paramLabel = "COLUMN",
            description = "A column of years or ISO dates of birth, from which ages are worked out.")
    private @Nullable String birth;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "The date of the register; a year means its 1 January. Default: that of the latest stocks.")
    private @Nullable String time;

    @CommandLine.Mixin
    private final TextOptions textFile = new TextOptions();

    @Option(
            names = "--scratch",
            paramLabel = "FOLDER",
            description = "Where temporary files go. Default: the system's folder for them.")
    private @Nullable Path scratch;

    /** The study that the command is given, if any. */
    abstract Optional<Path> study();

    /** The saved choices, with the command's own options in their place. */
    abstract RegisterOptions choose(RegisterOptions saved);

    /** Refuses outputs that cannot work, before anything is read. */
    abstract void checkOutputs();

    abstract int run(RegisterTool tool);

    @Override
    public final Integer call() {
        checkOutputs();
        return inTurn(savedStudy(), this::openAndRun);
    }

    /** Where the whole study is saved, unless only a table is written. */
    Optional<Path> savedStudy() {
        return Optional.empty();
    }

    private int openAndRun() {
        Study opened = study().map(this::openStudy)
                .orElseGet(() ->
                        Study.of(FigureTable.builder(List.of(Columns.ITEM)).build()));
        RegisterOptions options = chooseAll(RegisterOptions.of(opened));
        if (options.given(RegisterOption.WEIGHT).isEmpty()) {
            throw wrongCall("Missing required option: '--weight=COLUMN'");
        }
        given("--time", options::time);
        given("--ages", options::ages);
        RegisterJob job = scratch == null ? new RegisterJob(progress()) : new RegisterJob(progress(), scratch);
        RegisterFile file = RegisterFiles.open(register(), options);
        report(file.warnings());
        return run(new RegisterTool(options.savedIn(opened), file, job));
    }

    private RegisterOptions chooseAll(RegisterOptions saved) {
        RegisterOptions options = with(choose(saved), RegisterOption.WEIGHT, weight);
        for (String pair : columns) {
            options = withColumn(options, pair);
        }
        options = with(with(options, RegisterOption.BIRTH, birth), RegisterOption.TIME, time);
        return with(
                with(options, RegisterOption.ENCODING, textFile.encoding), RegisterOption.DECIMAL, textFile.notation);
    }

    static RegisterOptions with(RegisterOptions options, RegisterOption option, @Nullable Object given) {
        return given == null ? options : options.with(option, given.toString());
    }

    /** Takes NAME=COLUMN. A column of ages replaces a saved one of births. */
    final RegisterOptions withColumn(RegisterOptions options, String pair) {
        String[] parts = pair.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
            throw wrongCall("\"" + pair + "\" does not name a classification and its column, as region=nuts2 does.");
        }
        String name = RegisterDimension.nameFor(parts[0]);
        return (name.equals(Columns.AGE) ? options.with(RegisterOption.BIRTH, "") : options).withColumn(name, parts[1]);
    }

    /** Refuses an output that would replace the register or the study. */
    final void protectInputs(Path output) {
        Stream.concat(Stream.ofNullable(register), study().stream()).forEach(input -> protect(input, output));
    }

    final Path register() {
        return Objects.requireNonNull(register);
    }

    final void checkTable(@Nullable Path output) {
        if (output != null) {
            requireTableName(output);
            protectInputs(output);
        }
    }

    /** The register's encoding and decimal mark are applied to the study only where that leaves its own in doubt. */
    private Study openStudy(Path file) {
        return openStudy(
                file,
                textFile.encoding == null
                        ? ReadOptions.DEFAULTS
                        : ReadOptions.DEFAULTS.withLegacyEncoding(textFile.encoding));
    }

    private Study openStudy(Path file, ReadOptions options) {
        try {
            return open(file, options).study();
        } catch (AmbiguousFileException doubt) {
            if (doubt.question() == AmbiguousFileException.Question.ENCODING
                    && textFile.encoding != null
                    && options.encoding().isEmpty()) {
                return openStudy(file, options.withEncoding(textFile.encoding));
            }
            if (doubt.question() == AmbiguousFileException.Question.DECIMAL_MARK
                    && textFile.notation != null
                    && options.notation().isEmpty()) {
                return openStudy(file, options.withNotation(textFile.notation));
            }
            throw doubt;
        }
    }

    /** A command that adds up a register by cell, and writes one table. */
    abstract static class ByCell extends RegisterCommand {
        @Option(
                names = "--by",
                paramLabel = "[NAME=]COLUMN",
                description = "A column to classify by, perhaps under another name. May be repeated. The name age makes"
                        + " age groups.")
        private List<String> by = new ArrayList<>();

        @Option(
                names = "--ages",
                paramLabel = "GROUPS",
                description = "The age groups, such as 0-14,15-64,65+ or 0-4,5-9,...,85+. Default: the study's, or"
                        + " single years.")
        private @Nullable String ages;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "OUT",
                description = "The .csv or .xlsx to write. Default: CSV on standard output.")
        private @Nullable Path output;

        final Optional<Path> output() {
            return Optional.ofNullable(output);
        }

        @Override
        void checkOutputs() {
            checkTable(output);
        }

        /** The options with the classifications as one of their lists. Age groups ask for age among them. */
        final RegisterOptions classified(RegisterOptions saved, RegisterOption list) {
            RegisterOptions options = with(saved, RegisterOption.AGES, ages);
            List<String> names = new ArrayList<>();
            for (String word : by) {
                names.add(RegisterDimension.nameFor(word.split("=", 2)[0]));
                options = word.contains("=") ? withColumn(options, word) : options;
            }
            boolean aged = ages != null || super.birth != null;
            if (aged && !names.contains(Columns.AGE) && (!by.isEmpty() || study().isEmpty())) {
                names.add(Columns.AGE);
            }
            return names.isEmpty() ? options : options.with(list, names);
        }
    }
}
