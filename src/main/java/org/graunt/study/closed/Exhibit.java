package org.graunt.study.closed;

import java.util.List;
import org.graunt.study.Result;
import org.graunt.study.lifetable.Tabulation;

/** A result both ways: laid out for reading, and as the figures table that a command writes. */
public record Exhibit(List<Tabulation> tables, Result result) {}
