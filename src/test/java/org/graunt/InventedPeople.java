package org.graunt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.table.Item;

/**
 * An invented population, simulated one life at a time. It uses nothing of the product, so its counts and rates are the
 * truth against which results can be judged. Times are in years from the first date.
 */
public final class InventedPeople {
    public static final String FEMALE = "Female";
    public static final String MALE = "Male";
    public static final double SHARE_OF_GIRLS = 1 / 2.05;

    private static final double OLDEST = 115;

    /** Years for which a person's rates are held constant. */
    private static final double STRETCH = 0.25;

    /**
     * One area.
     *
     * @param mortality a factor on the common death rates
     * @param fertility children for each woman
     * @param emptyAges whether it starts with nobody aged 20-24 or over 80
     * @param deathless whether none of its men dies during the simulation, as happens by chance in a village
     */
    public record Area(
            String name, int size, double mortality, double fertility, boolean emptyAges, boolean deathless) {}

    /** Chooses people. A blank area or sex is any, and the ages are exact ones, up to but not including the second. */
    public record Who(String area, String sex, double fromAge, double toAge) {
        public static final Who ALL = new Who("", "", 0, Double.POSITIVE_INFINITY);

        public Who in(String name) {
            return new Who(name, sex, fromAge, toAge);
        }

        public Who of(String label) {
            return new Who(area, label, fromAge, toAge);
        }

        public Who aged(double from, double to) {
            return new Who(area, sex, from, to);
        }

        private boolean holds(String ownArea, String ownSex) {
            return (area.isEmpty() || area.equals(ownArea)) && (sex.isEmpty() || sex.equals(ownSex));
        }

        private boolean holds(String ownArea, String ownSex, double age) {
            return holds(ownArea, ownSex) && age >= fromAge && age < toAge;
        }
    }

    /** A birth, death, move, arrival or departure. Only a move has two different areas. */
    record Event(Item item, double time, Life life, String area, String toArea) {}

    /** Some time that a person spends in one area. */
    record Stay(double from, double to, String area) {}

    /** One person, from entering the population until leaving it. The mother is known only of those born into it. */
    static final class Life {
        final double born;
        final String sex;
        final double motherBorn;
        final List<Stay> stays = new ArrayList<>();
        final List<Event> events = new ArrayList<>();

        Life(double born, String sex, double motherBorn) {
            this.born = born;
            this.sex = sex;
            this.motherBorn = motherBorn;
        }

        /** The area at a time, or blank for someone who is then not in the population. */
        String areaAt(double time) {
            for (Stay stay : stays) {
                if (stay.from() <= time && time < stay.to()) {
                    return stay.area();
                }
            }
            return "";
        }
    }

    final List<Life> lives = new ArrayList<>();
    private final List<Area> areas;
    private final double years;
    private final Random random;

    InventedPeople(List<Area> areas, double years, Random random) {
        this.areas = areas;
        this.years = years;
        this.random = random;
        for (Area area : areas) {
            for (int person = 0; person < area.size(); person++) {
                String sex = person % 2 == 0 ? FEMALE : MALE;
                live(new Life(-openingAge(area, sex), sex, Double.NaN), 0, area);
            }
            for (double time = wait(0.006 * area.size()); time < years; time += wait(0.006 * area.size())) {
                double age = random.nextInt(6) == 0 ? 70 * random.nextDouble() : 18 + 17 * random.nextDouble();
                enter(
                        Item.IMMIGRATION,
                        new Life(time - age, random.nextBoolean() ? FEMALE : MALE, Double.NaN),
                        time,
                        area);
            }
        }
    }

    public List<String> areas() {
        return areas.stream().map(Area::name).toList();
    }

    private Area area(String name) {
        return areas.get(areas().indexOf(name));
    }

    /** Gompertz's law, with a constant risk beside it and a higher one for infants. */
    public double deathRate(String area, String sex, double age) {
        return area(area).mortality() * deathRate(sex, age);
    }

    private static double deathRate(String sex, double age) {
        return (age < 1 ? 0.006 : 0.0003) + (sex.equals(MALE) ? 4e-5 : 2.5e-5) * Math.exp(0.095 * age);
    }

    /** At birth, for someone who stays in one area. */
    public double lifeExpectancy(String area, String sex) {
        double step = 0.01;
        double alive = 1;
        double lived = 0;
        for (int i = 0; i * step < OLDEST; i++) {
            double survival = Math.exp(-step * deathRate(area, sex, (i + 0.5) * step));
            lived += step * alive * (1 + survival) / 2;
            alive *= survival;
        }
        return lived;
    }

    public double totalFertility(String area) {
        return area(area).fertility();
    }

    /** A triangle from age 15 to 45, of area 1, whose peak is at 30. */
    private static double shareOfFertility(double age) {
        return Math.max(0, 15 - Math.abs(age - 30)) / 225;
    }

