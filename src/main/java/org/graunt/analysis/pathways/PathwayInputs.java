package org.graunt.analysis.pathways;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.LatestFigures;
import org.graunt.markov.StateNames;
import org.graunt.markov.paths.CoefficientPath;
import org.graunt.markov.paths.DatedCoefficients;
import org.graunt.markov.paths.GrowingPath;
import org.graunt.markov.paths.StandardMatrix;
import org.graunt.markov.paths.StateFigures;
import org.graunt.markov.paths.StateGroups;
import org.graunt.markov.trend.CoefficientTrends;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.Spelling;

/** Finds in a study what one analysis needs, and gathers the warnings that come with it. */
final class PathwayInputs {
    /** The most pairs of a state and a group that are written. */
    private static final int MOST_PAIRS = 250_000;

    final SavedOptions options;
    final Cancellation cancellation;

    private final Results results;
    private final Pathway pathway;
    private final Set<Problem> warnings = new LinkedHashSet<>();

    PathwayInputs(Results results, Pathway pathway) {
        this.results = results;
        this.pathway = pathway;
        options = results.options();
        cancellation = results.cancellation();
        warn(options.warnings(SavedSheet.PATHWAY_OPTIONS));
    }

    static boolean hasMatrix(Inputs inputs) {
        return inputs.hasAccount() || inputs.has(Item.COEFFICIENT);
    }

    boolean hasMatrix() {
        return hasMatrix(results.inputs());
    }

    FigureTable figures() {
        results.inputs().account().requireOneSpelling();
        return results.inputs().figures();
    }

    boolean has(Item item) {
        return results.inputs().has(item);
    }

    String countedIn() {
        return results.inputs().countedIn();
    }

    void warn(Collection<Problem> problems) {
        problems.forEach(problem -> warnings.add(problem.asWarning()));
    }

    void warn(String place, String fault, String remedy) {
        warnings.add(Problem.warning(place, fault, remedy));
    }

    List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether the coefficients come from the account. */
    boolean usesAccount() {
        boolean needsFlows = pathway == Pathway.BACKWARD || pathway == Pathway.STATIONARITY;
        return switch (options.text(PathwayOption.COEFFICIENTS)) {
            case "typed" -> false;
            case "account" -> true;
            default -> !has(Item.COEFFICIENT) || (needsFlows && results.inputs().hasAccount());
        };
    }

    private IntervalAccount account() {
        IntervalAccount account = results.interval();
        warn(results.balancing().problems());
        return account;
    }

    /** C, which from an account leaves emigrants out. */
    CoefficientMatrix coefficients() {
        CoefficientMatrix coefficients;
        if (usesAccount()) {
            coefficients = results.coefficientsOf(account());
        } else {
            coefficients = has(Item.COEFFICIENT) ? results.coefficients() : CoefficientMatrix.fromFigures(figures());
            warn(results.estimates().problems());
        }
        warn(coefficients.warnings());
        return coefficients;
    }

    private StandardMatrix matrixOf(IntervalAccount account) {
        return StandardMatrix.of(account, results.coefficientsOf(account));
    }

    private StandardMatrix accountMatrix() {
        StandardMatrix matrix = matrixOf(account());
        warn(matrix.warnings());
        return matrix;
    }

    /** The stocks and flows of one interval. Without a population they are those that the entrants keep up. */
    StandardMatrix standardMatrix() {
        if (usesAccount()) {
            return accountMatrix();
        }
        CoefficientMatrix coefficients = coefficients();
        StateSpace states = coefficients.states();
        Optional<double[]> entrants = entrants(states).map(path -> path.at(start().year()));
        Optional<double[]> population = population(states);
        if (entrants.isEmpty()
                && population.isEmpty()
                && states.hasAges()
                && (states.size() == 1 || !states.age(1).equals(states.age(0)))) {
            entrants = Optional.of(Vectors.of(states.size(), state -> state == 0 ? 1 : 0));
        }
        double[] entering = entrants.filter(counts -> Vectors.sum(counts) > 0)
                .orElseThrow(() -> new NotApplicableException(
                        "Entrants",
                        "coefficients alone do not say where people come in.",
                        "Add entrants rows, with the number who enter each state in an interval."));
        return population
                .map(stock -> StandardMatrix.of(coefficients, stock, entering))
                .orElseGet(() -> StandardMatrix.stationary(coefficients, entering, cancellation));
    }

