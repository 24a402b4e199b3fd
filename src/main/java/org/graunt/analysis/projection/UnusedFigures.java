package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.analysis.Inputs;
import org.graunt.projection.GrowthMatrix;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/** Points out figures that a user would expect to bear on a projection, but that its source does not read. */
final class UnusedFigures {
    private static final List<Item> ABROAD =
            List.of(Item.IMMIGRATION, Item.EMIGRATION, Item.NET_IMMIGRATION, Item.NET_MIGRATION, Item.OTHER_CHANGES);
    private static final List<Item> ABROAD_RATES = List.of(Item.ANNUAL_IMMIGRATION, Item.EMIGRATION_RATE);
    private static final List<Item> WITHIN =
            List.of(Item.MOVES_IN, Item.MOVES_OUT, Item.NET_MOVES, Item.NET_MOVES_IN, Item.NET_MOVES_OUT);
    private static final List<Item> WITHIN_RATES =
            List.of(Item.MOVE_RATE, Item.PROBABILITY, Item.SURVIVORSHIP, Item.TRANSITIONS);
    private static final List<Item> RATES = List.of(Item.BIRTH_RATE, Item.DEATH_RATE, Item.MOVE_RATE);

    private UnusedFigures() {}

    static Optional<Problem> warning(Inputs inputs, GrowthMatrix.Source source) {
        List<Item> unused = new ArrayList<>();
        boolean hasAccount = inputs.hasAccount();
        if (source == GrowthMatrix.Source.ACCOUNT) {
            unused.addAll(RATES);
            unused.addAll(ABROAD_RATES);
        } else if (!hasAccount || ABROAD_RATES.stream().noneMatch(inputs::has)) {
            // An account's own flows are history, where rates stand in for them.
            unused.addAll(ABROAD);
        }
        if (source == GrowthMatrix.Source.TYPED) {
            unused.addAll(RATES);
        }
        if (source == GrowthMatrix.Source.RATES
                && (!hasAccount || WITHIN_RATES.stream().noneMatch(inputs::has))) {
            unused.addAll(WITHIN);
            boolean readsMoves = (!hasAccount || inputs.has(Item.EXPOSURE))
                    && WITHIN_RATES.stream().noneMatch(inputs::has);
            unused.addAll(readsMoves ? List.of() : List.of(Item.MOVES, Item.SURVIVORS));
        }
        unused.removeIf(item -> !inputs.has(item));
        if (unused.isEmpty()) {
            return Optional.empty();
        }
        String fault = "its " + unused.stream().map(Item::key).collect(Collectors.joining(" and "))
                + " figures are left out of the projection, which is made from ";
        return Optional.of(
                switch (source) {
                    case ACCOUNT ->
                        Problem.warning(
                                "The study",
                                fault + "the account.",
                                "To project from rates, give both birth_rate and death_rate rows. To change the account's rates, use a scenario.");
                    case RATES ->
                        Problem.warning(
                                "The study",
                                fault + "rates.",
                                "Give migration as annual_immigration, emigration_rate and move_rate rows, or set net_migration in a scenario.");
                    case TYPED ->
                        Problem.warning(
                                "The study",
                                fault + "the growth rows.",
                                "Only annual_immigration and emigration_rate rows, and scenarios, add to those.");
                });
    }
}
