/**
 * Web pages that need no network, and their parts. Start at {@link Html}, which fills a template,
 * and {@link Page}, which puts the result into the one layout. {@link CodeListing} shows code,
 * {@link InlineDrawing} a still, and an {@link Exhibit} a program beside its {@link LiveDrawing}.
 * The templates, {@code page.css} and {@code page.js} are this package's resources.
 */
@NullMarked
package linework.features.page;

import org.jspecify.annotations.NullMarked;
