/** What a provider of models, coefficient forms, file formats or gases implements. */
@NonNullByDefault
package org.hotgas.api.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
