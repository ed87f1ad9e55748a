package org.hotgas.export.internal.c;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotgas.api.Gas;
import org.hotgas.api.cases.Parameters;
import org.hotgas.api.cases.Species;
import org.hotgas.api.spi.Exporter;
import org.hotgas.api.text.NameList;
import org.hotgas.api.text.Names;
import org.hotgas.export.internal.HostCode;
import org.hotgas.export.internal.Marks;
import org.osgi.service.component.annotations.Component;

/** A gas as a C library, with a Fortran module. */
@Component(property = "hotgas.id=c")
public final class CExporter implements Exporter {
    /** So many operations are printed as arithmetic, which keeps a compiler busy for some ten seconds. */
    private static final long MOST_PRINTED = 32_000;

    /** A library of such a name would hide a system header, or be mistaken for libm or a target of CMake's own. */
    private static final String TAKEN =
            "(?i)assert|complex|ctype|errno|features|fenv|float|inttypes|limits|locale|math|mpi"
                    + "|signal|std(arg|bool|def|int|io|lib)|strings?|time|xmmintrin|mmintrin|emmintrin|mm_malloc|alloca|endian|m|all|clean|help|install";

    /** A name, the inputs and the outputs of each call that a solver gets; with two temperatures in the second list. */
    private static final List<String> ONE_TEMPERATURE = List.of(
            "state partial_density,e,T_guess T,p,cv,sound_speed",
            "energy partial_density,T e,p",
            "sources partial_density,T production",
            "transport partial_density,T viscosity,conductivity,diffusion,species_h",
            "jacobian partial_density,T production,d(production)/d(partial_density),d(production)/d(T),d(e)/d(partial_density),d(e)/d(T)");

    private static final List<String> TWO_TEMPERATURES = List.of(
            "state_2t partial_density,e,ev,Tv_guess T,Tv,p,cv_tr,cv_ve,sound_speed",
            "energy_2t partial_density,T,Tv e,ev,p",
            "sources_2t partial_density,T,Tv production,energy_exchange",
            "transport_2t partial_density,T,Tv viscosity,conductivity_tr,conductivity_ve,diffusion,species_h,species_ev",
            "jacobian_2t partial_density,T,Tv production,energy_exchange,d(production)/d(partial_density),d(production)/d(T),d(production)/d(Tv),"
                    + "d(energy_exchange)/d(partial_density),d(energy_exchange)/d(T),d(energy_exchange)/d(Tv),"
                    + "d(e)/d(partial_density),d(ev)/d(partial_density)");

    @Override
    public String id() {
        return "c";
    }

