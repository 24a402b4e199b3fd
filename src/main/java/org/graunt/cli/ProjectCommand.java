package org.graunt.cli;

import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "project",
        description =
                "Carries the latest population forward at fixed rates, and writes it with its components of change.",
        footer = {"%nExample:%n  graunt project study.xlsx --steps 10 -o projection.xlsx", "%n" + Commands.EXIT_STATUS})
final class ProjectCommand extends StudyCommand.OnInterval {
    @Option(
            names = "--steps",
            paramLabel = "N",
            required = true,
            description = "The number of intervals to look ahead.")
    private int steps;

    @Override
    void checkOptions() {
        if (steps < 1 || steps > Setting.MOST_STEPS) {
            throw wrongCall("--steps must be from 1 to " + Setting.MOST_STEPS + ", not " + steps + ".");
        }
    }

    @Override
    Result run(Study study) {
        return Analysis.of(study).project(steps);
    }
}
