package org.graunt.analysis.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows many lines or panels a page at a time, and lets the user pick the page. */
record Paging(Question question, Set<String> switched) {
    private static final int ON_A_PAGE = 16;

    Drawing shown(Drawing drawing) {
        if (drawing instanceof Drawing.Lines all && all.series().size() > Drawing.MOST_AT_ONCE) {
            Map<String, List<Drawing.Series>> choices = pages("lines", all.series());
            choices.put(Pick.ALL_LINES, all.series());
            return new Drawing.Lines(all.title(), all.unit(), all.axis(), picked(choices, all.series()), all.scale());
        }
        return drawing instanceof Drawing.Panels panels ? shown(panels) : drawing;
    }

    /** Any one panel can have the chart to itself. */
    private Drawing shown(Drawing.Panels all) {
        List<Drawing.Panel> panels = all.panels();
        Map<String, List<Drawing.Panel>> choices = pages("panels", panels);
        panels.forEach(panel -> choices.put(panel.name(), List.of(panel)));
        Set<String> hidden = panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(series -> (series.mark() == Drawing.Mark.SPARE) != switched.contains(series.name()))
                .map(Drawing.Series::name)
                .collect(Collectors.toSet());
        List<Drawing.Panel> shown = picked(choices, panels);
        String part = shown.size() > 1 && shown.size() < panels.size()
                ? " (" + shown.size() + " of " + panels.size() + " panels)"
                : "";
        return new Drawing.Panels(all.title() + part, all.unit(), all.axis(), shown, hidden);
    }

    private <T> List<T> picked(Map<String, List<T>> choices, List<T> all) {
        return choices.getOrDefault(question.pick(Pick.PANELS, List.copyOf(choices.keySet())), all);
    }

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
}
