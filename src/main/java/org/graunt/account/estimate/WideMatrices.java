package org.graunt.account.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.estimate.WideMatrix.Group;
import org.graunt.account.estimate.WideMatrix.Layer;
import org.graunt.adjust.iterative.FlowMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;

/**
 * Collects an account's moves from tables in wide form, which have a row for each origin and a column for each
 * destination. The leading columns may give the item, the time, the measure and the labels of other classifications.
 */
public final class WideMatrices {
    /** The column that says which column of a figures table a row stands for. */
    public static final String MEASURE = "measure";

    private static final List<String> OF_MOVES =
            List.of(Columns.VALUE, Columns.SD, Columns.CV, Columns.MIN, Columns.MAX);
    private static final List<String> OF_NETS = OF_MOVES.subList(0, 3);

    public final Estimates estimates;

    /** The faults that are found when the matrices are checked for balancing. */
    public final ProblemList problems = new ProblemList();

    private final Cells cells;
    private final Map<Group, WideMatrix> matrices = new LinkedHashMap<>();

    /** Where the numbers of one row go. */
    public interface Destinations {
        /** The column counts from the first destination. */
        void put(int column, double number);
    }

    public WideMatrices(Estimates estimates) {
        this.estimates = estimates;
        cells = estimates.cells();
    }

    public List<WideMatrix> all() {
        return List.copyOf(matrices.values());
    }

    /** One table, whose rows are of the given item and measure unless it has those columns. */
    public final class Table {
        private final Map<String, Integer> leading = new HashMap<>();
        private final List<String> destinations;
        private final int classification;
        private final Layer usual;
        private final Map<Group, int[]> placesOfColumns = new HashMap<>();

        /** The place is that of the headings, for messages. */
        public Table(String place, List<String> headings, Item item, String measure) {
            usual = new Layer(item, measure);
            Set<String> known = new HashSet<>(cells.classifications());
            known.addAll(List.of(Columns.ITEM, Columns.TIME, MEASURE));
            int count = 0;
            while (count < headings.size() && known.contains(canonical(headings.get(count)))) {
                if (leading.put(canonical(headings.get(count)), count++) != null) {
                    throw new DataException(
                            place, "the heading " + headings.get(count - 1) + " is used twice.", "Remove one.");
                }
            }
            destinations =
                    List.copyOf(headings.subList(Math.min(Math.max(count, 1), headings.size()), headings.size()));
            classification = IntStream.range(0, cells.dimensions.size())
                    .filter(d -> namesHalf(cells.dimensions.get(d)))
                    .findFirst()
                    .orElseThrow(
                            () -> new DataException(
                                    place,
                                    "these headings are not the labels of any classification of the figures.",
                                    "Put the origins in the first column, and the destinations in the first row, spelt as in the figures."));
            if (count == 0) {
                leading.put(cells.classifications().get(classification), 0);
            }
            checkHeadings(place);
        }

        /** Whether at least half of the destinations are labels of a classification. */
        private boolean namesHalf(Classification labels) {
            long known = destinations.stream()
                    .filter(label -> labels.find(label) > Classification.TOTAL)
                    .count();
            return known > 0 && 2 * known >= destinations.size();
        }

        private void checkHeadings(String place) {
            Set<String> seen = new HashSet<>();
            for (String label : destinations) {
                if (label.isEmpty() || Columns.isTotal(label) || !seen.add(label)) {
                    throw new DataException(
                            place,
                            "the destination \"" + label + "\" is blank, a total or repeated.",
                            "Keep one column for each place, and no other.");
                }
            }
            if (destinations.size() > FlowMatrix.MOST_PLACES) {
                throw new DataException(
                        place, "there are more than " + FlowMatrix.MOST_PLACES + " places.", "Merge some.");
            }
            for (int d : cells.accounted.stream().toArray()) {
                String name = cells.classifications().get(d);
                if (!leading.containsKey(name)) {
                    throw new DataException(
                            place,
                            "there is no column " + name + ", by which the figures are classified.",
                            "Add it before the destinations.");
                }
            }
        }

        /** The columns before the destinations. */
        public int labelColumns() {
            return leading.size();
        }

        /** Takes the labels of a row. */
        public Destinations row(String place, List<String> labels) {
            Layer layer = layer(place, labels);
            List<String> state = new ArrayList<>();
            cells.classifications()
                    .forEach(name -> state.add(label(labels, name).orElse("")));
            String origin = state.set(classification, "");
            Group group = new Group(time(place, labels), classification, List.copyOf(state));
            WideMatrix matrix =
                    matrices.computeIfAbsent(group, unused -> new WideMatrix(group, destinations, problems));
            int[] places = placesOfColumns.computeIfAbsent(
                    group,
                    unused -> destinations.stream().mapToInt(matrix::find).toArray());
            if (places.length != matrix.places().size() || IntStream.of(places).anyMatch(number -> number < 0)) {
                throw new DataException(
                        place,
                        "its destinations are not those of the matrix that was read first.",
                        "Give every matrix of a group the same places.");
            }
            int from = matrix.find(origin);
            if (from < 0) {
                throw new DataException(
                        place,
                        "the origin \"" + origin + "\" is not among the destinations.",
                        "Give it a column too, or remove the row if it is a total or a note.");
            }
            if (!matrix.claim(layer, from)) {
                throw new DataException(
                        place,
                        "the " + layer.measure() + " of " + layer.item().words() + " from " + origin
                                + " has been given before.",
                        "Remove one row, or tell them apart by the columns item, time or measure.");
            }
            double[] numbers = matrix.layer(layer);
            return (column, number) -> numbers[from * places.length + places[column]] = number;
        }

        private Optional<String> label(List<String> labels, String column) {
            return Optional.ofNullable(leading.get(column)).map(labels::get).filter(label -> !label.isEmpty());
        }

        private Layer layer(String place, List<String> labels) {
            String word = label(labels, Columns.ITEM).orElse(usual.item().key());
            Item item = Item.parse(word)
                    .filter(found -> found == Item.MOVES || found == Item.NET_MOVES)
                    .orElseThrow(() -> new DataException(
                            place,
                            "\"" + word + "\" cannot be given in wide form.",
                            "Use moves or net_moves, and put other items among the figures."));
            String measure = label(labels, MEASURE).orElse(usual.measure()).toLowerCase(Locale.ROOT);
            List<String> allowed = item == Item.MOVES ? OF_MOVES : OF_NETS;
            if (!allowed.contains(measure)) {
                throw new DataException(
                        place,
                        "\"" + measure + "\" is no measure of " + item.words() + ".",
                        "Use " + String.join(", ", allowed) + ".");
            }
            return new Layer(item, measure);
        }

        private String time(String place, List<String> labels) {
            List<Time> starts = estimates.account().intervalStarts();
            Optional<String> given = label(labels, Columns.TIME);
            Optional<Time> start = given.isEmpty() && starts.size() == 1
                    ? Optional.of(starts.get(0))
                    : given.flatMap(Time::parse).filter(starts::contains);
            return start.map(Time::toString)
                    .orElseThrow(() -> new DataException(
                            place,
                            "it does not name the start of an interval with flows.",
                            starts.isEmpty()
                                    ? "Give the figures two populations, and the births or deaths between them."
                                    : "Give it a column time, with one of " + starts + "."));
        }

        private static String canonical(String heading) {
            return heading.equalsIgnoreCase(MEASURE) ? MEASURE : Columns.canonical(heading);
        }
    }
}
