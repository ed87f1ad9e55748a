package org.hotgas.core.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotgas.api.Column;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Property;
import org.hotgas.api.text.Names;

/** The arrays of a batch's inputs or of its outputs, by id and by property. */
final class ColumnArrays {
    private final String role;
    private final double[][] arrays;
    private final Map<String, double[]> byId = new LinkedHashMap<>();
    private final Map<Property, double[][]> byProperty = new LinkedHashMap<>();

    ColumnArrays(String role, List<Column> columns, int capacity) {
        this.role = role;
        arrays = new double[columns.size()][capacity];
        Map<Property, List<double[]>> groups = new LinkedHashMap<>();
        for (int k = 0; k < arrays.length; k++) {
            byId.put(columns.get(k).id(), arrays[k]);
            groups.computeIfAbsent(columns.get(k).property(), key -> new ArrayList<>())
                    .add(arrays[k]);
        }
        groups.forEach((property, group) -> byProperty.put(property, group.toArray(new double[0][])));
    }

    double[][] all() {
        return arrays;
    }

    double[] of(String id) {
        double[] array = byId.get(id);
        if (array == null) {
            throw new HotGasException(Names.unknown(role + " column", id, byId.keySet()));
        }
        return array;
    }

    double[][] of(Property property) {
        double[][] group = byProperty.get(property);
        if (group == null) {
            throw new HotGasException(
                    property + " is not an " + role + " of this batch, which has " + byProperty.keySet());
        }
        return group;
    }
}
