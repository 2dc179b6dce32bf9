package nullcone.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nullcone.eos.plasma.ElectronTable;
import nullcone.eos.plasma.ElectronTableFile;
import nullcone.eos.plasma.FreeEnergy;
import nullcone.eos.plasma.NeutrinoRates;
import nullcone.eos.plasma.StellarPlasma;
import nullcone.io.Json;
import nullcone.numerics.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "eos",
        description = "Prints the stellar plasma at one point, from its table, in cgs units.",
        footer = {"  nullcone eos --density 1e4 --temperature 2e9", "  nullcone eos --write-table electrons.h5"})
final class EosCommand extends Subcommand {
    @Option(names = "--density", paramLabel = "G_CM3", description = "The density in g/cm3.")
    @Nullable
    String density;

    @Option(names = "--temperature", paramLabel = "K", description = "The temperature in K.")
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
            description = "An electron table to use in place of the standard one.")
    @Nullable
    Path table;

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
            double rho = positive("--density", density.replaceFirst("(?i)\\s*g/cm\\^?3$", ""), Units.Dimension.NONE);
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
        if (json) {
            print("%s", Json.format(values));
        } else {
            var units = List.of("dyn/cm2", "erg/g", "erg/g/K", "", "erg/g/s").iterator();
            values.forEach((name, value) -> print("%-18s%-16.9g%s", name.replace('_', ' '), value, units.next()));
        }
    }
}
