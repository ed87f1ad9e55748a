/** Curves through points, as formulas. For HotGas's own bundles: not API. */
@NonNullByDefault
package org.hotgas.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
