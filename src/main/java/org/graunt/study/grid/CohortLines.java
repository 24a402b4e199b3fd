package org.graunt.study.grid;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.labels.StateLabels;

/**
 * Lines up the figures of a movement account with ages by cohort, so that a row reads from its opening to its closing
 * population. The grid sees each address with the cohort's title for its age, and with the age basis and the triangle
 * among the mother's labels, where they tell one column from another. Where every cohort is in view at once, births by the mother's age stand in her line.
 */
final class CohortLines {
    private static final String ARROW = " \u2192 ";

    private final Account account;
    private final int age;
    private final int basis;
    private final boolean withMothers;
    /** False where ageing is counted as moves, so that each line is an age group. */
    private final boolean followed;

    private final Map<String, Interval> intervals = new HashMap<>();

    /** One line: the age label that its figures have where that is taken at the opening, and otherwise. */
    private static final class Cohort {
        String opening = "";
        String closing = "";
        String title = "";
    }

    CohortLines(Account account, boolean allInView) {
        withMothers = allInView;
        followed = account.form().followsCohorts();
        this.account = account;
        age = account.cells().classifications().indexOf(Columns.AGE);
        basis = account.cells().classifications().size() - 2;
    }

    private Interval interval(String time) {
        return intervals.computeIfAbsent(time, Interval::new);
    }

    /** The titles of the lines of an interval, youngest first. */
    List<String> titles(String time) {
        return List.copyOf(interval(time).byTitle.keySet());
    }

    /** The ways in which an interval's figures of one item are told apart, as their age basis and triangle. */
    List<List<String>> kinds(Item item, String time) {
        return interval(time).kinds.getOrDefault(item, Set.of()).stream()
                .sorted(Comparator.comparing(kind -> lexis(kind).orElse(Lexis.END)))
                .toList();
    }

    /** The kind of an item's column where it has no figures: that of the other flows. */
    List<String> usualKind(String time) {
        return Stream.of(Item.DEATHS, Item.EMIGRATION, Item.IMMIGRATION, Item.MOVES)
                .flatMap(item -> kinds(item, time).stream())
                .findFirst()
                .orElse(List.of(Lexis.END.basis(), ""));
    }

    /** Says how the ages were taken, where the lines are cohorts. */
    Optional<String> caption(String time) {
        List<String> kind = usualKind(time);
        String remark = lexis(kind)
                .map(lexis -> switch (lexis) {
                    case UPPER, LOWER -> ". Upper triangles have the opening age, and lower ones the closing age";
                    case EVENT -> ". Events at the closing age are shared with the next cohort";
                    case START, END -> ". Flows by " + lexis.words();
                })
                .orElse("");
        return followed ? Optional.of("By cohort" + remark) : Optional.empty();
    }

    private static Optional<Lexis> lexis(List<String> kind) {
        return Lexis.parse(kind.get(0), kind.get(1));
    }

    static String words(List<String> kind) {
        return lexis(kind).map(Lexis::words).orElse("");
    }

    /** The age basis and the triangle in a list of labels. */
    List<String> kindOf(List<String> labels) {
        return List.copyOf(labels.subList(basis, basis + 2));
    }

    /** Labels with an age basis and a triangle. */
    List<String> withKind(List<String> labels, List<String> kind) {
        return with(labels, labels.get(age), kind);
    }

    private List<String> with(List<String> labels, String ageLabel, List<String> kind) {
        List<String> changed = StateLabels.with(labels, age, ageLabel);
        changed.set(basis, kind.get(0));
        changed.set(basis + 1, kind.get(1));
        return changed;
    }

    private boolean isByMother(Address address) {
        return address.item() == Item.BIRTHS
                && !address.mother().isEmpty()
                && !address.mother().get(age).isEmpty();
    }

    private boolean isInMothersLine(Address address) {
        return withMothers && isByMother(address);
    }

    boolean hasMothersLines() {
        return withMothers;
    }

    private boolean isOpeningAge(Address address, List<String> kind, String time) {
        if (address.item() == Item.BIRTHS && !isInMothersLine(address)) {
            return false;
        }
        return address.item() == Item.POPULATION
                ? address.time().equals(time)
                : lexis(kind).filter(Lexis::isOpeningAge).isPresent();
    }

