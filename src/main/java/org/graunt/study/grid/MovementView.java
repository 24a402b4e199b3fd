package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Lexis;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/**
 * What the grid does differently for a movement account: with ages its lines are cohorts, and nested areas stand under the
 * groups that hold them.
 */
final class MovementView {
    private static final String INDENT = "    ";

    /** With more, the discrepancy stands first, as in a matrix, so that it is seen without scrolling. */
    private static final int MOST_LINES_IN_VIEW = 8;

    private final Account account;
    private final MatrixKind sheet;
    private final List<String> names;
    private final int age;
    private final Optional<CohortLines> cohorts;
    /** A classification other than age that has groups, or -1. */
    private final int nested;

    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();
    private final Map<String, Set<String>> members = new HashMap<>();

    MovementView(Account account, MatrixKind sheet, boolean agesInView) {
        this.account = account;
        this.sheet = sheet;
        Cells cells = account.cells();
        names = cells.classifications();
        age = names.indexOf(Columns.AGE);
        cohorts = cells.hasAgeBases() && sheet.isAccounted()
                ? Optional.of(new CohortLines(account, agesInView))
                : Optional.empty();
        nested = account.kind().countsEvents() && sheet.isAccounted()
                ? IntStream.range(0, names.size())
                        .filter(d -> d != age && cells.hasGroups(d))
                        .findFirst()
                        .orElse(-1)
                : -1;
        if (nested >= 0) {
            nest(cells.labels(sheet.items(account), nested));
        }
    }

    /** Ranks the labels so that each group comes just before its members. */
    private void nest(List<String> labels) {
        Set<String> present = Set.copyOf(labels);
        for (String label : labels) {
            List<String> path = new ArrayList<>(List.of(label));
            for (int i = 0; i < path.size(); i++) {
                account.cells().groupsOf(nested, path.get(i)).stream()
                        .filter(present::contains)
                        .findFirst()
                        .ifPresent(path::add);
            }
            for (int depth = 0; depth < path.size(); depth++) {
                depths.put(path.get(path.size() - 1 - depth), depth);
            }
            for (int i = 1; i <= path.size(); i++) {
                members.computeIfAbsent(i < path.size() ? path.get(i) : Columns.TOTAL, unused -> new LinkedHashSet<>())
                        .add(path.get(i - 1));
            }
        }
        rank(Columns.TOTAL);
    }

    private void rank(String group) {
        for (String member : members.getOrDefault(group, Set.of())) {
            ranks.put(member, ranks.size());
            if (!member.equals(Columns.TOTAL)) {
                rank(member);
            }
        }
    }

    boolean hasCohorts() {
        return cohorts.isPresent();
    }

    /** Whether a classification can be on an axis or in a selector. The age basis and the triangle make columns instead. */
    boolean isShown(int classification) {
        return !Lexis.isColumn(names.get(classification));
    }

    /** The axes where there is no matrix. */
    List<Integer> axes() {
        return hasCohorts() ? List.of(age) : Indexes.listWhere(names.size(), this::isShown);
    }

    /** The labels that a selector offers in one interval. */
    List<String> choices(int classification, String time) {
        if (classification == age && cohorts.isPresent()) {
            return cohorts.get().titles(time);
        }
        List<String> labels = account.cells().labels(sheet.items(account), classification);
        return classification == nested
                ? labels.stream().sorted(Comparator.comparing(this::rankOf)).toList()
                : labels;
    }

    private int rankOf(String label) {
        return ranks.getOrDefault(label, Integer.MAX_VALUE);
    }

    /** The kinds of move, such as the two triangles, of which the body of a matrix shows one at a time. */
    List<String> bodies(String time) {
        return bodyKinds(time).stream().map(CohortLines::words).toList();
    }

    private List<List<String>> bodyKinds(String time) {
        return cohorts.map(lines -> lines.kinds(sheet.transfer(account), time)).orElse(List.of());
    }

    Comparator<List<String>> stateOrder(String time) {
        Comparator<List<String>> order = account.cells().stateOrder();
        if (nested >= 0) {
            order = Comparator.comparing((List<String> state) -> rankOf(state.get(nested)))
                    .thenComparing(order);
        }
        if (cohorts.isEmpty()) {
            return order;
        }
        List<String> titles = cohorts.get().titles(time);
        return Comparator.comparing((List<String> state) -> titles.indexOf(state.get(age)))
                .thenComparing(order);
    }

    /** What goes before the title of a state, to show how deeply it is nested. */
    String indent(List<String> state, List<Integer> axes) {
        return axes.contains(nested) ? INDENT.repeat(depths.getOrDefault(state.get(nested), 0)) : "";
    }

    /** A figure in each state for which moves must cancel, so that the gap has a line even where no total is given. */
    Stream<Address> wholes(String time) {
        Identities identities = account.identities();
        boolean cancelling =
                !hasCohorts() && sheet == MatrixKind.ACCOUNT && account.cells().hasOneSidedMoves();
        return IntStream.range(0, cancelling ? identities.size() : 0)
                .filter(identity -> identities.kind(identity) == Identities.Kind.CANCELLING
                        && identities.time(identity).equals(time))
                .mapToObj(identities::state)
                .map(state -> new Address(Item.POPULATION, time, state));
    }

