package org.pipelab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipelab.format.NetworkDraft;
import org.pipelab.format.NetworkReader;
import org.pipelab.input.Origin;
import org.pipelab.plugin.Options;

class WrongReadersTest {
    /** Splits bytes at line feeds and commas, with no thought for what else a file may hold. */
    private static final class Naive extends Trial.Named implements NetworkReader {
        @Override
        public List<String> endings() {
            return List.of("TXT");
        }

        @Override
        public NetworkDraft read(Path file, Options options) throws IOException {
            NetworkDraft draft = new NetworkDraft();
            for (String line :
                    Files.readString(file, StandardCharsets.ISO_8859_1).split("\n", 0)) {
                String[] cells = line.split(",", 0);
                draft.addPipe(cells[0], cells[1], cells[2], Origin.NONE);
            }
            return draft;
        }
    }

    @Test
    void aNaiveReaderFailsEverythingButItsDeclaration(@TempDir Path folder) throws IOException {
        Path sample = Files.writeString(folder.resolve("two.txt"), "e1,a,b\ne2,b,c\n");
        List<Finding> findings = Contract.of(new Naive()).withSample(sample).check();
        assertThat(Trial.failures(findings))
                .hasSize(findings.size() - 1)
                .doesNotContain("the declaration is well formed");
    }

    @Test
    void withoutASampleItsPropertiesDoNotApply() {
        assertThat(Contract.of(new Naive()).check())
                .filteredOn(finding -> !finding.isApplicable())
                .hasSize(3);
    }
}
