package org.graunt.io.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.CellRole;
import org.graunt.io.published.layout.Field;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.published.layout.Footnotes;
import org.graunt.io.published.layout.Grid;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.io.published.layout.Labelling;
import org.graunt.io.published.layout.Panel;
import org.graunt.io.published.layout.PrintedTable;
import org.graunt.io.sheet.Dates;
import org.graunt.table.Columns;
import org.graunt.table.DataException;

/** The tables that were found in the chosen sheets of a file, with their labels. */
final class FoundTables {

    static final String RAW = "Raw";

    private static final int MOST_FIELDS = 64;
    private static final String SHEET = "sheet";

    final String file;
    final List<Panel> panels = new ArrayList<>();
    final Map<String, FieldLabels> fields = new LinkedHashMap<>();

    private final Map<Grid, List<PrintedTable>> blocks = new LinkedHashMap<>();
    private final ImportChoices choices;
    private final boolean figures;

    /** With {@code alike}, only the sheets that have the shape of the largest are chosen unless the recipe says so. */
    FoundTables(PublishedFile published, ImportChoices choices, boolean alike) {
        file = published.name();
        this.choices = choices;
        for (Grid grid : published.sheets()) {
            choices.cancellation.check("Finding the tables", Double.NaN);
            List<PrintedTable> found = PrintedTable.find(grid, PlacementAnswers.of(grid, choices.recipe));
            if (!found.isEmpty()) {
                blocks.put(grid, found);
            }
        }
        List<Grid> chosen = choose(alike);
        blocks.keySet().retainAll(chosen);
        chosen.forEach(
                grid -> label(grid, chosen.size() > 1 || published.sheets().size() > 1));
        nameTotals();
        Captions.describe(panels);
        for (Panel panel : panels) {
            for (Field field : panel.fields) {
                fields.computeIfAbsent(
                                field.name,
                                name -> new FieldLabels(
                                        name, field.axis, field.heading, field.fused, new LinkedHashSet<>()))
                        .all()
                        .addAll(field.distinct());
            }
        }
        figures = !chosen.isEmpty() && holdsFigures(chosen.get(0));
        offerPlacement();
    }

    /** Refuses a file with no table, or with more kinds of label than a study can have. */
    void check() {
        if (panels.isEmpty()) {
            throw new DataException(
                    file,
                    "no table of numbers was found in it, or no sheet is chosen.",
                    "Check that it is the right file. If so, give the header rows and the label columns.");
        }
        if (fields.size() > MOST_FIELDS) {
            throw new DataException(
                    file,
                    "it has " + fields.size() + " kinds of label, and the limit is " + MOST_FIELDS + ".",
                    "Choose fewer sheets, or skip some columns.");
        }
    }

    /** A table headed only "Persons" has the field that is headed "Males" in the next. */
    private void nameTotals() {
        Map<String, Axis> named = new LinkedHashMap<>();
        Predicate<Field> isTotal = field -> Arrays.stream(field.labels).allMatch(HeadingWords.TOTAL::match);
        panels.forEach(panel ->
                panel.fields.stream().filter(isTotal.negate()).forEach(field -> named.put(field.name, field.axis)));
        for (Panel panel : panels) {
            for (Field field : panel.fields) {
                if (!named.containsKey(field.name) && isTotal.test(field)) {
                    field.name = named.keySet().stream()
                            .filter(name -> named.get(name) == field.axis
                                    && panel.fields.stream().noneMatch(own -> own.name.equals(name)))
                            .findFirst()
                            .orElse(field.name);
                }
            }
        }
    }

    private List<PrintedTable> blocksOf(Grid grid) {
        return blocks.getOrDefault(grid, List.of());
    }

