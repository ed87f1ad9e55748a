/** Evaluates states on all cores, in bounded memory. */
@NonNullByDefault
package org.hotgas.cli.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
