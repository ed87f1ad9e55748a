/** Numbers, units and names as people type them. For HotGas's own bundles: not API. */
@NonNullByDefault
package org.hotgas.api.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
