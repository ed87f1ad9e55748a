/** Reads tables as people and programs write them. It knows nothing of gases. */
@NonNullByDefault
package org.hotgas.cli.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
