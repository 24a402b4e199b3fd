package org.graunt.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.sheet.SheetWriter;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;

/** The sheet of a study that holds its format version and then every setting, as key, value and meaning. */
final class SettingsSheet {
    static final int FORMAT_VERSION = 2;
    static final String VERSION_KEY = "format_version";

    private static final String KEY = "key";
    private static final String MEANING = "meaning";

    /** The headings that the sheet must have. */
    static final List<String> HEADINGS = List.of(KEY, Columns.VALUE);

    private final Sheet sheet;
    private final Findings findings;
    private final int keys;
    private final int values;
    private final int width;
    private final Set<Setting> seen = EnumSet.noneOf(Setting.class);
    private Settings settings = Settings.DEFAULTS;

    private SettingsSheet(Sheet sheet, Findings findings, Row header) {
        this.sheet = sheet;
        this.findings = findings;
        keys = header.indexOf(KEY);
        values = header.indexOf(Columns.VALUE);
        width = header.cells().size();
    }

    /** Writes defaults too, so that a later change of a default cannot alter a saved study. */
    static void write(Settings settings, SheetWriter out) throws IOException {
        out.header(List.of(KEY, Columns.VALUE, MEANING));
        out.text(VERSION_KEY);
        out.number(FORMAT_VERSION);
        out.text("The version of Graunt's study format. Leave it as it is");
        out.endRow();
        for (Setting setting : Setting.values()) {
            out.text(setting.key());
            if (setting.form().isNumeric()) {
                out.number(settings.number(setting));
            } else {
                out.text(settings.text(setting));
            }
            out.text(setting.meaning());
            out.endRow();
        }
    }

    /**
     * Reads the settings. Faults in their values go to the findings, which the caller must check.
     *
     * @throws DataException if the format version is missing or newer
     */
    static Settings read(Sheet sheet, ReadOptions options, Findings findings) {
        List<Row> rows = new ArrayList<>();
        sheet.read(rows::add);
        Optional<Row> found = rows.stream().filter(row -> row.hasAll(HEADINGS)).findFirst();
        requireKnownVersion(sheet, rows, found);
        Row header = found.orElseThrow(() -> new DataException(
                sheet.name(), "the settings have no header.", "Put the headings key, value and meaning above them."));
        // A decimal mark chosen for the figures binds the settings only if they leave theirs open.
        try {
            return new SettingsSheet(sheet, findings, header).read(rows, header, ReadOptions.DEFAULTS);
        } catch (AmbiguousFileException open) {
            if (options.notation().isEmpty()) {
                throw open;
            }
            return new SettingsSheet(sheet, findings, header).read(rows, header, options);
        }
    }

    private Settings read(List<Row> rows, Row header, ReadOptions options) {
        DecimalMark decimalMark = new DecimalMark(sheet, options, findings.problems());
        Set<Integer> kept = new HashSet<>(List.of(keys, values, header.indexOf(MEANING)));
        for (Row row : rows) {
            if (IntStream.range(0, row.cells().size())
                    .anyMatch(c -> !kept.contains(c) && !row.cell(c).isBlank())) {
                findings.noteExtraContent();
            }
            if (row.line() != header.line() && row.indexOf(VERSION_KEY) != keys) {
                Setting.parse(row.cell(keys).text())
                        .ifPresentOrElse(setting -> readValue(setting, row, decimalMark), () -> reportUnknown(row));
            }
        }
        decimalMark.finish();
        return settings;
    }

    /** Does without a header if it must, since a newer format may differ in all but this key. */
    private static void requireKnownVersion(Sheet sheet, List<Row> rows, Optional<Row> header) {
        String remedy = "Restore the row \"" + VERSION_KEY + ", " + FORMAT_VERSION + "\".";
        Row row = rows.stream()
                .filter(candidate -> candidate.indexOf(VERSION_KEY) >= 0)
                .findFirst()
                .orElseThrow(() -> new DataException(
                        sheet.name(),
                        "there is no " + VERSION_KEY + ".",
                        remedy + " If these are not the settings of a Graunt study, give them another name."));
        Cell cell = row.cell(header.map(found -> found.indexOf(Columns.VALUE)).orElse(row.indexOf(VERSION_KEY) + 1));
        double version = Notation.POINT.parse(cell.text().replace(',', '.')).orElse(Double.NaN);
        if (version > FORMAT_VERSION) {
            throw new DataException(
                    sheet.place(row.line()),
                    "the study was saved by a newer Graunt, in format version " + cell.text()
                            + ", and this one reads up to version " + FORMAT_VERSION + ".",
                    "Install a newer Graunt to open it.");
        }
        // Each version so far only adds to the one before, so all are read alike.
        if (version < 1 || version != Math.rint(version)) {
            throw new DataException(sheet.place(row.line()), cell.quoted() + " is not a format version.", remedy);
        }
    }

    private void readValue(Setting setting, Row row, DecimalMark decimalMark) {
        Cell cell = row.cell(values);
        if (!seen.add(setting)) {
            refuse(row, setting.key() + " is set twice.", "Delete one of the rows.");
        } else if (cell.kind() == Cell.Kind.FAULT) {
            refuse(row, cell.text(), "Type the value of " + setting.key() + " again.");
        } else if (maySpill(setting, row)) {
            refuse(
                    row,
                    "a comma seems to have cut the value of " + setting.key() + " in two.",
                    "Put quotation marks round it.");
        } else if (!setting.form().isNumeric() || cell.isBlank()) {
            set(setting, row, cell.text());
        } else {
            DoubleConsumer store = number -> set(setting, row, Notation.POINT.format(number));
            boolean share = setting.form() == Setting.Form.SHARE;
            if (cell.kind() == Cell.Kind.NUMBER) {
                store.accept(cell.number());
            } else if (!decimalMark.read(new DecimalMark.Numeral(cell, row.line(), values, share, store))) {
                set(setting, row, cell.text());
            }
        }
    }

    /** Whether an unquoted "0,1" has left "0" as the value, or text has run past the last column. */
    private boolean maySpill(Setting setting, Row row) {
        return sheet.layout() == Sheet.Layout.COMMA_SEPARATED
                && (IntStream.range(width, row.cells().size())
                                .anyMatch(c -> !row.cell(c).isBlank())
                        || (setting.form().isNumeric()
                                && row.cell(values + 1).text().matches("\\d+ ?%?")));
    }

    private void set(Setting setting, Row row, String text) {
        try {
            settings = settings.with(setting, text);
        } catch (DataException refusal) {
            refuse(
                    row,
                    setting.key() + " cannot be " + row.cell(values).quoted() + ".",
                    refusal.problems().get(0).remedy());
        }
    }

    private void refuse(Row row, String fault, String remedy) {
        findings.problems().add("faulty settings", () -> Problem.error(sheet.place(row.line(), values), fault, remedy));
    }

    private void reportUnknown(Row row) {
        findings.noteExtraContent();
        findings.problems()
                .add(
                        "unknown settings",
                        () -> Problem.warning(
                                sheet.place(row.line()),
                                row.cell(keys).quoted()
                                        + " is not a setting, so this row has no effect and a save leaves it out.",
                                "Check its spelling, or delete the row."));
    }
}
