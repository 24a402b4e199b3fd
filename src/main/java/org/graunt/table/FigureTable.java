package org.graunt.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each figure: the input of every analysis, and the form of every result. It is immutable,
 * and a column that it lacks reads as blank. {@link Columns} says which names are reserved and which hold numbers.
 */
public final class FigureTable {
    private static final FigureTable EMPTY = new FigureTable(List.of(), Map.of(), Map.of(), 0, "", NumberColumn.BLANK);

    private final List<String> columns;
    private final Map<String, TextColumn> texts;
    private final Map<String, NumberColumn> numbers;
    private final int size;
    private final String origin;
    private final NumberColumn lines;

    private FigureTable(
            List<String> columns,
            Map<String, TextColumn> texts,
            Map<String, NumberColumn> numbers,
            int size,
            String origin,
            NumberColumn lines) {
        this.columns = columns;
        this.texts = texts;
        this.numbers = numbers;
        this.size = size;
        this.origin = origin;
        this.lines = lines;
    }

    /** Starts an empty table with these columns, in this order. Writing to another column adds it at the end. */
    public static Builder builder(List<String> columns) {
        Builder builder = EMPTY.toBuilder();
        columns.forEach(builder::addColumn);
        return builder;
    }

    /** Starts an edited copy, which shares its storage with this table wherever it is unchanged. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    public List<String> columns() {
        return columns;
    }

    public boolean has(String column) {
        return texts.containsKey(column) || numbers.containsKey(column);
    }

    /** The user's own columns, such as {@code region} and {@code age}, in table order. */
    public List<String> classifications() {
        return columns.stream().filter(Columns::isClassification).toList();
    }

    public TextColumn text(String column) {
        requireNumeric(column, false);
        return texts.getOrDefault(column, TextColumn.BLANK);
    }

    public NumberColumn number(String column) {
        requireNumeric(column, true);
        return numbers.getOrDefault(column, NumberColumn.BLANK);
    }

    /** A cell of either kind as text, with a decimal point in a number. Internal. */
    public String cell(int row, String column) {
        return Columns.isNumeric(column)
                ? Notation.POINT.format(number(column).get(row))
                : text(column).get(row);
    }

    /** A row's labels in some columns of text. Internal. */
    public List<String> labels(int row, List<String> names) {
        return names.stream().map(name -> text(name).get(row)).toList();
    }

    /** The rows of one item, in order. */
    public int[] rowsOf(Item item) {
        TextColumn items = text(Columns.ITEM);
        boolean[] matches = new boolean[items.dictionary().size()];
        boolean any = false;
        for (int code = 0; code < matches.length; code++) {
            matches[code] = Item.parse(items.dictionary().get(code)).equals(Optional.of(item));
            any |= matches[code];
        }
        return items.rowsWith(matches, any ? size : 0);
    }

    /** Where a row was read, such as "figures.csv, line 7", or else its labels. */
    public String location(int row) {
        return lines.isBlank(row) ? typed(row) : origin + " " + (long) lines.get(row);
    }

    private String typed(int row) {
        return text(Columns.ITEM).isBlank(row)
                ? "row " + (row + 1) + " of the figures"
                : "the figure \"" + describe(row) + "\"";
    }

    /** A row in words, such as "moves, 1970, North to South". */
    public String describe(int row) {
        StringJoiner words = new StringJoiner(", ");
        String item = text(Columns.ITEM).get(row);
        words.add(Item.parse(item).map(Item::words).orElse(item));
        if (!text(Columns.TIME).isBlank(row)) {
            words.add(text(Columns.TIME).get(row));
        }
        for (String classification : classifications()) {
            String from = text(classification).get(row);
            String to = text(Columns.to(classification)).get(row);
            if (!from.isEmpty() || !to.isEmpty()) {
                words.add(to.isEmpty() || to.equals(from) ? from : from + " to " + to);
            }
        }
        for (String classification : classifications()) {
            String mother = text(Columns.mother(classification)).get(row);
            if (!mother.isEmpty()) {
                words.add(
                        Columns.isTotal(mother)
                                ? "mothers of any " + Columns.inWords(classification)
                                : "mother " + mother);
            }
        }
        if (!text(Columns.TRIANGLE).isBlank(row)) {
            words.add(text(Columns.TRIANGLE).get(row));
        }
        return words.toString();
    }

