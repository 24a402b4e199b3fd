package org.graunt.ui.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.cells.Address;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.account.estimate.Reliability;
import org.graunt.analysis.Balancing;
import org.graunt.study.grid.Spot;
import org.graunt.table.Columns;
import org.graunt.ui.model.Numbers;

/** Says in words what a cell of the matrix holds, and what balancing did to it. */
record Explanation(String headline, String detail) {
    private static final int MOST_IDENTITIES = 2;

    /** The standard errors must belong to the given balancing. */
    static Explanation of(
            Spot spot, CellAppearance faces, Optional<Balancing> balancing, Optional<StandardErrors> errors) {
        if (spot instanceof Spot.Figure figure) {
            return ofFigure(figure.address(), faces, balancing, errors);
        }
        if (spot instanceof Spot.Discrepancy discrepancy && balancing.isPresent()) {
            return ofIdentity(faces.identity(discrepancy), balancing.get().estimates(), faces.decimals());
        }
        return new Explanation("No figure stands here", "Select a stock, a flow or a discrepancy.");
    }

    private static Explanation ofIdentity(int identity, Estimates estimates, int decimals) {
        if (identity < 0) {
            return new Explanation(
                    "No identity",
                    "This stock is not tied to flows here: it is a total, or lies at the edge of the account.");
        }
        Account account = estimates.account();
        double discrepancy = estimates.discrepancy(identity);
        double sd = estimates.discrepancySd(identity);
        String name = "Discrepancy in " + account.describe(identity);
        String formula = "It is " + account.formula(identity) + ". ";
        if (Double.isNaN(discrepancy)) {
            return new Explanation(
                    name, formula + "One of these is unknown, and balancing estimates it from the rest.");
        }
        String size = sd == 0
                ? "All of these are fixed."
                : "That is " + Numbers.rounded(Math.abs(discrepancy) / sd, 1) + " times its standard error of "
                        + Numbers.visible(sd, decimals + 1) + ".";
        return new Explanation(name + ":  " + Numbers.signed(discrepancy, decimals + 1), formula + size);
    }

    private static Explanation ofFigure(
            Address address, CellAppearance faces, Optional<Balancing> balancing, Optional<StandardErrors> errors) {
        String name = faces.name(address);
        int row = faces.row(address);
        if (row < 0 && faces.isSum(address)) {
            return new Explanation(
                    name + ":  not given",
                    "A sum of other figures. Type a number if it was measured separately, or ? to have it worked out.");
        }
        if (row < 0) {
            return new Explanation(
                    name + ":  impossible",
                    "Nobody can be in this cell. Type a number to add a figure, or ? to have it estimated.");
        }
        double value = faces.figures().number(Columns.VALUE).get(row);
        String raw = name + ":  "
                + (Double.isNaN(value)
                        ? "unknown"
                        : address.item().isAccounted()
                                ? Numbers.asCounted(value, faces.decimals())
                                : Numbers.asTyped(value, 0));
        int resultRow = faces.resultRow(address);
        Optional<BalancedAccount> found = balancing.flatMap(Balancing::balanced);
        if (!address.item().isAccounted()) {
            return new Explanation(raw, "Rates and coefficients are used as given.");
        }
        if (found.isEmpty() || resultRow < 0) {
            return new Explanation(
                    raw,
                    balancing.isPresent() && found.isEmpty()
                            ? "There is no balanced figure until the error above is mended."
                            : "");
        }
        BalancedAccount balanced = found.get();
        if (Double.isNaN(balanced.value(resultRow))) {
            return new Explanation(
                    raw,
                    "The rest of the account does not determine it. Give it, or another unknown figure beside it, a value.");
        }
        int decimals = faces.decimals() + 1;
        String error = errors.map(e -> e.sd(resultRow))
                .filter(sd -> sd > 0)
                .map(sd -> " \u00b1 " + Numbers.visible(sd, decimals))
                .orElse("");
        return new Explanation(
                raw + "  \u2192  " + Numbers.visible(balanced.value(resultRow), faces.resultDecimals()) + error,
                why(balanced, resultRow, decimals, errors));
    }

