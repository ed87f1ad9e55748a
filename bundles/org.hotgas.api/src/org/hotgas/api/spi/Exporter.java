package org.hotgas.api.spi;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Parameters;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns a gas into another program's files. It only makes their text; HotGas writes them. */
@ConsumerType
public interface Exporter extends Provider {
    /**
     * Each file has these words in a comment, in its first 1,000 characters. No other file is overwritten or removed.
     * If " from " and the case's name follow in one of them, the export is kept from sharing a folder with another gas.
     * A word in brackets after the name, such as a digest of the data, tells gases of one name apart.
     */
    String MARK = "Written by HotGas";

    /** The names of the options that it takes, each with a line of help. */
    default Map<String, String> options() {
        return Map.of();
    }

    /** The ending of its one file, such as {@code .yaml}; empty if it fills a folder. */
    default String suffix() {
        return "";
    }

    /**
     * The earlier exports of this format in a folder, each as the names of its files. A new export that replaces one
     * removes them all. An exporter that always writes the same files need not tell.
     *
     * @param heads the start of each file in the folder that has the {@link #MARK}, by name; users' copies too
     */
    default List<Set<String>> exportsAmong(Map<String, String> heads) {
        return List.of();
    }

    /**
     * The text of each file, by its path in the folder, with slashes. The path of a lone file is not used.
     *
     * @param options as the user gave them, and only of the names that it takes
     * @param report takes a line for each thing that is dropped or refitted, with the error
     * @throws org.hotgas.api.HotGasException if the gas or an option does not suit it
     */
    Map<String, String> export(Gas gas, Parameters options, Consumer<String> report);
}
