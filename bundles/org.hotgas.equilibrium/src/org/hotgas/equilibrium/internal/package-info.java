/** Chemical equilibrium of ideal-gas mixtures, and its derivatives. */
@NonNullByDefault
package org.hotgas.equilibrium.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
