/** Tables of results, written a block of rows at a time. For HotGas's own bundles: not API. */
@NonNullByDefault
package org.hotgas.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
