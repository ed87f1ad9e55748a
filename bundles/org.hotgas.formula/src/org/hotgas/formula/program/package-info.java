/** Programs: formulas as lists of steps over numbered columns, for back ends to run or print. */
@NonNullByDefault
package org.hotgas.formula.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
