package org.graunt.analysis.view;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Problem;

/**
 * A view, with the user's picks of what to look at.
 *
 * @param switched the series that are off though usually on, or on though usually off
 */
public record Focus(View view, Map<Option, String> picks, Set<String> switched) {
    public static Focus on(View view) {
        return new Focus(view, Map.of(), Set.of());
    }

    /** Another view, of the same scenario and people. */
    public Focus with(View other) {
        Map<Option, String> kept = new LinkedHashMap<>(picks);
        kept.keySet().removeAll(List.of(Pick.PANELS, Pick.TABLE));
        return new Focus(other, kept, Set.of());
    }

    public Focus with(Option pick, String choice) {
        Map<Option, String> changed = new LinkedHashMap<>(picks);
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
     * Asks as the window does, where a pick that is not on offer gives way to the default.
     *
     * @param ofView cancels the view's own slow work, such as the draws of a fan
     */
    public Question ask(Results results, Cancellation ofView) {
        return new Question(this, results, false, ofView);
    }

    public Exhibit exhibit(Results results) {
        return ask(results, Cancellation.NEVER).exhibit();
    }

    /**
     * What a command writes.
     *
     * @param strict whether a pick that is not on offer is refused
     */
    public CommandOutput output(Results results, boolean strict) {
        Question question = new Question(this, results, strict, Cancellation.NEVER);
        CommandOutput output = view.writing()
                .map(writing -> writing.apply(question))
                .orElseGet(() -> written(results, view.showing().apply(question)));
        Stream<Problem> unused = picks.keySet().stream()
                .filter(pick -> strict && !question.offers().containsKey(pick))
                .map(pick -> Problem.warning(pick.title(), "the view " + view.key() + " has no such choice.", ""));
        return new CommandOutput(output.table(), output.summary(), warnings(output.problems().stream(), unused));
    }

    /** The exhibit of a view that writes nothing more, as a row for each number. */
    public CommandOutput written(Results results, Exhibit exhibit) {
        return new CommandOutput(
                exhibit.table().figures(view.item(), exhibit.about()),
                (exhibit.finding() + " " + exhibit.table().caption()).strip(),
                warnings(results.balancing().problems().stream(), exhibit.problems().stream()));
    }

    private static List<Problem> warnings(Stream<Problem> first, Stream<Problem> second) {
        return Stream.concat(first, second).map(Problem::asWarning).distinct().toList();
    }
}
