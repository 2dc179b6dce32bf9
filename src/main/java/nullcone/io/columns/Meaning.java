package nullcone.io.columns;

import java.util.List;

/** A quantity that a column can hold. */
public interface Meaning {
    /** Its name in a list of columns. */
    String symbol();

    /** Its name in a sentence. */
    String words();

    /** The units that it can have. */
    List<Unit> units();
}
