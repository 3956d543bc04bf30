package wirewrap.rtl.internal.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import wirewrap.rtl.internal.compiled.logic.Ordering;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.rig.Rig;

/**
 * The one-bit gates behind some nets, back to their roots: the cells that are no such gate, and one of each loop. It
 * works them out for 64 instants at once, one in each bit of a word. A root is a node that copies itself.
 */
public final class GateCone {
    private static final int INVERT_INPUTS = 1;
    private static final int INVERT_OUTPUT = 2;
    private static final int EXCLUSIVE = 4;
    private static final int[] NO_INPUTS = {};

    /** Node 0 is always 0. */
    private static final int ZERO = 0;

    /** Up to 64 roots that are followed together. */
    static final class Word {
        final int[] nodes;
        long value;
        boolean isKnown;

        Word(int[] nodes) {
            this.nodes = nodes;
        }
    }

    /** The run adds to it while the writer reads. */
    private final List<Word> words = new CopyOnWriteArrayList<>();

    private final int[] nodeOfCell;
    private final List<Cell> roots = new ArrayList<>();
    private final List<Cell> gates = new ArrayList<>();

    /** Two operands and the flags, for each node. */
    private int[] program = new int[3 * 64];

    private int size = 1;

    /** The nets must have one bit each. */
    public GateCone(Netlist netlist, List<Cell> nets) {
        nodeOfCell = new int[netlist.size()];
        Ordering ordering = new Ordering(netlist.size(), id -> inputsOf(netlist.cell(id)));
        nets.forEach(net -> ordering.depthFirst(net.id(), id -> lower(netlist.cell(id))));
    }

    public List<Cell> roots() {
        return List.copyOf(roots);
    }

    /** The roots in words of up to 64. Those of one kind tend to change together, and so share a word. */
    public List<List<Cell>> rootsInWords() {
        Map<Op, List<List<Cell>>> kinds = new EnumMap<>(Op.class);
        for (Cell root : roots) {
            List<List<Cell>> words = kinds.computeIfAbsent(root.op(), any -> new ArrayList<>());
            if (words.isEmpty() || words.get(words.size() - 1).size() == Long.SIZE) {
                words.add(new ArrayList<>());
            }
            words.get(words.size() - 1).add(root);
        }
        return kinds.values().stream().flatMap(List::stream).toList();
    }

    /** A new id, under which a pen takes the changes of a word of roots, or of gates that are to be roots from then on. */
    public int idOf(List<Cell> word) {
        words.add(new Word(word.stream().mapToInt(this::nodeOf).toArray()));
        return -words.size();
    }

    Word word(int id) {
        return words.get(~id);
    }

    /** The gates that a force or a fault has been built into. Each is given once. */
    public List<Cell> takeRewired(Rig rig) {
        List<Cell> rewired = new ArrayList<>();
        gates.removeIf(gate -> isRewired(gate, rig) && rewired.add(gate));
        return rewired;
    }

    private static boolean isRewired(Cell gate, Rig rig) {
        Cell built = rig.netlist().cell(gate.id());
        boolean differs = rig.seen(gate.id()) != gate.id() || built.op() != gate.op();
        for (int i = 0; i < gate.inputCount() && !differs; i++) {
            differs = built.input(i) != rig.seen(gate.input(i));
        }
        return differs;
    }

    int size() {
        return size;
    }

    int nodeOf(Cell cell) {
        return nodeOfCell[cell.id()];
    }

    boolean isRoot(int node) {
        return program[3 * node] == node;
    }

    void makeRoot(int node) {
        set(node, node, node, 0);
    }

    void evaluate(long[] words) {
        for (int node = 1; node < size; node++) {
            long flags = program[3 * node + 2];
            long a = words[program[3 * node]] ^ -(flags & INVERT_INPUTS);
            long b = words[program[3 * node + 1]] ^ -(flags & INVERT_INPUTS);
            // A branch on the kind of gate could not be predicted. AND xor OR is exclusive or.
            words[node] = (a & b) ^ ((a | b) & -(flags >> 2)) ^ -(flags >> 1 & 1);
        }
    }

    private int[] inputsOf(Cell cell) {
        if (!isGate(cell)) {
            return NO_INPUTS;
        }
        int[] inputs = new int[cell.inputCount()];
        Arrays.setAll(inputs, cell::input);
        return inputs;
    }

    private static boolean isGate(Cell cell) {
        return switch (cell.op()) {
            case CONST, WIRE, PROPAGATION, NOT, AND, OR, XOR, NAND, NOR, XNOR, SELECT -> true;
            default -> false;
        };
    }

    /** An input that has no node yet closes a loop. */
    private void lower(Cell cell) {
        int[] inputs = inputsOf(cell);
        boolean root = !isGate(cell);
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = nodeOfCell[inputs[i]];
            root |= inputs[i] == ZERO;
        }
        (root ? roots : gates).add(cell);
        nodeOfCell[cell.id()] = root ? add(size, size, 0) : gate(cell, inputs);
    }

    private int gate(Cell cell, int[] inputs) {
        Op op = cell.op();
        if (op == Op.CONST) {
            return add(ZERO, ZERO, cell.param() == 0 ? 0 : INVERT_OUTPUT);
        }
        if (op == Op.SELECT) {
            return add(inputs[1], add(inputs[0], add(inputs[1], inputs[2], EXCLUSIVE), 0), EXCLUSIVE);
        }
        int flags = op == Op.XOR || op == Op.XNOR
                ? EXCLUSIVE
                : op == Op.OR || op == Op.NOR ? INVERT_INPUTS | INVERT_OUTPUT : 0;
        int inversion = op == Op.NOT || op == Op.NAND || op == Op.NOR || op == Op.XNOR ? INVERT_OUTPUT : 0;
        if (inputs.length == 1) {
            return add(inputs[0], inputs[0], inversion);
        }
        int node = inputs[0];
        for (int i = 1; i < inputs.length; i++) {
            node = add(node, inputs[i], i == inputs.length - 1 ? flags ^ inversion : flags);
        }
        return node;
    }

    private int add(int a, int b, int flags) {
        if (3 * size == program.length) {
            program = Arrays.copyOf(program, 2 * program.length);
        }
        set(size, a, b, flags);
        return size++;
    }

    private void set(int node, int a, int b, int flags) {
        program[3 * node] = a;
        program[3 * node + 1] = b;
        program[3 * node + 2] = flags;
    }
}
