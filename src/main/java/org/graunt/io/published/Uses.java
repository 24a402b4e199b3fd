package org.graunt.io.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.io.published.Field.Axis;
import org.graunt.io.published.Recipe.Question;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.Tables.Labels;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * The column of the figures table that each field fills. Where the rows and the columns have the same classification,
 * the table is a matrix, and one side holds the destinations.
 */
final class Uses {
    private static final String REGION = "region";
    /** The field of column headings that have no heading of their own. */
    private static final String UNNAMED = "heading";

    private static final Pattern CAPTION =
            Pattern.compile("(?i)\\bfrom (.+?) in (rows|columns)\\b|\\borigins? (?:are )?in (rows|columns)\\b");

    private final Tables tables;
    private final FigureTable study;
    private final Choices choices;
    private final Map<String, String> uses = new LinkedHashMap<>();
    private final Set<String> sides = new HashSet<>();
    private final Matcher caption;
    private final boolean captioned;
    private Axis origins = Axis.ROWS;

    Uses(Tables tables, FigureTable study, Choices choices) {
        this.tables = tables;
        this.study = study;
        this.choices = choices;
        caption = CAPTION.matcher(String.join(" ", tables.title()));
        captioned = caption.find();
        guess();
        Set<String> offers = new LinkedHashSet<>(List.of(Recipe.LEAVE_OUT, Columns.ITEM, Columns.TIME));
        offers.addAll(study.classifications());
        offers.addAll(List.of(
                REGION,
                Columns.AGE,
                "sex",
                Columns.to(REGION),
                Columns.mother(Columns.AGE),
                Columns.TRIANGLE,
                Columns.SOURCE));
        for (Labels field : tables.fields.values()) {
            Question key = new Question(Topic.USE, field.name(), "");
            choices.ask(
                    key,
                    of(field),
                    List.copyOf(offers),
                    field.all().stream()
                            .filter(label -> !label.isEmpty())
                            .limit(3)
                            .collect(Collectors.joining(
                                    "; ", isUnnamed(field) ? "The file does not say what these are: " : "", "")),
                    isUnnamed(field) && !choices.isGiven(key));
            String use = Columns.canonical(choices.keep(key));
            if (Columns.isNumeric(use)
                    && !List.of(Columns.INTERVAL, Columns.MIN_RATIO, Columns.MAX_RATIO)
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
                        tables.file,
                        "the recipe speaks of \"" + key.field() + "\", but the fields are "
                                + Choices.some(List.copyOf(tables.fields.keySet())) + ".",
                        "Check that the table still has the shape that the recipe was made for.");
            }
        }

