package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.io.sheet.Dates;
import org.graunt.table.Item;

/** The words by which offices name the items of an account. */
public final class ItemWords {
    /** The population at the start of the interval, and at its end. */
    public static final String OPENING = "opening";

    public static final String CLOSING = "closing";

    private static final String STOCK = "(stocks?|population|pop|bevolkerung|bestand)";
    private static final Pattern FILLERS =
            Pattern.compile("\\b(number of|total|all|live|registered|estimated|resident|mid|year"
                    + "|persons|thousands?|at|on|of|the|(1(st|er|o)?( de)? (j|gen|ene)\\w+)|j\\w+ 1|au|al|am|a|anzahl|nombre de"
                    + "|vivantes|vivi|vivos|evalue|children|including .*|(aus dem|in das|ins) ausland|(from|to) abroad|"
                    + Dates.YEAR + "( \\d\\d \\d\\d| \\d+)?)\\b");
    private static final Pattern NOT_COUNTS = Pattern.compile(
            ".*\\b(rates?|ratios?|per (\\d+|cent|thousand|mille|woman|capita|km2?)|percent\\w*|expectan\\w+|life tables?|taux|tasas?|\\w*ziffer|\\w*tafel)\\b.*");
    private static final Pattern YEAR_END = Pattern.compile(
            "\\b(31(st)? (de )?(d[ei][czs]\\w*|12)|december 31|year end|end of (the )?year|jahresende)\\b");
    private static final Map<String, Item> CORNERS = Map.of(
            "births deaths", Item.BORN_AND_DIED,
            "births emigration", Item.BORN_AND_LEFT,
            "immigration deaths", Item.CAME_AND_DIED,
            "immigration emigration", Item.CAME_AND_LEFT);
    private static final Map<String, Pattern> NAMES = new LinkedHashMap<>();

    static {
        name(
                OPENING,
                "(opening|initial|start|starting|beginning)( " + STOCK + ")?|" + STOCK
                        + " (start|beginning)( period)?|anfangsbestand");
        name(CLOSING, "(closing|final|end)( " + STOCK + ")?|" + STOCK + " end( period)?|endbestand");
        name(
                Item.NET_MIGRATION.key(),
                "net ?mig\\w*|wanderungssaldo|solde migratoire|saldo migratorio|migratiesaldo|cnmigrat");
        name(
                Item.NATURAL_INCREASE.key(),
                "natural ?(inc\\w*|ch\\w*g\\w*|growth)|solde naturel|saldo (natural|vegetativo)e?|natgrow|births minus deaths");
        name(
                Item.NET_MOVES_IN.key(),
                "net (internal|domestic|interprovincial|interstate) migra\\w+|(internal|domestic) migration net|domesticmig");
        name(
                Item.NET_IMMIGRATION.key(),
                "net (international|external|overseas) migra\\w+|international migration net|internationalmig");
        name(Item.MOVES_IN.key(), "internal (migration )?(inflows?|in ?migra\\w+|in)");
        name(Item.MOVES_OUT.key(), "internal (migration )?(outflows?|out ?migra\\w+|out)");
        name(Item.OTHER_CHANGES.key(), "other (changes?|adjustments?)");
        name(Item.MOVES.key(), "moves|internal migra\\w+|migration flows|binnenwanderung\\w*");
        name(Item.SURVIVORS.key(), "survivors");
        name(
                Item.BIRTHS.key(),
                "births?|born|l?birth|lebendgeborene|geborene|(lebend)?geburten|naissances|nacimientos|nati|nascimentos|geboorten|fodda|fodte");
        name(
                Item.DEATHS.key(),
                "deaths?|died|gestorbene|sterbefalle|todesfalle|deces|defunciones|morti|decessi|obitos|overledenen|doda|dode");
        name(
                Item.IMMIGRATION.key(),
                "immigra\\w+|inmigra\\w+|in ?migra\\w+|arrivals|(international migration )?inflows?|zuzuge|einwanderung\\w*|invandr\\w+");
        name(
                Item.EMIGRATION.key(),
                "emigra\\w+|out ?migra\\w+|departures|(international migration )?outflows?|fortzuge|auswanderung\\w*|utvandr\\w+");
        name(
                Item.POPULATION.key(),
                "populations?( estimates?)?|pop|popest\\w*|pjan\\w*|bevoe?lkerung(sstand)?|einwohner|poblacion|popolazione"
                        + "|populacao|bevolking|befolkning|folkmangd|jan");
    }

