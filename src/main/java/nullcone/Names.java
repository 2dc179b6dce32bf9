package nullcone;

import java.util.Collection;

/** The names that a program gives and asks for. */
final class Names {
    private Names() {}

    /** They head CSV columns and name HDF5 datasets. */
    static String checked(String name, Collection<String> taken) {
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot be a name; use small letters, digits and _, and start with a letter");
        } else if (taken.contains(name)) {
            throw new IllegalArgumentException("the name " + name + " is taken; choose another");
        }
        return name;
    }

    static IllegalArgumentException unknown(String kind, String name, Collection<String> known) {
        return new IllegalArgumentException(
                "there is no " + kind + " " + name + " here, but only " + String.join(", ", known));
    }
}
