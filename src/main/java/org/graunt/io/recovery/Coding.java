package org.graunt.io.recovery;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;
import org.graunt.table.TextTable;

/**
 * Tables as bytes. Unlike a study's own formats it is quick, and exact for whatever is being edited: nothing is tidied
 * or refused on the way back.
 */
final class Coding {
    private static final int BLOCK = 8192;

    private Coding() {}

    static void write(String text, DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
        bytes.asCharBuffer().put(text);
        out.writeInt(text.length());
        out.write(bytes.array());
    }

    static String readText(DataInputStream in) throws IOException {
        return read(in, Character.BYTES * in.readInt()).asCharBuffer().toString();
    }

    static void write(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            write(text, out);
        }
    }

    static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(readText(in));
        }
        return texts;
    }

    static void write(TextTable table, DataOutputStream out) throws IOException {
        write(table.columns(), out);
        out.writeInt(table.size());
        for (List<String> row : table.rows()) {
            write(row, out);
        }
    }

    static TextTable readTable(DataInputStream in) throws IOException {
        List<String> columns = readTexts(in);
        List<List<String>> rows = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            rows.add(readTexts(in));
        }
        return new TextTable(columns, rows);
    }

    static void write(FigureTable figures, DataOutputStream out) throws IOException {
        write(figures.columns(), out);
        out.writeInt(figures.size());
        ByteBuffer block = ByteBuffer.allocate(Double.BYTES * BLOCK);
        for (String column : figures.columns()) {
            boolean numeric = Columns.isNumeric(column);
            if (!numeric) {
                write(figures.text(column).dictionary(), out);
            }
            for (int first = 0; first < figures.size(); first += BLOCK) {
                int end = Math.min(figures.size(), first + BLOCK);
                block.clear();
                if (numeric) {
                    NumberColumn numbers = figures.number(column);
                    for (int row = first; row < end; row++) {
                        block.putDouble(numbers.get(row));
                    }
                } else {
                    TextColumn texts = figures.text(column);
                    for (int row = first; row < end; row++) {
                        block.putInt(texts.code(row));
                    }
                }
                out.write(block.array(), 0, block.position());
            }
        }
    }

    static FigureTable readFigures(DataInputStream in) throws IOException {
        List<String> columns = readTexts(in);
        int size = in.readInt();
        FigureTable.Builder figures = FigureTable.builder(columns);
        for (int row = 0; row < size; row++) {
            figures.addRow();
        }
        for (String column : columns) {
            if (Columns.isNumeric(column)) {
                ByteBuffer numbers = read(in, Double.BYTES * size);
                figures.fill(column, row -> numbers.getDouble(Double.BYTES * row));
            } else {
                List<String> dictionary = readTexts(in);
                ByteBuffer codes = read(in, Integer.BYTES * size);
                for (int row = 0; row < size; row++) {
                    figures.set(row, column, dictionary.get(codes.getInt()));
                }
            }
        }
        return figures.build();
    }

    private static ByteBuffer read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
