package org.hotgas.cli.internal.output;

import java.io.IOException;

/** The reader of the output has gone, as {@code head} does. That is no fault, and gets no message. */
public final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClosedPipeException(IOException cause) {
        super(cause);
    }
}
