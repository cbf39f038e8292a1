package org.piola.harness.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.harness.input.InputException;

/** In these tables, a bar stands for the end of a line. */
class TableFileTest {
    private static final Path FILE = Path.of("load.csv");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0|0.0015,-2.5|2,1250",
                "t,p|0, 0|0.0015 , -2.5|2, 1250|",
                "10 Hz pulse|Rate,1000||time (s),load (Pa)|0,0|0.0015,-2.5|2,1250",
                "Test 3|0 0|0.0015 -2.5|2 1250",
                "# note|% note|0,0 # rest||,|! note|// note|0.0015,-2.5|#1,7|2,1250",
                "t\tp|0\t0|0.0015\t-2.5|2\t1250",
                "0\t0|0,0015\t-2,5|2\t1250",
                "0,0 0,0|0,0015 -2,5|2,0 1250,0",
                "sep=;|t;p|0;0|0,0015;-2,5|;|2;1250",
                "0;0|0.0015;-2.5|2;1250",
                "\"t\",\"p\"|\"0\",\"0\"|\"0,0015\",\"-2,5\"|\"2\",\"1250\"",
                ",t,p,,|,0,0,,|,0.0015,-2.5,,|,2,1250,,",
                "  0.D0   0.d0|  1.5D-3  -.25E+01|  +2.   1.25d3",
                "0,\u00a00|0.0015,\u22122.5|2,1250|\u001a"
            })
    void everyWayOfSavingGivesTheSameTable(String text) throws InputException {
        assertIsTheTable(parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingGivesTheSameTable(String encoding, @TempDir Path folder) throws IOException, InputException {
        String text = "Zeit;Kraft in N/m\u00b2\r\n0;0\r\n0,0015;-2,5\r\n2;1250\r\n";
        assertIsTheTable(TableFile.read(Files.writeString(folder.resolve(FILE), text, Charset.forName(encoding))));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            0,0|1,1d              => 2: '1d' is not a number
            0,2f|1,1              => 1: '2f' is not a number
            t,p|1d,0|2,1          => 2: '1d' is not a number
            O,0|1,1               => 1: 'O' is not a number
            0,none|1,1            => 1: 'none' is not a number
            t,p|about 0,5|1,1     => 2: 'about 0' is not a number
            about 0 5|1 1         => 1: this row has 3 columns
            0,,0|1,,1             => 1: this row has 3 columns
            0,|1,1                => 1: this row has 1 column
            0,0|1,NaN             => 2: 'NaN' is not a number
            0,0|#N/A,1|2,1        => 2: '#N/A' is not a number
            0,0|1,#DIV/0!         => 2: '#DIV/0!' is not a number
            0,0|1,5%              => 2: '5%' is not a number
            0,0|1,1e999           => 2: '1e999' is too large
            0,0|1e-300,1e300      => 2: the change from the row before is too large
            t,p|0,0||2,1|1.5,1    => 5: the first column runs backwards, from 2 to 1.5
            0,0|1,0|1,5           => 3: the first column has 1 twice
            0,0,0|1,1,1           => 1: this row has 3 columns
            0,0|0,5,1,5           => 2: this row has 4 columns
            0 0|1,5               => 2: this row has 1 column
            0;0|1;1.250           => 2: '1.250' may be a decimal or mean 1250
            0 0|1 1,250           => 2: '1,250' may be a decimal or mean 1250
            0;0|0,5;1.250         => 2: '1.250' and '0,5' on line 2 mix points and commas
            0;0|1;1.250,5         => 2: '1.250,5' is not a number
            t,p                   => 1: the file ends without a row of two numbers
            """)
    void aMistakeIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("load.csv:" + message);
    }

    @Test
    void theRowLimitIsExact() throws InputException {
        String full = IntStream.range(0, TableFile.MAX_ROWS)
                .mapToObj(row -> row + "," + 2 * row + "|")
                .collect(Collectors.joining());
        assertThat(parse(full).valueAt(123_456.5)).isEqualTo(246_913);
        assertThatThrownBy(() -> parse(full + "1e9,0")).hasMessageContaining("more than 200000 rows");
    }

    @Property(seed = "8", tries = 1000)
    void anyTextGivesAFiniteTableOrAnInputError(@ForAll("scraps") String text) {
        try {
            assertThat(parse(text).valueAt(0.5)).isFinite();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("load.csv:");
        }
    }

    @Property(seed = "8", tries = 200)
    void writtenNumbersComeBackExactly(@ForAll @Size(min = 1, max = 20) List<Float> values) throws InputException {
        Table table = parse(IntStream.range(0, values.size())
                .mapToObj(row -> (row + ";" + values.get(row).doubleValue()).replace('.', ','))
                .collect(Collectors.joining("|")));
        for (int row = 0; row < values.size(); row++) {
            assertThat(table.valueAt(row)).isEqualTo(values.get(row).doubleValue());
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        Arbitrary<String> pieces = Arbitraries.oneOf(
                Arbitraries.of("0,0|", "1;2|", "3 4|", "1e308", "-1e308", "1.250", "nan", "\"\"", "#N/A"),
                Arbitraries.strings().withChars("0123456789.,;eD+- \t\"#|").ofMaxLength(4),
                Arbitraries.strings().ofMaxLength(2));
        return pieces.list().ofMaxSize(12).map(list -> String.join("", list));
    }

    private static Table parse(String text) throws InputException {
        return TableFile.parse(FILE, text.replace('|', '\n'));
    }

    private static void assertIsTheTable(Table table) {
        assertThat(List.of(-1.0, 0.0, 0.0015, 2.0, 3.0))
                .map(table::valueAt)
                .containsExactly(0.0, 0.0, -2.5, 1250.0, 1250.0);
    }
}
