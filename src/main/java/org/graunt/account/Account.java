package org.graunt.account;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graunt.account.cells.AccountForm;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.CellReader;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Conventions;
import org.graunt.account.cells.Groupings;
import org.graunt.account.cells.Timeline;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;
import org.graunt.table.Time;
import org.graunt.table.labels.DoubleSpellings;

/**
 * The cells of a figures table and the identities between them. It depends on the labels alone, so one account serves
 * every edit of the values and reliabilities. Faulty rows are reported and left out, so that the rest can be shown.
 */
public final class Account {
    private static final Set<String> NOT_STRUCTURE = Set.of(Columns.RATING, Columns.NOTE, Columns.CELL);

    private final FigureTable figures;
    private final TextTable groupings;
    private final Conventions conventions;
    private final AccountRules rules;
    private final Cells cells;
    private final Sums sums;
    private final Identities identities;
    private final List<Problem> spellings;
    private final List<Problem> problems;

    private Account(FigureTable figures, TextTable groupings, Conventions conventions) {
        this.conventions = conventions;
        this.groupings = groupings;
        this.figures = figures;
        ProblemList found = new ProblemList();

        spellings = DoubleSpellings.in(figures);
        spellings.forEach(problem -> found.add(problem.message(), () -> problem));
        cells = CellReader.read(figures, groupings, conventions, found);
        rules = AccountRules.of(figures, cells, found);
        CellChecks.run(rules);
        // A row that was left out leaves gaps, and warnings about those would only hide the cause.
        ProblemList gaps = found.hasErrors() ? new ProblemList() : found;
        sums = new Sums(rules);
        rules.checkSums(sums);
        Identities.Builder builder = new Identities.Builder(cells);
        rules.addIdentities(sums, builder, gaps);
        rules.oneSided.addIdentities(builder, sums.parts(), gaps);
        sums.addIdentities(builder);
        identities = builder.build();
        problems = found.toList();
        // Threads share the account, so every state that a result can ask for must exist by now.
        cells.states.seal();
    }

    public static Account of(FigureTable figures) {
        return of(figures, TextTable.EMPTY, Conventions.NONE);
    }

    /** With some labels declared as sums of others: see {@link Groupings}. */
    public static Account of(FigureTable figures, TextTable groupings, Conventions conventions) {
        return new Account(figures, groupings, conventions);
    }

    /** The account in which moves in and out are totals of a matrix, even where that has no cells yet. */
    public Account withMargins() {
        return cells.areaDimension < 0
                ? this
                : of(figures, groupings, new Conventions(conventions.ageBasis(), conventions.movesBetween(), true));
    }

    public Conventions conventions() {
        return conventions;
    }

    public Optional<Cohorts> cohorts() {
        return rules.cohorts();
    }

    /** The account of an edited table, which is this one if the edit left the labels alone. */
    public Account updated(FigureTable edited) {
        return hasLabelsOf(edited) ? this : of(edited, groupings, conventions);
    }

    /** Whether an edit of this account's figures left their labels alone. */
    @SuppressWarnings("ReferenceEquality") // an edited table shares the columns that it did not change
    public boolean hasLabelsOf(FigureTable edited) {
        return edited.size() == figures.size()
                && edited.columns().containsAll(figures.columns())
                && edited.columns().stream()
                        .filter(column -> !Columns.isNumeric(column) && !NOT_STRUCTURE.contains(column))
                        .allMatch(column -> figures.has(column) && edited.text(column) == figures.text(column));
    }

    public AccountKind kind() {
        return form().kind();
    }

    public AccountForm form() {
        return cells.form();
    }

    public Cells cells() {
        return cells;
    }

    public Identities identities() {
        return identities;
    }

    /** What is wrong or doubtful in the labels. */
    public List<Problem> problems() {
        return problems;
    }

    /** Throws where a label is spelt in two ways. That also stops the analyses of typed rates, which need no identities. */
    public void requireOneSpelling() {
        if (spellings.stream().anyMatch(Problem::isError)) {
            throw new DataException(spellings);
        }
    }

    /** The dates that have a population, in order. */
    public List<Time> stockDates() {
        return cells.timeline.stocks().stream().map(cells.timeline::time).toList();
    }

    /** The starts of the intervals that have flows and identities, in order. */
    public List<Time> intervalStarts() {
        return sums.intervals().stream().mapToObj(cells.timeline::time).toList();
    }

    /** The interval that starts at a time in words, or just the time if none does. */
    public String span(String start) {
        int time = cells.timeline.find(start);
        return time == Timeline.NOT_A_TIME ? start : cells.timeline.span(time);
    }

    /** An identity in words, such as "North, 1970-71" or "the sum for births, 1970, Total". */
    public String describe(int identity) {
        int subject = identities.subject(identity);
        if (identities.kind(identity) == Identities.Kind.SUM) {
            return "the sum for " + figures.describe(cells.row(subject, 0));
        }
        if (identities.kind(identity) == Identities.Kind.CROSSING) {
            return "the moves across the boundary of " + cells.name(cells.from(subject)) + ", "
                    + cells.timeline.span(identities.start(identity));
        }
        String state = cells.name(subject) + ", " + cells.timeline.span(identities.start(identity));
        return switch (identities.kind(identity)) {
            case OPENING -> "the outflows of " + state;
            case CLOSING -> "the inflows of " + state;
            case CANCELLING -> "the moves in and out of " + state;
            default -> form().describe(state);
        };
    }

    /** What an identity's discrepancy is the difference of. */
    public String formula(int identity) {
        return switch (identities.kind(identity)) {
            case OPENING -> "survivors, deaths and emigration, less the opening population";
            case CLOSING -> "the closing population, less survivors, births and immigration";
            case CHANGE -> "the closing population, less the opening one and the net flows";
            case CANCELLING -> "all moves in, less all moves out";
            case CROSSING -> "the group's moves in less its moves out, less the same for its members";
            case SUM -> "the figure, less the sum of its parts";
        };
    }

    /** The cells that are not sums of others. */
    public BitSet parts() {
        return sums.parts();
    }

    public Sums sums() {
        return sums;
    }

    public boolean hasOpeningIdentity(int start, int state) {
        return rules.hasIdentity(Identities.Kind.OPENING, start, state);
    }
}
