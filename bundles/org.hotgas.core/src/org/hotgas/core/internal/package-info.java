/** The HotGas service: collects providers, and compiles cases and requests. */
@NonNullByDefault
package org.hotgas.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
