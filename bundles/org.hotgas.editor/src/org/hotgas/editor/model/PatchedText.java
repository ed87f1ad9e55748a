package org.hotgas.editor.model;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hotgas.api.HotGas;
import org.hotgas.api.HotGasException;
import org.hotgas.api.Location;
import org.hotgas.api.Problem;
import org.hotgas.api.cases.Case;
import org.hotgas.api.text.DraftFile;
import org.hotgas.editor.model.Place.Step;

/** A case's text, changed by patches. */
final class PatchedText implements CaseText {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final HotGas hotGas;
    private final Path file;
    private final Encoding encoding;
    private final Layers layers;

    private PatchedText(HotGas hotGas, Path file, Encoding encoding, Layers layers) {
        this.hotGas = hotGas;
        this.file = file;
        this.encoding = encoding;
        this.layers = layers;
    }

    /** Reads the bytes of a file, which need not exist, and what they include. Slow. */
    static PatchedText of(HotGas hotGas, Path file, byte[] bytes) {
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decode(bytes, file.toString());
        Node root = NodeParser.parse(text, file.toString());
        Matcher end = LINE_END.matcher(text);
        return new PatchedText(
                hotGas,
                file,
                encoding,
                new Layers(root, Included.by(hotGas, file, root), end.find() ? end.group() : "\n"));
    }

    Path file() {
        return file;
    }

    Layers layers() {
        return layers;
    }

    byte[] bytes() {
        return encoding.encode(text());
    }

    boolean isSameAs(PatchedText other) {
        return layers.root().equals(other.layers.root());
    }

    /** The same case as another file: relative includes still lead to the files that they did. */
    PatchedText at(Path other) {
        Path folder = other.resolveSibling("");
        Node root = folder.equals(file.resolveSibling(""))
                ? layers.root()
                : Mentions.inside(layers.root(), node -> {
                    String path = node.tag().equals("include") ? node.get("file") : "";
                    try {
                        if (path.isEmpty() || Path.of(path).isAbsolute()) {
                            return node;
                        }
                        Path target = file.resolveSibling(path).normalize();
                        boolean sameDrive = Objects.equals(target.getRoot(), folder.getRoot());
                        return node.with(
                                "file",
                                (sameDrive ? folder.relativize(target) : target)
                                        .toString()
                                        .replace('\\', '/'));
                    } catch (InvalidPathException e) {
                        return node;
                    }
                });
        return new PatchedText(hotGas, other, encoding, layers.withRoot(root));
    }

    private PatchedText with(Layers changed) {
        Node root = changed.root();
        boolean sameIncludes = root.all("include").stream()
                .map(Node::values)
                .toList()
                .equals(layers.root().all("include").stream().map(Node::values).toList());
        return new PatchedText(
                hotGas,
                file,
                encoding,
                sameIncludes ? changed : new Layers(root, Included.by(hotGas, file, root), layers.lineEnd()));
    }

    @Override
    public String text() {
        return layers.root().print(new StringBuilder()).toString();
    }

    @Override
    public List<Place> children(Place parent, String tag) {
        List<Step> steps = parent.steps().isEmpty()
                ? layers.steps(tag::equals)
                : layers.find(parent, layers::merged)
                        .map(node -> List.copyOf(node.index().keySet()))
                        .orElse(List.of());
        return steps.stream()
                .filter(step -> step.tag().equals(tag))
                .map(step -> parent.child(tag, step.key()))
                .toList();
    }

    @Override
    public Optional<Entry> entry(Place place) {
        return place.steps().isEmpty()
                ? Optional.of(new Entry("case", layers.root().values(), "", List.of()))
                : layers.find(place, layers::merged).map(Node::entry);
    }

    @Override
    public boolean isOwn(Place place) {
        return layers.find(place, layers::own).isPresent();
    }

    @Override
    public boolean isOwn(Place place, String attribute) {
        return layers.find(place, layers::own)
                .filter(node -> !node.get(attribute).isEmpty())
                .isPresent();
    }

    @Override
    public Optional<String> chosen(Place holder, String kind) {
        return holder.steps().stream()
                .findFirst()
                .map(step -> layers.chosen(step, kind))
                .filter(name -> !name.isEmpty() && !name.equals(Keys.NONE));
    }

