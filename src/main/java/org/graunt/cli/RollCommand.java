package org.graunt.cli;

import java.util.Locale;
import org.graunt.analysis.Results;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.study.prepare.RollForward;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "roll",
        description =
                "Freezes the balanced closing population as the opening one of a further interval, whose figures are unknown.",
        footer = "graunt roll 2024.xlsx --round 1 --alone --save 2025.xlsx")
final class RollCommand extends EditCommand {
    @Option(
            names = "--to",
            paramLabel = "DATE",
            description = "The next closing date. Default: one more interval of the same length.")
    private String end = "";

    @Option(
            names = "--round",
            paramLabel = "UNIT",
            description = "The unit that the population is published in. Default: the study's.")
    private @Nullable String unit;

    @Option(names = "--alone", description = "Leave out everything before the new interval.")
    private boolean alone;

    @Override
    Settings settings(Settings saved) {
        return with(saved, Setting.ROUND_TO, "--round", unit);
    }

    @Override
    Study edit(Study study) {
        Document document = Document.of(study);
        Results results = document.results(progress());
        Study rolled = RollForward.of(document, results, end, alone).study();
        report(results.balancing().problems());
        err().println(results.balancing().verdict(Locale.ROOT));
        return rolled;
    }
}
