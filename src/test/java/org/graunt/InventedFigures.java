package org.graunt;

import static org.graunt.InventedPeople.FEMALE;
import static org.graunt.InventedPeople.MALE;
import static org.graunt.table.Columns.ABROAD;
import static org.graunt.table.Columns.TOTAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.AwkwardStudies.Feature;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedPeople.Event;
import org.graunt.InventedPeople.Life;
import org.graunt.InventedPeople.Stay;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;

/** Tabulates invented people as one kind of study, and then makes the table awkward. */
final class InventedFigures {
    private static final int OPEN_AGE = 90;
    private static final List<String> SEXES = List.of(FEMALE, MALE);
    private static final List<String> LABELS =
            List.of("region", "to_region", "sex", "age", "to_age", "mother_age", "age_basis", "triangle");

    /** An item at one of the dates, with its labels by column. */
    private record Cell(Item item, int date, Map<String, String> labels) {
        Cell with(String column, String label) {
            Map<String, String> changed = new HashMap<>(labels);
            changed.put(column, label);
            changed.values().remove("");
            return new Cell(item, date, changed);
        }

        String get(String column) {
            return labels.getOrDefault(column, "");
        }

        Cell as(Item other) {
            return new Cell(other, date, labels);
        }
    }

    private final Kind kind;
    private final Set<Feature> features;
    private final InventedPeople people;
    private final List<String> dates;
    private final List<Double> times;
    private final int width;
    private final int last;
    private final Map<Cell, Double> counts = new LinkedHashMap<>();
    private final List<List<String>> groupings = new ArrayList<>();

    InventedFigures(
            Kind kind,
            Set<Feature> features,
            InventedPeople people,
            List<String> dates,
            List<Double> times,
            int width) {
        this.kind = kind;
        this.features = features;
        this.people = people;
        this.dates = dates;
        this.times = times;
        this.width = width;
        last = dates.size() - 1;
    }

    Study study(Random random) {
        if (kind.isAccount()) {
            IntStream.rangeClosed(0, last).forEach(date -> countPeople(date, times.get(date)));
            for (int date = 0; date < last; date++) {
                switch (kind) {
                    case TRANSITION -> countTransitions(date);
                    case CLOSED -> countClosed(date);
                    default -> countEvents(date);
                }
            }
        } else {
            countTyped();
        }
        if (features.contains(Feature.OMITTED_ZEROS)) {
            counts.entrySet()
                    .removeIf(count -> count.getValue() == 0
                            && count.getKey().item() != Item.POPULATION
                            && count.getKey().item().isAccounted());
        }
        if (features.contains(Feature.UNKNOWN_AGES) && kind.hasAges()) {
            forgetAges();
        }
        Set<Cell> blanks = features.contains(Feature.BLANKS) ? blanks(random) : Set.of();
        addNetFigures();
        addSums();
        Study study = Study.of(table(blanks, random));
        return groupings.isEmpty()
                ? study
                : study.withAnnex(
                        Annex.GROUPINGS, new TextTable(List.of("classification", "group", "member"), groupings));
    }

    private void add(Cell cell, double count) {
        counts.merge(cell, count, Double::sum);
    }

    private static Cell cell(Item item, int date, String area, String sex) {
        return new Cell(item, date, Map.of("region", area, "sex", sex));
    }

    private String age(double exact) {
        return kind.hasAges() ? group(exact, width) : "";
    }

    private static String group(double exact, int years) {
        int from = years * (int) (Math.max(0, exact) / years);
        return from >= OPEN_AGE ? OPEN_AGE + "+" : years == 1 ? String.valueOf(from) : from + "-" + (from + years - 1);
    }

    private static int firstAge(String label) {
        return Integer.parseInt(label.replaceAll("\\D.*", ""));
    }

    private int[] ages() {
        return IntStream.iterate(0, age -> age <= (kind.hasAges() ? OPEN_AGE : 0), age -> age + width)
                .toArray();
    }

