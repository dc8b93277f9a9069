/** The class archive that makes Java start Linework sooner, and the training run that fills it. */
@NullMarked
package linework.app.cli.startup;

import org.jspecify.annotations.NullMarked;
