package org.pipelab.app.cli;

import java.io.PrintWriter;
import org.pipelab.results.ResultFolder;
import org.pipelab.results.Results;
import picocli.CommandLine.Command;

/** The mixin for what a command makes of its results, beside the CSV files and {@code run.json}. */
@Command
final class Outputs {
    /** Writes into the output folder while it is locked. */
    ResultFolder.Publisher publisher() {
        return (results, folder) -> {};
    }

    /** Writes stdout. */
    void print(Results results, PrintWriter out) {
        ResultText.tables(results).forEach(out::println);
    }
}