    private void countPeople(int date, double time) {
        for (String area : people.areas()) {
            for (String sex : SEXES) {
                IntStream.of(ages())
                        .forEach(age ->
                                add(cell(Item.POPULATION, date, area, sex).with("age", age(age)), 0));
            }
        }
        for (Life life : people.lives) {
            if (!life.areaAt(time).isEmpty()) {
                add(cell(Item.POPULATION, date, life.areaAt(time), life.sex).with("age", age(time - life.born)), 1);
            }
        }
    }

    private void countEvents(int date) {
        double start = times.get(date);
        double end = times.get(date + 1);
        // Events of no weight, early and late at each age, give every possible cell its row.
        for (Item item : List.of(Item.BIRTHS, Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION, Item.MOVES)) {
            for (String area : people.areas()) {
                for (String to : item == Item.MOVES ? people.areas() : List.of(area)) {
                    for (String sex : item == Item.MOVES && to.equals(area) ? List.<String>of() : SEXES) {
                        for (int age : ages()) {
                            if (item != Item.BIRTHS || !kind.hasAges() || (age >= 15 && age < 45)) {
                                for (double part : new double[] {0.1, 0.9}) {
                                    double time = start + part * (end - start);
                                    double born = time - age - width / 2.0;
                                    count(
                                            date,
                                            new Event(
                                                    item,
                                                    time,
                                                    new Life(item == Item.BIRTHS ? time : born, sex, born),
                                                    area,
                                                    to),
                                            0);
                                }
                            }
                        }
                    }
                }
            }
        }
        people.events(start, end).forEach(event -> count(date, event, 1));
        for (Life life : kind == Kind.AGEING_AS_MOVES ? people.lives : List.<Life>of()) {
            for (int age = width; age <= OPEN_AGE; age += width) {
                double birthday = life.born + age;
                if (birthday > start
                        && birthday <= end
                        && !life.areaAt(birthday).isEmpty()) {
                    add(
                            cell(Item.MOVES, date, life.areaAt(birthday), life.sex)
                                    .with("age", age(age - 1))
                                    .with("to_age", age(age))
                                    .with("age_basis", "event"),
                            1);
                }
            }
        }
    }

    private void count(int date, Event event, double count) {
        Item item = event.item();
        Cell cell = cell(item, date, event.area(), event.life().sex);
        if (kind == Kind.NET && (item == Item.IMMIGRATION || item == Item.EMIGRATION)) {
            add(cell.as(Item.NET_IMMIGRATION), item == Item.IMMIGRATION ? count : -count);
        } else if (item == Item.MOVES && (kind == Kind.NET || kind == Kind.IN_AND_OUT)) {
            add(cell.as(kind == Kind.NET ? Item.NET_MOVES_IN : Item.MOVES_OUT), kind == Kind.NET ? -count : count);
            add(cell.as(kind == Kind.NET ? Item.NET_MOVES_IN : Item.MOVES_IN).with("region", event.toArea()), count);
        } else {
            add(aged(cell.with("to_region", item == Item.MOVES ? event.toArea() : ""), event), count);
        }
    }

    private Cell aged(Cell cell, Event event) {
        if (!kind.hasAges()) {
            return cell;
        }
        boolean birth = event.item() == Item.BIRTHS;
        double born = birth ? event.life().motherBorn : event.life().born;
        double atStart = times.get(cell.date()) - born;
        double atEvent = event.time() - born;
        double atEnd = times.get(cell.date() + 1) - born;
        String column = birth ? "mother_age" : "age";
        if (kind == Kind.AGE_AT_START && atStart >= 0) {
            return cell.with(column, age(atStart)).with("age_basis", "start");
        } else if (kind == Kind.AGE_AT_START || kind == Kind.AGE_AT_END) {
            return cell.with(column, age(atEnd)).with("age_basis", "end");
        }
        boolean lower = (int) (atEvent / width) == (int) (atEnd / width);
        return cell.with(column, age(atEvent))
                .with("age_basis", kind == Kind.COUNTS ? "" : "event")
                .with("triangle", kind != Kind.TRIANGLES ? "" : lower ? "lower" : "upper");
    }

