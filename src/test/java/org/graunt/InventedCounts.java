package org.graunt;

import static org.graunt.InventedPeople.FEMALE;
import static org.graunt.InventedPeople.MALE;
import static org.graunt.table.Columns.ABROAD;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedPeople.Event;
import org.graunt.InventedPeople.Life;
import org.graunt.InventedPeople.Stay;
import org.graunt.table.Item;

/** Tabulates invented people as one kind of study. Every figure is true, and none is a sum of others. */
final class InventedCounts {
    static final int OPEN_AGE = 90;
    private static final List<String> SEXES = List.of(FEMALE, MALE);

    /** An item at one of the dates, with its labels by column. */
    record Cell(Item item, int date, Map<String, String> labels) {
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
    private final InventedPeople people;
    private final List<Double> times;
    private final int width;
    private final int last;
    private final Map<Cell, Double> counts = new LinkedHashMap<>();

    private InventedCounts(Kind kind, InventedPeople people, List<Double> times, int width) {
        this.kind = kind;
        this.people = people;
        this.times = times;
        this.width = width;
        last = times.size() - 1;
    }

    /** Takes the times of the populations, and the width of the age groups. The caller may change the result. */
    static Map<Cell, Double> of(Kind kind, InventedPeople people, List<Double> times, int width) {
        InventedCounts table = new InventedCounts(kind, people, times, width);
        table.tabulate();
        return table.counts;
    }

    private void tabulate() {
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
    }

    private void add(Cell cell, double count) {
        counts.merge(cell, count, Double::sum);
    }

    static Cell cell(Item item, int date, String area, String sex) {
        return new Cell(item, date, Map.of("region", area, "sex", sex));
    }

    private String age(double exact) {
        return kind.hasAges() ? group(exact, width) : "";
    }

    static String group(double exact, int years) {
        int from = years * (int) (Math.max(0, exact) / years);
        return from >= OPEN_AGE ? OPEN_AGE + "+" : years == 1 ? String.valueOf(from) : from + "-" + (from + years - 1);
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
}
