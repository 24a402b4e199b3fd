package org.graunt.study.plan;

import static org.graunt.account.formula.FormulaParser.quoted;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Constraints;
import org.graunt.numeric.Indexes;
import org.graunt.projection.Sexes;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/**
 * The identities between the sexes of a marital account (Stone 1982, section 5): men's marriages equal women's, and the
 * widowhoods of each sex equal the deaths of married people of the other. They are rows of the table of constraints.
 *
 * @param status the classification by marital status
 * @param married its labels for the married. Any move into one of them is a marriage
 * @param widowed its labels for the widowed
 * @param error the standard error with which they hold, or blank if they are exact
 */
public record TwoSex(String status, List<String> married, List<String> widowed, String error) {
    private static final String NOTE = "Two-sex identity: ";
    private static final Pattern MARRIED = Pattern.compile("(?i)(?!.*\\b(un|never|not|former|previous|ever)).*marri.*");
    private static final Pattern WIDOWED = Pattern.compile("(?i).*widow.*");

    /** As the English names of the labels suggest. There may then be no married or no widowed labels. */
    public static TwoSex judged(Account account) {
        List<String> offered = statuses(account);
        String status = offered.stream()
                .filter(name -> labels(account, name).stream().anyMatch(MARRIED.asMatchPredicate()))
                .findFirst()
                .orElse(offered.get(0));
        List<String> labels = labels(account, status);
        return new TwoSex(
                status,
                labels.stream().filter(MARRIED.asMatchPredicate()).toList(),
                labels.stream().filter(WIDOWED.asMatchPredicate()).toList(),
                "");
    }

    /**
     * The classifications that could be marital status.
     *
     * @throws DataException unless there is one, and two sexes
     */
    public static List<String> statuses(Account account) {
        String sex = sex(account);
        List<String> names = account.cells().classifications();
        List<String> moved = IntStream.range(0, names.size())
                .filter(d -> account.cells().movesWithin(account.kind().transfer(), d))
                .mapToObj(names::get)
                .filter(name -> !name.equals(Columns.AGE) && !name.equals(sex))
                .toList();
        if (moved.isEmpty()) {
            throw fault("nobody moves between marital states.", "Add marriages and widowhoods to the account.");
        }
        return moved;
    }

    /** The labels that a classification's populations have. */
    public static List<String> labels(Account account, String classification) {
        Cells cells = account.cells();
        int dimension = cells.classifications().indexOf(classification);
        return cells.times(Set.of(Item.POPULATION)).stream()
                .flatMapToInt(time -> IntStream.of(cells.at(Set.of(Item.POPULATION), time)))
                .filter(cell -> !cells.isTotal(cell))
                .mapToObj(cell -> cells.address(cell).from().get(dimension))
                .distinct()
                .toList();
    }

    /** As some constraints have them, or else as {@link #judged}. */
    public static TwoSex in(TextTable constraints, Account account) {
        List<Integer> rows = rowsIn(constraints);
        List<String> texts = rows.stream()
                .map(row -> constraints.get(row, Constraints.CONSTRAINT))
                .toList();
        return statuses(account).stream()
                .filter(name -> !texts.isEmpty() && texts.get(0).contains(", " + quoted(name) + "="))
                .findFirst()
                .map(name -> new TwoSex(
                        name,
                        entered(labels(account, name), texts.subList(0, 1)),
                        entered(labels(account, name), texts.subList(1, texts.size())),
                        constraints.get(rows.get(0), Constraints.ERROR)))
                .orElseGet(() -> judged(account));
    }

    private static List<String> entered(List<String> labels, List<String> constraints) {
        return labels.stream()
                .filter(label -> constraints.stream().anyMatch(text -> text.contains("-> " + quoted(label) + "]")))
                .toList();
    }

    private static List<Integer> rowsIn(TextTable constraints) {
        return Indexes.listWhere(
                constraints.size(), row -> constraints.get(row, Columns.NOTE).startsWith(NOTE));
    }

    public static boolean areIn(TextTable constraints) {
        return !rowsIn(constraints).isEmpty();
    }

    public static TextTable removedFrom(TextTable constraints) {
        return constraints.without(rowsIn(constraints));
    }

    /** The constraints with these identities in place of any earlier ones. With no widowed label, only marriages are tied. */
    public TextTable addedTo(TextTable constraints, Account account) {
        if (married.isEmpty() || married.stream().anyMatch(widowed::contains)) {
            throw fault(
                    "it is not clear which labels of " + status + " are for the married, and which for the widowed.",
                    "Choose them under Account, Two-sex identities, or name them married and widowed.");
        }
        List<String> sexes = labels(account, sex(account));
        BiPredicate<String, String> marriage = (unused, to) -> married.contains(to);
        BiPredicate<String, String> widowhood = (from, to) -> married.contains(from) && widowed.contains(to);
        TextTable all = add(
                removedFrom(constraints),
                moves(account, sexes.get(0), marriage, "marriages") + " = "
                        + moves(account, sexes.get(1), marriage, "marriages"),
                "marriages");
        for (int own = 0; own < 2 && !widowed.isEmpty(); own++) {
            String other = sexes.get(1 - own);
            String deaths = married.stream()
                    .map(label -> term(account, account.form().deaths(), other, quoted(label)))
                    .collect(Collectors.joining(" + "));
            all = add(
                    all,
                    moves(account, sexes.get(own), widowhood, "widowhoods") + " = " + deaths,
                    "widowhoods, " + sexes.get(own));
        }
        return all;
    }

    private TextTable add(TextTable table, String constraint, String name) {
        int row = table.size();
        return table.with(row, Constraints.CONSTRAINT, constraint)
                .with(row, Constraints.ERROR, error)
                .with(row, Columns.NOTE, NOTE + name);
    }

    /** The sum of one sex's moves of some kind, among those that the account has. */
    private String moves(Account account, String sex, BiPredicate<String, String> counts, String kind) {
        Cells cells = account.cells();
        int dimension = cells.classifications().indexOf(status);
        int sexes = cells.classifications().indexOf(sex(account));
        Item item = account.kind().transfer();
        String sum = IntStream.range(0, cells.size())
                .filter(cell -> cells.item(cell) == item && !cells.isTotal(cell))
                .mapToObj(cells::address)
                .filter(address -> address.from().get(sexes).equals(sex))
                .map(address ->
                        List.of(address.from().get(dimension), address.to().get(dimension)))
                .distinct()
                .filter(pair -> !pair.get(0).equals(pair.get(1)) && counts.test(pair.get(0), pair.get(1)))
                .map(pair -> quoted(pair.get(0)) + " -> " + quoted(pair.get(1)))
                .map(route -> term(account, item, sex, route))
                .collect(Collectors.joining(" + "));
        if (sum.isEmpty()) {
            throw fault(
                    "the account has no " + kind + " of the sex " + sex + ".",
                    "Add those cells, with unknown values if need be.");
        }
        return sum;
    }

    private String term(Account account, Item item, String sex, String labels) {
        return item.key() + "[" + quoted(sex(account)) + "=" + quoted(sex) + ", " + quoted(status) + "=" + labels + "]";
    }

    private static String sex(Account account) {
        return account.cells().classifications().stream()
                .filter(name -> labels(account, name).size() == 2 && Sexes.isSex(name, labels(account, name)))
                .findFirst()
                .orElseThrow(() -> fault(
                        "the account does not have two sexes.", "Add a classification called sex, with two labels."));
    }

    private static DataException fault(String fault, String remedy) {
        return new DataException("Two-sex identities", fault, remedy);
    }
}
