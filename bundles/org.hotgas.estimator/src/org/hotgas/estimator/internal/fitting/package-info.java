/** Fits coefficient sets to tables, and measures them. */
@NonNullByDefault
package org.hotgas.estimator.internal.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
