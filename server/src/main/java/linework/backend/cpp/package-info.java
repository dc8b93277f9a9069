/**
 * The second back end: a program as one readable C++17 file, and the building of it.
 *
 * <p>Start at {@link Cpp#translate}.
 *
 * <ul>
 *   <li>The {@link ProgramWriter} writes each function with a {@link StatementWriter} and an {@link
 *       ExpressionWriter}. What they share, such as the {@link Names} in use, is in the {@link
 *       TranslationUnit}.
 *   <li>The IR evaluates operands from left to right, and C++ in any order. The {@link
 *       linework.compiler.ir.EffectAnalysis} tells where that could show, and only there does an
 *       operand get a temporary.
 *   <li>Each operation has a {@link OperationTemplate}: its C++, and the part of the runtime that
 *       it needs. The {@link RuntimeHeaders} are among this package's resources, and a program gets
 *       only those that it uses.
 *   <li>The {@link Toolchain} runs the user's compiler on the result.
 * </ul>
 */
@NullMarked
package linework.backend.cpp;

import org.jspecify.annotations.NullMarked;
