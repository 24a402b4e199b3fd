package org.graunt.analysis.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;

/** What a report has of a view. Views that follow each other under one heading share a section. */
public record Printing(String heading, Parts parts) {
    /** Chooses the parts that suit a study, which may be none. */
    public interface Parts {
        /** A brief report is one that is read on paper, and not a workbook. */
        List<Part> of(Results results, boolean brief);
    }

    /**
     * One exhibit of the view.
     *
     * @param title that of its first table
     * @param drawings how many of its drawings are printed
     * @param inFull the title of the sheet in which a workbook has all that the command writes, or blank for none
     * @param note a sentence before the exhibit's finding, or blank
     */
    public record Part(String title, Map<Option, String> picks, int drawings, String inFull, String note) {
        public static Part titled(String title) {
            return new Part(title, Map.of(), Integer.MAX_VALUE, "", "");
        }

        public Part with(Option pick, String choice) {
            Map<Option, String> all = new HashMap<>(picks);
            all.put(pick, choice);
            return new Part(title, all, drawings, inFull, note);
        }

        public Part withDrawings(int most) {
            return new Part(title, picks, most, inFull, note);
        }

        public Part alsoInFull(String subject) {
            return new Part(title, picks, drawings, subject + " in full", note);
        }

        public Part noting(String sentence) {
            return new Part(title, picks, drawings, inFull, sentence);
        }
    }
}
