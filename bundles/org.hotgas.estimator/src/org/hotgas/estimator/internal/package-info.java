/** Transport data for a species that has none: from its critical constants, or from measured points. */
@NonNullByDefault
package org.hotgas.estimator.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
