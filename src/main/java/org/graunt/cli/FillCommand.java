package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fill",
        description = "Fills an interval's unknown moves or survivors from their totals, and writes the figures.",
        footer = "graunt fill figures.csv --time 2021 --pattern 2011 -o filled.csv")
final class FillCommand extends StudyCommand {
    @Option(
            names = "--time",
            paramLabel = "START",
            description = "The start of the interval. Default: the latest with such totals.")
    private String time = "";

    @Option(
            names = "--pattern",
            paramLabel = "START",
            description = "An interval whose matrix is the pattern. Default: an even one.")
    private String pattern = "";

    @Override
    Result run(Study study) {
        return analysis(study).fill(time, pattern);
    }
}
