/** Expressions for one cell: all that the author of a model needs. */
@NonNullByDefault
package org.hotgas.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