    /** A row's location and its description, for a message. */
    public String place(int row) {
        return lines.isBlank(row) ? typed(row) : location(row) + " (" + describe(row) + ")";
    }

    /** A table of only some rows and columns. The rows keep their locations. */
    public FigureTable select(List<String> keptColumns, IntPredicate keptRows) {
        return select(keptColumns, IntStream.range(0, size).filter(keptRows).toArray());
    }

    /** The same, with the rows in a given order. */
    public FigureTable select(List<String> keptColumns, int[] keptRows) {
        Builder kept = builder(keptColumns).origin(origin);
        for (int row : keptRows) {
            int copy = kept.addRow();
            kept.lines.set(copy, lines.get(row));
            for (String column : keptColumns) {
                kept.copy(copy, column, this, row);
            }
        }
        return kept.build();
    }

    /** Tables are equal when they hold the same cells in the same order, wherever they were read. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureTable table
                && size == table.size
                && columns.equals(table.columns)
                && firstDifference(table).isEmpty();
    }

    @Override
    public int hashCode() {
        return Objects.hash(size, columns);
    }

    @Override
    public String toString() {
        return size + " figures in " + columns;
    }

    /** The first row that differs from the same row of another table, or that only one of them has. */
    public OptionalInt firstDifference(FigureTable other) {
        int shared = Math.min(size, other.size);
        IntStream longer = size == other.size ? IntStream.empty() : IntStream.of(shared);
        IntStream changed = Stream.concat(columns.stream(), other.columns.stream())
                .distinct()
                .flatMapToInt(column -> differingRows(other, column, shared).limit(1));
        return IntStream.concat(changed, longer).min();
    }

    /** The first row, from a given one, that is not in storage which the tables share. It need not differ. Internal. */
    public int skipShared(FigureTable other, int row) {
        int next = row;
        while (next < size
                && Chunks.offset(next) == 0
                && columns.equals(other.columns)
                && sharesChunk(other, Chunks.chunk(next))) {
            next += Chunks.SIZE;
        }
        return Math.min(next, size);
    }

    private boolean sharesChunk(FigureTable other, int chunk) {
        return columns.stream()
                .allMatch(column -> sharesColumn(other, column)
                        || (Columns.isNumeric(column) && number(column).shares(other.number(column), chunk)));
    }

    private boolean sharesColumn(FigureTable other, String column) {
        return Columns.isNumeric(column) ? number(column) == other.number(column) : text(column) == other.text(column);
    }

    /** Internal. The rows, among the first so many, in which another table differs in one column. */
    public IntStream differingRows(FigureTable other, String column, int rows) {
        return IntStream.range(0, sharesColumn(other, column) ? 0 : rows).filter(differs(other, column));
    }

    private IntPredicate differs(FigureTable other, String column) {
        if (Columns.isNumeric(column)) {
            NumberColumn mine = number(column);
            NumberColumn theirs = other.number(column);
            return row -> Double.compare(mine.get(row), theirs.get(row)) != 0;
        }
        TextColumn mine = text(column);
        TextColumn theirs = other.text(column);
        return row -> !mine.get(row).equals(theirs.get(row));
    }

    private static void requireNumeric(String column, boolean numeric) {
        if (Columns.isNumeric(column) != numeric) {
            throw new IllegalArgumentException("The column " + column + " holds " + (numeric ? "text" : "numbers"));
        }
    }

    /** Makes a table, or an edited copy of one. */
    public static final class Builder {
        private final FigureTable start;
        private final List<String> columns;
        private final Map<String, TextColumn.Draft> texts = new HashMap<>();
        private final Map<String, NumberColumn.Draft> numbers = new HashMap<>();
        private final Set<String> removed = new HashSet<>();
        private final NumberColumn.Draft lines;
        private String origin;
        private int size;

