package org.graunt.register.records;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CancellationException;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBColumnType;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBDriver;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBScalarFunction;
import org.duckdb.DuckDBScalarFunctionBuilder;
import org.duckdb.QueryProgress;
import org.graunt.table.DataException;

/** DuckDB in memory, with a bounded share of it and no extensions but those built in. Its queries can be cancelled. */
public final class Database implements AutoCloseable {
    private static final String MEMORY = "1500MB";

    /** Each thread keeps buffers of its own within that memory. */
    private static final int MOST_THREADS = 4;

    private static final long POLL_MILLISECONDS = 100;

    /** A statement. The names of files are among its parameters, and labels never reach it. */
    record Query(String text, List<String> parameters) {}

    /** Takes a few thousand rows of a result. */
    interface Chunks {
        void accept(DuckDBDataChunkReader chunk, int rows);
    }

    private interface Use {
        void of(DuckDBPreparedStatement statement) throws SQLException;
    }

    private final String place;
    private final RegisterJob job;
    private final Connection connection;
    private final Timer timer = new Timer("graunt-register-progress", true);
    private int functions;

    /** The place is what its faults are said to be in. */
    Database(String place, RegisterJob job, Scratch scratch) {
        this.place = place;
        this.job = job;
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("allow_community_extensions", "false");
        settings.setProperty("enable_external_file_cache", "false");
        settings.setProperty("preserve_insertion_order", "true");
        settings.setProperty("memory_limit", MEMORY);
        settings.setProperty(
                "threads",
                Integer.toString(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors())));
        settings.setProperty("temp_directory", scratch.name().toString());
        try {
            connection = Objects.requireNonNull(new DuckDBDriver().connect("jdbc:duckdb:", settings));
        } catch (SQLException | LinkageError e) {
            timer.cancel();
            throw new DataException(
                    place,
                    "the library that reads registers cannot start here (" + e + ").",
                    "It needs 64-bit Linux or Windows, or a Mac with Apple silicon, and a folder for temporary files"
                            + " from which programs may run, as in: java -Djava.io.tmpdir=FOLDER -jar graunt.jar");
        }
        for (String setting : List.of("enable_progress_bar_print = false", "enable_progress_bar = true")) {
            run("Starting", new Query("SET " + setting, List.of()));
        }
    }

    void run(String stage, Query query) {
        use(stage, query, DuckDBPreparedStatement::execute);
    }

    /** A short result as text, in which a missing value is blank. */
    List<List<String>> rows(String stage, Query query) {
        List<List<String>> rows = new ArrayList<>();
        use(stage, query, statement -> {
            try (ResultSet result = statement.executeQuery()) {
                int width = result.getMetaData().getColumnCount();
                while (result.next()) {
                    List<String> row = new ArrayList<>();
                    for (int column = 1; column <= width; column++) {
                        row.add(Objects.requireNonNullElse(result.getString(column), ""));
                    }
                    rows.add(row);
                }
            }
        });
        return rows;
    }

    /** A result of any length. */
    void stream(String stage, Query query, Chunks reader) {
        use(stage, query, statement -> {
            try (DuckDBChunkedResult result = statement.query()) {
                while (result.nextChunk()) {
                    job.cancellation().check();
                    reader.accept(result.chunk(), (int) result.chunk().rowCount());
                }
            }
        });
    }

    /** Lets queries call a function from a whole number to a real one, and returns the name to call it by. */
    public String define(DuckDBScalarFunction function) {
        String name = "graunt_function_" + ++functions;
        try (DuckDBScalarFunctionBuilder builder = DuckDBFunctions.scalarFunction()) {
            builder.withName(name)
                    .withParameter(DuckDBColumnType.BIGINT)
                    .withReturnType(DuckDBColumnType.DOUBLE)
                    .withVectorizedFunction(function)
                    .register(connection);
            return name;
        } catch (SQLException e) {
            throw DatabaseFaults.explain(place, e);
        }
    }

    private void use(String stage, Query query, Use use) {
        job.begin(stage);
        try (DuckDBPreparedStatement statement =
                        connection.prepareStatement(query.text()).unwrap(DuckDBPreparedStatement.class);
                Poll poll = new Poll(stage, statement)) {
            for (int p = 0; p < query.parameters().size(); p++) {
                statement.setString(p + 1, query.parameters().get(p));
            }
            timer.schedule(poll, POLL_MILLISECONDS, POLL_MILLISECONDS);
            use.of(statement);
        } catch (SQLException e) {
            job.cancellation().check();
            throw DatabaseFaults.explain(place, e);
        } catch (IllegalStateException e) {
            // A fault that comes part of the way through a stream is wrapped.
            job.cancellation().check();
            throw DatabaseFaults.explain(place, e.getCause() instanceof SQLException cause ? cause : e);
        }
        job.cancellation().check();
    }

    @Override
    public void close() {
        timer.cancel();
        try {
            connection.close();
        } catch (SQLException nothingToKeep) {
            // The database was only in memory.
        }
    }

    /** Watches a running statement from another thread. Closing waits, so that a closed statement is never touched. */
    private final class Poll extends TimerTask implements AutoCloseable {
        private final String stage;
        private final DuckDBPreparedStatement statement;
        private boolean closed;

        Poll(String stage, DuckDBPreparedStatement statement) {
            this.stage = stage;
            this.statement = statement;
        }

        @Override
        public synchronized void run() {
            try {
                if (closed) {
                    return;
                }
                try {
                    job.cancellation().check(stage, share());
                } catch (CancellationException requested) {
                    statement.cancel();
                }
            } catch (SQLException finished) {
                // The statement has failed, which its own thread reports.
            }
        }

        private double share() throws SQLException {
            QueryProgress progress = statement.getQueryProgress();
            return progress == null || progress.getPercentage() < 0 ? Double.NaN : progress.getPercentage() / 100;
        }

        @Override
        public synchronized void close() {
            closed = true;
            cancel();
        }
    }
}
