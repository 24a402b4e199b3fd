package org.graunt.io.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.Field;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.io.published.layout.Panel;
import org.graunt.io.sheet.Dates;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;

/** What holds for every figure of an import: its item, its unit, its reliability, and the labels that it lacks. */
final class ImportConstants {
    private static final String DEFAULT = "default";

    /** By column: the item, the time, the source and any others. */
    final Map<String, String> labels = new LinkedHashMap<>();

    final double multiplier;

    private final FoundTables tables;
    private final ColumnRoles uses;
    private final ImportChoices choices;
    private final ObjIntConsumer<FigureTable.Builder> reliability;

    ImportConstants(FoundTables tables, ColumnRoles uses, LabelMatching matching, Study study, ImportChoices choices) {
        this.tables = tables;
        this.uses = uses;
        this.choices = choices;
        if (!uses.fills(Columns.ITEM)) {
            chooseItem(matching.isWholeAccount());
        }
        reliability = reliability(choices.settle(
                Topic.RELIABILITY,
                DEFAULT,
                "A share such as 2%, a rating, a standard error such as sd 50, or fixed",
                DEFAULT,
                "fixed",
                "0.5%",
                "2%",
                "5%",
                "10%",
                "20%",
                "A",
                "B",
                "C"));
        multiplier = multiplier(study);
        fillGaps(study.rawFigures());
    }

    /** The unit that the title, the header or a column of units states, as a number of people. */
    static double unit(FoundTables tables) {
        List<String> texts = new ArrayList<>(tables.title());
        tables.fields.values().stream()
                .filter(field -> field.all().size() == 1
                        || field.name().equals("section")
                        || field.all().stream().allMatch(HeadingWords::saysThousands))
                .forEach(field -> texts.add(field.all().iterator().next()));
        tables.fields.values().forEach(field -> texts.add(field.heading()));
        return unit(texts);
    }

    private static double unit(List<String> texts) {
        if (texts.stream().anyMatch(HeadingWords::saysThousands)) {
            return 1000;
        }
        return texts.stream().anyMatch(HeadingWords.MILLIONS::match) ? 1e6 : 1;
    }

    private void chooseItem(boolean wholeAccount) {
        Optional<String> titled = tables.item();
        boolean flows = uses.isMatrix()
                || tables.fields.values().stream()
                        .anyMatch(field -> uses.of(field).startsWith(Columns.to("")));
        String guess = flows
                ? titled.filter(item ->
                                Item.parse(item).filter(Item::hasDestination).isPresent())
                        .orElse((wholeAccount && hasStayers() ? Item.SURVIVORS : Item.MOVES).key())
                : titled.map(item -> ItemWords.isStock(item) && isAtYearEnd() ? ItemWords.CLOSING : item)
                        .orElse("");
        choices.ask(Topic.ITEM.key(), guess, ItemWords.all(), "What the figures count", guess.isEmpty());
        String item = choices.keep(Topic.ITEM.key()).toLowerCase(Locale.ROOT).replace(' ', '_');
        if (item.isEmpty()) {
            choices.fail(
                    "unknown items",
                    "it does not say what its figures count.",
                    "Choose the item (--item), such as population, births or deaths.");
        } else if (!ItemWords.all().contains(item)) {
            throw Topic.ITEM.refuse(item, "one of " + String.join(", ", ItemWords.all()));
        } else if (!flows && titled.filter(other -> !other.equals(item)).isPresent() && !ItemWords.isStock(item)) {
            choices.warn(
                    "other items",
                    "it seems to hold " + titled.get() + ", but is read as " + item + ".",
                    "Check the item.");
        }
        if (ItemWords.isStock(item) && isAtYearEnd()) {
            boolean moved = item.equals(ItemWords.CLOSING);
            choices.warn(
                    "stocks at the end of the year",
                    "its populations are those of 31 December, "
                            + (moved ? "so each is dated by the next year." : "but each is dated by its own year."),
                    moved
                            ? "To keep the years as printed, choose the item population."
                            : "If years stand for 1 January, choose the item closing.");
        }
        labels.put(Columns.ITEM, item);
    }