        private Builder(FigureTable start) {
            this.start = start;
            columns = new ArrayList<>(start.columns);
            lines = new NumberColumn.Draft(start.lines);
            origin = start.origin;
            size = start.size;
        }

        /** Sets the words that come before a line number in messages, such as "figures.csv, line". */
        public Builder origin(String words) {
            origin = words;
            return this;
        }

        /** Adds a blank column at the end, unless the table has it. */
        public Builder addColumn(String column) {
            if (!columns.contains(column)) {
                columns.add(column);
            }
            return this;
        }

        public boolean has(String column) {
            return columns.contains(column);
        }

        public Builder sortColumns(Comparator<String> order) {
            columns.sort(order);
            return this;
        }

        /** Removes a column, if the table has it. */
        public Builder removeColumn(String column) {
            columns.remove(column);
            texts.remove(column);
            numbers.remove(column);
            removed.add(column);
            return this;
        }

        /** Adds a blank row, and returns its index. */
        public int addRow() {
            return size++;
        }

        /** Adds a blank row that was read from the given line of the origin, and returns its index. */
        public int addRow(int line) {
            lines.set(size, line);
            return addRow();
        }

        /** Adds a row of an item, and returns its index. */
        public int addRow(Item item) {
            int row = addRow();
            set(row, Columns.ITEM, item.key());
            return row;
        }

        /** Writes text, of which the empty string is a blank. */
        public Builder set(int row, String column, String text) {
            Objects.checkIndex(row, size);
            textDraft(column).set(row, text);
            return this;
        }

        /** Writes a cell of either kind from the same column of a table. Internal. */
        public Builder copy(int row, String column, FigureTable from, int fromRow) {
            return Columns.isNumeric(column)
                    ? set(row, column, from.number(column).get(fromRow))
                    : set(row, column, from.text(column).get(fromRow));
        }

        /** Writes one column, for a reader that fills many rows. Internal. */
        public ColumnWriter writer(String column) {
            return new ColumnWriter(this, column);
        }

        TextColumn.Draft textDraft(String column) {
            TextColumn.Draft draft = texts.get(column);
            if (draft == null) {
                draft = new TextColumn.Draft(source(column).text(column));
                texts.put(column, draft);
                addColumn(column);
            }
            return draft;
        }

        /** Writes a finite number, or NaN for a blank. */
        public Builder set(int row, String column, double value) {
            Objects.checkIndex(row, size);
            requireStorable(column, value);
            draft(column).set(row, value);
            return this;
        }

        /** Writes a number in every row of a column. */
        public Builder fill(String column, IntToDoubleFunction ofRow) {
            NumberColumn.Draft draft = draft(column);
            for (int row = 0; row < size; row++) {
                double value = ofRow.applyAsDouble(row);
                requireStorable(column, value);
                draft.set(row, value);
            }
            return this;
        }

        static void requireStorable(String column, double value) {
            if (Double.isInfinite(value)) {
                throw new IllegalArgumentException("The column " + column + " cannot hold " + value);
            }
        }

        NumberColumn.Draft draft(String column) {
            NumberColumn.Draft draft = numbers.get(column);
            if (draft == null) {
                draft = new NumberColumn.Draft(source(column).number(column));
                numbers.put(column, draft);
                addColumn(column);
            }
            return draft;
        }

        /** The table from which a column's untouched cells come. */
        private FigureTable source(String column) {
            return removed.contains(column) ? EMPTY : start;
        }

        public FigureTable build() {
            Map<String, TextColumn> builtTexts = new HashMap<>();
            Map<String, NumberColumn> builtNumbers = new HashMap<>();
            for (String column : columns) {
                if (Columns.isNumeric(column)) {
                    NumberColumn.Draft draft = numbers.get(column);
                    builtNumbers.put(column, draft == null ? source(column).number(column) : draft.build());
                } else {
                    TextColumn.Draft draft = texts.get(column);
                    builtTexts.put(column, draft == null ? source(column).text(column) : draft.build());
                }
            }
            return new FigureTable(List.copyOf(columns), builtTexts, builtNumbers, size, origin, lines.build());
        }
    }
}
