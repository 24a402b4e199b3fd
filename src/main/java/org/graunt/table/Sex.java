package org.graunt.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The words for the sexes in common languages, as {@link Wording#folded} has them. Internal. */
@SuppressWarnings("ImmutableEnumChecker") // the sets are unmodifiable
public enum Sex {
    FEMALE("fem female females woman women girl girls femme femmes feminin mujer mujeres femenino mulher"
            + " mulheres feminino femmina femmine donna donne frau frauen weiblich vrouw vrouwen kvinna kvinnor"
            + " kvinde kvinder kvinne kvinner konur nainen naiset kobieta kobiety zena zeny kad\u0131n"
            + " \u0436\u0435\u043d\u0449\u0438\u043d\u044b \u5973 \u5973\u6027"),
    MALE("male males man men boy boys homme hommes masculin hombre hombres varon varones masculino homem homens"
            + " maschio maschi uomo uomini mann manner mannlich mannen mand m\u00e6nd menn karlar mies miehet"
            + " mezczyzna mezczyzni muz muzi ferfi erkek \u043c\u0443\u0436\u0447\u0438\u043d\u044b \u7537"
            + " \u7537\u6027");

    /** Boys born for each girl, in most countries. */
    public static final double USUAL_RATIO_AT_BIRTH = 1.05;

    /** The names of a classification by sex. */
    public static final Set<String> HEADINGS = split(
            "sex sexes gender sexe sexo sesso geschlecht geslacht genre genero kon k\u00f8n kj\u00f8nn kyn sukupuoli"
                    + " p\u0142ec plec pohlavi spol cinsiyet \u043f\u043e\u043b \u6027\u522b \u6027\u5225");

    private static final Set<String> FEMALE_INITIALS = split("f w v k");

    /** Under these, M may be a man or a woman. */
    private static final Set<String> IBERIAN_HEADINGS = split("sexo genero");

    private final Set<String> words;

    Sex(String words) {
        this.words = split(words);
    }

    public Set<String> words() {
        return words;
    }

    /** Whether a label is a whole word for it. */
    public boolean isNamedBy(String label) {
        return words.contains(plain(label));
    }

    /** Whether a label that is known to be a sex is the female one, if only by its initial. */
    public static boolean isFemale(String label) {
        return FEMALE.isNamedBy(label) || FEMALE_INITIALS.contains(plain(label));
    }

    public static boolean isHeading(String classification) {
        return HEADINGS.contains(plain(classification));
    }

    /**
     * The sex of the people with some labels, if those say. A classification that is named for sex decides. Only there does an initial count, since F may be a region.
     */
    public static Optional<Sex> of(List<String> classifications, List<String> labels) {
        for (int c = 0; c < labels.size(); c++) {
            if (isHeading(classifications.get(c))) {
                String label = labels.get(c);
                boolean initial = plain(label).equals("m") && !IBERIAN_HEADINGS.contains(plain(classifications.get(c)));
                return isFemale(label)
                        ? Optional.of(FEMALE)
                        : Optional.of(MALE).filter(male -> initial || male.isNamedBy(label));
            }
        }
        return Stream.of(values())
                .filter(sex -> labels.stream().anyMatch(sex::isNamedBy))
                .findFirst();
    }

    private static String plain(String label) {
        return Wording.folded(label.strip());
    }

    private static Set<String> split(String words) {
        return Set.of(words.split(" ", -1));
    }
}
