package org.baoku.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A point on the globe, in millionths of a degree of WGS 84. One is about a tenth of a metre. */
@Internal
public record Position(int latitude, int longitude) {
    public static final int DEGREE = 1_000_000;

    private static final int PLACES = 6;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,9}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d)?");

    /** Why coordinates give no position. None is mended, since a guess could put a record in the wrong place. */
    public enum Fault {
        HALF,
        SEVERAL,
        NO_NUMBER,
        /** What tables hold for a place that nobody knows. */
        ZERO,
        SWAPPED,
        /** Of a grid such as TWD97 or TWD67, which look alike and lie most of a kilometre apart. */
        METRES,
        OUT_OF_RANGE
    }

    /** Empty if the values have a {@link #fault}. */
    public static Optional<Position> of(List<String> latitudes, List<String> longitudes) {
        return fault(latitudes, longitudes).isPresent()
                ? Optional.empty()
                : Optional.of(new Position(
                        millionths(new BigDecimal(latitudes.getFirst())),
                        millionths(new BigDecimal(longitudes.getFirst()))));
    }

    public static Optional<Fault> fault(List<String> latitudes, List<String> longitudes) {
        if (latitudes.isEmpty() || longitudes.isEmpty()) {
            return Optional.of(Fault.HALF);
        }
        if (latitudes.size() > 1 || longitudes.size() > 1) {
            return Optional.of(Fault.SEVERAL);
        }
        if (!NUMBER.matcher(latitudes.getFirst()).matches()
                || !NUMBER.matcher(longitudes.getFirst()).matches()) {
            return Optional.of(Fault.NO_NUMBER);
        }
        double north = Math.abs(Double.parseDouble(latitudes.getFirst()));
        double east = Math.abs(Double.parseDouble(longitudes.getFirst()));
        if (north == 0 || east == 0) {
            return Optional.of(Fault.ZERO);
        }
        if (north <= 90 && east <= 180) {
            return Optional.empty();
        }
        if (north <= 180 && east <= 90) {
            return Optional.of(Fault.SWAPPED);
        }
        return Optional.of(Math.min(north, east) > 10_000 ? Fault.METRES : Fault.OUT_OF_RANGE);
    }

    /** A number of degrees that is no greater than the limit either way, in millionths. */
    public static Optional<Integer> millionths(String degrees, int limit) {
        return Optional.of(degrees.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(BigDecimal::new)
                .filter(number -> number.abs().doubleValue() <= limit)
                .map(Position::millionths);
    }

    /** Exact, and with no zeros at its end. */
    public static BigDecimal degrees(int millionths) {
        return new BigDecimal(
                BigDecimal.valueOf(millionths, PLACES).stripTrailingZeros().toPlainString());
    }

    /** Such as {@code 23.5,121.25}. */
    public String text() {
        return degrees(latitude) + "," + degrees(longitude);
    }

    private static int millionths(BigDecimal degrees) {
        return degrees.setScale(PLACES, RoundingMode.HALF_EVEN).unscaledValue().intValueExact();
    }
}
