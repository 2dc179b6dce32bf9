package nullcone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nullcone.config.Keys;
import nullcone.eos.hot.BuiltInMatter;
import nullcone.eos.hot.HotEos;
import nullcone.eos.hot.HotTable;
import nullcone.figures.Gallery;
import nullcone.figures.ModelFigure;
import nullcone.initial.stellar.IronCore;
import nullcone.initial.stellar.ModelStar;
import nullcone.initial.stellar.StellarModel;
import nullcone.io.Json;
import nullcone.io.ResultFolder;
import nullcone.io.Table;
import nullcone.run.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "profile",
        description = "Says how a stellar model is read, prints its headline figures, and draws it.",
        footer = {
            "  nullcone profile s15s7b2.short",
            "  nullcone profile model.txt --profile-columns 'r:km,rho,T:MeV,ye,v:km/s'"
        })
final class ProfileCommand extends Subcommand {
    private static final String ZONES = "zones.csv";

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The model. By default the built-in iron core.")
    @Nullable
    Path file;

    @Option(
            names = {"--profile-columns", "--columns"},
            paramLabel = "LIST",
            parameterConsumer = Verbatim.class,
            description =
                    "Its columns, such as '-,m:g,r:cm,T:K,rho:g/cm3,v:cm/s,ye', where the file does not name them.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "PATH",
            description = "A hot table, to see where it cuts the model, and how its pressure differs.")
    @Nullable
    Path table;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the figure and the zones as they were read (default output/profile). They replace those of an earlier model.")
    Path out = Path.of("output", "profile");

    @Option(
            names = "--formats",
            paramLabel = "LIST",
            description = "The formats of the figure, from png, svg and pdf (default png).")
    String formats = "png";

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public Integer call() {
        List<String> figureFormats = MatterOptions.parsed("--formats", Keys.FIGURE_FORMATS, formats);
        require(file != null || columns.isEmpty(), "--profile-columns needs the FILE of a model");
        HotTable matter = table == null ? null : HotTable.read(table);
        StellarModel model = file == null
                ? IronCore.on(matter == null ? BuiltInMatter.table() : matter)
                : StellarModel.read(file, String.join(",", columns));
        String reading = model.reading;
        List<String> warnings = new ArrayList<>(model.warnings);
        if (matter != null) {
            ModelStar star = new ModelStar(model, new HotEos(matter), 0, false, (r, distance) -> 0);
            reading += " " + star.description();
            warnings.addAll(matter.warnings());
            warnings.addAll(star.warnings());
        }
        warnings.forEach(this::warn);
        write(model.zones(), figureFormats);

        Map<String, Object> values = new LinkedHashMap<>(model.headlines());
        if (json) {
            values.put("reading", reading);
            values.put("warnings", warnings);
            print("%s", Json.format(values));
        } else {
            print("%s%n", reading);
            values.forEach((name, value) -> print(value instanceof Double ? "%-28s%.5g" : "%-28s%s", name, value));
            print("%nthe figure and %s are in %s", ZONES, out);
        }
        return Main.DONE;
    }

    private void write(Table zones, List<String> figureFormats) {
        var plan = new ResultFolder.Plan(
                Pattern.compile(ZONES, Pattern.LITERAL), file == null ? List.of() : List.of(file));
        try (ResultFolder folder = ResultFolder.reopen(out, plan)) {
            folder.files.remove(name -> name.startsWith(ResultFolder.FIGURES + "/" + ModelFigure.NAME + "."));
            folder.files.write(ZONES, zones.csv());
            Job.tryToDraw(() -> ModelFigure.draw(new Gallery(out, figureFormats), zones));
        }
    }
}
