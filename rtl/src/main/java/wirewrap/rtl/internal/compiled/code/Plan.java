package wirewrap.rtl.internal.compiled.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Kind;
import wirewrap.rtl.internal.compiled.logic.Rewriter;
import wirewrap.rtl.internal.engine.Pass;

/**
 * What the runtime needs of the logic, gathered before any code is made.
 *
 * <p>A <em>slot</em> is a place in the array of values. A <em>reader</em> is a flag that is raised when a slot changes.
 * A <em>demand</em> is an occasion on which values are needed, such as one clock's edge.
 */
public final class Plan {
    /** The demand for what must be known after every change: clocks, levels, and the inputs of delays and models. */
    public static final int ALWAYS = 0;

    /** The demand for the nets that a bench reads. */
    public static final int OBSERVED = 1;

    static final int NO_SLOT = -1;

    record Root(int node, int demand) {}

    record Subscription(int slot, int reader) {}

    public final Clocking clocking = new Clocking();

    public final Passes passes;

    /** Their readers ascend. */
    public final List<Actor> actors = new ArrayList<>();

    /** The numbers of the memories that no port writes. */
    public final BitSet roms = new BitSet();

    final Dag dag;
    final List<Root> roots = new ArrayList<>();
    final List<Subscription> subscriptions = new ArrayList<>();

    private final Map<Integer, Integer> sharedPorts = new HashMap<>();
    private final Map<Object, Integer> causes = new HashMap<>();
    private final Map<Integer, Integer> edgeDemands = new HashMap<>();
    private final Map<Integer, Integer> leafCauses = new HashMap<>();
    private final BitSet readers = new BitSet();
    private int[] slots = {};
    private long clockCauses;
    private int slotCount;
    private int loopWords;
    private int runtimeWords;
    private int causeWord;
    long[][] memories = {};
    private int readerCount;

    public Plan(Dag dag, Passes passes) {
        this.passes = passes;
        this.dag = dag;
    }

    /** Gives a leaf the next slot. Leaves with equal causes tend to change together, and their logic is kept together. */
    public int place(int leaf, Object cause) {
        leafCauses.put(Dag.node(leaf), causes.computeIfAbsent(cause, any -> causes.size()));
        return allot(Dag.node(leaf));
    }

    /** Places a clock source, which is its own cause. */
    public void placeClock(int leaf, Object clock) {
        clocking.sources.add(place(leaf, clock));
        clockCauses |= 1L << causes.getOrDefault(clock, 0);
    }

    long clockCauses() {
        return clockCauses;
    }

    /** The slot of a leaf that has been placed. */
    public int slotOf(int leaf) {
        return slot(Dag.node(leaf));
    }

    public int newReader() {
        readers.set(readerCount);
        return readerCount++;
    }

    /** A reader, with a place after it for {@link Actor#committing}. No other kind may share its word. */
    public int newActor() {
        int reader = newReader();
        readerCount++;
        return reader;
    }

    /** Starts a new word of flags, and gives its number, so that readers of one kind can be scanned by themselves. */
    public int alignReaders() {
        int word = (readerCount + Long.SIZE - 1) / Long.SIZE;
        readerCount = word * Long.SIZE;
        return word;
    }

    /** Says that the readers so far are loops of gates: generated code hands over when one's flag is up. */
    public void endLoopReaders() {
        loopWords = alignReaders();
    }

    /** Says that the readers so far are loops and actors. */
    public void endRuntimeReaders() {
        runtimeWords = alignReaders();
    }

    /** The demand made at each rise of this literal. Past 62 of them, some share one, which only costs time. */
    public int demandAtRise(int clock) {
        return edgeDemands.computeIfAbsent(clock, any -> 2 + edgeDemands.size() % (Long.SIZE - 2));
    }

    /** A slot that holds the literal's value once the demand has been met. It may be a leaf's own. */
    public int need(int literal, int demand) {
        // A clock that is read as data gets a port, which shows that more of it is used than its rise.
        if (isLeaf(literal) && !clocking.sources.contains(slotOf(literal))) {
            return slotOf(literal);
        }
        int port = sharedPorts.computeIfAbsent(literal, any -> Dag.node(dag.port(literal)));
        roots.add(new Root(port, demand));
        return allot(port);
    }

