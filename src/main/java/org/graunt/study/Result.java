package org.graunt.study;

import java.util.List;
import org.graunt.analysis.CommandOutput;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/**
 * What an analysis gives.
 *
 * @param summary a sentence or two on what was found, or on what the method assumes
 * @param problems the warnings that go with the table; only {@link Analysis#check} also gives errors here
 */
public record Result(FigureTable table, String summary, List<Problem> problems) {
    public Result {
        problems = List.copyOf(problems);
    }

    /** Internal. */
    public static Result of(CommandOutput output) {
        return new Result(output.table(), output.summary(), output.problems());
    }
}
