/** Coefficient sets from tables of values. */
@NonNullByDefault
package org.hotgas.api.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
