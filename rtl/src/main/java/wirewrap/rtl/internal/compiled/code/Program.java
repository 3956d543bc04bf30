package wirewrap.rtl.internal.compiled.code;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.engine.Pass;

/** Compiled logic with its values. Writing a leaf raises its readers' flags; meeting a demand runs the flagged tasks. */
public final class Program {
    private static final int MOST_ACTORS_WITH_CODE = 100;

    private final Plan plan;
    private final Readers readers;
    private final Slots values;
    private final long[] flags;
    private final long[] everyFlag;
    private final int causeWord;
    private final int nodeCount;
    private final int[] blocks;
    private final int[] meets;
    private final Blocks rounds;
    private final Blocks wake;
    private final Blocks[] ticks;
    private final Blocks[] rises;
    private final int[] falls;
    private final RoundWriter.Entries entries;
    private final @Nullable Crowd crowd;
    private final Loader loader;
    private final Blocks[] classes;
    private final List<byte[]> classFiles;
    private final @Nullable Flags[] flagsOfSlot;
    private long version = 1;

    /** Whether a transaction has left logic that is always needed to be worked out. */
    private boolean behind;

    private int classCount;
    private @Nullable LateLogic late;
    private long @Nullable [] causes;

    Program(Plan plan, Schedule schedule) {
        this.plan = plan;
        List<Task> tasks = schedule.tasks();
        everyFlag = plan.flagsInUse(tasks.size());
        causeWord = plan.causeWord();
        nodeCount = tasks.stream()
                .flatMap(task -> task.blocks().stream())
                .mapToInt(nodes -> nodes.length)
                .sum();
        readers = new Readers(plan, tasks, plan.alignReaders() * Long.SIZE);
        values = new Slots(plan, Cycle.MOST_PORT_WORDS);
        flagsOfSlot = new Flags[plan.slotCount()];
        Classes code = new Classes();
        Assembly assembly = new Assembly(plan, tasks, readers, code);
        blocks = assembly.blocks.stream().mapToInt(Integer::intValue).toArray();
        meets = assembly.meets;
        ActorWriter actors = new ActorWriter(code, readers, values);
        boolean ownCode = plan.actors.isEmpty()
                || (plan.actors.size() <= MOST_ACTORS_WITH_CODE && plan.passes.fires(Pass.ACTORS));
        crowd = ownCode ? null : new Crowd(plan, this);
        ActorWriter.Acting acting = crowd == null ? actors.write(plan, this) : actors.call(crowd);
        entries = new RoundWriter(readers, values, code).write(plan, everyFlag.length, meets, acting);
        flags = Arrays.copyOf(everyFlag, entries.counter() + 1);
        classFiles = code.finish();
        loader = new Loader(values, plan.memories, flags, code.scattered.toArray(Flags[]::new), code.constants);
        classes = classFiles.stream().map(loader::load).toArray(Blocks[]::new);
        classCount = classes.length;
        rounds = alone(entries.rounds());
        wake = alone(entries.wake());
        ticks = entries.ticks().stream().map(this::alone).toArray(Blocks[]::new);
        rises = ticks.clone();
        falls = new int[ticks.length];
        entries.rises().forEach((source, rise) -> {
            rises[source] = alone(rise.routine());
            falls[source] = rise.fall();
        });
    }

    /** A routine that runs at every instant gets a class of its own, which spares choosing it among others. */
    private Blocks alone(int routine) {
        ClassFile file = new ClassFile(classCount++);
        file.forward(routine);
        return loader.load(file.finish());
    }

    public long get(int slot) {
        return values.get(slot);
    }

    public void set(int slot, long value) {
        if (values.get(slot) != value) {
            values.set(slot, value);
            Flags known = flagsOfSlot[slot];
            if (known == null) {
                known = readersOf(IntStream.of(slot));
                flagsOfSlot[slot] = known;
            }
            raise(known);
        }
    }

    /** Says that the memory or the analog net behind this leaf has changed. */
    public void touch(int slot) {
        set(slot, values.get(slot) + 1);
    }

    /** Sets a leaf whose readers the caller will {@link #raise}. */
    public void setQuietly(int slot, long value) {
        values.set(slot, value);
    }

    /** Sets one-bit leaves from packed bits, and raises these readers if that changes any. */
    public void scatter(long[] bits, int[] slots, Flags leafReaders) {
        long changed = 0;
        for (int i = 0; i < slots.length; i++) {
            long bit = bits[i >>> 6] >>> i & 1;
            changed |= values.bits[slots[i]] ^ bit;
            values.bits[slots[i]] = (byte) bit;
        }
        if (changed != 0) {
            raise(leafReaders);
        }
    }

    /** Packs the values of one-bit slots. */
    public void gather(int[] slots, long[] bits) {
        for (int first = 0; first < slots.length; first += Long.SIZE) {
            long word = 0;
            for (int i = Math.min(slots.length, first + Long.SIZE) - 1; i >= first; i--) {
                word = word << 1 | values.bits[slots[i]];
            }
            bits[first / Long.SIZE] = word;
        }
    }

    public Flags readersOf(IntStream slots) {
        return readers.of(slots);
    }

    public void raise(Flags leafReaders) {
        version++;
        leafReaders.raise(flags);
    }

    public void raise(int reader) {
        flags[reader >>> 6] |= 1L << reader;
    }

    /** Raises an actor's flag, since its timer has fired. {@link #wake} must follow. */
    public void fire(int flag) {
        if (crowd == null || !crowd.takes(flag)) {
            raise(flag);
        }
    }

