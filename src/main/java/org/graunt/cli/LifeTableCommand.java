package org.graunt.cli;

import picocli.CommandLine.Command;

@Command(name = "lifetable", hidden = true)
final class LifeTableCommand {}
