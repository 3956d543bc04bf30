package wirewrap.rtl.internal.compiled.shortcut;

import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wirewrap.rtl.internal.compiled.code.Actor;
import wirewrap.rtl.internal.compiled.code.Clocking;
import wirewrap.rtl.internal.compiled.code.Wiring;

/** The leaves that have never been seen to change: resets, interrupts, modes and the controls of idle faults. */
final class QuietLeaves {
    /** A wider register is taken for data, which will change sooner or later. */
    private static final int WIDEST_REGISTER = 6;

    private final BitSet quiet = new BitSet();
    private final long[] first;

    QuietLeaves(Wiring wiring, IntToLongFunction values) {
        first = new long[wiring.slotCount()];
        for (int slot : wiring.valueLeaves) {
            quiet.set(slot);
            first[slot] = values.applyAsLong(slot);
        }
        wiring.clocking.sources.forEach(quiet::clear);
        Stream<Integer> clocked = wiring.clocking.banks.stream()
                .flatMap(bank -> bank.edges().stream())
                .map(Clocking.Edge::registers)
                .flatMap(
                        run -> IntStream.range(run.to(), run.to() + run.count()).boxed());
        Stream.concat(
                        clocked,
                        wiring.loads.stream()
                                .flatMap(load -> load.storage().stream())
                                .map(Actor.Follower::state))
                .filter(slot -> wiring.width(slot) > WIDEST_REGISTER)
                .forEach(quiet::clear);
    }

    void notice(IntToLongFunction values) {
        for (int slot = quiet.nextSetBit(0); slot >= 0; slot = quiet.nextSetBit(slot + 1)) {
            quiet.set(slot, values.applyAsLong(slot) == first[slot]);
        }
    }

    boolean isQuiet(int slot) {
        return quiet.get(slot);
    }
}
