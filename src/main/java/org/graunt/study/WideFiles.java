package org.graunt.study;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/** The files of moves in wide form that a study was last balanced with, as its annex names them. Internal. */
public enum WideFiles {
    MOVES("moves", "Moves", Item.MOVES, Columns.VALUE),
    MOVES_SD("moves-sd", "Their standard errors", Item.MOVES, Columns.SD),
    NET_MOVES("net-moves", "Net moves", Item.NET_MOVES, Columns.VALUE),
    NET_MOVES_SD("net-moves-sd", "Their standard errors", Item.NET_MOVES, Columns.SD);

    /** The option that lists the places outside the account, between semicolons. */
    public static final String OUTSIDE = "outside";

    private final String key;
    private final String title;
    private final Item item;
    private final String measure;

    WideFiles(String key, String title, Item item, String measure) {
        this.key = key;
        this.title = title;
        this.item = item;
        this.measure = measure;
    }

    public static Set<String> outside(TextTable options) {
        return Arrays.stream(options.option(OUTSIDE).split(";"))
                .map(String::strip)
                .filter(place -> !place.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Its option in the annex and on the command line. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** The item of rows that name none. */
    public Item item() {
        return item;
    }

    /** The measure of rows that name none. */
    public String measure() {
        return measure;
    }
}
