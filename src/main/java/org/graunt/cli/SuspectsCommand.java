package org.graunt.cli;

import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "suspects",
        description =
                "Ranks the figures by how likely each is to hold a gross error, with the value that the rest of the account implies.",
        footer = "graunt suspects study.xlsx -o suspects.csv")
final class SuspectsCommand extends StudyCommand {

    @Override
    Result run(Study study) {
        return analysis(study).suspects();
    }
}
