package org.graunt.io.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** Age groups that a spreadsheet took for dates: 5-9 for 9 May or 5 September, 10-14 for October 2014. Internal. */
public final class DatedAges {
    private static final List<String> MONTHS = List.of(
            "jan|ene|gen|sty",
            "feb|fev|lut",
            "mar|mrz|mrt",
            "apr|avr|abr|kwi",
            "may|mai|maj|mei|mag",
            "jun|juin|giu|cze",
            "jul|juil|lug|lip",
            "aug|aou|ago|sie",
            "sep|set|wrz",
            "oct|okt|ott|out|paz",
            "nov|lis",
            "dec|dez|dic|des|gru");
    private static final String ENDINGS =
            "ro|t|z|s|c|ch|ts|zo|co|o|e|y|i|io|no|ho|gio|lio|let|il|ile|ust|usti|ustus|osto|ero|naio|vier|rier|rero|braio|r?uar[iy]?|t?i?em?b(er|re|ro)|t?[ou]b(er|re|ro)";
    private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
    private static final Pattern NUMERIC = Pattern.compile("(\\d\\d?)[./](\\d\\d?)[./](\\d{4})");
    private static final Pattern NAMED =
            Pattern.compile("(?:(\\d\\d?)[-./ ]+)?(\\p{L}{3,9})\\.?(?:[-./ ]+(\\d\\d|\\d{4}|\\d))?");

    private DatedAges() {}

    /** The month, from 1, that a word names in one of the main European languages. */
    static OptionalInt month(String word) {
        String plain = Wording.folded(word);
        return IntStream.rangeClosed(1, 12)
                .filter(month -> plain.matches("(" + MONTHS.get(month - 1) + ")(" + ENDINGS + ")?"))
                .findFirst();
    }

    public static boolean isDate(String label) {
        return ISO.matcher(label).matches() || !readings(label).isEmpty();
    }

    /** The age group for each date among some ages that has one usual reading, or one that fits between the others. */
    public static Map<String, String> mend(Collection<String> labels) {
        List<AgeGroup> sound =
                labels.stream().flatMap(label -> AgeGroup.parse(label).stream()).toList();
        Map<String, String> mended = new HashMap<>();
        for (String label : labels) {
            List<AgeGroup> readings = readings(label);
            List<AgeGroup> likely = readings.stream()
                    .filter(band -> sound.stream().anyMatch(other -> other.to() == band.from())
                            && sound.stream().anyMatch(other -> other.from() == band.to())
                            && sound.stream().noneMatch(other -> other.overlaps(band) && !other.equals(band)))
                    .toList();
            if (likely.size() != 1) {
                likely = readings.stream()
                        .filter(band -> List.of("1-4", "5-9", "10-14").contains(band.label()))
                        .toList();
            }
            if (likely.size() == 1) {
                mended.put(label, likely.get(0).label());
            }
        }
        return mended;
    }

    public static Problem report(String place, String date, String band) {
        return Problem.warning(
                place,
                "the age is a date, " + date + ", which a spreadsheet makes of " + band + ". It is read as " + band
                        + ".",
                "If that is wrong, format the column as Text and type the label again.");
    }

    private static List<AgeGroup> readings(String label) {
        List<AgeGroup> bands = new ArrayList<>();
        Matcher iso = ISO.matcher(label);
        Matcher numeric = NUMERIC.matcher(label);
        Matcher named = NAMED.matcher(label);
        if (iso.matches() || numeric.matches()) {
            boolean isIso = iso.matches();
            int one = Integer.parseInt(isIso ? iso.group(2) : numeric.group(1));
            int other = Integer.parseInt(isIso ? iso.group(3) : numeric.group(2));
            add(bands, Math.min(one, other), Math.max(one, other));
            if (Math.min(one, other) == 1) {
                add(bands, Math.max(one, other), Integer.parseInt(isIso ? iso.group(1) : numeric.group(3)) % 100);
            }
        } else if (named.matches() && AgeGroup.parse(label).isEmpty()) {
            String number = named.group(1) == null ? named.group(3) : named.group(1);
            OptionalInt month = month(named.group(2));
            if (number != null && month.isPresent()) {
                int other = Integer.parseInt(number) % 100;
                add(bands, Math.min(month.getAsInt(), other), Math.max(month.getAsInt(), other));
            }
        }
        return bands;
    }

    private static void add(List<AgeGroup> bands, int first, int last) {
        if (first < last) {
            bands.add(new AgeGroup(first, last + 1));
        }
    }
}
