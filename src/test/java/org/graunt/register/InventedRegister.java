package org.graunt.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.graunt.io.bulk.RegisterFiles;

/** Makes the sample register: {@code mvn -q -Pbench verify -Dbench=register.InventedRegister}. Nobody in it is real. */
public final class InventedRegister {
    static final Path FILE = Path.of("sample-workbooks", RegisterFiles.SAMPLE);

    private static final List<String> DISTRICTS = List.of("Harbour", "Harbour", "Harbour", "Uplands", "Marsh", "Marsh");
    private static final int[] SIZES = {1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5};

    private InventedRegister() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, text());
    }

    static String text() {
        Random random = new Random(1662);
        List<String> people = new ArrayList<>();
        for (int household = 1; household <= 1500; household++) {
            String district = DISTRICTS.get(random.nextInt(DISTRICTS.size()));
            int size = SIZES[random.nextInt(SIZES.length)];
            int head = size > 2 ? 27 + random.nextInt(28) : 20 + random.nextInt(70);
            double weight = 0.94 + random.nextInt(15) / 100.0;
            boolean female = random.nextBoolean();
            for (int member = 0; member < size; member++) {
                int age = member < 2 ? head - 2 + random.nextInt(5) : Math.max(0, head - 22 - random.nextInt(14));
                people.add(String.format(
                        Locale.ROOT,
                        "%05d,%d,%s,%s,%d,%d,%.2f",
                        household,
                        size,
                        district,
                        female ? "female" : "male",
                        2023 - age,
                        age < 18 ? 0 : 100 * (90 + random.nextInt(age < 66 ? 450 : 200)),
                        weight));
                female = member == 0 ? !female : random.nextBoolean();
            }
        }
        Collections.shuffle(people, random);
        StringBuilder text =
                new StringBuilder("invented_person,household,household_size,district,sex,born,income,weight\n");
        for (int person = 0; person < people.size(); person++) {
            text.append(String.format(Locale.ROOT, "%06d,%s\n", person + 1, people.get(person)));
        }
        return text.toString();
    }
}
