package wirewrap.rtl.internal.compiled.shortcut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wirewrap.rtl.internal.compiled.code.Program;
import wirewrap.rtl.internal.compiled.code.Transactions;
import wirewrap.rtl.internal.engine.Pass;
import wirewrap.rtl.internal.netlist.Bits;

/** One clock source's shortcuts, by the value of the key. Each is made once it has been missed often. */
final class ShortcutTable {
    private static final int PLACE_BITS = 14;
    private static final int MOST_ENTRIES = 1 << (PLACE_BITS - 1);
    private static final int MOST_SHORTCUTS_OF_A_KEY = 6;
    private static final int MOST_CLASSES = 2000;

    /** The edge after a step or a shortcut gets its own sooner than later ones, which it may then cover. */
    private static final double LATER_EDGE_WEIGHT = 0.125;

    /** With more watched nets than this, as in a wave, some would change at most edges. */
    private static final int MOST_GUARDED = 32;

    private static final class Entry {
        final long key;
        Shortcut[] shortcuts = {};
        int attempts;
        double misses;

        Entry(long key) {
            this.key = key;
        }
    }

    private final Program program;
    private final Study study;
    private final KeyReader reader;
    private final ShortcutMaker maker;
    private final int missesPerAttempt;
    private final Watched watched;

    /** The nets that were watched when it was made. Its shortcuts say for themselves whether those change. */
    private final List<Integer> guarded;

    private long watchedVersion = -1;
    private long unguardedCauses;

    /** The bits of the key's first leaf, which is the sequencer's step. */
    private final long stepMask;

    private final @Nullable Entry[] entries = new Entry[1 << PLACE_BITS];

    /** For the keys that come once the table is full. */
    private final Entry overflow = new Entry(-1);

    private int entryCount;
    private long lastStep;
    private boolean followsShortcut;
    private boolean settled;

    /** The program's version in a state that is known to have no shortcut. */
    private long missedVersion;

    ShortcutTable(Program program, Study study, Key key, Watched watched, int missesPerAttempt) {
        this.watched = watched;
        int nets = watched.literals().size();
        guarded = nets > 0 && nets <= MOST_GUARDED && study.passes().fires(Pass.WATCH_GUARDS)
                ? List.copyOf(watched.literals())
                : List.of();
        this.program = program;
        this.study = study;
        this.missesPerAttempt = missesPerAttempt;
        reader = new KeyReader(program, study, key, missesPerAttempt);
        maker = new ShortcutMaker(program, study, key, guarded);
        stepMask = Bits.ones(
                key.slots().stream().limit(1).mapToInt(study.wiring()::width).sum());
        overflow.misses = Double.NEGATIVE_INFINITY;
    }

    /** See {@link Shortcuts#run}. It begins no shortcut once it has run the most edges. */
    int run(Start start, long firstSlack, int mostEdges) {
        if (program.version() == missedVersion) {
            return 0;
        }
        long watchedCauses = unguardedCauses();
        long key = start.bits | reader.leaves();
        long slack = firstSlack;
        int edges = 0;
        following:
        while (true) {
            Entry entry = entryOf(reader.completing(key));
            for (Shortcut shortcut : entry.shortcuts) {
                long leaves = shortcut.span() <= slack && (shortcut.hiddenCauses() & watchedCauses) == 0
                        ? shortcut.code().run(0)
                        : Transactions.REFUSED;
                if (leaves == Transactions.REFUSED) {
                    continue;
                }
                if (edges == 0) {
                    program.fallBehind();
                }
                edges += shortcut.edges();
                slack -= shortcut.length();
                if (!shortcut.isUnheard()
                        || slack < 0
                        || (shortcut.causes() & watchedCauses) != 0
                        || edges >= mostEdges) {
                    endWith(shortcut);
                    return edges;
                }
                key = shortcut.next() | (key & shortcut.kept()) | leaves;
                continue following;
            }
            miss(entry, Start.of(key), edges > 0, slack, watchedCauses);
            return edges;
        }
    }

    boolean isSettled() {
        return settled;
    }

    private long unguardedCauses() {
        if (watchedVersion != watched.version()) {
            watchedVersion = watched.version();
            unguardedCauses = watched.causesOtherThan(guarded);
        }
        return unguardedCauses;
    }

    private void endWith(Shortcut last) {
        followsShortcut = true;
        settled = last.settles();
        if (!settled) {
            program.setRoundsPassed(last.rounds());
        }
    }

    private Entry entryOf(long key) {
        int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> -PLACE_BITS);
        Entry entry = entries[place];
        return entry != null && entry.key == key ? entry : search(key, place);
    }

    private Entry search(long key, int from) {
        int place = from;
        for (Entry entry; (entry = entries[place]) != null; place = (place + 1) % entries.length) {
            if (entry.key == key) {
                return entry;
            }
        }
        if (entryCount == MOST_ENTRIES) {
            return overflow;
        }
        Entry entry = new Entry(key);
        entries[place] = entry;
        entryCount++;
        return entry;
    }

    private void miss(Entry entry, Start start, boolean afterShortcut, long slack, long watchedCauses) {
        long step = entry.key & stepMask;
        entry.misses += afterShortcut || followsShortcut || step != lastStep ? 1 : LATER_EDGE_WEIGHT;
        followsShortcut = false;
        settled = true;
        lastStep = step;
        missedVersion = program.version();
        if (entry.misses >= (double) ((long) missesPerAttempt << entry.attempts)) {
            extend(entry, start, slack, watchedCauses);
        }
    }

    private void extend(Entry entry, Start start, long slack, long watchedCauses) {
        QuietLeaves quiet = study.quiet();
        quiet.notice(program::get);
        List<Shortcut> kept = new ArrayList<>(List.of(entry.shortcuts));
        kept.removeIf(shortcut -> !shortcut.quietSlots().stream().allMatch(quiet::isQuiet));
        if (kept.size() < MOST_SHORTCUTS_OF_A_KEY && study.compiler().count() < MOST_CLASSES) {
            // The first is as long as can be. A short one would never be missed, and so never be bettered.
            maker.make(start, kept.isEmpty() ? Long.MAX_VALUE : slack, watchedCauses)
                    .ifPresent(kept::add);
        }
        kept.sort(Comparator.comparing(Shortcut::edges)
                .thenComparing(Shortcut::settles)
                .thenComparing(Shortcut::isUnheard)
                .reversed());
        entry.shortcuts = kept.toArray(Shortcut[]::new);
        entry.attempts++;
        entry.misses = 0;
    }
}
