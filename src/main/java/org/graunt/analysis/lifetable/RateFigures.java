package org.graunt.analysis.lifetable;

import static org.graunt.analysis.lifetable.LifeTableRows.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.account.cells.Lexis;
import org.graunt.analysis.CommandOutput;
import org.graunt.lifetable.Rates;
import org.graunt.lifetable.source.Construction;
import org.graunt.lifetable.source.ObservedAge;
import org.graunt.lifetable.source.RateEstimate;
import org.graunt.lifetable.source.RateEstimate.Solution;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** Exposures, rates and probabilities as a figures table. */
final class RateFigures {
    private RateFigures() {}

    static CommandOutput of(LifeTables tables) {
        boolean all = tables.options().text(LifeTableOption.RATE_METHOD).equals("all");
        List<Solution> solutions = all
                ? List.of(Solution.values())
                : List.of(tables.options().constant(LifeTableOption.RATE_METHOD, Solution.class));
        List<RateEstimate> estimates = solutions.stream()
                .flatMap(solution -> tables.rates(solution, unusedGroup -> true).stream())
                .toList();
        if (estimates.stream().allMatch(estimate -> estimate.rates().isEmpty())) {
            throw ProblemList.refusal(warnings(estimates).stream()
                    .map(w -> w.remedy().equals(RateEstimate.USED_AS_GIVEN)
                            ? Problem.warning(
                                    w.place(), w.fault(), "A life table can still be made from the probabilities.")
                            : w)
                    .toList());
        }
        LifeTableRows rows = new LifeTableRows(estimates.get(0).group());
        Optional<Lexis> basis = tables.cohortBasis();
        for (RateEstimate estimate : estimates) {
            rows.under(estimate.group(), estimate.age().label());
            rows.spanning(estimate.age().width());
            basis.ifPresent(
                    when -> rows.ofCohort(when, tables.results().events().years()));
            if (all) {
                rows.also("method", estimate.solution().words());
            }
            estimate.rates().ifPresent(rates -> addObserved(rows, rates));
            estimate.others().forEach((item, rates) -> {
                double[] exposures = estimate.rates().orElseThrow().exposures();
                for (int from = 0; from < rates.length; from++) {
                    rows.add(
                            item, from, NONE, rates[from], estimate.group().poissonError(rates[from], exposures[from]));
                }
            });
            estimate.step().ifPresent(rows::addProbabilities);
        }
        return new CommandOutput(rows.build(), assumption(tables, solutions), tables.warnings(warnings(estimates)));
    }

    static List<Problem> warnings(List<RateEstimate> estimates) {
        ProblemList problems = new ProblemList();
        Set<Problem> seen = new HashSet<>();
        for (RateEstimate estimate : estimates) {
            Stream.concat(
                            estimate.warnings().stream(),
                            estimate
                                    .step()
                                    .flatMap(step -> Construction.improper(
                                            estimate.group(),
                                            step,
                                            "The exponential and exact solutions always give proper ones."))
                                    .stream())
                    .filter(seen::add)
                    .forEach(problem -> problems.add("such warnings", () -> problem));
        }
        return problems.toList();
    }

    static String assumption(LifeTables tables, List<Solution> solutions) {
        String methods = solutions.size() > 1
                ? "each solution"
                : "the " + solutions.get(0).words() + " solution";
        return "Annual rates, which count moves, and the interval's probabilities, which count people, by " + methods
                + "."
                + ages(tables)
                + (LifeTableOption.assumptions(tables.options()).stayers() > 0
                        ? " The probabilities allow for stayers."
                        : "")
                + (tables.isFromAccount()
                        ? " Standard errors are those of Poisson counts with known exposures, and so a lower bound. The probabilities leave emigration out."
                        : "");
    }

    private static String ages(LifeTables tables) {
        return tables.cohortBasis()
                .map(basis ->
                        " They are those of cohorts, each under its age at the " + basis.basis() + " of the interval.")
                .orElse(
                        tables.isFromAccount()
                                        && tables.results().events().states().hasAges()
                                ? " An age group's exposure is its mean population under every solution."
                                : "");
    }

    private static void addObserved(LifeTableRows rows, ObservedAge.OfRates observed) {
        for (int from = 0; from < observed.exposures().length; from++) {
            if (!Double.isNaN(observed.exposures()[from])) {
                rows.add(Item.EXPOSURE, from, NONE, observed.exposures()[from]);
            }
        }
        addRates(rows, observed.rates(), observed.errors());
    }

    /** Adds every death rate, and the rates of moving that are not 0. */
    static void addRates(LifeTableRows rows, Rates rates, Rates errors) {
        for (int from = 0; from < rates.size(); from++) {
            rows.add(Item.DEATH_RATE, from, NONE, rates.deaths()[from], errors.deaths()[from]);
            for (int to = 0; to < rates.size(); to++) {
                if (rates.moves().get(to, from) != 0) {
                    rows.add(
                            Item.MOVE_RATE,
                            from,
                            to,
                            rates.moves().get(to, from),
                            errors.moves().get(to, from));
                }
            }
        }
    }
}
