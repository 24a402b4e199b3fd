package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.graunt.io.published.layout.Numeral.Kind;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.CellLimit;
import org.graunt.io.sheet.Dates;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.table.Notation;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet, packed row by row. Rows and columns count from 0, and beyond its edges it is blank. */
public final class Grid {
    private static final Kind[] KINDS = Kind.values();
    private static final int FLAGGED = 0x40;
    private static final PackedRow EMPTY = new PackedRow(0);

    private static final class PackedRow {
        private final int[] ends;
        private final double[] numbers;
        private final byte[] kinds;
        private String texts = "";

        PackedRow(int width) {
            ends = new int[width];
            numbers = new double[width];
            kinds = new byte[width];
        }
    }

    private final String name;
    private final String title;
    private final boolean commaSeparated;
    private final Optional<Sheet.Frame> frame;
    private final List<PackedRow> lines = new ArrayList<>();
    private final Map<Long, CellRangeAddress> merged = new HashMap<>();
    private final String[] addressStarts;
    private int width;

    public Grid(Sheet sheet, CellLimit limit) {
        name = sheet.name();
        title = sheet.title();
        commaSeparated = sheet.layout() == Sheet.Layout.COMMA_SEPARATED;
        frame = sheet.frame();
        StringBuilder texts = new StringBuilder();
        sheet.read(row -> {
            limit.count((long) row.cells().size() + Math.max(0, row.line() - 1 - lines.size()), name);
            while (lines.size() < row.line()) {
                lines.add(EMPTY);
            }
            lines.set(row.line() - 1, pack(row, texts));
            width = Math.max(width, row.cells().size());
            return true;
        });
        addressStarts = new String[width];
        Arrays.setAll(addressStarts, column -> (title.isEmpty() ? "" : title + "!") + letters(column));
        for (CellRangeAddress block : sheet.mergedCells()) {
            if (!isBlank(block.getFirstRow(), block.getFirstColumn())) {
                int bottom = Math.min(block.getLastRow(), height() - 1);
                int right = Math.min(block.getLastColumn(), width - 1);
                // An entry of the map takes the room of several cells.
                limit.count(4L * (bottom - block.getFirstRow() + 1) * (right - block.getFirstColumn() + 1), name);
                for (int r = block.getFirstRow(); r <= bottom; r++) {
                    for (int c = block.getFirstColumn(); c <= right; c++) {
                        merged.put(key(r, c), block);
                    }
                }
            }
        }
    }

    private static PackedRow pack(Row row, StringBuilder texts) {
        PackedRow line = new PackedRow(row.cells().size());
        texts.setLength(0);
        for (int c = 0; c < line.ends.length; c++) {
            Cell cell = row.cells().get(c);
            if (!cell.isBlank()) {
                texts.append(cell.isPlainNumber() ? "" : cell.text());
                Numeral numeral = switch (cell.kind()) {
                    case NUMBER -> new Numeral(Kind.NUMBER, cell.number(), "");
                    case FAULT -> new Numeral(Kind.FAULT, Double.NaN, "");
                    case DATE -> new Numeral(Kind.TEXT, Double.NaN, "");
                    case TEXT -> Numeral.of(cell.text());
                };
                line.kinds[c] =
                        (byte) (numeral.kind().ordinal() | (numeral.flag().isEmpty() ? 0 : FLAGGED));
                line.numbers[c] = numeral.value();
            }
            line.ends[c] = texts.length();
        }
        line.texts = texts.toString();
        return line;
    }

    private long key(int row, int column) {
        return (long) row * width + column;
    }

    /** The name on its tab, which is empty for a text file. */
    public String title() {
        return title;
    }

    public int height() {
        return lines.size();
    }

    public int width() {
        return width;
    }

    public static String letters(int column) {
        return CellReference.convertNumToColString(column);
    }

    public String text(int row, int column) {
        Kind kind = kind(row, column);
        if (kind == Kind.BLANK) {
            return "";
        }
        PackedRow line = lines.get(row);
        int start = column == 0 ? 0 : line.ends[column - 1];
        return start == line.ends[column]
                ? Notation.POINT.format(line.numbers[column])
                : line.texts.substring(start, line.ends[column]);
    }

