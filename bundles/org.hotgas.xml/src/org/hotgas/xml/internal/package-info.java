/** The XML case format. */
@NonNullByDefault
package org.hotgas.xml.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
