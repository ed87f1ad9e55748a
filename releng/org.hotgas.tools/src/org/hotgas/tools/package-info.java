/** Programs that derive the built-in data. They are run by hand, and are not part of the product. */
@NonNullByDefault
package org.hotgas.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
