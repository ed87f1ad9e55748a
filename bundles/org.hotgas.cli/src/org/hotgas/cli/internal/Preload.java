package org.hotgas.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.hotgas.api.HotGas;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;

/**
 * The library and a built-in gas, loaded on another thread while the command line is parsed. Files are never read
 * ahead: the word may turn out to be no case, and a pipe can be read only once.
 */
record Preload(HotGas hotGas, String name, Optional<Case> builtIn, List<Problem> warnings) {
    /** Gives nothing if loading fails, since the command then meets the same fault and reports it. */
    static CompletableFuture<Optional<Preload>> start(String name) {
        return CompletableFuture.supplyAsync(() -> Optional.of(load(name)), work -> {
                    Thread thread = new Thread(work, "preload");
                    thread.setDaemon(true);
                    thread.start();
                })
                .exceptionally(fault -> Optional.empty());
    }

    private static Preload load(String name) {
        HotGas hotGas = HotGas.load();
        List<Problem> warnings = new ArrayList<>();
        Optional<Case> builtIn =
                hotGas.gases().containsKey(name) ? Optional.of(hotGas.read(name, warnings::add)) : Optional.empty();
        return new Preload(hotGas, name, builtIn, warnings);
    }

    /** The built-in gas, if it is the one of this name. */
    Optional<Case> read(String nameOrPath, Consumer<Problem> sink) {
        if (builtIn.isEmpty() || !name.equals(nameOrPath)) {
            return Optional.empty();
        }
        warnings.forEach(sink);
        return builtIn;
    }
}
