package wirewrap.rtl.internal.compiled.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;

/** A netlist's combinational logic as a {@link Dag}, with a literal for each cell. */
public final class Logic {
    private static final int[] NO_INPUTS = {};

    private final Netlist netlist;
    private final Dag dag;
    private final Gates gates;
    private final int[] literals;
    private final List<GateLoop> loops = new ArrayList<>();

    public Logic(Netlist netlist) {
        this(netlist, new Dag());
    }

    /** The DAG is empty. */
    public Logic(Netlist netlist, Dag dag) {
        this.dag = dag;
        gates = new Gates(dag);
        this.netlist = netlist;
        literals = new int[netlist.size()];
        CellLogic cellLogic = new CellLogic(netlist, gates);
        Ordering.withLoops(
                netlist.size(),
                this::inputsOf,
                id -> literals[id] = lower(netlist.cell(id), cellLogic),
                ids -> loops.addAll(new Tangle(this, cellLogic, ids).lowerInto(literals)));
    }

    public Netlist netlist() {
        return netlist;
    }

    public Dag dag() {
        return dag;
    }

    public Gates gates() {
        return gates;
    }

    /** A memory or an analog net has a leaf too, which only says when it changes. */
    public int of(int cell) {
        return literals[cell];
    }

    public int input(Cell cell, int index) {
        return literals[cell.input(index)];
    }

    /** Each loop comes after those that feed it. */
    public List<GateLoop> loops() {
        return loops;
    }

    /** Completes the values of some cells from those that are known. Where the unknown ones form a loop, it starts at 0. */
    public void deduce(List<Cell> unknown, Map<Integer, Long> values) {
        Dag scratch = new Dag();
        Gates folding = new Gates(scratch);
        CellLogic cellLogic = new CellLogic(netlist, folding);
        Ordering ordering = new Ordering(netlist.size(), id -> values.containsKey(id) ? NO_INPUTS : inputsOf(id));
        IntConsumer evaluate = id -> {
            Cell cell = netlist.cell(id);
            if (!values.containsKey(id) && cell.op() != Op.READ && cell.op().isLogic()) {
                int constant = cellLogic.of(
                        cell,
                        0,
                        cell.width(),
                        (input, low, width) -> folding.constant(values.getOrDefault(input, 0L) >>> low, width));
                values.put(id, scratch.parameter(Dag.node(constant)));
            }
        };
        unknown.forEach(cell -> ordering.depthFirst(cell.id(), evaluate));
    }

    int bits(int cell, int low, int width) {
        return width == netlist.cell(cell).width() ? literals[cell] : gates.slice(literals[cell], low, width);
    }

    private int lower(Cell cell, CellLogic cellLogic) {
        if (!cell.op().isLogic()) {
            return dag.leaf(cell.width() == Cell.ANALOG ? Long.SIZE : cell.width());
        }
        return cellLogic.of(cell, 0, cell.width(), this::bits);
    }

    private int[] inputsOf(int id) {
        Cell cell = netlist.cell(id);
        if (!cell.op().isLogic()) {
            return NO_INPUTS;
        }
        int[] inputs = new int[cell.inputCount()];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = cell.input(i);
        }
        return inputs;
    }
}
