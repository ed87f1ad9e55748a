package org.hotgas.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An export spares the files that it reads, and tells gases of one name apart. */
class ExportInputsTest {
    private static final String TABLE = " --to table --p 1:2bar --T 300:400 --X N2:1 --properties rho -o @out";

    @TempDir
    Path root;

    /** An @ stands for the test's folder. */
    private Run export(String words) {
        return Run.of("export " + words.replace("@", root + "/"));
    }

    @BeforeEach
    void writeAMechanism() {
        export("air5 --to chemkin -o @ck").succeeded();
    }

    private List<String> mechanism() throws IOException {
        return List.of(
                Files.readString(root.resolve("ck/chem.inp")),
                Files.readString(root.resolve("ck/therm.dat")),
                Files.readString(root.resolve("ck/tran.dat")));
    }

    @Test
    void anInputIsNeitherReplacedNorRemoved() throws IOException {
        List<String> before = mechanism();
        export("@ck/chem.inp --with @ck/therm.dat --species N2,N --to chemkin -o @ck")
                .refused("the case is read from");
        Files.copy(root.resolve("ck/chem.inp"), root.resolve("mine.inp"));
        export("@mine.inp --with @ck/therm.dat --to chemkin -o @ck/../ck").refused("therm.dat, which this export");
        assertEquals(before, mechanism());
    }

    @Test
    void gasesOfOneNameDifferByTheirDataAndNotByTheirPlace() throws IOException {
        export("@ck/chem.inp --with @ck/therm.dat --species N2,N --name a" + TABLE)
                .succeeded();
        export("@ck/chem.inp --with @ck/therm.dat --species N2,O2 --name b" + TABLE)
                .refused("a folder is for one gas");
        assertFalse(Files.exists(root.resolve("out/b.table")));
        Files.writeString(root.resolve("chem.inp"), "\n\n" + mechanism().get(0));
        export("@chem.inp --with @ck/therm.dat --species N2,N --name b" + TABLE).succeeded();
    }
}