    private List<Grid> choose(boolean alike) {
        List<Grid> likely = blocks.keySet().stream()
                .filter(grid -> !HeadingWords.FRONT_MATTER.match(grid.title()))
                .toList();
        // In a study's own workbook the other sheets are worked out from this one.
        List<Grid> own = likely.stream()
                .filter(grid -> grid.title().equals("Figures") && holdsFigures(grid))
                .toList();
        List<Grid> candidates = likely.isEmpty() ? List.copyOf(blocks.keySet()) : own.isEmpty() ? likely : own;
        List<String> asked = choices.recipe.answers().entrySet().stream()
                .filter(answer -> answer.getKey().topic() == Topic.SHEET
                        && answer.getValue().equals(Recipe.YES))
                .map(answer -> answer.getKey().label())
                .toList();
        boolean named = !asked.isEmpty();
        Optional<Grid> chief =
                candidates.stream().max(Comparator.comparing(this::holdsFigures).thenComparingLong(this::size));
        List<Grid> chosen = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (Grid grid : blocks.keySet()) {
            Question key = new Question(Topic.SHEET, "", grid.title());
            boolean guess = !named && candidates.contains(grid) && (!alike || areAlike(grid, chief.orElse(grid)));
            if (grid.title().isEmpty()
                    || choices.ask(key, guess ? Recipe.YES : Recipe.NO, List.of(), size(grid) + " cells", false)
                            .equals(Recipe.YES)) {
                chosen.add(grid);
            } else if (!named && !choices.isGiven(key)) {
                passed.add(grid.title());
            }
        }
        for (String title : asked) {
            if (chosen.stream().noneMatch(grid -> grid.title().equals(title))) {
                List<String> titles = blocks.keySet().stream().map(Grid::title).toList();
                choices.fail(
                        "missing sheets",
                        "it has no table on a sheet \"" + title + "\".",
                        "Choose among " + ImportChoices.some(titles) + ".");
            }
        }
        if (!passed.isEmpty()) {
            choices.warn(
                    "sheets passed over",
                    "these sheets hold tables of another shape, and are passed over: " + ImportChoices.some(passed)
                            + ".",
                    "To read one, choose it (--sheet).");
        }
        return chosen;
    }

    boolean hasViews() {
        return fields.values().stream().anyMatch(FieldLabels::namesViews);
    }

    /** Whether the file is a figures table already. */
    boolean areFigures() {
        return figures;
    }

    private boolean holdsFigures(Grid grid) {
        PrintedTable block = blocksOf(grid).get(0);
        return IntStream.range(0, grid.width())
                        .mapToObj(block.header::lowest)
                        .filter(text -> text.equalsIgnoreCase(Columns.ITEM) || text.equalsIgnoreCase(Columns.VALUE))
                        .count()
                == 2;
    }

    private long size(Grid grid) {
        return blocksOf(grid).stream()
                .mapToLong(block -> (long) block.rows.cardinality() * block.columns(CellRole.FIGURE).length)
                .sum();
    }

    private boolean areAlike(Grid one, Grid other) {
        List<String> headings = headings(other);
        List<String> own = headings(one);
        return shape(one).equals(shape(other))
                && 2 * own.stream().filter(headings::contains).count() >= own.size();
    }

    private List<String> headings(Grid grid) {
        PrintedTable block = blocksOf(grid).get(0);
        return IntStream.of(block.columns(CellRole.FIGURE))
                .limit(200)
                .mapToObj(c -> block.header.lowest(c).replaceAll(Dates.YEAR, ""))
                .toList();
    }

    private String shape(Grid grid) {
        PrintedTable block = blocksOf(grid).get(0);
        return block.header.rows().size() + " "
                + IntStream.of(block.columns(CellRole.LABEL))
                        .mapToObj(block.header::lowest)
                        .toList();
    }

    private void label(Grid grid, boolean bySheet) {
        List<PrintedTable> own = blocksOf(grid);
        Footnotes footnotes = new Footnotes(footer(grid));
        List<String> titles = new ArrayList<>();
        for (PrintedTable block : own) {
            titles.add(
                    titles.isEmpty() || !block.title.isEmpty()
                            ? distinguishing(block, own)
                            : titles.get(titles.size() - 1));
        }
        for (int b = 0; b < own.size(); b++) {
            List<Field> whole = new ArrayList<>();
            if (bySheet) {
                whole.add(
                        new Field(Axis.WHOLE, SHEET, new String[] {grid.title().strip()}));
            }
            if (titles.stream().distinct().count() > 1) {
                whole.add(new Field(Axis.WHOLE, "table", new String[] {footnotes.strip(titles.get(b))}));
            }
            choices.cancellation.check();
            PrintedTable block = own.get(b);
            panels.addAll(new Labelling(
                            block,
                            footnotes,
                            PlacementAnswers.of(grid, choices.recipe).ditto(),
                            choices.problems)
                    .panels(whole));
            if (block.header.isEmpty()
                    && choices.recipe.get(Topic.HEADER_ROWS.key()).isEmpty()) {
                choices.warn(
                        "tables with no header",
                        grid.place(block.rows.nextSetBit(0), 0),
                        "no header was found above these figures.",
                        "If there is one, give its rows.");
            }
        }
    }

