package org.graunt.analysis.pathways;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.analysis.Memo;
import org.graunt.analysis.Results;
import org.graunt.markov.regression.Observations;
import org.graunt.study.Result;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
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

    /** The coefficients that an analysis derives, as figures that open as a study. */
    public Result matrix(Pathway pathway) {
        PathwayResult finding = finding(pathway);
        FigureTable table = finding.matrix()
                .orElseThrow(() -> new DataException(
                        pathway.title(),
                        "the study has no coefficients from which to derive others.",
                        "Export the table itself."))
                .get();
        return new Result(table, finding.result().summary(), finding.result().problems());
    }

    /** Throws a {@link DataException} that says what is missing where the analysis does not apply. */
    public PathwayResult finding(Pathway pathway) {
        return findings.computeIfAbsent(pathway, unused -> new Memo<>()).get(() -> {
            PathwayInputs inputs = new PathwayInputs(results, pathway);
            return switch (pathway) {
                case FORWARD -> new ForwardModel(inputs).finding();
                case BACKWARD -> BackwardModel.of(inputs);
                case STATIONARITY -> Stationarity.of(inputs);
                case PROJECT -> ProjectedStocks.of(inputs);
                case TRENDS -> new Trends(inputs).finding();
                case COSTS -> FutureCosts.of(inputs);
                case MEMORY -> StatesWithMemory.of(inputs);
                case MERGE -> Merging.of(inputs);
                case REGRESSION -> new Regressions(inputs).finding();
            };
        });
    }

    /** As much as can be read of the study. Its faults are left for {@link #finding} to report. */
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
