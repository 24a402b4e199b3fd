package org.graunt.account.cells;

/**
 * What a study's settings say about how its labels are to be read.
 *
 * @param ageBasis start, end or event, for flows that state none; or blank
 * @param movesBetween the classification that moves in and out cross; "none"; or blank to judge it from the names
 * @param asMargins whether moves in and out are read as the totals of a matrix, as they are while it is being filled
 */
public record Conventions(String ageBasis, String movesBetween, boolean asMargins) {
    public static final Conventions NONE = new Conventions("", "", false);
}
