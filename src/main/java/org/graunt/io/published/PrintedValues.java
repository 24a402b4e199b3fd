package org.graunt.io.published;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.CellRole;
import org.graunt.io.published.layout.Grid;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.Numeral;
import org.graunt.io.published.layout.Numeral.Kind;
import org.graunt.io.published.layout.Panel;
import org.graunt.io.sheet.Cell;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.Wording;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Reads the figures of the tables: their decimal mark, their signs for missing, their flags and their errors. */
final class PrintedValues {
    private static final String UNKNOWN = "unknown";
    private static final String NO_FIGURE = "no figure";
    private static final Pattern LEVEL =
            Pattern.compile("(?i)\\b(\\d\\d)\\s?(?:%|percent|per cent)[- ]+(?:confidence|margin|CI\\b|level)");

    /** The cells of one kind: how many there are, and the first. */
    private static final class Seen {
        private int count;
        private String place = "";
        private String text = "";

        void add(Grid grid, int row, int column) {
            if (count++ == 0) {
                place = grid.place(row, column);
                text = grid.text(row, column);
            }
        }
    }

    private final FoundTables tables;
    private final ImportChoices choices;
    private final Map<Kind, Seen> numerals = new EnumMap<>(Kind.class);
    private final Map<String, Seen> signs = new LinkedHashMap<>();
    private final Map<String, String> meanings = new LinkedHashMap<>();
    private final Seen bracketed = new Seen();
    private final Notation notation;
    private final double errorsInMargin;
    private boolean smallWholes;
    private boolean largeWholes;
    private boolean groupEndsInZero;

    /** With {@code blanksUnknown}, a blank cell is an unknown figure unless the recipe says otherwise. */
    PrintedValues(FoundTables tables, ImportChoices choices, boolean blanksUnknown) {
        this.tables = tables;
        this.choices = choices;

        tables.panels.forEach(this::survey);
        notation = notation();
        errorsInMargin = tables.panels.stream().anyMatch(panel -> panel.has(CellRole.MARGIN)) ? errorsInMargin() : 1;
        explainSigns(blanksUnknown);
        if (bracketed.count > 0) {
            choices.warn(
                    "numbers in brackets",
                    bracketed.place,
                    "a number in brackets, such as " + bracketed.text
                            + ", is read as an uncertain figure and not as a negative one.",
                    "If it is negative, write it with a minus sign.");
        }
    }

    private Seen seen(Kind kind) {
        return numerals.computeIfAbsent(kind, unused -> new Seen());
    }

    private void survey(Panel panel) {
        Grid grid = panel.grid;
        List<CellRole> errors = Stream.of(CellRole.MARGIN, CellRole.SD, CellRole.CV, CellRole.MIN, CellRole.MAX)
                .filter(panel::has)
                .toList();
        for (int row : panel.rows) {
            choices.cancellation.check();
            for (int i = 0; i < panel.columns.length; i++) {
                int column = panel.columns[i];
                if (grid.isNumber(row, column)) {
                    surveyNumber(grid, row, column);
                    if (grid.flag(row, column).equals("()")) {
                        bracketed.add(grid, row, column);
                    }
                } else if (i == 0 && panel.isEmpty(row)) {
                    break;
                } else {
                    signs.computeIfAbsent(sign(grid, row, column), unused -> new Seen())
                            .add(grid, row, column);
                }
                for (CellRole part : errors) {
                    if (grid.isNumber(row, panel.companion(part, i))) {
                        surveyNumber(grid, row, panel.companion(part, i));
                    }
                }
            }
        }
    }

    private void surveyNumber(Grid grid, int row, int column) {
        Kind kind = grid.kind(row, column);
        seen(kind).add(grid, row, column);
        if (kind == Kind.NUMBER) {
            smallWholes |= Math.abs(grid.whole(row, column)) < 1000;
            largeWholes |= Math.abs(grid.whole(row, column)) >= 1000;
        } else if (kind == Kind.POINT_OR_GROUP || kind == Kind.COMMA_OR_GROUP) {
            groupEndsInZero |=
                    grid.number(row, column, kind == Kind.POINT_OR_GROUP ? Notation.COMMA : Notation.POINT) % 10 == 0;
        }
    }

    /** What stands in place of a number, without any flag after it. */
    private static String sign(Grid grid, int row, int column) {
        String text = grid.text(row, column);
        return switch (grid.kind(row, column)) {
            case BLANK -> Recipe.BLANK;
            case SIGN -> text.length() > 2 && text.charAt(1) == ' ' ? text.substring(0, 1) : text;
            case FAULT -> text.replaceFirst("^the cell holds the error (.*)\\.$", "$1");
            default -> HeadingWords.oneLine(text);
        };
    }