    private void countTransitions(int date) {
        double start = times.get(date);
        double end = times.get(date + 1);
        for (String area : people.areas()) {
            for (String sex : SEXES) {
                for (int age : ages()) {
                    Cell cell = cell(Item.SURVIVORS, date, area, sex).with("age", age(age));
                    people.areas().forEach(to -> add(cell.with("to_region", to).with("to_age", age(age + width)), 0));
                    List.of(Item.DEATHS, Item.EMIGRATION, Item.IMMIGRATION).forEach(item -> add(cell.as(item), 0));
                }
                add(cell(Item.BORN_AND_DIED, date, area, sex).with("age", age(0)), 0);
            }
        }
        for (Life life : people.lives) {
            String from = life.areaAt(start);
            String to = life.areaAt(end);
            List<Event> events = life.events.stream()
                    .filter(event -> event.time() > start && event.time() <= end)
                    .toList();
            Item entry = events.isEmpty() ? Item.MOVES : events.get(0).item();
            Item exit = events.isEmpty()
                    ? Item.MOVES
                    : events.get(events.size() - 1).item();
            if (!from.isEmpty()) {
                Cell cell = cell(Item.SURVIVORS, date, from, life.sex).with("age", age(start - life.born));
                add(to.isEmpty() ? cell.as(exit) : cell.with("to_region", to).with("to_age", age(end - life.born)), 1);
            } else if (!to.isEmpty()) {
                add(
                        cell(entry, date, to, life.sex)
                                .with("age", age(end - life.born))
                                .with("mother_age", entry == Item.BIRTHS ? age(start - life.motherBorn) : ""),
                        1);
            } else if (entry == Item.BIRTHS && exit == Item.DEATHS) {
                add(
                        cell(Item.BORN_AND_DIED, date, events.get(0).area(), life.sex)
                                .with("age", age(0)),
                        1);
            }
        }
    }

    /** Nobody dies abroad, and those who come and leave again within an interval are in no cell. */
    private void countClosed(int date) {
        double start = times.get(date);
        double end = times.get(date + 1);
        for (Life life : people.lives) {
            List<Event> events = life.events.stream()
                    .filter(event -> event.time() > start && event.time() <= end)
                    .toList();
            if (life.areaAt(start).isEmpty() && events.isEmpty()) {
                continue;
            }
            boolean born = !events.isEmpty() && events.get(0).item() == Item.BIRTHS;
            boolean died = !events.isEmpty() && events.get(events.size() - 1).item() == Item.DEATHS;
            String from = born ? events.get(0).area() : life.areaAt(start).isEmpty() ? ABROAD : life.areaAt(start);
            String to = died
                    ? events.get(events.size() - 1).area()
                    : life.areaAt(end).isEmpty() ? ABROAD : life.areaAt(end);
            Item item = born
                    ? (died ? Item.INFANT_NONSURVIVORS : Item.INFANT_SURVIVORS)
                    : died ? Item.NONSURVIVORS : Item.SURVIVORS;
            if (!from.equals(ABROAD) || !to.equals(ABROAD)) {
                add(cell(item, date, from, life.sex).with("to_region", to), 1);
            }
            if (born) {
                add(cell(Item.TOTAL_BIRTHS, date, from, life.sex), 1);
            }
            if (died) {
                add(cell(Item.TOTAL_DEATHS, date, to, life.sex), 1);
            }
        }
    }

