package nullcone.figures;

import nullcone.io.Table;

/** A stellar model as it was read. */
public final class ModelFigure {
    public static final String NAME = "model";

    private ModelFigure() {}

    public static void draw(Gallery gallery, Table zones) {
        gallery.save(
                NAME,
                plot("Density", Axis.log("ρ [g/cm³]"), zones, "density_g_cm3"),
                plot("Temperature", Axis.log("T [K]"), zones, "temperature_K"),
                plot("Electron fraction", Axis.linear("Y_{e}"), zones, "ye"),
                plot("Radial velocity", Axis.linear("v [km/s]"), zones, "velocity_km_s"),
                plot("Enclosed mass", Axis.linear("m [M☉]"), zones, "mass_msun"),
                plot("Angular velocity", Axis.linear("Ω [rad/s]"), zones, "omega_rad_s"));
    }

    private static Plot plot(String title, Axis vertical, Table zones, String column) {
        return new Plot(title, Axis.log("r [km]"), vertical).line("", zones.column("radius_km"), zones.column(column));
    }
}
