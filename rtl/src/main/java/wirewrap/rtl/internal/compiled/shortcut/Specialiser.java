package wirewrap.rtl.internal.compiled.shortcut;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import wirewrap.rtl.internal.compiled.code.Clocking;
import wirewrap.rtl.internal.compiled.code.Transaction;
import wirewrap.rtl.internal.compiled.logic.Substitution;

/** Makes a transaction simpler by taking some leaves to have the values that they have now. */
final class Specialiser {
    private final Transaction result = new Transaction();

    /** The constant's literal for each slot whose value has been used. */
    private final Map<Integer, Integer> assumed = new TreeMap<>();

    Specialiser(Transaction general, RomWords roms, IntToLongFunction values, IntPredicate isFixed) {
        Substitution copy = new Substitution(
                general.dag,
                result.gates,
                leaf -> {
                    int slot = general.slotsOfLeaves().getOrDefault(leaf, 0);
                    int width = general.dag.width(leaf);
                    return isFixed.test(slot)
                            ? assumed.computeIfAbsent(
                                    slot, any -> result.gates.constant(values.applyAsLong(slot), width))
                            : result.leaf(slot, width);
                },
                roms,
                (node, literal) -> literal);
        general.guards.forEach(guard -> result.require(copy.of(guard), 0));
        general.stores.forEach((slot, literal) -> result.stores.put(slot, copy.of(literal)));
        general.levels.forEach((bank, literal) -> result.levels.put(bank, copy.of(literal)));
        for (Clocking.Write write : general.writes) {
            int enable = copy.of(write.enable());
            if (!result.gates.isZero(enable)) {
                result.writes.add(new Clocking.Write(
                        write.memory(), write.leaf(), enable, copy.of(write.address()), copy.of(write.data())));
            }
        }
        result.result = copy.of(general.result);
        result.readers.addAll(general.readers);
        result.stores.entrySet().removeIf(store -> keeps(store.getKey(), store.getValue()));
    }

    /** Right only while the leaves have those values. */
    Transaction unguarded() {
        return result;
    }

    Transaction guarded() {
        assumed.forEach((slot, constant) ->
                result.require(result.leaf(slot, result.gates.width(constant)), result.gates.value(constant)));
        return result;
    }

    List<Integer> assumedSlots() {
        return List.copyOf(assumed.keySet());
    }

    private boolean keeps(int slot, int literal) {
        return literal == assumed.getOrDefault(slot, result.leaf(slot, result.gates.width(literal)));
    }
}
