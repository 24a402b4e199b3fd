package org.graunt.study.history;

/**
 * One difference between two versions of a study. Numbers have a point as their decimal mark.
 *
 * @param what the figure in words, or the settings, or an annex
 * @param field its column or key, or {@link #ADDED} or {@link #REMOVED} for a whole row
 */
public record Change(String what, String field, String before, String after) {
    static final String ADDED = "added";
    static final String REMOVED = "removed";
}
