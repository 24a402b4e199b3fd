package org.graunt.account.closed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.account.cells.Groups;

/** The rows, columns and flows of a closed account, which all its intervals share. Each is known by its number. */
public final class ClosedMatrix {
    /** Stands for a row, a column or a flow that the matrix lacks. */
    public static final int NONE = -1;

    /**
     * A row: people who exist at the opening, or are born.
     *
     * @param state the same number for the column of those who close in this state
     * @param place the state without its age
     */
    public record Origin(String name, int state, int place, boolean born, boolean abroad) {
        public boolean isStock() {
            return !born && !abroad;
        }

        /** What the row adds up to, in Rees's words. */
        public String total() {
            return abroad ? (born ? "infant immigrants" : "immigrants") : born ? "births" : "opening population";
        }
    }

    /** A column: people who survive to the close, or die. */
    public record Destination(String name, int state, int place, boolean dead, boolean abroad) {
        public boolean isStock() {
            return !dead && !abroad;
        }

        /** What the column adds up to, in Rees's words. */
        public String total() {
            return abroad
                    ? (dead ? "nonsurviving emigrants" : "surviving emigrants")
                    : dead ? "deaths" : "closing population";
        }
    }

    /**
     * A cell.
     *
     * @param riskAtOrigin the column of the deaths to which its people are exposed where they begin
     * @param riskAtDestination the same where they end
     */
    public record Flow(int origin, int destination, int riskAtOrigin, int riskAtDestination) {}

    final List<Origin> origins;
    final List<Destination> destinations;
    final List<Flow> flows;
    final int places;
    final int[][] ofOrigin;
    final int[][] ofDestination;

    /** For each row its surviving stayers, and for each column of deaths the stayers who are what is left of it. */
    final int[] stayers;

    final int[] dyingStayers;

    /** For people who die, those who made the same move and survived. */
    final int[] twins;

    public ClosedMatrix(List<Origin> origins, List<Destination> destinations, List<Flow> flows) {
        this.origins = List.copyOf(origins);
        this.destinations = List.copyOf(destinations);
        this.flows = List.copyOf(flows);
        places = 1
                + IntStream.concat(
                                origins.stream().mapToInt(Origin::place),
                                destinations.stream().mapToInt(Destination::place))
                        .max()
                        .orElse(0);
        ofOrigin = members(flows.stream().mapToInt(Flow::origin).toArray(), origins.size());
        ofDestination = members(flows.stream().mapToInt(Flow::destination).toArray(), destinations.size());
        stayers = none(origins.size());
        dyingStayers = none(destinations.size());
        twins = none(flows.size());
        int[] surviving = none(places);
        for (int row = 0; row < origins.size(); row++) {
            int[] own = ofOrigin[row];
            IntStream.of(own).filter(flow -> !dies(flow)).forEach(flow -> surviving[to(flow).place()] = flow);
            stayers[row] = surviving[origins.get(row).place()];
            for (int flow : own) {
                int column = flows.get(flow).destination();
                twins[flow] = dies(flow) ? surviving[to(flow).place()] : NONE;
                if (dies(flow)
                        && stays(flow)
                        && (dyingStayers[column] == NONE || !from(flow).born())) {
                    dyingStayers[column] = flow;
                }
            }
            IntStream.of(own).forEach(flow -> surviving[to(flow).place()] = NONE);
        }
    }

    public List<Origin> origins() {
        return origins;
    }

    public List<Destination> destinations() {
        return destinations;
    }

    public int size() {
        return flows.size();
    }

    /** Whether the model finds a flow as what is left of a row or of a column. */
    public boolean isResidual(int flow) {
        Flow cell = flows.get(flow);
        return stayers[cell.origin()] == flow || dyingStayers[cell.destination()] == flow;
    }

    Origin from(int flow) {
        return origins.get(flows.get(flow).origin());
    }

    Destination to(int flow) {
        return destinations.get(flows.get(flow).destination());
    }

    boolean dies(int flow) {
        return to(flow).dead();
    }

    boolean stays(int flow) {
        return from(flow).place() == to(flow).place();
    }

    boolean isSurvivingMigrant(int flow) {
        return !dies(flow) && !stays(flow);
    }

    /** One number for the flows from one place to another, at any age. */
    long route(int flow) {
        return (long) from(flow).place() * places + to(flow).place();
    }

    boolean isExternal(int flow) {
        return from(flow).abroad() || to(flow).abroad();
    }

    /** The share of the interval that a flow's people live. Births, moves and deaths come on average half way. */
    double timeLived(int flow) {
        return (from(flow).born() ? 0.5 : 1) * (dies(flow) ? 0.5 : 1);
    }

    double[] rowSums(double[] values) {
        return sums(ofOrigin, values);
    }

    double[] columnSums(double[] values) {
        return sums(ofDestination, values);
    }

    /** The population at risk of each column of deaths, in intervals lived. A migrant lives half in each place. */
    double[] atRisk(double[] values) {
        double[] lived = new double[destinations.size()];
        for (int flow = 0; flow < values.length; flow++) {
            double half = values[flow] * timeLived(flow) / 2;
            Flow cell = flows.get(flow);
            if (cell.riskAtOrigin() != NONE) {
                lived[cell.riskAtOrigin()] += half;
            }
            if (cell.riskAtDestination() != NONE) {
                lived[cell.riskAtDestination()] += half;
            }
        }
        return lived;
    }

    /** For each opening population, the column of the interval before that closes in its state. */
    int[] closingColumns() {
        Map<Integer, Integer> ofState = new HashMap<>();
        IntStream.range(0, destinations.size())
                .filter(column -> destinations.get(column).isStock())
                .forEach(column -> ofState.put(destinations.get(column).state(), column));
        return origins.stream()
                .mapToInt(origin -> origin.isStock() ? ofState.getOrDefault(origin.state(), NONE) : NONE)
                .toArray();
    }

    /** Sums something of each column over the columns of one place. */
    double[] byPlace(double[] byColumn) {
        double[] sums = new double[places];
        IntStream.range(0, byColumn.length)
                .forEach(column -> sums[destinations.get(column).place()] += byColumn[column]);
        return sums;
    }

    private static double[] sums(int[][] members, double[] values) {
        double[] sums = new double[members.length];
        for (int line = 0; line < members.length; line++) {
            for (int flow : members[line]) {
                sums[line] += values[flow];
            }
        }
        return sums;
    }

    private static int[] none(int size) {
        int[] numbers = new int[size];
        Arrays.fill(numbers, NONE);
        return numbers;
    }

    private static int[][] members(int[] lineOfFlow, int lines) {
        return IntStream.range(0, lines)
                .mapToObj(new Groups(lineOfFlow, lines)::members)
                .toArray(int[][]::new);
    }
}
