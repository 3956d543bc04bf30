package wirewrap.rtl.internal.compiled.shortcut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import wirewrap.rtl.internal.compiled.code.Actor;
import wirewrap.rtl.internal.compiled.code.Clocking;
import wirewrap.rtl.internal.compiled.code.Clocking.Bank;
import wirewrap.rtl.internal.compiled.code.Transaction;
import wirewrap.rtl.internal.compiled.code.Wiring;
import wirewrap.rtl.internal.compiled.logic.Dag;
import wirewrap.rtl.internal.compiled.logic.Gates;
import wirewrap.rtl.internal.compiled.logic.Interpreter;
import wirewrap.rtl.internal.compiled.logic.Ordering;
import wirewrap.rtl.internal.compiled.logic.Substitution;

/**
 * Follows edges of one clock source from a settled state, with literals for values. Wherever the course of an instant
 * depends on a value, it goes the way that this state goes, and adds a guard.
 */
final class Tracer {
    private static final int MOST_ROUNDS = 12;

    private final Wiring wiring;
    private final RomWords roms;
    private final IntToLongFunction values;
    private final Key key;
    private final int source;
    private final Transaction change = new Transaction();
    private final Gates gates = change.gates;
    private final Interpreter interpreter;

    /** By node, what the key's conditions say of the first state. */
    private final Map<Integer, Long> facts;

    /** The literals of the leaves that have been set, by slot. */
    private Map<Integer, Integer> leaves = Map.of();

    private Substitution beforeEdge;
    private Substitution before;
    private Substitution now;
    private long lastCauses;
    private long allCauses;

    /** The causes of the leaves that have been set, other than the source. */
    private long storageCauses;

    private Start next;
    private int rounds;

    /** It takes the key for constants. The values go by slot. */
    Tracer(Study study, Key key, IntToLongFunction values, Start start) {
        this.key = key;
        this.values = values;
        wiring = study.wiring();
        roms = study.roms();
        source = study.source().slot();
        next = start;
        interpreter = new Interpreter(
                change.dag,
                leaf -> values.applyAsLong(change.slotsOfLeaves().getOrDefault(leaf, 0)),
                wiring.memories());
        facts = key.conditions().isPresent()
                ? facts(wiring.literal(key.conditions().getAsInt()))
                : Map.of();
        now = substitution(leaves);
        before = now;
        beforeEdge = now;
    }

    private Map<Integer, Long> facts(int conditions) {
        var state = new Interpreter(wiring.dag, leaf -> values.applyAsLong(wiring.slotOf(leaf)), wiring.memories());
        return Facts.given(wiring.dag, conditions, state.value(conditions, 1));
    }

    /** Follows the next edge. Gives false if its instant needs rounds that cannot be followed. */
    boolean edge() {
        boolean rises = next != Start.HIGH;
        beforeEdge = now;
        set(Map.of(source, gates.constant(rises ? 0 : 1, 1)));
        for (int bank = 0; next == Start.BEFORE_RISE && bank < wiring.clocking.banks.size(); bank++) {
            if (bank(bank).follows(source)) {
                change.levels.put(bank, level(bank(bank), now));
            }
        }
        set(Map.of(source, gates.constant(rises ? 1 : 0, 1)));
        next = next == Start.BEFORE_RISE ? next : rises ? Start.HIGH : Start.LOW;
        for (rounds = 0; ; rounds++) {
            Map<Integer, Integer> levels = changedLevels();
            Map<Integer, Integer> loaded = new HashMap<>();
            if (!keeps(wiring.runtimeInputs, before, lastCauses)
                    || levels.values().stream().anyMatch(this::readsWrittenMemory)
                    || !wiring.loads.stream().allMatch(load -> follow(load, loaded))) {
                return false;
            }
            Map<Integer, Long> edges = edgesAt(levels);
            if ((!edges.isEmpty() && hasWritten()) || rounds == MOST_ROUNDS) {
                return false;
            }
            change.levels.putAll(levels);
            if (edges.isEmpty() && loaded.isEmpty()) {
                return true;
            }
            commit(edges, loaded);
        }
    }

