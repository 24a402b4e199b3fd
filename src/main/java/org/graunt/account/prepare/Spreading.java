package org.graunt.account.prepare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.account.prepare.draft.AbsorbedSums;
import org.graunt.account.prepare.draft.AddedDiscrepancies;
import org.graunt.account.prepare.draft.CellKeys;
import org.graunt.account.prepare.draft.Combination.Role;
import org.graunt.account.prepare.draft.Containment;
import org.graunt.account.prepare.draft.Draft;
import org.graunt.account.prepare.draft.Figure;
import org.graunt.account.prepare.draft.KeptTotals;
import org.graunt.account.prepare.draft.Recast;
import org.graunt.account.prepare.draft.Rivals;
import org.graunt.account.prepare.draft.StepTerms;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Sex;

/** Shares the figures of an unknown label among the known ones, by the first {@link Guide} that has any. */
final class Spreading {
    /** Marks a Total or a grouping that has no parts, while it is spread as an unknown label is. */
    private static final String UNDIVIDED = " (undivided)";

    /** Where the shares come from. */
    private enum Guide {
        /** The figures that agree in all else. */
        ALIKE,
        /** The item's figures at the same time. */
        SAME_TIME,
        /** The item's figures at any time. */
        ANY_TIME,
        /** The populations that agree in the other classifications. */
        OWN_POPULATION,
        WHOLE_POPULATION;

        boolean isPopulation() {
            return this == OWN_POPULATION || this == WHOLE_POPULATION;
        }
    }

    /** A known label, with its Lexis triangle where it is an age. */
    private record Place(String label, String triangle, String basis) {}

    private final Draft draft;
    private final String name;
    private final String column;
    private final Set<String> unknown = new HashSet<>();
    private final Function<Figure, List<String>> alike;
    private final List<String> others;
    private final Map<Guide, Map<List<String>, Map<Place, Double>>> patterns = new EnumMap<>(Guide.class);
    private final List<Figure> blanks = new ArrayList<>();
    private List<Figure> known = List.of();

    private Spreading(Draft draft, String name, String column, List<String> labels) {
        this.draft = draft;
        this.name = name;
        this.column = column;
        labels.forEach(
                label -> unknown.add((draft.isSum(name, label) ? label + UNDIVIDED : label).toLowerCase(Locale.ROOT)));
        others = draft.classifications().stream()
                .filter(other -> !other.equals(name))
                .toList();
        alike = name.equals(Columns.AGE)
                ? CellKeys.of(draft, column, Columns.TRIANGLE, Columns.AGE_BASIS)
                : CellKeys.of(draft, column);
    }

    static void apply(Draft draft) {
        String name = draft.classification();
        Predicate<Figure> chosen = StepTerms.figures(draft).and(Figure::isAdditive);
        List<String> labels = StepTerms.labels(draft, name);
        List<Figure> before = draft.rows;
        AddedDiscrepancies discrepancies = new AddedDiscrepancies(draft);
        for (String column : draft.columnsOf(name)) {
            Spreading spreading = new Spreading(draft, name, column, labels);
            spreading.spread(spreading.markUndivided(chosen, labels));
        }
        if (before.stream()
                .anyMatch(chosen.and(
                        row -> row.item() == Item.POPULATION && row.value() > 0 && labels.contains(row.text(name))))) {
            discrepancies.warn("populations and flows are each spread by their own shares");
        }
    }

    /** A sum is spread only where it has no parts, since otherwise they count its people already. Gives the chosen figures. */
    private Predicate<Figure> markUndivided(Predicate<Figure> chosen, List<String> labels) {
        Predicate<Figure> sum =
                chosen.and(row -> labels.contains(row.text(column)) && draft.isSum(name, row.text(column)));
        if (!draft.has(sum)) {
            return chosen;
        }
        Set<Figure> divided = new Containment(draft, draft.rows, draft.columnsOf(name)).sums();
        List<Figure> staying = draft.where(sum.and(divided::contains));
        if (!staying.isEmpty()) {
            draft.notes.add("Totals whose parts are given are not spread: " + draft.listed(staying) + ".");
        }
        draft.change(sum.and(row -> !divided.contains(row)), row -> row.with(column, row.text(column) + UNDIVIDED));
        return row -> row.text(column).endsWith(UNDIVIDED) || chosen.test(row);
    }

