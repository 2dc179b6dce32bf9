package nullcone.figures;

/** The oscillations in one column of a run's time series, in the units of the run's other figures. It is given code units. */
public final class ModeFigure {
    private final Gallery gallery;
    private final String column;
    private final Scale time;
    private final Scale frequency;
    private final Scale value;

    public ModeFigure(Gallery gallery, String column) {
        this.gallery = gallery;
        this.column = column;
        RunView run = new RunView(gallery);
        time = run.time;
        frequency = new Scale(
                1 / time.factor(),
                switch (time.unit()) {
                    case "ms" -> "kHz";
                    case "s" -> "Hz";
                    default -> "1/" + time.unit();
                });
        value = column.endsWith("density")
                ? RunView.DENSITY
                : column.endsWith("radius")
                        ? run.length
                        : column.matches(".*(mass|energy)|ec|ec_plain")
                                ? new Scale(1, "M☉")
                                : column.endsWith("luminosity") ? run.power : new Scale(1, "");
    }

    /** The spectrum, with a point at the frequency and the amplitude of each mode. */
    public void drawSpectrum(Curve signal, Curve spectrum, Curve modes) {
        gallery.save(
                name("spectrum"),
                history(signal),
                new Plot("Spectrum", Axis.linear(frequency.label("frequency")), Axis.log(value.label("amplitude")))
                        .line("", frequency.of(spectrum.x), value.of(spectrum.y))
                        .points("modes", frequency.of(modes.x), value.of(modes.y)));
    }

    public void drawFit(Curve signal, double[] fit) {
        gallery.save(name("fit"), history(signal).reference("fit", time.of(signal.x), value.of(fit)));
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Curve(double[] x, double[] y) {}

    private Plot history(Curve signal) {
        return new Plot(
                        "Signal",
                        Axis.linear(time.label("Bondi time")),
                        Axis.linear(value.label(column.replace('_', ' '))))
                .line("", time.of(signal.x), value.of(signal.y));
    }

    private String name(String kind) {
        return kind + "-" + column.replaceAll("[^A-Za-z0-9_.-]", "_");
    }
}
