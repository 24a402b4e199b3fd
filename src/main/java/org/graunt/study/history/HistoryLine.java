package org.graunt.study.history;

/**
 * A line of the history: one change, with the edit that made it.
 *
 * @param edit the edit's number, from 1, or 0 if the saved history gives none
 * @param when the local time, with its offset from UTC
 * @param who the name under which the user was logged in
 * @param note why the edit was made
 */
public record HistoryLine(int edit, String when, String who, String action, Change change, String note) {}
