package linework.compiler.syntax.recovery;

import linework.base.source.Diagnostic;

/** A slip that was recognised: what to say, and the tokens with which to read on. */
record Diagnosis(Diagnostic error, Repair repair) {}