    private void countTyped() {
        double start = times.get(last - 1);
        double end = times.get(last);
        countEvents(last - 1);
        Map<Cell, Double> events = new LinkedHashMap<>(counts);
        counts.clear();
        countPeople(last, kind == Kind.RATES ? end : (start + end) / 2);
        Map<Cell, Double> exposures = new HashMap<>();
        for (Life life : people.lives) {
            for (Stay stay : life.stays) {
                for (int age : ages()) {
                    double years = InventedPeople.yearsLived(
                            life, stay, start, end, age, age == OPEN_AGE ? Double.POSITIVE_INFINITY : age + width);
                    if (years > 0) {
                        exposures.merge(
                                cell(Item.EXPOSURE, last, stay.area(), life.sex).with("age", age(age)),
                                years,
                                Double::sum);
                    }
                }
            }
        }
        events.forEach((event, count) -> {
            boolean birth = event.item() == Item.BIRTHS;
            Cell exposed = cell(Item.EXPOSURE, last, event.get("region"), birth ? FEMALE : event.get("sex"))
                    .with("age", event.get(birth ? "mother_age" : "age"));
            double rate = count == 0 ? 0 : count / exposures.get(exposed);
            Cell cell = exposed.with("to_region", event.get("to_region"));
            if (birth) {
                add(cell.as(Item.BIRTH_RATE), rate);
            } else if (event.item() == Item.DEATHS || event.item() == Item.MOVES) {
                Item ofRate = event.item() == Item.DEATHS ? Item.DEATH_RATE : Item.MOVE_RATE;
                add(cell.as(kind == Kind.RATES ? ofRate : event.item()), kind == Kind.RATES ? rate : count);
            }
        });
    }

    /** Every cell of over 4 deaths loses one of them to the age Unknown. */
    private void forgetAges() {
        for (Cell cell : List.copyOf(counts.keySet())) {
            if (cell.item() == Item.DEATHS && counts.get(cell) > 4) {
                add(cell, -1);
                add(cell.with("age", "Unknown").with("triangle", ""), 1);
            }
        }
    }

    /** At most one flow for each interval, area and sex, so that each is the only unknown of its identity. */
    private Set<Cell> blanks(Random random) {
        Set<Item> items = kind.isAccount()
                ? Set.of(Item.EMIGRATION, Item.NET_IMMIGRATION, Item.NONSURVIVORS)
                : Set.of(Item.MOVES, Item.MOVE_RATE);
        Map<Cell, List<Cell>> candidates = new LinkedHashMap<>();
        counts.keySet().stream()
                .filter(cell ->
                        items.contains(cell.item()) && !cell.get("region").equals(ABROAD))
                .filter(cell -> kind != Kind.CLOSED || cell.get("region").equals(cell.get("to_region")))
                .forEach(cell -> candidates
                        .computeIfAbsent(
                                cell(Item.EMIGRATION, cell.date(), cell.get("region"), cell.get("sex")),
                                unused -> new ArrayList<>())
                        .add(cell));
        Set<Cell> blanks = new HashSet<>();
        candidates.values().stream()
                .filter(unused -> blanks.isEmpty() || random.nextInt(3) == 0)
                .forEach(cells -> blanks.add(cells.get(random.nextInt(cells.size()))));
        return blanks;
    }

    private void addNetFigures() {
        if (!features.contains(Feature.SIGNED) || !kind.isAccount() || kind == Kind.TRANSITION || kind == Kind.CLOSED) {
            return;
        }
        new LinkedHashMap<>(counts).forEach((cell, count) -> {
            if (cell.item() == Item.IMMIGRATION || cell.item() == Item.EMIGRATION) {
                add(cell.as(Item.NET_IMMIGRATION), cell.item() == Item.IMMIGRATION ? count : -count);
            } else if (!kind.hasAges() && (cell.item() == Item.BIRTHS || cell.item() == Item.DEATHS)) {
                add(cell.as(Item.NATURAL_INCREASE), cell.item() == Item.BIRTHS ? count : -count);
            }
        });
    }

