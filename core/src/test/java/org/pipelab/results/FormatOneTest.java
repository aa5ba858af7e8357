package org.pipelab.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pipelab.input.InputException;

/**
 * Every release must open this folder, so never write it anew. It is the first of two shards of a study with the
 * solution t − x, the reference t − x + 1/4, and one measurement that is off by 1/8.
 */
class FormatOneTest {
    @Test
    void theSampleOpens() throws URISyntaxException {
        Results results =
                Results.load(Path.of(getClass().getResource("format-1").toURI()));
        assertEquals("Sample", results.title());
        assertEquals(Status.PENDING, results.rows().get(0).status());
        Row row = results.rows().get(1);
        assertEquals(Map.of("h", 0.25), row.variables());
        assertEquals(4, row.work().orElseThrow().steps());
        assertEquals(0.25, row.error().orElseThrow(), 1e-12);
        assertEquals(-1, row.minimum().orElseThrow(), 1e-12);
        assertEquals(0.125, row.rmse().get("middle"), 1e-12);
        History history = row.histories().get(0);
        assertArrayEquals(new double[] {-0.5, 0, 0.5}, history.values(), 1e-12);
        assertArrayEquals(new double[] {-0.25, 0.25, 0.75}, history.reference().orElseThrow(), 1e-12);
        assertArrayEquals(new double[] {0.375}, history.measuredValues());
        NetworkMap network = row.network().orElseThrow();
        assertArrayEquals(
                new double[] {3, 4},
                network.position(network.pipes().get(0).to()).orElseThrow());
        assertEquals(1 - 0.625, row.frames().orElseThrow().value(2, 0, 2, 0.5), 1e-6);
    }

    @Test
    void anotherFormatOrADamagedIndexIsRefused(@TempDir Path folder) throws IOException {
        Path index = Files.createDirectory(folder.resolve("pipelab-store")).resolve("index.json");
        Files.writeString(index, "{\"format\": 2}");
        assertTrue(assertThrows(InputException.class, () -> Results.load(folder))
                .getMessage()
                .contains("format 2"));
        Files.writeString(index, "{\"format\": 1, \"tit");
        assertTrue(assertThrows(InputException.class, () -> Results.load(folder))
                .getMessage()
                .contains("cannot be read"));
    }
}
