package org.graunt.table;

import java.util.List;
import java.util.stream.Collectors;

/** A file or a table cannot be used as it stands. The problems say where, why and what to do. */
public class DataException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final List<Problem> problems;

    public DataException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** For a single error: see {@link Problem} for the three parts. */
    public DataException(String place, String fault, String remedy) {
        this(List.of(Problem.error(place, fault, remedy)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
