package org.graunt.account.prepare.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.TextTable;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.Spelling;

/**
 * One step of preparation, as it was written.
 *
 * @param row its place in the table of steps
 * @param fields the text of each field, by its key
 */
public record PreparationStep(int row, Map<String, String> fields) {
    /** The name of the table of steps. */
    public static final String TABLE = "Preparation";

    public static final String STEP = "step";
    public static final String FIGURES = "figures";
    public static final String CLASSIFICATION = "classification";
    public static final String COLUMN = "column";
    public static final String LABELS = "labels";
    public static final String TO = "to";
    public static final String SHARE = "share";
    public static final String YEARS = "years";
    public static final String METHOD = "method";

    static final String AND_SO_ON = "...";
    private static final List<String> COLUMNS =
            List.of(STEP, FIGURES, CLASSIFICATION, COLUMN, LABELS, TO, SHARE, YEARS, METHOD);
    private static final int MOST_IN_A_SERIES = 2000;

    public PreparationStep {
        fields = fields.entrySet().stream()
                .filter(field -> !field.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, field -> field.getValue().strip()));
    }

    /** A step that is yet to be put in a table. */
    public static PreparationStep of(Operation operation, Map<String, String> fields) {
        Map<String, String> all = new HashMap<>(fields);
        all.put(STEP, operation.key());
        return new PreparationStep(0, all);
    }

    public static List<PreparationStep> in(TextTable table) {
        return Indexes.list(
                table.size(),
                row -> new PreparationStep(
                        row,
                        table.columns().stream()
                                .collect(Collectors.toMap(column -> column, column -> table.get(row, column)))));
    }

    /** The table of some steps, with any columns that a user has added to it. */
    public static TextTable table(List<PreparationStep> steps) {
        Stream<String> used =
                steps.stream().flatMap(step -> step.fields.keySet().stream()).sorted();
        List<String> columns = Stream.concat(COLUMNS.stream(), used).distinct().toList();
        return new TextTable(
                columns,
                steps.stream()
                        .map(step -> columns.stream().map(step::text).toList())
                        .toList());
    }

    public Optional<Operation> operation() {
        return Operation.parse(text(STEP));
    }

    public boolean is(Operation wanted) {
        return operation().equals(Optional.of(wanted));
    }

    /** Whether it is an edit of one prepared figure. */
    public boolean isTyped() {
        return is(Operation.TYPED);
    }

    public String text(String key) {
        return fields.getOrDefault(key, "");
    }

    /** The step in a line, such as "Merge labels: region, Nelson; Tasman \u2192 Nelson". */
    public String words() {
        String told = operation().stream()
                .flatMap(operation -> operation.fields().stream())
                .filter(field -> !text(field.key()).isEmpty())
                .map(field -> lead(field.key()) + text(field.key()))
                .collect(Collectors.joining())
                .replaceFirst("^(, | \u2192 )", "");
        return operation().map(Operation::title).orElse(text(STEP)) + (told.isEmpty() ? "" : ": " + told);
    }

    private static String lead(String key) {
        return switch (key) {
            case TO -> " \u2192 ";
            case SHARE, YEARS -> ", " + key + " ";
            default -> ", ";
        };
    }

    /** Names it in a message. */
    public String place() {
        return TABLE + ", step " + (row + 1) + " ("
                + operation().map(Operation::title).orElse(text(STEP)) + ")";
    }

    public DataException fault(String fault, String remedy) {
        return new DataException(place(), fault, remedy);
    }

    private Operation.Field field(String key) {
        return operation().orElseThrow().fields().stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public DataException unreadable(String key, String text) {
        return fault(
                "\"" + field(key).title() + "\" (" + key + ") "
                        + (text.isEmpty() ? "is blank." : "cannot be \"" + text + "\"."),
                field(key).choices().isEmpty()
                        ? "Write it like this: " + field(key).example() + "."
                        : "Use one of " + String.join(", ", field(key).choices()) + ".");
    }

    public String required(String key) {
        if (text(key).isEmpty()) {
            throw unreadable(key, "");
        }
        return text(key);
    }

    public String method() {
        List<String> choices = field(METHOD).choices();
        String method = text(METHOD).isEmpty() ? choices.get(0) : text(METHOD).toLowerCase(Locale.ROOT);
        if (!choices.contains(method)) {
            throw unreadable(METHOD, text(METHOD));
        }
        return method;
    }

    /** A number, or the given one if the field is blank. */
    public double number(String key, double blank) {
        return text(key).isEmpty() ? blank : parse(text(key)).orElseThrow(() -> unreadable(key, text(key)));
    }

    /** The share that the step gives, or the given one if that field is blank. */
    public double share(double blank) {
        return text(SHARE).isEmpty() ? blank : share(text(SHARE));
    }

    /** A share from 0 to 1. */
    public double share(String text) {
        double share = parse(text).orElse(-1);
        if (share < 0 || share > 1) {
            throw unreadable(SHARE, text);
        }
        return share;
    }

    /** Takes a decimal comma too, wherever it could not be a mark for thousands. */
    public static OptionalDouble parse(String text) {
        OptionalDouble number = Notation.POINT.parseShare(text);
        return number.isPresent() ? number : Notation.COMMA.parseShare(text);
    }

    /** The labels in a field, of which there must be some. */
    public List<String> labels(String key) {
        return LabelList.split(required(key)).stream()
                .map(label -> label.equalsIgnoreCase(Spelling.BLANK) ? "" : label)
                .distinct()
                .toList();
    }

    /**
     * A rising list of ages or dates, in which "..." carries on at the pace of the two before it, or at 1 after only one.
     *
     * @param later the entry that lies some years after another
     */
    public <T> List<T> series(
            Function<String, Optional<T>> parse, ToDoubleBiFunction<T, T> gap, BiFunction<T, Double, T> later) {
        List<T> series = new ArrayList<>();
        boolean fill = false;
        for (String text : LabelList.split(required(TO).replace(',', ';').replace("\u2026", AND_SO_ON))) {
            if (text.equals(AND_SO_ON) && !series.isEmpty()) {
                fill = true;
                continue;
            }
            T next = parse.apply(text).orElseThrow(() -> unreadable(TO, text));
            int last = series.size() - 1;
            if (last >= 0 && gap.applyAsDouble(series.get(last), next) <= 0) {
                throw fault("\"" + text + "\" is out of order.", "List them from the earliest to the latest.");
            }
            double pace = last > 0 ? gap.applyAsDouble(series.get(last - 1), series.get(last)) : 1;
            for (int k = 1;
                    fill && gap.applyAsDouble(later.apply(series.get(last), k * pace), next) > pace / 100;
                    k++) {
                if (k > MOST_IN_A_SERIES) {
                    throw fault(
                            "the list would have over " + MOST_IN_A_SERIES + " entries.",
                            "Check its first two and its last.");
                }
                series.add(later.apply(series.get(last), k * pace));
            }
            series.add(next);
            fill = false;
        }
        if (fill || series.isEmpty()) {
            throw unreadable(TO, text(TO));
        }
        return series;
    }
}
