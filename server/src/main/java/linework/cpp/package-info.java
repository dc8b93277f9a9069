/**
 * The second back end: a program as one readable C++17 file, and the building of it. The parts of
 * its runtime are C++ files among this package's resources, and a program gets only those it uses.
 */
@NullMarked
package linework.cpp;

import org.jspecify.annotations.NullMarked;