    public String name() {
        return name;
    }

    public boolean isCommaSeparated() {
        return commaSeparated;
    }

    public Optional<Sheet.Frame> frame() {
        return frame;
    }

    public Kind kind(int row, int column) {
        return row < 0 || row >= lines.size() || column < 0 || column >= lines.get(row).kinds.length
                ? Kind.BLANK
                : KINDS[lines.get(row).kinds[column] & ~FLAGGED];
    }

    public boolean isBlank(int row, int column) {
        return kind(row, column) == Kind.BLANK;
    }

    public boolean isNumber(int row, int column) {
        return kind(row, column).isNumber();
    }

    /** The number in a cell, or NaN if it holds none in this notation. */
    public double number(int row, int column, Notation notation) {
        Kind kind = kind(row, column);
        double value = kind.isNumber() ? lines.get(row).numbers[column] : Double.NaN;
        boolean point = notation == Notation.POINT;
        return switch (kind) {
            case POINT -> point ? value : Double.NaN;
            case COMMA -> point ? Double.NaN : value;
            case POINT_OR_GROUP -> point ? value / 1000 : value;
            case COMMA_OR_GROUP -> point ? value : value / 1000;
            default -> value;
        };
    }

    /** The whole number in a cell, or NaN. */
    public double whole(int row, int column) {
        double value = kind(row, column) == Kind.NUMBER ? lines.get(row).numbers[column] : Double.NaN;
        return value == Math.rint(value) ? value : Double.NaN;
    }

    boolean isYear(int row, int column) {
        double year = whole(row, column);
        return year >= Dates.FIRST_YEAR && year <= Dates.LAST_YEAR;
    }

    /** Whether a number is written with a leading zero, as only codes are. */
    boolean isCode(int row, int column) {
        PackedRow line = lines.get(row);
        if (kind(row, column) != Kind.NUMBER) {
            return false;
        }
        int start = column == 0 ? 0 : line.ends[column - 1];
        return line.ends[column] - start > 1
                && line.texts.charAt(start) == '0'
                && Character.isDigit(line.texts.charAt(start + 1));
    }

    public String flag(int row, int column) {
        return isNumber(row, column) && (lines.get(row).kinds[column] & FLAGGED) != 0
                ? Numeral.of(text(row, column)).flag()
                : "";
    }

    /** The columns in which a row has something. */
    IntStream filled(int row) {
        return IntStream.range(0, length(row)).filter(column -> !isBlank(row, column));
    }

    int length(int row) {
        return row < lines.size() ? lines.get(row).kinds.length : 0;
    }

    /** The first column in which a row has something, or -1. */
    int first(int row) {
        for (int column = 0; column < length(row); column++) {
            if (!isBlank(row, column)) {
                return column;
            }
        }
        return -1;
    }

    @Nullable
    CellRangeAddress merge(int row, int column) {
        return merged.isEmpty() ? null : merged.get(key(row, column));
    }

    /** The text that is seen at a cell, which may be that of a merged block. */
    String shown(int row, int column) {
        CellRangeAddress block = merge(row, column);
        return block == null ? text(row, column) : text(block.getFirstRow(), block.getFirstColumn());
    }

    /** How many different texts a row has in some columns, blanks apart. */
    long distinctTexts(int row, int[] columns) {
        return Arrays.stream(columns)
                .filter(c -> !isBlank(row, c))
                .mapToObj(c -> text(row, c))
                .distinct()
                .count();
    }

    /** The distinct texts of a row, on one line. */
    public String line(int row) {
        return HeadingWords.oneLine(String.join(
                " ", filled(row).mapToObj(c -> text(row, c)).distinct().toList()));
    }

    /** Where a figure stood: {@code Table 6!B7}, {@code B7}, or in a PC-Axis file {@code DATA item 7}. */
    public String address(int row, int column) {
        if (frame.isPresent()) {
            Sheet.Frame px = frame.get();
            int above = px.header() - 1 + px.headings().size();
            return "DATA item " + ((row - above) * (width - px.labelColumns()) + column - px.labelColumns() + 1);
        }
        return addressStarts[column] + (row + 1);
    }

    public String place(int row, int column) {
        return name + ", " + letters(column) + (row + 1);
    }
}
