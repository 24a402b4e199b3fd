package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "close",
        description =
                "Writes populations, births, deaths and migrants as a closed account, with its unobserved cells unknown.",
        footer = "graunt close regions.csv -o closed.csv")
final class CloseCommand extends StudyCommand {

    @Override
    Result run(Study study) {
        return analysis(study).close();
    }
}