    @Override
    public String description() {
        return "C99 with a header, a Fortran module and CMake files; it needs only libm";
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "name", HostCode.NAME_HELP,
                "inputs", "with properties, the inputs of one call in place of the usual ones, such as rho,e,Y",
                "properties", "the outputs of that call",
                "calls", "some of the usual calls, such as state,transport,sources",
                "equilibrium", "refused, since only the format table holds an equilibrium");
    }

    @Override
    public List<Set<String>> exportsAmong(Map<String, String> heads) {
        String calls = Stream.concat(ONE_TEMPERATURE.stream(), TWO_TEMPERATURES.stream())
                .map(line -> line.split(" ")[0])
                .collect(Collectors.joining("|"));
        return Marks.prefixed(
                heads,
                "#include \"|The gas |calls of ",
                "_runtime\\.h|, in SI|\\.h,| share",
                "\\.h|\\.f90|_runtime\\.h|_(species|eval|" + calls + ")\\.c");
    }

    @Override
    public Map<String, String> export(Gas gas, Parameters options, Consumer<String> report) {
        if (options.has("equilibrium")) {
            throw Call.needsSearch();
        }
        String name = HostCode.name(gas, options);
        if (name.matches(TAKEN)) {
            throw options.error("the name " + name + " belongs to C or its build tools; give another with --name");
        }
        List<Call> calls = options.has("inputs") || options.has("properties")
                ? List.of(chosen(gas, options))
                : usual(gas, options, report);
        String mark = Marks.of(gas.definition());
        Map<String, String> files = new LinkedHashMap<>();
        long printed = 0;
        List<String> tabled = new ArrayList<>();
        for (Call call : calls) {
            long size = Formulas.size(call.steps());
            boolean fits = printed + size <= MOST_PRINTED;
            if (fits) {
                printed += size;
            } else {
                tabled.add(call.name());
            }
            String program = fits ? Formulas.print(call) : Tables.print(call);
            Interfaces interfaces = new Interfaces(name, call);
            files.put(
                    name + "_" + call.name() + ".c",
                    "/* " + mark + ". */\n#include \"" + name + ".h\"\n#include \"" + name + "_runtime.h\"\n\n"
                            + interfaces.guard() + program + interfaces.definitions());
        }
        if (!tabled.isEmpty()) {
            report.accept("too large to print as arithmetic, and so run more slowly from tables: "
                    + String.join(", ", tabled));
        }
        List<Species> species = gas.definition().species();
        files.put(
                name + "_species.c",
                HostCode.template("c/species.c.in", name)
                        .replace("@masses@", lines(species, each -> "    " + CText.number(each.molarMass()) + ",\n"))
                        .replace("@names@", lines(species, each -> "    " + CText.string(each.name()) + ",\n")));
        files.put(
                "CMakeLists.txt",
                HostCode.template("c/CMakeLists.txt.in", name)
                        .replace("@sources@", String.join("\n    ", files.keySet())));
        String count = String.valueOf(species.size());
        files.put(
                name + ".h",
                HostCode.template("c/gas.h.in", name)
                        .replace("@mark@", mark)
                        .replace("@origin@", HostCode.origin(gas))
                        .replace("@order@", order(species))
                        .replace("@species@", count)
                        .replace("@calls@", lines(calls, call -> new Interfaces(name, call).declarations())));
        files.put(
                name + ".f90",
                HostCode.template("c/gas.f90.in", name)
                        .replace("@species@", count)
                        .replace("@calls@", lines(calls, call -> new Interfaces(name, call).fortran())));
        files.put(name + "_runtime.h", HostCode.template("c/runtime.h.in", name));
        files.put("HotGas.cmake", HostCode.template("c/HotGas.cmake.in", name));
        return files;
    }

    private static String order(List<Species> species) {
        return IntStream.range(0, species.size())
                .mapToObj(k -> " * " + k + "  " + CText.string(species.get(k).name()) + "\n")
                .collect(Collectors.joining());
    }

    private static <T> String lines(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining());
    }

    private static Call chosen(Gas gas, Parameters options) {
        if (!options.has("inputs") || !options.has("properties") || options.has("calls")) {
            throw options.error(
                    "--inputs and --properties go together, in place of the usual calls; give both, and no calls");
        }
        try {
            return Call.of(
                    gas, "eval", NameList.split(options.text("inputs")), NameList.split(options.text("properties")));
        } catch (IllegalArgumentException e) {
            throw options.error("--inputs or --properties: " + e.getMessage());
        }
    }

    private static List<String> wanted(Gas gas, Parameters options, Consumer<String> report) {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.concat(ONE_TEMPERATURE.stream(), TWO_TEMPERATURES.stream())
                .forEach(line -> all.put(line.split(" ")[0], line));
        if (options.has("calls")) {
            return Stream.of(options.text("calls").strip().split("[,\\s]+"))
                    .distinct()
                    .map(name -> Optional.ofNullable(all.get(name))
                            .orElseThrow(() -> options.error(Names.unknown("call", name, all.keySet()))))
                    .toList();
        }
        if (gas.supports("energy_exchange")) {
            return List.copyOf(all.values());
        }
        report.accept("left out the calls for two temperatures, since the case does not give energy_exchange");
        return ONE_TEMPERATURE;
    }

    private static List<Call> usual(Gas gas, Parameters options, Consumer<String> report) {
        List<Call> calls = new ArrayList<>();
        for (String line : wanted(gas, options, report)) {
            String[] parts = line.split(" ");
            List<String> outputs = List.of(parts[2].split(","));
            List<String> inputs = List.of(parts[1].split(","));
            List<String> given = outputs.stream().filter(gas::supports).toList();
            boolean partly =
                    parts[0].startsWith("transport") && given.stream().anyMatch(id -> !id.startsWith("species_"));
            if (partly) {
                outputs.stream()
                        .filter(id -> !given.contains(id))
                        .forEach(id -> report.accept(
                                "left " + id + " out of the call " + parts[0] + ": " + HostCode.whyNot(gas, id)));
                calls.add(Call.of(gas, parts[0], inputs, given));
            } else if (given.equals(outputs) || calls.isEmpty() || options.has("calls")) {
                calls.add(Call.of(gas, parts[0], inputs, outputs));
            } else {
                String lacking = outputs.stream()
                        .filter(id -> !given.contains(id))
                        .findFirst()
                        .orElseThrow();
                report.accept("left out the call " + parts[0] + ": " + HostCode.whyNot(gas, lacking));
            }
        }
        return calls;
    }
}
