package org.graunt.io;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** Invents a marital account of order 370 from smooth schedules, and scales it to the totals of Stone's table 2. */
final class MaritalSample {
    private static final List<String> STATUSES =
            List.of("single", "first marriage", "later marriage", "widowed", "divorced");
    private static final int[][] MOVES = {{0, 1}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 2}, {4, 2}};
    private static final double[] MORTALITY = {1.25, 0.92, 0.97, 1.15, 1.3};
    private static final int OPEN = 85;
    private static final int MARRIAGEABLE = 15;

    private final Random random = new Random(1978);
    private final FigureTable.Builder table = FigureTable.builder(List.of(
            "item", "time", "age", "marital", "to_age", "to_marital", "mother_age", "value", "sd", "cv", "source"));

    private MaritalSample() {}

    static Study study() {
        return new Study(
                new MaritalSample().figures(),
                Settings.DEFAULTS
                        .with(Setting.TITLE, Sample.MARITAL_370.title())
                        .with(
                                Setting.SOURCE,
                                "The totals and corner flows are from Richard Stone (1982), Working with what we have, table 2: males in England and Wales. All the detail by age and marital status is invented.")
                        .with(
                                Setting.ASSUMPTIONS,
                                "The detail is invented from smooth schedules of mortality, migration, marriage, widowhood and divorce, given random errors of the stated size, and scaled to Stone's totals, which are fixed. It describes no real population. Stayers are left to be estimated. The account has one sex, so mother_age holds the father's age."));
    }

    private static double hump(double age, double start, double median, double spread) {
        return age <= start ? 0 : exp(-pow(log((age - start) / (median - start)) / spread, 2) / 2);
    }

    private static double dying(double age) {
        return age == OPEN
                ? 0.21
                : 0.0003 + 0.003 * exp(-1.2 * age) + 0.0006 * hump(age, 13, 20, 0.5) + 0.000047 * exp(0.096 * age);
    }

    private static double migrating(double age) {
        return 0.12 * exp(-age / 40) + 0.3 * exp(-age / 7) + hump(age, 12, 25, 0.45);
    }

    /** The chance of a move, by the age that is reached. */
    private static double chance(int from, int to, int age) {
        if (age < MARRIAGEABLE) {
            return 0;
        }
        return switch (to) {
            case 1 -> 0.135 * hump(age, 14, 25.5, 0.48) + 0.006 * hump(age, 15, 40, 0.6);
            case 2 -> (from == 3 ? 0.1 : 0.26) * hump(age, 16, 29, 0.62);
            case 3 -> 0.000022 * exp(0.093 * age);
            default -> (from == 1 ? 0.022 : 0.032) * hump(age, 17, 29, 0.6);
        };
    }

    private FigureTable figures() {
        double[][] opening = scaled(stationary(), 23_980_900);
        double[][] deaths = scaled(
                times(opening, (age, status) -> dying(age) * (age < MARRIAGEABLE ? 1 : MORTALITY[(int) status])),
                291_000);
        double[][] emigrants = scaled(times(opening, (age, status) -> migrating(age)), 93_000);
        double[][] immigrants =
                scaled(times(opening, (age, status) -> migrating(age + 1) * (age == 0 ? 0.5 : 1)), 98_200);
        double[][] closing = times(immigrants, (age, status) -> 1);
        closing[0][0] += 302_400;
        List<double[]> changes = new ArrayList<>();
        for (int age = 0; age <= OPEN; age++) {
            int next = Math.min(OPEN, age + 1);
            double[] surviving = new double[STATUSES.size()];
            for (int status = 0; status < held(age); status++) {
                surviving[status] = opening[age][status] - deaths[age][status] - emigrants[age][status];
                closing[next][status] += surviving[status];
                changes.add(new double[] {age, status, status, Double.NaN});
            }
            for (int[] move : MOVES) {
                if (move[0] < held(age) && next >= MARRIAGEABLE) {
                    double moved = surviving[move[0]] * chance(move[0], move[1], next);
                    closing[next][move[0]] -= moved;
                    closing[next][move[1]] += moved;
                    changes.add(new double[] {age, move[0], move[1], moved});
                }
            }
        }
        write(Item.POPULATION, "1978", opening, 0.004);
        write(Item.POPULATION, "1979", closing, 0.004);
        write(Item.DEATHS, "1978", deaths, 0.01);
        write(Item.EMIGRATION, "1978", emigrants, 0.15);
        write(Item.IMMIGRATION, "1978", immigrants, 0.1);
        writeBirths(opening);
        for (double[] change : changes) {
            int row = add(Item.SURVIVORS, "1978", label((int) change[0]), STATUSES.get((int) change[1]));
            table.set(row, "to_age", label(Math.min(OPEN, (int) change[0] + 1)))
                    .set(row, "to_marital", STATUSES.get((int) change[2]));
            if (!Double.isNaN(change[3])) {
                observe(row, Math.rint(change[3] * (1 + 0.02 * random.nextGaussian())), 0.02);
            }
        }
        fix(Item.POPULATION, "1978", 23_980_900);
        fix(Item.POPULATION, "1979", 23_997_500);
        List<Item> items = Arrays.stream(Item.values())
                .filter(item -> item.isCorner() || item.isFlowTotal())
                .toList();
        int[] printed = {3_800, 900, 700, 400, 307_100, 295_500, 99_300, 94_300};
        IntStream.range(0, printed.length).forEach(i -> fix(items.get(i), "1978", printed[i]));
        return table.build();
    }

    /** One cohort's life under the schedules, with cohorts of different sizes. */
    private static double[][] stationary() {
        double[][] people = new double[OPEN + 1][STATUSES.size()];
        people[0][0] = 1;
        for (int age = 1; age <= OPEN; age++) {
            for (int status = 0; status < STATUSES.size(); status++) {
                people[age][status] = people[age - 1][status] * (1 - dying(age - 1));
            }
            double[] before = people[age].clone();
            for (int[] move : MOVES) {
                people[age][move[0]] -= before[move[0]] * chance(move[0], move[1], age);
                people[age][move[1]] += before[move[0]] * chance(move[0], move[1], age);
            }
        }
        return times(
                people,
                (age, status) -> (age == OPEN ? 4.2 : 1)
                        * (1
                                - 0.12 * exp(-pow(age / 5, 2))
                                + 0.26 * hump(age, 0, 13, 0.42)
                                - 0.002 * Math.max(0, age - 55)));
    }

    private static int held(int age) {
        return age < MARRIAGEABLE ? 1 : STATUSES.size();
    }

    private static String label(int age) {
        return age == OPEN ? "85+" : Integer.toString(age);
    }

    private static double[][] times(double[][] people, DoubleBinaryOperator factor) {
        return IntStream.range(0, people.length)
                .mapToObj(age -> IntStream.range(0, people[age].length)
                        .mapToDouble(status -> people[age][status] * factor.applyAsDouble(age, status))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double sum(double[][] people) {
        return Arrays.stream(people).flatMapToDouble(Arrays::stream).sum();
    }

    private static double[][] scaled(double[][] people, double total) {
        double factor = total / sum(people);
        return times(people, (age, status) -> factor);
    }

    /** Whole people with random errors, who add up to the same total. */
    private double[][] observed(double[][] truth, double cv) {
        double total = Math.rint(sum(truth));
        double[][] exact = scaled(times(truth, (age, status) -> 1 + cv * random.nextGaussian()), total);
        double[][] whole = Arrays.stream(exact)
                .map(row -> Arrays.stream(row).map(Math::floor).toArray())
                .toArray(double[][]::new);
        int width = exact[0].length;
        IntStream.range(0, exact.length * width)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -(exact[i / width][i % width] % 1)))
                .limit(Math.round(total - sum(whole)))
                .forEach(i -> whole[i / width][i % width]++);
        return whole;
    }

    private void write(Item item, String time, double[][] truth, double cv) {
        double[][] seen = observed(truth, cv);
        for (int age = 0; age <= OPEN; age++) {
            for (int status = 0; status < held(age); status++) {
                observe(add(item, time, label(age), STATUSES.get(status)), seen[age][status], cv);
            }
        }
    }

    private void writeBirths(double[][] opening) {
        double[][] fathers = IntStream.rangeClosed(16, 59)
                .mapToObj(age -> new double[] {Arrays.stream(opening[age]).sum() * hump(age, 13, 27.5, 0.36)})
                .toArray(double[][]::new);
        double[][] seen = observed(scaled(fathers, 302_400), 0.005);
        for (int i = 0; i < seen.length; i++) {
            int row = add(Item.BIRTHS, "1978", "0", STATUSES.get(0));
            table.set(row, "mother_age", label(16 + i));
            observe(row, seen[i][0], 0.005);
        }
    }

    /** A zero is exact, and no other figure has an error of less than one person. */
    private void observe(int row, double value, double cv) {
        table.set(row, Columns.VALUE, value).set(row, Columns.SOURCE, "invented");
        table.set(row, value * cv < 1 ? Columns.SD : Columns.CV, value * cv < 1 ? Math.min(1, value) : cv);
    }

    private void fix(Item item, String time, double value) {
        int row = add(item, time, Columns.TOTAL, Columns.TOTAL);
        table.set(row, Columns.VALUE, value).set(row, Columns.CV, 0).set(row, Columns.SOURCE, "Stone, table 2");
    }

    private int add(Item item, String time, String age, String status) {
        int row = table.addRow(item);
        table.set(row, Columns.TIME, time).set(row, Columns.AGE, age).set(row, "marital", status);
        return row;
    }
}
