package org.graunt.cli;

import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "stable",
        description =
                "Writes the long run: the growth and damping ratios, stable shares, reproductive values and the spectrum.",
        footer = {"%nExample:%n  graunt stable study.xlsx -o long-run.csv", "%n" + Commands.EXIT_STATUS})
final class StableCommand extends StudyCommand.OnInterval {

    @Override
    Result run(Study study) {
        return Analysis.of(study).stable();
    }
}
