package org.graunt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.graunt.io.ReportFiles;
import org.graunt.io.SourceFiles;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes the balanced account and every analysis that applies, with charts, methods and warnings:"
                + " as one self-contained .html or .pdf file, or as a laid-out .xlsx that opens again as the study.",
        footer = "graunt report study.xlsx -o report.pdf")
final class ReportCommand extends Subcommand {

    @Parameters(paramLabel = "IN", description = STUDY_INPUT)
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
        Path in = Objects.requireNonNull(input);
        Path out = Objects.requireNonNull(output);
        if (!ReportFiles.isReport(out)) {
            throw wrongCall("The output, " + out + ", must end in .html, .pdf or .xlsx.");
        }
        protect(in, out);
        Study study = open(in, textFile.reading()).study();
        SourceFiles.protectImported(out, study);
        List<Problem> problems = replace(
                out, () -> followed("Making the report", () -> ReportFiles.write(study, out, origins, progress())));
        int status = report(problems);
        err().println("Wrote " + out
                + (status == Commands.DONE ? "." : ", which has only the raw figures and their faults."));
        return status;
    }
}