    Address seen(Address real, String time) {
        return cohorts.isEmpty() ? real : cohorts.get().seen(real, time);
    }

    /** The words for the body of a matrix that holds a figure. */
    String bodyOf(Address real) {
        return cohorts.map(lines -> CohortLines.words(lines.kindOf(real.from())))
                .orElse("");
    }

    Spot real(Spot seen, Slice slice) {
        if (seen instanceof Spot.Discrepancy gap
                && gap.kind() == Identities.Kind.CANCELLING
                && nested >= 0
                && account.cells().isGroup(nested, gap.state().get(nested))) {
            return new Spot.Discrepancy(Identities.Kind.CROSSING, gap.start(), gap.state());
        }
        if (cohorts.isEmpty()) {
            return seen;
        }
        Spot spot = seen;
        if (seen instanceof Spot.Figure figure
                && figure.address().item().hasDestination()
                && slice.labels().containsKey(Columns.TRIANGLE)) {
            Address move = figure.address();
            List<String> kind = bodyKinds(slice.time()).stream()
                    .filter(own -> CohortLines.words(own).equals(slice.labels().get(Columns.TRIANGLE)))
                    .findFirst()
                    .orElseGet(() -> cohorts.get().usualKind(slice.time()));
            List<String> mother = cohorts.get().withKind(move.mother(), kind);
            spot = new Spot.Figure(new Address(move.item(), move.time(), move.from(), move.to(), mother));
        }
        return cohorts.get().real(spot, slice.time());
    }

    /** The lines of an edge, with each flow's made into one for each way in which its ages were taken. */
    List<MatrixLine> lines(List<MatrixLine> edge, String time) {
        List<MatrixLine> lines = new ArrayList<>(
                cohorts.isEmpty()
                        ? edge
                        : edge.stream()
                                .flatMap(line -> lines(line, cohorts.get(), time))
                                .toList());
        boolean oneSided = edge.stream()
                .anyMatch(line ->
                        line instanceof MatrixLine.Edge flow && flow.item().isOneSided());
        int last = lines.size() - 1;
        boolean closed = last >= 0
                && lines.get(last) instanceof MatrixLine.Discrepancy gap
                && gap.kind() == Identities.Kind.CHANGE;
        // A mother's births are no part of her own cohort's account, so they stand after it.
        List<MatrixLine> births = lines.stream()
                .filter(line -> closed
                        && cohorts.filter(CohortLines::hasMothersLines).isPresent()
                        && line instanceof MatrixLine.Edge flow
                        && flow.item() == Item.BIRTHS
                        && !flow.mother().get(age).isEmpty())
                .toList();
        lines.removeAll(births);
        if (closed && (!births.isEmpty() || (lines.size() > MOST_LINES_IN_VIEW && (oneSided || hasCohorts())))) {
            lines.add(0, lines.remove(lines.size() - 1));
        }
        lines.addAll(births);
        if (closed && oneSided && !hasCohorts()) {
            lines.add(new MatrixLine.Discrepancy("Gap in moves", Identities.Kind.CANCELLING));
        }
        return lines;
    }

    private Stream<MatrixLine> lines(MatrixLine line, CohortLines lines, String time) {
        if (!(line instanceof MatrixLine.Edge edge) || edge.item() == Item.POPULATION) {
            return Stream.of(line);
        }
        if (edge.item() == Item.BIRTHS) {
            return Stream.of(births(edge, lines, time));
        }
        List<List<String>> kinds = lines.kinds(edge.item(), time).isEmpty()
                ? List.of(lines.usualKind(time))
                : lines.kinds(edge.item(), time);
        return kinds.stream()
                .map(kind -> new MatrixLine.Edge(
                        edge.title() + (kinds.size() > 1 ? ", " + CohortLines.words(kind) : ""),
                        edge.item(),
                        edge.time(),
                        lines.withKind(edge.mother(), kind)));
    }

    private MatrixLine births(MatrixLine.Edge edge, CohortLines lines, String time) {
        List<String> mother = edge.mother();
        List<String> words = new ArrayList<>(List.of(
                mother.get(age).isEmpty()
                        ? "Births"
                        : lines.hasMothersLines()
                                ? "Births by mother"
                                : "Births, " + StateSpace.mothersOf(List.of(mother.get(age)))));
        IntStream.range(0, names.size())
                .filter(d -> d != age && isShown(d) && !mother.get(d).isEmpty())
                .forEach(d -> words.add(mother.get(d)));
        if (lines.hasMothersLines()
                && AgeGroup.parse(mother.get(age))
                        .map(child -> child.from() > 0)
                        .orElse(mother.get(age).equals(Columns.TOTAL))) {
            words.add("child " + mother.get(age));
        }
        if (!mother.get(age).isEmpty() && lines.kinds(Item.BIRTHS, time).size() > 1) {
            words.add(CohortLines.words(lines.kindOf(mother)));
        }
        return new MatrixLine.Edge(String.join(", ", words), edge.item(), edge.time(), mother);
    }

    /** The caption of a slice whose lines are cohorts. */
    Optional<String> cohortCaption(String time) {
        return cohorts.flatMap(lines -> lines.caption(time));
    }
}
