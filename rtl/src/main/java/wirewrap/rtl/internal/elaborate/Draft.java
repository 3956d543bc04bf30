package wirewrap.rtl.internal.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.netlist.Bits;
import wirewrap.rtl.internal.netlist.Label;
import wirewrap.rtl.internal.netlist.Netlist.Inlet;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.netlist.Role;
import wirewrap.rtl.internal.netlist.Scope;
import wirewrap.rtl.internal.netlist.Site;
import wirewrap.rtl.internal.netlist.TimingTable;

/** What the constructors of one circuit have described so far, mistakes included. */
public final class Draft {
    public final Wires wires = new Wires(this);
    public final Buses buses = new Buses(this);
    public final List<TimingTable.Path> paths = new ArrayList<>();
    public final List<TimingTable.Limit> limits = new ArrayList<>();
    public final Map<Integer, Map<Long, String>> stateNames = new HashMap<>();

    final List<Node> nodes = new ArrayList<>();
    final List<Scope> scopes = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();
    final List<Runnable> finishers = new ArrayList<>();
    final Map<Integer, Inlet> inlets = new HashMap<>();

    private final Map<Scope, Contents> contents = new HashMap<>();
    private boolean sealed;

    private static final class Contents {
        final Map<String, Site> names = new HashMap<>();
        int unnamed;
    }

    public Scope scope(@Nullable Scope parent, String name, String type, Site site) {
        Scope scope = new Scope(parent, name, type, site);
        if (parent != null) {
            claim(new Place(parent, site), name);
        } else if (!scopes.isEmpty()) {
            problem(site, name, "a circuit has one top component: make this a part of " + scopes.get(0));
        }
        scopes.add(scope);
        return scope;
    }

    /** An unnamed operation. */
    public Node add(Place place, Op op, int width, List<Node> inputs) {
        Label label = new Label(place.scope(), null, contentsOf(place.scope()).unnamed++, Role.INTERNAL, place.site());
        return append(op, width, label, inputs);
    }

    /** A named net, whose inputs come later. */
    public Node declare(Place place, Op op, int width, String name, Role role) {
        claim(place, name);
        return append(op, width, new Label(place.scope(), name, 0, role, place.site()), List.of());
    }

    /** Names the node itself if it can, and otherwise a wire from it. */
    public Node name(Place place, Span span, String name) {
        Node node = read(place, span);
        if (node.label.name() == null && node.scope() == place.scope()) {
            claim(place, name);
            node.label = new Label(place.scope(), name, 0, Role.INTERNAL, place.site());
            return node;
        }
        Node wire = declare(place, Op.WIRE, node.width, name, Role.INTERNAL);
        wire.inputs = List.of(node);
        return wire;
    }

    public Node constant(Place place, long value, int width) {
        Node node = add(place, Op.CONST, width, List.of());
        node.param = fitted(place, place.scope().path(), value, width);
        return node;
    }

    /** The value in so many bits, or a problem. */
    public long fitted(Place place, String path, long value, int width) {
        if (!Bits.fits(value, width)) {
            problem(place.site(), path, value + " does not fit in " + Bits.count(width));
        }
        return value & Bits.ones(width);
    }

    /** The node that has just these bits. */
    public Node read(Place place, Span span) {
        span.node().used = true;
        if (span.isWhole()) {
            return span.node();
        }
        Node slice = add(place, Op.SLICE, span.width(), List.of(span.node()));
        slice.param = span.low();
        return slice;
    }

    /** Parts from the lowest up, as one node. */
    public Node concat(Place place, List<Node> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return add(place, Op.CONCAT, parts.stream().mapToInt(part -> part.width).sum(), List.copyOf(parts));
    }

    /** Runs once every constructor has, for what can be judged only when it is complete. */
    public void whenComplete(Runnable finisher) {
        finishers.add(finisher);
    }

    public void problem(Site site, String path, String cause) {
        requireOpen();
        problems.add(new Problem(site, path, cause));
    }

    public void requireOpen() {
        if (sealed) {
            throw new IllegalStateException("this circuit is already built: describe logic in a constructor");
        }
    }

    /** Components outlive their draft, so it lets go of what only elaboration needs. */
    void seal() {
        sealed = true;
        nodes.forEach(node -> node.inputs = List.of());
        nodes.clear();
        contents.clear();
        finishers.clear();
    }

    private Node append(Op op, int width, Label label, List<Node> inputs) {
        requireOpen();
        Node node = new Node(nodes.size(), op, width, label, inputs);
        nodes.add(node);
        return node;
    }

    private void claim(Place place, String name) {
        requireOpen();
        if (name.isBlank() || hasControl(name)) {
            problem(place.site(), pathOf(place, name), "a name cannot be blank, or hold a control character");
        }
        Site first = contentsOf(place.scope()).names.putIfAbsent(name, place.site());
        if (first != null) {
            problem(place.site(), pathOf(place, name), "this name is already taken, at " + first);
        }
    }

    private static boolean hasControl(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static String pathOf(Place place, String name) {
        return place.scope().path() + "." + name;
    }

    private Contents contentsOf(Scope scope) {
        return contents.computeIfAbsent(scope, any -> new Contents());
    }
}
