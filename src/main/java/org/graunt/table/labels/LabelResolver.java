package org.graunt.table.labels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.KnownColumn.Fit;

/**
 * Reads a user's terms against the labels that exist: {@code North}, {@code region=North}, {@code region!=North},
 * {@code 15-49}, {@code to South}, {@code North -> South} and {@code time>2010}. A word that stands for nothing is a
 * {@link DataException}, at the place given, which names the nearest label.
 *
 * <p>A word that is a label means that label. Otherwise a range of ages means the groups within it, a grouping its
 * members, and {@code Total} everyone.
 */
public final class LabelResolver {
    private static final Pattern QUALIFIED = Pattern.compile("(?s)([^=<>!]+?)\\s*(!=|<=|>=|=|<|>)\\s*(.*)");
    private static final Pattern DESTINATION = Pattern.compile("(?is)(?:to\\s|(.*?)(?:->|\u2192))\\s*(.+)");

    /** The labels of these columns must follow the column's name. */
    private static final Set<String> NEVER_IMPLIED =
            Set.of(Columns.SOURCE, Columns.END, Columns.RATING, Columns.NOTE, Columns.CELL);

    private final Map<String, KnownColumn> columns = new LinkedHashMap<>();

    private LabelResolver(Stream<KnownColumn> known) {
        known.forEach(column -> columns.put(column.name(), column));
    }

    /** For choosing people, among the labels of each of some columns. */
    public static LabelResolver of(Map<String, ? extends Collection<String>> labels) {
        return of(labels, false);
    }

    public static LabelResolver of(StateSpace states) {
        return of(labelsOf(states));
    }

    /** For choosing rows of figures, where {@code Total} means the rows of totals. */
    public static LabelResolver ofFigures(Map<String, ? extends Collection<String>> labels) {
        return of(labels, true);
    }

    private static LabelResolver of(Map<String, ? extends Collection<String>> labels, boolean ofFigures) {
        return new LabelResolver(labels.entrySet().stream()
                .map(own -> new KnownColumn(
                        own.getKey(), new KnownLabels(own.getKey(), own.getValue()), Map.of(), ofFigures)));
    }

    /** The labels of each classification of some states. */
    public static Map<String, List<String>> labelsOf(StateSpace states) {
        Map<String, List<String>> known = new LinkedHashMap<>();
        states.classifications().forEach(name -> known.put(name, states.labelsOf(name)));
        return known;
    }

    /** The same, knowing the members of each grouping of each classification. */
    public LabelResolver withGroupings(Map<String, Map<String, List<String>>> groupings) {
        return new LabelResolver(columns.values().stream()
                .map(own -> new KnownColumn(
                        own.name(),
                        own.labels(),
                        groupings.getOrDefault(Columns.unqualified(own.name()), Map.of()),
                        own.ofFigures())));
    }

    /** The same, with one more column for each classification, which {@link Columns#to} or the like names. */
    public LabelResolver withColumns(UnaryOperator<String> name) {
        return new LabelResolver(Stream.concat(
                columns.values().stream(),
                columns.values().stream()
                        .filter(own -> Columns.qualified(own.name()).isEmpty() && !Spelling.isTime(own.name()))
                        .map(own -> new KnownColumn(
                                name.apply(own.name()), own.labels(), own.groupings(), own.ofFigures()))));
    }

    /** Reads a list of terms with semicolons between them. */
    public ChosenLabels choose(String list, String place) {
        ChosenLabels chosen = read(list, place);
        for (LabelTerm term : chosen.terms()) {
            range(term)
                    .ifPresent(ages ->
                            AgeRanges.within(ages, known(term.column()).labels().all(), place));
        }
        return chosen;
    }

    /**
     * Reads a list of terms that chooses among some rows, in which each item may have its own age groups.
     *
     * @param rows each gives its label in a column
     */
    public ChosenLabels choose(String list, List<UnaryOperator<String>> rows, String place) {
        ChosenLabels chosen = read(list, place);
        requireWholeAges(chosen, rows, place);
        return chosen;
    }

    private ChosenLabels read(String list, String place) {
        return new ChosenLabels(LabelList.split(list).stream()
                .flatMap(entry -> terms(entry, place).stream())
                .toList());
    }