    /** Like {@link #need}, and raises the reader's flag when the value may have changed. */
    public int follow(int literal, int demand, int reader) {
        int slot = isLeaf(literal) ? slotOf(literal) : need(literal, demand);
        subscriptions.add(new Subscription(slot, reader));
        return slot;
    }

    /** Like {@link #need}, but always the next slot, which keeps its value while leaves are written. */
    public int copy(int literal, int demand) {
        int port = Dag.node(dag.port(literal));
        roots.add(new Root(port, demand));
        return allot(port);
    }

    /** A slot that suits the literal's values, and that no logic writes. */
    public int spare(int literal) {
        return allot(Dag.node(dag.port(literal)));
    }

    public Program compile(long[][] memories) {
        this.memories = memories;
        simplify();
        causeWord = alignReaders();
        int firstCause = readerCount;
        readerCount += Long.SIZE;
        readers.set(firstCause, readerCount);
        leafCauses.forEach(
                (leaf, cause) -> subscriptions.add(new Subscription(slot(leaf), firstCause + cause % Long.SIZE)));
        return new Program(this, new Schedule(this));
    }

    /** An empty plan for other code on the same memories. */
    Plan sibling(Dag logic) {
        Plan sibling = new Plan(logic, passes);
        sibling.memories = memories;
        return sibling;
    }

    int loopWords() {
        return loopWords;
    }

    int runtimeWords() {
        return runtimeWords;
    }

    /** The word of flags in which a leaf that changes raises the bit of its cause. */
    int causeWord() {
        return causeWord;
    }

    int demandCount() {
        return Math.min(Long.SIZE, 2 + edgeDemands.size());
    }

    /** True if logic is needed only at one clock's edge and when it is read, so that it can all run at once. */
    boolean isSynchronous() {
        return edgeDemands.size() <= 1 && roots.stream().allMatch(root -> root.demand() != ALWAYS);
    }

    /** Hands each port's slot to a new port, on simpler logic. */
    private void simplify() {
        int[] written =
                roots.stream().mapToInt(root -> dag.operand(root.node(), 0)).toArray();
        int[] simpler = passes.allows(Pass.REWRITE) ? Rewriter.simplify(dag, written) : written;
        if (Arrays.equals(simpler, written) || !passes.fires(Pass.REWRITE)) {
            return;
        }
        Map<Integer, Integer> successors = new HashMap<>();
        for (int i = 0; i < simpler.length; i++) {
            int literal = simpler[i];
            Root root = roots.get(i);
            int port = successors.computeIfAbsent(root.node(), old -> Dag.node(dag.port(literal)));
            shareSlot(port, root.node());
            roots.set(i, new Root(port, root.demand()));
        }
    }

    /** The flag of every reader, and after them of so many tasks. */
    long[] flagsInUse(int tasks) {
        int firstTask = alignReaders() * Long.SIZE;
        readers.set(firstTask, firstTask + tasks);
        return Arrays.copyOf(readers.toLongArray(), (firstTask + tasks + Long.SIZE - 1) / Long.SIZE);
    }

    int slot(int node) {
        return node < slots.length ? slots[node] : NO_SLOT;
    }

    private boolean isLeaf(int literal) {
        return !Dag.isInverted(literal) && dag.kind(Dag.node(literal)) == Kind.LEAF;
    }

    private void makeRoomFor(int node) {
        if (node >= slots.length) {
            int known = slots.length;
            slots = Arrays.copyOf(slots, 2 * dag.size());
            Arrays.fill(slots, known, slots.length, NO_SLOT);
        }
    }

    void shareSlot(int node, int owner) {
        bind(node, slots[owner]);
    }

    void bind(int node, int slot) {
        makeRoomFor(node);
        slots[node] = slot;
    }

    int allot(int node) {
        makeRoomFor(node);
        if (slots[node] == NO_SLOT) {
            slots[node] = slotCount++;
        }
        return slots[node];
    }

    int slotCount() {
        return slotCount;
    }

    /** For each node, a bit for the cause of each leaf that it depends on. Past 64 causes, some share a bit. */
    long[] causes() {
        long[] bits = new long[dag.size()];
        for (int node = 0; node < bits.length; node++) {
            bits[node] = dag.kind(node) == Kind.LEAF ? 1L << leafCauses.getOrDefault(node, 0) : 0;
            for (int i = 0; i < dag.operandCount(node); i++) {
                bits[node] |= bits[Dag.node(dag.operand(node, i))];
            }
        }
        return bits;
    }
}
