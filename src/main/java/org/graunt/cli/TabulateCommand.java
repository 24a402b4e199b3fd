package org.graunt.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Result;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.register.RegisterTool;
import org.graunt.study.register.Stocks;
import org.graunt.table.FigureTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "tabulate",
        description = "Adds up a register's weights into the population rows of an account.",
        footer = "graunt tabulate register.csv --weight weight --time 2024 --by region --by sex")
final class TabulateCommand extends RegisterCommand.ByCell {
    @Option(
            names = "--into",
            paramLabel = "STUDY",
            description = "Put the stocks into this study, whose classifications, age groups and saved choices are the"
                    + " defaults. With -o it is saved there instead; a .csv takes its figures alone.")
    private @Nullable Path account;

    @Override
    Optional<Path> study() {
        return Optional.ofNullable(account);
    }

    @Override
    RegisterOptions choose(RegisterOptions saved) {
        return classified(saved, RegisterOption.TABULATE_BY);
    }

    @Override
    Optional<Path> savedStudy() {
        return study().map(own -> output().orElse(own)).filter(file -> output().isEmpty() || !isCsv(file));
    }

    @Override
    void checkOutputs() {
        savedStudy().ifPresentOrElse(file -> protect(register(), file), super::checkOutputs);
    }

    @Override
    int run(RegisterTool tool) {
        Result stocks = followed("Tabulating", tool::tabulate);
        if (account == null) {
            return write(stocks, output().orElse(null));
        }
        FigureTable figures = new Stocks(tool.study()).with(stocks.table());
        if (savedStudy().isEmpty()) {
            return write(new Result(figures, stocks.summary(), stocks.problems()), output().orElse(null));
        }
        report(stocks.problems());
        Study grown = RegisterOptions.of(tool.study())
                .with(RegisterOption.REGISTER, register().toAbsolutePath().toString())
                .savedIn(tool.study().withFigures(figures));
        save(
                EditLog.recorded("graunt tabulate", tool.study(), grown),
                savedStudy().get(),
                study());
        err().println(stocks.summary());
        return Commands.DONE;
    }
}
