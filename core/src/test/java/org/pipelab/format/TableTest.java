package org.pipelab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipelab.input.InputException;

class TableTest {
    private static final String CLEAN = "id,length\nSüd,1234.5\n007,-0.25\n";

    @TempDir
    Path folder;

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("pipes.csv"), bytes);
    }

    private List<String> read(byte[] bytes) throws IOException {
        Table table = Table.read(save(bytes), List.of("id"), List.of("length"));
        return table.rows().stream()
                .map(row -> row.text(table.column("id")) + "=" + row.number(table.column("length")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void everyEncodingGivesTheSameRows(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
        String bare = encoding.startsWith("UTF-32") ? mark : "";
        for (String text : List.of(bare + CLEAN, mark + CLEAN.replace("\n", "\r\n") + "\u001A\0\0")) {
            assertThat(read(text.getBytes(charset))).containsExactly("Süd=1234.5", "007=-0.25");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;length\rSüd;1234,5\r007;-0,25",
                "sep=;\nid;length\nSüd;1.234,5\n007;−0,25\n;\n;\n",
                "Pipes, north; 2020\n\n ID \t Length\tremark\nSüd\t1\u00A0234,5\ta, b\n\n007\t-2,5E-1\n",
                "\"length\", \"id\",\n\"1,234.5\", \"Süd\",\n# a remark\n-.25, 007,\n",
                "id,length,size\nSu\u0308d,1234.5,\"6\"\" pipe\"\n007,-0.25,6\" pipe\n"
            })
    void everyLayoutGivesTheSameRows(String text) throws IOException {
        assertThat(read(text.getBytes(UTF_8))).containsExactly("Süd=1234.5", "007=-0.25");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id;length/a;0,5/b;1.234|3: column 'length': '1.234' is ambiguous",
                "id;length/a;1.200|2: column 'length': '1.200' is ambiguous",
                "id,length/a,\"1,234\"|2: column 'length': '1,234' is ambiguous",
                "id,length/a,(2.5)|2: column 'length': '(2.5)' is ambiguous",
                "id,length//a,1,5|3: the row has 3 cells",
                "id,length,area/a,1,/b,1,5,|3: the row has 4 cells",
                "id,length/a,NaN|2: column 'length': 'NaN' is not a number",
                "id,length/a,10²|2: column 'length': '10²' is not a number",
                "id,length/a,2024-01-02|2: column 'length': '2024-01-02' is a date",
                "id,length,remark/a,1,\"open/b,2,x|2: a quotation mark opens",
                "id,Length,Length/a,1,2|1: the column 'length' is there twice",
                "id,lenght/a,1|1: the header lacks the column 'length'; is 'lenght' meant?"
            })
    void faultsAreRefusedWithTheirLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("pipes.csv:" + message);
    }

    @Test
    void idsSayNothingAboutTheDecimalMark() throws IOException {
        assertThat(read("id;length\n1.5;1,288\n".getBytes(UTF_8))).containsExactly("1.5=1.288");
    }

    @Test
    void namesThatDifferInCaseAloneKeepTheirOwnColumns() throws IOException {
        Table table = Table.read(save("T,p,P\n0,1,2\n".getBytes(UTF_8)), List.of(), List.of("t", "P", "p"));
        assertThat(List.of(table.column("t"), table.column("p"), table.column("P")))
                .containsExactly(0, 1, 2);
    }

    @Test
    void bytesOfAnUnknownCodePageStayDistinctAndAreNoted() throws IOException {
        TextFile text = TextFile.read(save(new byte[] {(byte) 0x81, '\n', (byte) 0x8D}));
        assertThat(text.lines()).hasSize(2).doesNotHaveDuplicates();
        assertThat(text.note()).get().asString().contains("Windows-1252");
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() throws IOException {
        byte[] bytes = "?,Süd,Élan,Görz".getBytes(UTF_8);
        bytes[0] = (byte) 0xE4;
        assertThat(TextFile.read(save(bytes)).text()).isEqualTo("ä,Süd,Élan,Görz");
    }

    @Test
    void aTableMayBeWideButNotEndless() throws IOException {
        String wide = "id" + ",other".repeat(20_000) + ",length\na" + ",".repeat(20_000) + ",2\n";
        assertThat(read(wide.getBytes(UTF_8))).containsExactly("a=2.0");
        assertThatThrownBy(() -> read("a\n".repeat(2_000_001).getBytes(UTF_8))).hasMessageContaining("more lines");
    }

    @Test
    void largeAndBinaryFilesAreRefused() {
        assertThatThrownBy(() -> TextFile.read(save(new byte[(1 << 20) + 1]), 1))
                .hasMessageContaining("1 MB");
        assertThatThrownBy(() -> TextFile.read(save(new byte[] {'P', 'K', 3, 4})))
                .hasMessageContaining("workbook");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+a", "-a", "@a", "'=a", "''-a", "'a", "'", " =a", "a=b"})
    void guardedTextIsNoFormulaAndReadsBack(String id) throws IOException {
        String cell = CsvText.guard(id);
        assertThat(cell).doesNotMatch("\\s*[=+@-].*");
        assertThat(read(("id,length\n" + cell + ",1\n").getBytes(UTF_8))).containsExactly(id + "=1.0");
    }
}
