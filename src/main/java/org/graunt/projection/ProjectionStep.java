package org.graunt.projection;

import java.util.List;
import java.util.Optional;
import org.graunt.markov.StateColumns;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;

/**
 * One step of a projection. Emigrants leave first, as in Stone's coefficients; the rest survive and move; immigrants are
 * added at the close; and children are born to those present at either end. No term is negative.
 */
public final class ProjectionStep {
    private final Regime regime;
    private final double[] opening;
    private final double[] remaining;
    private final double[] immigrants;
    private final Passage passage;
    private final Optional<Passage> newborn;
    private final double[] born;
    private final double[] children;
    private final double[] closing;

    public ProjectionStep(Regime regime, Conditions conditions, double[] opening) {
        int size = opening.length;
        this.regime = regime;
        this.opening = opening;
        immigrants = conditions.immigrants();
        double[] hazards = conditions.emigration();
        remaining = Vectors.of(size, s -> hazards[s] == 0 ? opening[s] : opening[s] * Math.exp(-hazards[s]));
        passage = regime.passage().under(conditions);
        double[] survivors = passage.carry(remaining);
        Childbearing bearing = regime.childbearing();
        newborn = bearing.newborn().map(own -> own.under(conditions));
        // Rates hold for everyone present, whereas an account divides its births among those who do not emigrate.
        double[] mothers = newborn.isPresent() ? opening : remaining;
        double[] fertility = conditions.fertility();
        double[] early = bearing.ofOpening().times(Vectors.of(size, s -> fertility[s] * mothers[s]));
        double[] late = bearing.ofClosing().times(Vectors.of(size, s -> fertility[s] * (survivors[s] + immigrants[s])));
        born = Vectors.of(size, s -> early[s] + late[s]);
        children = newborn.map(own -> own.carry(born)).orElse(born);
        closing = Vectors.of(size, s -> survivors[s] + immigrants[s] + children[s]);
    }

    public double[] closing() {
        return closing;
    }

    /** The components of change of each group, which must not be one of age. Infants who die or move are counted. */
    public Flows flows(Grouping groups) {
        double[] in = new double[groups.labels().size()];
        double[] out = new double[in.length];
        eachMove(groups, (from, to, people) -> {
            out[from] += people;
            in[to] += people;
        });
        double[] deaths = Vectors.of(
                opening.length,
                s -> deaths(s)
                        + (newborn.isPresent() ? born[s] * (1 - newborn.get().surviving(s)) : 0));
        return new Flows(
                groups.sum(opening),
                groups.sum(born),
                groups.sum(deaths),
                in,
                out,
                groups.sum(immigrants),
                groups.sum(Vectors.of(opening.length, s -> opening[s] - remaining[s])),
                groups.sum(closing));
    }

    /** Everyone who ends the step in another group, by the numbers of the two groups. */
    public void eachMove(Grouping groups, Passage.Flow flow) {
        Passage.Flow between = (from, to, people) -> {
            if (groups.of(from) != groups.of(to)) {
                flow.accept(groups.of(from), groups.of(to), people);
            }
        };
        if (groups.labels().size() > 1) {
            passage.eachMove(remaining, between);
            newborn.ifPresent(own -> own.eachMove(born, between));
        }
    }

    /** Rounding can take a column that sums to 1 just past it. */
    private double deaths(int state) {
        double dying = 1 - passage.surviving(state);
        return Math.abs(dying) < 1e-14 ? 0 : remaining[state] * dying;
    }

    /** Adds the step's flows as the rows of an account, in which births are the children present at the close. */
    void addTo(FigureWriter table, StateColumns columns, boolean withTransfers, Cancellation cancellation) {
        boolean net = regime.form() == Regime.Form.NET;
        for (Item item :
                List.of(Item.BIRTHS, net ? Item.NATURAL_INCREASE : Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION)) {
            for (int state = 0; state < opening.length; state++) {
                double count = switch (item) {
                    case BIRTHS -> children[state];
                    case DEATHS -> deaths(state);
                    case NATURAL_INCREASE -> 0 - deaths(state);
                    case IMMIGRATION -> immigrants[state];
                    default -> opening[state] - remaining[state];
                };
                if (count > 0 || item == Item.DEATHS || item == Item.NATURAL_INCREASE) {
                    columns.add(table, item, state, count);
                }
            }
        }
        Item item = regime.form() == Regime.Form.SURVIVORS ? Item.SURVIVORS : Item.MOVES;
        Passage.Flow row = (from, to, people) -> {
            cancellation.check();
            columns.add(table, item, from, to, people);
        };
        if (withTransfers && item == Item.SURVIVORS) {
            passage.eachStay(remaining, row);
        }
        if (withTransfers) {
            passage.eachMove(remaining, row);
        }
    }
}
