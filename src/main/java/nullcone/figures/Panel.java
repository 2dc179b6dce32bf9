package nullcone.figures;

import org.jfree.chart.JFreeChart;

/** A part of a figure. */
public interface Panel {
    JFreeChart chart();
}
