package nullcone.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.eos.hot.BuiltInMatter;
import nullcone.eos.hot.HotState;
import nullcone.eos.hot.HotTable;
import nullcone.eos.plasma.ElectronTable;
import nullcone.eos.plasma.ElectronTableFile;
import nullcone.eos.plasma.FreeEnergy;
import nullcone.eos.plasma.NeutrinoRates;
import nullcone.eos.plasma.StellarPlasma;
import nullcone.error.InputException;
import nullcone.io.Hdf5;
import nullcone.io.Json;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "eos",
        description =
                "Prints the stellar plasma, or with --ye a table of hot nuclear matter, at one point, in cgs units.",
        footer = {
            "  nullcone eos --density 1e4 --temperature 2e9",
            "  nullcone eos --table LS220.h5 --density 1e13 --temperature '10 MeV' --ye 0.3",
            "  nullcone eos --write-table electrons.h5"
        })
final class EosCommand extends Subcommand {
    /** No hot table reaches this in MeV, or comes down to it in K. */
    private static final double HOTTEST_BARE_MEV = 1e4;

    @Option(names = "--density", paramLabel = "G_CM3", description = "The density in g/cm3.")
    @Nullable
    String density;

    @Option(
            names = "--temperature",
            paramLabel = "K",
            description =
                    "The temperature in K. A hot table also takes MeV, and reads a bare number below 10000 as that.")
    @Nullable
    String temperature;

    @Option(
            names = "--hydrogen",
            paramLabel = "X",
            description = "The mass fraction of hydrogen; the rest is helium (default 0.75).")
    double hydrogen = 0.75;

    @Option(
            names = "--table",
            paramLabel = "PATH",
            description = "A table of hot nuclear matter, or an electron table to use in place of the standard one.")
    @Nullable
    Path table;

    @Option(
            names = {"--ye", "--electron-fraction"},
            paramLabel = "YE",
            description = "The electron fraction, for hot nuclear matter: that of --table, or else the built-in one.")
    @Nullable
    Double ye;

    @Option(
            names = "--write-table",
            paramLabel = "PATH",
            description = "Write the electron table to this new HDF5 file.")
    @Nullable
    Path copy;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public Integer call() {
        if (ye != null) {
            describeHot(ye);
            return Main.DONE;
        }
        require(
                table == null || !HotTable.isAt(table) || Hdf5.isOurs(table),
                "a table of hot nuclear matter needs --ye");
        require(hydrogen >= 0 && hydrogen <= 1, "--hydrogen must be 0 to 1, but is " + hydrogen);
        require(
                (density == null) == (temperature == null) && (density != null || copy != null),
                "give --density and --temperature, or --write-table");
        require(copy == null || !Files.exists(copy), copy + " exists already; choose another name, or remove it");
        ElectronTable electrons =
                table == null ? ElectronTableFile.standard(this::warn) : ElectronTableFile.read(table);
        if (copy != null) {
            ElectronTableFile.write(electrons, copy);
        }
        if (density != null && temperature != null) {
            double rho = gramsPerCubicCentimetre(density);
            double kelvin = positive("--temperature", temperature.replaceFirst("(?i)\\s*K$", ""), Units.Dimension.NONE);
            describe(new StellarPlasma(electrons, hydrogen), rho, kelvin);
        }
        return Main.DONE;
    }

    private void describe(StellarPlasma plasma, double rho, double kelvin) {
        require(plasma.isInTable(rho, kelvin), "this point is outside the table: " + plasma.range());
        FreeEnergy state = plasma.at(rho, kelvin, new FreeEnergy());
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("pressure", rho * state.pressureOverDensity());
        values.put("specific_energy", state.specificEnergy());
        values.put("specific_entropy", state.heat() / kelvin);
        values.put("gamma1", state.adiabaticIndex());
        values.put("neutrino_loss", NeutrinoRates.total(rho * plasma.electronFraction, kelvin) / rho);
        show(values, List.of("dyn/cm2", "erg/g", "erg/g/K", "", "erg/g/s"));
    }

    private void describeHot(double fraction) {
        if (density == null || temperature == null || copy != null) {
            throw new InputException("--ye goes with --density and --temperature, and with no --write-table");
        }
        double rho = gramsPerCubicCentimetre(density) / Units.DENSITY_G_CM3;
        double number =
                positive("--temperature", temperature.replaceFirst("(?i)\\s*(K|MeV)$", ""), Units.Dimension.NONE);
        boolean isMev =
                temperature.matches("(?i).*MeV") || (!temperature.matches("(?i).*K") && number < HOTTEST_BARE_MEV);
        double mev = isMev ? number : number / Units.MEV_K;
        HotTable hot = table == null ? BuiltInMatter.table() : HotTable.read(table);
        hot.warnings().forEach(this::warn);
        require(hot.holds(rho, mev, fraction), "this point is outside the table: " + hot.range());
        HotState state = new HotState(hot).at(rho, fraction).withTemperature(mev);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("pressure", state.pressure() * Units.PRESSURE_DYN_CM2);
        values.put("specific_energy", state.specificEnergy() * Units.ENERGY_ERG / Units.MASS_G);
        values.put("entropy", state.entropy());
        values.put("gamma1", state.adiabaticIndex());
        values.put("sound_speed", Math.sqrt(state.soundSpeedSquared()));
        values.put("mu_nu", state.neutrinoPotential());
        values.put("temperature_mev", mev);
        show(values, List.of("dyn/cm2", "erg/g", "k per baryon", "", "c", "MeV", ""));
    }

    private double gramsPerCubicCentimetre(String given) {
        return given.matches("[-+.\\deEdD\\s]*(?i:g/cm\\^?3)?")
                ? positive("--density", given.replaceFirst("(?i)\\s*g/cm\\^?3$", ""), Units.Dimension.NONE)
                : positive("--density", given, Units.Dimension.DENSITY) * Units.DENSITY_G_CM3;
    }

    private void show(Map<String, Double> values, List<String> unitNames) {
        if (json) {
            print("%s", Json.format(values));
        } else {
            var units = unitNames.iterator();
            values.forEach((name, value) -> print("%-18s%-16.9g%s", name.replace('_', ' '), value, units.next()));
        }
    }
}
