package org.graunt.ui.help;

import java.util.Locale;

/**
 * A place in the manual.
 *
 * @param page a file's name, such as balancing.md
 * @param anchor a heading as links spell it, or blank for the top of the page
 */
public record Topic(String page, String anchor) {
    public static final Topic FRONT = of("window.md");
    public static final Topic KEYS = of("window.md#keys");
    public static final Topic TUTORIAL = of("tutorial.md");
    public static final Topic RELIABILITIES = of("balancing.md#reliabilities");

    /** Reads a link such as balancing.md#constraints. */
    public static Topic of(String link) {
        int mark = link.indexOf('#');
        return mark < 0 ? new Topic(link, "") : new Topic(link.substring(0, mark), link.substring(mark + 1));
    }

    /** Where a link on this page leads. */
    Topic follow(String link) {
        return of(link.startsWith("#") ? page + link : link.replaceFirst("^\\./", ""));
    }

    /** A heading as links spell it, by GitHub's rule. */
    static String anchorOf(String heading) {
        return heading.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}
