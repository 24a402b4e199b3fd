package org.graunt.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.numeric.Cancellation;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Accounts for tests, taken as they are written and not put through balancing. */
public final class HandAccounts {
    private HandAccounts() {}

    public static IntervalAccount of(String text) {
        return of(Tables.of(text));
    }

    /** The account of a table with one row for each cell and populations at two times. */
    public static IntervalAccount of(FigureTable table) {
        List<Time> times = Arrays.stream(table.rowsOf(Item.POPULATION))
                .mapToObj(row -> time(table, row))
                .distinct()
                .sorted()
                .toList();
        List<List<String>> labels = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            labels.add(origin(table, row));
            labels.add(destination(table, row));
        }
        StateSpace states = new StateSpace(table.classifications(), labels);
        double[][] figures = new double[states.size()][];
        Arrays.setAll(figures, state -> new double[] {Double.NaN, Double.NaN, 0, 0, 0});
        List<IntervalAccount.Transfer> transfers = new ArrayList<>();
        List<IntervalAccount.Births> births = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            int state = states.indexOf(origin(table, row));
            double value = table.number(Columns.VALUE).get(row);
            switch (item(table, row)) {
                case POPULATION -> figures[state][times.indexOf(time(table, row))] = value;
                case DEATHS -> figures[state][2] = value;
                case EMIGRATION -> figures[state][3] = value;
                case IMMIGRATION -> figures[state][4] = value;
                case BIRTHS -> births.add(new IntervalAccount.Births(state, mother(table, row), value));
                default ->
                    transfers.add(new IntervalAccount.Transfer(state, states.indexOf(destination(table, row)), value));
            }
        }
        return new IntervalAccount(
                table.rowsOf(Item.SURVIVORS).length > 0 ? AccountKind.TRANSITION : AccountKind.MOVEMENT,
                times.get(0),
                times.get(1),
                states,
                Arrays.stream(figures)
                        .map(f -> new IntervalAccount.StateBalance(f[0], f[1], f[2], f[3], f[4]))
                        .toList(),
                transfers,
                births);
    }

    /** Rees's females of 1961-66, whose rounding is removed by Stone's (9) with equal variances. */
    public static FigureTable reesFemales() {
        FigureTable table = Tables.reference("rees-females-1961-66.csv");
        List<String> ages = table.text(Columns.AGE).dictionary().stream()
                .filter(age -> !age.isEmpty())
                .toList();
        RealMatrix identities = MatrixUtils.createRealMatrix(2 * ages.size(), table.size());
        RealMatrix raw = MatrixUtils.createRealMatrix(table.size(), 1);
        for (int row = 0; row < table.size(); row++) {
            int opening = ages.indexOf(origin(table, row).get(0));
            int closing = ages.size() + ages.indexOf(destination(table, row).get(0));
            raw.setEntry(row, 0, table.number(Columns.VALUE).get(row));
            switch (item(table, row)) {
                case POPULATION -> identities.setEntry(time(table, row).year() == 1961 ? opening : closing, row, -1);
                case DEATHS, EMIGRATION -> identities.setEntry(opening, row, 1);
                case BIRTHS, IMMIGRATION -> identities.setEntry(closing, row, 1);
                default -> {
                    identities.setEntry(opening, row, 1);
                    identities.setEntry(closing, row, 1);
                }
            }
        }
        RealMatrix multipliers =
                MatrixUtils.inverse(identities.multiplyTransposed(identities)).multiply(identities.multiply(raw));
        RealMatrix balanced = raw.subtract(identities.transposeMultiply(multipliers));
        FigureTable.Builder result = table.toBuilder();
        IntStream.range(0, table.size()).forEach(row -> result.set(row, Columns.VALUE, balanced.getEntry(row, 0)));
        return result.build();
    }

    /** An invented transition account that balances, by region and by age in groups of some width. */
    public static FigureTable random(long seed, List<String> regions, int ages, int width) {
        Random random = new Random(seed);
        List<String> labels = IntStream.range(0, ages)
                .mapToObj(a -> new AgeGroup(a * width, a == ages - 1 ? Double.POSITIVE_INFINITY : (a + 1.0) * width))
                .map(AgeGroup::label)
                .toList();
        StringBuilder text = new StringBuilder("item,time,age,region,to_age,to_region,mother_age,value\n");
        double[][] closing = new double[ages][regions.size()];
        for (int r = 0; r < regions.size(); r++) {
            double size = 20_000.0 * width / (r + 1) / (r + 1);
            double fertility = 0.03 + 0.04 * random.nextDouble();
            for (int a = 0; a < ages; a++) {
                String state = ",2000," + labels.get(a) + "," + regions.get(r);
                double people = size * (0.8 + 0.4 * random.nextDouble()) * Math.exp(-Math.pow(a * width / 80.0, 4));
                double emigrants = 0.01 * people * random.nextDouble();
                double hazard = 0.0005
                        + 0.00004
                                * Math.exp(0.09 * (a == ages - 1 ? Math.max(80, a * width) : a * width))
                                * (0.8 + 0.4 * random.nextDouble());
                double survivors = (people - emigrants) * Math.exp(-width * hazard);
                text.append("population" + state + ",,,," + people + "\n");
                text.append("emigration" + state + ",,,," + emigrants + "\n");
                text.append("deaths" + state + ",,,," + (people - emigrants - survivors) + "\n");
                double[] shares = new double[regions.size()];
                Arrays.setAll(shares, to -> 0.01 * width * random.nextDouble() / (to + 1) / (to + 1));
                shares[r] += 1 - Arrays.stream(shares).sum();
                int next = Math.min(a + 1, ages - 1);
                for (int to = 0; to < shares.length; to++) {
                    closing[next][to] += survivors * shares[to];
                    text.append("survivors" + state + "," + labels.get(next) + "," + regions.get(to) + ",,"
                            + survivors * shares[to] + "\n");
                }
                if (a * width >= 15 && a * width < 50) {
                    double births = people * width * fertility * Math.exp(-Math.pow((a * width - 28) / 9.0, 2));
                    closing[0][r] += births;
                    text.append("births,2000," + labels.get(0) + "," + regions.get(r) + ",,," + labels.get(a) + ","
                            + births + "\n");
                }
            }
        }
        for (int a = 0; a < ages; a++) {
            for (int r = 0; r < regions.size(); r++) {
                text.append("population," + (2000 + width) + "," + labels.get(a) + "," + regions.get(r) + ",,,,"
                        + closing[a][r] + "\n");
            }
        }
        return Tables.of(text.toString());
    }

    /** So many regions' names. */
    public static List<String> regions(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(r -> "Region " + r).toList();
    }

    private static Item item(FigureTable table, int row) {
        return Item.parse(table.text(Columns.ITEM).get(row)).orElseThrow();
    }

    private static Time time(FigureTable table, int row) {
        return Time.parse(table.text(Columns.TIME).get(row)).orElseThrow();
    }

    private static List<String> origin(FigureTable table, int row) {
        return table.classifications().stream()
                .map(name -> table.text(name).get(row))
                .toList();
    }

    private static List<String> destination(FigureTable table, int row) {
        return table.classifications().stream()
                .map(name -> ResultRows.label(table, row, Columns.to(name)))
                .toList();
    }

    private static List<String> mother(FigureTable table, int row) {
        return table.classifications().stream()
                .map(name -> table.text(Columns.mother(name)).get(row))
                .toList();
    }

    /** The coefficients of an account that counts people. */
    public static CoefficientMatrix coefficients(IntervalAccount account) {
        return CoefficientMatrix.fromAccount(account, new StudyPeople(1, unused -> false), Cancellation.NEVER);
    }
}
