package org.graunt.io.published;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graunt.io.SheetFiles;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** The answers by which a published table becomes figures. Whatever it leaves open is guessed. Immutable. */
public record Recipe(Map<Question, String> answers) {
    public static final Recipe EMPTY = new Recipe(Map.of());
    public static final String LEAVE_OUT = "(leave out)";
    public static final String BLANK = "(blank)";
    public static final String YES = "yes";
    public static final String NO = "no";

    static final String NONE = "none";

    private static final String NAME = "recipe";
    private static final List<String> COLUMNS = List.of("choice", "field", "label", "value");

    /** What an answer is about. */
    public enum Topic {
        ENCODING("Encoding"),
        DECIMAL("Decimal mark", "point", "comma"),
        SHEET("Sheet", YES, NO),
        HEADER_ROWS("Header rows"),
        LAST_ROW("Last row"),
        LABEL_COLUMNS("Label columns"),
        SKIPPED_COLUMNS("Skipped columns"),
        DITTO("Blank labels repeat", YES, NO),
        ITEM("Item"),
        RELIABILITY("Reliability"),
        MULTIPLIER("Multiply by"),
        CONFIDENCE("Margins' level, %"),
        ORIGINS("Origins are in", "rows", "columns"),
        FLOW_DATES("Flows are dated by", "start", "end"),
        DATE_ORDER("Dates start with", "day", "month"),
        YEARS("Years to the close"),
        EXISTING("Figures already there", "replace", "keep"),
        CONSTANT("Constant"),
        USE("Use"),
        LABEL("Label"),
        SIGN("Sign", "unknown", "zero", "no figure"),
        MADE_FOR("Made for");

        private final String title;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> allowed;

        Topic(String title, String... allowed) {
            this.title = title;
            this.allowed = List.of(allowed);
        }

        public String title() {
            return title;
        }

        /** The only answers that it takes, or none if it takes any text. */
        public List<String> allowed() {
            return allowed;
        }

        /** Whether it concerns what the numbers mean, rather than where they stand and how they are written. */
        public boolean isAboutFigures() {
            return compareTo(ITEM) >= 0 && this != SIGN && this != CONFIDENCE;
        }

        public Question key() {
            return new Question(this, "", "");
        }

        /** Its name in a recipe's file, such as {@code header_rows}. */
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        DataException refuse(String answer, String wanted) {
            return new DataException(title, "\"" + answer + "\" cannot be used.", "Give " + wanted + ".");
        }

        static Topic parse(String word) {
            return Arrays.stream(values())
                    .filter(topic -> topic.word().equalsIgnoreCase(word.strip().replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new DataException(
                            "The recipe",
                            "\"" + word + "\" is not a choice.",
                            "Use one of "
                                    + Arrays.stream(values()).map(Topic::word).collect(Collectors.joining(", "))
                                    + "."));
        }
    }

    /** A topic, with the field and the label that it concerns where it has them. */
    public record Question(Topic topic, String field, String label) {
        /** Reads "item", "use:region", "label:region:North", "sign:.." or "sheet:2023". */
        public static Question parse(String text) {
            String[] pieces = text.split(":", 2);
            Topic topic = Topic.parse(pieces[0]);
            String rest = pieces.length > 1 ? pieces[1] : "";
            if (topic == Topic.SIGN || topic == Topic.SHEET) {
                return new Question(topic, "", rest);
            }
            String[] names = topic == Topic.LABEL ? rest.split(":", 2) : new String[] {rest};
            return new Question(topic, names[0], names.length > 1 ? names[1] : "");
        }
    }

    public Recipe {
        answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
        answers.forEach((key, answer) -> {
            if (!key.topic().allowed.isEmpty() && !key.topic().allowed.contains(answer)) {
                throw key.topic().refuse(answer, String.join(" or ", key.topic().allowed));
            }
        });
    }

    public Optional<String> get(Question key) {
        return Optional.ofNullable(answers.get(key));
    }

    /** The recipe with one answer changed. A blank answer leaves the matter to be guessed. */
    public Recipe with(Question key, String answer) {
        Map<Question, String> changed = new LinkedHashMap<>(answers);
        if (answer.isBlank()) {
            changed.remove(key);
        } else {
            changed.put(key, answer.strip());
        }
        return new Recipe(changed);
    }

    Optional<Charset> encoding() {
        return get(Topic.ENCODING.key()).map(name -> {
            if (!name.matches("\\w[-\\w]*") || !Charset.isSupported(name)) {
                throw Topic.ENCODING.refuse(name, "the name of an encoding, such as windows-1252");
            }
            return Charset.forName(name);
        });
    }

    /** Reads a recipe's file, and warns if its encoding had to be guessed. */
    public static Recipe read(Path file, Consumer<Problem> warnings) {
        TextTable table = SheetFiles.readTable(file, List.of("choice", "value"), warnings);
        if (!table.columns().containsAll(List.of("choice", "value"))) {
            throw new DataException(
                    String.valueOf(file.getFileName()),
                    "it is not a recipe, since it lacks the columns choice and value.",
                    "Make one with --save-recipe, or in the import window.");
        }
        List<Recipe> recipes = List.copyOf(in(table).values());
        if (recipes.size() > 1) {
            throw new DataException(
                    String.valueOf(file.getFileName()),
                    "it holds several recipes.",
                    "Name one of them, and give its study with --into.");
        }
        return recipes.isEmpty() ? EMPTY : recipes.get(0);
    }

    public void write(Path file) {
        SheetFiles.writeTable(new TextTable(COLUMNS, rows(List.of())), file);
    }

    /** The recipes that a study keeps, by name. */
    public static Map<String, Recipe> in(Study study) {
        return in(study.annex(Annex.RECIPES));
    }

    private static Map<String, Recipe> in(TextTable table) {
        Map<String, Map<Question, String>> answers = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            if (!table.get(row, "value").isBlank()) {
                Question key = new Question(
                        Topic.parse(table.get(row, "choice")), table.get(row, "field"), table.get(row, "label"));
                answers.computeIfAbsent(table.get(row, NAME), unused -> new LinkedHashMap<>())
                        .put(key, table.get(row, "value"));
            }
        }
        Map<String, Recipe> recipes = new LinkedHashMap<>();
        answers.forEach((name, own) -> recipes.put(name, new Recipe(own)));
        return recipes;
    }

    /** The study with this recipe kept in it, in place of any of the same name. */
    Study keptIn(Study study, String name) {
        Map<String, Recipe> recipes = in(study);
        recipes.remove(name);
        recipes.put(name, this);
        List<List<String>> rows = new ArrayList<>();
        recipes.forEach((own, recipe) -> rows.addAll(recipe.rows(List.of(own))));
        List<String> columns = new ArrayList<>(List.of(NAME));
        columns.addAll(COLUMNS);
        return study.withAnnex(Annex.RECIPES, new TextTable(columns, rows));
    }

    private List<List<String>> rows(List<String> start) {
        List<List<String>> rows = new ArrayList<>();
        answers.forEach((key, answer) -> {
            List<String> row = new ArrayList<>(start);
            row.addAll(List.of(key.topic().word(), key.field(), key.label(), answer));
            rows.add(row);
        });
        return rows;
    }
}