    /** Whether the last edge has left these literals as they were. If so, guards now ensure that. */
    boolean keeps(List<Integer> literals) {
        return keeps(literals, beforeEdge, allCauses);
    }

    Start next() {
        return next;
    }

    /** How many rounds the last edge has been followed for. */
    int rounds() {
        return rounds;
    }

    /** A memory is written last of all, so nothing that follows may read it. */
    boolean hasWritten() {
        return !change.writes.isEmpty();
    }

    boolean hasSet(int slot) {
        return leaves.containsKey(slot);
    }

    /** The causes of all the leaves that it has set. */
    long causes() {
        return allCauses;
    }

    /** For the edges so far. */
    Transaction transaction() {
        change.stores.clear();
        leaves.forEach((slot, literal) -> {
            if (slot == source
                    || (literal != initial(slot) && change.writes.stream().noneMatch(write -> write.leaf() == slot))) {
                change.stores.put(slot, literal);
            }
        });
        // A leaf that stays is left out, so that states which differ only in it can share their code.
        change.give(key.slots().stream()
                .map(slot -> change.stores.getOrDefault(slot, gates.constant(0, wiring.width(slot))))
                .toList());
        return change;
    }

    private boolean keeps(List<Integer> literals, Substitution earlier, long causesSince) {
        List<Integer> differences = new ArrayList<>();
        for (int literal : literals) {
            int difference = (wiring.causesOf(literal) & causesSince) != 0
                    ? gates.xor(earlier.of(literal), now.of(literal))
                    : gates.constant(0, 1);
            if (readsWrittenMemory(difference) || valueOf(difference) != 0) {
                return false;
            }
            differences.add(difference);
        }
        differences.forEach(difference -> change.require(difference, 0));
        return true;
    }

    /** Adds what a level loads. Gives false if that cannot be known. */
    private boolean follow(Actor.Load load, Map<Integer, Integer> loaded) {
        boolean levelChanges = changes(load.level());
        if (!levelChanges
                && (gates.isZero(slot(load.level(), now))
                        || load.storage().stream().noneMatch(follower -> changes(follower.value())))) {
            return true;
        }
        if (readsWrittenMemory(slot(load.level(), now))) {
            return false;
        }
        boolean open = required(slot(load.level(), now)) != 0;
        if (levelChanges || open) {
            change.readers.add(load.reader());
        }
        for (Actor.Follower follower : open ? load.storage() : List.<Actor.Follower>of()) {
            int value = slot(follower.value(), now);
            if (value != slot(follower.state(), now)) {
                loaded.put(follower.state(), value);
            }
        }
        return loaded.values().stream().noneMatch(this::readsWrittenMemory);
    }

    private boolean changes(int slot) {
        return mayHaveChanged(wiring.literal(slot)) && slot(slot, before) != slot(slot, now);
    }

    private Map<Integer, Integer> changedLevels() {
        Map<Integer, Integer> levels = new TreeMap<>();
        for (int number = 0; number < wiring.clocking.banks.size(); number++) {
            Bank bank = bank(number);
            if ((bank.follows(source) || mayHaveChanged(wiring.literal(bank.slot())))
                    && level(bank, now) != level(bank, before)) {
                levels.put(number, level(bank, now));
            }
        }
        return levels;
    }

    /** For each bank that has any, a bit for each edge that comes. */
    private Map<Integer, Long> edgesAt(Map<Integer, Integer> levels) {
        Map<Integer, Long> edges = new HashMap<>();
        levels.forEach((number, level) -> {
            int last = level(bank(number), before);
            int came = bank(number).inverted() ? gates.and(last, gates.not(level)) : gates.and(level, gates.not(last));
            if (required(came) != 0) {
                edges.put(number, valueOf(came));
            }
        });
        return edges;
    }