    public void raiseAll() {
        version++;
        if (crowd != null) {
            crowd.forget();
        }
        System.arraycopy(everyFlag, 0, flags, 0, everyFlag.length);
    }

    /** Lowers one word of flags, and gives those that were up. */
    public long take(int word) {
        long up = flags[word];
        flags[word] = 0;
        return up;
    }

    /** Lowers the first flag that is up in these words, and gives its reader, or -1. */
    public int takeFirst(int fromWord, int toWord) {
        for (int word = fromWord; word < toWord; word++) {
            long up = flags[word];
            if (up != 0) {
                flags[word] = up & (up - 1);
                return word * Long.SIZE + Long.numberOfTrailingZeros(up);
            }
        }
        return -1;
    }

    /** Brings up to date every slot that the demand needs. {@link Plan#ALWAYS} must have been met first. */
    public void meet(int demand) {
        catchUp();
        run(meets[demand]);
    }

    /** Lets edges and actors sample the settled logic, and commit. Says whether any had anything to do. */
    public boolean round() {
        version++;
        return run(entries.round()) != 0;
    }

    /** How many rounds of this instant have committed. Generated code clears it when it has settled an instant. */
    public int roundsPassed() {
        return (int) flags[entries.counter()];
    }

    public void setRoundsPassed(int rounds) {
        flags[entries.counter()] = rounds;
    }

    /** Takes each clock's level as the one that it has always had. */
    public void ignoreEdges() {
        List<Clocking.Bank> banks = plan.clocking.banks;
        for (int i = 0; i < banks.size(); i++) {
            boolean open = banks.get(i)
                    .gate()
                    .map(gate -> gate.openWhileLow() == (values.get(gate.source()) == 0))
                    .orElse(true);
            flags[everyFlag.length + i] = open ? values.get(banks.get(i).slot()) : 0;
        }
    }

    /** Runs rounds, and says whether the instant has settled. If not, the next round needs the runtime. */
    public boolean runRounds() {
        version++;
        return rounds.run(0) == 0;
    }

    /** Commits the delays whose timers have raised their flags, and then is {@link #runRounds}. */
    public boolean wake() {
        version++;
        return wake.run(0) == 0;
    }

    /** Makes the next edge of one of the {@link Clocking#sources}, and then is {@link #runRounds}. */
    public boolean tick(int source) {
        version++;
        return ticks[source].run(0) == 0;
    }

    /** Whether a fall of this clock source has no effect that its next rise could not wait for. */
    public boolean onlyRises(int source) {
        return entries.rises().containsKey(source) && plan.passes.fires(Pass.UNUSED_FALLS);
    }

    /** For a source that {@link #onlyRises}: a {@link #tick} that makes it rise, even if it was left high. */
    public boolean rise(int source) {
        version++;
        catchUp();
        return rises[source].run(0) == 0;
    }

    /** For a source that {@link #onlyRises}: makes it low, which needs no settling. */
    public void fall(int source) {
        version++;
        catchUp();
        run(falls[source]);
    }

    /** The bit that a change of this leaf raises among the {@link #changedCauses}. */
    public long causeOf(int slot) {
        return readersOf(IntStream.of(slot)).bitsIn(causeWord);
    }

    /** Bits of which one is among {@link #changedCauses} whenever the literal may have changed. */
    public long causesOf(int literal) {
        if (causes == null) {
            causes = plan.causes();
        }
        return causes[Dag.node(literal)];
    }

    public long changedCauses() {
        return flags[causeWord];
    }

    public long takeChangedCauses() {
        return take(causeWord);
    }

    public boolean feedsLogic(int slot) {
        return readersOf(IntStream.of(slot)).hasWordFrom(readers.firstTask / Long.SIZE);
    }

    /** Compiles a whole cycle, if the logic is of a kind that has one. After it has run, all flags must be raised. */
    public Optional<Cycle> cycle(int[] inputs, int[] outputs, Clocking.Transfer registers) {
        int portWords = (inputs.length + outputs.length) / Long.SIZE + 2;
        if (!plan.isSynchronous()
                || portWords > Cycle.MOST_PORT_WORDS
                || blocks.length > Cycle.MOST_CALLS
                || !plan.passes.fires(Pass.LOCKSTEP)) {
            return Optional.empty();
        }
        ClassFile file =
                new CycleWriter(classCount++, plan.slotCount()).write(inputs, blocks, outputs, registers, values);
        return Optional.of(
                new Cycle(loader.load(file.finish()), file.blockCount() - 1, values.words, plan.slotCount()));
    }

    public Transactions transactions() {
        return new Transactions(plan, readers, everyFlag.length, () -> new Loader(values, plan.memories, flags));
    }

    /** Says that {@link #transactions} are changing leaves. */
    public void fallBehind() {
        version++;
        behind = true;
    }

    /** The value of a slot that is always needed, between one transaction and the next. */
    public long current(int slot) {
        run(meets[Plan.ALWAYS]);
        return get(slot);
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** Works out any literal from the leaves. */
    public long interpret(int literal) {
        if (late == null) {
            late = new LateLogic(plan, values);
        }
        return late.value(literal, version);
    }

    /** Changes whenever a leaf does. */
    public long version() {
        return version;
    }

    public Clocking clocking() {
        return plan.clocking;
    }

    public List<byte[]> classFiles() {
        return classFiles;
    }

    public ClassLoader classLoader() {
        return loader;
    }

    private void catchUp() {
        if (behind) {
            behind = false;
            run(meets[Plan.ALWAYS]);
        }
    }

    private long run(int routine) {
        return classes[routine / ClassFile.MOST_BLOCKS].run(routine % ClassFile.MOST_BLOCKS);
    }
}
