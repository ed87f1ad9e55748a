package org.hotgas.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hotgas.cli.internal.Cli;
import org.hotgas.cli.internal.output.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script that writes a row only when it has the answer to the last. A missing answer would be a deadlock. */
@Timeout(60)
class SlowInputTest {
    private static final class Script {
        private final OutputStream in;
        private final BufferedReader out;
        private final StringWriter err = new StringWriter();
        private final CompletableFuture<Integer> exit;

        Script(String options) throws IOException {
            Pipe rows = Pipe.open();
            Pipe answers = Pipe.open();
            in = Channels.newOutputStream(rows.sink());
            out = new BufferedReader(new InputStreamReader(Channels.newInputStream(answers.source()), UTF_8));
            exit = CompletableFuture.supplyAsync(
                    () -> {
                        try (OutputStream sink = Channels.newOutputStream(answers.sink())) {
                            return Cli.run(
                                    new Console(
                                            Channels.newInputStream(rows.source()),
                                            sink,
                                            new PrintWriter(err),
                                            false,
                                            false),
                                    ("eval air5 --states - " + options).split(" "));
                        } catch (IOException e) {
                            throw new IllegalStateException(e);
                        }
                    },
                    task -> new Thread(task).start());
        }

        /** A backslash is a line break. */
        String ask(String text) throws IOException {
            in.write(text.replace('\\', '\n').getBytes(UTF_8));
            return String.valueOf(out.readLine()).strip().replaceAll(" +", " ");
        }

        List<String> end(int code) throws IOException {
            in.close();
            List<String> rest = out.lines().toList();
            assertEquals(code, exit.join(), err.toString());
            return rest;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv  | T,status | 300,ok                  | 400,ok                   | ''
            json | [        | {"T":300,"status":"ok"} | ,{"T":400,"status":"ok"} | ]
            """)
    void theHeaderAndEachRowAreAnsweredAtOnce(String format, String header, String first, String second, String last)
            throws IOException {
        Script script = new Script("--p 1atm --properties T --format " + format);
        assertEquals(header, script.ask("T\\"));
        assertEquals(first, script.ask("300\\# a remark\\\\4"));
        assertEquals(second, script.ask("00\r\\"));
        assertEquals(last, String.join("", script.end(0)));
    }

    @Test
    void soIsEachPointOfATecplotZone() throws IOException {
        Script script = new Script("--properties T --threads 1");
        assertEquals("T status", script.ask("VARIABLES = T p\\ZONE I=2, F=POINT\\300 1\\400\\"));
        assertTrue(script.ask("").startsWith("[K]"));
        assertEquals("300 ok", script.ask(""));
        assertEquals("400 ok", script.ask("1\\"));
        assertEquals(List.of(), script.end(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,p\\300,1\\                                   | hot,1\\           | :3: column T
            nodenumber,temperature,pressure\\1,300,1e5\\   | 2,300,20\\3,300,20\\ | gauge pressure
            """)
    void aLaterFaultSaysWhatHadGoneOut(String top, String row, String cause) throws IOException {
        Script script = new Script("--properties T --format csv");
        script.ask(top);
        assertTrue(script.ask("").endsWith("300,ok"));
        assertEquals("null", script.ask(row));
        script.end(2);
        assertTrue(script.err.toString().contains(cause), script.err.toString());
        assertTrue(script.err.toString().contains("1 rows had gone out"), script.err.toString());
    }

    @Test
    void oneRowThatDisagreesDoesNotEndTheLoop() throws IOException {
        Script script = new Script("--properties T --format csv");
        script.ask("T,p,rho\\300,101325,1.172\\");
        assertEquals("300,ok", script.ask(""));
        assertEquals("400,ok", script.ask("400,101325,1.172\\"));
        for (int row = 0; row < 3; row++) {
            assertEquals("300,ok", script.ask("300,101325,1.172\\"));
        }
        script.end(0);
    }

    @Test
    void unitsThatComeLateAreNotLost() throws IOException {
        Script script = new Script("--properties T --format csv");
        assertEquals("T,status", script.ask("T,p\\"));
        assertEquals("null", script.ask("# K, bar\\300,1\\"));
        script.end(2);
        assertTrue(script.err.toString().contains("\"bar\" looks like a unit"), script.err.toString());
    }
}
