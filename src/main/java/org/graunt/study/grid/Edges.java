package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.account.Account;
import org.graunt.account.Identities.Kind;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Address;
import org.graunt.numeric.Indexes;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/** The lines on the two edges of a matrix: stocks, discrepancies, and flows with the world outside. */
final class Edges {
    private static final String DISCREPANCY = "Discrepancy";
    private static final Item[] NET_AND_ONE_SIDED = MatrixKind.NET_AND_ONE_SIDED.toArray(Item[]::new);

    /** What each origin has, and what each destination has. Without destinations the first list holds it all. */
    final List<MatrixLine> ofOrigins = new ArrayList<>();

    final List<MatrixLine> ofDestinations = new ArrayList<>();

    private final Account account;
    private final Slicer slicer;
    private final String time;
    private final List<Address> figures;
    private final List<String> blanks;

    Edges(SliceLines lines, List<Address> figures, List<List<String>> origins) {
        account = lines.account;
        slicer = lines.slicer;
        time = lines.time;
        this.figures = figures;
        blanks = lines.blanks;
        if (slicer.sheet() == MatrixKind.POPULATION) {
            ofOrigins.add(edge(Item.POPULATION));
        } else if (!slicer.sheet().isAccounted()) {
            addIfPresent(slicer.sheet().items(account).stream()
                    .filter(item -> !item.hasDestination())
                    .toArray(Item[]::new));
            addStayers();
        } else if (slicer.isMatrix()) {
            addMatrixEdges(origins);
        } else {
            addComponents();
        }
    }

    private void addMatrixEdges(List<List<String>> origins) {
        ofOrigins.add(new MatrixLine.Discrepancy(DISCREPANCY, Kind.OPENING.in(account.kind())));
        ofOrigins.add(opening());
        ofOrigins.addAll(List.of(edge(Item.DEATHS), edge(Item.EMIGRATION)));
        addIfPresent(NET_AND_ONE_SIDED);
        closing().ifPresent(closing -> {
            ofDestinations.add(new MatrixLine.Discrepancy(DISCREPANCY, Kind.CLOSING.in(account.kind())));
            ofDestinations.add(closing);
        });
        List<Address> byMother =
                births().stream().filter(b -> !b.mother().equals(blanks)).toList();
        Set<List<String>> known = Set.copyOf(origins);
        boolean mothersAreOrigins = !byMother.isEmpty()
                && !slicer.view().hasCohorts()
                && byMother.stream()
                        .allMatch(b -> recorded(b.mother())
                                        .equals(recorded(byMother.get(0).mother()))
                                && known.contains(mothersState(b)));
        if (mothersAreOrigins) {
            List<List<String>> children = byMother.stream()
                    .map(b -> Indexes.list(
                            blanks.size(),
                            d -> b.mother().get(d).isEmpty() ? "" : b.from().get(d)))
                    .distinct()
                    .toList();
            children.forEach(child -> ofOrigins.add(new MatrixLine.Births(
                    children.size() == 1 ? "Births" : "Births, " + StateSpace.nameOf(child), child)));
        }
        birthLines().stream()
                .filter(line ->
                        !mothersAreOrigins || (line.mother().equals(blanks) && births().size() > byMother.size()))
                .forEach(ofDestinations::add);
        if (account.cells().hasCornersOrTotals() && !ofDestinations.contains(edge(Item.BIRTHS))) {
            ofDestinations.add(edge(Item.BIRTHS));
        }
        ofDestinations.add(edge(Item.IMMIGRATION));
        addIfPresent(Item.where(item -> item.isCorner() || item.isFlowTotal()).toArray(Item[]::new));
    }

    private void addComponents() {

        ofOrigins.add(opening());
        ofOrigins.addAll(birthLines());
        ofOrigins.add(edge(Item.DEATHS));
        if (figures.stream().anyMatch(figure -> figure.item() == Item.NET_IMMIGRATION)) {
            addIfPresent(Item.IMMIGRATION, Item.EMIGRATION);
        } else {
            ofOrigins.addAll(List.of(edge(Item.IMMIGRATION), edge(Item.EMIGRATION)));
        }
        addIfPresent(NET_AND_ONE_SIDED);
        addStayers();
        closing().ifPresent(closing -> {
            ofOrigins.add(closing);
            ofOrigins.addAll(discrepancies(account.kind()));
        });
    }

    /** The discrepancies of a line that runs from an opening to a closing stock. */
    static List<MatrixLine> discrepancies(AccountKind kind) {
        return switch (kind) {
            case MOVEMENT -> List.of(new MatrixLine.Discrepancy(DISCREPANCY, Kind.CHANGE));
            case TRANSITION ->
                List.of(
                        new MatrixLine.Discrepancy("Discrepancy out", Kind.OPENING),
                        new MatrixLine.Discrepancy("Discrepancy in", Kind.CLOSING));
        };
    }

    private void addStayers() {
        if (!slicer.isMatrix()) {
            addIfPresent(slicer.sheet().transfer(account));
        }
    }

    private void addIfPresent(Item... items) {
        Set<Item> present = figures.stream().map(Address::item).collect(Collectors.toSet());
        List.of(items).stream().filter(present::contains).map(this::edge).forEach(ofOrigins::add);
    }

    private List<Address> births() {
        return figures.stream().filter(figure -> figure.item() == Item.BIRTHS).toList();
    }

    /** One line for each kind of mother, and at least one. */
    private List<MatrixLine.Edge> birthLines() {
        List<MatrixLine.Edge> lines = births().stream()
                .map(Address::mother)
                .distinct()
                .sorted(account.cells().stateOrder())
                .map(mother -> mother.equals(blanks)
                        ? edge(Item.BIRTHS)
                        : new MatrixLine.Edge("Births, " + StateSpace.mothersOf(mother), Item.BIRTHS, time, mother))
                .toList();
        return lines.isEmpty() ? List.of(edge(Item.BIRTHS)) : lines;
    }

    private static List<Boolean> recorded(List<String> mother) {
        return mother.stream().map(label -> !label.isEmpty()).toList();
    }

    /** Her recorded labels, and her child's for the rest. */
    private static List<String> mothersState(Address birth) {
        List<String> hers = birth.mother();
        return Indexes.list(
                hers.size(), d -> hers.get(d).isEmpty() ? birth.from().get(d) : hers.get(d));
    }

    private MatrixLine.Edge edge(Item item) {
        return new MatrixLine.Edge(item.title(), item, time, blanks);
    }

    /** In Stone's standard matrix the totals of the flows stand in line with the stocks. */
    private String orTotal() {
        return slicer.sheet() == MatrixKind.ACCOUNT && account.cells().hasCornersOrTotals() ? ", or total" : "";
    }

    private MatrixLine.Edge opening() {
        return new MatrixLine.Edge(("Opening " + time).strip() + orTotal(), Item.POPULATION, time, blanks);
    }

    private Optional<MatrixLine.Edge> closing() {
        return slicer.close(time)
                .map(end -> new MatrixLine.Edge("Closing " + end + orTotal(), Item.POPULATION, end, blanks));
    }
}
