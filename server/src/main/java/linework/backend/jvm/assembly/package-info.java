/**
 * Turns trees of JVM instructions into loaded classes. It hides the JVM's limits on the size of a
 * method and of a class, and knows nothing of the IR.
 */
@NullMarked
package linework.backend.jvm.assembly;

import org.jspecify.annotations.NullMarked;
