package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.sheet.DatedAges;
import org.graunt.io.sheet.Dates;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.ProblemList;

/** Gives the panels of a table their fields: every label of every row and column, in full and with a name. */
public final class Labelling {
    private static final Set<String> DITTO_MARKS =
            Set.of("\"", "\u3003", "''", ",,", "\u201d", "\u201e", "do.", "ditto");

    private final PrintedTable block;
    private final Grid grid;
    private final Footnotes footnotes;
    private final Optional<Boolean> ditto;
    private final ProblemList problems;

    public Labelling(PrintedTable block, Footnotes footnotes, Optional<Boolean> ditto, ProblemList problems) {
        this.block = block;
        grid = block.grid;
        this.footnotes = footnotes;
        this.ditto = ditto;
        this.problems = problems;
    }

    /** The table's panels. The given fields describe them all. */
    public List<Panel> panels(List<Field> ofWhole) {
        List<Panel> panels = Panel.of(block);
        int[] figures = block.columns(CellRole.FIGURE);
        List<Field> across = new ArrayList<>();
        String[] notes = new String[figures.length];
        Arrays.fill(notes, "");
        for (Field level : levels(figures)) {
            tidy(level, notes, i -> grid.place(block.header.bottom(), figures[i]));
            across.addAll(FusedLabels.split(level));
        }
        across.removeIf(Field::isBlank);
        List<Field> firstStub = List.of();
        int offset = 0;
        for (Panel panel : panels) {
            ofWhole.forEach(field -> panel.fields.add(new Field(Axis.WHOLE, field.heading, field.labels)));
            List<Field> down = new ArrayList<>(sections(panel));
            List<Field> stub = stub(panel);
            // A later panel may repeat only the last of the columns of labels.
            firstStub.stream()
                    .limit(Math.max(0, firstStub.size() - stub.size()))
                    .forEach(field -> down.add(new Field(Axis.ROWS, field.heading, field.labels)));
            firstStub = firstStub.isEmpty() ? stub : firstStub;
            down.addAll(stub);
            down.forEach(field -> panel.fields.addAll(FusedLabels.split(field)));
            if (!stub.isEmpty() && !stub.get(stub.size() - 1).fused && !isList(figures)) {
                List<Field> levels = NestedLabels.levels(down);
                stub.get(stub.size() - 1).fused = !levels.isEmpty();
                panel.fields.addAll(levels);
            }
            name(panel.fields, across);
            for (Field level : across) {
                Field own = new Field(
                        Axis.COLUMNS,
                        level.heading,
                        Arrays.copyOfRange(level.labels, offset, offset + panel.columns.length));
                own.name = level.name;
                own.fused = level.fused;
                panel.fields.add(own);
            }
            System.arraycopy(notes, offset, panel.columnNotes, 0, panel.columns.length);
            offset += panel.columns.length;
        }
        return panels;
    }

    private boolean isList(int[] figures) {
        return figures.length == 1 && HeadingWords.VALUE.match(block.header.lowest(figures[0]));
    }

    private List<Field> levels(int[] figures) {
        Header header = block.header;
        if (header.isEmpty()) {
            return figures.length == 1 ? List.of() : List.of(across("column", figures, Grid::letters));
        }
        List<String[]> spread = header.spread(figures, c -> block.part(c) == CellRole.LABEL);
        if (grid.frame().isEmpty() && header.isWrapped(figures)) {
            return List.of(
                    across("", figures, c -> header.unwrapped(c, spread.size() - 1)),
                    new Field(Axis.COLUMNS, "", spread.get(spread.size() - 1)));
        }
        if (grid.frame().isEmpty()
                && header.isHyphenated(figures)
                && Arrays.stream(figures)
                        .noneMatch(c -> grid.isBlank(header.rows().get(0), c))) {
            return List.of(across("", figures, c -> header.unwrapped(c, spread.size())));
        }
        return Indexes.list(
                spread.size(),
                level -> new Field(Axis.COLUMNS, levelHeading(level, spread, figures[0]), spread.get(level)));
    }

    private static Field across(String heading, int[] columns, IntFunction<String> label) {
        return new Field(
                Axis.COLUMNS, heading, Arrays.stream(columns).mapToObj(label).toArray(String[]::new));
    }

