package org.baoku.bench;

/** The bound that a figure should keep. */
record Target(double least, double most) {
    static final Target NONE = new Target(0, Double.POSITIVE_INFINITY);
    /** For ten times the work. */
    static final Target LINEAR = atMost(12);

    static Target atMost(double most) {
        return new Target(NONE.least, most);
    }

    static Target atLeast(double least) {
        return new Target(least, NONE.most);
    }

    String text() {
        if (equals(NONE)) {
            return "none";
        }
        return least > 0 ? "at least " + Report.number(least) : "at most " + Report.number(most);
    }

    String verdict(double figure) {
        if (equals(NONE)) {
            return "";
        }
        return least <= figure && figure <= most ? "yes" : "**no**";
    }
}
