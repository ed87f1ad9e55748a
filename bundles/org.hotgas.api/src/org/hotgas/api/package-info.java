/** What a solver calls: {@link org.hotgas.api.HotGas} gives gases, which give batches. All is SI, with mol. */
@NonNullByDefault
package org.hotgas.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
