package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.Pick.Offer;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.StableState;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/**
 * A view, with the user's choices of what to look at. Internal.
 *
 * @param switched the series that are off though usually on, or on though usually off
 */
public record Focus(View view, Map<Pick, String> picks, Set<String> switched) {
    private static final int ON_A_PAGE = 16;

    /**
     * What a view shows. Where it does not apply there is no table, and the problems say why.
     *
     * @param offers the choices that it met before any such fault
     * @param result what {@link #result} would give, where that is the table in hand
     */
    public record Exhibit(
            Optional<Tabulation> table,
            String summary,
            List<Drawing> drawings,
            List<Problem> problems,
            Map<Pick, Offer> offers,
            Optional<Supplier<Result>> result) {}

    /** The latest exhibit of some results, which a page's table and charts all ask for. */
    private static final class Latest {
        final Map<Focus, Exhibit> exhibit = new HashMap<>();
    }

    public Focus {
        picks = Map.copyOf(picks);
        switched = Set.copyOf(switched);
    }

    public static Focus on(View view) {
        return new Focus(view, Map.of(), Set.of());
    }

    /** Another view, of the same scenario and people. */
    public Focus with(View other) {
        Map<Pick, String> kept = new HashMap<>(picks);
        kept.remove(Pick.PANELS);
        return new Focus(other, kept, Set.of());
    }

    public Focus with(Pick pick, String choice) {
        Map<Pick, String> changed = new HashMap<>(picks);
        changed.put(pick, choice);
        return new Focus(view, changed, switched);
    }

    /** The same with a series switched on if it is off, and off if it is on. */
    public Focus switching(String series) {
        Set<String> changed = new HashSet<>(switched);
        if (!changed.remove(series)) {
            changed.add(series);
        }
        return new Focus(view, picks, changed);
    }

    /**
     * Never throws a {@link DataException}.
     *
     * @param ofView cancels the draws of a fan, or the search for the components, which the exhibit then says
     */
    public Exhibit exhibit(Results results, Cancellation ofView) {
        Map<Focus, Exhibit> latest = results.part(Latest.class, unused -> new Latest()).exhibit;
        Exhibit found = latest.get(this);
        if (found != null) {
            return found;
        }
        Question question = new Question(Projections.of(results), picks, false, ofView);
        try {
            Finding finding = view.find(question);
            List<Problem> ofAccount = results.balancing().problems();
            List<Problem> warnings = warnings(question, finding);
            found = new Exhibit(
                    Optional.of(finding.listing().tabulation()),
                    finding.summary(),
                    finding.drawings().stream()
                            .map(drawing -> shown(drawing, question))
                            .toList(),
                    warnings,
                    question.offers,
                    view == View.POPULATION || view == View.SUMMARY
                            ? Optional.empty()
                            : Optional.of(() -> result(
                                    table(finding),
                                    summary(finding),
                                    Stream.concat(ofAccount.stream(), warnings.stream())
                                            .toList())));
        } catch (DataException notApplicable) {
            return new Exhibit(
                    Optional.empty(), "", List.of(), notApplicable.problems(), question.offers, Optional.empty());
        }
        latest.clear();
        latest.put(this, found);
        return found;
    }

    private List<Problem> warnings(Question question, Finding finding) {
        List<Problem> ofModel =
                view.isLongRun() ? question.projections.warningsOfLongRun() : question.projections.warnings();
        return Stream.concat(finding.warnings().stream(), ofModel.stream())
                .distinct()
                .toList();
    }

    private Drawing shown(Drawing drawing, Question question) {
        if (drawing instanceof Drawing.Lines all && all.series().size() > Drawing.MOST_AT_ONCE) {
            Map<String, List<Drawing.Series>> choices = pages("lines", all.series());
            choices.put("All lines", all.series());
            String chosen = question.pick(Pick.PANELS, List.copyOf(choices.keySet()));
            return new Drawing.Lines(
                    all.title(), all.unit(), all.axis(), choices.getOrDefault(chosen, all.series()), all.scale());
        }
        return drawing instanceof Drawing.Panels panels ? shown(panels, question) : drawing;
    }

