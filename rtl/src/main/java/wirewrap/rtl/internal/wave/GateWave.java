package wirewrap.rtl.internal.wave;

import java.util.Arrays;
import java.util.List;
import wirewrap.rtl.internal.netlist.BitMatrix;
import wirewrap.rtl.internal.netlist.Bits;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.sim.Pen;
import wirewrap.waveforms.vcd.VcdWriter;

/**
 * Writes one-bit nets from the changes of their roots alone, on the writer's thread. So the engine need not keep or
 * compare any gate's value. It holds for two values and no delays.
 */
public final class GateWave {
    private final GateCone cone;
    private final VcdWriter.Bits bits;
    private final int[] nodes;

    /** Bit i of a node's word is its value at the i-th instant in hand. */
    private final long[] words;

    private final long[][] rows;
    private final long[] times = new long[Long.SIZE];
    private final int[] ends = new int[Long.SIZE];
    private final long[] square = new long[Long.SIZE];

    /** The nets are those of the bits, in order. */
    public GateWave(GateCone cone, List<Cell> nets, VcdWriter.Bits bits) {
        this.cone = cone;
        this.bits = bits;
        nodes = nets.stream().mapToInt(cone::nodeOf).toArray();
        words = new long[cone.size()];
        rows = new long[Long.SIZE][(nodes.length + Long.SIZE - 1) / Long.SIZE];
    }

    void play(Batch batch, Pen pen) {
        int played = 0;
        for (int instants; (instants = takeRoots(batch, played)) > 0; ) {
            cone.evaluate(words);
            for (int word = 0; word < rows[0].length; word++) {
                transpose(word);
            }
            for (int instant = 0; instant < instants; instant++) {
                batch.play(played, ends[instant], pen);
                played = ends[instant];
                bits.change(times[instant], rows[instant]);
            }
            holdLastValues();
        }
        batch.play(played, batch.size(), pen);
    }

    /** Takes up to 64 instants, and gives their number. A gate can become a root only in the first of them. */
    private int takeRoots(Batch batch, int from) {
        int instant = -1;
        for (int change = from; change < batch.size(); change++) {
            if (batch.id(change) < 0) {
                GateCone.Word roots = cone.word(batch.id(change));
                int next = instant >= 0 && batch.picos(change) == times[instant] ? instant : instant + 1;
                if (next == Long.SIZE || (next > 0 && !cone.isRoot(roots.nodes[0]))) {
                    break;
                }
                instant = next;
                times[instant] = batch.picos(change);
                ends[instant] = change + 1;
                take(roots, batch.value(change), instant);
            }
        }
        return instant + 1;
    }

    private void take(GateCone.Word roots, long value, int instant) {
        long changed = value ^ roots.value;
        if (!roots.isKnown) {
            roots.isKnown = true;
            changed = Bits.ones(roots.nodes.length);
            Arrays.stream(roots.nodes).forEach(cone::makeRoot);
        }
        roots.value = value;
        for (; changed != 0; changed &= changed - 1) {
            int bit = Long.numberOfTrailingZeros(changed);
            int node = roots.nodes[bit];
            words[node] = (words[node] & ~(-1L << instant)) | -(value >>> bit & 1) << instant;
        }
    }

    private void transpose(int word) {
        for (int bit = 0; bit < Long.SIZE; bit++) {
            square[bit] = words[nodes[Math.min(word * Long.SIZE + bit, nodes.length - 1)]];
        }
        BitMatrix.transpose(square);
        for (int instant = 0; instant < Long.SIZE; instant++) {
            rows[instant][word] = square[instant];
        }
    }

    private void holdLastValues() {
        for (int node = 0; node < words.length; node++) {
            words[node] >>= Long.SIZE - 1;
        }
    }
}