    private static String why(BalancedAccount balanced, int row, int decimals, Optional<StandardErrors> errors) {
        Estimates estimates = balanced.estimates();
        Account account = estimates.account();
        int cell = account.cells().ofRow(row);
        List<Integer> identities = IntStream.of(account.identities().containing(cell))
                .boxed()
                .sorted(Comparator.comparingDouble(identity -> -strain(estimates, identity)))
                .toList();
        String named = identities.stream()
                        .limit(MOST_IDENTITIES)
                        .map(identity -> account.describe(identity) + offBy(estimates.discrepancy(identity), decimals))
                        .collect(Collectors.joining(" and "))
                + (identities.size() > MOST_IDENTITIES ? ", among others" : "");
        String held = balanced.isHeld(row) ? " It is held at its bound." : "";
        double sd = estimates.reliabilities().sd(row);
        if (balanced.method().reconciliation().isPresent() && sd != 0) {
            return (Double.isNaN(sd)
                            ? "Estimated by "
                            : balanced.adjustment(row) == 0 ? "Left as it is by " : "Moved by ")
                    + balanced.method().title() + ". " + balanced.method().assumption();
        }
        if (!Double.isNaN(estimates.modelled(row))) {
            return "The accounts-based model gives " + Numbers.significant(estimates.modelled(row), 4)
                    + ", which is adjusted like a figure with the default reliability of minor flows." + held;
        }
        if (Double.isNaN(sd)) {
            return "Estimated from " + (named.isEmpty() ? "its other sources" : named) + "." + held;
        }
        if (sd == 0) {
            return "Fixed"
                    + estimates
                            .reliabilities()
                            .defaultOf(row)
                            .map(whose -> " by the default for " + whose)
                            .orElse("") + ", so balancing leaves it as it is.";
        }
        if (balanced.method() == BalancingMethod.RAS) {
            return balanced.adjustment(row) == 0
                    ? "RAS left it as it is."
                    : "RAS moved it by " + Numbers.signed(balanced.adjustment(row), decimals)
                            + ", in proportion with the rest of its totals.";
        }
        String reliability = "Standard error " + Numbers.significant(sd, 4) + basis(estimates, row) + ". ";
        double z = errors.map(e -> e.z(row)).orElse(Double.NaN);
        if (balanced.adjustment(row) == 0) {
            return reliability
                    + (errors.isPresent() && Double.isNaN(z)
                            ? "No other figure can check it, so it did not move."
                            : "It did not need to move.");
        }
        String rivals = account.cells().rows(cell).length > 1 ? " Other sources estimate it too." : "";
        return reliability + "Moved by " + Numbers.signed(balanced.adjustment(row), decimals)
                + (Double.isNaN(z) ? "" : " (z = " + Numbers.rounded(z, 2) + ")")
                + (named.isEmpty() ? "" : " to help balance " + named) + "." + rivals + held;
    }

    private static double strain(Estimates estimates, int identity) {
        double strain = Math.abs(estimates.discrepancy(identity)) / estimates.discrepancySd(identity);
        return Double.isNaN(strain) ? 0 : strain;
    }

    private static String offBy(double discrepancy, int decimals) {
        return Double.isNaN(discrepancy) ? "" : " (off by " + Numbers.signed(discrepancy, decimals) + ")";
    }

    private static String basis(Estimates estimates, int row) {
        Reliabilities reliabilities = estimates.reliabilities();
        Reliability applied = reliabilities.applied(row);
        String share = Numbers.percent(reliabilities.share(applied));
        String form = switch (applied.form()) {
            case SD -> "";
            case SHARE -> ", which is " + share;
            case MARGIN -> ", from a margin of " + Numbers.significant(applied.number(), 4);
            case RATING -> ", which is " + share + " for the rating " + applied.rating();
            case POISSON -> ", as for a Poisson count";
        };
        return (reliabilities.isAtFloor(row) ? ", the least that rounding allows" : form)
                + reliabilities
                        .defaultOf(row)
                        .map(whose -> " (the default for " + whose + ")")
                        .orElse("")
                + estimates.correlations.sharedBy(row).stream()
                        .map(shared -> ", and " + Numbers.percent(shared.share()) + " shared by all "
                                + shared.scope().words())
                        .collect(Collectors.joining());
    }
}
