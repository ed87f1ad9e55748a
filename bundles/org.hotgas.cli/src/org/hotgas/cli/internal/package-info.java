/** The command line. */
@NonNullByDefault
package org.hotgas.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
