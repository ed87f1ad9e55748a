package org.hotgas.xml.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.spi.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a backslash is a line break, and $ stands for the attributes that every set needs but "for". */
class FaultsTest {
    private final Shelf shelf = new Shelf();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <speceis name='N'><set/></speceis> | in <case>, unknown element "speceis"; did you mean "species"?
            <row>1</row> | <row> cannot be in <case>; put it directly in <set>
            <description>a <b>c</b></description> | <description> holds no elements; delete <b>
            <x:model xmlns:x='urn:x'/> | "x:model" is in an XML namespace
            <states xmlns:x='urn:x' x:T='1'/> | "x:T" is in an XML namespace
            air &amp; water | <case> holds no text of its own
            <model slot='a' id='b'>c</model> | <model> holds no text of its own
            <description lang='en'/> | unknown attribute "lang"
            <include gass='base'/> | did you mean "gas"?
            <model slot='mixing'/> | <model> lacks id; add it, as in id="wilke"
            <model slot='mixing' id='a b'/> | id: "a b" has white space
            <source>A book</source> | <source> lacks id
            <source id='a'/> | <source> is empty
            <standard-state pressure='1 atm'/> | lacks enthalpy-zero
            <standard-state pressure='1' enthalpy-zero='0'/> | pressure: 1 has no unit
            <composition X='N2=1'/> | X: cannot read "N2=1"
            <composition X='N2:0,79 O2:0,21'/> | cannot be in a number; write 0.25
            <remove pair='N2'/> | a pair is two species
            <species name='A' elements='N:1' molarmass='1 g/mol'/> | did you mean "molar-mass"?
            <species name='A' elements='N:1' molar-mass='28'/> | molar-mass: 28 has no unit
            <species name='A B' elements='N:1' molar-mass='1 g/mol'/> | has white space
            <species name='A:B' elements='N:1' molar-mass='1 g/mol'/> | cannot name a species
            <species elements='N:1' molar-mass='1 g/mol'/> | <species> lacks name
            <species name='N2' charge='0.5'/> | "0.5" is not a whole number
            <species name='N2' geometry='liner'/> | did you mean "linear"?
            <species name='N2' elements='N2'/> | elements: cannot read "N2"
            <pair species='N2 O N'/> | a pair is two species
            <reaction equation='N2 = 2 N'/> | <reaction> lacks id
            <reaction id='3' equation='N2=N+N'/> | with spaces around each + and the arrow
            <reaction id='1' default-efficiency='x'/> | "x" is not a number
            <pair species='N N'><set for='k' form='f' from='1' to='2'/></pair> | <set> lacks source
            <pair species='N N'><set for='k' form='f' sorce='s' from='1' to='2'/></pair> | did you mean "source"?
            <pair species='N N'><set for='k' form='f' source=' ' from='1' to='2'/></pair> | source: it is empty
            <pair species='N N'><set for='k' form='f' source='s' from='1' Ta='2'/></pair> | <set> lacks to
            <pair species='N N'><set for='k' source='s' from='1' to='2'/></pair> | <set> lacks form
            <pair species='N N'><set $/></pair> | <set> lacks for;
            <pair species='N N'><set for='k' $ estimated='yes'/></pair> | unknown value "yes"
            <pair species='N N'><set for='k' $>1 2 3</set></pair> | put numbers in a <row>
            <pair species='N N'><set for='k' $><row>1 5.0x3</row></set></pair> | "5.0x3" is not a number
            <pair species='N N'><set for='k' $><row>NaN</row></set></pair> | "NaN" is not a number
            <pair species='N N'><set for='k' $><row>1.0-2.0</row></set></pair> | "1.0-2.0" is not a number
            <pair species='N N'><set for='k' $><row>1, 2, 3</row></set></pair> | separate numbers with spaces
            <species name='N2'><use for='thermo'/></species> | <use> lacks set
            """)
    void aFaultOfFormIsOneMessageAndTheSchemaAgrees(String content, String message) {
        assertOne(3, message, shelf.problems(Shelf.document(afterInclude(content))));
        assertTrue(Xsd.objection(afterInclude(content)).isPresent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <include/> | 3 | takes either gas or file
            <include gas='base' file='b.xml'/> | 3 | takes either gas or file
            <include file='b.xml'/><species name='Ar'/><remove species='He'/> | 3 | no file b.xml
            <include gas='base' species='N2 o2'/> | 3 | unknown species "o2"; did you mean "O2"?
            <include gas='base' species='N2,O2'/> | 3 | part names with spaces, not commas
            <include gas='base' species='N2 N2'/> | 3 | N2 is named twice
            <species name='N' elements='N:1,5,H:2'/> | 3 | "5,H" is read as an element
            <remove/> | 3 | <remove> names nothing
            <remove species='Ar'/> | 3 | unknown species "Ar"
            <remove reaction='14'/> | 3 | unknown reaction "14"
            <remove pair='N N'/> | 3 | unknown pair "N N"
            <description/>\\<description/> | 4 | <description> is already given on line 3
            <outputs/>\\<outputs/> | 4 | <outputs> is already given on line 3
            <composition X='N:1'/>\\<composition Y='N:1'/> | 4 | <composition> is already given on line 3
            <source id='a'>b</source>\\<source id='a'>b</source> | 4 | source a is already given on line 3
            <model slot='a' id='b'/>\\<model slot='a' id='c'/> | 4 | the model for a is already given on line 3
            <species name='N'/>\\<species name='N'/> | 4 | species N is already given on line 3
            <pair species='N O'/>\\<pair species='O N'/> | 4 | pair N O is already given on line 3
            <reaction id='1'/>\\<reaction id='1'/> | 4 | reaction 1 is already given on line 3
            <pair species='N N'><note/>\\<note/></pair> | 4 | <note> is already given on line 3
            <pair species='N N'><set for='k' $/>\\<set for='k' $/></pair> | 4 | set named "default" is already given
            <species name='N2'><use for='thermo' set='a'/>\\<use for='thermo' set='a'/></species> | 4 | already given
            <composition X='N:1' Y='N:1'/> | 3 | takes either X or Y
            <composition X=''/> | 3 | X: it is empty
            <composition X='N:1 N:2'/> | 3 | N is named twice
            <composition X='N:-1'/> | 3 | -1 is negative
            <standard-state pressure='1 K' enthalpy-zero='0'/> | 3 | "K" is the wrong kind of unit
            <standard-state pressure='0 bar' enthalpy-zero='0'/> | 3 | is not above zero
            <standard-state pressure='1 bar' enthalpy-zero='-1 K'/> | 3 | is below absolute zero
            <species name='n2'/> | 3 | no species n2 is included; did you mean "N2"?
            <species name='Argon' elements='Ar:1'/> | 3 | <species> lacks molar-mass
            <species name='Argon' molar-mass='40 g/mol'/> | 3 | only the electron, of charge -1, has no elements
            <species name='N+' elements='N:1' molar-mass='14 g/mol'/> | 3 | lacks charge; add it, as in charge="1"
            <species name='M' elements='N:1' molar-mass='14 g/mol'/> | 3 | cannot name a species
            <species name='N' molar-mass='14 g/mole'/> | 3 | did you mean "mol"?
            <reaction id='3'/> | 3 | <reaction> lacks equation
            <reaction id='1' equation='N2 + M = 2 N + M'/> | 3 | add <remove reaction="1"/>
            <reaction id='3' equation='N2 + M = 2 N'/> | 3 | M must stand once on each side
            <reaction id='3' equation='N2 + 2 M = 2 N + 2 M'/> | 3 | M must stand once on each side
            <reaction id='3' equation='M = N + M'/> | 3 | each side needs a species
            <reaction id='3' equation='N2 = N + + N'/> | 3 | a species is missing
            <reaction id='3' equation='N2 = N N'/> | 3 | cannot read the term "N N"
            <reaction id='3' equation='N2 (+N) = 2 N (+N)'/> | 3 | cannot read the term "N2 (+N)"
            <reaction id='3' equation='N2 = 0 N'/> | 3 | must be above zero
            <reaction id='3' equation='N2 = 2N'/> | 3 | 2N is read as one name; write 2 N
            <reaction id='3' equation='N2 = N = N'/> | 3 | it needs one arrow
            <reaction id='2' efficiencies='N:1'/> | 3 | the equation has none
            <pair species='N N'><set for='k' form='f' source='s' from='2' to='1'/></pair> | 3 | make from the lower
            <pair species='N N'><set for='k' $ estimate='true'/></pair> | 3 | did you mean "estimated"?
            <pair species='N N'><set for='k' $ name='none'/></pair> | 3 | give this one another name
            <pair species='N N'><set for='k' $ enthalpy-zero='0'/></pair> | 3 | only a set for thermo has
            <pair species='N N'><set for='k' $>\\<row>1e999</row></set></pair> | 4 | too large
            <pair species='N N'><set for='k' form='f' source='bok' from='1' to='2'/></pair> | 3 | warning: no <source>
            <pair species='N N'><set for='k' name='x' $/><set for='k' $/></pair> | 3 | choose one, as in <use for="k"
            <species name='N2'><use for='thermo' set='A'/></species> | 3 | unknown thermo set "A"; did you mean "a"?
            <species name='N2'><use for='viscosty' set='none'/></species> | 3 | did you mean "viscosity"?
            <species name='N'><set for='thermo' $/>\\</species><species name='O'><set for='thermo' $/></species> \
            | 3 | a file with thermo sets must say what they refer to
            <species name='N'><set for='thermo' $ standard-pressure='1 bar'/></species> | 3 | <standard-state
            """)
    void aFaultBeyondTheSchemaIsOneMessage(String content, int line, String message) {
        assertOne(line, message, shelf.problems(Shelf.document(afterInclude(content))));
        assertEquals(Optional.empty(), Xsd.objection(afterInclude(content)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | 1 | the file ends too soon
            <case version='1'>\\<pair species='N N'> | 2 | the file ends too soon
            <case version='1'>\\<pair species='N N'>\\</case> | 3 | must be terminated by the matching end-tag "</pair>"
            <case version='1'>\\<reaction equation='A <=> B'/></case> | 2 | in an equation write = for <=>
            <case version='1'>\\<source id='a'>A & B</source></case> | 2 | write &amp; for a plain &
            <case version='1'>\\<source id='a'>&secret;</source></case> | 2 | write &amp; for a plain &
            <!-- a -->\\<?xml version='1.0'?><case version='1'/> | 2 | must be the very first thing
            <case version='1'/>\\more | 2 | there is text outside <case>
            <case version=1/> | 1 | needs plain quotation marks
            \\<Case version='1'/> | 2 | the outermost element is <Case>
            <case xmlns='urn:x' version='1'/> | 1 | delete the xmlns
            <case/> | 1 | the version is missing
            <case version='1.0'/> | 1 | unknown version "1.0"
            <case version='1' nmae='x'/> | 1 | did you mean "name"?
            <case version='2' new='x'><new/></case> | 1 | version 2 of the format, and this HotGas reads version 1
            """)
    void aFaultOfTheWholeDocumentIsOneMessageInAnyLocale(String text, int line, String message) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertOne(line, message, shelf.problems(Shelf.document(text.replace('\\', '\n'))));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aByteOfAnotherEncodingIsFoundOnItsLine() {
        byte[] latin = Shelf.wrap("\n\n<description>\u00c5ke</description>").getBytes(StandardCharsets.ISO_8859_1);
        assertOne(4, "warning: a character here is not UTF-8", shelf.problems(new Document("a.xml", latin)));
    }

    @Test
    void aByteThatBeliesTheByteOrderMarkIsRefused() {
        String text = "\u00ef\u00bb\u00bf" + Shelf.wrap("<description>\u00c5ke</description>");
        assertOne(
                2,
                "does not fit the file's encoding, UTF-8",
                shelf.problems(new Document("a.xml", text.getBytes(StandardCharsets.ISO_8859_1))));
    }

    @Test
    void aDoctypeIsRefusedAndNothingInItIsLoaded(@TempDir Path folder) throws IOException {
        // Not well-formed, so that loading it in any way would give another message.
        String other =
                Files.writeString(folder.resolve("other"), "<private").toUri().toString();
        for (String doctype : List.of(
                "<!DOCTYPE case SYSTEM '" + other + "'>",
                "<!DOCTYPE case [<!ENTITY e SYSTEM '" + other + "'>]>",
                "<!DOCTYPE case [<!ENTITY % p SYSTEM '" + other + "'> %p;]>",
                "<!DOCTYPE case [<!ENTITY e 'text'>]>")) {
            List<String> problems =
                    shelf.problems(Shelf.document("\n" + doctype + Shelf.wrap("<description>&e;</description>")));
            assertOne(2, "a case may not have a DOCTYPE", problems);
            assertFalse(problems.get(0).contains("private"));
        }
    }

    @Test
    void allFaultsComeAtOnceInTheOrderOfTheFile() {
        List<String> problems = shelf.problems("""
                <reaction id='1' equation='A'/>
                <!-- a comment
                     of two lines --><species name='A' elements='A' molar-mass='1'>
                  <set for='k' form='f' source='s' from='1' to='2'><row>x 1 y</row></set>
                </species>

                stray
                <modle/>
                <include gas='air'/>""");
        assertEquals(
                List.of("2", "4", "4", "5", "5", "8", "9", "10"),
                problems.stream().map(problem -> problem.split(":")[1]).toList());
    }

    @Test
    void whatMentionsAFaultySpeciesGoesWithItSoThatItIsNotReportedAgain() {
        List<Problem> problems = new ArrayList<>();
        Case gas =
                Shelf.FORMAT.read(Shelf.document(afterInclude("<species name='O' charge='x'/>")), shelf, problems::add);
        assertEquals(1, problems.size());
        assertEquals(List.of("N2", "O2", "N"), gas.speciesNames());
        assertEquals(1, gas.pairs().size());
        assertEquals(1, gas.reactions().size());
    }

    @Test
    void deepNestingIsOneFault() {
        assertOne(2, "unknown element", shelf.problems("<a>".repeat(99) + "</a>".repeat(99)));
    }

    private static String afterInclude(String content) {
        return Shelf.wrap("<include gas='base'/>\n"
                + content.replace('\\', '\n').replace("$", "form='f' source='s' from='1' to='2'"));
    }

    private static void assertOne(int line, String message, List<String> problems) {
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).startsWith("a.xml:" + line + ": "), problems::toString);
        assertTrue(problems.get(0).contains(message), problems::toString);
    }
}
