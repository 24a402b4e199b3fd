package org.graunt.io.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.table.Columns;

/** Turns the headings that people write into a table's column names. */
public final class Headings {
    private static final Pattern QUALIFIED = Pattern.compile("(?is)(to|mother)[-_ ](.+)");

    private Headings() {}

    /**
     * The name of each column. "Age basis" is {@code age_basis}, and "To region" beside "Region" is {@code to_Region}:
     * left alone they would pass for classifications, and every move would lose its destination.
     */
    public static List<String> of(Row header) {
        List<String> names = header.cells().stream().map(Headings::name).toList();
        return names.stream().map(name -> qualify(name, names)).toList();
    }

    /** The same for headings that are text. */
    public static List<String> of(List<String> headings) {
        return of(new Row(1, headings.stream().map(Cell::ofText).toList()));
    }

    /** The name of each column of an annex. */
    public static List<String> ofAnnex(List<String> headings) {
        return headings.stream()
                .map(heading -> heading.strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String name(Cell heading) {
        String joined = Columns.canonical(heading.text().replace(' ', '_').replace('-', '_'));
        return Columns.isReserved(joined) ? joined : Columns.canonical(heading.text());
    }

    private static String qualify(String name, List<String> names) {
        Matcher parts = QUALIFIED.matcher(name);
        if (!parts.matches()) {
            return name;
        }
        Optional<String> classification = names.contains(parts.group(2))
                ? Optional.of(parts.group(2))
                : names.stream().filter(parts.group(2)::equalsIgnoreCase).findFirst();
        return classification
                .map(found -> Columns.canonical(parts.group(1) + "_" + found))
                .orElse(name);
    }
}
