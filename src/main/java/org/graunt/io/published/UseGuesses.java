package org.graunt.io.published;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.io.published.Recipe.Topic;
import org.graunt.io.published.layout.Field.Axis;
import org.graunt.io.published.layout.HeadingWords;
import org.graunt.io.published.layout.ItemWords;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** Guesses the column of the figures table that each field fills, from its heading, its labels and the study. */
final class UseGuesses {
    static final String REGION = "region";

    /** The field of column headings that have no heading of their own. */
    private static final String UNNAMED = "heading";

    private final FoundTables tables;
    private final FigureTable study;
    private final Recipe recipe;
    private final MatrixCaption caption;
    private final Map<String, String> uses = new LinkedHashMap<>();

    UseGuesses(FoundTables tables, FigureTable study, Recipe recipe, MatrixCaption caption) {
        this.tables = tables;
        this.study = study;
        this.recipe = recipe;
        this.caption = caption;
        guess();
    }

    /** By the name of the field. */
    Map<String, String> all() {
        return new LinkedHashMap<>(uses);
    }

    /** Whether the name of a field's classification rests on nothing in the file or the study. */
    boolean isUnnamed(FieldLabels field) {
        return field.name().equals(UNNAMED)
                && List.of(REGION, "category").contains(uses.getOrDefault(field.name(), ""))
                && inStudy(field).isEmpty();
    }

    private boolean fills(String column) {
        return uses.containsValue(column);
    }

    private List<FieldLabels> open() {
        return tables.fields.values().stream()
                .filter(field -> !uses.containsKey(field.name()))
                .toList();
    }

