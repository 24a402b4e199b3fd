package org.graunt.analysis.view;

import java.util.List;
import java.util.Map;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/**
 * What a view shows.
 *
 * @param finding a sentence or two on what was found, or on what the method assumes
 * @param tables at least one
 * @param problems the warnings that go with it
 * @param about labels, by column, that say whose figures these are when the table is written
 */
public record Exhibit(
        String finding,
        List<Tabulation> tables,
        List<Drawing> drawings,
        List<Problem> problems,
        Map<String, String> about) {
    public Exhibit(String finding, List<Tabulation> tables, List<Drawing> drawings, List<Problem> problems) {
        this(finding, tables, drawings, problems, Map.of());
    }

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
        return new Exhibit(finding, List.of(others), drawings, problems, about);
    }

    /** The same with more warnings, each once. */
    public Exhibit warning(List<Problem> more) {
        return new Exhibit(finding, tables, drawings, ProblemList.distinct(problems, more), about);
    }
}
