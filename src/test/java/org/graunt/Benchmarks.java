package org.graunt;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Map;

/** Runs a benchmark, given its short name or its class below {@code org.graunt}. */
public final class Benchmarks {
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "istat", "adjust.IstatBenchmark",
            "national", "study.NationalBenchmark",
            "national-window", "ui.NationalWindowBenchmark",
            "edit", "ui.EditLatency");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Throwable {
        Class<?> benchmark = Class.forName("org.graunt." + SHORT_NAMES.getOrDefault(arguments[0], arguments[0]));
        try {
            benchmark.getMethod("main", String[].class).invoke(null, (Object)
                    Arrays.copyOfRange(arguments, 1, arguments.length));
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
