package org.graunt.analysis.pathways;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Memo;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Question;
import org.graunt.markov.regression.Observations;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.LabelResolver;

/** The analyses of pathways for one version of a study, each computed when it is first wanted. */
public final class Pathways {
    private final Results results;
    private final Map<Pathway, Memo<PathwayResult>> findings = new EnumMap<>(Pathway.class);

    private Pathways(Results results) {
        this.results = results;
    }

    public static Pathways of(Results results) {
        return results.part(Pathways.class, Pathways::new);
    }

    static Exhibit exhibit(Question asked, Pathway pathway) {
        Pathways all = of(asked.results());
        offerOptions(asked, pathway, all.outline(pathway).labels());
        return all.result(pathway).exhibit(asked);
    }

    private static void offerOptions(Question asked, Pathway pathway, Map<String, List<String>> labels) {
        Inputs inputs = asked.results().inputs();
        boolean ages = labels.containsKey(Columns.AGE);
        asked.offerLabels(labels);
        asked.offerIntervals(
                pathway == Pathway.TRENDS || pathway == Pathway.REGRESSION
                        ? List.of()
                        : inputs.account().intervalStarts());
        asked.matter(ages, PathwayOption.AGES, PathwayOption.PEOPLE);
        asked.matter(!ages, PathwayOption.LIFE_TABLE, PathwayOption.ADJUSTMENT);
        asked.matter(labels.size() > 1 || ages, PathwayOption.SUM_OVER, PathwayOption.MERGE_OVER);
        asked.matter(inputs.hasAccount() && inputs.has(Item.COEFFICIENT), PathwayOption.COEFFICIENTS);
        asked.matter(PathwayInputs.hasMatrix(inputs), PathwayOption.RESIDUAL);
        asked.matter(
                inputs.options().saved(PathwayOption.FORM).equalsIgnoreCase("multiplicative"), PathwayOption.ZEROS);
    }

    /** The results, or on request the coefficients that the analysis derives, as figures that open as a study. */
    static CommandOutput output(Question asked, Pathway pathway) {
        PathwayResult result = of(asked.results()).result(pathway);
        if (!asked.isOn(PathwayOption.MATRIX)) {
            return result.output();
        }
        Supplier<FigureTable> matrix = result.matrix()
                .orElseThrow(() -> new NotApplicableException(
                        pathway.title(),
                        "the study has no coefficients from which to derive others.",
                        "Export the table itself."));
        return new CommandOutput(
                matrix.get(), result.output().summary(), result.output().problems());
    }

    private PathwayResult result(Pathway pathway) {
        return findings.computeIfAbsent(pathway, unused -> new Memo<>())
                .get(() -> pathway.calculate(new PathwayInputs(results, pathway)));
    }

    /** As much as can be read of the study. Its faults are left for the view to report. */
    public PathwayOutline outline(Pathway pathway) {
        PathwayInputs inputs = new PathwayInputs(results, pathway);
        List<String> series =
                pathway == Pathway.TRENDS ? unlessFaulty(() -> Trends.names(inputs), List.of()) : List.of();
        if (pathway == Pathway.REGRESSION) {
            return new PathwayOutline(Observations.of(inputs.figures()).labels(), Optional.empty(), series, "0");
        }
        String start = unlessFaulty(() -> inputs.start().toString(), "0");
        return unlessFaulty(
                () -> {
                    StateSpace states = inputs.coefficients().states();
                    return new PathwayOutline(LabelResolver.labelsOf(states), Optional.of(states), series, start);
                },
                new PathwayOutline(Map.of(), Optional.empty(), series, start));
    }

    private static <T> T unlessFaulty(Supplier<T> reading, T otherwise) {
        try {
            return reading.get();
        } catch (DataException e) {
            return otherwise;
        }
    }
}
