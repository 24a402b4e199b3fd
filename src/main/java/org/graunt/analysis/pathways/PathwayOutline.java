package org.graunt.analysis.pathways;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.study.Document;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.StateSpace;

/**
 * What a form needs to know of a study in order to offer choices, even while an analysis is refused.
 *
 * @param labels those of each classification
 * @param series the names of those that may have a trend
 * @param start the time of the latest population, or else of the coefficients
 */
public record PathwayOutline(
        Map<String, List<String>> labels, Optional<StateSpace> states, List<String> series, String start) {
    public static final PathwayOutline EMPTY = new PathwayOutline(Map.of(), Optional.empty(), List.of(), "0");

    /** Whether an analysis reads typed rows of an item, which it does not where the account has such figures. */
    public boolean offers(Item item, Pathway pathway, Document document) {
        if (pathway == Pathway.TRENDS) {
            return item == Item.OBSERVATION && !PathwayInputs.hasMatrix(document);
        }
        boolean typed = PathwayOptions.of(document.study())
                .shown(PathwayOption.COEFFICIENTS, Notation.POINT)
                .equals("typed");
        boolean inAccount = item == Item.POPULATION || (item == Item.ENTRANTS && pathway != Pathway.PROJECT && !typed);
        return pathway.items().contains(item) && !(inAccount && document.hasAccount());
    }

    /** Whether an option can make any difference to a study. */
    public boolean offers(PathwayOption option, Document document) {
        boolean ages = labels.containsKey(Columns.AGE);
        return switch (option) {
            case AGES, PEOPLE -> ages;
            case LIFE_TABLE, ADJUSTMENT -> !ages;
            case SUM_OVER, MERGE_OVER -> labels.size() > 1 || ages;
            case COEFFICIENTS -> document.hasAccount() && document.has(Item.COEFFICIENT);
            case RESIDUAL -> PathwayInputs.hasMatrix(document);
            case ZEROS ->
                PathwayOptions.of(document.study())
                        .shown(PathwayOption.FORM, Notation.POINT)
                        .equals("multiplicative");
            default -> true;
        };
    }
}
