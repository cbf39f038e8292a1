package org.piola.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;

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
                "```csv|0,0|0.0015,-2.5|2,\"1,250\"|```",
                "0;0|0,0015;-2,5|2;1.250",
                "0;0|0,0015;-2,5|2;1\u00a0250,0",
                "0;0|0.0015;-2.5|2;1'250",
                "0\t0|0,0015\t-2,5|2\t1 250",
                "0\t\t0|0.0015 -2.5|2\t\t1,250.00",
                "0 0|0,0015 -2,5|2 1\u202f250",
                "0.5-1.5 Hz band|0.000E+00 0.000E+00|1.500E-03-2.500E+00|2.000E+00 1.250E+03",
                "NPTS= 3, DT= .01 SEC|t a|0 0|0.0015 -2.5|2 1250",
                "0,\u00a00|0.0015,\u22122.5|2,1250|\u001a"
            })
    void everyWayOfSavingGivesTheSameTable(String text) throws InputException {
        assertIsTheTable(parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingGivesTheSameTable(String encoding, @TempDir Path folder) throws IOException, InputException {
        String text = "Zeit;Kraft in N/m\u00b2\r\n0;0\r\n0,0015;-2,5\r\n2;1250\r\n";
        Path file = Files.writeString(folder.resolve(FILE), text, Charset.forName(encoding));
        assertIsTheTable(TableFile.read(file, List.of(), TableFileTest::noWarning));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            t/p       => t,q,p|0,9,0|0.0015,9,-2.5|2,9,1250
            1/3       => 0,9,0|0.0015,,-2.5|2,n/a,1250
            t/1       => p,t|0,0|-2.5,0.0015|1250,2
            t/p       => ,t,p|0,0,0|1,0.0015,-2.5|2,2,1250
            3/4       => ,,t,p|,,0,0|,,0.0015,-2.5|,,2,1250
            time/P    => Time (s);q;p [Pa]|0;9;0|0,0015;9;-2,5|2;9;1250
            t/p       => t,P,p|0,9,0|0.0015,9,-2.5|2,9,1250
            t/p       => 200,0.02,1|Group,,|t,q,p|s,-,Pa|0,9,0|0.0015,9,-2.5|2,9,1250
            t/p       => p against t|# t q p|0 9 0|0.0015 9 -2.5|2 9 1250
            t/p       => % t (s) q (m) p (Pa)|0 9 0|0.0015 9 -2.5|2 9 1250
            t/top p   => t   base p   top p|0 9 0|0.0015 9 -2.5|2 9 1250
            t/top p   => Row #\\tt\\tq\\ttop p|a b\\t0\\t\\t0|c\\t0,0015\\t1,5\\t-2,5|d\\t2\\t\\t1.250
            t/p, top  => "t","q","p, top"|0,9,0|0.0015,9,-2.5|2,9,"1,250"
            t/100     => t,50,100|0,9,0|0.0015,9,-2.5|2,9,1250
            2/3       => date,t,p|2024-05-03 10:00,0,0|2024-05-03 10:01,0.0015,-2.5|2024-05-03 10:02,2,1250
            1/3       => NPTS= 3, DT= .01 SEC|0 9 0|0.0015 9 -2.5|2 9 1250
            """)
    void columnsArePickedByNameOrNumber(String columns, String text) throws InputException {
        assertIsTheTable(parse(text.replace("\\t", "\t"), columns));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            t/ns => t,ew,ud|s,g,g|0,1,2    => 1: no column is named 'ns'. Pick two of these by name or number: 1 't', 2 'ew', 3 'ud'.
            t/p  => 0,1,2                  => 1: no column is named 't'
            t/p (kPa) => t,p (Pa)|0,1      => 1: no column is named 'p (kPa)'
            t/p  => t,p,p|0,1,2            => 1: 2 columns are named 'p'
            t/1  => t,p|0,1                => 1: 'columns' picks column 1 twice
            1/4  => 0,1,2                  => 1: there is no column 4. Pick two of these by name or number: 1 (starting with '0'), 2
            t/p  => t,p,q|0,1,2|1,1,250,2  => 3: this row has 4 columns, not 3
            1/2  => 0 1 2|1 2              => 2: this row has 2 columns, not 3
            t/p  => t,p,q|0,1,2|1,,2       => 3: a cell of this row is empty
            t/p  => t,p,q|n/a,1,2|1,1,2    => 2: 'n/a' is not a number
            t/p  => t,p,q|0,,|1,1,2        => 2: a cell of this row is empty
            t/p  => t;p;q|0;1.250;2        => 2: '1.250' may be a decimal or mean 1250
            1/2  => NPTS= 3, DT= .1|1. 2. 3. => 1: this is a PEER record, which has no columns
            """)
    void aMistakeAboutColumnsIsNamed(String columns, String text, String message) {
        assertThatThrownBy(() -> parse(text, columns)).hasMessageStartingWith("load.csv:" + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,p,note|0,0,\"one|two, #3||5,6\"|0.0015,-2.5,|2,1250,\"a \"\"b\"\"|c\"",
                "note;\"t|(s)\";p|\"x|y\";0;0|;0,0015;-2,5|;2;1250",
                "t,p,note|0,0,\"|0.0015,-2.5,\"|2,1250,5\" pipe",
                "\"A title that is never closed|t,p,note|0,0,a|0.0015,-2.5,b|2,1250,\"c\""
            })
    void aQuotedCellMayRunOverLinesAndAStrayQuoteHidesNoRow(String text) throws InputException {
        assertIsTheTable(parse(text, "t/p"));
    }

    @Test
    void aMistakeBesideALineBreakIsFoundAtItsLine() {
        assertThatThrownBy(() -> parse("t,p,note|#DIV/0!,0,\"a|b\"|1,1,c|2,1,d", "t/p"))
                .hasMessageStartingWith("load.csv:2: '#DIV/0!'");
        assertThatThrownBy(() -> parse("t,p,note|0,0,\"a|b\"|1,\"1|250\",c", "t/p"))
                .hasMessageStartingWith("load.csv:4: '1 / 250' is not a number");
    }

    @Test
    void aPeerRecordSaysWhatItHoldsAndATableOfEveryOtherRowIsNone() throws InputException {
        assertThat(parse("PEER|VELOCITY TIME SERIES IN UNITS OF CM/S|NPTS= 3, DT= .1|1. 2. 3.")
                        .motion())
                .contains(Motion.VELOCITY);
        assertThat(parse("NPTS= 3, DT= .1|1. 2. 3.").motion()).isEmpty();
        assertThat(parse("NPTS= 6, DT= .1|0 5|0.2 7|0.4 6").valueAt(0.2)).isEqualTo(7);
    }

    @Test
    void anotherColumnMayShowWhatAMarkMeans() throws InputException {
        assertThat(parse("0;1.250;0,5", "1/2").valueAt(0)).isEqualTo(1250);
        assertThat(parse("0;1.250;0.5", "1/2").valueAt(0)).isEqualTo(1.25);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            0;0|1;1,250             => 2: '1,250' may be a decimal or mean 1250, and was read as a decimal
            p,time (s)|0,0|1,1.25   => 1: the second column is time
            """)
    void aDoubtfulFileOfTheFirstReleaseIsStillReadButWithAWarning(String text, String message) throws InputException {
        List<Problem> warnings = new ArrayList<>();
        Table table = TableFile.parse(FILE, text.replace('|', '\n'), List.of(), warnings::add);
        assertThat(table.valueAt(1)).isEqualTo(1.25);
        assertThat(warnings).map(Problem::message).singleElement().asString().startsWith("load.csv:" + message);
    }

    @Test
    void timeInTheSecondColumnIsPointedOut() {
        assertThatThrownBy(() -> parse("p,t|5,0|3,1")).hasMessageContainingAll("1 'p', 2 't'", "columns = [2, 1]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PEER|Event 10/15/79, 230|IN UNITS OF G|NPTS=    4, DT=   .0200 SEC|  .1E-02  -.25E-01   .5E+00|  .75E+00",
                "PEER|Event|IN UNITS OF G|    4    0.0200    NPTS, DT|  .1E-02  -.25E-01   .5E+00  .75E+00",
                "NPTS=4, DT=2.0E-02 SEC, 0 POLE|0.001|-0.025|0.5|0.75",
                "NPTS= 4, DT= .02 SEC| 1.00E-03-2.50E-02 5.00E-01 7.50E-01 0.00E+00|*** End of data ***",
                "NPTS= 4, DT= .02 SEC|1.00D-03-2.50D-02 5.00D-017.50D-01",
                "NPTS= 4, DT= .02 SEC|0.001 -0.025|0.5 0.75",
                "NPTS= 4, DT= .02 SEC|0.0010-.0250 0.50000.7500"
            })
    void everyStyleOfPeerRecordStartsAtTimeZero(String text) throws InputException {
        assertThat(List.of(0.0, 0.02, 0.04, 0.06)).map(parse(text)::valueAt).containsExactly(0.001, -0.025, 0.5, 0.75);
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
            t,ew,ud|0,0,0|1,1,1   => 2: the table has 3 columns: 1 't', 2 'ew', 3 'ud'. Pick
            id,t,p|a,0,0|b,1,1    => 2: the table has 3 columns: 1 'id', 2 't', 3 'p'. Pick
            0,0|0,5,1,5           => 2: this row has 4 columns
            0 0|1,5               => 2: this row has 1 column
            0;0|1;1.250           => 2: '1.250' may be a decimal or mean 1250
            0 0|1 1,250           => 2: '1,250' may be a decimal or mean 1250
            0;0|0,5;1.25          => 2: '1.25' and '0,5' on line 2 mix points and commas
            0;0.5|1;1.250,5       => 2: '1.250,5' and '0.5' on line 1 mix points and commas
            0;0|1;1.25.000        => 2: '1.25.000' is not a number
            0,0|1,"1,250"         => 2: '1,250' may be a decimal or mean 1250
            NPTS= 5, DT= .1|1 2 3|4   => 1: NPTS is 5, but the record ends after 4 values
            NPTS= 3, DT= .1|1 2 3|4   => 3: the record has more than the 3 values
            NPTS= 3, DT= 0|1 2 3      => 1: NPTS and DT must both be above zero
            NPTS= 3, DT= .1|1 ***** 3 => 2: '*****' is not a finite number
            NPTS= 3, DT= .1|1 2.5.25  => 2: '2.5.25' is not a finite number
            t,p                   => 1: the file ends without a row of two numbers
            """)
    void aMistakeIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("load.csv:" + message);
    }

    @Test
    void theRowLimitIsExact() throws InputException {
        String full = IntStream.range(0, Line.MAX_ROWS)
                .mapToObj(row -> row + "," + 2 * row + "|")
                .collect(Collectors.joining());
        assertThat(parse(full).valueAt(123_456.5)).isEqualTo(246_913);
        assertThatThrownBy(() -> parse(full + "1e9,0"))
                .hasMessageContainingAll("more than 200000 rows", "every tenth row");
    }

    @Property(seed = "8", tries = 1000)
    void anyTextGivesAFiniteTableOrAnInputError(@ForAll("scraps") String text) {
        try {
            Table table = TableFile.parse(FILE, text.replace('|', '\n'), List.of(), warning -> {});
            assertThat(table.valueAt(0.5)).isFinite();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("load.csv:");
        }
    }

    @Property(seed = "8", tries = 200)
    void writtenNumbersComeBackExactly(@ForAll @Size(min = 1, max = 20) List<Float> values) throws InputException {
        Table table = parse("-0,5;0|"
                + IntStream.range(0, values.size())
                        .mapToObj(row -> (row + ";" + values.get(row).doubleValue()).replace('.', ','))
                        .collect(Collectors.joining("|")));
        for (int row = 0; row < values.size(); row++) {
            assertThat(table.valueAt(row)).isEqualTo(values.get(row).doubleValue());
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        Arbitrary<String> pieces = Arbitraries.oneOf(
                Arbitraries.of(
                        "0,0|", "1;2|", "3 4|", "1e308", "-1e308", "1.250", "nan", "\"\"", "#N/A", "NPTS=2,DT=.1|"),
                Arbitraries.strings().withChars("0123456789.,;eD+- \t\"#|").ofMaxLength(4),
                Arbitraries.strings().ofMaxLength(2));
        return pieces.list().ofMaxSize(12).map(list -> String.join("", list));
    }

    private static Table parse(String text) throws InputException {
        return TableFile.parse(FILE, text.replace('|', '\n'), List.of(), TableFileTest::noWarning);
    }

    /** A slash divides the columns, and a lone digit is a number. */
    private static Table parse(String text, String columns) throws InputException {
        List<Column> chosen = Arrays.stream(columns.split("/"))
                .<Column>map(column -> column.matches("\\d")
                        ? new Column.Numbered(Integer.parseInt(column))
                        : new Column.Named(column))
                .toList();
        return TableFile.parse(FILE, text.replace('|', '\n'), chosen, TableFileTest::noWarning);
    }

    private static void noWarning(Problem warning) {
        throw new AssertionError(warning.message());
    }

    private static void assertIsTheTable(Table table) {
        assertThat(List.of(-1.0, 0.0, 0.0015, 2.0, 3.0))
                .map(table::valueAt)
                .containsExactly(0.0, 0.0, -2.5, 1250.0, 1250.0);
    }
}