    private Notation notation() {
        Seen point = seen(Kind.POINT);
        Seen comma = seen(Kind.COMMA);
        Seen dotted = seen(Kind.POINT_OR_GROUP);
        Seen grouped = seen(Kind.COMMA_OR_GROUP);
        Seen doubtful = grouped.count > 0 ? grouped : dotted;
        String guess = point.count + comma.count == 0 ? "" : point.count >= comma.count ? "point" : "comma";
        boolean given = choices.isGiven(Topic.DECIMAL.key());
        if (guess.isEmpty() && doubtful.count > 0 && !given) {
            // Decimals come either always to three places, or never with a closing zero. Thousands do neither.
            boolean thousands =
                    smallWholes && !largeWholes && groupEndsInZero && Math.min(dotted.count, grouped.count) == 0;
            if (thousands) {
                guess = grouped.count > 0 ? "point" : "comma";
            } else if (tables.panels.get(0).grid.isCommaSeparated() && Math.min(dotted.count, grouped.count) == 0) {
                guess = "point";
            }
            String both = "\"" + doubtful.text + "\" may have a decimal mark or a mark of thousands";
            if (guess.isEmpty()) {
                choices.fail(
                        "doubtful numbers",
                        doubtful.place,
                        both + ", and the file does not settle which.",
                        "Choose the decimal mark (--decimal point or --decimal comma).");
            } else {
                boolean whole = guess.equals("point") == (grouped.count > 0);
                choices.warn(
                        "doubtful numbers",
                        doubtful.place,
                        both + ". It is read as " + doubtful.text.replaceFirst("[.,]", whole ? "" : ".") + ".",
                        "If that is wrong, choose the other decimal mark (--decimal).");
            }
        }
        String mark = choices.ask(
                Topic.DECIMAL.key(),
                guess,
                List.of(),
                "For numbers that are written as text",
                guess.isEmpty() && doubtful.count > 0);
        Seen misfits = mark.equals("comma") ? point : comma;
        if (misfits.count > 0) {
            choices.fail(
                    "numbers with the other decimal mark",
                    misfits.place,
                    "\"" + misfits.text + "\" is not a number with the decimal " + mark
                            + (given ? " that was asked for" : " that the other numbers have")
                            + (misfits.count > 1 ? ", and nor are " + (misfits.count - 1) + " more." : "."),
                    given
                            ? "Correct the number, or choose the other decimal mark (--decimal)."
                            : "Use one decimal mark throughout.");
        }
        return mark.equals("comma") ? Notation.COMMA : Notation.POINT;
    }

    private double errorsInMargin() {
        Panel first = tables.panels.get(0);
        Stream<String> header = first.block.header.rows().stream().map(first.grid::line);
        Matcher stated = LEVEL.matcher(String.join(
                " ",
                Stream.concat(header, Stream.concat(tables.title().stream(), tables.footer().stream()))
                        .toList()));
        boolean found = stated.find();
        String level = choices.settle(
                Topic.CONFIDENCE,
                found ? stated.group(1) : "95",
                "The confidence level of the margins of error",
                "90",
                "95",
                "99");
        if (!found && !choices.isGiven(Topic.CONFIDENCE.key())) {
            choices.warn(
                    "unstated levels",
                    "it does not give the confidence level of its margins of error, so 95% is assumed.",
                    "If it is another, choose it (--set confidence=90).");
        }
        double percent = Notation.POINT.parse(level.replace("%", "")).orElse(0);
        if (percent < 50 || percent >= 100) {
            throw Topic.CONFIDENCE.refuse(level, "a percentage from 50 to 99.9");
        }
        return new NormalDistribution().inverseCumulativeProbability(0.5 + percent / 200);
    }

    private void explainSigns(boolean blanksUnknown) {
        signs.forEach((sign, seen) -> {
            Question key = new Question(Topic.SIGN, "", sign);
            boolean blank = sign.equals(Recipe.BLANK);
            boolean dash = sign.matches("[-\u2010-\u2015\u2212]");
            boolean known = blank || Numeral.of(sign).kind() == Kind.SIGN;
            String cells = Wording.count(seen.count, "cell");
            String meaning = choices.ask(
                    key,
                    blank && !blanksUnknown ? NO_FIGURE : UNKNOWN,
                    List.of(),
                    cells + ", first " + seen.place.substring(seen.place.lastIndexOf(", ") + 2),
                    dash || !known);
            meanings.put(sign, meaning);
            if (sign.equals(Cell.UNCALCULATED.text())) {
                choices.fail(
                        "formulas with no value",
                        seen.place,
                        sign,
                        "Open the workbook in a spreadsheet program, and save it there.");
            } else if (!choices.isGiven(key) && !(blank && !blanksUnknown)) {
                choices.warn(
                        known ? "signs for missing figures" : "cells that are not numbers",
                        seen.place,
                        (blank ? "a blank" : Cell.ofText(sign).quoted()) + (known ? "" : " is not a number, and")
                                + " is read as an unknown figure (" + cells + ").",
                        (dash ? "Many offices mean zero by it. " : "")
                                + "If it means zero or no figure, say so (--set \"sign:"
                                + (sign.length() > 20 ? "SIGN" : sign) + "=zero\").");
            }
        });
    }

