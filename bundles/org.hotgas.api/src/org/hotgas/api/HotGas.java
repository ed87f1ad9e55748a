package org.hotgas.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hotgas.api.cases.Case;
import org.hotgas.api.cases.Selection;
import org.hotgas.api.internal.Services;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The way in: reads cases and compiles them into gases. In OSGi it is a service; elsewhere, call {@link #load()}.
 * Safe on any thread.
 *
 * <pre>{@code
 * Gas air = HotGas.load().gas("air11");
 * State state = air.at(Property.TEMPERATURE, 9000, Property.PRESSURE, 101325);
 * double viscosity = state.get(Property.VISCOSITY);
 * }</pre>
 *
 * <p>Bad input gives a {@link HotGasException}. A consumer of warnings is called on the caller's thread.
 */
@ProviderType
public interface HotGas {
    /** An instance with all the providers on the class path. */
    static HotGas load() {
        return Services.load(HotGas.class, "org.hotgas.core");
    }

    /** Reads and compiles a built-in gas or a file. */
    default Gas gas(String nameOrPath) {
        return compile(read(nameOrPath));
    }

    /** Reads the built-in case of this name or, if there is none, the file. */
    Case read(String nameOrPath);

    /** Like {@link #read(String)}, and passes on what is doubtful in how the case's files combine. */
    Case read(String nameOrPath, Consumer<Problem> warnings);

    /** Reads a file, with all that it includes. */
    Case read(Path file);

    /**
     * Reads files that make one case together, such as a mechanism with its thermodynamic and transport data.
     *
     * @param warnings is told what is doubtful in them, and what is left out
     */
    default Case read(List<Path> files, Selection selection, Consumer<Problem> warnings) {
        throw new HotGasException("this HotGas service reads only single files; update org.hotgas.core");
    }

    /** Reads a file as if it held these bytes. It need not exist; what it includes is looked for beside it. */
    default Case read(Path file, byte[] content) {
        throw new HotGasException("this HotGas service reads only saved files; update org.hotgas.core");
    }

    /** Every problem that a file would have if it held these bytes. */
    default List<Problem> check(Path file, byte[] content) {
        try {
            return check(read(file, content));
        } catch (HotGasException e) {
            return e.problems();
        }
    }

    /**
     * The same service, which tells of each file before it reads it: those that are named, those that are included at
     * any depth, and those that a format finds by itself. The listener may refuse one with a {@link HotGasException}.
     */
    HotGas watching(Consumer<Path> files);

    /** The case as a self-contained XML document, which reads back with every number unchanged. */
    String write(Case gasCase);

    /** Every problem in a built-in case or a file, those of reading it included; empty if it is sound. */
    List<Problem> check(String nameOrPath);

    /** Every problem in a case, in sets that are not chosen too; empty if it is sound. */
    List<Problem> check(Case gasCase);

    /** Checks a case and binds it to the providers that are installed now. Warnings do not stop it. */
    Gas compile(Case gasCase);

    /** The built-in gases: names and one-line descriptions. */
    Map<String, String> gases();

    /** The properties that the installed models give. */
    List<Property> properties();

    /** The installed models that a case can choose, by slot. */
    List<Choice> models();

    /** The installed forms of coefficient set; the slot is {@code thermo} or {@code curve}. */
    List<Choice> forms();

    /** The installed formats of files; the slot is {@code format}. */
    default List<Choice> formats() {
        return List.of();
    }

    /** Every problem in the case that some files make together: those of reading them, and those of what was read. */
    default List<Problem> check(List<Path> files, Selection selection) {
        List<Problem> problems = new ArrayList<>();
        try {
            Case read = read(files, selection, problems::add);
            problems.addAll(check(read));
        } catch (HotGasException e) {
            problems.addAll(e.problems());
        }
        return problems;
    }

    /** The installed formats of export. */
    default List<ExportFormat> exports() {
        return List.of();
    }

    /**
     * Writes a gas for another program. A failure leaves no partial file, and only an earlier export is overwritten.
     *
     * @param format the id of one of {@link #exports()}
     * @param options by the names that the format lists, with values as on the command line
     * @param destination a file, or a folder if the format has no suffix
     * @param report takes a line for each thing that is dropped or refitted, with the error
     * @return the files
     */
    default List<Path> export(
            Gas gas, String format, Map<String, String> options, Path destination, Consumer<String> report) {
        return export(gas, format, options, destination, report, file -> false);
    }

    /**
     * The same export, which is refused as a whole if it would replace or remove a file that the gas was read from.
     *
     * @param isInput tells those files; {@link #watching} finds them
     */
    List<Path> export(
            Gas gas,
            String format,
            Map<String, String> options,
            Path destination,
            Consumer<String> report,
            Predicate<Path> isInput);

    /** The back end that large batches run on by default: {@code VECTOR} if this JVM has the Vector API. */
    Backend fastestBackend();
}