    /** The study's entrants rows, or else the births and immigrants of its account. */
    Optional<GrowingPath> entrants(StateSpace states) {
        double rate = pathway == Pathway.PROJECT ? options.value(PathwayOption.ENTRANTS_GROWTH) : 0;
        double start = start().year();
        if (has(Item.ENTRANTS)) {
            return Optional.of(
                    StateFigures.counts(figures(), Arrays.stream(figures().rowsOf(Item.ENTRANTS)), states)
                            .growing(rate, start));
        }
        if (!results.inputs().hasAccount()) {
            return Optional.empty();
        }
        StandardMatrix matrix = accountMatrix();
        StateSpace own = matrix.coefficients().states();
        double[] counts = matrix.entrants();
        double[] placed = new double[states.size()];
        for (int state = 0; state < counts.length; state++) {
            int place = states.indexOf(own.labels(state));
            if (place >= 0) {
                placed[place] = counts[state];
            } else if (counts[state] > 0) {
                throw new DataException(
                        own.name(state),
                        "the account has entrants here, but the typed coefficients have no such state.",
                        "Add entrants rows, or take the coefficients from the account.");
            }
        }
        return Optional.of(new GrowingPath(year -> placed, start, rate));
    }

    /** The latest population, balanced. */
    Optional<double[]> population(StateSpace states) {
        if (!has(Item.POPULATION)) {
            return Optional.empty();
        }
        FigureTable populations = results.balanced().populations();
        LatestFigures latest = LatestFigures.of(populations, Item.POPULATION);
        try {
            return Optional.of(
                    StateFigures.counts(populations, latest.rows().stream().mapToInt(Integer::intValue), states)
                            .at(0));
        } catch (DataException e) {
            // These rows are not the study's own, so they are named by their labels alone.
            throw new DataException(e.problems().stream()
                    .map(p -> Problem.error(
                            p.rows().isEmpty()
                                    ? p.place()
                                    : "The " + populations.describe(p.rows().get(0)),
                            p.fault(),
                            p.remedy()))
                    .toList());
        }
    }

    /** The time of the latest population, or else of the latest coefficients, or else of the first entrants or costs. */
    Time start() {
        return Stream.of(Item.POPULATION, Item.COEFFICIENT)
                .flatMap(item -> dates(item).max(Comparator.naturalOrder()).stream())
                .findFirst()
                .or(() -> dates(pathway == Pathway.COSTS ? Item.UNIT_COST : Item.ENTRANTS)
                        .min(Comparator.naturalOrder()))
                .or(() -> Time.parse("0"))
                .orElseThrow();
    }

    private Stream<Time> dates(Item item) {
        return Arrays.stream(figures().rowsOf(item))
                .mapToObj(figures().text(Columns.TIME)::get)
                .distinct()
                .flatMap(text -> Time.parse(text).stream());
    }

    /** The coefficients of every date. In those of an account, emigrants leave as the dead do. */
    DatedCoefficients history() {
        if (usesAccount()) {
            account();
            return new DatedCoefficients(results.inputs().account().intervalStarts().stream()
                    .map(start -> matrixOf(results.balanced().interval(start)).coefficients())
                    .toList());
        }
        coefficients();
        List<CoefficientMatrix> typed = DatedCoefficients.typed(figures());
        typed.forEach(matrix -> warn(matrix.warnings()));
        return new DatedCoefficients(typed);
    }

    boolean followsTrends() {
        return options.is(PathwayOption.CHANGE, "trends");
    }

    /** The coefficients of the future. Trends are checked for so many intervals from the start. */
    CoefficientPath path(int steps) {
        if (!followsTrends()) {
            return usesAccount() ? new DatedCoefficients(List.of(accountMatrix().coefficients())) : history();
        }
        DatedCoefficients past = history();
        CoefficientTrends trends = Trends.fit(this, past);
        warn(trends.warnings(times(start(), past.at(0).years(), steps)));
        return trends;
    }