    /** What a row of headings is called: by a name beside it, after a backslash in the corner, or in the row above. */
    private String levelHeading(int level, List<String[]> spread, int firstFigure) {
        if (grid.frame().isPresent()) {
            return grid.frame().get().headings().get(level);
        }
        int row = block.header.rows().get(level);
        String beside = grid.first(row) >= 0 && grid.first(row) < firstFigure
                ? HeadingWords.oneLine(grid.text(row, grid.first(row)))
                : "";
        boolean lowest = level == spread.size() - 1;
        if (lowest && beside.contains("\\")) {
            return beside.substring(beside.indexOf('\\') + 1).strip();
        }
        if (!lowest && !beside.isEmpty() && isUniform(spread.get(level)) && grid.merge(row, grid.first(row)) == null) {
            return footnotes.strip(beside);
        }
        String above = level > 0 && isUniform(spread.get(level - 1)) ? spread.get(level - 1)[0] : "";
        return HeadingWords.AGE.match(above)
                        || HeadingWords.ORIGIN.match(above)
                        || HeadingWords.DESTINATION.match(above)
                ? above
                : "";
    }

    private static boolean isUniform(String[] labels) {
        return Arrays.stream(labels).distinct().count() == 1;
    }

    private List<Field> stub(Panel panel) {
        List<Field> stub = new ArrayList<>();
        for (int column : panel.labelColumns) {
            Map<String, String> shared = new HashMap<>();
            String[] labels = new String[panel.rows.length];
            for (int r = 0; r < labels.length; r++) {
                int row = panel.rows[r];
                boolean fromLeft = !stub.isEmpty()
                        && grid.isBlank(row, column)
                        && Optional.ofNullable(grid.merge(row, column))
                                .filter(merged -> merged.getFirstColumn() < column)
                                .isPresent();
                labels[r] = fromLeft ? "" : shared.computeIfAbsent(grid.shown(row, column), HeadingWords::oneLine);
                if (r > 0 && DITTO_MARKS.contains(labels[r])) {
                    labels[r] = labels[r - 1];
                }
            }
            stub.add(new Field(Axis.ROWS, stubHeading(column), labels));
        }
        if (grid.frame().isEmpty()) {
            moveNamesFromCodes(stub);
            fillDittos(stub);
        }
        for (int i = 0; i < stub.size(); i++) {
            int column = panel.labelColumns[i];
            tidy(stub.get(i), panel.rowNotes, r -> grid.place(panel.rows[r], column));
        }
        return stub;
    }

    private String stubHeading(int column) {
        String lowest = block.stubRow < 0
                ? block.header.lowest(column)
                : HeadingWords.oneLine(grid.text(block.stubRow, column));
        String heading = block.header.over(column).stream()
                .filter(text -> text.length() > 1
                        && (HeadingWords.AGE.match(text) || HeadingWords.TIME.match(text))
                        && lowest.matches("x\\W*"))
                .findFirst()
                .orElse(lowest);
        return footnotes.strip(heading.replaceFirst(" ?\\\\.*", ""));
    }

    /** The name of a subtotal often starts in the column of codes, and leaves the column of names blank. */
    private static void moveNamesFromCodes(List<Field> stub) {
        for (int i = 0; i + 1 < stub.size(); i++) {
            String[] codes = stub.get(i).labels;
            String[] names = stub.get(i + 1).labels;
            if (Arrays.stream(names).anyMatch(String::isEmpty)
                    && HeadingWords.mostly(
                            stub.get(i).distinct(),
                            0.8,
                            code -> code.matches("\\w{0,3}\\d\\w*") && !Dates.isTime(code))) {
                for (int r = 0; r < codes.length; r++) {
                    if (names[r].isEmpty() && codes[r].matches("\\D+")) {
                        names[r] = codes[r];
                        codes[r] = "";
                    }
                }
            }
        }
    }

    /** A label that is written once holds for the rows below it, as long as no label to its left starts afresh. */
    private void fillDittos(List<Field> stub) {
        boolean[] started = new boolean[stub.isEmpty() ? 0 : stub.get(0).labels.length];
        for (int i = 0; i < stub.size(); i++) {
            String[] labels = stub.get(i).labels;
            long blanks = Arrays.stream(labels).filter(String::isEmpty).count();
            boolean fill = ditto.orElse(i + 1 < stub.size() && !labels[0].isEmpty() && blanks * 4 >= labels.length);
            for (int r = 0; r < labels.length; r++) {
                if (!labels[r].isEmpty()) {
                    started[r] = true;
                } else if (fill && r > 0 && (!started[r] || ditto.isPresent())) {
                    labels[r] = labels[r - 1];
                }
            }
        }
    }

