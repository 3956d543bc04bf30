package wirewrap.rtl.internal.elaborate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.Label;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.netlist.Scope;
import wirewrap.rtl.internal.netlist.Site;

/** A cell while constructors are still describing it. */
public final class Node {
    public final int id;
    public final int width;
    public Op op;
    public Label label;
    public List<Node> inputs;
    public long param;
    public @Nullable Detail detail;

    /** False for an output that nothing reads, unless the designer has said that it is spare. */
    public boolean used;

    /** Of a model's pin: its place among the inputs, or the outputs. */
    public int pin;

    Node(int id, Op op, int width, Label label, List<Node> inputs) {
        this.id = id;
        this.op = op;
        this.width = width;
        this.label = label;
        this.inputs = inputs;
    }

    public Scope scope() {
        return label.scope();
    }

    public Site site() {
        return label.site();
    }

    public Place place() {
        return new Place(scope(), site());
    }

    public Span all() {
        return new Span(this, 0, width);
    }

    public String path() {
        return scope().path() + "." + label.leaf(op);
    }

    public void addInputs(List<Node> more) {
        inputs = new ArrayList<>(inputs);
        inputs.addAll(more);
    }

    Cell toCell() {
        int[] ids = new int[inputs.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = inputs.get(i).id;
        }
        return new Cell(id, op, width, ids, param, detail, label);
    }
}