    private boolean isUnknown(Figure figure) {
        String label = figure.text(column);
        // A blank destination or mother, and a blank age of births, have meanings of their own.
        return unknown.contains(label.toLowerCase(Locale.ROOT))
                && (!label.isEmpty()
                        || (column.equals(name) && !(name.equals(Columns.AGE) && figure.item() == Item.BIRTHS))
                        || (column.equals(Columns.mother(name)) && figure.item() == Item.BIRTHS));
    }

    private void spread(Predicate<Figure> chosen) {
        List<Figure> spread = draft.where(row -> isUnknown(row) && chosen.test(row));
        if (spread.isEmpty()) {
            return;
        }
        Set<Item> items = spread.stream().map(Figure::item).collect(Collectors.toSet());
        Set<String> labels = spread.stream().map(row -> row.text(column)).collect(Collectors.toSet());
        // The known figures take their shares even where the step names only the unknown ones.
        Predicate<Figure> taken = row -> items.contains(row.item())
                && (chosen.test(row)
                        || (!isUnknown(row)
                                && labels.stream().anyMatch(label -> chosen.test(row.with(column, label)))));
        if (name.equals(Columns.AGE)) {
            AbsorbedSums.removeSquares(draft, taken);
        }
        known = draft.rows;
        KeptTotals.around(
                draft,
                taken,
                () -> Recast.apply(draft, taken, (figure, into) -> {
                    if (!isUnknown(figure)) {
                        into.addEstimated(figure, 1);
                    } else if (figure.isBlank()) {
                        blanks.add(figure);
                    } else if (figure.value() != 0) {
                        shares(figure).forEach((part, share) -> into.add(part, share, Role.GAIN, true));
                    }
                }));
        if (!blanks.isEmpty()) {
            draft.warn(
                    "blank figures cannot be spread, and are left out: " + draft.listed(blanks)
                            + ". The known figures may therefore be too small.",
                    "Give them a value, even 0.");
        }
    }

    private Map<Figure, Double> shares(Figure figure) {
        String own = figure.text(column);
        String holder = own.endsWith(UNDIVIDED) ? own.substring(0, own.length() - UNDIVIDED.length()) : Columns.TOTAL;
        for (Guide guide : Guide.values()) {
            Map<Figure, Double> parts = new LinkedHashMap<>();
            pattern(guide, figure).forEach((place, weight) -> {
                Figure part = figure.with(column, place.label());
                if (name.equals(Columns.AGE) && !(place.triangle() + place.basis()).isEmpty()) {
                    part = part.with(Columns.TRIANGLE, place.triangle()).with(Columns.AGE_BASIS, place.basis());
                }
                if (draft.holds(column, holder, place.label())
                        && (guide == Guide.ALIKE || !draft.staysPut(part) || draft.staysPut(figure))) {
                    parts.put(part, weight);
                }
            });
            double sum =
                    parts.values().stream().mapToDouble(Double::doubleValue).sum();
            if (sum > 0) {
                if (guide.isPopulation() && name.equals(Columns.AGE) && figure.isFlow() && !figure.isBirths()) {
                    draft.warn(
                            "no " + figure.item().words()
                                    + " have a known age, so they are spread like the population, as if every age had the same rate.",
                            "Give some of them by age, from another source if need be.");
                }
                parts.replaceAll((unusedPart, weight) -> weight / sum);
                return parts;
            }
        }
        throw draft.fault(
                "there are no figures of a known " + name + " by which to spread "
                        + draft.describe(figure.with(column, own.replace(UNDIVIDED, ""))) + ".",
                "Add some, or leave it out of this step.");
    }

    private Map<Place, Double> pattern(Guide guide, Figure figure) {

        Map<Place, Double> pattern =
                patterns.computeIfAbsent(guide, this::count).getOrDefault(key(guide, figure), Map.of());
        return guide.isPopulation() && figure.isBirths() ? ofBirths(pattern) : pattern;
    }

