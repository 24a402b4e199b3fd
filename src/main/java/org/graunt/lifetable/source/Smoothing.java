package org.graunt.lifetable.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.lifetable.ModelSchedule;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;

/**
 * A model migration schedule for each pair of states, fitted at the middle ages of the closed groups.
 *
 * @param unfitted how many pairs have moves at too few ages, and are left as observed
 */
public record Smoothing(List<Fit> fits, int unfitted, List<AgeGroup> ages, Schedule smoothed) {
    public record Fit(int from, int to, ModelSchedule curve) {}

    public static Smoothing of(Schedule schedule, Cancellation cancellation) {
        int size = schedule.group().size();
        List<ObservedAge> closed = schedule.ages().stream()
                .filter(observed -> !observed.age().isOpen())
                .toList();
        List<SquareMatrix> movement = closed.stream().map(ObservedAge::movement).toList();
        double[] middles = Vectors.of(
                closed.size(),
                x -> closed.get(x).age().from() + closed.get(x).age().width() / 2);
        double[][] values = new double[size * size][];
        List<Fit> fits = new ArrayList<>();
        int unfitted = 0;
        for (int pair = 0; pair < values.length; pair++) {
            cancellation.check("Fitting model schedules", (double) pair / values.length);
            int from = pair / size;
            int to = pair % size;
            double[] observed = Vectors.of(middles.length, x -> movement.get(x).get(to, from));
            Optional<ModelSchedule> curve = ModelSchedule.fit(middles, observed);
            curve.ifPresent(found -> fits.add(new Fit(from, to, found)));
            unfitted += curve.isEmpty() && Vectors.sum(observed) > 0 ? 1 : 0;
            values[pair] = curve.map(found -> Vectors.of(middles.length, x -> found.at(middles[x])))
                    .orElse(observed);
        }
        List<ObservedAge> ages = Indexes.list(
                schedule.ages().size(),
                x -> x < closed.size()
                        ? closed.get(x).withMovement(SquareMatrix.of(size, (to, from) -> values[from * size + to][x]))
                        : schedule.ages().get(x));
        return new Smoothing(
                fits, unfitted, closed.stream().map(ObservedAge::age).toList(), schedule.with(ages));
    }
}
