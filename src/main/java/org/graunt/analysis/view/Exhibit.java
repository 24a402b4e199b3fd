package org.graunt.analysis.view;

import java.util.List;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/**
 * What a view shows.
 *
 * @param finding a sentence or two on what was found, or on what the method assumes
 * @param tables at least one
 * @param problems the warnings that go with it
 */
public record Exhibit(String finding, List<Tabulation> tables, List<Drawing> drawings, List<Problem> problems) {
    public Exhibit(Listing listing, String finding, List<Drawing> drawings) {
        this(finding, List.of(listing.tabulation()), drawings, List.of());
    }

    public Exhibit(Listing listing, String finding, Drawing... drawings) {
        this(listing, finding, List.of(drawings));
    }

    public Tabulation table() {
        return tables.get(0);
    }

    public Exhibit withTables(Tabulation... others) {
        return new Exhibit(finding, List.of(others), drawings, problems);
    }

    /** The same with more warnings, each once. */
    public Exhibit warning(List<Problem> more) {
        return new Exhibit(finding, tables, drawings, ProblemList.distinct(problems, more));
    }
}
