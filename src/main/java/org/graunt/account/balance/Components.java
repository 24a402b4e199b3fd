package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Lexis;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Time;

/**
 * The components of change in one interval of any balanced account, for each label of one classification and then for
 * the whole (Rees 1980, section 2.2). A flow that is undetermined, or only known net, is NaN.
 */
public final class Components {
    /** The label of corner flows that are not broken down. */
    private static final String UNCLASSIFIED = "Not classified";

    /** Relative to the population: how far the components may be from leading to the closing one. */
    private static final double TOLERANCE = 1e-8;

    /** A line of the tables. Births and deaths count every event. */
    public enum Component {
        OPENING("Opening population", Item.POPULATION),
        NATURAL_INCREASE("Natural increase", Item.NATURAL_INCREASE),
        BIRTHS("Births", Item.BIRTHS),
        DEATHS("Deaths", Item.DEATHS),
        NET_MIGRATION("Net migration", Item.NET_MIGRATION),
        IN("In-migrants", Item.IN_MIGRANTS),
        INTERNAL_IN("internal", Item.INTERNAL_IN_MIGRANTS),
        EXTERNAL_IN("external", Item.IMMIGRATION),
        OUT("Out-migrants", Item.OUT_MIGRANTS),
        INTERNAL_OUT("internal", Item.INTERNAL_OUT_MIGRANTS),
        EXTERNAL_OUT("external", Item.EMIGRATION),
        OTHER("Other changes", Item.OTHER_CHANGES),
        CLOSING("Closing population", Item.POPULATION),
        INFLOW("Total inflow", Item.INFLOW),
        OUTFLOW("Total outflow", Item.OUTFLOW);

        private final String title;
        private final Item item;

        Component(String title, Item item) {
            this.title = title;
            this.item = item;
        }

        public String title() {
            return title;
        }

        public Item item() {
            return item;
        }
    }

    private final Cells cells;
    private final int dimension;
    private final int start;
    private final List<String> labels = new ArrayList<>();
    private final int[] columnOfLabel;
    private final Map<Component, double[]> values = new EnumMap<>(Component.class);

    /** By one of {@link #classifications}, or with a blank name for the whole population alone. */
    public Components(BalancedAccount balanced, Time opening, String classification) {
        Account account = balanced.estimates().account();
        cells = account.cells();
        dimension = cells.classifications().indexOf(classification);
        start = cells.timeline.find(opening.toString());
        columnOfLabel =
                new int[dimension < 0 ? 1 : cells.dimensions.get(dimension).size()];
        if (dimension >= 0) {
            findLabels(account);
        }
        labels.add(Columns.TOTAL);
        for (Component component : Component.values()) {
            values.put(component, new double[labels.size()]);
        }
        int end = cells.timeline.end(start);
        account.parts().stream().forEach(part -> {
            double value = balanced.published()[part];
            if (cells.item(part) == Item.POPULATION && (cells.time(part) == start || cells.time(part) == end)) {
                add(cells.time(part) == start ? Component.OPENING : Component.CLOSING, cells.from(part), value);
            } else if (cells.time(part) == start) {
                addFlow(account, part, value);
            }
        });
        sumUp();
    }

    /** The classifications by which an account has components, those that people move between first. Age has none. */
    public static List<String> classifications(Account account) {
        Cells cells = account.cells();
        Item transfer = account.kind().transfer();
        return cells.accounted.stream()
                .filter(d -> d != cells.ageDimension()
                        && !Lexis.isColumn(cells.classifications().get(d)))
                .boxed()
                .sorted(Comparator.comparing(d -> !cells.movesWithin(transfer, d)))
                .map(cells.classifications()::get)
                .toList();
    }

    /** The labels, of which the last is Total. */
    public List<String> labels() {
        return List.copyOf(labels);
    }

    public Time opening() {
        return cells.timeline.time(start);
    }

    public Time closing() {
        return cells.timeline.time(cells.timeline.end(start));
    }

    /** One number for each label. */
    public double[] of(Component component) {
        return line(component).clone();
    }

    /** Whether the flows fail to lead from the opening to the closing population, as in a fragment of an account. */
    public boolean isFragment() {
        return IntStream.range(0, labels.size()).anyMatch(c -> {
            double closing = line(Component.CLOSING)[c];
            double gap = closing
                    - line(Component.OPENING)[c]
                    - line(Component.NATURAL_INCREASE)[c]
                    - line(Component.NET_MIGRATION)[c]
                    - line(Component.OTHER)[c];
            return Math.abs(gap) > TOLERANCE * Math.max(1, closing);
        });
    }

