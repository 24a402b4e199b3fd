package org.graunt.cli;

import org.graunt.analysis.projection.Pick;
import org.graunt.analysis.projection.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "stable",
        description =
                "Writes the long run: growth, stable shares, reproductive values and the spectrum, or a part of Liaw's analysis.",
        abbreviateSynopsis = true,
        footer = {
            "%nExample:%n  graunt stable study.xlsx -o long-run.csv",
            "  graunt stable study.xlsx --view roots --age 45-49",
            "%n" + Commands.EXIT_STATUS
        })
final class StableCommand extends ViewCommand {
    StableCommand() {
        super(View.SUMMARY);
    }

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "What to write: summary (the default), age-profiles, reproduction, sensitivity, roots, components, dissimilarity, indices or rates.")
    void view(String key) {
        show(key);
    }

    @Option(
            names = "--age",
            paramLabel = "AGE",
            description = "The age group of the roots' bounds and of the components, or all. Default: the first.")
    void age(String text) {
        pick(Pick.AGE, text);
    }
}
