package org.graunt.adjust.elimination;

/**
 * Where the search for the bounds that bind has ended.
 *
 * @param face the last face solved. Unless it is optimal, its redundant rows may prove a conflict.
 */
public record ActiveSetSearch(ActiveSetSolution face, boolean isOptimal) {}
