package org.graunt.account.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;

/** The times of a table, numbered in order from 1. An interval runs from one date with a population to the next. */
public final class Timeline {
    static final int UNDATED = 0;
    public static final int NOT_A_TIME = -1;

    private final List<Time> times;
    private final TreeSet<Integer> stocks = new TreeSet<>();
    private final int[] numbersOfCodes;
    private final int[] ends;
    private final Map<String, Integer> numbersOfTexts = new ConcurrentHashMap<>();

    Timeline(FigureTable figures) {
        TextColumn column = figures.text(Columns.TIME);
        TreeSet<Time> distinct = new TreeSet<>();
        column.dictionary().forEach(text -> Time.parse(text).ifPresent(distinct::add));
        times = new ArrayList<>(distinct);
        numbersOfCodes = column.dictionary().stream().mapToInt(this::find).toArray();
        for (int row : figures.rowsOf(Item.POPULATION)) {
            if (numbersOfCodes[column.code(row)] > UNDATED) {
                stocks.add(numbersOfCodes[column.code(row)]);
            }
        }
        ends = IntStream.range(0, size())
                .map(start -> isStock(start) ? nextStock(start).orElse(-1) : -1)
                .toArray();
    }

    /** The number of a code of the time column. */
    int ofCode(int code) {
        return numbersOfCodes[code];
    }

    public int find(String text) {
        return numbersOfTexts.computeIfAbsent(text, this::parse);
    }

    private int parse(String text) {
        if (text.isBlank()) {
            return UNDATED;
        }
        int index =
                Time.parse(text).map(t -> Collections.binarySearch(times, t)).orElse(-1);
        return index < 0 ? NOT_A_TIME : index + 1;
    }

    /** One more than the highest number. */
    public int size() {
        return times.size() + 1;
    }

    public Time time(int number) {
        return times.get(number - 1);
    }

    public String label(int number) {
        return number == UNDATED ? "" : time(number).toString();
    }

    public boolean hasStocks() {
        return !stocks.isEmpty();
    }

    public boolean isStock(int number) {
        return stocks.contains(number);
    }

    public List<Integer> stocks() {
        return List.copyOf(stocks);
    }

    public Optional<Integer> nextStock(int number) {
        return Optional.ofNullable(stocks.higher(number));
    }

    public Optional<Integer> previousStock(int number) {
        return Optional.ofNullable(stocks.lower(number));
    }

    /** The end of the interval that starts here, or -1 if none does. */
    public int end(int start) {
        return start > UNDATED && start < ends.length ? ends[start] : -1;
    }

    /** The same as a label, if an interval starts at the time of a label. */
    public Optional<String> close(String start) {
        int end = end(find(start));
        return end < 0 ? Optional.empty() : Optional.of(label(end));
    }

    public double years(int start) {
        return time(start).yearsUntil(time(end(start)));
    }

    /** The interval that starts here in words, or just the time if none does. */
    public String span(int start) {
        return end(start) < 0 ? label(start) : time(start).span(time(end(start)));
    }

    /** A length of time in words, such as "5 years". */
    public static String length(double years) {
        return Notation.POINT.format(years, 4) + (years == 1 ? " year" : " years");
    }
}
