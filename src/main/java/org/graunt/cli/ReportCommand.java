package org.graunt.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.graunt.io.OpenedStudy;
import org.graunt.io.ReportFiles;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes the balanced account and every analysis that applies, with charts, methods and warnings:"
                + " as one self-contained .html or .pdf file, or as a laid-out .xlsx that opens again as the study.",
        footer = {"%nExample:%n  graunt report study.xlsx -o report.pdf", "%n" + Commands.EXIT_STATUS})
final class ReportCommand implements Callable<Integer> {
    @CommandLine.Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "IN", description = "A figures table or a study: a .csv, an .xlsx or a folder.")
    private @Nullable Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The .html, .pdf or .xlsx to write.")
    private @Nullable Path output;

    @Option(
            names = "--origins",
            paramLabel = "rows|columns",
            description = "Where the matrices have their origins: in rows as Rees, or in columns as Stone."
                    + " Default: rows.")
    private ReportFiles.Origins origins = ReportFiles.Origins.ROWS;

    @CommandLine.Mixin
    private final TextOptions textFile = new TextOptions();

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        Path in = Objects.requireNonNull(input);
        Path out = Objects.requireNonNull(output);
        if (!ReportFiles.isReport(out)) {
            throw new CommandLine.ParameterException(
                    line, "The output, " + out + ", must end in .html, .pdf or .xlsx.");
        }
        if (SourceFiles.isInput(out, in)) {
            throw new CommandLine.ParameterException(
                    line, "The output, " + out + ", would replace the input. Give it another name.");
        }
        OpenedStudy opened = StudyFiles.open(in, textFile.reading());
        PrintWriter err = line.getErr();
        Commands.report(opened.warnings(), err);
        SourceFiles.protect(out, opened.study(), Optional.of(in));
        List<Problem> problems = ReportFiles.write(opened.study(), out, origins);
        Commands.report(problems, err);
        boolean faulty = problems.stream().anyMatch(Problem::isError);
        err.println("Wrote " + out + (faulty ? ", which has only the raw figures and their faults." : "."));
        return faulty ? Commands.FAULT_IN_DATA : Commands.DONE;
    }
}
