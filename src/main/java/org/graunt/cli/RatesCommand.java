package org.graunt.cli;

import picocli.CommandLine.Command;

@Command(name = "rates", hidden = true)
final class RatesCommand {}