    /** How the coefficients of the future are found, as a sentence. */
    String pathWords(CoefficientPath path) {
        String exits = usesAccount() ? " Emigrants leave as the dead do." : "";
        if (followsTrends()) {
            return "The coefficients follow their logistic trends." + exits;
        }
        return Double.isInfinite(path.settled())
                ? "The coefficients are held fixed." + exits
                : "The coefficients run in straight lines between their dates, and are then held.";
    }

    static List<Time> times(Time start, double interval, int steps) {
        return Indexes.list(steps + 1, step -> step == 0 ? start : start.plusYears(step * interval));
    }

    /** A length of time, for a sentence. */
    static String timeWords(double time, CoefficientMatrix coefficients) {
        return PathwayResult.words(time) + " " + coefficients.timeUnit().toLowerCase(Locale.ROOT);
    }

    /** The part of their last interval that leavers live. */
    double lastShare(StateSpace states) {
        String choice = options.text(PathwayOption.LAST_INTERVAL);
        return choice.equals("half") || (choice.equals("auto") && states.hasAges()) ? 0.5 : 1;
    }

    static String lastShareWords(double share) {
        return share < 1
                ? "Those who leave do so half way through an interval."
                : "Each interval begun counts in full.";
    }

    /** Reads the lists of the options against some labels, and the study's groupings. */
    LabelResolver resolver(Map<String, List<String>> labels) {
        return LabelResolver.of(labels).withGroupings(results.inputs().groupings());
    }

    LabelResolver resolver(StateSpace states) {
        return resolver(LabelResolver.labelsOf(states));
    }

    ChosenLabels labels(Option option, LabelResolver known) {
        return known.choose(options.text(option), option.title());
    }

    Map<String, ChosenLabels> namedLabels(Option option, LabelResolver known) {
        Map<String, ChosenLabels> choices = new LinkedHashMap<>();
        options.named(option)
                .forEach((name, text) -> choices.put(name, known.choose(text, "The " + option.key() + " " + name)));
        return choices;
    }

    /** The classifications that an option lists, of which "none" is none. */
    List<String> classifications(Option option, Collection<String> known) {
        return LabelList.split(options.text(option)).stream()
                .filter(name -> known.contains(name) || !name.equalsIgnoreCase("none"))
                .map(name -> Spelling.among(name, known)
                        .orElseThrow(() -> new DataException(
                                option.title(),
                                "there is no classification \"" + name + "\".",
                                Spelling.advice(name, known))))
                .distinct()
                .toList();
    }

    /** The groups in which results are shown. */
    StateGroups groups(StateSpace states, IntPredicate included) {
        Map<String, ChosenLabels> named = namedLabels(PathwayOption.GROUP, resolver(states));
        boolean overAge = options.text(PathwayOption.SUM_OVER).isEmpty()
                && states.classifications().stream().anyMatch(name -> !name.equals(Columns.AGE))
                && named.values().stream().noneMatch(choice -> choice.columns().contains(Columns.AGE));
        return new StateGroups(
                states,
                named,
                overAge ? List.of(Columns.AGE) : classifications(PathwayOption.SUM_OVER, states.classifications()),
                included);
    }

    /** The states that an option chooses among those that can be, if their pairs with some groups are not too many. */
    int[] chosen(Option option, StateSpace states, IntPredicate possible, StateGroups groups) {
        ChosenLabels choice = labels(option, resolver(states));
        int[] chosen = Indexes.where(states.size(), state -> possible.test(state) && choice.matches(states, state));
        if (chosen.length == 0) {
            throw new DataException(
                    option.title(), "none of the chosen states has anyone to follow.", "Choose others.");
        }
        if ((long) Math.max(chosen.length, states.size() / 100) * groups.count() > MOST_PAIRS) {
            throw new NotApplicableException(
                    pathway.title(),
                    chosen.length + " states by " + groups.count() + " groups are too many to write.",
                    "Choose fewer " + option.title().toLowerCase(Locale.ROOT) + ", or sum over a classification.");
        }
        return chosen;
    }

    /** Warns that nothing is known of what becomes of people beyond the edge of a fragment. */
    void warnOfEdges(CoefficientMatrix coefficients) {
        if (coefficients.reachedEdges().length > 0) {
            warn(
                    StateNames.of(coefficients.states(), coefficients.reachedEdges()),
                    "the figures stop here, so people are followed no further.",
                    "For whole lives, add the figures of those who start an interval here and beyond.");
        }
    }
}
