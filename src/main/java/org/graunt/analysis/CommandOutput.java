package org.graunt.analysis;

import java.util.List;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;

/** What a command writes: a figures table, a sentence or two on it, and its warnings. */
public record CommandOutput(FigureTable table, String summary, List<Problem> problems) {}