        orient();
    }

    /** The column that a field fills, or several with commas between them, or {@link Recipe#LEAVE_OUT}. */
    String of(Labels field) {
        return uses.getOrDefault(field.name(), Recipe.LEAVE_OUT);
    }

    boolean fills(String column) {
        return uses.containsValue(column);
    }

    boolean isMatrix() {
        return !sides.isEmpty();
    }

    /** Whether a field holds the origins or the destinations of a matrix. */
    boolean isSide(Labels field) {
        return sides.contains(field.name());
    }

    /** The headings of percentages, rates and the like that stand beside counts. */
    Set<String> derived(Labels field) {
        boolean counts = choices.recipe
                .get(Topic.ITEM.key())
                .flatMap(Item::parse)
                .map(Item::isAccounted)
                .orElse(true);
        if (!counts
                || field.axis() != Axis.COLUMNS
                || field.fused()
                || of(field).equals(Columns.ITEM)) {
            return Set.of();
        }
        Set<String> derived = field.all().stream().filter(Words::isDerived).collect(Collectors.toSet());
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

    private List<Labels> open() {
        return tables.fields.values().stream()
                .filter(field -> !uses.containsKey(field.name()))
                .toList();
    }

    private void guess() {
        for (Labels field : open()) {
            String name = field.name();
            if (field.fused() || field.namesViews() || name.equals(Columns.CELL)) {
                uses.put(name, Recipe.LEAVE_OUT);
            } else if (tables.areFigures()) {
                // A figures table means what it says.
                uses.put(
                        name,
                        field.axis() == Axis.ROWS
                                ? Columns.canonical(field.heading().isEmpty() ? name : field.heading())
                                : Recipe.LEAVE_OUT);
            }
        }
        guessSides();
        open().stream()
                .filter(field -> !fills(Columns.TIME) && field.areTimes())
                .max(Comparator.comparingInt(field -> field.all().size()))
                .ifPresent(field -> uses.put(field.name(), Columns.TIME));
        open().stream()
                .filter(field -> !fills(Columns.ITEM)
                        && items(field) > 0
                        && (items(field) > 1 || field.all().size() <= 30))
                .max(Comparator.comparingLong(Uses::items))
                .ifPresent(field -> uses.put(field.name(), Columns.ITEM));
        for (Labels field : open()) {
            if (field.all().stream().allMatch(label -> label.matches("(?i)lower|upper")) && fillsAges()) {
                uses.put(field.name(), Columns.TRIANGLE);
            } else if (Words.areAges(field.heading(), field.all()) && !fills(Columns.AGE)) {
                uses.put(
                        field.name(),
                        isOfBirths() || field.heading().matches("(?i).*mother.*")
                                ? Columns.mother(Columns.AGE)
                                : Columns.AGE);
            } else if (Words.areSexes(field.all()) && !fills("sex")) {
                uses.put(field.name(), inStudy(field).orElse("sex"));
            } else if (inStudy(field).filter(name -> !fills(name)).isPresent()) {
                uses.put(field.name(), inStudy(field).orElseThrow());
            } else if (Words.mostly(field.all(), 1, label -> label.matches("(?i)(lower|upper)( triangle)?"))) {
                uses.put(field.name(), Columns.TRIANGLE);
            } else if (field.all().size() - derived(field).size() == 1) {
                uses.put(field.name(), Recipe.LEAVE_OUT);
            }
        }
        // Codes go first, and names stay beside a code that is needed.
        for (Labels field : open().stream()
                .sorted(Comparator.comparing((Labels each) -> !areCodes(each))
                        .thenComparingInt(each -> each.all().size()))
                .toList()) {
            boolean names = !areCodes(field)
                    && open().stream().anyMatch(other -> other.axis() == field.axis() && areCodes(other));
            if (!names && isRedundant(field)) {
                uses.put(field.name(), Recipe.LEAVE_OUT);
            }
        }
        List<Labels> down =
                open().stream().filter(field -> field.axis() == Axis.ROWS).toList();
        // Counties within states are one classification, since most pairs of a state and a county do not occur.
        boolean nested = down.size() > 1
                && tables.combinations(down) * 2
                        < down.stream().mapToDouble(field -> field.all().size()).reduce(1, (a, b) -> a * b);
        String place = fills(REGION) ? "area" : REGION;
        for (Labels field : open()) {
            uses.put(field.name(), nested && down.contains(field) ? place : ownName(field));
        }
    }

    private boolean fillsAges() {
        return tables.fields.values().stream().anyMatch(field -> Words.areAges(field.heading(), field.all()));
    }

    private boolean isOfBirths() {
        Set<String> items = tables.fields.values().stream()
                .filter(field -> of(field).equals(Columns.ITEM))
                .flatMap(field -> field.all().stream())
                .flatMap(label -> ItemWords.of(label).stream())
                .collect(Collectors.toSet());
        if (items.isEmpty()) {
            choices.recipe.get(Topic.ITEM.key()).or(tables::item).ifPresent(items::add);
        }
        return items.equals(Set.of(Item.BIRTHS.key()));
    }

    private static long items(Labels field) {
        return field.all().stream()
                .limit(300)
                .flatMap(label -> ItemWords.of(label).stream())
                .distinct()
                .count();
    }

    private static boolean areCodes(Labels field) {
        return Words.CODE.match(field.heading()) || Words.areCodes(field.all());
    }

    /** Whether the name of a field's classification rests on nothing in the file or the study. */
    private boolean isUnnamed(Labels field) {
        return field.name().equals(UNNAMED)
                && List.of(REGION, "category").contains(of(field))
                && inStudy(field).isEmpty();
    }

    private String ownName(Labels field) {
        if (!fills(REGION)
                && (Words.PLACE.match(field.heading()) || field.name().matches("(?i)(label|name)( \\d)?"))) {
            return REGION;
        }
        if (field.name().equals(UNNAMED)) {
            return fills(REGION) || study.classifications().contains(REGION) ? "category" : REGION;
        }
        if (!fills("sex") && Words.SEX.match(field.heading())) {
            return "sex";
        }
        return Columns.isReserved(field.name())
                ? "by_" + field.name()
                : field.name().replace(',', ' ');
    }

    /** The study's classification that has the field's name, or many of its labels. */
    private Optional<String> inStudy(Labels field) {
        Set<String> own = keys(field);
        return study.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE))
                .filter(name -> {
                    Set<String> known = study.text(name).dictionary().stream()
                            .map(LabelMatching::key)
                            .collect(Collectors.toSet());
                    long shared = own.stream().filter(known::contains).count();
                    return (name.equalsIgnoreCase(field.name()) && own.size() > 1)
                            || (shared > 0 && 2 * shared >= Math.min(own.size(), known.size() - 1));
                })
                .findFirst();
    }

    private static Set<String> keys(Labels field) {
        return field.all().stream()
                .filter(label -> !label.isEmpty()
                        && !Words.TOTAL.match(label)
                        && ItemWords.of(label).isEmpty())
                .map(LabelMatching::key)
                .collect(Collectors.toSet());
    }

    /** Finds the fields that list the same states twice: down and across, or in a long table in two columns. */
    private void guessSides() {
        List<Labels> fields = open().stream()
                .filter(field -> field.axis() != Axis.WHOLE
                        && field.all().size() > 1
                        && field.all().size() < 20_000
                        && !Words.areTimes(field.all()))
                .toList();
        List<Set<String>> keys = fields.stream().map(Uses::keys).toList();
        boolean paired = false;
        for (int i = 0; i < fields.size(); i++) {
            for (int j = i + 1; j < fields.size(); j++) {
                Labels one = fields.get(i);
                Labels other = fields.get(j);
                long shared = keys.get(i).stream().filter(keys.get(j)::contains).count();
                boolean crossed = one.axis() != other.axis();
                boolean directed = one.leadsTo() != other.leadsTo() && (one.leadsFrom() || other.leadsFrom());
                boolean ages = crossed
                        && Words.areAges(one.heading(), stateLabels(one))
                        && Words.areAges(other.heading(), stateLabels(other));
                if (uses.containsKey(one.name())
                        || uses.containsKey(other.name())
                        || !(crossed || directed)
                        || !(ages
                                || (shared > 0
                                        && 2 * shared
                                                >= Math.min(
                                                        keys.get(i).size(),
                                                        keys.get(j).size())))) {
                    continue;
                }
                // Where each state has a code and a name, one of them will do.
                if (!ages
                        && inStudy(one).isEmpty()
                        && (paired || areCodes(one))
                        && isRedundant(one)
                        && isRedundant(other)) {
                    continue;
                }
                paired = true;
                String name = ages ? Columns.AGE : inStudy(one).orElseGet(() -> sideName(one));
                uses.put(one.name(), !crossed && one.leadsTo() ? Columns.to(name) : name);
                uses.put(other.name(), !crossed && other.leadsTo() ? Columns.to(name) : name);
            }
        }
    }

    private static List<String> stateLabels(Labels field) {
        return field.all().stream()
                .filter(label ->
                        AgeGroup.parse(label).isPresent() || ItemWords.of(label).isEmpty())
                .toList();
    }

    private String sideName(Labels field) {
        if (captioned && caption.group(1) != null) {
            return caption.group(1).replace(" and ", ", ");
        }
        boolean plain = field.heading().matches("\\p{L}+")
                && !field.leadsFrom()
                && !field.leadsTo()
                && !Words.PLACE.match(field.heading());
        return plain || fills(REGION) ? ownName(field) : REGION;
    }

    /** Whether the other fields tell the rows or columns apart without this one. */
    private boolean isRedundant(Labels field) {
        List<Labels> kept = tables.fields.values().stream()
                .filter(other ->
                        (other.axis() == field.axis() || other.axis() == Axis.WHOLE || field.axis() == Axis.WHOLE)
                                && !Recipe.LEAVE_OUT.equals(uses.get(other.name())))
                .filter(other -> field.axis() != Axis.WHOLE || other.axis() == Axis.WHOLE)
                .toList();
        return tables.combinations(kept)
                == tables.combinations(
                        kept.stream().filter(other -> !other.equals(field)).toList());
    }

    private void orient() {
        List<Labels> down = new ArrayList<>();
        List<Labels> across = new ArrayList<>();
        for (Labels row : tables.fields.values()) {
            for (Labels column : tables.fields.values()) {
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
        String stated = captioned ? (caption.group(2) == null ? caption.group(3) : caption.group(2)) : "";
        boolean inColumns = stated.isEmpty() ? evidence < 0 : stated.equalsIgnoreCase("columns");
        boolean doubtful = stated.isEmpty() && evidence == 0;
        choices.ask(
                Topic.ORIGINS.key(),
                inColumns ? "columns" : "rows",
                List.of(),
                "Rees puts origins in rows, and Stone in columns",
                doubtful);
        origins = choices.keep(Topic.ORIGINS.key()).equals("rows") ? Axis.ROWS : Axis.COLUMNS;
        if (doubtful && !choices.isGiven(Topic.ORIGINS.key())) {
            choices.warn(
                    "unstated directions",
                    tables.file,
                    "it does not say which way the matrix runs, so origins are taken to be in rows.",
                    "If they are in columns, say so (--set origins=columns).");
        }
        down.addAll(across);
        for (Labels field : down) {
            if (sides.add(field.name())) {
                uses.put(
                        field.name(),
                        field.axis() == origins
                                ? base(field)
                                : Columns.to(base(field).replace(", ", ", " + Columns.to(""))));
            }
        }
    }

    private String base(Labels field) {
        return of(field).startsWith(Columns.to(""))
                ? of(field).substring(Columns.to("").length())
                : of(field);
    }

    /** How strongly a field looks like the origins. Entries and closing stocks stand among those. */
    private int asOrigins(Labels field) {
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
