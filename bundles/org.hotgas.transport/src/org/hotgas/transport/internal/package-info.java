/** Collision integrals, mixing rules and diffusion. */
@NonNullByDefault
package org.hotgas.transport.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
