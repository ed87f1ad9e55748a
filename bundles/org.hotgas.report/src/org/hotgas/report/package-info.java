/** Tables and plots. */
@NonNullByDefault
package org.hotgas.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
