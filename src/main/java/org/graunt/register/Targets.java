package org.graunt.register;

import java.util.Optional;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/**
 * What a register's weights are to add up to.
 *
 * @param groupings the labels that are sums of others
 * @param time the time whose rows are used; empty for the latest
 * @param unit the people, or households, that a value of 1 stands for
 */
public record Targets(FigureTable table, TextTable groupings, Optional<Time> time, double unit) {}