    /** Whether the cell in a row and the nth column of figures is to have a row. */
    boolean isFigure(Panel panel, int row, int column) {
        int r = panel.rows[row];
        int c = panel.columns[column];
        return panel.grid.isNumber(r, c)
                || !(NO_FIGURE.equals(meanings.get(sign(panel.grid, r, c))) || panel.isEmpty(r));
    }

    /** The figure, which is NaN if it is unknown. */
    double value(Panel panel, int row, int column) {
        int r = panel.rows[row];
        int c = panel.columns[column];
        if (panel.grid.isNumber(r, c)) {
            return panel.grid.number(r, c, notation);
        }
        return "zero".equals(meanings.get(sign(panel.grid, r, c))) ? 0 : Double.NaN;
    }

    /** Writes a figure with its error, bounds, note and cell, and says whether it has an error of its own. */
    boolean write(Panel panel, int row, int column, double multiplier, FigureTable.Builder table, int index) {
        Grid grid = panel.grid;
        int r = panel.rows[row];
        int c = panel.columns[column];
        table.set(index, Columns.VALUE, times(value(panel, row, column), multiplier));
        table.set(index, Columns.CELL, grid.address(r, c));
        writeNote(panel, row, column, table, index);
        if (!panel.hasCompanions()) {
            return false;
        }
        double sd = beside(panel, r, column, CellRole.SD);
        sd = Double.isNaN(sd) ? Math.abs(beside(panel, r, column, CellRole.MARGIN)) / errorsInMargin : sd;
        double cv = Double.isNaN(sd) ? share(panel, r, column) : Double.NaN;
        setIfGiven(table, index, Columns.SD, times(sd, multiplier));
        setIfGiven(table, index, Columns.CV, cv);
        setIfGiven(table, index, Columns.MIN, times(beside(panel, r, column, CellRole.MIN), multiplier));
        setIfGiven(table, index, Columns.MAX, times(beside(panel, r, column, CellRole.MAX), multiplier));
        return !Double.isNaN(sd) || !Double.isNaN(cv);
    }

    private static void writeNote(Panel panel, int row, int column, FigureTable.Builder table, int index) {
        Grid grid = panel.grid;
        int r = panel.rows[row];
        int c = panel.columns[column];
        String flag =
                Panel.join(grid.flag(r, c), HeadingWords.oneLine(grid.text(r, panel.companion(CellRole.NOTE, column))));
        String note = Panel.join(panel.rowNotes[row], panel.columnNotes[column]);
        note = Panel.join(note, flag.isEmpty() || flag.length() > 8 ? flag : "Flag " + flag);
        if (!grid.isNumber(r, c) && !grid.isBlank(r, c)) {
            note = Panel.join(
                    note,
                    "Printed as "
                            + (grid.kind(r, c) == Kind.FAULT
                                    ? sign(grid, r, c)
                                    : HeadingWords.oneLine(grid.text(r, c))));
        }
        if (!note.isEmpty()) {
            table.set(index, Columns.NOTE, note);
        }
    }

    private double beside(Panel panel, int row, int column, CellRole part) {
        return panel.grid.number(row, panel.companion(part, column), notation);
    }

    /** Offices print a coefficient of variation as a percentage. Only under the bare heading cv is it a share. */
    private double share(Panel panel, int row, int column) {
        int c = panel.companion(CellRole.CV, column);
        double cv = beside(panel, row, column, CellRole.CV);
        if (Double.isNaN(cv)) {
            return cv;
        }
        boolean percent = panel.grid.flag(row, c).equals("%")
                || !panel.block.header.lowest(c).equals(Columns.CV);
        return percent ? times(cv, 0.01) : cv;
    }

    private static void setIfGiven(FigureTable.Builder table, int index, String column, double number) {
        if (!Double.isNaN(number)) {
            table.set(index, column, number);
        }
    }

    /** Multiplies in decimals, so that 1.1 thousand is 1100 exactly. */
    private static double times(double number, double multiplier) {
        return multiplier == 1 || Double.isNaN(number)
                ? number
                : BigDecimal.valueOf(number)
                        .multiply(BigDecimal.valueOf(multiplier))
                        .doubleValue();
    }
}
