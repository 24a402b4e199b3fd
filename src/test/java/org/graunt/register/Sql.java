package org.graunt.register;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Plain queries, to make Parquet files and to check what was written without the code under test. */
final class Sql {
    private Sql() {}

    static String quoted(Path file) {
        return "'" + file.toString().replace("'", "''") + "'";
    }

    /** The rows of the last statement. */
    static List<List<String>> run(String... statements) {
        List<List<String>> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:;autoinstall_known_extensions=false");
                Statement statement = connection.createStatement()) {
            for (String text : statements) {
                rows.clear();
                if (statement.execute(text)) {
                    ResultSet result = statement.getResultSet();
                    while (result.next()) {
                        List<String> row = new ArrayList<>();
                        for (int c = 1; c <= result.getMetaData().getColumnCount(); c++) {
                            row.add(result.getString(c));
                        }
                        rows.add(row);
                    }
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return rows;
    }
}
