package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.projection.Grouping;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;

/** The lines of a chart over time: one for each label, except that many ages are gathered into a few broad bands. */
final class LineGroups {
    private static final int MOST_AGES = 7;
    private static final int FEWEST_BANDS = 4;
    private static final List<Double> USUAL_BOUNDARIES = List.of(15.0, 30.0, 45.0, 65.0, 80.0);

    private final Grouping grouping;

    /** The first label of each line, and then the number of labels. */
    private final int[] starts;

    private final List<String> names = new ArrayList<>();

    LineGroups(Grouping grouping, String classification) {
        this.grouping = grouping;
        List<String> labels = grouping.labels();
        if (!classification.equals(Columns.AGE) || labels.size() <= MOST_AGES) {
            starts = IntStream.rangeClosed(0, labels.size()).toArray();
            names.addAll(labels);
            return;
        }
        List<AgeGroup> ages = labels.stream()
                .map(label -> AgeGroup.parse(label).orElseThrow())
                .toList();
        starts = bands(ages);
        for (int band = 0; band < starts.length - 1; band++) {
            names.add(new AgeGroup(
                            ages.get(starts[band]).from(),
                            ages.get(starts[band + 1] - 1).to())
                    .label());
        }
    }

    private static int[] bands(List<AgeGroup> ages) {
        int count = ages.size();
        int[] usual = IntStream.rangeClosed(0, count)
                .filter(i -> i == 0
                        || i == count
                        || USUAL_BOUNDARIES.contains(ages.get(i).from()))
                .toArray();
        int width = (count + MOST_AGES - 1) / MOST_AGES;
        return usual.length > FEWEST_BANDS
                ? usual
                : IntStream.rangeClosed(0, count)
                        .filter(i -> i % width == 0 || i == count)
                        .toArray();
    }

    List<String> names() {
        return names;
    }

    /** The sum for each line of a number for each state. */
    double[] sum(double[] byState) {
        double[] byLabel = grouping.sum(byState);
        double[] sums = new double[names.size()];
        for (int line = 0; line < sums.length; line++) {
            for (int label = starts[line]; label < starts[line + 1]; label++) {
                sums[line] += byLabel[label];
            }
        }
        return sums;
    }
}
