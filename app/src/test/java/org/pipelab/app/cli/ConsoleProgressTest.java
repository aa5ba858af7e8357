package org.pipelab.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
    private static final String FIRST_LINE =
            "Reusing 1 case from the output folder. Solving 4 cases." + System.lineSeparator();

    @Test
    void aTerminalGetsABarThatIsWipedAtTheEnd() {
        String[] drawn = halfway(true).substring(FIRST_LINE.length()).split("\r", -1);
        assertTrue(drawn[0].startsWith("[" + "#".repeat(15) + "-".repeat(15) + "]  50%"), drawn[0]);
        assertEquals(" ".repeat(drawn[0].length()), drawn[1]);
    }

    @Test
    void aPipeGetsWholeLines() {
        assertEquals(FIRST_LINE, halfway(false));
    }

    private static String halfway(boolean terminal) {
        StringWriter text = new StringWriter();
        try (ConsoleProgress progress = new ConsoleProgress(new PrintWriter(text), terminal)) {
            progress.planned(1, 4);
            progress.advanced(0.5);
        }
        return text.toString();
    }
}