    private void addSums() {
        Map<Cell, Double> parts = new LinkedHashMap<>(counts);
        parts.keySet().removeIf(cell -> !cell.item().isAccounted());
        Predicate<Cell> plain = cell -> Set.of(Item.POPULATION, Item.DEATHS).contains(cell.item());
        Predicate<Cell> ofKnownAge = plain.and(cell -> cell.get("age").matches("\\d.*"));
        if (features.contains(Feature.TOTALS)) {
            addSums(parts, cell -> true, cell -> cell.with("sex", TOTAL));
            addSums(
                    parts,
                    cell -> !cell.item().hasDestination()
                            && !cell.item().isOneSided()
                            && !cell.item().isCorner(),
                    cell -> cell.with("region", TOTAL));
            addSums(
                    parts,
                    plain.and(cell -> kind.hasAges()),
                    cell -> cell.with("age", TOTAL).with("age_basis", "").with("triangle", ""));
        }
        if (features.contains(Feature.GROUPED_AREAS)) {
            addSums(
                    parts,
                    plain.and(cell -> Set.of("Town", "Market").contains(cell.get("region"))),
                    cell -> cell.with("region", "North"));
            groupings.add(List.of("region", "North", "Town; Market"));
        }
        if (features.contains(Feature.BOTH_SEXES)) {
            addSums(parts, plain, cell -> cell.with("sex", "Both sexes"));
            declare("sex", "Both sexes", FEMALE + "; " + MALE);
        }
        if (features.contains(Feature.PRINTED_65_PLUS) && kind.hasAges()) {
            addSums(parts, ofKnownAge.and(cell -> firstAge(cell.get("age")) >= 65), cell -> cell.with("age", "65+"));
            declare("age", "65+", "");
        }
        if (features.contains(Feature.WIDER_AGES) && kind.hasAges()) {
            int wider = width == 1 ? 5 : 10;
            addSums(
                    parts,
                    ofKnownAge.and(cell -> firstAge(cell.get("age")) < OPEN_AGE),
                    cell -> cell.with("age", group(firstAge(cell.get("age")), wider)));
            IntStream.iterate(0, age -> age < OPEN_AGE, age -> age + wider)
                    .forEach(age -> declare("age", group(age, wider), ""));
        }
    }

    private void addSums(Map<Cell, Double> parts, Predicate<Cell> summed, UnaryOperator<Cell> sum) {
        parts.forEach((cell, count) -> {
            if (summed.test(cell)) {
                add(sum.apply(cell), count);
            }
        });
    }

    private void declare(String classification, String group, String members) {
        if (!features.contains(Feature.UNDECLARED)) {
            groupings.add(List.of(classification, group, members));
        }
    }

    private FigureTable table(Set<Cell> blanks, Random random) {
        List<String> columns = new ArrayList<>(List.of(Columns.ITEM, Columns.TIME));
        LABELS.stream()
                .filter(column -> counts.keySet().stream()
                        .anyMatch(cell -> !cell.get(column).isEmpty()))
                .forEach(columns::add);
        columns.addAll(List.of(Columns.VALUE, Columns.CV, Columns.SOURCE));
        FigureTable.Builder table = FigureTable.builder(columns).origin("line");
        counts.forEach((cell, count) -> {
            Item item = cell.item();
            double cv = !item.isAccounted()
                    ? Double.NaN
                    : item == Item.POPULATION ? 0.005 : item.kind() == Item.Kind.COUNT ? 0.03 : 0.1;
            boolean noisy = features.contains(Feature.NOISE) && item.isAccounted();
            double value = noisy ? Math.rint(count * (1 + cv * random.nextGaussian())) : count;
            addRow(table, cell, blanks.contains(cell) ? Double.NaN : value, cv, AwkwardStudies.REGISTER);
            if (features.contains(Feature.RIVAL_SOURCES) && (item == Item.POPULATION || item == Item.DEATHS)) {
                addRow(table, cell, AwkwardStudies.SURVEY_FACTOR * count, 0.1, AwkwardStudies.SURVEY);
            }
        });
        return table.build();
    }

    private void addRow(FigureTable.Builder table, Cell cell, double value, double cv, String source) {
        int row = table.addRow();
        table.set(row, Columns.ITEM, cell.item().key()).set(row, Columns.TIME, dates.get(cell.date()));
        cell.labels().forEach((column, label) -> table.set(row, column, label));
        table.set(row, Columns.VALUE, value).set(row, Columns.CV, cv).set(row, Columns.SOURCE, source);
        if (kind == Kind.COUNTS && (cell.item() == Item.DEATHS || cell.item() == Item.MOVES)) {
            table.set(row, Columns.INTERVAL, times.get(last) - times.get(last - 1));
        }
    }
}