    /**
     * Refuses a range that cuts through an age group of the rows that the other terms choose. A range that is a label of
     * some figures may pass over an item whose groups are wider, as age 0 passes over a population aged 0-4.
     */
    public void requireWholeAges(ChosenLabels chosen, List<UnaryOperator<String>> rows, String place) {
        for (LabelTerm term : chosen.terms()) {
            range(term).ifPresent(ages -> {
                ChosenLabels others = new ChosenLabels(chosen.terms().stream()
                        .filter(other -> !other.column().equals(term.column()))
                        .toList());
                boolean isLabel = term.isAlternative()
                        && known(term.column()).labels().all().contains(term.label());
                rows.stream()
                        .filter(others::matches)
                        .collect(Collectors.groupingBy(
                                row -> List.of(
                                        row.apply(Columns.ITEM), row.apply(Columns.TIME), row.apply(Columns.SOURCE)),
                                LinkedHashMap::new,
                                Collectors.mapping(row -> row.apply(term.column()), Collectors.toSet())))
                        .values()
                        .stream()
                        .distinct()
                        .filter(labels -> !isLabel || term.named().stream().anyMatch(labels::contains))
                        .forEach(labels -> AgeRanges.within(ages, labels, place));
            });
        }
    }

    private static Optional<AgeGroup> range(LabelTerm term) {
        return AgeGroup.parse(term.label()).filter(unused -> Columns.holdsAges(term.column()));
    }

    /** The terms of one entry of a list. A label may hold a comma, so commas separate only where the whole is no label. */
    public List<LabelTerm> terms(String entry, String place) {
        try {
            return whole(entry, place);
        } catch (DataException asOne) {
            List<LabelTerm> found = new ArrayList<>();
            List<DataException> faults = new ArrayList<>();
            for (String piece : entry.contains(",") ? entry.split(",", -1) : new String[0]) {
                try {
                    found.addAll(piece.isBlank() ? List.of() : whole(piece.strip(), place));
                } catch (DataException fault) {
                    faults.add(fault);
                }
            }
            if (found.isEmpty() || !faults.isEmpty()) {
                throw found.isEmpty() ? asOne : faults.get(0);
            }
            return found;
        }
    }

    private List<LabelTerm> whole(String entry, String place) {
        if (columns.containsKey(Columns.ITEM) && Item.parse(entry).isPresent()) {
            return List.of(term(Columns.ITEM, LabelTerm.IS, entry, place));
        }
        // A label may itself look like a term or a move, as "to be confirmed" does.
        Parts parts = parts(entry);
        Fit enough = parts.column().isEmpty() ? Fit.COVERING : Fit.RESPELT;
        if (implied(false).anyMatch(column -> column.fit(entry).compareTo(enough) <= 0)) {
            return List.of(term("", LabelTerm.IS, entry, place));
        }
        Matcher move = DESTINATION.matcher(entry);
        if (!move.matches()
                || implied(true).findAny().isEmpty()
                || findColumn(parts.column())
                        .filter(column -> known(column).fit(parts.label()) != Fit.NONE)
                        .isPresent()) {
            return List.of(term(parts.column(), parts.relation(), parts.label(), place));
        }
        String origin = move.group(1) == null ? "" : move.group(1).strip();
        List<LabelTerm> terms = new ArrayList<>(origin.isEmpty() ? List.of() : whole(origin, place));
        Parts end = parts(move.group(2));
        terms.add(destination(
                end.column().isEmpty() ? parts(origin).column() : end.column(), end.relation(), end.label(), place));
        return terms;
    }

    /** The column is blank where a label stands alone. */
    private record Parts(String column, String relation, String label) {}

    private Parts parts(String entry) {
        Matcher term = QUALIFIED.matcher(entry);
        return term.matches()
                        && (term.group(2).endsWith(LabelTerm.IS)
                                || findColumn(term.group(1)).isPresent())
                ? new Parts(term.group(1), term.group(2), term.group(3))
                : new Parts("", LabelTerm.IS, entry);
    }

    /** One term, in parts. With a blank column, the label must be in one column only. */
    public LabelTerm term(String column, String relation, String label, String place) {
        return term(
                column.isEmpty() ? holder(label, false, place) : known(column(column, place)), relation, label, place);
    }

    /** The same for the destination of a move. */
    public LabelTerm destination(String column, String relation, String label, String place) {
        if (column.isEmpty()) {
            return term(holder(label, true, place), relation, label, place);
        }
        String name = column(column, place);
        return term(Columns.to(Columns.unqualified(name)), relation, label, place);
    }

