package org.hotgas.cli.internal;

/**
 * Brings the Vector API into a JVM that was started without it. {@code --add-modules} would print a warning on every
 * run, and slow every start.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is there now. It needs the Add-Exports of the launcher's manifest. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            // The plain back end gives the same results.
            return false;
        }
    }
}
