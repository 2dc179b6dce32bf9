package nullcone.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** A field of one cone in colour, on the plane through the axis. */
final class MeridionalMap implements Panel, PaintScale {
    private static final int PIXELS = 540;

    /** Stops of a scale that darkens steadily, and of one that is white at zero. */
    private static final int[] SEQUENTIAL = {0xFFFFFF, 0xFDE0A0, 0xF9A04B, 0xD9534F, 0x8C2981, 0x2C115F};

    private static final int[] DIVERGING = {0x2166AC, 0x92C5DE, 0xFFFFFF, 0xF4A582, 0xB2182B};

    private final String title;
    private final double[] radius;
    private final double[] theta;
    private final double[][] field;
    private final double extent;
    private final double lowest;
    private final double highest;

    /** Shows the field, given as [ray][cell], out to the radius extent. */
    MeridionalMap(String title, double[] radius, double[] y, double[][] field, double extent) {
        this.title = title;
        this.radius = radius;
        theta = Arrays.stream(y).map(node -> Math.acos(-node)).toArray();
        this.field = field;
        this.extent = extent;
        long cells =
                Arrays.stream(radius).filter(r -> r < extent * Math.sqrt(2)).count();
        var range = Arrays.stream(field)
                .flatMapToDouble(ray -> Arrays.stream(ray).limit(cells))
                .summaryStatistics();
        double largest = Math.max(range.getMax(), -range.getMin());
        highest = largest > 0 ? largest : 1;
        lowest = range.getMin() < 0 ? -highest : 0;
    }

    @Override
    public JFreeChart chart() {
        BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < PIXELS; row++) {
            for (int column = 0; column < PIXELS; column++) {
                double x = extent * Math.abs(2 * (column + 0.5) / PIXELS - 1);
                double z = extent * (1 - 2 * (row + 0.5) / PIXELS);
                image.setRGB(column, row, colour(valueAt(Math.sqrt(x * x + z * z), Math.atan2(x, z))));
            }
        }
        Axis across = Axis.linear("r sin θ").from(-extent, extent);
        Axis along = Axis.linear("r cos θ").from(-extent, extent);
        XYPlot plot = new XYPlot(null, across.build(), along.build(), null) {
            @Override
            protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
                // A round star must look round.
                AxisSpace space = super.calculateAxisSpace(graphics, area);
                Rectangle2D inner = space.shrink(area, null);
                space.add(Math.max(0, inner.getWidth() - inner.getHeight()), RectangleEdge.LEFT);
                return space;
            }
        };
        JFreeChart chart = Style.chart(title, plot, false);
        plot.setBackgroundImage(image);
        plot.setBackgroundImageAlpha(1);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        PaintScaleLegend legend = new PaintScaleLegend(this, Axis.linear("").build());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setStripOutlineVisible(true);
        legend.setSubdivisionCount(60);
        legend.setMargin(6, 12, 48, 30);
        chart.addSubtitle(legend);
        return chart;
    }

    @Override
    public double getLowerBound() {
        return lowest;
    }

    @Override
    public double getUpperBound() {
        return highest;
    }

    @Override
    public Paint getPaint(double value) {
        return new Color(colour(value));
    }

    private double valueAt(double r, double angle) {
        double across = position(theta, angle);
        double along = position(radius, r);
        int j = Math.min((int) across, theta.length - 2);
        int i = Math.min((int) along, radius.length - 2);
        double near = mix(field[j][i], field[j][i + 1], along - i);
        return mix(near, mix(field[j + 1][i], field[j + 1][i + 1], along - i), across - j);
    }

    /** The fractional index of a value among rising nodes. */
    private static double position(double[] nodes, double value) {
        int found = Arrays.binarySearch(nodes, value);
        int below = Math.max(0, Math.min(found >= 0 ? found : -found - 2, nodes.length - 2));
        return below + Math.max(0, Math.min((value - nodes[below]) / (nodes[below + 1] - nodes[below]), 1));
    }

    private int colour(double value) {
        int[] stops = lowest < 0 ? DIVERGING : SEQUENTIAL;
        double place = Math.max(0, Math.min((value - lowest) / (highest - lowest), 1)) * (stops.length - 1);
        int stop = Math.min((int) place, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round(mix(stops[stop] >> shift & 0xFF, stops[stop + 1] >> shift & 0xFF, place - stop))
                    << shift;
        }
        return rgb;
    }

    private static double mix(double a, double b, double share) {
        return a + share * (b - a);
    }
}
