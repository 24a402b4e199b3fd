package org.graunt.account;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.LexisGeometry;
import org.graunt.account.cells.Tuples;
import org.graunt.table.AgeGroup;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/** Writes one identity for each cohort of a movement account with ages, in each state and interval. */
final class CohortIdentities {
    private final Cells cells;
    private final Cohorts cohorts;
    private final Identities.Builder identities;
    private final ProblemList problems;
    /** The interval and the closing state of each identity, and which of its stocks have been seen. */
    private final Tuples written = new Tuples(2);

    private final BitSet opened = new BitSet();
    private final BitSet closed = new BitSet();
    private final Map<Integer, Set<String>> edges = new TreeMap<>();
    private int firstHalved = -1;

    CohortIdentities(Cells cells, Cohorts cohorts, Identities.Builder identities, ProblemList problems) {
        this.cells = cells;
        this.cohorts = cohorts;
        this.identities = identities;
        this.problems = problems;
    }

    void add(BitSet parts) {
        Set<Integer> starts = cohorts.scales().keySet();
        // Closing stocks come first, so that each identity starts with its own.
        stocks(parts)
                .forEach(stock -> cells.timeline
                        .previousStock(cells.time(stock))
                        .filter(starts::contains)
                        .ifPresent(start -> addStock(start, stock, 1, closed)));
        stocks(parts)
                .filter(stock -> starts.contains(cells.time(stock)))
                .forEach(stock -> addStock(cells.time(stock), stock, -1, opened));
        parts.stream()
                .filter(part -> cells.item(part) != Item.POPULATION && starts.contains(cells.time(part)))
                .forEach(this::addFlow);
        report();
    }

    private IntStream stocks(BitSet parts) {
        return parts.stream().filter(part -> cells.item(part) == Item.POPULATION);
    }

    private void addStock(int start, int stock, int sign, BitSet seen) {
        boolean placed = cohorts.members(start, stock, cells.from(stock), (cohort, unusedShare) -> {
            identities.add(Identities.Kind.CHANGE, start, cohort, stock, sign);
            seen.set(written.add(start, cohort));
        });
        if (!placed) {
            addEdge(start, sign < 0 ? "opening age " : "closing age ", cells.from(stock));
        }
    }

    private void addFlow(int flow) {
        Item item = cells.item(flow);
        if (item.isExit() || item.hasDestination()) {
            addFlow(flow, cells.from(flow), 1);
        }
        if (!item.isExit()) {
            addFlow(flow, cells.to(flow), -1);
        }
    }

    private void addFlow(int flow, int state, int sign) {
        int start = cells.time(flow);
        boolean placed = cohorts.members(start, flow, state, (cohort, share) -> {
            identities.add(Identities.Kind.CHANGE, start, cohort, flow, sign * share);
            written.add(start, cohort);
            firstHalved = share < 1 && firstHalved < 0 ? flow : firstHalved;
        });
        if (!placed) {
            addEdge(start, "the flows at age ", state);
        }
    }

    private void addEdge(int start, String words, int state) {
        String age = cells.age(state).map(AgeGroup::label).orElse("");
        edges.computeIfAbsent(start, unused -> new LinkedHashSet<>()).add(words + age);
    }

    private void report() {
        for (int identity = 0; identity < written.size(); identity++) {
            int start = written.get(identity, 0);
            int cohort = written.get(identity, 1);
            boolean born = cells.form().followsCohorts()
                    && cells.age(cohort).orElseThrow().from() < cohorts.scale(start).years;
            if (!closed.get(identity) || !(opened.get(identity) || born)) {
                String side = closed.get(identity) ? "opening" : "closing";
                problems.warning(
                        "missing populations",
                        cells.name(cohort) + ", " + cells.timeline.span(start),
                        "there is no row for its " + side + " population, which is taken to be exactly 0.",
                        "If it is unknown, add a row with a blank value.");
            }
        }
        edges.forEach(
                (start, ages) -> problems.warning(
                        "fragments",
                        cells.timeline.span(start),
                        "there is no identity for "
                                + ages.stream().limit(6).collect(Collectors.joining(", "))
                                + (ages.size() > 6 ? " and others" : "")
                                + ", whose cohorts are seen at one date only.",
                        "That suits the edge of a fragment. Otherwise add the youngest ages, or make the last age open, as in 85+."));
        if (firstHalved >= 0) {
            problems.warning(
                    "events without triangles",
                    "Ages at the event",
                    "those without a Lexis triangle are shared evenly between the cohorts that pass through them, and the newborn take "
                            + Math.round(100 * LexisGeometry.NEWBORN_DEATH_SHARE)
                            + "% of the deaths in the first age group.",
                    "Give triangles if you have them. To let each cohort's share be adjusted, use Prepare, Age by year of birth.",
                    cells.row(firstHalved, 0));
        }
    }
}
