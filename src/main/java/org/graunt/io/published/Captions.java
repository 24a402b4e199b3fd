package org.graunt.io.published;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.io.published.layout.Field;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.published.layout.Grid;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.io.published.layout.Panel;
import org.graunt.io.published.layout.PrintedTable;
import org.graunt.io.sheet.Dates;
import org.graunt.table.Columns;

/**
 * Makes fields of what the lines above each table say of it: pairs such as "Sex | Males", and the time, sex or item in
 * titles that differ from one table to the next.
 */
final class Captions {
    private static final String SEX = "sex";

    private final List<Panel> panels;
    private final List<PrintedTable> blocks;

    private Captions(List<Panel> panels) {
        this.panels = panels;
        blocks = panels.stream().map(panel -> panel.block).distinct().toList();
    }

    static void describe(List<Panel> panels) {
        Captions captions = new Captions(panels);
        captions.addPairs();
        captions.addFromTitles(Columns.TIME, HeadingWords::areTimes, block -> time(block.title));
        captions.addFromTitles(SEX, HeadingWords::areSexes, Captions::sex);
        captions.addFromTitles(
                Columns.ITEM,
                labels -> labels.stream()
                        .limit(50)
                        .anyMatch(label -> ItemWords.of(label).isPresent()),
                block -> ItemWords.inTitle(block.title));
    }

    /** The time that a title speaks of. The date on which the table was made is not one. */
    static Optional<String> time(List<String> title) {
        return title.stream()
                .filter(line -> !HeadingWords.STAMP.match(line))
                .flatMap(line -> Dates.mentioned(line).stream())
                .findFirst();
    }

    private static Optional<String> sex(PrintedTable block) {
        return Stream.concat(Stream.of(block.grid.title()), block.title.stream())
                .map(line -> Arrays.stream(line.split("\\P{L}+", -1))
                        .filter(word ->
                                word.length() > 2 && HeadingWords.sex(word).isPresent())
                        .toList())
                .filter(words ->
                        words.stream().map(HeadingWords::sex).distinct().count() == 1)
                .map(words -> words.get(0))
                .findFirst()
                .or(() -> Optional.of(Columns.TOTAL));
    }

    private void addPairs() {
        Map<String, Map<PrintedTable, String>> pairs = new LinkedHashMap<>();
        for (PrintedTable block : blocks) {
            block.pairs()
                    .forEach((key, label) -> pairs.computeIfAbsent(key, unused -> new HashMap<>())
                            .put(block, label));
        }
        pairs.forEach((key, labels) -> {
            Set<String> distinct = Set.copyOf(labels.values());
            if (labels.size() < blocks.size() || HeadingWords.STAMP.match(key)) {
                return;
            }
            if (HeadingWords.SEX.match(key) && HeadingWords.areSexes(distinct) && lacks(HeadingWords::areSexes)) {
                add(SEX, key, labels);
            } else if (HeadingWords.TIME.match(key)
                    && HeadingWords.areTimes(distinct)
                    && lacks(HeadingWords::areTimes)) {
                add(Columns.TIME, key, labels);
            } else if (distinct.size() > 1 && key.length() <= 40) {
                add(key, key, labels);
            }
        });
    }

    private void addFromTitles(
            String name, Predicate<Set<String>> isKind, Function<PrintedTable, Optional<String>> stated) {
        if (blocks.size() < 2 || !lacks(isKind)) {
            return;
        }
        Map<PrintedTable, String> labels = new HashMap<>();
        Map<Grid, String> above = new HashMap<>();
        for (PrintedTable block : blocks) {
            // A table that does not say is like the one above it.
            String label = (block.title.isEmpty() && above.containsKey(block.grid)
                            ? Optional.<String>empty()
                            : stated.apply(block))
                    .orElse(above.getOrDefault(block.grid, ""));
            above.put(block.grid, label);
            labels.put(block, label);
        }
        if (labels.values().stream()
                        .filter(label -> !label.isEmpty() && !Columns.isTotal(label))
                        .map(LabelGuesses::key)
                        .distinct()
                        .count()
                > 1) {
            add(name, name, labels);
        }
    }

    /** Whether the tables have no field of some kind. */
    private boolean lacks(Predicate<Set<String>> isKind) {
        return panels.stream()
                .flatMap(panel -> panel.fields.stream())
                .collect(Collectors.groupingBy(
                        field -> field.name,
                        Collectors.flatMapping(field -> Arrays.stream(field.labels), Collectors.toSet())))
                .values()
                .stream()
                .noneMatch(isKind);
    }

    private void add(String name, String heading, Map<PrintedTable, String> labels) {
        if (panels.stream()
                .flatMap(panel -> panel.fields.stream())
                .anyMatch(field -> field.name.equalsIgnoreCase(name))) {
            return;
        }
        for (Panel panel : panels) {
            Field field = new Field(Axis.WHOLE, heading, new String[] {labels.getOrDefault(panel.block, "")});
            field.name = name;
            panel.fields.add(field);
        }
    }
}
