package wirewrap.rtl.internal.iscas;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import wirewrap.rtl.hdl.Component;
import wirewrap.rtl.hdl.Register;
import wirewrap.rtl.hdl.Signal;
import wirewrap.rtl.hdl.Wire;
import wirewrap.rtl.internal.iscas.BenchFile.Gate;
import wirewrap.rtl.internal.iscas.BenchFile.GateType;
import wirewrap.rtl.internal.iscas.BenchFile.Port;
import wirewrap.waveforms.time.Frequency;

/**
 * A {@code .bench} file as a component: its gates as written, its nets by their own names, and one clock, whose rise
 * all the flip-flops share. Where a flip-flop is an output, the port has the net's name and the register adds
 * {@code _ff}.
 */
public final class BenchCircuit extends Component {
    public static final Frequency RATE = Frequency.mhz(1);

    private final Map<String, Signal> nets = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>();
    private final Signal clock;
    private final List<Signal> inputs;
    private final List<Signal> outputs;

    public BenchCircuit(Component parent, String name, BenchFile file) {
        super(parent, name);
        file.inputs().forEach(input -> takenNames.add(input.net()));
        file.gates().forEach(gate -> takenNames.add(gate.net()));
        describedAt(file.source(), 1);
        clock = clock(file.clockName(), RATE);
        for (Port input : file.inputs()) {
            describedAt(file.source(), input.line());
            nets.put(input.net(), input(input.net()));
        }
        Set<String> outputNames = new HashSet<>();
        file.outputs().forEach(output -> outputNames.add(output.net()));
        for (Gate gate : file.gates()) {
            describedAt(file.source(), gate.line());
            nets.put(gate.net(), declare(gate, outputNames.contains(gate.net())));
        }
        for (Gate gate : file.gates()) {
            describedAt(file.source(), gate.line());
            connect(gate);
        }
        inputs = file.inputs().stream().map(port -> net(port.net())).toList();
        outputs = file.outputs().stream().map(port -> net(port.net())).toList();
        nets.clear();
        takenNames.clear();
    }

    public Signal clock() {
        return clock;
    }

    /** In the order of their declaration. */
    public List<Signal> inputs() {
        return inputs;
    }

    /** In the order of their declaration. One that is also an input is that input. */
    public List<Signal> outputs() {
        return outputs;
    }

    private Signal declare(Gate gate, boolean isOutput) {
        if (isOutput) {
            return output(gate.net());
        }
        return gate.type() == GateType.DFF ? register(gate.net(), 1) : wire(gate.net(), 1);
    }

    private void connect(Gate gate) {
        Signal net = net(gate.net());
        if (net instanceof Register register) {
            register.onRising(clock).next(net(gate.inputs().get(0)));
        } else {
            ((Wire) net).drive(logic(gate));
        }
    }

    private Signal logic(Gate gate) {
        if (gate.inputs().isEmpty()) {
            return constant(gate.type() == GateType.VDD ? 1 : 0, 1);
        }
        Signal first = net(gate.inputs().get(0));
        Signal[] others = new Signal[gate.inputs().size() - 1];
        Arrays.setAll(others, i -> net(gate.inputs().get(i + 1)));
        return switch (gate.type()) {
            case AND -> first.and(others);
            case NAND -> first.nand(others);
            case OR -> first.or(others);
            case NOR -> first.nor(others);
            case XOR -> first.xor(others);
            case XNOR -> first.xnor(others);
            case NOT -> first.not();
            case BUFF -> first;
            case DFF ->
                register(freeName(gate.net() + "_ff"), 1).onRising(clock).next(first);
            case VDD, GND -> throw new IllegalArgumentException(gate.type() + " takes no inputs");
        };
    }

    private Signal net(String name) {
        return Objects.requireNonNull(nets.get(name), name);
    }

    private String freeName(String wanted) {
        String name = wanted;
        while (!takenNames.add(name)) {
            name += "_";
        }
        return name;
    }
}
