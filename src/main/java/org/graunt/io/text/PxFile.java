package org.graunt.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.CellLimit;
import org.graunt.io.sheet.HeldSheet;
import org.graunt.io.sheet.PlainNumbers;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.table.DataException;

/** Lays a PC-Axis file out as a sheet: its STUB variables down the side, and its HEADING variables across the top. */
final class PxFile {
    static final Pattern START = Pattern.compile("(?s)\\s*[A-Z][-A-Z]+(\\[\\w+])?\\s*=\\s*(\"|\\d|YES|NO).*");

    private static final String AGAIN = "Download the file again, or download the table as CSV.";

    private final String name;
    private final BufferedReader in;

    /** The texts of each keyword, such as VALUES(sex). */
    private final Map<String, List<String>> keywords = new HashMap<>();

    private PxFile(String name, BufferedReader in) {
        this.name = name;
        this.in = in;
    }

    static Sheet read(TextFile file) {
        return file.read(in -> {
            PxFile px = new PxFile(file.name(), in);
            px.readKeywords();
            return px.sheet();
        });
    }

    private void readKeywords() throws IOException {
        StringBuilder key = new StringBuilder();
        boolean quoted = false;
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (c == '"') {
                quoted = !quoted;
            } else if (c == '=' && !quoted) {
                if (key.toString().equals("DATA")) {
                    return;
                }
                keywords.put(key.toString(), readTexts());
                key.setLength(0);
            } else if (quoted || !Character.isWhitespace(c)) {
                key.append((char) c);
            }
        }
        throw new DataException(name, "the PC-Axis file ends before its DATA.", AGAIN);
    }

    /** Reads up to the semicolon. Quoted pieces with no comma between them are one text. */
    private List<String> readTexts() throws IOException {
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int c = in.read(); c >= 0 && (quoted || c != ';'); c = in.read()) {
            if (c == '"') {
                quoted = !quoted;
            } else if (c == ',' && !quoted) {
                texts.add(text.toString());
                text.setLength(0);
            } else if (quoted || !Character.isWhitespace(c)) {
                text.append((char) c);
            }
        }
        texts.add(text.toString());
        return texts;
    }

    private List<String> texts(String keyword) {
        return keywords.getOrDefault(keyword, List.of());
    }

    private List<String> labels(String variable) {
        List<String> labels = keywords.getOrDefault("VALUES(" + variable + ")", texts("CODES(" + variable + ")"));
        if (labels.isEmpty()) {
            throw new DataException(name, "the variable \"" + variable + "\" has no VALUES.", AGAIN);
        }
        return labels;
    }

    private int combinations(List<String> variables) {
        long count = 1;
        for (String variable : variables) {
            count *= labels(variable).size();
            new CellLimit().count(count, name);
        }
        return (int) count;
    }

    /** A variable's label in the nth combination, where the last variable runs fastest. */
    private Cell label(List<String> variables, int variable, int combination) {
        List<String> labels = labels(variables.get(variable));
        int run = combinations(variables.subList(variable + 1, variables.size()));
        return Cell.ofText(labels.get(combination / run % labels.size()));
    }

    private Sheet sheet() throws IOException {
        boolean sparse = keywords.keySet().stream().anyMatch(key -> key.startsWith("KEYS("));
        List<String> stub = texts("STUB");
        List<String> heading = texts("HEADING");
        int height = sparse ? 0 : combinations(stub);
        int width = combinations(heading);
        new CellLimit().count((long) height * width, name);
        List<Row> rows = new ArrayList<>();
        for (String keyword : List.of("TITLE", "UNITS", "REFPERIOD")) {
            rows.add(new Row(rows.size() + 1, List.of(Cell.ofText(String.join(", ", texts(keyword))))));
        }
        int header = rows.size() + 1;
        int levels = Math.max(1, heading.size());
        for (int level = 0; level < levels; level++) {
            List<Cell> cells = new ArrayList<>(
                    level == levels - 1
                            ? stub.stream().map(Cell::ofText).toList()
                            : Collections.nCopies(stub.size(), Cell.BLANK));
            for (int column = 0; column < width; column++) {
                cells.add(heading.isEmpty() ? Cell.ofText("Value") : label(heading, level, column));
            }
            rows.add(new Row(rows.size() + 1, cells));
        }
        for (int row = 0; row < height; row++) {
            List<Cell> cells = new ArrayList<>();
            for (int variable = 0; variable < stub.size(); variable++) {
                cells.add(label(stub, variable, row));
            }
            for (int column = 0; column < width; column++) {
                String datum = nextDatum();
                if (datum.isEmpty()) {
                    throw miscounted("ends after " + (row * width + column) + " figures", height * width);
                }
                cells.add(cell(datum));
            }
            rows.add(new Row(rows.size() + 1, cells));
        }
        if (sparse) {
            readKeyed(stub, width, rows);
        }
        if (!nextDatum().isEmpty()) {
            throw miscounted("has too many figures", height * width);
        }
        Sheet.Frame frame = new Sheet.Frame(header, heading.isEmpty() ? List.of("") : heading, stub.size());
        return new HeldSheet(name, "", rows, List.of(), Optional.of(frame));
    }

    private static Cell cell(String datum) {
        return datum.matches("-?\\d{1,30}(\\.\\d+)?") ? Cell.ofNumber(PlainNumbers.parse(datum)) : Cell.ofText(datum);
    }

    /** In a sparse file each line starts with its own labels or codes, and lines of zeros are left out. */
    private void readKeyed(List<String> stub, int width, List<Row> rows) throws IOException {
        List<Map<String, String>> labelsByKey =
                stub.stream().map(this::labelsByKey).toList();
        CellLimit limit = new CellLimit();
        int first = rows.size();
        for (String datum = nextDatum(); !datum.isEmpty(); datum = nextDatum()) {
            limit.count((long) stub.size() + width, name);
            List<Cell> cells = new ArrayList<>();
            for (int i = 0; i < stub.size() + width; i++) {
                String text = i == 0 ? datum : nextDatum();
                String known = i < stub.size() ? labelsByKey.get(i).getOrDefault(text, "") : text;
                if (known.isEmpty()) {
                    throw new DataException(
                            name + ", line " + (rows.size() - first + 1) + " of DATA",
                            text.isEmpty() ? "it ends too soon." : "\"" + text + "\" is no key of " + stub.get(i) + ".",
                            AGAIN);
                }
                cells.add(i < stub.size() ? Cell.ofText(known) : cell(known));
            }
            rows.add(new Row(rows.size() + 1, cells));
        }
    }

    private Map<String, String> labelsByKey(String variable) {
        List<String> labels = labels(variable);
        List<String> keys =
                texts("KEYS(" + variable + ")").contains("CODES") ? texts("CODES(" + variable + ")") : labels;
        Map<String, String> byKey = new HashMap<>();
        for (int i = 0; i < Math.min(keys.size(), labels.size()); i++) {
            byKey.put(keys.get(i), labels.get(i));
        }
        return byKey;
    }

    private DataException miscounted(String fault, int expected) {
        return new DataException(
                name, String.format(Locale.ROOT, "its DATA %s, but its labels call for %d.", fault, expected), AGAIN);
    }

    /** The next figure, sign or key, which is empty at the end. */
    private String nextDatum() throws IOException {
        StringBuilder datum = new StringBuilder();
        boolean quoted = false;
        for (int c = in.read(); c >= 0; c = in.read()) {
            quoted ^= c == '"';
            if (c != '"' && (quoted || (c > ' ' && c != ';' && c != ','))) {
                datum.append((char) c);
            } else if (!datum.isEmpty()) {
                break;
            }
        }
        return datum.toString();
    }
}