    /** The last line of a table's title that the other tables of the sheet do not share. */
    private static String distinguishing(PrintedTable block, List<PrintedTable> all) {
        List<String> own = block.title.stream()
                .filter(line -> all.stream().anyMatch(other -> !other.title.isEmpty() && !other.title.contains(line)))
                .toList();
        return own.isEmpty() ? "" : own.get(own.size() - 1);
    }

    private List<String> footer(Grid grid) {
        List<PrintedTable> own = blocksOf(grid);
        return PrintedTable.lines(grid, own.get(own.size() - 1).rows.length(), grid.height());
    }

    /** How many combinations of labels occur and are not left out, in fields that do not cross. */
    int combinations(List<FieldLabels> among) {
        Set<String> names = among.stream().map(FieldLabels::name).collect(Collectors.toSet());
        Set<String> filtered = choices.recipe.answers().keySet().stream()
                .filter(key -> key.topic() == Topic.LABEL)
                .map(Question::field)
                .collect(Collectors.toSet());
        Set<List<String>> seen = new HashSet<>();
        for (Panel panel : panels) {
            choices.cancellation.check();
            List<Field> own = panel.fields.stream()
                    .filter(field -> names.contains(field.name))
                    .toList();
            int length =
                    own.stream().mapToInt(field -> field.labels.length).max().orElse(1);
            Axis axis = among.stream()
                    .map(FieldLabels::axis)
                    .min(Comparator.naturalOrder())
                    .orElse(Axis.WHOLE);
            List<Field> filters = panel.fields(axis).stream()
                    .filter(field -> filtered.contains(field.name))
                    .toList();
            for (int i = 0; i < length; i++) {
                int at = i;
                if (filters.stream()
                        .noneMatch(field -> choices.recipe
                                .get(new Question(Topic.LABEL, field.name, field.label(at, at)))
                                .equals(Optional.of(Recipe.LEAVE_OUT)))) {
                    seen.add(own.stream().map(field -> field.label(at, at)).toList());
                }
            }
        }
        return seen.size();
    }

    String place(FieldLabels field) {
        return file + ", " + field.name();
    }

    /** The lines above the first table. */
    List<String> title() {
        PrintedTable first = panels.get(0).block;
        return PrintedTable.lines(first.grid, 0, first.top());
    }

    /** The item that the title names, or else a label that all the figures share, or else the name of the file. */
    Optional<String> item() {
        return ItemWords.inTitle(title())
                .or(() -> ItemWords.inTitle(fields.values().stream()
                        .filter(field -> field.all().size() == 1)
                        .map(field ->
                                field.heading() + " " + field.all().iterator().next())
                        .toList()))
                .or(() -> ItemWords.inTitle(List.of(file)));
    }

    /** The lines below the tables of the first sheet. */
    List<String> footer() {
        return footer(panels.get(0).grid);
    }

    CellRole part(Grid grid, int row, int column) {
        return blocksOf(grid).stream()
                .map(block -> block.part(row, column))
                .filter(part -> part != CellRole.OUTSIDE)
                .findFirst()
                .orElse(CellRole.OUTSIDE);
    }

    private void offerPlacement() {
        BitSet header = new BitSet();
        BitSet labels = new BitSet();
        String last = "";
        if (!panels.isEmpty()) {
            PrintedTable block = panels.get(0).block;
            if (block.grid.frame().isPresent()) {
                return;
            }
            block.header.rows().forEach(header::set);
            IntStream.of(block.columns(CellRole.LABEL)).forEach(labels::set);
            last = String.valueOf(blocksOf(block.grid).stream()
                    .collect(Collectors.summarizingInt(each -> each.rows.length()))
                    .getMax());
        }
        choices.ask(Topic.HEADER_ROWS, ranges(header, row -> String.valueOf(row + 1)), "Such as 4-5, or none");
        choices.ask(Topic.LAST_ROW, last, "The last row of figures");
        choices.ask(Topic.LABEL_COLUMNS, ranges(labels, Grid::letters), "Such as A-B, L");
        choices.ask(Topic.SKIPPED_COLUMNS, "", "Columns that are not to be read, such as F-H");
        choices.ask(Topic.DITTO, "", "Whether a blank label stands for the one above it");
    }

    private static String ranges(BitSet chosen, IntFunction<String> name) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first = chosen.nextSetBit(0); first >= 0; first = chosen.nextSetBit(chosen.nextClearBit(first))) {
            int last = chosen.nextClearBit(first) - 1;
            ranges.add(name.apply(first) + (last > first ? "-" + name.apply(last) : ""));
        }
        return ranges.toString();
    }
}
