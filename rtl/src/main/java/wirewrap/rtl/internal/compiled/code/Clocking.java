package wirewrap.rtl.internal.compiled.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What clocks' edges do, as slots, for the code that finds them and acts on them. */
public final class Clocking {
    /** A copy from one run of slots to another, with the single bits first. */
    public record Transfer(int from, int to, int count) {}

    /** What is sampled at an edge, and the registers that it loads. */
    public record Edge(int demand, Transfer registers) {}

    /** The slot of a clock source that lets a word through while it is high, or while it is low. */
    public record Gate(int source, boolean openWhileLow) {}

    /** Edges that are found together: edge i is a rise of bit i of the slot, after any gate, or a fall if inverted. */
    public record Bank(int slot, Optional<Gate> gate, boolean inverted, int reader, List<Edge> edges) {
        public boolean follows(int source) {
            return slot == source || gate.filter(it -> it.source() == source).isPresent();
        }

        /** Whether a fall of a source that it {@link #follows} can make none of its edges. */
        boolean ignoresFallOf(int source) {
            return gate.map(it -> slot != source && it.openWhileLow() == inverted)
                    .orElse(!inverted);
        }
    }

    /** A memory's write port. All but the memory's number are slots. */
    public record Write(int memory, int leaf, int enable, int address, int data) {}

    /** Writes at one edge of one bank. */
    public record Writes(int bank, int edge, List<Write> ports) {}

    /** The slots of the clock sources. */
    public final List<Integer> sources = new ArrayList<>();

    /** Their readers ascend. */
    public final List<Bank> banks = new ArrayList<>();

    /** In order, since the last write to a word wins. */
    public final List<Writes> writes = new ArrayList<>();
}
