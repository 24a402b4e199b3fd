package org.graunt.study.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Lexis;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/** The ways in which one sheet of an account can be sliced: its times, its axes, and the labels of the rest. */
public final class Slicer {
    final Account account;
    private final MatrixKind sheet;
    private final List<String> times;
    private final List<Integer> axes;
    private final boolean matrix;
    private final MovementView view;
    private final Map<String, Map<String, List<String>>> choices = new HashMap<>();

    /** For the wanted sheet, or for the first if the account lacks it. */
    Slicer(Account account, MatrixKind wanted) {
        this.account = account;
        List<MatrixKind> sheets = MatrixKind.offered(account);
        sheet = sheets.contains(wanted) ? wanted : sheets.get(0);
        Cells cells = account.cells();
        Set<Item> items = sheet.items(account);
        List<String> names = cells.classifications();

        List<Integer> moved = Indexes.listWhere(
                names.size(), d -> isClosed() ? cells.isPlace(d) : cells.movesWithin(sheet.transfer(account), d));
        matrix = (!moved.isEmpty() && sheet != MatrixKind.BY_COHORT)
                || isClosed()
                || (sheet == MatrixKind.ACCOUNT && cells.hasCornersOrTotals());
        view = new MovementView(account, sheet, !matrix || moved.contains(names.indexOf(Columns.AGE)));
        axes = matrix ? moved : sheet == MatrixKind.BY_COHORT ? List.of(names.indexOf(Columns.AGE)) : view.axes();

        times = findTimes(items);
    }

    private List<String> findTimes(Set<Item> items) {
        List<String> found = new ArrayList<>(account.cells().times(items));
        if (sheet.isAccounted() && sheet != MatrixKind.POPULATION) {
            // The last population is seen as the close of the interval before it.
            List<String> withFlows = account.cells().times(MatrixKind.FLOWS);
            found.removeIf(time -> !withFlows.contains(time)
                    && close(time).isEmpty()
                    && account.stockDates().size() > 1);
        }
        return found.isEmpty() ? List.of("") : found;
    }

    public MatrixKind sheet() {
        return sheet;
    }

    /** The dates, or the starts of the intervals. */
    public List<String> times() {
        return times;
    }

    /** A time as a selector shows it: the whole interval where there is one. */
    public String title(String time) {
        return time.isEmpty() ? "Undated" : close(time).isPresent() ? account.span(time) : time;
    }

    /** The labels of each classification that is not on the axes, as the interval that starts at a time has them. */
    public Map<String, List<String>> choices(String time) {
        return choices.computeIfAbsent(view.hasCohorts() ? time : "", start -> {
            Map<String, List<String>> offered = new LinkedHashMap<>();
            List<String> names = account.cells().classifications();
            IntStream.range(0, names.size())
                    .filter(d -> !axes.contains(d) && view.isShown(d))
                    .forEach(d -> offered.put(names.get(d), view.choices(d, start)));
            if (matrix && view.hasCohorts()) {
                offered.put(Columns.TRIANGLE, view.bodies(start));
            }
            return offered;
        });
    }

    MovementView view() {
        return view;
    }

    /** The date of the population that closes the interval which starts at a time. */
    Optional<String> close(String time) {
        return sheet.isAccounted() && sheet != MatrixKind.POPULATION
                ? account.cells().timeline.close(time)
                : Optional.empty();
    }

    /** The classifications on the axes, by their place in an address. */
    List<Integer> axes() {
        return axes;
    }

    /** Whether the matrix is that of a closed account, which shows one cohort at a time. */
    private boolean isClosed() {
        return sheet == MatrixKind.ACCOUNT && account.cells().isClosed();
    }

    /** Whether there are destinations as well as origins. */
    boolean isMatrix() {
        return matrix;
    }

    /** The slice with each choice that is not on offer replaced. Its bands are left as they are. */
    Slice settle(Slice wanted) {
        Map<String, String> labels = new HashMap<>();
        String time = times.contains(wanted.time()) ? wanted.time() : times.get(times.size() - 1);
        choices(time).forEach((name, offered) -> {
            String label = wanted.labels().getOrDefault(name, "");
            labels.put(name, offered.contains(label) || offered.isEmpty() ? label : offered.get(0));
        });

        return new Slice(sheet, time, labels, wanted.fromBand(), wanted.toBand());
    }

    /** The addresses of the figures in a settled slice, in all its bands. */
    List<Address> figures(Slice slice) {
        Cells cells = account.cells();
        List<String> names = cells.classifications();
        // A first sifting, before addresses are made. Cohorts and births are seen under other labels than their own.
        int[] sifted = Indexes.where(
                names.size(),
                d -> slice.labels().containsKey(names.get(d))
                        && !Lexis.isColumn(names.get(d))
                        && !names.get(d).equals(Columns.AGE));
        BiPredicate<Item, List<String>> likely = (item, from) -> item == Item.BIRTHS
                || IntStream.of(sifted)
                        .allMatch(d -> from.get(d).equals(slice.labels().get(names.get(d))));
        Stream<int[]> closing = close(slice.time()).map(end -> cells.at(Set.of(Item.POPULATION), end, likely)).stream();
        Stream<Address> given = Stream.concat(Stream.of(cells.at(sheet.items(account), slice.time(), likely)), closing)
                .flatMapToInt(IntStream::of)
                .mapToObj(cell -> view.seen(cells.address(cell), slice.time()));
        return Stream.concat(given, view.wholes(slice.time()))
                .filter(address -> slice.labels().entrySet().stream()
                        .allMatch(chosen -> Lexis.isColumn(chosen.getKey())
                                || address.from()
                                        .get(names.indexOf(chosen.getKey()))
                                        .equals(chosen.getValue())))
                .toList();
    }

    /** The slices, in their first bands, that could show an address. */
    Stream<Slice> slicesOf(Address address) {

        return times.stream()
                .filter(time -> time.equals(address.time())
                        || (address.item() == Item.POPULATION && close(time).equals(Optional.of(address.time()))))
                .map(time -> new Slice(sheet, time, labelsOf(address, time), 0, 0))
                .flatMap(slice -> isClosed() ? Stream.concat(Stream.of(slice), everyAge(slice)) : Stream.of(slice));
    }

    /** A closing population is shown with its cohort, under the opening age. */
    private Stream<Slice> everyAge(Slice slice) {
        return choices(slice.time()).getOrDefault(Columns.AGE, List.of()).stream()
                .map(age -> slice.withLabel(Columns.AGE, age));
    }

    private Map<String, String> labelsOf(Address address, String time) {
        Map<String, String> labels = new HashMap<>();
        List<String> names = account.cells().classifications();
        List<String> seen = view.seen(address, time).from();
        choices(time)
                .keySet()
                .forEach(name ->
                        labels.put(name, Lexis.isColumn(name) ? view.bodyOf(address) : seen.get(names.indexOf(name))));
        return labels;
    }
}
