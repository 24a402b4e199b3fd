package org.graunt.io.published;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * The column of the figures table that each field fills. Where the rows and the columns have the same classification,
 * the table is a matrix, and one side holds the destinations.
 */
final class ColumnRoles {

    private final FoundTables tables;

    private final ImportChoices choices;
    private final Map<String, String> uses;
    private final Set<String> sides = new HashSet<>();

    private Axis origins = Axis.ROWS;

    ColumnRoles(FoundTables tables, FigureTable study, ImportChoices choices) {
        this.tables = tables;

        this.choices = choices;
        MatrixCaption caption = MatrixCaption.in(tables.title());
        UseGuesses guesses = new UseGuesses(tables, study, choices.recipe, caption);
        uses = guesses.all();
        Set<String> offers = new LinkedHashSet<>(List.of(Recipe.LEAVE_OUT, Columns.ITEM, Columns.TIME));
        offers.addAll(study.classifications());
        offers.addAll(List.of(
                UseGuesses.REGION,
                Columns.AGE,
                "sex",
                Columns.to(UseGuesses.REGION),
                Columns.mother(Columns.AGE),
                Columns.TRIANGLE,
                Columns.SOURCE));
        for (FieldLabels field : tables.fields.values()) {
            Question key = new Question(Topic.USE, field.name(), "");
            String examples = field.all().stream()
                    .filter(label -> !label.isEmpty())
                    .limit(3)
                    .collect(Collectors.joining("; "));
            boolean unnamed = guesses.isUnnamed(field);
            String remark = (unnamed ? "The file does not say what these are: " : "") + examples;
            String use = Columns.canonical(choices.settle(key, of(field), List.copyOf(offers), remark, unnamed));
            if (Columns.isNumeric(use)
                    && !List.of(Columns.INTERVAL, Columns.BEFORE_BIRTHDAY, Columns.MIN_RATIO, Columns.MAX_RATIO)
                            .contains(use)) {
                throw Topic.USE.refuse(use, "item, time or the name of a classification");
            }
            uses.put(field.name(), use);
        }
        Set<String> lacking = new HashSet<>();
        for (Question key : choices.recipe.answers().keySet()) {
            if ((key.topic() == Topic.USE || key.topic() == Topic.LABEL)
                    && !tables.fields.containsKey(key.field())
                    && lacking.add(key.field())) {
                choices.warn(
                        "fields that the file lacks",
                        "the recipe speaks of \"" + key.field() + "\", but the fields are "
                                + ImportChoices.some(List.copyOf(tables.fields.keySet())) + ".",
                        "Check that the table still has the shape that the recipe was made for.");
            }
        }

        orient(caption.origins());
    }

    /** The column that a field fills, or several with commas between them, or {@link Recipe#LEAVE_OUT}. */
    String of(FieldLabels field) {
        return uses.getOrDefault(field.name(), Recipe.LEAVE_OUT);
    }

    boolean fills(String column) {
        return uses.containsValue(column);
    }

    /** The fields that fill a column. */
    Stream<FieldLabels> filling(String column) {
        return tables.fields.values().stream().filter(field -> of(field).equals(column));
    }

    boolean isMatrix() {
        return !sides.isEmpty();
    }

    /** Whether a field holds the origins or the destinations of a matrix. */
    boolean isSide(FieldLabels field) {
        return sides.contains(field.name());
    }

    /** The headings of percentages, rates and the like that stand beside counts. */
    Set<String> derived(FieldLabels field) {
        return of(field).equals(Columns.ITEM) ? Set.of() : derived(field, choices.recipe);
    }

    /** The same for a field that is known not to hold the items. */
    static Set<String> derived(FieldLabels field, Recipe recipe) {
        boolean counts = recipe.get(Topic.ITEM.key())
                .flatMap(Item::parse)
                .map(Item::isAccounted)
                .orElse(true);
        if (!counts || field.axis() != Axis.COLUMNS || field.fused()) {
            return Set.of();
        }
        Set<String> derived =
                field.all().stream().filter(HeadingWords::isDerived).collect(Collectors.toSet());
        return derived.size() < field.all().size() ? derived : Set.of();
    }

    /** The classifications of the states of a matrix. */
    List<String> stateColumns() {
        return tables.fields.values().stream()
                .filter(field -> isSide(field) && field.axis() == origins)
                .flatMap(field -> Stream.of(of(field).split(", ?", -1)))
                .toList();
    }

    Axis origins() {
        return origins;
    }

    private void orient(String stated) {
        List<FieldLabels> down = new ArrayList<>();
        List<FieldLabels> across = new ArrayList<>();
        for (FieldLabels row : tables.fields.values()) {
            for (FieldLabels column : tables.fields.values()) {
                if (row.axis() == Axis.ROWS
                        && column.axis() == Axis.COLUMNS
                        && !of(row).equals(Recipe.LEAVE_OUT)
                        && Columns.isClassification(base(row))
                        && base(row).equals(base(column))) {
                    down.add(row);
                    across.add(column);
                }
            }
        }
        if (down.isEmpty()) {
            return;
        }
        int evidence = down.stream().mapToInt(this::asOrigins).sum()
                - across.stream().mapToInt(this::asOrigins).sum();

        boolean inColumns = stated.isEmpty() ? evidence < 0 : stated.equalsIgnoreCase("columns");
        boolean doubtful = stated.isEmpty() && evidence == 0;
        String answer = choices.settle(
                Topic.ORIGINS.key(),
                inColumns ? "columns" : "rows",
                List.of(),
                "Rees puts origins in rows, and Stone in columns",
                doubtful);
        origins = answer.equals("rows") ? Axis.ROWS : Axis.COLUMNS;
        if (doubtful && !choices.isGiven(Topic.ORIGINS.key())) {
            choices.warn(
                    "unstated directions",
                    "it does not say which way the matrix runs, so origins are taken to be in rows.",
                    "If they are in columns, say so (--set origins=columns).");
        }
        down.addAll(across);
        for (FieldLabels field : down) {
            if (sides.add(field.name())) {
                uses.put(
                        field.name(),
                        field.axis() == origins
                                ? base(field)
                                : Columns.to(base(field).replace(", ", ", " + Columns.to(""))));
            }
        }
    }

    private String base(FieldLabels field) {
        return of(field).startsWith(Columns.to(""))
                ? of(field).substring(Columns.to("").length())
                : of(field);
    }

    /** How strongly a field looks like the origins. Entries and closing stocks stand among those. */
    private int asOrigins(FieldLabels field) {
        int evidence = (field.leadsFrom() ? 1 : 0)
                - (field.leadsTo() ? 1 : 0)
                - (of(field).equals(base(field)) ? 0 : 100);
        for (String label : field.all()) {
            evidence += switch (ItemWords.of(label).orElse("")) {
                case ItemWords.CLOSING, "immigration" -> 2;
                case ItemWords.OPENING, "emigration", "deaths" -> -2;
                default -> 0;
            };
        }
        return evidence;
    }
}
