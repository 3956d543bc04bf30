package wirewrap.rtl.internal.compiled.logic;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import wirewrap.rtl.internal.netlist.Bits;

/**
 * Logic with no loops, in arrays. A node comes after its operands. An operand is a <em>literal</em>: twice the node's
 * number, plus one if all its bits are inverted, so that an inverter costs nothing.
 */
public final class Dag {
    private static final int OPERANDS = 3;

    private Kind[] kinds = new Kind[256];
    private byte[] widths = new byte[kinds.length];
    private long[] parameters = new long[kinds.length];
    private int[] operands = new int[OPERANDS * kinds.length];
    private int size;

    /** An open hash table of each shared node's number plus one. */
    private int[] table = new int[2 * kinds.length];

    private final BooleanSupplier merges;

    public Dag() {
        this(() -> true);
    }

    /** {@code merges} is asked whenever a new node is like one that it has. */
    public Dag(BooleanSupplier merges) {
        this.merges = merges;
    }

    public static int node(int literal) {
        return literal >>> 1;
    }

    public static int literal(int node) {
        return node << 1;
    }

    public static boolean isInverted(int literal) {
        return (literal & 1) != 0;
    }

    /** The literal without its inversion. */
    public static int plain(int literal) {
        return literal & ~1;
    }

    public int size() {
        return size;
    }

    public Kind kind(int node) {
        return kinds[node];
    }

    public int width(int node) {
        return widths[node];
    }

    public long mask(int node) {
        return Bits.ones(widths[node]);
    }

    public long parameter(int node) {
        return parameters[node];
    }

    public int operandCount(int node) {
        return kinds[node].operands();
    }

    public int operand(int node, int index) {
        return operands[OPERANDS * node + index];
    }

    /** The last comes first. It is usually the deepest, so depth first, fewer values wait while it is worked out. */
    public int[] operandNodes(int node) {
        int[] nodes = new int[operandCount(node)];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = node(operand(node, nodes.length - 1 - i));
        }
        return nodes;
    }

    public int leaf(int width) {
        return literal(append(Kind.LEAF, width, 0, 0, 0, 0));
    }

    public int port(int literal) {
        return literal(append(Kind.PORT, width(node(literal)), 0, literal, 0, 0));
    }

    /** The literal of the one node that is like this. */
    int shared(Kind kind, int width, long parameter, int a, int b, int c) {
        int at = hash(kind, width, parameter, a, b, c);
        for (; table[at] != 0; at = (at + 1) & (table.length - 1)) {
            int node = table[at] - 1;
            if (kinds[node] == kind
                    && operand(node, 0) == a
                    && operand(node, 1) == b
                    && operand(node, 2) == c
                    && widths[node] == width
                    && parameters[node] == parameter) {
                boolean isShared = kind == Kind.CONSTANT || merges.getAsBoolean();
                return literal(isShared ? node : append(kind, width, parameter, a, b, c));
            }
        }
        int node = append(kind, width, parameter, a, b, c);
        enter(node);
        return literal(node);
    }

    private int append(Kind kind, int width, long parameter, int a, int b, int c) {
        if (size == kinds.length) {
            grow();
        }
        kinds[size] = kind;
        widths[size] = (byte) width;
        parameters[size] = parameter;
        operands[OPERANDS * size] = a;
        operands[OPERANDS * size + 1] = b;
        operands[OPERANDS * size + 2] = c;
        return size++;
    }

    private void grow() {
        kinds = Arrays.copyOf(kinds, 2 * size);
        widths = Arrays.copyOf(widths, kinds.length);
        parameters = Arrays.copyOf(parameters, kinds.length);
        operands = Arrays.copyOf(operands, OPERANDS * kinds.length);
        int[] old = table;
        table = new int[2 * kinds.length];
        for (int entry : old) {
            if (entry != 0) {
                enter(entry - 1);
            }
        }
    }

    private void enter(int node) {
        int at =
                hash(kinds[node], widths[node], parameters[node], operand(node, 0), operand(node, 1), operand(node, 2));
        while (table[at] != 0) {
            at = (at + 1) & (table.length - 1);
        }
        table[at] = node + 1;
    }

    private int hash(Kind kind, int width, long parameter, int a, int b, int c) {
        long golden = 0x9E3779B97F4A7C15L;
        long hash = (parameter ^ parameter >>> 32) * golden + kind.name().hashCode() + width;
        hash = (((hash * golden + a) * golden + b) * golden + c) * golden;
        return (int) (hash >>> 32) & (table.length - 1);
    }
}
