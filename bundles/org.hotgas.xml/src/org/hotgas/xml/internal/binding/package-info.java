/**
 * One document as it was written: its elements and their lines, bound with Jakarta XML Binding. Nothing here follows
 * an include or interprets a value.
 */
@NonNullByDefault
package org.hotgas.xml.internal.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
