package org.graunt.cli;

import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "close",
        description = "Writes a movement account's figures as one of Rees's closed accounts.",
        footer = {"%nExample:%n  graunt close regions.csv -o closed.csv", "%n" + Commands.EXIT_STATUS})
final class CloseCommand extends StudyCommand {

    @Override
    Result run(Study study) {
        return Analysis.of(study).close();
    }
}
