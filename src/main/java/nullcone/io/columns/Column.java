package nullcone.io.columns;

/**
 * A column as it is read.
 *
 * @param index counted from 0
 */
public record Column<M extends Meaning>(int index, M role, Unit unit, Scale scale) {
    public double valueOf(double field) {
        return unit.size() * scale.undo(field);
    }

    /** As a list of columns has it. */
    public String spelled() {
        return scale.prefix + role.symbol() + ":" + unit.name();
    }

    public String described() {
        return "column " + (index + 1) + " as " + scale.words + role.words()
                + (unit.name().isEmpty() ? "" : " in " + unit.name());
    }
}
