package org.graunt.account;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.graunt.Tables;
import org.graunt.table.FigureTable;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * An invented account of regions, with its identities written out by hand so that Stone's dense formulas can check it.
 * Every row is a variable of its own here, also where it is a second source or a total.
 */
public final class RandomAccounts {
    private static final String HEADER = "item,time,region,to_region,value,sd,source";

    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private final List<double[]> figures = new ArrayList<>();
    private final List<List<int[]>> identities = new ArrayList<>();

    public RandomAccounts(long seed) {
        random = new Random(seed);
        int regions = 2 + random.nextInt(3);
        boolean transition = random.nextBoolean();
        double[] size =
                random.doubles(regions).map(u -> Math.pow(10, 3 + 2 * u)).toArray();
        int[] stocks = stocks(2000, size);
        for (int year = 2000, last = 2001 + random.nextInt(3); year < last; year++) {
            int[] closing = stocks(year + 1, size);
            List<List<int[]>> out = new ArrayList<>();
            List<List<int[]>> in = new ArrayList<>();
            for (int r = 0; r < regions; r++) {
                out.add(identity(stocks[r], 1));
                in.add(transition ? identity(closing[r], -1) : out.get(r));
                if (!transition) {
                    in.get(r).add(new int[] {closing[r], -1});
                }
            }
            flows(year, size, transition, out, in);
            stocks = closing;
        }
    }

    private int[] stocks(int year, double[] size) {
        int[] rows = new int[size.length];
        double sum = 0;
        for (int r = 0; r < size.length; r++) {
            rows[r] = add(
                    "population", year, "R" + r, "", size[r], year == 2000 && random.nextBoolean() ? 0 : 0.002, "a");
            sum += size[r];
            if (random.nextInt(3) == 0) {
                identity(add("population", year, "R" + r, "", size[r], 0.004, "b"), 1)
                        .add(new int[] {rows[r], -1});
            }
        }
        List<int[]> total = identity(add("population", year, "Total", "", sum, 0.001, "a"), 1);
        for (int row : rows) {
            total.add(new int[] {row, -1});
        }
        return rows;
    }

    private void flows(int year, double[] size, boolean transition, List<List<int[]>> out, List<List<int[]>> in) {
        for (int r = 0; r < size.length; r++) {
            String region = "R" + r;
            int births = add("births", year, region, "", 0.05 * size[r], 0.01, "a");
            int deaths = add("deaths", year, region, "", 0.05 * size[r], 0.01, "a");
            in.get(r).add(new int[] {births, 1});
            out.get(r).add(new int[] {deaths, -1});
            in.get(r).add(new int[] {add("immigration", year, region, "", 0.1 * size[r], 0.05, "a"), 1});
            out.get(r).add(new int[] {add("emigration", year, region, "", 0.1 * size[r], 0.05, "a"), -1});
            if (random.nextBoolean()) {
                identity(add("natural_increase", year, region, "", 3, 2, "a"), 1)
                        .addAll(List.of(new int[] {births, -1}, new int[] {deaths, 1}));
            }
            for (int to = 0; to < size.length; to++) {
                if (to != r || transition) {
                    double count = to == r ? 0.82 * size[r] : 0.02 * Math.min(size[r], size[to]);
                    int row = add(transition ? "survivors" : "moves", year, region, "R" + to, count, 0.03, "a");
                    out.get(r).add(new int[] {row, -1});
                    in.get(to).add(new int[] {row, 1});
                }
            }
        }
    }

    private List<int[]> identity(int row, int sign) {
        identities.add(new ArrayList<>(List.of(new int[] {row, sign})));
        return identities.get(identities.size() - 1);
    }

    private int add(String item, int year, String from, String to, double truth, double cv, String source) {
        double sd = cv * truth;
        double value = truth + sd * random.nextGaussian();
        lines.add(String.join(",", item, "" + year, from, to, "" + value, "" + sd, source));
        figures.add(new double[] {value, sd});
        return lines.size() - 1;
    }

    public FigureTable table() {
        return Tables.of(HEADER + "\n" + String.join("\n", lines));
    }

    /** The same figures with the rows in the given order and the columns in a random one. */
    public FigureTable shuffled(List<Integer> order) {
        FigureTable rows =
                Tables.of(HEADER + "\n" + order.stream().map(lines::get).collect(Collectors.joining("\n")));
        List<String> columns = new ArrayList<>(rows.columns());
        Collections.shuffle(columns, random);
        return rows.select(columns, row -> true);
    }

    /** Stone's equations (9) and (10). */
    public record Dense(RealVector values, RealMatrix variances, double chiSquared, int degrees) {}

    public Dense dense() {
        return dense(MatrixUtils.createRealMatrix(figures.size(), figures.size()));
    }

    /** With covariances added to the figures' own variances. */
    public Dense dense(RealMatrix added) {
        RealVector x = MatrixUtils.createRealVector(
                figures.stream().mapToDouble(figure -> figure[0]).toArray());
        RealMatrix v = added.add(MatrixUtils.createRealDiagonalMatrix(
                figures.stream().mapToDouble(figure -> figure[1] * figure[1]).toArray()));
        RealMatrix g = MatrixUtils.createRealMatrix(identities.size(), figures.size());
        for (int i = 0; i < identities.size(); i++) {
            for (int[] term : identities.get(i)) {
                g.setEntry(i, term[0], term[1]);
            }
        }
        RealMatrix inverse = MatrixUtils.inverse(g.multiply(v).multiply(g.transpose()));
        RealMatrix gain = v.multiply(g.transpose()).multiply(inverse);
        RealVector gaps = g.operate(x);
        return new Dense(
                x.subtract(gain.operate(gaps)),
                v.subtract(gain.multiply(g).multiply(v)),
                gaps.dotProduct(inverse.operate(gaps)),
                identities.size());
    }
}
