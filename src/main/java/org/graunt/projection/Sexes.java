package org.graunt.projection;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/** Recognises a classification by sex, and its female label, in common languages. */
public final class Sexes {
    private static final Set<String> HEADINGS = words(
            "sex sexes gender sexe sexo sesso geschlecht geslacht genre genero kon k\u00f8n kj\u00f8nn kyn sukupuoli"
                    + " p\u0142ec pohlavi spol cinsiyet \u043f\u043e\u043b \u6027\u522b \u6027\u5225");

    /** "M" is absent, since it is a man in English and a woman in Spanish. */
    private static final Set<String> FEMALE =
            words("f w v k fem female females woman women girl girls femme femmes feminin mujer mujeres femenino mulher"
                    + " mulheres feminino femmina femmine donna donne frau frauen weiblich vrouw vrouwen kvinna kvinnor"
                    + " kvinde kvinder kvinne kvinner konur nainen naiset kobieta kobiety zena zeny kad\u0131n"
                    + " \u0436\u0435\u043d\u0449\u0438\u043d\u044b \u5973 \u5973\u6027");

    private static final Set<String> MALE = words(
            "male males man men boy boys homme hommes masculin hombre hombres varon varones masculino homem homens"
                    + " maschio maschi uomo uomini mann manner mannlich mannen mand m\u00e6nd menn karlar mies miehet"
                    + " mezczyzna mezczyzni muz muzi erkek \u043c\u0443\u0436\u0447\u0438\u043d\u044b \u7537"
                    + " \u7537\u6027");

    private Sexes() {}

    /** The two sexes of some states, with the position of their classification. */
    public record Pair(int position, String female, String male) {
        public boolean isMale(StateSpace states, int state) {
            return states.labels(state).get(position).equals(male);
        }
    }

    /** The classification by sex, if there is one with two labels of which one is female. */
    public static Optional<Pair> pair(StateSpace states) {
        for (String name : states.classifications()) {
            List<String> labels = states.labelsOf(name);
            Optional<String> female = female(labels);
            if (labels.size() == 2 && isSex(name, labels) && female.isPresent()) {
                return Optional.of(new Pair(
                        states.classifications().indexOf(name),
                        female.get(),
                        labels.get(1 - labels.indexOf(female.get()))));
            }
        }
        return Optional.empty();
    }

    /** Whether some states are all of men. */
    static boolean areMen(StateSpace states) {
        return states.classifications().stream()
                .map(states::labelsOf)
                .anyMatch(labels -> labels.size() == 1 && MALE.contains(plain(labels.get(0))));
    }

    /** Refuses a classification by sex in which the mothers cannot be told, since men would then bear children. */
    static void requireKnown(StateSpace states) {
        for (String name : states.classifications()) {
            List<String> labels = states.labelsOf(name);
            if (labels.size() > 1 && isSex(name, labels) && pair(states).isEmpty()) {
                throw new DataException(
                        "Column " + name,
                        "it is not clear which of " + String.join(", ", labels) + " stands for women.",
                        "Use two labels, such as Female and Male.");
            }
        }
    }

    /** Whether a classification is by sex, to judge by its name or its labels. */
    public static boolean isSex(String classification, List<String> labels) {
        List<String> plain = labels.stream().map(Sexes::plain).toList();
        return HEADINGS.contains(plain(classification))
                || Set.copyOf(plain).equals(Set.of("f", "m"))
                || (plain.stream().anyMatch(MALE::contains) && female(labels).isPresent());
    }

    /** The female label, if exactly one is. */
    static Optional<String> female(List<String> labels) {
        List<String> found =
                labels.stream().filter(label -> FEMALE.contains(plain(label))).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    /** In lower case and without accents. */
    private static String plain(String label) {
        return Normalizer.normalize(label.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
    }
}
