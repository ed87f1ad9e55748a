package org.hotgas.report.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.report.table.TecplotWords.Word;

/** What a ZONE record of a Tecplot file says of the numbers below it, in today's keywords or those of version 9. */
final class TecplotZone {
    /** A count that the record does not give. */
    static final long UNKNOWN = -1;

    private static final long MOST_POINTS = 1_000_000_000_000L;
    private static final Pattern SET = Pattern.compile("\\[([^\\]]*+)]\\s*+(?:=\\s*+(\\w++))?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    private static final Map<String, String> SYNONYMS =
            Map.of("N", "NODES", "E", "ELEMENTS", "F", "DATAPACKING", "ET", "ZONETYPE");
    private static final Map<String, Integer> CORNERS =
            Map.of("LINESEG", 2, "TRIANGLE", 3, "QUADRILATERAL", 4, "TETRAHEDRON", 4, "BRICK", 8);
    private static final Set<String> KEYS = Set.of(("T C I J K NODES ELEMENTS FACES DT D NV DATAPACKING ZONETYPE"
                    + " VARLOCATION VARSHARELIST PASSIVEVARLIST CONNECTIVITYSHAREZONE STRANDID SOLUTIONTIME PARENTZONE"
                    + " FACENEIGHBORMODE FACENEIGHBORCONNECTIONS FEFACENEIGHBORSCOMPLETE TOTALNUMFACENODES"
                    + " NUMCONNECTEDBOUNDARYFACES TOTALNUMBOUNDARYCONNECTIONS")
            .split(" "));

    /** The order of the values: point by point, or variable by variable. */
    enum Packing {
        POINT,
        BLOCK,
        UNSTATED
    }

    private final Location location;
    private final int number;
    private final int variables;
    private final Map<String, Word> values = new HashMap<>();
    private final BitSet centred = new BitSet();
    private final BitSet passive = new BitSet();
    private final Map<Integer, Integer> shared = new HashMap<>();
    private long nodes = UNKNOWN;
    private long cells = UNKNOWN;
    private long connections;
    private final Packing packing;

    /**
     * Reads a record.
     *
     * @param number its place among the zones, from 1
     * @param variables how many the file has
     */
    TecplotZone(Location location, List<Word> words, int number, int variables) {
        this.location = location;
        this.number = number;
        this.variables = variables;
        readPairs(words);
        String form = text("DATAPACKING");
        if (!form.matches("((FE)?(POINT|BLOCK))?")) {
            throw error("DATAPACKING", "write POINT or BLOCK");
        }
        String type = text("ZONETYPE").replaceFirst("^FE", "");
        if (form.startsWith("FE") || !type.isEmpty() && !type.equals("ORDERED") || values.containsKey("ELEMENTS")) {
            readElements(type);
        } else {
            readOrdered();
        }
        if (count("FACENEIGHBORCONNECTIONS").orElse(0L) > 0) {
            connections = UNKNOWN;
        }
        readLists();
        packing = form.endsWith("BLOCK") || form.isEmpty() && !centred.isEmpty()
                ? Packing.BLOCK
                : form.isEmpty() ? Packing.UNSTATED : Packing.POINT;
        if (packing == Packing.POINT && !centred.isEmpty()) {
            throw error("VARLOCATION", "cell-centred variables need DATAPACKING=BLOCK");
        }
        if (nodes == UNKNOWN && (packing == Packing.BLOCK || !shared.isEmpty())) {
            throw new HotGasException(location, "this zone does not say how many points it has; add I=");
        }
    }

    Location location() {
        return location;
    }

    Packing packing() {
        return packing;
    }

    /** How many points there are, or {@link #UNKNOWN}. */
    long nodes() {
        return nodes;
    }

    /** How many whole numbers follow the values, or {@link #UNKNOWN}. */
    long connections() {
        return connections;
    }

    boolean isCentred(int variable) {
        return centred.get(variable);
    }

    boolean isPassive(int variable) {
        return passive.get(variable);
    }

    /** The number of the zone that holds a variable's values, if that is another. */
    Optional<Integer> source(int variable) {
        return Optional.ofNullable(shared.get(variable));
    }

    /** How many values a variable has. */
    long size(int variable) {
        return size(isCentred(variable));
    }

    /** How many cells there are, or how many nodes. */
    long size(boolean ofCells) {
        return ofCells ? cells : nodes;
    }

    private void readPairs(List<Word> words) {
        int at = 0;
        while (at < words.size()) {
            boolean isAuxiliary = words.get(at).is("AUXDATA") && at + 1 < words.size();
            Word key = words.get(isAuxiliary ? ++at : at);
            String name = SYNONYMS.getOrDefault(key.upper(), key.upper());
            if (at + 2 >= words.size() || !words.get(at + 1).is("=") || !isAuxiliary && !KEYS.contains(name)) {
                throw new HotGasException(
                        key.location(),
                        "\"" + key.text()
                                + "\" is no parameter of a Tecplot zone, such as I=10; put a title in quotes");
            }
            if (!isAuxiliary) {
                values.put(name, words.get(at + 2));
            }
            at += 3;
        }
    }

    private void readOrdered() {
        for (String key : List.of("I", "J", "K", "NODES")) {
            count(key).ifPresent(size -> {
                if ((double) size * Math.abs(nodes) > MOST_POINTS) {
                    throw error(key, "the zone has over 1e12 points");
                }
                nodes = Math.abs(nodes) * size;
                cells = Math.abs(cells) * Math.max(size - 1, Math.min(size, 1));
            });
        }
    }

    private void readElements(String type) {
        // Version 9 also took I and J for the numbers of nodes and elements.
        nodes = count("NODES").or(() -> count("I")).orElse(UNKNOWN);
        cells = count("ELEMENTS").or(() -> count("J")).orElse(UNKNOWN);
        if (nodes == UNKNOWN || cells == UNKNOWN) {
            throw new HotGasException(location, "a finite-element zone must give its NODES= and ELEMENTS=");
        }
        if (!CORNERS.containsKey(type) && !type.matches("|POLYGON|POLYHEDRON|POLYHEDRAL")) {
            throw error("ZONETYPE", "this type of zone is not read; write the data as an ordered or a linear zone");
        }
        connections = CORNERS.containsKey(type) ? cells * CORNERS.getOrDefault(type, 0) : UNKNOWN;
    }

    private void readLists() {
        String places = text("VARLOCATION");
        if (places.contains("[")) {
            forEachInSets("VARLOCATION", (place, k) -> centred.set(k, isAtCells(place)));
        } else if (!places.isEmpty()) {
            List<String> each = items(places);
            if (each.size() != variables) {
                throw error("VARLOCATION", "name the variables, as in ([3-5]=CELLCENTERED)");
            }
            for (int k = 0; k < variables; k++) {
                centred.set(k, isAtCells(each.get(k)));
            }
        }
        forEachInSets("PASSIVEVARLIST", (none, k) -> passive.set(k));
        forEachInSets("VARSHARELIST", (zone, k) -> share("VARSHARELIST", zone, k));
        for (String item : items(text("D"))) {
            if (!item.equals("FECONNECT")) {
                forEachInRange("D", item, "", (zone, k) -> share("D", zone, k));
            }
        }
    }

    private boolean isAtCells(String place) {
        if (!place.matches("NODAL|CELLCENTE?RED")) {
            throw error("VARLOCATION", "a location is NODAL or CELLCENTERED");
        }
        return !place.equals("NODAL");
    }

    private void share(String key, String zone, int variable) {
        int source = zone.matches("\\d{1,9}") ? Integer.parseInt(zone) : zone.isEmpty() ? number - 1 : 0;
        if (source < 1 || source >= number) {
            throw error(key, "variables can be shared only with an earlier zone of this file");
        }
        shared.put(variable, source);
    }

    /** For each variable of a list such as {@code ([1,3-5]=2, [6])}, with what its set is equal to. */
    private void forEachInSets(String key, ObjIntConsumer<String> action) {
        Matcher set = SET.matcher(text(key));
        if (!items(set.replaceAll(" ")).isEmpty()) {
            throw error(key, "put the variables' numbers in square brackets, as in [1,3-5]");
        }
        set.reset();
        while (set.find()) {
            String value = Optional.ofNullable(set.group(2)).orElse("");
            items(set.group(1).replaceAll("(?<!\\s)\\s*+-\\s*+", "-"))
                    .forEach(item -> forEachInRange(key, item, value, action));
        }
    }

    private void forEachInRange(String key, String item, String value, ObjIntConsumer<String> action) {
        Matcher range = RANGE.matcher(item);
        int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
        if (first < 1 || last < first || last > variables) {
            throw error(key, "the variables are numbered from 1 to " + variables);
        }
        for (int k = first - 1; k < last; k++) {
            action.accept(value, k);
        }
    }

    private static List<String> items(String list) {
        return Pattern.compile("[\\s,()]++")
                .splitAsStream(list)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private Optional<Long> count(String key) {
        if (values.containsKey(key) && !text(key).matches("\\+?\\d{1,12}")) {
            throw error(key, "it must be a whole number below 1e12");
        }
        return values.containsKey(key) ? Optional.of(Long.parseLong(text(key))) : Optional.empty();
    }

    private String text(String key) {
        return Optional.ofNullable(values.get(key)).map(Word::upper).orElse("");
    }

    private HotGasException error(String key, String advice) {
        return new HotGasException(
                Optional.ofNullable(values.get(key)).map(Word::location).orElse(location),
                key + "=" + text(key) + ": " + advice);
    }
}