    private static double mobility(double age) {
        return 0.4 + 2 * Math.exp(-Math.pow((age - 25) / 8, 2));
    }

    /** An age from the stationary population. */
    private double openingAge(Area area, String sex) {
        while (true) {
            double age = 105 * random.nextDouble();
            double risk = 0.0003 * age + (deathRate(sex, Math.max(1, age)) - 0.0003) / 0.095;
            boolean empty = area.emptyAges() && (age >= 80 || (age >= 20 && age < 25));
            if (!empty && random.nextDouble() < Math.exp(-area.mortality() * risk)) {
                return age;
            }
        }
    }

    private double wait(double rate) {
        return -Math.log(1 - random.nextDouble()) / rate;
    }

    private void enter(Item item, Life life, double time, Area area) {
        life.events.add(new Event(item, time, life, area.name(), area.name()));
        live(life, time, area);
    }

    private void live(Life life, double start, Area first) {
        lives.add(life);
        Area area = first;
        double since = start;
        double time = start;
        while (time < years) {
            double age = time - life.born;
            double dying = area.deathless() && life.sex.equals(MALE)
                    ? 0
                    : area.mortality() * deathRate(life.sex, age + STRETCH / 2);
            double leaving = 0.005 * mobility(age);
            double moving = areas.size() > 1 ? 0.02 * mobility(age) : 0;
            double bearing =
                    life.sex.equals(FEMALE) && age < 45 - STRETCH ? area.fertility() * shareOfFertility(age) : 0;
            double all = dying + leaving + moving + bearing;
            double wait = wait(all);
            time += Math.min(wait, STRETCH);
            if (wait >= STRETCH || time >= years) {
                continue;
            }
            double which = all * random.nextDouble();
            if (which < dying + leaving) {
                life.events.add(
                        new Event(which < dying ? Item.DEATHS : Item.EMIGRATION, time, life, area.name(), area.name()));
                life.stays.add(new Stay(since, time, area.name()));
                return;
            } else if (which < dying + leaving + moving) {
                Area next = destination();
                if (!next.equals(area)) {
                    life.events.add(new Event(Item.MOVES, time, life, area.name(), next.name()));
                    life.stays.add(new Stay(since, time, area.name()));
                    since = time;
                    area = next;
                }
            } else {
                enter(
                        Item.BIRTHS,
                        new Life(time, random.nextDouble() < SHARE_OF_GIRLS ? FEMALE : MALE, life.born),
                        time,
                        area);
            }
        }
        life.stays.add(new Stay(since, Double.POSITIVE_INFINITY, area.name()));
    }

    /** An area in proportion to its size, so that no area grows at the others' cost. */
    private Area destination() {
        int person = random.nextInt(areas.stream().mapToInt(Area::size).sum());
        int index = 0;
        while (person >= areas.get(index).size()) {
            person -= areas.get(index++).size();
        }
        return areas.get(index);
    }

    Stream<Event> events(double from, double to) {
        return lives.stream()
                .flatMap(life -> life.events.stream())
                .filter(event -> event.time() > from && event.time() <= to);
    }

    public double population(double time, Who who) {
        return (double) lives.stream()
                .filter(life ->
                        !life.areaAt(time).isEmpty() && who.holds(life.areaAt(time), life.sex, time - life.born))
                .count();
    }

    /** Births, deaths, immigration, emigration or moves out, by the age at the event. That of births is the mother's. */
    public double events(Item item, double from, double to, Who who) {
        return (double) events(from, to)
                .filter(event -> event.item() == item
                        && who.holds(
                                event.area(),
                                event.life().sex,
                                event.time() - (item == Item.BIRTHS ? event.life().motherBorn : event.life().born)))
                .count();
    }

    public double moves(double from, double to, Who who, String destination) {
        return (double) events(from, to)
                .filter(event -> event.item() == Item.MOVES
                        && event.toArea().equals(destination)
                        && who.holds(event.area(), event.life().sex, event.time() - event.life().born))
                .count();
    }

    public double yearsLived(double from, double to, Who who) {
        return lives.stream()
                .flatMapToDouble(life -> IntStream.range(0, life.stays.size())
                        .filter(stay -> who.holds(life.stays.get(stay).area(), life.sex))
                        .mapToDouble(
                                stay -> yearsLived(life, life.stays.get(stay), from, to, who.fromAge(), who.toAge())))
                .sum();
    }

    static double yearsLived(Life life, Stay stay, double from, double to, double fromAge, double toAge) {
        return Math.max(
                0,
                Math.min(Math.min(to, stay.to()), life.born + toAge)
                        - Math.max(Math.max(from, stay.from()), life.born + fromAge));
    }
}
