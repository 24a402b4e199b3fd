package org.graunt.analysis.pathways;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.ViewSet;
import org.graunt.markov.regression.Observations;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/** The Pathways page, and the commands within {@code pathways}. */
public final class PathwaySubject {
    private static final ViewSet PARENT = new ViewSet(
            "pathways",
            "Follows people through states by Stone's social matrices: times, pasts, trends, costs and more.",
            List.of("forward study.xlsx -o times.xlsx"),
            List.of());

    public static final Subject SUBJECT = new Subject(
            "Pathways",
            "pathways.md",
            false,
            Stream.concat(Stream.of(PARENT), Stream.of(Pathway.values()).map(Pathway::set))
                    .toList(),
            inputs -> suiting(inputs).view());

    private PathwaySubject() {}

    public static Pathway suiting(Inputs inputs) {
        if (PathwayInputs.hasMatrix(inputs) || !inputs.has(Item.OBSERVATION)) {
            return Pathway.FORWARD;
        }
        return Observations.of(inputs.figures()).labels().containsKey(Columns.TIME)
                ? Pathway.TRENDS
                : Pathway.REGRESSION;
    }

    /** A report has pathways only where the study has options or figures for them. */
    static boolean isWanted(Inputs inputs) {
        return inputs.options().table(SavedSheet.PATHWAY_OPTIONS).size() > 0
                || Stream.of(Pathway.values())
                        .flatMap(pathway -> pathway.items().stream())
                        .anyMatch(item -> !item.isAccounted() && inputs.has(item));
    }
}
