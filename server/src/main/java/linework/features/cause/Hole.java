package linework.features.cause;

import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A {@link Change} whose number has yet to be found.
 *
 * @param start the number with which the program does what it does now
 * @param fractions whether the number may have a point
 * @param cost no change that it gives costs less
 * @param filled empty where a number cannot be written
 */
record Hole(
    double start, boolean fractions, double cost, DoubleFunction<Optional<Change>> filled) {}
