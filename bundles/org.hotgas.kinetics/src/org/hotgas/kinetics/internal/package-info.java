/** Rate constants and production rates. */
@NonNullByDefault
package org.hotgas.kinetics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
