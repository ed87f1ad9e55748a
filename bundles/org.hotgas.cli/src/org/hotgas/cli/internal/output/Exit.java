package org.hotgas.cli.internal.output;

/** The exit codes. */
public final class Exit {
    /** Done; some rows may be extrapolated. */
    public static final int DONE = 0;

    /** Some rows could not be computed, and the others are written. */
    public static final int SOME_FAILED = 1;

    /** Bad usage or input; nothing is written. */
    public static final int BAD_INPUT = 2;

    /** A fault of HotGas's own, or too little memory: EX_SOFTWARE of sysexits.h. */
    public static final int INTERNAL = 70;

    /** The reader of the output has gone: what a shell reports of a program that SIGPIPE ended. */
    public static final int CLOSED_PIPE = 141;

    private Exit() {}
}