    /** A figure's address as the grid of one interval sees it. */
    Address seen(Address real, String time) {
        Interval interval = interval(time);
        List<String> none = List.of("", "");
        List<String> kind = kindOf(real.from());
        boolean byMother = isByMother(real);
        String label = (isInMothersLine(real) ? real.mother() : real.from()).get(age);
        boolean opening = isOpeningAge(real, kind, time);
        String line = interval.title(label, opening);
        String reached = real.to().get(age).equals(real.from().get(age))
                ? line
                : interval.title(real.to().get(age), opening);
        List<String> mother = real.mother().isEmpty() ? with(real.from(), "", none) : real.mother();
        // A sum over ages has one line, so it needs no columns of its own.
        List<String> column = !kind.get(0).equals(Columns.TOTAL)
                ? kind
                : real.item() == Item.BIRTHS && !isInMothersLine(real)
                        ? (byMother ? kind : none)
                        : kinds(real.item(), time).stream().findFirst().orElseGet(() -> usualKind(time));
        return new Address(
                real.item(),
                real.time(),
                with(real.from(), line, none),
                with(real.to(), reached, none),
                with(mother, !byMother ? "" : (withMothers ? real.from() : mother).get(age), column));
    }

    /** What stands at a spot of the grid. */
    Spot real(Spot seen, String time) {
        Interval interval = interval(time);
        if (seen instanceof Spot.Discrepancy gap) {
            String closing = interval.label(gap.state().get(age), false);
            return closing.isEmpty()
                    ? new Spot.Empty()
                    : new Spot.Discrepancy(gap.kind(), gap.start(), with(gap.state(), closing, List.of("", "")));
        }
        if (!(seen instanceof Spot.Figure figure)) {
            return seen;
        }
        Address address = figure.address();
        List<String> kind = kindOf(address.mother());
        boolean opening = isOpeningAge(address, kind, time);
        String label = interval.label(address.from().get(age), opening);
        String reached = interval.label(address.to().get(age), opening);
        if (label.isEmpty() || reached.isEmpty()) {
            return new Spot.Empty();
        }
        boolean byMother = isByMother(address);
        if (byMother && !withMothers) {
            return new Spot.Figure(
                    address(address, label, label, address.mother().get(age), kind));
        }
        if (byMother && AgeGroup.parse(label).filter(group -> group.from() == 0).isPresent()) {
            return new Spot.Empty();
        }
        if (label.equals(Columns.TOTAL) && address.item() != Item.POPULATION) {
            List<String> first =
                    kinds(address.item(), time).stream().findFirst().orElse(kind);
            if (!kind.equals(first) && (byMother || address.item() != Item.BIRTHS)) {
                return new Spot.Empty();
            }
            kind = List.of(Columns.TOTAL, Columns.TOTAL);
        }
        String child = address.mother().get(age);
        Address real =
                address(address, byMother ? child : label, byMother ? child : reached, byMother ? label : "", kind);
        Address overMothers = address(address, label, reached, "", List.of(Columns.TOTAL, Columns.TOTAL));
        boolean summed =
                address.item() == Item.BIRTHS && !byMother && account.cells().find(overMothers) >= 0;
        return new Spot.Figure(summed ? overMothers : real);
    }

    private Address address(Address seen, String from, String to, String mother, List<String> kind) {
        return new Address(
                seen.item(),
                seen.time(),
                with(seen.from(), from, kind),
                with(seen.to(), to, kind),
                with(seen.mother(), mother, List.of("", "")));
    }

    /** The lines of one interval. */
    private final class Interval {
        final Map<Item, Set<List<String>>> kinds = new EnumMap<>(Item.class);
        final Map<String, Cohort> byTitle = new LinkedHashMap<>();
        private final Map<String, Cohort> byOpening = new HashMap<>();
        private final Map<String, Cohort> byClosing = new HashMap<>();