    /** Whether the title speaks of 31 December, and the figures are labelled with bare years. */
    private boolean isAtYearEnd() {
        return tables.title().stream().anyMatch(ItemWords::mentionsYearEnd)
                && uses.filling(Columns.TIME)
                        .anyMatch(field -> HeadingWords.mostly(field.all(), 0.8, label -> label.matches(Dates.YEAR)));
    }

    /** A transition account has those who stay on its diagonal, or by age beside it. A movement account has none. */
    private boolean hasStayers() {
        if (uses.fills(Columns.to(Columns.AGE))) {
            return true;
        }
        Panel panel = tables.panels.get(0);
        for (Field down : panel.fields(Field.Axis.ROWS)) {
            for (Field across : panel.fields(Field.Axis.COLUMNS)) {
                for (int r = 0; r < panel.rows.length; r++) {
                    int c = List.of(across.labels).indexOf(down.labels[r]);
                    if (c >= 0
                            && !HeadingWords.TOTAL.match(down.labels[r])
                            && ItemWords.onEdge(down.labels[r], true).isEmpty()
                            && panel.grid.isNumber(panel.rows[r], panel.columns[c])
                            && panel.grid.whole(panel.rows[r], panel.columns[c]) != 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private double multiplier(Study study) {
        String countedIn = study.settings().text(Setting.COUNTED_IN);
        double unit = unit(tables);
        double own = unit(List.of(countedIn));
        boolean counts = Item.parse(labels.getOrDefault(Columns.ITEM, ""))
                .map(Item::isAccounted)
                .orElse(true);
        String guess = Notation.POINT.format(counts ? unit / own : 1);
        String stated = unit == 1 ? "states no unit" : "is in " + (unit == 1000 ? "thousands" : "millions");
        // Guessed afresh each time, since it depends on the study as well as on the file.
        String answer = choices.ask(
                Topic.MULTIPLIER,
                guess,
                "The table " + stated + ", and the study counts " + countedIn,
                "1",
                "1000",
                "1000000",
                "0.001");
        double multiplier = Notation.POINT.parse(answer).orElse(0);
        if (multiplier <= 0 || multiplier > 1e12 || answer.contains(",")) {
            throw Topic.MULTIPLIER.refuse(answer, "a positive number, such as 1000 or 0.001");
        }
        if (multiplier != 1 && !choices.isGiven(Topic.MULTIPLIER.key())) {
            choices.warn(
                    "units",
                    "the table " + stated + " and the study counts " + countedIn + ", so the figures are multiplied by "
                            + answer + ".",
                    "If that is wrong, change the multiplier (--set multiplier=1).");
        }
        tables.fields.values().stream()
                .flatMap(field -> field.all().stream().limit(500))
                .filter(label ->
                        unit == 1 && !choices.isGiven(Topic.MULTIPLIER.key()) && HeadingWords.saysThousands(label))
                .findFirst()
                .ifPresent(label -> choices.warn(
                        "units",
                        "\"" + label + "\" says that some figures are in thousands, but all are multiplied by " + answer
                                + ".",
                        "Import those apart from the rest, with a multiplier of their own (--set multiplier=1000)."));
        return multiplier;
    }

    private void fillGaps(FigureTable study) {
        Set<String> columns = new LinkedHashSet<>(List.of(Columns.TIME));
        columns.addAll(study.classifications());
        boolean byMother = uses.fills(Columns.mother(Columns.AGE));
        if (byMother) {
            columns.add(Columns.AGE);
        }
        if ((uses.fills(Columns.AGE) || byMother) && !ItemWords.isStock(labels.getOrDefault(Columns.ITEM, ""))) {
            columns.add(Columns.AGE_BASIS);
        }
        choices.recipe.answers().keySet().stream()
                .filter(key -> key.topic() == Topic.CONSTANT)
                .forEach(key -> columns.add(key.field()));
        columns.add(Columns.SOURCE);
        for (String column : columns) {
            if (column.isEmpty() || Columns.isNumeric(column)) {
                throw Topic.CONSTANT.refuse(column, "the name of a column of labels, as in constant:sex=Female");
            }
            if (tables.fields.values().stream()
                    .noneMatch(field -> List.of(uses.of(field).split(", ?", -1)).contains(column))) {
                labels.put(column, constant(column, study));
            }
        }
    }

    private String constant(String column, FigureTable study) {
        Question key = new Question(Topic.CONSTANT, column, "");
        if (column.equals(Columns.TIME)) {
            String titled = Captions.time(tables.title()).orElse("");
            String time =
                    choices.ask(key, titled, List.of(), "A stock's date, or the start of a flow's interval", false);
            if (!titled.isEmpty() && !Dates.read(time, true).orElse(time).equals(titled)) {
                choices.warn(
                        "other times",
                        "its title speaks of " + titled + ", but its figures are dated " + time + ".",
                        "Check the time.");
            }
            return Dates.read(time, true).orElse(time);
        }
        if (column.equals(Columns.SOURCE)) {
            String source =
                    choices.ask(key, tables.file, List.of(), "Kept with each figure, beside the file's name", false);
            return source.contains(tables.file) ? source : source + " (" + tables.file + ")";
        }
        if (column.equals(Columns.AGE_BASIS)) {
            return choices.ask(
                    key,
                    uses.fills(Columns.TRIANGLE) ? "event" : "",
                    List.of("start", "end", "event"),
                    "When a flow's age was taken. Blank: as in the settings",
                    false);
        }
        List<String> known = study.text(column).dictionary().stream()
                .filter(label -> !label.isEmpty() && !Columns.isTotal(label))
                .toList();
        String guess = known.size() == 1 ? known.get(0) : Columns.TOTAL;
        boolean births =
                uses.fills(Columns.mother(Columns.AGE)) || Item.BIRTHS.key().equals(labels.get(Columns.ITEM));
        if (column.equals(Columns.AGE) && births) {
            guess = known.stream()
                    .flatMap(label -> AgeGroup.parse(label).stream())
                    .sorted()
                    .findFirst()
                    .map(AgeGroup::label)
                    .orElse("0");
        }
        String label = choices.ask(
                key,
                guess,
                Stream.concat(Stream.of(Columns.TOTAL), known.stream().limit(400))
                        .toList(),
                "The file has no " + column,
                false);
        if (!choices.isGiven(key) && !(births && column.equals(Columns.AGE))) {
            choices.warn(
                    "classifications that the file lacks",
                    "it has no " + column + ", so its figures are given the label " + label + ".",
                    "If they are for another, say which (--set constant:" + column + "=LABEL).");
        }
        return label;
    }

    /** Writes the chosen reliability to a figure that has none of its own. */
    void writeReliability(FigureTable.Builder table, int row) {
        reliability.accept(table, row);
    }

    private static ObjIntConsumer<FigureTable.Builder> reliability(String answer) {
        String text = answer.toLowerCase(Locale.ROOT).replace(',', '.');
        if (text.matches("[abc]")) {
            return (table, row) -> table.set(row, Columns.RATING, text.toUpperCase(Locale.ROOT));
        }
        if (text.matches("fixed|0|sd ?\\d{1,15}(\\.\\d+)?")) {
            double sd = text.startsWith("sd") ? Double.parseDouble(text.substring(2)) : 0;
            return (table, row) -> table.set(row, Columns.SD, sd);
        }
        if (text.matches("\\d{1,3}(\\.\\d+)? ?%")) {
            double cv = Notation.POINT.parseShare(text).orElseThrow();
            return (table, row) -> table.set(row, Columns.CV, cv);
        }
        if (text.equals(DEFAULT)) {
            return (table, row) -> {};
        }
        throw Topic.RELIABILITY.refuse(
                answer, "a share such as 2%, a rating A, B or C, a standard error such as sd 50, fixed or default");
    }
}
