package org.graunt.account.closed;

import java.util.HashMap;
import java.util.Map;
import org.graunt.account.closed.ClosedMatrix.Origin;

/**
 * The infants who are born in an interval, migrate and survive, by Rees's (14) to (16). They move at the rate of the
 * people of their place of birth, for half as long. Immigrants, whose origin has no population, bring infants at half
 * the birth rate of their destination.
 */
public final class InfantMigrants {
    private InfantMigrants() {}

    /**
     * A number for each flow of surviving infant migrants. It is NaN for other flows, and where a figure that it needs
     * is unknown.
     *
     * @param rows the opening populations and the births
     * @param flows of which the surviving migrants are read
     */
    public static double[] of(ClosedMatrix matrix, double[] rows, double[] flows) {
        Map<Long, Double> migrants = byRoute(matrix, flows);
        double[] people = new double[matrix.places];
        double[] births = new double[matrix.places];
        for (int row = 0; row < rows.length; row++) {
            Origin origin = matrix.origins.get(row);
            (origin.born() ? births : people)[origin.place()] += rows[row];
        }
        double[] infants = AccountsModel.unknown(matrix.size());
        for (int flow = 0; flow < infants.length; flow++) {
            Origin origin = matrix.from(flow);
            if (matrix.isSurvivingMigrant(flow) && origin.born()) {
                int place = origin.abroad() ? matrix.to(flow).place() : origin.place();
                double born = origin.abroad()
                        ? births[place]
                        : rows[matrix.flows.get(flow).origin()];
                double moved = migrants.getOrDefault(matrix.route(flow), 0.0);
                infants[flow] =
                        Double.isNaN(people[place]) ? Double.NaN : FilledAccount.ratio(moved, people[place]) * born / 2;
            }
        }
        return infants;
    }

    /** The surviving migrants of all ages who existed at the opening, on each route. */
    static Map<Long, Double> byRoute(ClosedMatrix matrix, double[] flows) {
        Map<Long, Double> migrants = new HashMap<>();
        for (int flow = 0; flow < flows.length; flow++) {
            if (matrix.isSurvivingMigrant(flow) && !matrix.from(flow).born()) {
                migrants.merge(matrix.route(flow), flows[flow], Double::sum);
            }
        }
        return migrants;
    }
}