        Interval(String time) {
            Cells cells = account.cells();
            Optional<String> end = cells.timeline.close(time);
            Set<String> opening = new HashSet<>();
            Set<String> closing = new HashSet<>();
            // One origin of each item and age is enough.
            Set<List<Object>> met = new HashSet<>();
            int[] started = cells.at(
                    Item.where(Item::isAccounted),
                    time,
                    (item, from) -> item == Item.BIRTHS || met.add(List.of(item, from.get(age), kindOf(from))));
            int[] ended =
                    end.map(date -> cells.at(Set.of(Item.POPULATION), date)).orElse(new int[0]);
            for (int cell :
                    IntStream.concat(IntStream.of(started), IntStream.of(ended)).toArray()) {
                Address real = cells.address(cell);
                List<String> kind = kindOf(real.from());
                (isOpeningAge(real, kind, time) ? opening : closing)
                        .add((isInMothersLine(real) ? real.mother() : real.from()).get(age));
                if (!kind.get(0).equals(Columns.TOTAL) && (real.item() != Item.BIRTHS || isByMother(real))) {
                    kinds.computeIfAbsent(real.item(), unused -> new LinkedHashSet<>())
                            .add(kind);
                }
            }
            double years = end.isPresent() && followed
                    ? LexisGeometry.ageing(cells.timeline.years(cells.timeline.find(time)))
                    : 0;
            lineUp(opening, closing, years);
        }

        private void lineUp(Set<String> opening, Set<String> closing, double years) {
            NavigableMap<AgeGroup, Cohort> cohorts = new TreeMap<>();
            closing.stream()
                    .filter(this::isPlain)
                    .forEach(label -> cohorts.computeIfAbsent(group(label), unused -> new Cohort()).closing = label);
            opening.stream()
                    .filter(this::isPlain)
                    .sorted(Comparator.comparing(this::group).reversed())
                    .forEach(label -> {
                        AgeGroup later = group(label).after(years);
                        // The last closed age shares the line of the open one that it enters.
                        Cohort open = cohorts.get(new AgeGroup(later.from(), Double.POSITIVE_INFINITY));
                        Cohort line = open != null && open.opening.isEmpty()
                                ? open
                                : cohorts.computeIfAbsent(later, unused -> new Cohort());
                        line.opening = label;
                    });
            cohorts.forEach((atClose, cohort) -> {
                String from = cohort.opening.isEmpty()
                        ? (atClose.from() < years
                                ? "Born"
                                : atClose.after(-years).label())
                        : cohort.opening;
                String to = !cohort.closing.isEmpty()
                        ? cohort.closing
                        : cohorts.keySet().stream()
                                .filter(wider -> wider.isOpen() && wider.contains(atClose))
                                .findFirst()
                                .orElse(atClose)
                                .label();
                add(cohort, years == 0 ? to : from + ARROW + to);
            });
            Stream.concat(opening.stream(), closing.stream())
                    .filter(label -> !isPlain(label))
                    .distinct()
                    .sorted(Comparator.comparing(
                            label -> AgeGroup.parse(label).orElse(new AgeGroup(Double.MAX_VALUE, 0))))
                    .forEach(label -> {
                        Cohort sum = new Cohort();
                        sum.opening = label;
                        sum.closing = label;
                        add(sum, label);
                    });
        }

        private void add(Cohort cohort, String title) {
            cohort.title = byTitle.containsKey(title) ? title + " (" + byTitle.size() + ")" : title;
            byTitle.put(cohort.title, cohort);
            byOpening.put(cohort.opening, cohort);
            byClosing.put(cohort.closing, cohort);
        }

        private boolean isPlain(String label) {
            return AgeGroup.parse(label).isPresent() && !account.cells().isGroup(age, label);
        }

        private AgeGroup group(String label) {
            return AgeGroup.parse(label).orElseThrow();
        }

        String title(String label, boolean opening) {
            Cohort cohort = (opening ? byOpening : byClosing).get(label);
            return cohort == null ? label : cohort.title;
        }

        String label(String title, boolean opening) {
            Cohort cohort = byTitle.get(title);
            return cohort == null ? "" : opening ? cohort.opening : cohort.closing;
        }
    }
}
