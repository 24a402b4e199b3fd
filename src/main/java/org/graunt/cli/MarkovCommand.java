package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "markov",
        description = "Writes Stone's coefficients, their fundamental matrix and the expectancies.",
        footer = {"%nExample:%n  graunt markov study.xlsx -o expectancies.csv", "%n" + Commands.EXIT_STATUS})
final class MarkovCommand extends StudyCommand.OnInterval {

    @Override
    Result run(Study study) {
        return analysis(study).markov();
    }
}
