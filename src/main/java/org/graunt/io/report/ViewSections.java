package org.graunt.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Printing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;

/** The sections of a report that the views ask for. A view that fails is named, with its reason. */
final class ViewSections {
    private static final int COLUMNS_IN_A_DOCUMENT = 24;

    private final Results results;
    private final Medium medium;
    /** The headings of what does not apply, under each reason. */
    private final Map<Problem, Set<String>> lacking = new LinkedHashMap<>();
    /** The same for what a fault in the data or the options prevents. */
    private final Map<Problem, Set<String>> faulty = new LinkedHashMap<>();

    ViewSections(Results results, Medium medium) {
        this.results = results;
        this.medium = medium;
    }

    /** One section for each heading under which some view has something to show. */
    List<Section> of(List<View> views) {
        Map<String, Section> sections = new LinkedHashMap<>();
        for (View view : views) {
            view.printing().ifPresent(printing -> {
                String heading = printing.heading();
                for (Printing.Part part : attempt(
                                heading, () -> printing.parts().of(results, medium == Medium.DOCUMENT))
                        .orElse(List.of())) {
                    results.cancellation().check("Making the report", Double.NaN);
                    attempt(sections.containsKey(heading) ? part.title() : heading, () -> section(view, heading, part))
                            .ifPresent(section -> sections.merge(heading, section, ViewSections::joined));
                }
            });
        }
        return List.copyOf(sections.values());
    }

    /** Does some work, or else notes under a name why it cannot be done. */
    <T> Optional<T> attempt(String name, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (DataException refusal) {
            (refusal instanceof NotApplicableException ? lacking : faulty)
                    .computeIfAbsent(refusal.problems().get(0).asWarning(), unused -> new LinkedHashSet<>())
                    .add(name);
            return Optional.empty();
        }
    }

    /** What could not be done, and then what does not apply. Only the first has warnings. */
    List<Section> omissions() {
        return Stream.of(
                        new Section(
                                "Analyses that failed",
                                reasons(faulty),
                                List.copyOf(faulty.keySet()),
                                List.of(),
                                List.of()),
                        new Section("Analyses that do not apply", reasons(lacking), List.of()))
                .filter(section -> !section.paragraphs().isEmpty())
                .toList();
    }

    private static List<String> reasons(Map<Problem, Set<String>> omitted) {
        return omitted.entrySet().stream()
                .map(reason -> String.join("; ", reason.getValue()) + " \u2014 "
                        + reason.getKey().message())
                .toList();
    }

    private Section section(View view, String heading, Printing.Part part) {
        Focus focus = new Focus(view, part.picks(), Set.of()).with(Pick.PANELS, Pick.ALL_LINES);
        Exhibit exhibit = focus.exhibit(results);
        List<Table> tables = new ArrayList<>();
        for (Tabulation table : exhibit.tables()) {
            tables.add(FigureTables.laidOut(
                    tables.isEmpty() ? part.title() : table.caption(),
                    medium == Medium.DOCUMENT ? shortened(table).narrowed(COLUMNS_IN_A_DOCUMENT) : table));
        }
        if (medium == Medium.WORKBOOK && !part.inFull().isEmpty()) {
            attempt(part.inFull(), () -> focus.output(results, false).table())
                    .ifPresent(whole -> tables.add(FigureTables.whole(part.inFull(), whole)));
        }
        return new Section(
                heading,
                Stream.of(part.note(), exhibit.finding())
                        .filter(text -> !text.isEmpty())
                        .toList(),
                exhibit.problems(),
                exhibit.drawings().stream().limit(part.drawings()).toList(),
                tables);
    }

    /** A document follows the totals through time, and gives their parts at the last date. */
    private static Tabulation shortened(Tabulation table) {
        int time = table.stubs().indexOf("Time");
        List<Tabulation.Row> rows = table.rows();
        if (time < 0
                || table.columns().isEmpty()
                || rows.stream().noneMatch(row -> row.labels().contains(Columns.TOTAL))) {
            return table;
        }
        String last = rows.get(rows.size() - 1).labels().get(time);
        return new Tabulation(
                table.caption() + " The results workbook has every date in full.",
                table.stubs(),
                table.columns(),
                rows.stream()
                        .filter(row -> row.labels().contains(Columns.TOTAL)
                                || row.labels().get(time).equals(last))
                        .toList());
    }

    private static Section joined(Section first, Section second) {
        return new Section(
                first.title(),
                both(first.paragraphs(), second.paragraphs()),
                both(first.problems(), second.problems()),
                both(first.charts(), second.charts()),
                both(first.tables(), second.tables()));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
