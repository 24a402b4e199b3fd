package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Splits one figure's adjustment into the discrepancies that caused it.",
        footer = "graunt explain study.xlsx --figure \"emigration[1973, South]\"")
final class ExplainCommand extends StudyCommand {
    @Option(
            names = "--figure",
            paramLabel = "ITEM[LABELS]",
            required = true,
            description = "The figure, by its item, time and labels.")
    private String figure = "";

    @Override
    Result run(Study study) {
        return analysis(study).explain(figure);
    }
}