    /** Many lines or panels come a page at a time. */
    private static <T> Map<String, List<T>> pages(String kind, List<T> all) {
        Map<String, List<T>> pages = new LinkedHashMap<>();
        int size = all.size() <= Drawing.MOST_AT_ONCE ? all.size() : ON_A_PAGE;
        for (int first = 0; all.size() > 1 && first < all.size(); first += size) {
            int end = Math.min(all.size(), first + size);
            pages.put(
                    size == all.size() ? "All " + kind : (first + 1) + " to " + end + " of " + all.size() + " " + kind,
                    all.subList(first, end));
        }
        return pages;
    }

    /** Any one panel can have the chart to itself. */
    private Drawing shown(Drawing.Panels all, Question question) {
        List<Drawing.Panel> panels = all.panels();
        Map<String, List<Drawing.Panel>> choices = pages("panels", panels);
        panels.forEach(panel -> choices.put(panel.name(), List.of(panel)));
        Set<String> hidden = panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(series -> (series.mark() == Drawing.Mark.SPARE) != switched.contains(series.name()))
                .map(Drawing.Series::name)
                .collect(Collectors.toSet());
        String chosen = question.pick(Pick.PANELS, List.copyOf(choices.keySet()));
        return new Drawing.Panels(all.title(), all.unit(), all.axis(), choices.getOrDefault(chosen, panels), hidden);
    }

    /**
     * What a command writes. The population is the whole projection as an account, and the summary the whole stable
     * state; any other view is its table, a number to a row.
     *
     * @param strict whether a choice that the view does not offer is refused
     */
    public Result result(Results results, boolean strict) {
        Question question = new Question(Projections.of(results), picks, strict, Cancellation.NEVER);
        FigureTable table;
        String summary;
        List<Problem> warnings = new ArrayList<>(results.balancing().problems());
        if (view == View.POPULATION) {
            Projection projection = question.projections.projection(question.scenario());
            boolean oneStep = strict && picks.containsKey(Pick.TIME);
            int first = oneStep ? question.step(projection, projection.steps() - 1, 0) : 0;
            table = projection.table(first, oneStep ? first + 1 : projection.steps());
            summary = projection.assumption();
            warnings.addAll(question.projections.warnings());
            warnings.addAll(oneStep ? List.of() : projection.warnings());
        } else if (view == View.SUMMARY) {
            StableState stable = results.stable();
            table = stable.table();
            summary = stable.headline() + " " + stable.assumption();
            warnings.addAll(question.projections.warningsOfLongRun());
            warnings.addAll(stable.warnings());
        } else {
            Finding finding = view.find(question);
            table = table(finding);
            summary = summary(finding);
            warnings.addAll(warnings(question, finding));
        }
        picks.keySet().stream()
                .filter(pick -> strict && !question.offers.containsKey(pick))
                .sorted()
                .forEach(pick -> warnings.add(
                        Problem.warning(pick.purpose(), "the view " + view.key() + " has no such choice.", "")));
        return result(table, summary, warnings);
    }

    private FigureTable table(Finding finding) {
        return finding.listing().figures(view.isLongRun() ? Item.LONG_RUN : Item.PROJECTION);
    }

    private static String summary(Finding finding) {
        return finding.summary() + " " + finding.listing().tabulation().caption();
    }

    private static Result result(FigureTable table, String summary, List<Problem> warnings) {
        return new Result(
                table,
                summary,
                warnings.stream().map(Problem::asWarning).distinct().toList());
    }

    /** One step of the chosen scenario as an account: the one that starts at the chosen time, or else the nearest. */
    public Study step(Results results) {
        Projections projections = Projections.of(results);
        Question question = new Question(projections, picks, false, Cancellation.NEVER);
        String scenario = question.scenario();
        Projection projection = projections.projection(scenario);
        int step = Math.min(question.step(projection, projection.steps(), 0), projection.steps() - 1);
        return new Study(
                projection.table(step, step + 1),
                Settings.DEFAULTS
                        .with(
                                Setting.TITLE,
                                scenario + ", " + projection.time(step).span(projection.time(step + 1)))
                        .with(Setting.COUNTED_IN, projections.unit())
                        .with(Setting.ROUNDING_UNIT, "1")
                        .with(Setting.ASSUMPTIONS, "Projected. " + projection.assumption()));
    }
}