    private void commit(Map<Integer, Long> edges, Map<Integer, Integer> loaded) {
        edges.forEach((number, came) -> {
            for (long left = came; left != 0; left &= left - 1) {
                Clocking.Transfer registers = bank(number)
                        .edges()
                        .get(Long.numberOfTrailingZeros(left))
                        .registers();
                for (int i = 0; i < registers.count(); i++) {
                    loaded.putIfAbsent(registers.to() + i, slot(registers.from() + i, now));
                }
            }
        });
        for (Clocking.Writes writes : wiring.clocking.writes) {
            if ((edges.getOrDefault(writes.bank(), 0L) >>> writes.edge() & 1) != 0) {
                writes.ports().forEach(port -> write(port, loaded));
            }
        }
        set(loaded);
    }

    private void write(Clocking.Write port, Map<Integer, Integer> loaded) {
        int enable = slot(port.enable(), now);
        // With conditions in the key, no sequencer's state foretells a write, and a guard on each would often fail.
        if (gates.isZero(enable) || (valueOf(enable) == 0 && key.conditions().isEmpty())) {
            change.require(enable, 0);
        } else {
            change.writes.add(new Clocking.Write(
                    port.memory(), port.leaf(), enable, slot(port.address(), now), slot(port.data(), now)));
            // A leaf with no slot stands for the memory as it is afterwards.
            loaded.put(port.leaf(), change.dag.leaf(wiring.width(port.leaf())));
        }
    }

    private boolean readsWrittenMemory(int literal) {
        boolean[] found = {false};
        if (hasWritten()) {
            List<Integer> written = change.writes.stream()
                    .map(write -> Dag.node(slot(write.leaf(), now)))
                    .toList();
            new Ordering(change.dag.size(), change.dag::operandNodes)
                    .depthFirst(Dag.node(literal), node -> found[0] |= written.contains(node));
        }
        return found[0];
    }

    private void set(Map<Integer, Integer> loaded) {
        lastCauses = 0;
        loaded.forEach((slot, literal) ->
                lastCauses |= literal == slot(slot, now) ? 0 : wiring.causesOf(wiring.literal(slot)));
        allCauses |= lastCauses;
        storageCauses |= loaded.containsKey(source) ? 0 : lastCauses;
        leaves = new HashMap<>(leaves);
        leaves.putAll(loaded);
        before = now;
        now = substitution(leaves);
    }

    private Substitution substitution(Map<Integer, Integer> state) {
        long changed = storageCauses;
        return new Substitution(
                wiring.dag,
                gates,
                leaf -> {
                    Integer literal = state.get(wiring.slotOf(leaf));
                    return literal == null ? initial(wiring.slotOf(leaf)) : literal;
                },
                roms,
                (node, literal) -> known(node, literal, changed));
    }

    private int known(int node, int literal, long changedCauses) {
        Long fact = facts.get(node);
        if (fact != null && (wiring.causesOf(Dag.literal(node)) & changedCauses) == 0) {
            return gates.constant(fact, gates.width(literal));
        }
        return key.guesses().contains(node) && !hasWritten()
                ? gates.constant(required(literal), gates.width(literal))
                : literal;
    }

    /** The literal's value, which a guard now ensures. */
    private long required(int literal) {
        long value = valueOf(literal);
        change.require(literal, value);
        return value;
    }

    private int initial(int slot) {
        return key.slots().contains(slot) || facts.containsKey(Dag.node(wiring.literal(slot)))
                ? gates.constant(values.applyAsLong(slot), wiring.width(slot))
                : change.leaf(slot, wiring.width(slot));
    }

    private int level(Bank bank, Substitution state) {
        int closed = gates.constant(0, wiring.width(bank.slot()));
        int open = bank.gate()
                .map(gate -> gate.openWhileLow() ? gates.not(slot(gate.source(), state)) : slot(gate.source(), state))
                .orElse(gates.constant(1, 1));
        return gates.isZero(open) ? closed : gates.select(open, closed, slot(bank.slot(), state));
    }

    private int slot(int slot, Substitution state) {
        return state.of(wiring.literal(slot));
    }

    private boolean mayHaveChanged(int literal) {
        return (wiring.causesOf(literal) & lastCauses) != 0;
    }

    private long valueOf(int literal) {
        return interpreter.value(literal, 1);
    }

    private Bank bank(int number) {
        return wiring.clocking.banks.get(number);
    }
}