    @Override
    public CaseText withAttribute(Place place, String name, String value) {
        Node node = layers.get(place);
        if (node.get(name).equals(value)) {
            return this;
        }
        Optional<Node> base = layers.find(place, layers::base);
        if (place.steps().size() != 1 || !Keys.HOLDERS.contains(place.tag()) || base.isEmpty()) {
            return with(layers.changing(place, each -> each.with(name, value)));
        }
        Step step = place.steps().get(0);
        String inherited = base.get().get(name);
        boolean fits = !value.isEmpty() || inherited.isEmpty();
        String written = value;
        if (name.equals("equation")) {
            fits = sides(value).equals(sides(inherited));
        } else if (name.equals("efficiencies") && Mentions.isList(value)) {
            Map<String, String> amounts = Mentions.amounts(value);
            fits = amounts.keySet().containsAll(Mentions.amounts(inherited).keySet());
            amounts.entrySet().removeAll(Mentions.amounts(inherited).entrySet());
            written = Mentions.list(amounts);
        } else if (name.equals("charge") && !fits) {
            return withAttribute(place, name, "0");
        }
        String override = written;
        if (fits) {
            return with(layers.changing(step, each -> each.with(name, override)));
        }
        if (!place.tag().equals("reaction")) {
            throw new HotGasException(name + " is included, so it cannot be left empty; give it a value");
        }
        // No override can say this, so the file takes the reaction over.
        return with(layers.spellingOut(step).excluding(step).changing(step, each -> each.with(name, value)));
    }

    private static List<String> sides(String equation) {
        return Markup.words(equation).stream()
                .map(word -> word.matches("<?=>") ? "=" : word)
                .toList();
    }

    @Override
    public CaseText withContent(Place place, String content) {
        return layers.get(place).content().equals(content)
                ? this
                : with(layers.changing(place, node -> node.withContent(content, layers.lineEnd())));
    }

    @Override
    public CaseText withChild(Place parent, Entry child) {
        layers.get(parent);
        Node node = Node.of(child, "\n");
        Keys.of(node).ifPresent(key -> References.requireFree(layers, parent.child(child.tag(), key)));
        Layers added = layers.changing(parent, each -> each.adding(child, layers.lineEnd()));
        return with(
                child.tag().equals("set") && parent.steps().size() == 1
                        ? added.choosing(parent.steps().get(0), node.get("for"), Keys.setName(node))
                        : added);
    }

    @Override
    public CaseText withRows(Place set, List<Entry> rows) {
        Node old = layers.get(set);
        return Rows.replaced(old, rows, layers.lineEnd()).equals(old)
                ? this
                : with(layers.changing(set, node -> Rows.replaced(node, rows, layers.lineEnd())));
    }

    @Override
    public CaseText choosing(Place holder, String kind, String name) {
        layers.get(name.equals(Keys.NONE) ? holder : holder.child("set", kind + " " + name));
        return with(layers.choosing(holder.steps().get(0), kind, name));
    }

    @Override
    public CaseText duplicating(Place place, String key) {
        return withChild(place.parent(), Keys.rekeyed(layers.get(place), key).entry());
    }

    @Override
    public CaseText renaming(Place place, String key) {
        return with(References.renaming(layers, place, key));
    }

    @Override
    public List<Place> dependents(Place place) {
        return References.dependents(layers, place);
    }

    @Override
    public CaseText without(Place place) {
        return with(References.without(layers, place));
    }

    @Override
    public CaseText merging(Case other) {
        return with(Parts.merging(layers, Included.of(hotGas, other)));
    }

    @Override
    public Case excerpt(List<Place> holders) {
        try {
            return Included.read(hotGas, file, Parts.excerpt(layers, holders));
        } catch (HotGasException e) {
            // The lines of an excerpt are not those of the file.
            throw new HotGasException(e.problems().stream()
                    .map(one -> new Problem(Location.NONE, one.message(), one.isError()))
                    .toList());
        }
    }

    @Override
    public Case resolve() {
        return hotGas.read(file, bytes());
    }

    @Override
    public boolean includes(Path other) {
        List<Path> read = new ArrayList<>();
        if (Files.exists(other)) {
            Included.by(hotGas.watching(read::add), file, layers().root());
        }
        return read.stream().anyMatch(each -> DraftFile.isSameFile(each, other));
    }
}
