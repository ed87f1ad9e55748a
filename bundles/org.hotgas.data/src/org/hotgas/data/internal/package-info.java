/** The built-in cases. */
@NonNullByDefault
package org.hotgas.data.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
