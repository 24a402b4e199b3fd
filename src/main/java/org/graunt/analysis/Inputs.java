package org.graunt.analysis;

import java.util.List;
import java.util.Map;
import org.graunt.account.Account;
import org.graunt.account.balance.BalancingMethod;
import org.graunt.account.cells.Groupings;
import org.graunt.account.estimate.Knowledge;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.StudyOption;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/**
 * All that an analysis can know of a study.
 *
 * @param figures as the steps of preparation leave them, and likewise {@code groupingRows}
 * @param problems those of the steps
 */
public record Inputs(
        FigureTable figures,
        Account account,
        TextTable groupingRows,
        List<Problem> problems,
        Rules rules,
        SavedOptions options) {
    /** What a study says about its figures, read when it is wanted. */
    public interface Rules {
        Knowledge knowledge();

        BalancingMethod method();

        /** Settings that each hold a proper value, but do not fit together. */
        List<Problem> problems();

        /** The people that a value of 1 stands for. */
        double unitSize();

        /** The number that stands for one person, where it matters whether people are few. */
        double person();
    }

    public boolean has(Item item) {
        return figures.rowsOf(item).length > 0;
    }

    /** Whether any interval has an opening population, flows and a closing population. */
    public boolean hasAccount() {
        return !account.intervalStarts().isEmpty();
    }

    /** The members of each grouping, by classification. */
    public Map<String, Map<String, List<String>>> groupings() {
        return Groupings.members(groupingRows);
    }

    /** What a value of 1 stands for, such as people or thousands. */
    public String countedIn() {
        return options.text(StudyOption.COUNTED_IN);
    }

    Inputs with(FigureTable otherFigures, Account theirAccount, SavedOptions otherOptions) {
        return new Inputs(otherFigures, theirAccount, groupingRows, problems, rules, otherOptions);
    }
}
