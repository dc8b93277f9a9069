/**
 * What the server's commands share, whether an editor or a browser sends them. {@link
 * ArgumentBinder} turns a command's JSON argument into a record, and a {@link Refusal} says why a
 * command was not carried out.
 */
@NullMarked
package linework.base.command;

import org.jspecify.annotations.NullMarked;
