package wirewrap.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import wirewrap.rtl.internal.elaborate.Draft;
import wirewrap.rtl.internal.elaborate.Node;
import wirewrap.rtl.internal.elaborate.Place;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.ModelPins;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.netlist.Role;

/**
 * A part that is not digital logic, such as a filter, a converter's analog side or a host computer, written as Java
 * that reacts. It reads its inputs and bus pins, and the wires that it has driven; it sets those of its outputs and
 * wires that nothing drives.
 *
 * <p>All that changes belongs in the state, an immutable record, so that snapshots can copy and compare it. Fields hold
 * only pins and constants, since many runs may share one model.
 */
public abstract class Model<S extends Record> extends Component {
    private final List<Node> nets = new ArrayList<>();

    protected Model(Component parent, String name) {
        super(parent, name);
        workshop.draft.whenComplete(this::finish);
    }

    /** The state at power-up. */
    protected abstract S initial();

    /** Gives the next state. It is called at power-up, when something that it reads has changed, and when woken. */
    protected abstract S react(S state, Moment at);

    @Override
    final void declared(Node net) {
        nets.add(net);
    }

    private void finish() {
        Draft draft = workshop.draft;
        Place place = new Place(scope(), scope().site());
        Node model = draft.add(place, Op.MODEL, Cell.ANALOG, List.of());
        List<Node> inputs = new ArrayList<>();
        List<Node> outputs = new ArrayList<>();
        List<Integer> outputCells = new ArrayList<>();
        for (Node net : nets) {
            Role role = net.label.role();
            if (net.op == Op.WIRE && role != Role.INPUT && !draft.wires.isDriven(net)) {
                Node output = draft.add(net.place(), Op.MODEL_OUTPUT, net.width, List.of(model));
                output.param = outputs.size();
                outputs.add(net);
                outputCells.add(output.id);
                draft.wires.drive(net.site(), net.all(), output);
            } else if (role != Role.OUTPUT) {
                inputs.add(net);
                model.addInputs(List.of(net));
            }
        }
        model.detail = new Adapter<>(this, new PinNumbers(inputs), new PinNumbers(outputs), List.copyOf(outputCells));
    }

    /** It is a record because HotSpot then takes its fields for constants, and knows whose code it calls. */
    private record Adapter<S extends Record>(
            Model<S> model, PinNumbers inputPins, PinNumbers outputPins, List<Integer> outputs)
            implements Detail.Behaviour {
        @Override
        public Record initial() {
            return model.initial();
        }

        // An engine only ever gives back a state that this model made.
        @SuppressWarnings("unchecked")
        @Override
        public Record react(Record state, ModelPins pins) {
            return model.react((S) state, new Moment(model, pins, inputPins, outputPins));
        }
    }
}