    private static LabelTerm term(KnownColumn column, String relation, String label, String place) {
        if (!relation.equals(LabelTerm.IS) && !relation.equals(LabelTerm.IS_NOT)) {
            return column.compared(relation, label)
                    .orElseThrow(() -> new DataException(
                            place,
                            "only a time can be compared with " + relation + ".",
                            "For ages, give a range such as age=15-49."));
        }
        LabelTerm term = column.term(label)
                .orElseThrow(() -> new DataException(
                        place,
                        "there is no " + Columns.inWords(Columns.unqualified(column.name())) + " \"" + label + "\".",
                        Spelling.advice(label, column.choices().toList())));
        return relation.equals(LabelTerm.IS)
                ? term
                : new LabelTerm(
                        term.column(),
                        relation,
                        term.label(),
                        term.named(),
                        term.holds().negate());
    }

    /** The columns in which a label that stands alone is looked for. */
    private Stream<KnownColumn> implied(boolean destination) {
        return columns.values().stream()
                .filter(own -> Columns.qualified(own.name())
                        .map(base -> destination && own.name().equals(Columns.to(base)))
                        .orElse(!destination && !NEVER_IMPLIED.contains(own.name())));
    }

    private KnownColumn holder(String label, boolean destination, String place) {
        Map.Entry<Fit, List<KnownColumn>> best =
                implied(destination).collect(Collectors.groupingBy(column -> column.fit(label))).entrySet().stream()
                        .min(Comparator.comparing(Map.Entry::getKey))
                        .orElse(Map.entry(Fit.NONE, List.of()));
        if (best.getKey() == Fit.NONE) {
            throw new DataException(
                    place,
                    "there is no label \"" + label + "\".",
                    Spelling.advice(
                            label,
                            implied(destination)
                                    .sorted(Comparator.comparing(column ->
                                            Columns.holdsAges(column.name()) || Spelling.isTime(column.name())))
                                    .flatMap(KnownColumn::choices)
                                    .toList()));
        }
        List<String> names = best.getValue().stream().map(KnownColumn::name).toList();
        if (names.size() > 1) {
            throw new DataException(
                    place,
                    "\"" + label + "\" is a label of " + String.join(" and of ", names) + ".",
                    "Say which, as in " + names.get(0) + "=" + label + ".");
        }
        return best.getValue().get(0);
    }

    /** A column's name as the figures spell it. */
    public String column(String written, String place) {
        return findColumn(written)
                .orElseThrow(() -> new DataException(
                        place,
                        "there is no column of labels called \"" + written + "\".",
                        Spelling.advice(written, columns.keySet())));
    }

    private Optional<String> findColumn(String written) {
        return Spelling.among(written, columns.keySet());
    }

    private KnownColumn known(String column) {
        return Optional.ofNullable(columns.get(column)).orElseThrow();
    }

    /**
     * The labels that a list names in one column, for work on the labels themselves. A label or a grouping stands for
     * itself alone, and a range of ages that is no label for the groups within it.
     */
    public List<String> listed(String column, String list, String place) {
        KnownColumn known = known(column);
        List<String> found = new ArrayList<>();
        for (String entry : LabelList.split(list)) {
            Parts parts = parts(entry);
            boolean qualified = parts.relation().equals(LabelTerm.IS) && Spelling.same(parts.column(), column);
            String word = qualified && known.fit(entry) == Fit.NONE ? parts.label() : entry;
            List<String> same = known.labels().spellings(word);
            if (!same.isEmpty()) {
                found.addAll(same.contains(word) && !Columns.holdsAges(column) ? List.of(word) : same);
            } else {
                found.addAll(Spelling.among(word, known.groupings().keySet())
                        .map(List::of)
                        .orElseGet(() -> range(term(known, LabelTerm.IS, word, place))
                                .map(ages ->
                                        AgeRanges.within(ages, known.labels().all(), place))
                                .orElse(List.of())));
            }
        }
        return found.stream().distinct().toList();
    }

    /** The entry of a list that is read as a label of a column: the label alone, where that is clear. */
    public String entry(String column, String label) {
        String word = label.isEmpty() ? Spelling.BLANK : label;
        List<String> holders = implied(false)
                .filter(own -> own.fit(word) != Fit.NONE)
                .map(KnownColumn::name)
                .toList();
        return holders.equals(List.of(column)) ? word : column + LabelTerm.IS + word;
    }

    /** The one state that some text names, by its {@linkplain StateSpace#name name} or by a list of its labels. */
    public static int state(StateSpace states, String text, String place) {
        List<String> names = states.names();
        Optional<String> whole = Spelling.among(text, names);
        int[] found = whole.isPresent()
                ? new int[] {names.indexOf(whole.get())}
                : of(states).choose(text, place).states(states).stream().toArray();
        if (found.length != 1) {
            throw new DataException(
                    place,
                    "\"" + text + "\" names " + found.length + " states, and must name one.",
                    Spelling.advice(text, names));
        }
        return found[0];
    }
}
