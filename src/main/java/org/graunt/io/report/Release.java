package org.graunt.io.report;

/** Which Graunt this is. Internal. */
public final class Release {
    private Release() {}

    /** Such as "Graunt 1.0", from the jar's manifest. Outside a jar there is no number. */
    public static String name() {
        String version = Release.class.getPackage().getImplementationVersion();
        return version == null ? "Graunt" : "Graunt " + version;
    }
}
