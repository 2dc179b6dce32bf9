package nullcone.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An axis of a plot. Its limits are NaN to fit the data. */
public record Axis(String label, boolean logarithmic, double lowest, double highest) {
    public static Axis linear(String label) {
        return new Axis(label, false, Double.NaN, Double.NaN);
    }

    public static Axis log(String label) {
        return new Axis(label, true, Double.NaN, Double.NaN);
    }

    public Axis from(double low, double high) {
        return new Axis(label, logarithmic, low, high);
    }

    /** The library cannot fit a logarithmic axis to a single value. */
    Axis fitting(@Nullable Range data) {
        if (logarithmic && Double.isNaN(lowest) && data != null && data.getLength() < 1e-9 * data.getUpperBound()) {
            return from(data.getLowerBound() / 2, 2 * data.getUpperBound());
        }
        return this;
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    ValueAxis build() {
        ValueAxis axis = logarithmic ? new Logarithmic(label) : linearAxis();
        axis.setLabelFont(Style.LABEL);
        axis.setTickLabelFont(Style.TICK);
        axis.setLowerMargin(0.03);
        axis.setUpperMargin(0.03);
        if (lowest < highest) {
            axis.setRange(lowest, highest);
        }
        return axis;
    }

    private NumberAxis linearAxis() {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setAutoRangeMinimumSize(1e-40);
        axis.setStandardTickUnits(new NumberTickUnitSource());
        axis.setNumberFormatOverride(new Ticks(axis));
        return axis;
    }

    /** A number in few characters, with an exponent if it is very large or small. */
    static String shortest(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (value == 0 || (exponent > -4 && exponent < 5)) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static final class Ticks extends NumberFormat {
        private static final long serialVersionUID = 1;

        private final NumberAxis axis;

        Ticks(NumberAxis axis) {
            this.axis = axis;
        }

        @Override
        public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
            // Adding up tick steps leaves rounding where zero should be.
            return text.append(shortest(Math.abs(value) < 1e-9 * axis.getRange().getLength() ? 0 : value));
        }

        @Override
        public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
            return text.append(shortest((double) value));
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            return NumberFormat.getInstance(Locale.ROOT).parse(text, position);
        }
    }

    /** The library's own ticks fall on powers such as 10^2.25. These fall on round numbers. */
    private static final class Logarithmic extends LogAxis {
        private static final long serialVersionUID = 1;
        private static final int MOST_TICKS = 8;

        Logarithmic(String label) {
            super(label);
            setSmallestValue(1e-300);
            setAutoRangeMinimumSize(1e-300);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double low = Math.log10(getLowerBound());
            double high = Math.log10(getUpperBound());
            int decadesApart = (int) Math.ceil((high - low) / MOST_TICKS);
            double[] mantissas = high - low > 3
                    ? new double[] {1}
                    : high - low > 1 ? new double[] {1, 2, 5} : new double[] {1, 1.5, 2, 3, 4, 5, 6, 8};
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> ticks = new ArrayList<>();
            for (int decade = (int) Math.floor(low); decade <= high; decade++) {
                for (double mantissa : mantissas) {
                    double value = mantissa * Math.pow(10, decade);
                    if (decade % decadesApart == 0 && getRange().contains(value)) {
                        ticks.add(new NumberTick(TickType.MAJOR, value, shortest(value), anchor, TextAnchor.CENTER, 0));
                    }
                }
            }
            return ticks;
        }
    }
}
