/** Thermodynamics of ideal-gas mixtures, and the state from its inputs. */
@NonNullByDefault
package org.hotgas.thermo.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
