package org.graunt.markov.thin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** The rates that {@link ThinData} gives to cells in place of their own, and the note that says so. */
public final class Borrowing {
    static final String DEATH_RATES = "death rates";

    private static final String PLACE = "Small numbers";

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[a-z]{4}\\.) (?=[A-Z])");

    private final String subject;
    private final List<String> names;
    private final List<AgeGroup> ages;
    private final List<Loan> loans;

    /** The youngest age at which each place has people. Younger ones, such as those of the widowed, need no note. */
    private final IntUnaryOperator firstHeld;

    /** Why a place borrows. One that pools its oldest ages may have empty younger ones too. */
    enum Reason {
        EMPTY_AGES,
        OLDEST_AGES,
        SMALL_PLACE
    }

    /**
     * What one place borrows.
     *
     * @param rates by age, with NaN where the place keeps its own
     * @param firstPooled the youngest of the oldest ages that are pooled
     * @param lender whose rates they are, in words
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    record Loan(double[] rates, Reason reason, int firstPooled, String lender) {
        Loan(double[] rates, Reason reason, int firstPooled) {
            this(rates, reason, firstPooled, "the wider population");
        }

        static Loan none(int ages) {
            return new Loan(Vectors.filled(ages, Double.NaN), Reason.EMPTY_AGES, 0);
        }

        Loan from(String other) {
            return new Loan(rates, reason, firstPooled, other);
        }
    }

    Borrowing(String subject, List<String> names, List<AgeGroup> ages, List<Loan> loans) {
        this(subject, names, ages, loans, unusedPlace -> 0);
    }

    private Borrowing(
            String subject, List<String> names, List<AgeGroup> ages, List<Loan> loans, IntUnaryOperator firstHeld) {
        this.firstHeld = firstHeld;
        this.subject = subject;
        this.names = names;
        this.ages = ages;
        this.loans = loans;
    }

    Borrowing heldFrom(IntUnaryOperator ageOfPlace) {
        return new Borrowing(subject, names, ages, loans, ageOfPlace);
    }

    /** A cell's borrowed annual rate, or NaN where it keeps its own. */
    public double rate(int place, int age) {
        return loans.get(place).rates()[age];
    }

    public boolean isBorrowed(int place, int age) {
        return !Double.isNaN(rate(place, age));
    }

    /** Whether a place borrows at every age. */
    public boolean isSmall(int place) {
        return loans.get(place).reason() == Reason.SMALL_PLACE;
    }

    public boolean lendsAny() {
        return loans.stream()
                .flatMapToDouble(loan -> Arrays.stream(loan.rates()))
                .anyMatch(rate -> !Double.isNaN(rate));
    }

    /** The warning that says what was borrowed, if anything was. */
    public Optional<Problem> note() {
        List<String> sentences = new ArrayList<>();
        for (String lender : loans.stream().map(Loan::lender).distinct().toList()) {
            IntPredicate fromLender = place -> loans.get(place).lender().equals(lender);
            places(fromLender.and(this::isSmall), names::get)
                    .ifPresent(which -> sentences.add("There are too few people for " + subject + " of their own in "
                            + which + ", so these follow the age pattern of " + lender + "."));
            places(fromLender.and(place -> loans.get(place).reason() == Reason.OLDEST_AGES), this::pooledAges)
                    .ifPresent(which -> sentences.add("The oldest ages have too few deaths, so they are pooled ("
                            + which + ") and follow the age pattern of " + lender + "."));
            places(fromLender.and(place -> !isSmall(place) && emptyAges(place).length > 0), this::emptyCells)
                    .ifPresent(which -> sentences.add(
                            "Cells with no people" + (subject.equals(DEATH_RATES) ? " or no recorded deaths" : "")
                                    + " (" + which + ") take their " + subject + " from " + lender + "."));
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(note(String.join(" ", sentences)));
    }

    /** A warning about thin data, from whole sentences. {@link #once} joins it with the others. */
    public static Problem note(String sentences) {
        return Problem.warning(PLACE, Character.toLowerCase(sentences.charAt(0)) + sentences.substring(1), "");
    }

    public static boolean isNote(Problem problem) {
        return problem.place().equals(PLACE);
    }

    /** Some problems without repeats, and with all their notes on thin data joined into one. */
    public static List<Problem> once(Stream<Problem> problems) {
        List<Problem> all = new ArrayList<>(problems.distinct().toList());
        List<Problem> notes = all.stream().filter(Borrowing::isNote).toList();
        if (notes.size() > 1) {
            int first = all.indexOf(notes.get(0));
            all.removeAll(notes);
            all.add(
                    first,
                    note(notes.stream()
                            .flatMap(note -> SENTENCE_END.splitAsStream(Wording.capitalised(note.fault())))
                            .distinct()
                            .collect(Collectors.joining(" "))));
        }
        return List.copyOf(all);
    }

    private Optional<String> places(IntPredicate wanted, IntFunction<String> words) {
        int[] chosen = Indexes.where(loans.size(), wanted);
        return chosen.length == 0
                ? Optional.empty()
                : Optional.of(Wording.firstFew(chosen.length, i -> words.apply(chosen[i])));
    }

    private String pooledAges(int place) {
        return named(place, (int) ages.get(loans.get(place).firstPooled()).from() + "+");
    }

    private int[] emptyAges(int place) {
        Loan loan = loans.get(place);
        return IntStream.range(
                        firstHeld.applyAsInt(place),
                        loan.reason() == Reason.OLDEST_AGES ? loan.firstPooled() : loan.rates().length)
                .filter(x -> isBorrowed(place, x))
                .toArray();
    }

    private String emptyCells(int place) {
        int[] empty = emptyAges(place);
        return ages.isEmpty()
                ? names.get(place)
                : named(
                        place,
                        empty.length == 1 ? "age " + ages.get(empty[0]).label() : Wording.count(empty.length, "age"));
    }

    private String named(int place, String ages) {
        return names.size() == 1 ? ages : names.get(place) + ", " + ages;
    }
}