    private void findLabels(Account account) {
        Classification classification = cells.dimensions.get(dimension);
        BitSet used = new BitSet();
        account.parts().stream()
                .map(cells::from)
                .filter(state -> !cells.isAbroad(state))
                .forEach(state -> used.set(cells.states.get(state, dimension)));
        used.stream()
                .mapToObj(classification::label)
                .sorted(classification.order())
                .forEach(label -> {
                    columnOfLabel[classification.find(label)] = labels.size();
                    labels.add(Columns.isTotal(label) ? UNCLASSIFIED : label);
                });
    }

    private void addFlow(Account account, int part, double value) {
        int from = cells.from(part);
        int to = cells.to(part);
        boolean between = cells.item(part).hasDestination() && !cells.isAbroad(from) && !cells.isAbroad(to);
        boolean crosses = between && column(from) != column(to);
        boolean net = cells.item(part).kind() == Item.Kind.DIFFERENCE;
        if (cells.item(part).isOneSided()) {
            addOneSided(cells.item(part), from, value);
            return;
        }
        if (crosses) {
            line(Component.INTERNAL_OUT)[column(from)] += value;
            line(Component.INTERNAL_IN)[column(to)] += value;
            hideIf(net, from, Component.INTERNAL_IN, Component.INTERNAL_OUT);
            hideIf(net, to, Component.INTERNAL_IN, Component.INTERNAL_OUT);
            line(Component.NET_MIGRATION)[column(from)] -= value;
            line(Component.NET_MIGRATION)[column(to)] += value;
        }
        account.sums().shares(part, (item, state, unusedTo, unusedMother, sign) -> {
            switch (item) {
                case TOTAL_BIRTHS -> add(Component.BIRTHS, state, value);
                case TOTAL_DEATHS -> add(Component.DEATHS, state, value);
                case TOTAL_IMMIGRATION -> add(Component.EXTERNAL_IN, state, value);
                case TOTAL_EMIGRATION -> add(Component.EXTERNAL_OUT, state, value);
                case OTHER_CHANGES -> add(Component.OTHER, state, value);
                case NATURAL_INCREASE -> {
                    add(Component.NATURAL_INCREASE, state, sign * value);
                    hideIf(net, state, Component.BIRTHS, Component.DEATHS);
                }
                case NET_MIGRATION -> {
                    if (!between) {
                        add(Component.NET_MIGRATION, state, sign * value);
                        hideIf(net, state, Component.EXTERNAL_IN, Component.EXTERNAL_OUT);
                        hideIf(
                                cells.item(part) == Item.NET_MIGRATION,
                                state,
                                Component.INTERNAL_IN,
                                Component.INTERNAL_OUT);
                    }
                }
                default -> {}
            }
        });
    }

    /** Such moves cancel over their areas, and are external where the account covers only part of a country. */
    private void addOneSided(Item item, int state, double value) {
        boolean external = cells.areaDimension < 0;
        if (!external && dimension != cells.areaDimension) {
            return;
        }
        Component in = external ? Component.EXTERNAL_IN : Component.INTERNAL_IN;
        Component out = external ? Component.EXTERNAL_OUT : Component.INTERNAL_OUT;
        add(Component.NET_MIGRATION, state, item.isExit() ? -value : value);
        add(item.isExit() ? out : in, state, value);
        hideIf(item.kind() == Item.Kind.DIFFERENCE, state, in, out);
    }

    private void hideIf(boolean net, int state, Component... gross) {
        for (int i = 0; net && i < gross.length; i++) {
            add(gross[i], state, Double.NaN);
        }
    }

    /** The whole has no internal migrants. */
    private void sumUp() {
        int total = labels.size() - 1;
        line(Component.INTERNAL_IN)[total] = 0;
        line(Component.INTERNAL_OUT)[total] = 0;
        sum(Component.IN, Component.INTERNAL_IN, Component.EXTERNAL_IN);
        sum(Component.OUT, Component.INTERNAL_OUT, Component.EXTERNAL_OUT);
        sum(Component.INFLOW, Component.OPENING, Component.BIRTHS, Component.IN, Component.OTHER);
        sum(Component.OUTFLOW, Component.CLOSING, Component.DEATHS, Component.OUT);
        line(Component.INTERNAL_IN)[total] = Double.NaN;
        line(Component.INTERNAL_OUT)[total] = Double.NaN;
    }

    private void sum(Component sum, Component... terms) {
        Arrays.setAll(
                line(sum),
                c -> Arrays.stream(terms).mapToDouble(term -> line(term)[c]).sum());
    }

    private void add(Component component, int state, double value) {
        line(component)[labels.size() - 1] += value;
        if (dimension >= 0) {
            line(component)[column(state)] += value;
        }
    }

    private int column(int state) {
        return dimension < 0 ? 0 : columnOfLabel[cells.states.get(state, dimension)];
    }

    private double[] line(Component component) {
        return Objects.requireNonNull(values.get(component));
    }
}
