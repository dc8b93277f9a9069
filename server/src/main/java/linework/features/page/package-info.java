/**
 * Web pages that need no network, and their parts. Start at {@link Html}, which fills a template,
 * and {@link Page}, which puts the result into the one layout. {@link CodeListing} shows code, and
 * {@link InlineDrawing} a picture. The templates and {@code page.css} are this package's resources.
 */
@NullMarked
package linework.features.page;

import org.jspecify.annotations.NullMarked;
