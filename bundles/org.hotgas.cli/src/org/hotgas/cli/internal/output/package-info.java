/** Where results and messages go. */
@NonNullByDefault
package org.hotgas.cli.internal.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
