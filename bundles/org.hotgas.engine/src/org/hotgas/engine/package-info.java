/** Runs programs on blocks of cells. */
@NonNullByDefault
package org.hotgas.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
