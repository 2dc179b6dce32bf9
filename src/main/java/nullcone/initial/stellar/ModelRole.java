package nullcone.initial.stellar;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nullcone.io.columns.Label;
import nullcone.io.columns.Meaning;
import nullcone.io.columns.Unit;
import nullcone.io.columns.Vocabulary;
import nullcone.numerics.Units;

/** What a column of a stellar model can hold. The first unit of each is that of the cgs system, or K. */
enum ModelRole implements Meaning {
    RADIUS("r", "the radius", "r|rad|radius|radii"),
    MASS("m", "the enclosed mass", "m|mr|menc|mass|masscoord(inate)?|massenc"),
    ZONE_MASS("dm", "the zone's mass", "dm|dmass|deltam|(cell|zone|shell)mass"),
    MASS_SHARE("dq", "the zone's share of the mass", "dq"),
    DENSITY("rho", "the density", "rho|ρ|d|den|dens|(baryon|mass|restmass)?density"),
    TEMPERATURE("T", "the temperature", "t|t9|temp|temperature"),
    ELECTRON_FRACTION("ye", "Ye", "ye|electronfraction|zbardivabar"),
    VELOCITY("v", "the velocity", "[uv]|[uv]r|vx|vrad|vel[rx]?|velocity"),
    ANGULAR_VELOCITY("omega", "the angular velocity", "omega|ω|angvel|angularvelocity"),
    PRESSURE("p", "the pressure", "p|pres|press|pressure|ptot"),
    MASS_NUMBER("abar", "the mean mass number", "abar"),
    CHARGE("zbar", "the mean charge", "zbar"),
    MACH_NUMBER("mach", "v/c_s", "mach(number)?|v(div|/)(cs|csound)"),
    SOUND_SPEED("cs", "the sound speed", "cs|csound|soundspeed"),
    EXPANSION_RATE("v_div_r", "v/r", "v(div|/)r");

    /** As MESA and KEPLER have them, where a file does not say. */
    static final Unit SOLAR_RADIUS = new Unit("Rsun", 6.9598e10, "rsol(ar)?|rodot|r⊙|solarradi(i|us)");

    static final Unit SOLAR_MASS = new Unit("Msun", 1.9892e33, "msol(ar)?|modot|m⊙|solarmass(es)?");
    static final Unit GIGAKELVIN = new Unit("GK", 1e9, "");
    static final Unit CENTIMETRE = new Unit("cm", 1, "cgs");
    static final Unit KILOMETRE = new Unit("km", 1e5, "");

    /** A header must name two of the radius, the density and the temperature, so that a message can name the third. */
    static final Vocabulary<ModelRole> VOCABULARY = new Vocabulary<>(
            List.of(values()),
            ModelRole::named,
            labels -> Stream.of(RADIUS, DENSITY, TEMPERATURE)
                            .filter(role -> role.isAmong(labels))
                            .count()
                    > 1,
            "\"-,m:g,r:cm,T:K,rho:g/cm3,v:cm/s,ye\"");

    private final String symbol;
    private final String words;
    private final String names;

    ModelRole(String symbol, String words, String names) {
        this.symbol = symbol;
        this.words = words;
        this.names = names;
    }

    private static Set<ModelRole> named(String name) {
        String plain = Vocabulary.plain(name);
        String bare = plain.matches(ZONE_MASS.names)
                ? plain
                : plain.replaceFirst("^(cell|zone)?(outer)?(total|enclosed|radial)?", "");
        return Arrays.stream(values()).filter(role -> bare.matches(role.names)).collect(Collectors.toSet());
    }

    boolean isAmong(List<Label<ModelRole>> labels) {
        return labels.stream().anyMatch(label -> label.roles().contains(this));
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public String words() {
        return words;
    }

    @Override
    public List<Unit> units() {
        return switch (this) {
            case RADIUS -> List.of(CENTIMETRE, new Unit("m", 100, ""), KILOMETRE, SOLAR_RADIUS);
            case MASS, ZONE_MASS -> List.of(new Unit("g", 1, "gr|gm|grams?|cgs"), new Unit("kg", 1e3, ""), SOLAR_MASS);
            case DENSITY ->
                List.of(new Unit("g/cm3", 1, "g[rm]?(/|per)?(cm3|cc)|cgs"), new Unit("kg/m3", 1e-3, "kg(per)?m3"));
            case TEMPERATURE ->
                List.of(
                        new Unit("K", 1, "kelvin|cgs"),
                        GIGAKELVIN,
                        new Unit("keV", Units.MEV_K / 1e3, ""),
                        new Unit("MeV", Units.MEV_K, ""));
            case VELOCITY, SOUND_SPEED ->
                List.of(
                        new Unit("cm/s", 1, "cm(/|per)?s(ec)?|cgs"),
                        new Unit("m/s", 100, "m(/|per)s(ec)?"),
                        new Unit("km/s", 1e5, "km(/|per)?s(ec)?"),
                        new Unit("c", Units.LIGHT_SPEED_CM_S, ""));
            case ANGULAR_VELOCITY, EXPANSION_RATE -> List.of(new Unit("1/s", 1, "(rad)?(/|per)s(ec)?|rads|cgs"));
            case PRESSURE ->
                List.of(
                        new Unit("dyn/cm2", 1, "dyn(es?)?(/|per)?cm2|ergs?(/|per)?(cm3|cc)|barye?|cgs"),
                        new Unit("Pa", 10, ""));
            default -> List.of(new Unit("", 1, "1|-+|none|dimensionless|amu|e|(e|1)?/baryon|mol/g"));
        };
    }
}
