/** A case as immutable data: species, pairs, reactions and their coefficient sets, with all includes resolved. */
@NonNullByDefault
package org.hotgas.api.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
