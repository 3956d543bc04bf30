package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wirewrap.rtl.electrical.PowerUp;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.engine.InitialValues;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.netlist.StorageInput;

/** The cells that hold a value of their own: where each is kept, what it starts as, and its place in a snapshot. */
final class Leaves {
    private record Domain(int clock) {}

    private record Level(int literal) {}

    final AnalogNets analog = new AnalogNets();

    /** The registers that each literal's rise clocks, those of one bit first. */
    final Map<Integer, List<Cell>> domains = new LinkedHashMap<>();

    private final Logic logic;
    private final Plan plan;
    private final PowerUp powerUp;
    private final Map<Integer, long[]> memories = new LinkedHashMap<>();
    private final List<Cell> sources = new ArrayList<>();
    private final List<Cell> analogs = new ArrayList<>();
    private final List<Cell> storage = new ArrayList<>();
    private final int[] storageIds;

    Leaves(Logic logic, Plan plan, PowerUp powerUp) {
        this.logic = logic;
        this.plan = plan;
        this.powerUp = powerUp;
        logic.netlist().cells().forEach(this::add);
        domains.values().forEach(registers -> registers.sort(Comparator.comparing(cell -> cell.width() > 1)));
        domains.forEach((clock, registers) -> registers.forEach(register -> place(register, new Domain(clock))));
        logic.loops()
                .forEach(loop -> loop.cuts()
                        .forEach(cut -> plan.place(cut.leaf(), loop.cuts().get(0))));
        storageIds = storage.stream().mapToInt(Cell::id).toArray();
    }

    private void add(Cell cell) {
        switch (cell.op()) {
            case SOURCE -> sources.add(place(cell, Op.SOURCE));
            case ANALOG_SOURCE -> analogs.add(place(cell, Op.SOURCE));
            case CLOCK -> plan.placeClock(logic.of(cell.id()), cell);
            case MODEL -> place(cell, cell);
            case DELAY -> storage.add(place(cell, cell));
            case LATCH -> storage.add(place(cell, new Level(logic.input(cell, StorageInput.OVERRIDE))));
            case MODEL_OUTPUT ->
                (cell.isAnalog() ? analogs : storage)
                        .add(place(cell, logic.netlist().input(cell, 0)));
            case MEMORY -> {
                plan.roms.set(
                        memories.size(),
                        cell.detail(Detail.Words.class).writePorts().isEmpty());
                memories.put(cell.id(), InitialValues.wordsOf(place(cell, cell), powerUp));
            }
            case REGISTER -> {
                boolean rising = cell.detail(Detail.Storage.class).trigger() == Detail.Trigger.RISING;
                int clock = rising
                        ? logic.input(cell, StorageInput.CLOCK)
                        : logic.gates().not(logic.input(cell, StorageInput.CLOCK));
                domains.computeIfAbsent(clock, any -> new ArrayList<>()).add(cell);
                storage.add(cell);
            }
            default -> {}
        }
    }

    int slot(int cell) {
        return plan.slotOf(logic.of(cell));
    }

    int slotOfLeaf(int literal) {
        return plan.slotOf(literal);
    }

    /** In the order of their cells, which is how the logic numbers them. */
    long[][] memories() {
        return memories.values().toArray(long[][]::new);
    }

    long[] words(int memory) {
        long[] words = memories.get(memory);
        if (words == null) {
            throw new IllegalArgumentException(logic.netlist().cell(memory) + " is not a memory");
        }
        return words;
    }

    void powerUp(Program program) {
        sources.forEach(cell -> program.setQuietly(slot(cell.id()), initial(cell)));
        storage.forEach(cell -> program.setQuietly(slot(cell.id()), initial(cell)));
    }

    Snapshot save(Program program, long now, Snapshot.Builder snapshot) {
        for (Cell source : sources) {
            // One at its initial value is left out, so that a fault's idle sources make no difference.
            long value = program.get(slot(source.id()));
            if (value != initial(source)) {
                snapshot.put(source, value);
            }
        }
        analogs.forEach(cell -> snapshot.put(cell, analog.net(slot(cell.id())).volts()));
        long[] values = new long[storageIds.length];
        Arrays.setAll(values, i -> program.get(slot(storageIds[i])));
        return snapshot.build(logic.netlist(), now, storageIds, values);
    }

    void restore(Program program, Snapshot snapshot) {
        for (Cell cell : sources) {
            program.setQuietly(slot(cell.id()), snapshot.part(cell, Long.class).orElse(initial(cell)));
        }
        for (Cell cell : analogs) {
            analog.set(
                    program, slot(cell.id()), snapshot.part(cell, Volts.class).orElse(Volts.ZERO));
        }
        for (Cell cell : storage) {
            program.setQuietly(slot(cell.id()), snapshot.value(cell).orElseGet(() -> initial(cell)));
        }
    }

    private Cell place(Cell cell, Object cause) {
        plan.place(logic.of(cell.id()), cause);
        return cell;
    }

    private long initial(Cell cell) {
        long value = switch (cell.op()) {
            case SOURCE -> cell.param();
            case REGISTER, LATCH -> InitialValues.of(cell, powerUp);
            default -> 0;
        };
        return value & cell.mask();
    }
}
