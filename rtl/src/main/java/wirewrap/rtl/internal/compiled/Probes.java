package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.engine.Engine.Listener;

/** Reads and watches nets. Those announced as observed have slots and flags; the interpreter serves the others. */
final class Probes {
    static final int UNOBSERVED = -1;

    private abstract static class Watch {
        final Listener listener;
        final long causes;
        long value;
        boolean cancelled;

        Watch(Listener listener, long causes) {
            this.causes = causes;
            this.listener = listener;
        }

        abstract boolean changed(Program program);

        final boolean becomes(long next) {
            long before = value;
            value = next;
            return next != before;
        }
    }

    private final class NetWatch extends Watch {
        final int cell;
        final AnalogNets.@Nullable Net net;
        Volts volts = Volts.ZERO;

        NetWatch(int cell, Listener listener, long causes) {
            super(listener, causes);
            this.cell = cell;
            net = logic.netlist().cell(cell).isAnalog() ? netOf(cell) : null;
        }

        @Override
        boolean changed(Program program) {
            if (net != null) {
                Volts before = volts;
                volts = net.volts();
                return !Objects.equals(volts, before);
            }
            return becomes(slots[cell] == UNOBSERVED ? program.interpret(logic.of(cell)) : program.get(slots[cell]));
        }
    }

    private static final class BitsWatch extends Watch {
        final ToLongFunction<Program> reader;

        BitsWatch(ToLongFunction<Program> reader, Listener listener, long causes) {
            super(listener, causes);
            this.reader = reader;
        }

        @Override
        boolean changed(Program program) {
            return becomes(reader.applyAsLong(program));
        }
    }

    final WatchCounts counts = new WatchCounts();

    private final Logic logic;
    private final Plan plan;
    private final AnalogNets analog;
    private final int[] slots;
    private final int firstWord;
    private final int endWord;
    private final Map<Integer, List<Watch>> watchesOfCell = new HashMap<>();
    private final List<List<Watch>> watchesOfReader = new ArrayList<>();

    /** Those that no flag stands for. They are looked at whenever one of their causes has come. */
    private final List<Watch> unflagged = new ArrayList<>();

    private final List<Watch> due = new ArrayList<>();

    Probes(Logic logic, Plan plan, Set<Integer> observed, AnalogNets analog) {
        this.logic = logic;
        this.plan = plan;
        this.analog = analog;
        slots = new int[logic.netlist().size()];
        Arrays.fill(slots, UNOBSERVED);
        firstWord = plan.alignReaders();
        for (int cell : new TreeSet<>(observed)) {
            slots[cell] = plan.follow(logic.of(cell), Plan.OBSERVED, plan.newReader());
            List<Watch> watches = new ArrayList<>(0);
            watchesOfCell.put(cell, watches);
            watchesOfReader.add(watches);
        }
        endWord = plan.alignReaders();
    }

    /** The slot that has the cell's value once {@link Plan#OBSERVED} is met, or {@link #UNOBSERVED}. */
    int slot(int cell) {
        return slots[cell];
    }

    boolean isWatching() {
        return counts.size() > 0;
    }

    long value(Program program, int cell) {
        if (slots[cell] == UNOBSERVED) {
            return program.interpret(logic.of(cell));
        }
        // After an oscillation, not even this is up to date.
        program.meet(Plan.ALWAYS);
        program.meet(Plan.OBSERVED);
        return program.get(slots[cell]);
    }

    Volts volts(int cell) {
        return netOf(cell).volts();
    }

    private AnalogNets.Net netOf(int cell) {
        return analog.net(plan.slotOf(logic.of(cell)));
    }

    void watch(Program program, int cell, Listener listener) {
        Watch watch = new NetWatch(cell, listener, program.causesOf(logic.of(cell)));
        program.meet(Plan.OBSERVED);
        watch.changed(program);
        watchesOfCell.getOrDefault(cell, unflagged).add(watch);
        counts.count(logic.of(cell), watch.causes, 1);
    }

    Runnable watchBits(Program program, List<Integer> cells, Listener listener) {
        long causes = 0;
        for (int cell : cells) {
            causes |= program.causesOf(logic.of(cell));
        }
        Watch watch = new BitsWatch(wordOf(cells), listener, causes);
        watch.changed(program);
        unflagged.add(watch);
        counts.count(WatchCounts.NO_LITERAL, watch.causes, 1);
        return () -> {
            if (unflagged.remove(watch)) {
                watch.cancelled = true;
                counts.count(WatchCounts.NO_LITERAL, watch.causes, -1);
            }
        };
    }

    /** A leaf's slot is always up to date, whether or not it is observed. */
    private ToLongFunction<Program> wordOf(List<Integer> cells) {
        if (cells.stream().anyMatch(cell -> logic.netlist().cell(cell).op().isLogic())) {
            return program -> {
                long word = 0;
                for (int i = 0; i < cells.size(); i++) {
                    word |= value(program, cells.get(i)) << i;
                }
                return word;
            };
        }
        int[] leaves = cells.stream().mapToInt(logic::of).map(plan::slotOf).toArray();
        long[] word = new long[1];
        return program -> {
            program.gather(leaves, word);
            return word[0];
        };
    }

    void unwatch(int cell, Listener listener) {
        List<Watch> watches = watchesOfCell.getOrDefault(cell, unflagged);
        for (int i = 0; i < watches.size(); i++) {
            if (watches.get(i) instanceof NetWatch watch && watch.cell == cell && watch.listener.equals(listener)) {
                watches.remove(i);
                watch.cancelled = true;
                counts.count(logic.of(cell), watch.causes, -1);
                return;
            }
        }
    }

    /** Notes the present values, and says whether any listener is due to be told. */
    boolean findChanges(Program program) {
        if ((program.changedCauses() & counts.causes()) != 0) {
            checkAll(program);
        }
        return !due.isEmpty();
    }

    /** Drops what {@link #findChanges} has found, whether or not the listeners were told. */
    void forgetChanges() {
        due.clear();
    }

    private void checkAll(Program program) {
        long changed = program.takeChangedCauses();
        if (counts.size() > unflagged.size()) {
            program.meet(Plan.OBSERVED);
            for (int word = firstWord; word < endWord; word++) {
                for (long up = program.take(word); up != 0; up &= up - 1) {
                    check(
                            program,
                            watchesOfReader.get((word - firstWord) * Long.SIZE + Long.numberOfTrailingZeros(up)),
                            changed);
                }
            }
        }
        check(program, unflagged, changed);
    }

    void tellListeners() {
        for (int i = 0; i < due.size(); i++) {
            Watch watch = due.get(i);
            if (!watch.cancelled) {
                watch.listener.changed(watch.value, 0);
            }
        }
    }

    private void check(Program program, List<Watch> watches, long changedCauses) {
        for (int i = 0; i < watches.size(); i++) {
            if ((watches.get(i).causes & changedCauses) != 0 && watches.get(i).changed(program)) {
                due.add(watches.get(i));
            }
        }
    }
}