    /** Section rows that follow one another are levels, and a shorter run of them replaces the lowest. */
    private List<Field> sections(Panel panel) {
        List<Field> levels = new ArrayList<>();
        List<String> current = new ArrayList<>();
        int next = block.sections.nextSetBit(0);
        for (int r = 0; r < panel.rows.length && !block.sections.isEmpty(); r++) {
            List<String> run = new ArrayList<>();
            for (; next >= 0 && next < panel.rows[r]; next = block.sections.nextSetBit(next + 1)) {
                String text = sectionText(next);
                run.add(text.startsWith("(") && !run.isEmpty() ? run.remove(run.size() - 1) + " " + text : text);
            }
            current.subList(Math.max(0, current.size() - run.size()), current.size())
                    .clear();
            current.addAll(run.subList(Math.max(0, run.size() - 5), run.size()));
            for (int level = 0; level < current.size(); level++) {
                if (level == levels.size()) {
                    levels.add(new Field(Axis.ROWS, "section", new String[panel.rows.length]));
                    Arrays.fill(levels.get(level).labels, "");
                }
                levels.get(level).labels[r] = current.get(level);
            }
        }
        levels.forEach(level -> tidy(level, panel.rowNotes, r -> grid.place(panel.rows[r], 0)));
        return levels;
    }

    /** A section's words, without the code that may stand beside them. */
    private String sectionText(int row) {
        List<String> words = grid.filled(row)
                .filter(c -> !grid.isNumber(row, c))
                .mapToObj(c -> grid.text(row, c))
                .distinct()
                .toList();
        return words.isEmpty() ? grid.line(row) : HeadingWords.oneLine(String.join(" ", words));
    }

    /** Takes off footnote marks, and mends ages that became dates. Each change is noted. */
    private void tidy(Field field, String[] notes, IntFunction<String> place) {
        Set<String> distinct = field.distinct();
        Map<String, String> changed = footnotes.strip(distinct);
        boolean ages = HeadingWords.AGE.match(field.heading)
                || distinct.stream()
                        .limit(200)
                        .anyMatch(label ->
                                !label.matches("\\d*") && AgeGroup.parse(label).isPresent());
        Map<String, String> mended = ages ? DatedAges.mend(distinct) : Map.of();
        changed.putAll(mended);
        Set<String> reported = new HashSet<>();
        for (int i = 0; i < field.labels.length && !changed.isEmpty(); i++) {
            String printed = field.labels[i];
            String label = changed.get(printed);
            if (label != null) {
                field.labels[i] = label;
                notes[i] = Panel.join(
                        notes[i], "Printed as " + (label.matches(".*\\d") ? printed : Footnotes.flat(printed)));
                if (mended.containsKey(printed) && reported.add(printed)) {
                    String where = place.apply(i);
                    problems.add("ages mended from dates", () -> DatedAges.report(where, printed, label));
                }
            }
        }
    }

    private static void name(List<Field> own, List<Field> across) {
        Set<String> taken = new HashSet<>();
        List<Field> all = new ArrayList<>(own);
        all.addAll(across);
        for (Field field : all) {
            String stem = stem(field);
            String name = stem;
            for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                name = stem + " " + n;
            }
            field.name = name;
        }
    }

    private static String stem(Field field) {
        String heading = Columns.canonical(field.heading);
        if (field.axis == Axis.WHOLE || Columns.qualified(heading).isPresent() || heading.equals(Columns.END)) {
            return heading;
        }
        Set<String> labels = field.distinct();
        if (!field.fused
                && HeadingWords.areTimes(heading, labels)
                && (!HeadingWords.CODE.match(heading) || heading.isEmpty())) {
            return Columns.TIME;
        }
        if (!field.fused && HeadingWords.areAges(heading, labels)) {
            return Columns.AGE;
        }
        if (!field.fused && HeadingWords.areSexes(labels)) {
            return "sex";
        }
        if (heading.isEmpty() || heading.length() > 40) {
            return field.axis == Axis.ROWS ? "label" : "heading";
        }
        return heading;
    }
}
