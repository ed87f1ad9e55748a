/** Plots of results, as SVG or PNG. For HotGas's own bundles: not API. */
@NonNullByDefault
package org.hotgas.report.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
