package org.piola.formats.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PlotTest {
    @Test
    void ticksAreRoundAndReachTheEnds() {
        assertThat(labels(false, -0.7, 0)).containsExactly("-0.7", "-0.6", "-0.5", "-0.4", "-0.3", "-0.2", "-0.1", "0");
        assertThat(labels(false, 0, 4.4e7)).containsExactly("0", "10e6", "20e6", "30e6", "40e6");
        assertThat(labels(true, 1e-3, 10, 0, Double.NaN)).containsExactly("0.001", "0.01", "0.1", "1", "10");
    }

    @Test
    void aConstantLiesInTheMiddleOfItsScale() {
        assertThat(Scale.covering(DoubleStream.of(0, 0), false).fraction(0)).isEqualTo(0.5);
    }

    @Test
    void aCurveBreaksAtAPointThatCannotBeShown() {
        Axes axes = new Axes(new Scale(0, 4, false), new Scale(0, 2, true), 10, 20, 400, 200);
        assertThat(axes.curve(List.of(0.0, 1.0, 2.0, 3.0, 4.0), List.of(1.0, 10.0, 0.0, 100.0, 1.0)))
                .isEqualTo("M10.0 220.0L110.0 120.0M310.0 20.0L410.0 220.0");
    }

    @Test
    void textStaysTextInBothForms() throws Exception {
        Svg svg = new Svg();
        svg.text(0, 0, Svg.Anchor.START, "<b>&\u0001'");
        for (String picture : List.of(svg.inline("\"><", 10, 10), svg.document("</title>", 10, 10))) {
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new InputSource(new StringReader(picture)))
                            .getDocumentElement()
                            .getTextContent())
                    .contains("<b>&'");
        }
    }

    private static List<String> labels(boolean logarithmic, double... values) {
        Scale scale = Scale.covering(DoubleStream.of(values), logarithmic);
        return scale.ticks().stream().map(scale::label).toList();
    }
}