    /** Babies are not like the population in their age or their sex, and nor are their mothers. */
    private Map<Place, Double> ofBirths(Map<Place, Double> populations) {
        boolean ofMother = column.equals(Columns.mother(name));
        if (name.equals(Columns.AGE)) {
            Map<Place, Double> youngest = new HashMap<>(populations);
            youngest.keySet().removeIf(place -> ofMother || !draft.isAge(place.label(), age -> age.from() == 0));
            return youngest;
        }
        Map<Place, Double> sexes = new LinkedHashMap<>();
        for (String label : draft.present(name)) {
            Sex.of(List.of(name), List.of(label))
                    .filter(sex -> sex == Sex.FEMALE || !ofMother)
                    .ifPresent(
                            sex -> sexes.put(new Place(label, "", ""), sex == Sex.MALE ? Sex.USUAL_RATIO_AT_BIRTH : 1));
        }
        String note = "No births have a known sex, so they are divided as 105 boys to 100 girls.";
        if (sexes.size() > 1 && !draft.notes.contains(note)) {
            draft.notes.add(note);
        }
        return sexes.isEmpty() ? populations : sexes;
    }

    /** The labels that a figure shares with the figures that guide it. */
    private List<String> key(Guide guide, Figure row) {
        return switch (guide) {
            case ALIKE -> alike.apply(row);
            case SAME_TIME -> List.of(row.item().key(), row.text(Columns.TIME));
            case ANY_TIME -> List.of(row.item().key());
            case OWN_POPULATION ->
                others.stream()
                        .map(other -> draft.spelt(other, row.text(other)))
                        .toList();
            case WHOLE_POPULATION -> List.of();
        };
    }

    /** The known figures of one guide, with each person once. A net figure is no guide. */
    private Map<List<String>, Map<Place, Double>> count(Guide guide) {

        Set<Item> items = guide.isPopulation()
                ? Set.of(Item.POPULATION)
                : known.stream().filter(this::isUnknown).map(Figure::item).collect(Collectors.toSet());
        Predicate<Figure> sums = draft.sums();
        boolean withSums = guide == Guide.ALIKE || guide == Guide.OWN_POPULATION;
        List<Figure> figures = known.stream()
                .filter(row -> items.contains(row.item())
                        && row.item().kind() != Item.Kind.DIFFERENCE
                        && !row.isBlank()
                        && (withSums || !sums.test(row)))
                .toList();
        Set<Figure> repeated = name.equals(Columns.AGE) || !withSums
                ? Containment.ofAgesAndTriangles(draft, figures).repeated()
                : Set.of();
        Map<List<String>, Map<Place, Double>> found = new HashMap<>();
        for (Figure row : Rivals.means(
                draft, figures.stream().filter(row -> !repeated.contains(row)).toList())) {
            String label = guide.isPopulation() ? row.text(name) : row.label(column);
            if (row.value() > 0
                    && !label.isEmpty()
                    && !draft.isSum(name, label)
                    && !unknown.contains(label.toLowerCase(Locale.ROOT))) {
                boolean aged = name.equals(Columns.AGE);
                Place place = new Place(
                        label, aged ? row.text(Columns.TRIANGLE) : "", aged ? row.text(Columns.AGE_BASIS) : "");
                found.computeIfAbsent(key(guide, row), unused -> new LinkedHashMap<>())
                        .merge(place, row.value(), Double::sum);
                if (guide == Guide.ALIKE
                        && column.equals(name)
                        && row.item().hasDestination()
                        && !sums.test(row)
                        && draft.columns.contains(Columns.to(name))
                        && row.destination(name).equals(label)) {
                    // Someone of unknown origin may have stayed, so stayers count among the origins of their
                    // destination too.
                    found.computeIfAbsent(
                                    key(guide, row.with(name, "").with(Columns.to(name), label)),
                                    unused -> new LinkedHashMap<>())
                            .merge(place, row.value(), Double::sum);
                }
            }
        }
        return found;
    }
}
