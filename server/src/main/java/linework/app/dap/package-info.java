/**
 * The Debug Adapter Protocol, through LSP4J. It only translates: the debugger is {@link
 * linework.features.debug}.
 *
 * <p>{@link DebugServer} connects a {@link LineworkDebugAdapter} to a client. The adapter answers
 * each request before the next is read. Its {@link Launches} keep a {@link DebugSession} for the
 * running program, the {@link LaunchArguments} for a restart, and the {@link RequestedBreakpoints}.
 * A {@link StopInspector} answers for each stop.
 */
@NullMarked
package linework.app.dap;

import org.jspecify.annotations.NullMarked;
