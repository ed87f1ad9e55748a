/** What a solver calls: {@link org.hotgas.api.HotGas} gives a gas, and a gas gives batches. All values are SI, with mol. */
@NonNullByDefault
package org.hotgas.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
