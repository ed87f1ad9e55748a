/** The power that a hot gas radiates. */
@NonNullByDefault
package org.hotgas.radiation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
