package org.graunt.account.closed;

import static org.graunt.account.closed.ClosedMatrix.NONE;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.graunt.account.closed.ClosedMatrix.Destination;
import org.graunt.account.closed.ClosedMatrix.Origin;

/**
 * Sets the accounts-based model up from what is observed of an interval. Unknown migrants within the country keep the
 * rates of the interval before, and those across its border keep their numbers. Unknown infant migrants are
 * {@link InfantMigrants}, unless the rates of their route are carried forward too.
 */
final class ModelInputs {
    private final ClosedMatrix matrix;
    private final ObservedInterval observed;
    private final Optional<FilledAccount> before;
    private final AccountsModel model;

    private ModelInputs(ClosedMatrix matrix, ObservedInterval observed, Optional<FilledAccount> before) {
        this.matrix = matrix;
        this.observed = observed;
        this.before = before;
        model = new AccountsModel(matrix, observed.span());
    }

    /** An unknown opening population is the closing one of the interval before. */
    static AccountsModel of(ClosedMatrix matrix, ObservedInterval observed, Optional<FilledAccount> before) {
        ModelInputs inputs = new ModelInputs(matrix, observed, before);
        System.arraycopy(observed.flows(), 0, inputs.model.counts, 0, matrix.size());
        inputs.setRows();
        inputs.setDeaths();
        inputs.setMigrants();
        inputs.setInfantMigrants();
        return inputs.model;
    }

    private void setRows() {
        double[] typed = matrix.rowSums(observed.flows());
        Optional<double[]> carried = before.map(FilledAccount::nextOpening);
        for (int row = 0; row < typed.length; row++) {
            Origin origin = matrix.origins.get(row);
            if (origin.abroad()) {
                continue;
            }
            double total = observed.rows()[row];
            total = Double.isNaN(total) && carried.isPresent() ? carried.get()[row] : total;
            total = Double.isNaN(total) ? typed[row] : total;
            if (Double.isNaN(total)) {
                throw model.fault(
                        "it needs the " + origin.total() + " of " + origin.name() + ".",
                        origin.born() ? "Give them as total_births." : "Give it a value, however rough.");
            }
            if (total > 0 && matrix.stayers[row] == NONE) {
                throw model.fault(
                        "it takes stayers to be what is left of the " + origin.total() + " of " + origin.name()
                                + ", and there is no cell for them.",
                        "Add that cell, with an unknown value.");
            }
            model.rows[row] = total;
        }
    }

    private void setDeaths() {
        double[] typed = matrix.columnSums(observed.flows());
        for (int column = 0; column < typed.length; column++) {
            Destination place = matrix.destinations.get(column);
            if (!place.dead() || place.abroad()) {
                continue;
            }
            double total = Double.isNaN(observed.columns()[column]) ? typed[column] : observed.columns()[column];
            if (Double.isNaN(total)) {
                throw model.fault(
                        "it needs the deaths in " + place.name() + ".",
                        "Give them as total_deaths, or with ages as each cohort's nonsurvivors from the origin Total.");
            }
            if (total > 0 && matrix.dyingStayers[column] == NONE) {
                throw model.fault(
                        "it takes stayers who die to be what is left of the deaths in " + place.name()
                                + ", and there is no cell for them.",
                        "Add that cell, with an unknown value.");
            }
            model.deaths[column] = total;
        }
    }

    private void setMigrants() {
        for (int flow = 0; flow < matrix.size(); flow++) {
            if (isUnknownMigrant(flow) && !matrix.from(flow).born()) {
                if (before.isEmpty()) {
                    throw model.fault(
                            "it needs the survivors from " + matrix.from(flow).name() + " to "
                                    + matrix.to(flow).name() + ".",
                            "Give them a value, however rough. Only later intervals can do without.");
                }
                model.counts[flow] = matrix.isExternal(flow)
                        ? before.get().flows[flow]
                        : before.get().share(flow)
                                * model.rows[matrix.flows.get(flow).origin()];
            }
        }
    }

    private void setInfantMigrants() {
        double[] infants = InfantMigrants.of(matrix, model.rows, model.counts);
        Map<Long, Double> seen = InfantMigrants.byRoute(
                matrix,
                Arrays.stream(observed.flows())
                        .map(count -> count > 0 ? count : 0)
                        .toArray());
        for (int flow = 0; flow < matrix.size(); flow++) {
            if (isUnknownMigrant(flow) && matrix.from(flow).born()) {
                boolean carried = before.isPresent()
                        && !matrix.isExternal(flow)
                        && infants[flow] > 0
                        && seen.getOrDefault(matrix.route(flow), 0.0) == 0;
                model.counts[flow] = carried
                        ? before.get().share(flow)
                                * model.rows[matrix.flows.get(flow).origin()]
                        : infants[flow];
            }
        }
    }

    private boolean isUnknownMigrant(int flow) {
        return matrix.isSurvivingMigrant(flow) && Double.isNaN(observed.flows()[flow]);
    }
}
