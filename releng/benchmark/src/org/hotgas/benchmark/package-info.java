/** Times HotGas beside Cantera on the same cells. */
@NonNullByDefault
package org.hotgas.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
