package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wirewrap.rtl.electrical.Corner;
import wirewrap.rtl.internal.compiled.code.Actor;
import wirewrap.rtl.internal.compiled.code.Clocking;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.StorageInput;

/**
 * One instant, in rounds: the logic settles, edges and actors whose inputs changed sample, and they all commit. It
 * plans the rounds, and runs those that generated code hands over.
 */
final class Rounds {
    private static final int SPARE_ROUNDS = 10_000;

    private final Logic logic;
    private final Present present;
    private final List<Clocking.Bank> banks;
    private final boolean hasActors;
    private final int mostRounds;
    private final Loops loops;
    private final List<Keeper> keepers = new ArrayList<>();

    Rounds(Logic logic, Plan plan, Leaves leaves, Timers timers, Present present, Corner corner) {
        this.logic = logic;
        this.present = present;
        loops = new Loops(logic, plan);
        plan.endLoopReaders();
        Map<Integer, List<Cell>> levels = new LinkedHashMap<>();
        for (Cell cell : logic.netlist().cells()) {
            switch (cell.op()) {
                case REGISTER, LATCH -> {
                    if (!logic.gates().isZero(logic.input(cell, StorageInput.OVERRIDE))) {
                        levels.computeIfAbsent(logic.input(cell, StorageInput.OVERRIDE), any -> new ArrayList<>())
                                .add(cell);
                    }
                }
                case MEMORY -> keepers.add(new MemoryPorts(logic, plan, cell, leaves.words(cell.id()), present));
                case DELAY -> keepers.add(InertialDelay.plan(logic, plan, cell, corner, timers, present));
                case MODEL -> keepers.add(ModelRunner.plan(logic, plan, cell, timers, present, leaves.analog));
                default -> {}
            }
        }
        levels.forEach((level, storage) -> planLoad(plan, level, storage));
        plan.endRuntimeReaders();
        new EdgePlanner(logic, plan, leaves.domains).plan();
        banks = plan.clocking.banks;
        hasActors = !keepers.isEmpty() || !levels.isEmpty();
        int loaded = levels.values().stream().mapToInt(List::size).sum();
        mostRounds = SPARE_ROUNDS + 4 * (keepers.size() + loaded + leaves.domains.size());
    }

    private void planLoad(Plan plan, int level, List<Cell> storage) {
        int reader = plan.newActor();
        int levelSlot = plan.follow(level, Plan.ALWAYS, reader);
        List<Actor.Follower> followers = new ArrayList<>();
        for (Cell cell : storage) {
            int value = logic.input(cell, StorageInput.OVERRIDE_VALUE);
            followers.add(new Actor.Follower(
                    plan.slotOf(logic.of(cell.id())), plan.follow(value, Plan.ALWAYS, reader), plan.spare(value)));
        }
        plan.actors.add(new Actor.Load(reader, levelSlot, followers));
    }

    /** Settles an instant that generated code has handed over, or has not begun. */
    void finish(Program program) {
        while (round(program)) {
            if (program.roundsPassed() > mostRounds) {
                String what = "a loop through clocks, latches or models";
                throw Oscillation.of(what, logic.netlist().cells(), logic, program, present.now, () -> round(program));
            }
            if (present.hasEdges && program.runRounds()) {
                return;
            }
        }
        program.setRoundsPassed(0);
    }

    /** What a rise of the clock in this slot does, if nothing else ever acts. */
    Optional<Clocking.Transfer> onlyTransferAt(int clock) {
        if (!logic.loops().isEmpty() || hasActors || banks.size() > 1) {
            return Optional.empty();
        }
        if (banks.isEmpty()) {
            return Optional.of(new Clocking.Transfer(0, 0, 0));
        }
        return Optional.of(banks.get(0))
                .filter(bank -> bank.slot() == clock && bank.gate().isEmpty() && !bank.inverted())
                .map(bank -> bank.edges().get(0).registers());
    }

    void save(Program program, Snapshot.Builder snapshot) {
        loops.save(program, snapshot);
        saveKeepers(snapshot);
    }

    void saveKeepers(Snapshot.Builder snapshot) {
        keepers.forEach(keeper -> keeper.save(snapshot));
    }

    void restore(Program program, Snapshot snapshot) {
        restoreKeepers(program, snapshot);
        loops.restore(program, snapshot);
    }

    void powerOff(Program program, Snapshot unpowered) {
        restoreKeepers(program, unpowered);
        loops.clear(program);
    }

    private void restoreKeepers(Program program, Snapshot snapshot) {
        keepers.forEach(keeper -> keeper.restore(snapshot));
        program.raiseAll();
    }

    private boolean round(Program program) {
        loops.settle(program, present.now);
        if (!present.hasEdges) {
            program.ignoreEdges();
        }
        return program.round();
    }
}
