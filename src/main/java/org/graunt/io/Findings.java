package org.graunt.io;

import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** What reading a study turned up besides the study: problems, and content that a save would not keep. */
final class Findings {
    private final ProblemList problems = new ProblemList();
    private boolean extraContent;

    ProblemList problems() {
        return problems;
    }

    /** Notes a warning about a whole file. */
    void warn(Problem warning) {
        problems.add("doubts about " + warning.place(), () -> warning);
    }

    void noteExtraContent() {
        extraContent = true;
    }

    /**
     * The outcome of reading.
     *
     * @throws DataException if any problem is an error
     */
    OpenedStudy opened(Study study, boolean ownFormat) {
        problems.throwErrors();
        return new OpenedStudy(study, problems.toList(), ownFormat && !extraContent);
    }
}