    private void guess() {
        for (FieldLabels field : open()) {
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
                .max(Comparator.comparingLong(UseGuesses::items))
                .ifPresent(field -> uses.put(field.name(), Columns.ITEM));
        guessByLabels();
        leaveOutRedundant();
        nameTheRest();
    }

    private void guessByLabels() {
        for (FieldLabels field : open()) {
            if (field.all().stream().allMatch(label -> label.matches("(?i)lower|upper")) && fillsAges()) {
                uses.put(field.name(), Columns.TRIANGLE);
            } else if (HeadingWords.areAges(field.heading(), field.all()) && !fills(Columns.AGE)) {
                uses.put(
                        field.name(),
                        isOfBirths() || field.heading().matches("(?i).*mother.*")
                                ? Columns.mother(Columns.AGE)
                                : Columns.AGE);
            } else if (HeadingWords.areSexes(field.all()) && !fills("sex")) {
                uses.put(field.name(), inStudy(field).orElse("sex"));
            } else if (inStudy(field).filter(name -> !fills(name)).isPresent()) {
                uses.put(field.name(), inStudy(field).orElseThrow());
            } else if (HeadingWords.mostly(field.all(), 1, label -> label.matches("(?i)(lower|upper)( triangle)?"))) {
                uses.put(field.name(), Columns.TRIANGLE);
            } else if (field.all().size() - ColumnRoles.derived(field, recipe).size() == 1) {
                uses.put(field.name(), Recipe.LEAVE_OUT);
            }
        }
    }

    private void leaveOutRedundant() {
        // Codes go first, and names stay beside a code that is needed.
        for (FieldLabels field : open().stream()
                .sorted(Comparator.comparing((FieldLabels each) -> !areCodes(each))
                        .thenComparingInt(each -> each.all().size()))
                .toList()) {
            boolean names = !areCodes(field)
                    && open().stream().anyMatch(other -> other.axis() == field.axis() && areCodes(other));
            if (!names && isRedundant(field)) {
                uses.put(field.name(), Recipe.LEAVE_OUT);
            }
        }
    }

    private void nameTheRest() {
        List<FieldLabels> down =
                open().stream().filter(field -> field.axis() == Axis.ROWS).toList();
        // Counties within states are one classification, since most pairs of a state and a county do not occur.
        boolean nested = down.size() > 1
                && tables.combinations(down) * 2
                        < down.stream().mapToDouble(field -> field.all().size()).reduce(1, (a, b) -> a * b);
        String place = fills(REGION) ? "area" : REGION;
        for (FieldLabels field : open()) {
            uses.put(field.name(), nested && down.contains(field) ? place : ownName(field));
        }
    }

    private boolean fillsAges() {
        return tables.fields.values().stream().anyMatch(field -> HeadingWords.areAges(field.heading(), field.all()));
    }

    private boolean isOfBirths() {
        Set<String> items = tables.fields.values().stream()
                .filter(field -> Columns.ITEM.equals(uses.get(field.name())))
                .flatMap(field -> field.all().stream())
                .flatMap(label -> ItemWords.of(label).stream())
                .collect(Collectors.toSet());
        if (items.isEmpty()) {
            recipe.get(Topic.ITEM.key()).or(tables::item).ifPresent(items::add);
        }
        return items.equals(Set.of(Item.BIRTHS.key()));
    }

    private static long items(FieldLabels field) {
        return field.all().stream()
                .limit(300)
                .flatMap(label -> ItemWords.of(label).stream())
                .distinct()
                .count();
    }

    private static boolean areCodes(FieldLabels field) {
        return HeadingWords.CODE.match(field.heading()) || HeadingWords.areCodes(field.all());
    }

    private String ownName(FieldLabels field) {
        if (!fills(REGION)
                && (HeadingWords.PLACE.match(field.heading()) || field.name().matches("(?i)(label|name)( \\d)?"))) {
            return REGION;
        }
        if (field.name().equals(UNNAMED)) {
            return fills(REGION) || study.classifications().contains(REGION) ? "category" : REGION;
        }
        if (!fills("sex") && HeadingWords.SEX.match(field.heading())) {
            return "sex";
        }
        return Columns.isReserved(field.name())
                ? "by_" + field.name()
                : field.name().replace(',', ' ');
    }

    /** The study's classification that has the field's name, or many of its labels. */
    private Optional<String> inStudy(FieldLabels field) {
        Set<String> own = keys(field);
        return study.classifications().stream()
                .filter(name -> !name.equals(Columns.AGE))
                .filter(name -> {
                    Set<String> known = study.text(name).dictionary().stream()
                            .map(LabelGuesses::key)
                            .collect(Collectors.toSet());
                    long shared = own.stream().filter(known::contains).count();
                    return (name.equalsIgnoreCase(field.name()) && own.size() > 1)
                            || (shared > 0 && 2 * shared >= Math.min(own.size(), known.size() - 1));
                })
                .findFirst();
    }

    private static Set<String> keys(FieldLabels field) {
        return field.all().stream()
                .filter(label -> !label.isEmpty()
                        && !HeadingWords.TOTAL.match(label)
                        && ItemWords.of(label).isEmpty())
                .map(LabelGuesses::key)
                .collect(Collectors.toSet());
    }

    /** Finds the fields that list the same states twice: down and across, or in a long table in two columns. */
    private void guessSides() {
        List<FieldLabels> fields = open().stream()
                .filter(field -> field.axis() != Axis.WHOLE
                        && field.all().size() > 1
                        && field.all().size() < 20_000
                        && !HeadingWords.areTimes(field.all()))
                .toList();
        List<Set<String>> keys = fields.stream().map(UseGuesses::keys).toList();
        boolean paired = false;
        for (int i = 0; i < fields.size(); i++) {
            for (int j = i + 1; j < fields.size(); j++) {
                FieldLabels one = fields.get(i);
                FieldLabels other = fields.get(j);
                long shared = keys.get(i).stream().filter(keys.get(j)::contains).count();
                boolean crossed = one.axis() != other.axis();
                boolean directed = one.leadsTo() != other.leadsTo() && (one.leadsFrom() || other.leadsFrom());
                boolean ages = crossed
                        && HeadingWords.areAges(one.heading(), stateLabels(one))
                        && HeadingWords.areAges(other.heading(), stateLabels(other));
                boolean alike = shared > 0
                        && 2 * shared
                                >= Math.min(keys.get(i).size(), keys.get(j).size());
                boolean taken = uses.containsKey(one.name()) || uses.containsKey(other.name());
                if (taken || !(crossed || directed) || !(ages || alike)) {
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

    private static List<String> stateLabels(FieldLabels field) {
        return field.all().stream()
                .filter(label ->
                        AgeGroup.parse(label).isPresent() || ItemWords.of(label).isEmpty())
                .toList();
    }

    private String sideName(FieldLabels field) {
        if (!caption.states().isEmpty()) {
            return caption.states().replace(" and ", ", ");
        }
        boolean plain = field.heading().matches("\\p{L}+")
                && !field.leadsFrom()
                && !field.leadsTo()
                && !HeadingWords.PLACE.match(field.heading());
        return plain || fills(REGION) ? ownName(field) : REGION;
    }

    /** Whether the other fields tell the rows or columns apart without this one. */
    private boolean isRedundant(FieldLabels field) {
        List<FieldLabels> kept = tables.fields.values().stream()
                .filter(other -> other.axis() == field.axis() || other.axis() == Axis.WHOLE)
                .filter(other -> !Recipe.LEAVE_OUT.equals(uses.get(other.name())))
                .toList();
        return tables.combinations(kept)
                == tables.combinations(
                        kept.stream().filter(other -> !other.equals(field)).toList());
    }
}
