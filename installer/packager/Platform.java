package packager;

import java.util.Locale;

/** A system and a processor, named as DuckDB names its native libraries. */
record Platform(Family system, String processor) {
    static final Platform WINDOWS = new Platform(Family.WINDOWS, "amd64");

    enum Family {
        LINUX,
        WINDOWS,
        MACOS
    }

    static Platform ofThisComputer() {
        String name = System.getProperty("os.name");
        return new Platform(
                name.startsWith("Windows") ? Family.WINDOWS : name.startsWith("Mac") ? Family.MACOS : Family.LINUX,
                System.getProperty("os.arch").equals("aarch64") ? "arm64" : "amd64");
    }

    @Override
    public String toString() {
        return system.name().toLowerCase(Locale.ROOT) + "_" + processor;
    }
}
