package wirewrap.rtl.hdl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.elaborate.Node;
import wirewrap.rtl.internal.elaborate.Place;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.netlist.Role;
import wirewrap.rtl.internal.netlist.Scope;
import wirewrap.rtl.internal.netlist.Site;
import wirewrap.waveforms.time.Frequency;

/**
 * A chip, a board or a machine. Its constructor runs once and describes a netlist: ports as fields, then parts and
 * logic. A mistake does not stop the constructor; {@link Circuit#of} reports them all together.
 */
public class Component {
    final Workshop workshop;
    final @Nullable Component parent;
    private final @Nullable Scope scope;

    public Component(Component parent, String name) {
        this.workshop = parent.workshop;
        this.parent = parent;
        String type = getClass().getSimpleName();
        Site site = workshop.begin(this, parent);
        this.scope = workshop.draft.scope(parent.scope, name, type.isEmpty() ? "Component" : type, site);
    }

    /** The parent of a top component. */
    Component(Workshop workshop) {
        this.workshop = workshop;
        this.parent = null;
        this.scope = null;
    }

    /** The names from the top down to this component, with dots between. */
    public final String path() {
        return scope().path();
    }

    public final Input input(String name) {
        return input(name, 1);
    }

    public final Input input(String name, int width) {
        return port(
                name,
                new Input(
                        workshop,
                        declareWire(name, checked(name, width), Role.INPUT).all()));
    }

    public final Output output(String name) {
        return output(name, 1);
    }

    public final Output output(String name, int width) {
        return port(
                name,
                new Output(
                        workshop,
                        declareWire(name, checked(name, width), Role.OUTPUT).all()));
    }

    /** A pin that this component drives only at times: tri-state, open-collector or bidirectional. */
    public final Bus inout(String name, int width) {
        return port(name, new Bus(workshop, declareBus(name, width, Role.INOUT).all()));
    }

    public final Analog analogInput(String name) {
        return port(name, new Analog(workshop, declareWire(name, Cell.ANALOG, Role.INPUT)));
    }

    public final Analog analogOutput(String name) {
        return port(name, new Analog(workshop, declareWire(name, Cell.ANALOG, Role.OUTPUT)));
    }

    /** A net that can be read before it is driven. */
    public final Wire wire(String name, int width) {
        return new Wire(
                workshop, declareWire(name, checked(name, width), Role.INTERNAL).all());
    }

    /** A net with any number of tri-state and open-collector drivers. */
    public final Bus bus(String name, int width) {
        return new Bus(workshop, declareBus(name, width, Role.INTERNAL).all());
    }

    public final Register register(String name, int width) {
        return new Register(workshop, declare(Op.REGISTER, name, width));
    }

    public final Latch latch(String name, int width) {
        return new Latch(workshop, declare(Op.LATCH, name, width));
    }

    public final Memory memory(String name, int words, int width) {
        return new Memory(workshop, declare(Op.MEMORY, name, width), words);
    }

    /** A square wave that starts low, and first rises after half a period. */
    public final Signal clock(String name, Frequency frequency) {
        Node clock = declare(Op.CLOCK, name, 1);
        clock.detail = new Detail.Rate(frequency);
        Detail.Rate.refusal(frequency).ifPresent(why -> workshop.draft.problem(clock.site(), clock.path(), why));
        return new Signal(workshop, clock.all());
    }

    public final Signal constant(long value, int width) {
        return new Signal(
                workshop,
                workshop.draft
                        .constant(here(), value, checked("constant", width))
                        .all());
    }

    /** A state machine that starts in the given state. Waveforms show its states by name. */
    public final <E extends Enum<E>> States<E> states(String name, E initial) {
        return new States<>(this, name, initial);
    }

    /** A pipeline stage, clocked by the rising edge. */
    public final Stage stage(String name, Signal clock) {
        return new Stage(new Component(this, name), clock);
    }

    /** This part's propagation delays and timing limits, which the timed engine honours. */
    public final Timing timing() {
        return new Timing(workshop, scope());
    }

    /** For a component that is read from a file: what it describes next comes from this line. */
    protected final void describedAt(String file, int line) {
        workshop.readFrom(this, new Site(file, line));
    }

    /** Told of each digital port as it is declared, for a base class that finds ports by name. */
    protected void portDeclared(String name, Wire port) {}

    /** Told of each analog port as it is declared. */
    protected void analogPortDeclared(String name, Analog port) {}

    /** Starts a choice in which the first condition that holds decides. */
    public static Choice when(Signal condition, Signal value) {
        return new Choice(List.of()).when(condition, value);
    }

    public static Choice when(Signal condition, long value) {
        return new Choice(List.of()).when(condition, value);
    }

    /** Starts a decoder from a key to a result of the given width. */
    public static Table table(Signal key, int width) {
        return new Table(key, width, List.of());
    }

    /** The option that the index numbers, from 0. There must be one for each value of the index. */
    public static Signal select(Signal index, List<? extends Signal> options) {
        return Operations.select(index, options);
    }

    /** Parts side by side, the most significant first. */
    public static Signal concat(Signal... parts) {
        return concat(List.of(parts));
    }

    public static Signal concat(List<? extends Signal> parts) {
        return Operations.concat(parts);
    }

    @Override
    public String toString() {
        return scope == null ? "the parent of a top component" : scope.path();
    }

    final Scope scope() {
        if (scope == null) {
            throw new IllegalStateException("this is only the top component's parent: make a component in it first");
        }
        return scope;
    }

    /** Told of each port and wire, so that a model can make them its pins. */
    void declared(Node net) {}

    private <P extends Wire> P port(String name, P port) {
        portDeclared(name, port);
        return port;
    }

    private Analog port(String name, Analog port) {
        analogPortDeclared(name, port);
        return port;
    }

    private Node declareWire(String name, int width, Role role) {
        Node wire = workshop.draft.wires.declare(here(), width, name, role);
        declared(wire);
        return wire;
    }

    private Node declareBus(String name, int width, Role role) {
        Node bus = workshop.draft.buses.declare(here(), checked(name, width), name, role);
        declared(bus);
        return bus;
    }

    private Node declare(Op op, String name, int width) {
        return workshop.draft.declare(here(), op, checked(name, width), name, Role.INTERNAL);
    }

    private Place here() {
        return new Place(scope(), workshop.site());
    }

    private int checked(String name, int width) {
        return Operations.checkedWidth(workshop, () -> path() + "." + name, width);
    }
}
