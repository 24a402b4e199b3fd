package org.graunt.account.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.account.formula.Formula.Filter;
import org.graunt.account.formula.Statement.Relation;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Notation;

/**
 * Reads constraints such as {@code births[male] / births[female] = 1.05} and {@code moves[2015, North -> South] <= 900}.
 * Text that is not one throws a {@link DataException} that says what was expected.
 */
public final class FormulaParser {
    private static final String EXAMPLE = "Write it like births[male] = 1.05 * births[female].";
    private static final int LONGEST = 4000;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?%?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]+");
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
    private static final Pattern BARE = Pattern.compile("(?:(?!->|!=)[^,\\[\\]=\"])++");

    private final String text;
    private final List<Name> names = new ArrayList<>();
    private int at;

    /** A column or a label, and where it stands in the text. */
    private record Name(String text, String column, boolean isColumn, int from, int to) {}

    private FormulaParser(String typed) {
        text = typed.replace("\u2264", "<=").replace("\u2265", ">=").replace("\u2192", "->");
        if (text.length() > LONGEST || text.chars().filter(c -> c == '(').count() > LONGEST / 40) {
            throw new DataException(
                    "Formula", "it is too long.", "Declare a grouping, and name that instead of its members.");
        }
    }

    public static Statement statement(String text) {
        FormulaParser parser = new FormulaParser(text);
        Formula left = parser.sum();
        Relation relation =
                parser.take("<=") ? Relation.AT_MOST : parser.take(">=") ? Relation.AT_LEAST : Relation.EQUAL;
        if (relation == Relation.EQUAL && !parser.take("=")) {
            throw parser.expected("=, <= or >=");
        }
        return parser.finish(new Statement(left, relation, parser.sum()));
    }

    /** Reads one item with its labels. */
    public static Formula.Term term(String text) {
        FormulaParser parser = new FormulaParser(text);
        return parser.finish(parser.readTerm());
    }

    /**
     * A formula with other names in its brackets, and otherwise as it was typed.
     *
     * @param column gives the new name of a column
     * @param label gives the new label, from the old column, which may be blank, and the old label
     */
    public static String renamed(String formula, UnaryOperator<String> column, BinaryOperator<String> label) {
        FormulaParser parser;
        try {
            parser = new FormulaParser(formula);
            parser.readSides();
        } catch (DataException unreadable) {
            return formula;
        }
        StringBuilder text = new StringBuilder(parser.text);
        boolean changed = false;
        for (int index = parser.names.size() - 1; index >= 0; index--) {
            Name name = parser.names.get(index);
            String now = name.isColumn() ? column.apply(name.text()) : label.apply(name.column(), name.text());
            if (!now.equals(name.text())) {
                text.replace(name.from(), name.to(), quoted(now));
                changed = true;
            }
        }
        return changed ? text.toString() : formula;
    }

    /** Reads every side of a statement, or a lone term. */
    private void readSides() {
        do {
            sum();
        } while (take("<=") || take(">=") || take("="));
    }

    /** A label as it must be written in brackets. */
    public static String quoted(String label) {
        return BARE.matcher(label).matches() ? label : '"' + label.replace("\"", "\"\"") + '"';
    }

    private <T> T finish(T result) {
        if (!text.substring(at).isBlank()) {
            throw expected("the end");
        }
        return result;
    }

    private Formula sum() {
        Formula formula = take("-") ? new Formula.Operation(new Formula.Constant(0), '-', product()) : product();
        while (take("+") || take("-")) {
            formula = new Formula.Operation(formula, text.charAt(at - 1), product());
        }
        return formula;
    }

    private Formula product() {
        Formula formula = factor();
        while (take("*") || take("/")) {
            formula = new Formula.Operation(formula, text.charAt(at - 1), factor());
        }
        return formula;
    }

    private Formula factor() {
        if (take("(")) {
            Formula inner = sum();
            if (!take(")")) {
                throw expected("a closing )");
            }
            return inner;
        }
        return match(NUMBER)
                .<Formula>map(digits -> new Formula.Constant(
                        Notation.POINT.parseShare(digits.group()).orElseThrow(() -> expected("a smaller number"))))
                .orElseGet(this::readTerm);
    }

    private Formula.Term readTerm() {
        int start = at;
        String name =
                match(NAME).orElseThrow(() -> expected("an item or a number")).group();
        Item item = Item.parse(name)
                .filter(found -> found.isAccounted() || found == Item.EXPECTANCY)
                .orElseThrow(() -> new DataException(
                        "Formula",
                        "\"" + name + "\" is not a stock, a flow or expectancy.",
                        "Start with an item, and put labels in brackets, as in deaths[North]."));
        List<Filter> filters = new ArrayList<>();
        if (take("[") && !take("]")) {
            do {
                readFilter(filters);
            } while (take(","));
            if (!take("]")) {
                throw expected("a comma or a closing ]");
            }
        }
        return new Formula.Term(item, filters, text.substring(start, at).strip());
    }

    private void readFilter(List<Filter> filters) {
        String column = "";
        if (!take("->")) {
            String label = label("");
            boolean excluded = take("!=");
            if (excluded || take("=")) {
                Name read = names.remove(names.size() - 1);
                names.add(new Name(label, "", true, read.from(), read.to()));
                column = label;
                label = label(column);
            }
            filters.add(new Filter(column, label, false, excluded));
            if (!take("->")) {
                return;
            }
        }
        filters.add(new Filter(column, label(column), true, false));
    }

    private String label(String column) {
        skipSpaces();
        int from = at;
        String label = match(QUOTED)
                .map(quoted -> quoted.group(1).replace("\"\"", "\""))
                .or(() -> match(BARE).map(bare -> bare.group().strip()))
                .orElseThrow(() -> expected("a label"));
        names.add(new Name(
                label,
                column,
                false,
                from,
                text.substring(0, at).stripTrailing().length()));
        return label;
    }

    private boolean take(String symbol) {
        skipSpaces();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private Optional<Matcher> match(Pattern pattern) {
        skipSpaces();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private DataException expected(String what) {
        String rest = text.substring(at).strip();
        String remedy =
                rest.matches("(?s),\\d.*") ? "Write numbers with a point and no grouping, as in 1234.5." : EXAMPLE;
        return new DataException(
                "Formula",
                "it needs " + what
                        + (rest.isEmpty()
                                ? " at the end."
                                : " before \"" + rest.substring(0, Math.min(20, rest.length())) + "\"."),
                remedy);
    }
}
