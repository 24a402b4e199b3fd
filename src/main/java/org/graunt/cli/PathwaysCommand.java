package org.graunt.cli;

import picocli.CommandLine.Command;

@Command(name = "pathways", hidden = true)
final class PathwaysCommand {}
