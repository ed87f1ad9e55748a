/** The states to evaluate: grids from options and cases, and tables from files. */
@NonNullByDefault
package org.hotgas.cli.internal.states;

import org.eclipse.jdt.annotation.NonNullByDefault;
