package nullcone.eos.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import nullcone.io.columns.Meaning;
import nullcone.io.columns.Unit;
import nullcone.io.columns.Vocabulary;

/** What a column of a table can hold. */
enum Role implements Meaning {
    PRESSURE("p", "the pressure", "p|pr|pres|press|pressure|ptot|totalpressure"),
    ENERGY_DENSITY(
            "e",
            "the energy density",
            "e|eps|epsilon|varepsilon|ε|ϵ|ed|eden|edens|ener|energy|etot|epstot|rhoe|rhotot|(total)?(mass)?energydens(ity)?|totalenergy|totaldensity"),
    REST_MASS_DENSITY(
            "rho",
            "the rest-mass density",
            "(rho|ρ)(0|b|bar|rest)|(baryon(ic)?)?restmass(density)?|baryon(ic)?massdensity"),
    BARYON_DENSITY("n", "the baryon density", "n|nb|nbar|nbaryon|(baryon(ic)?)?(number)?density(?<!^density)"),
    SPECIFIC_ENERGY("eps", "the specific internal energy", "(specific)?internalenergy|specificenergy|eint"),
    ENTHALPY("h", "the specific enthalpy", "h|h1|hm1|(specific|pseudo)?enthalpy1?");

    /** A header must name the pressure and a density. */
    static final Vocabulary<Role> VOCABULARY = new Vocabulary<>(
            List.of(values()),
            Role::named,
            labels -> labels.stream().anyMatch(label -> label.roles().contains(PRESSURE))
                    && labels.stream().anyMatch(label -> label.roles().stream().anyMatch(Role::isDensity)),
            "\"-,p:MeV/fm3,e:MeV/fm3\"");

    /** Some authors mean the energy density by these, and some the rest-mass density. */
    private static final String ANY_DENSITY = "rho|ρ|density|dens|massdensity";

    /** And by these, some mean the energy for each unit of rest mass. */
    private static final String ANY_ENERGY = "e|eps|epsilon|ε|ϵ|energy";

    private final String symbol;
    private final String words;
    private final String names;

    Role(String symbol, String words, String names) {
        this.symbol = symbol;
        this.words = words;
        this.names = names;
    }

    /** All that a name in a header can stand for. */
    private static Set<Role> named(String name) {
        String plain = Vocabulary.plain(name.replaceFirst("/[cC]\\^?[2²]$", ""));
        Set<Role> roles = EnumSet.noneOf(Role.class);
        Arrays.stream(values()).filter(role -> plain.matches(role.names)).forEach(roles::add);
        if (plain.matches(ANY_DENSITY)) {
            roles.addAll(List.of(ENERGY_DENSITY, REST_MASS_DENSITY, BARYON_DENSITY));
        } else if (plain.matches(ANY_ENERGY)) {
            roles.add(SPECIFIC_ENERGY);
        }
        return roles;
    }

    boolean isDensity() {
        return this == ENERGY_DENSITY || this == REST_MASS_DENSITY || this == BARYON_DENSITY;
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
            case BARYON_DENSITY -> ColdUnits.OF_NUMBER;
            case SPECIFIC_ENERGY, ENTHALPY -> ColdUnits.OF_SPECIFIC_ENERGY;
            default -> ColdUnits.OF_ENERGY;
        };
    }
}
