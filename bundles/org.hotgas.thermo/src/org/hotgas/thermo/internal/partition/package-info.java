/** The thermodynamics of a species from its energy levels: the sums, their fit, and the forms that read them. */
@NonNullByDefault
package org.hotgas.thermo.internal.partition;

import org.eclipse.jdt.annotation.NonNullByDefault;
