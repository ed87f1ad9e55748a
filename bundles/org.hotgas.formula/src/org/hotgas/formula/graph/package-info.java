/** The graph behind an expression, and the passes that rewrite it. */
@NonNullByDefault
package org.hotgas.formula.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
