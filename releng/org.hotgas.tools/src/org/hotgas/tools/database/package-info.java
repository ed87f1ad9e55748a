/** Derives the built-in database of species and pairs from published data. */
@NonNullByDefault
package org.hotgas.tools.database;

import org.eclipse.jdt.annotation.NonNullByDefault;
