package nullcone.eos.hot;

import nullcone.error.InputException;

/** The rising nodes of one direction of a table. They need not be evenly spaced. */
final class TableAxis {
    private final double[] nodes;
    private final double nodesPerUnit;

    /** The name says in a message which axis of which file this is. */
    TableAxis(String name, double[] nodes) {
        if (nodes.length < 2) {
            throw new InputException(
                    name + " has " + nodes.length + " value(s), and a hot table needs at least 2 in each direction");
        }
        for (int n = 0; n < nodes.length; n++) {
            if (!Double.isFinite(nodes[n]) || (n > 0 && nodes[n] <= nodes[n - 1])) {
                throw new InputException(name + " must be finite and rise, but does not at its value number " + (n + 1)
                        + "; the file is damaged");
            }
        }
        this.nodes = nodes.clone();
        nodesPerUnit = (nodes.length - 1) / (last() - first());
    }

    int size() {
        return nodes.length;
    }

    double node(int n) {
        return nodes[n];
    }

    double first() {
        return nodes[0];
    }

    double last() {
        return nodes[nodes.length - 1];
    }

    /** x, or the end that it lies beyond. */
    double nearest(double x) {
        return x < first() ? first() : x > last() ? last() : x;
    }

    /** The node at which the step that holds x begins. Beyond an end it is the step at that end. */
    int stepAt(double x) {
        int n = Math.max(0, Math.min((int) ((x - nodes[0]) * nodesPerUnit), nodes.length - 2));
        while (n > 0 && x < nodes[n]) {
            n--;
        }
        while (n < nodes.length - 2 && x > nodes[n + 1]) {
            n++;
        }
        return n;
    }

    /** The same, and sooner if it is the likely one. */
    int stepAt(double x, int likely) {
        return x > nodes[likely] && x < nodes[likely + 1] ? likely : stepAt(x);
    }

    /** How far x is along that step, from 0 to 1. */
    double shareAt(int step, double x) {
        return (x - nodes[step]) / (nodes[step + 1] - nodes[step]);
    }

    double valueAt(int step, double share) {
        return nodes[step] + share * (nodes[step + 1] - nodes[step]);
    }
}
