package org.graunt.study;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/**
 * An invented movement account by area, sex and cohort, with moves between all areas and a survey total for each. Most
 * moves are of a few people, so many end at the bound of zero.
 */
public final class InventedNation {
    private final SplittableRandom random = new SplittableRandom(1);
    private final FigureTable.Builder table =
            FigureTable.builder(List.of("item", "time", "area", "sex", "cohort", "to_area", "value", "sd"));
    private final double[] sizes;
    private final double[] places;
    private final double[] closingTotals;
    private int last;

    private InventedNation(int areas) {
        sizes = new double[areas];
        Arrays.setAll(sizes, area -> 10_000 * Math.exp(0.8 * random.nextGaussian()));
        places = random.doubles(areas).toArray();
        closingTotals = new double[areas];
    }

    public static FigureTable of(int areas, int cohorts) {
        InventedNation nation = new InventedNation(areas);
        for (String sex : List.of("female", "male")) {
            for (int cohort = 1; cohort <= cohorts; cohort++) {
                nation.addGroup(sex, "C" + cohort, 1e-4 * Math.exp(7.0 * cohort / cohorts));
            }
        }
        for (int area = 0; area < areas; area++) {
            nation.add(Item.POPULATION, "2021", area, Columns.TOTAL, Columns.TOTAL, nation.closingTotals[area], 3e-4);
        }
        return nation.table.build();
    }

    private void addGroup(String sex, String cohort, double deathRate) {
        double[] closing = Arrays.stream(sizes).map(Math::rint).toArray();
        for (int area = 0; area < sizes.length; area++) {
            add(Item.POPULATION, "2020", area, sex, cohort, Math.rint(sizes[area]), 0);
            closing[area] -= add(Item.DEATHS, "2020", area, sex, cohort, count(deathRate * sizes[area]), 0.005);
            closing[area] += add(Item.IMMIGRATION, "2020", area, sex, cohort, count(0.006 * sizes[area]), 0.1);
            closing[area] -= add(Item.EMIGRATION, "2020", area, sex, cohort, count(0.003 * sizes[area]), 0.3);
            for (int to = 0; to < sizes.length; to++) {
                if (to != area) {
                    double pull = sizes[area] * sizes[to] / (0.02 + Math.abs(places[area] - places[to]));
                    double moves = add(Item.MOVES, "2020", area, sex, cohort, count(1e-7 * pull / sizes.length), 0.1);
                    table.set(last, "to_area", "A" + (to + 1));
                    closing[area] -= moves;
                    closing[to] += moves;
                }
            }
        }
        for (int area = 0; area < sizes.length; area++) {
            closingTotals[area] += add(Item.POPULATION, "2021", area, sex, cohort, closing[area], 0.002);
        }
    }

    private double count(double mean) {
        return Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
    }

    /** Adds an observation, and gives back the truth. */
    private double add(Item item, String time, int area, String sex, String cohort, double truth, double cv) {
        double sd = cv == 0 ? 0 : Math.rint(100 * Math.hypot(cv * truth, 0.5)) / 100;
        last = table.addRow(item);
        table.set(last, "time", time)
                .set(last, "area", "A" + (area + 1))
                .set(last, "sex", sex)
                .set(last, "cohort", cohort);
        table.set(last, "value", Math.max(0, Math.rint(truth + sd * random.nextGaussian())))
                .set(last, "sd", sd);
        return truth;
    }
}
