package org.graunt.io.text;

import java.util.List;

/**
 * An encoding that is offered for text files which do not name theirs. Internal.
 *
 * @param use where it is met
 */
public record Encoding(String name, String use) {
    public static final List<Encoding> OFFERED = List.of(
            new Encoding("windows-1252", "Western Europe"),
            new Encoding("windows-1250", "Central Europe"),
            new Encoding("windows-1251", "Cyrillic"),
            new Encoding("windows-1253", "Greek"),
            new Encoding("windows-1254", "Turkish"),
            new Encoding("windows-1257", "Baltic"),
            new Encoding("ISO-8859-2", "Central Europe, Unix"),
            new Encoding("ISO-8859-15", "Western Europe, Unix"),
            new Encoding("x-MacRoman", "older Macs"),
            new Encoding("IBM850", "DOS"),
            new Encoding("Shift_JIS", "Japanese"),
            new Encoding("GB18030", "Chinese"));

    public static List<String> names() {
        return OFFERED.stream().map(Encoding::name).toList();
    }

    @Override
    public String toString() {
        return name + " (" + use + ")";
    }
}
