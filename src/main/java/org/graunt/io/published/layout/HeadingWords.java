package org.graunt.io.published.layout;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graunt.io.sheet.Dates;
import org.graunt.table.AgeGroup;
import org.graunt.table.Sex;
import org.graunt.table.Wording;

/** The words by which headings and labels are known, in the main European languages. */
public enum HeadingWords {
    TIME(
            "(reference |ref |calendar |census )?(years?|time|time period|period|date|jahre?|zeit|stichtag|annees?|periodes?|anos?"
                    + "|periodo|anno|jaar|perioden|ar|aar|tid|vuosi|rok|ev)"),
    AGE(
            "(.* )?(ages?|agegrp\\w*|\u0432\u043e\u0437\u0440\u0430\u0441\u0442|alter\\w*|edad\\w*|eta|idade|leeftijd|alder|ika|wiek|vek)( .*)?|x"),
    YEAR_ENDING("years? (end(ed|ing)|to) (3[01] )?(?!dec)\\w+"),
    COHORT(
            "(birth )?cohorts?|year of birth|birth year|annee de naissance|geburtsjahr\\w*|ano de nacimiento|anno di nascita"
                    + "|geboortejaar|fodelsear"),
    SEX(String.join("|", Sex.HEADINGS)),
    PLACE(
            "(.* )?(geo\\w*|regi[oa]\\w*|areas?|location|countr(y|ies)|count(y|ies)|states?|provin\\w+|district\\w*|municip\\w+"
                    + "|departe?ments?|bundesland|kreis|gemeinde|kommun\\w*|residence|origin|destination|territor\\w+|comun[ei]|commune"
                    + "|cantons?|kanton|lan|fylke)( .*)?"),
    CODE("(.* )?(code|codigo|codice|id|fips|nr|key|schlussel|month|quarter|cohort|variant|mid ?period)|\\w+(code|id)"),
    VALUE("value|obs value|values|wert|valeur|valor|valore|waarde|varde"),
    NOTE("(.* )?(flags?|notes?|footnotes?|marker|symbol|obs status|comments?|remarks?|anmerkung(en)?|fussnoten?|notas?)"
            + "|flag .*|unreliable .*"),
    MARGIN("(.* )?(moe|margins? of error|marge d erreur|margen de error|fehlermarge)( .*)?"),
    SD("(.* )?(standard error|std err(or)?|standardfehler|erreur type|error estandar)( .*)?|sd|se|s e"),
    CV("(.* )?(coefficient of variation|relative standard error|rse)( .*)?|cv"),
    RESULT("balanced|adjustment|balanced sd|z|implied"),
    TOTAL(Wording.WORDS_FOR_TOTAL),
    MALE("(number of |nombre d |anzahl )?(m|" + String.join("|", Sex.MALE.words()) + ")"),
    FEMALE("(number of |nombre de |anzahl )?(f|w|" + String.join("|", Sex.FEMALE.words()) + ")"),
    OPEN_AGE("y open|open ended( age)?( class| group)?"),
    ORIGIN("(.* )?(from|origins?|previous|ago|initial|opening|herkunft\\w*|von|origine|origen|procedencia)( .*)?"),
    DESTINATION("(.* )?(to|destinations?|current|final|closing|ziel\\w*|nach|destino)( .*)?"),
    THOUSANDS(
            "(?!.*\\b(per|pour|por|je|pro) (1 ?000|thousand|mille|mil)\\b)(.* )?(thousands?|000s|in 1 ?000|x ?1 ?000|tausend"
                    + "|milliers|miles de|en miles|migliaia|milhares|tusental|tys|ths)( .*)?|1 000( \\p{L}+)?"),
    MILLIONS("(.* )?(millions|millionen|millones|milioni)( .*)?"),
    FOOTER(
            "(sources?|notes?|quelle|stand|fuente|bron|(last )?(updated?|modified)( on)?|release date|published|copyright|page)"),
    DERIVED(
            "(.* )?(percent\\w*|per cent|rates?|ratios?|prozent|anteil|taux|tasas?|median|(lower|upper) (bound|limit|ci))( .*)?"
                    + "|change|veranderung|share"),
    STAMP(
            "(.* )?(released?|extracted|updated?|modified|published|downloaded|retrieved|generated|copyright|stand|erstellt"
                    + "|mise a jour)( .*)?"),
    FRONT_MATTER(
            "(table of )?contents?|index|cover( sheet)?|notes?|footnotes|metadata|inhalt\\w*|sommaire|indice|summary|structure");

    private static final Pattern NOT_WORDS = Pattern.compile("[^\\p{L}\\p{Nd}]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private final Pattern pattern;

    HeadingWords(String pattern) {
        // A bilingual table says the same thing twice.
        this.pattern = Pattern.compile(pattern.contains(".*") ? pattern : "(?:" + pattern + ")( (?:" + pattern + "))?");
    }

    public boolean match(String text) {
        return pattern.matcher(plain(text)).matches();
    }

    /** The words of a text in lower case, without accents or punctuation. */
    public static String plain(String text) {
        return NOT_WORDS.matcher(Wording.folded(text)).replaceAll(" ").strip();
    }

    public static String oneLine(String text) {
        return text.isEmpty() ? text : SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** Whether a heading is that of figures worked out from others, such as percentages. */
    public static boolean isDerived(String heading) {
        return heading.contains("%") || DERIVED.match(heading);
    }

    public static boolean saysThousands(String text) {
        return THOUSANDS.match(text) || text.matches(".*((?<!\\d)['\u2019]000|\\(000\\)).*");
    }

    public static Optional<HeadingWords> sex(String label) {
        return MALE.match(label) ? Optional.of(MALE) : FEMALE.match(label) ? Optional.of(FEMALE) : Optional.empty();
    }

    /** Whether at least a share of the first few hundred labels pass a test, blanks and totals apart. */
    public static boolean mostly(Collection<String> labels, double share, Predicate<String> test) {
        int count = 0;
        int passed = 0;
        for (String label : labels.stream().limit(300).toList()) {
            if (!label.isEmpty() && !TOTAL.match(label)) {
                count++;
                passed += test.test(label) ? 1 : 0;
            }
        }
        return passed > 0 && passed >= share * count;
    }

    /** Bare numbers may be codes, so they are ages only under a heading that says so. */
    public static boolean areAges(String heading, Collection<String> labels) {
        return mostly(labels, 0.6, label -> AgeGroup.parse(label).isPresent())
                && (AGE.match(heading)
                        || labels.stream()
                                .anyMatch(label -> !label.matches("[\\d.]*")
                                        && AgeGroup.parse(label).isPresent()));
    }

    public static boolean areTimes(Collection<String> labels) {
        return mostly(labels, 0.8, Dates::isTime);
    }

    /** Under a heading that says so, fewer need be readable. Years of birth are not times. */
    public static boolean areTimes(String heading, Collection<String> labels) {
        return !COHORT.match(heading)
                && mostly(
                        labels.stream()
                                .limit(300)
                                .filter(label -> !isDerived(label))
                                .toList(),
                        TIME.match(heading) ? 0.5 : 0.8,
                        Dates::isTime);
    }

    public static boolean areCodes(Collection<String> labels) {
        return mostly(labels, 0.8, label -> label.matches("\\w{0,3}\\d[\\w.]*"));
    }

    public static boolean areSexes(Collection<String> labels) {
        return mostly(labels, 0.6, label -> sex(label).isPresent());
    }
}
