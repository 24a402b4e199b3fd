package org.graunt.analysis.closed;

import java.util.List;
import java.util.Map;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.study.Result;

/**
 * A result both ways: laid out for reading, and as the figures table that a command writes.
 *
 * @param drawings its charts, by what each is drawn by
 */
public record Exhibit(List<Tabulation> tables, Map<String, Drawing> drawings, Result result) {
    Exhibit(List<Tabulation> tables, Result result) {
        this(tables, Map.of(), result);
    }
}
