package org.graunt.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.graunt.study.Result;
import org.graunt.study.register.RegisterOption;
import org.graunt.study.register.RegisterOptions;
import org.graunt.study.register.RegisterTool;
import org.graunt.study.register.Stocks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "tabulate",
        description = "Adds up a register's weights into the population rows of an account.",
        footer = {
            "%nExample:%n  graunt tabulate register.csv --weight weight --time 2024 --by region --by sex",
            "%n" + Commands.EXIT_STATUS
        })
final class TabulateCommand extends RegisterCommand.ByCell {
    @Option(
            names = "--into",
            paramLabel = "STUDY",
            description = "Write this study's figures with the stocks among them. Its classifications, age groups and"
                    + " saved choices are the defaults.")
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
    int run(RegisterTool tool) {
        Result stocks = tool.tabulate();
        return write(
                account == null
                        ? stocks
                        : new Result(
                                new Stocks(tool.study()).with(stocks.table()), stocks.summary(), stocks.problems()));
    }
}
