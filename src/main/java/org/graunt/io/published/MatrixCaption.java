package org.graunt.io.published;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a title such as "From region in rows" says of a matrix. Each part is blank where it says nothing.
 *
 * @param states the classifications of the states
 * @param origins "rows" or "columns", in any letter case
 */
record MatrixCaption(String states, String origins) {
    private static final Pattern CAPTION =
            Pattern.compile("(?i)\\bfrom (.+?) in (rows|columns)\\b|\\borigins? (?:are )?in (rows|columns)\\b");

    static MatrixCaption in(List<String> title) {
        Matcher found = CAPTION.matcher(String.join(" ", title));
        if (!found.find()) {
            return new MatrixCaption("", "");
        }
        return found.group(1) == null
                ? new MatrixCaption("", found.group(3))
                : new MatrixCaption(found.group(1), found.group(2));
    }
}