    private ItemWords() {}

    private static void name(String item, String words) {
        NAMES.put(item, Pattern.compile("\\b(" + words + ")\\b"));
    }

    /** Every item that a figure can be imported as. */
    public static List<String> all() {
        List<String> all = new ArrayList<>(Stream.of(Item.values())
                .filter(item -> item.kind() != Item.Kind.RESULT)
                .map(Item::key)
                .toList());
        all.addAll(1, List.of(OPENING, CLOSING));
        return all;
    }

    public static boolean isStock(String item) {
        return item.equals(OPENING) || item.equals(CLOSING) || item.equals(Item.POPULATION.key());
    }

    /** The item that a label names. The label may say no more than that, so "Infant deaths" names none. */
    public static Optional<String> of(String label) {
        Optional<String> own = Item.parse(label)
                .filter(item -> item.kind() != Item.Kind.RESULT)
                .map(Item::key);
        Matcher yearEnd = YEAR_END.matcher(HeadingWords.plain(label));
        // With its year in it, the label dates the stock by itself.
        boolean closes = yearEnd.find() && Dates.mentioned(label).isEmpty();
        String words =
                HeadingWords.oneLine(FILLERS.matcher(yearEnd.replaceAll(" ")).replaceAll(" "));
        // JAN is Eurostat's code for the population on 1 January, and Jan is a month.
        return own.or(() -> NAMES.entrySet().stream()
                .filter(name ->
                        name.getValue().matcher(words).matches() && (!words.equals("jan") || label.equals("JAN")))
                .map(name -> closes && isStock(name.getKey()) ? CLOSING : name.getKey())
                .findFirst());
    }

    public static boolean mentionsYearEnd(String text) {
        return YEAR_END.matcher(HeadingWords.plain(text)).find();
    }

    /** The item that the first line to mention any names first. */
    public static Optional<String> inTitle(List<String> lines) {
        for (String line : lines) {
            String words = HeadingWords.plain(line).replaceAll("\\bjan\\b", "");
            if (NOT_COUNTS.matcher(words).matches()) {
                return Optional.empty();
            }
            String first = "";
            int earliest = Integer.MAX_VALUE;
            for (Map.Entry<String, Pattern> name : NAMES.entrySet()) {
                Matcher found = name.getValue().matcher(words);
                if (found.find()
                        && found.start() < earliest
                        && !List.of(OPENING, CLOSING).contains(name.getKey())) {
                    first = name.getKey();
                    earliest = found.start();
                }
            }
            if (!first.isEmpty()) {
                return Optional.of(first);
            }
        }
        return Optional.empty();
    }

    /** The people who came in by one item and went out by another, within one interval. */
    public static Optional<Item> corner(String entry, String exit) {
        return Optional.ofNullable(CORNERS.get(entry + " " + exit));
    }

    /** Whether an office works an item out from others that it prints too, so that it is no second estimate of them. */
    public static boolean followsFrom(String item, Collection<String> printed) {
        Predicate<Item> has = other -> printed.contains(other.key());
        boolean external = has.test(Item.IMMIGRATION) && has.test(Item.EMIGRATION);
        boolean internal = has.test(Item.MOVES_IN) && has.test(Item.MOVES_OUT);
        return switch (Item.parse(item).orElse(Item.FAULT)) {
            case NATURAL_INCREASE -> has.test(Item.BIRTHS) && has.test(Item.DEATHS);
            case NET_IMMIGRATION -> external;
            case NET_MOVES_IN -> internal;
            case NET_MIGRATION ->
                (external || has.test(Item.NET_IMMIGRATION)) && (internal || has.test(Item.NET_MOVES_IN));
            default -> false;
        };
    }

    /** The item of a line on the edge of a matrix, among its origins or its destinations. */
    public static Optional<String> onEdge(String label, boolean origin) {
        String words = HeadingWords.plain(label);
        if (words.matches("other world")) {
            return Optional.of((origin ? Item.BIRTHS : Item.DEATHS).key());
        }
        if (words.matches(
                "(from |to )?(the )?(abroad|overseas|outside world|rest of (the|this) world|ausland|etranger|extranjero)")) {
            return Optional.of((origin ? Item.IMMIGRATION : Item.EMIGRATION).key());
        }
        // On a matrix the opening stock of each origin stands among the destinations.
        return of(label).map(item -> item.equals(Item.POPULATION.key()) ? (origin ? CLOSING : OPENING) : item);
    }
}
