package wirewrap.rtl.internal.compiled.code;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compiles transactions on one program's state. They keep no logic's values up to date: they raise the flags that the
 * same changes always raise, and leave them for whoever next needs such a value.
 */
public final class Transactions {
    /** What a transaction's code gives if a guard fails, and it has changed nothing. */
    public static final long REFUSED = -1;

    /** More than would fit in a method. */
    private static final int MOST_NODES = 1500;

    private record Request(LongBuffer signature, boolean settles) {}

    public final Wiring wiring;

    private final Plan plan;
    private final Readers readers;
    private final int firstLevelWord;
    private final Supplier<Loader> loaders;
    private final Map<Request, Optional<Blocks>> loaded = new HashMap<>();

    Transactions(Plan plan, Readers readers, int firstLevelWord, Supplier<Loader> loaders) {
        this.plan = plan;
        this.readers = readers;
        this.firstLevelWord = firstLevelWord;
        this.loaders = loaders;
        wiring = new Wiring(plan);
    }

    /**
     * Gives code, unless it would be too long. Equal transactions share theirs. Whoever runs one that changes anything
     * must call {@link Program#fallBehind}.
     *
     * @param settles whether the guards ensure that no input of the runtime changes
     */
    public Optional<Blocks> compile(Transaction change, boolean settles) {
        if (change.size() > MOST_NODES) {
            return Optional.empty();
        }
        return loaded.computeIfAbsent(new Request(change.signature(), settles), any -> load(change, settles));
    }

    private Optional<Blocks> load(Transaction change, boolean settles) {
        IntStream changed = Stream.concat(
                        change.stores.keySet().stream(), change.writes.stream().map(Clocking.Write::leaf))
                .mapToInt(Integer::intValue);
        IntStream banks = change.levels.keySet().stream()
                .mapToInt(bank -> plan.clocking.banks.get(bank).reader());
        int first = settles ? plan.runtimeWords() * Long.SIZE : 0;
        Flags raised = Flags.of(IntStream.concat(
                IntStream.concat(changed.flatMap(readers::readersOf), banks).filter(reader -> reader >= first),
                change.readers.stream().mapToInt(Integer::intValue)));
        return new TransactionWriter(plan, change)
                .write(firstLevelWord, raised)
                .map(bytes -> loaders.get().load(bytes));
    }

    /** How many different transactions it has been given. */
    public int count() {
        return loaded.size();
    }
}
