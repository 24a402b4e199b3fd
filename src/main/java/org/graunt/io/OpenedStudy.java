package org.graunt.io;

import java.util.List;
import org.graunt.study.Study;
import org.graunt.table.Problem;

/**
 * A study as it was read.
 *
 * @param warnings what was doubtful in the file, or left out of the study
 * @param overwritable whether saving over the file loses nothing: it is in Graunt's own format, and holds no other
 *     sheets, extra content or formulas
 */
public record OpenedStudy(Study study, List<Problem> warnings, boolean overwritable) {
    public OpenedStudy {
        warnings = List.copyOf(warnings);
    }
}
