package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description = "Lists the faults in the input, and each identity's discrepancy.",
        footer = "graunt check figures.csv -o discrepancies.csv")
final class CheckCommand extends StudyCommand {

    @Override
    Result run(Study study) {
        return analysis(study).check();
    }
}
