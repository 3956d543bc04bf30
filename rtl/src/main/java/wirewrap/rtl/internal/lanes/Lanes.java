package wirewrap.rtl.internal.lanes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import wirewrap.rtl.bench.Bench;
import wirewrap.rtl.design.Stimulus;
import wirewrap.rtl.electrical.PowerUp;
import wirewrap.rtl.fault.Fault;
import wirewrap.rtl.internal.access.Netlists;
import wirewrap.rtl.internal.access.Simulations;
import wirewrap.rtl.internal.campaign.Crew;
import wirewrap.rtl.internal.campaign.Finding;
import wirewrap.rtl.internal.campaign.Outcome;
import wirewrap.rtl.internal.campaign.Runner;
import wirewrap.rtl.internal.campaign.Subject;
import wirewrap.rtl.internal.iscas.BenchCircuit;
import wirewrap.rtl.internal.iscas.BenchFileDesign;
import wirewrap.rtl.internal.iscas.BenchPorts;
import wirewrap.rtl.internal.iscas.VectorFile;
import wirewrap.rtl.internal.iscas.VectorRun;
import wirewrap.rtl.internal.iscas.Vectors;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.waveforms.time.Time;

/** Runs the faults of a {@code .bench} circuit in the lanes of words. See {@code docs/fault-simulator.md}. */
public final class Lanes implements Runner {
    /**
     * What sets the speed and the memory, and never a result.
     *
     * @param budget the most evaluations that a fault may take alone in a block
     * @param share the most faults that a thread takes through the run at once
     * @param batch the most faults that are held in memory
     * @param room the most words of the good run that are kept
     */
    record Limits(int budget, int share, int batch, long room) {
        static final Limits USUAL = new Limits(20_000, 8192, 1 << 18, 1 << 24);
    }

    private static final int NAMES_AT_ONCE = 1024;

    private final Subject subject;
    private final Netlist netlist;
    private final Lowering lowered;
    private final Limits limits;
    private final Time length;
    private final List<String> outputs;
    private final GoodBlocks goodRun;

    private Lanes(Subject subject, BenchCircuit top, int[] order, Limits limits) {
        this.subject = subject;
        this.limits = limits;
        netlist = Netlists.of(subject.circuit());
        outputs = subject.design().outputs();
        lowered = new Lowering(netlist, order, BenchPorts.of(top, netlist));
        try (Stimulus stimulus = subject.stimuli().get()) {
            length = stimulus.length();
        }
        long cycles = Trials.cyclesBy(length.picos());
        List<long[]> vectors = subject.vectors().map(file -> read(file, cycles)).orElse(List.of());
        goodRun = new GoodBlocks(lowered.gates, vectors, powerUp(), cycles, limits.room());
    }

    /** Empty unless it is a {@code .bench} circuit with no loop of gates, run on its vectors by the compiled engine. */
    public static Optional<Runner> forSubject(Subject subject) {
        return forSubject(subject, Limits.USUAL);
    }

    static Optional<Runner> forSubject(Subject subject, Limits limits) {
        // Such a watch would take in a cycle's outputs, which are read a picosecond early, but not its edge.
        boolean splitsACycle = subject.observe()
                .filter(span -> span.picos() % VectorRun.PERIOD == VectorRun.PERIOD / 2 - 1)
                .isPresent();
        if (!(subject.design() instanceof BenchFileDesign)
                || subject.diagram()
                || subject.setup().isTimed()
                || splitsACycle) {
            return Optional.empty();
        }
        return CellOrder.of(Netlists.of(subject.circuit()))
                .map(order ->
                        new Lanes(subject, (BenchCircuit) subject.circuit().top(), order, limits));
    }

    @Override
    public void run(List<Fault> faults, int threads, Sink sink) {
        Crew crew = new Crew(threads);
        for (int first = 0, size; first < faults.size(); first += size) {
            size = Math.min(limits.batch(), faults.size() - first);
            List<Trial> trials = new ArrayList<>(size);
            for (Trial trial : prepare(faults, first, size, crew)) {
                if (trial.from < trial.end) {
                    trials.add(trial);
                } else {
                    sink.found(trial.index, finding(trial));
                }
            }
            trials.sort(
                    Comparator.<Trial>comparingLong(trial -> trial.nextBlock).thenComparingInt(Trial::place));
            simulate(trials, threads, crew, sink);
        }
    }

    private Trial[] prepare(List<Fault> faults, int first, int count, Crew crew) {
        Trial[] trials = new Trial[count];
        crew.run((count - 1) / NAMES_AT_ONCE + 1, () -> {
            Trials maker = new Trials(subject, netlist, lowered, length);
            return job -> {
                for (int i = job * NAMES_AT_ONCE; i < Math.min(count, (job + 1) * NAMES_AT_ONCE); i++) {
                    trials[i] = maker.of(first + i, faults.get(first + i));
                }
            };
        });
        return trials;
    }

    /**
     * Among several threads the shares get smaller, so that none is left long with the last. Each share costs a pass over
     * the good run, so they stop at a sixteenth of a thread's part.
     */
    private List<List<Trial>> shares(List<Trial> trials, int threads) {
        List<List<Trial>> shares = new ArrayList<>();
        int least = Math.max(Long.SIZE, trials.size() / 16 / threads);
        for (int first = 0, size; first < trials.size(); first += size) {
            int left = trials.size() - first;
            size = Math.min(Math.min(left, limits.share()), threads == 1 ? left : Math.max(least, left / 2 / threads));
            shares.add(trials.subList(first, first + size));
        }
        return shares;
    }

    /** Where there are threads to spare, the first job is to solve the good run ahead of them. */
    private void simulate(List<Trial> trials, int threads, Crew crew, Sink sink) {
        List<List<Trial>> shares = shares(trials, threads);
        int ahead = threads > 1 && !shares.isEmpty() ? 1 : 0;
        AtomicInteger unfinished = new AtomicInteger(shares.size());
        crew.run(ahead + shares.size(), () -> {
            Worker worker = new Worker(lowered.gates, goodRun.new Cursor(), limits.budget(), crew);
            return job -> {
                if (job < ahead) {
                    worker.solveAhead(trials, () -> unfinished.get() > 0);
                } else {
                    worker.run(shares.get(job - ahead), trial -> sink.found(trial.index, finding(trial)));
                    unfinished.decrementAndGet();
                }
            };
        });
    }

    private Finding finding(Trial trial) {
        if (trial.detectedIn == Trial.UNDETECTED) {
            return Finding.unseen(trial.wrong.size() > 0 ? Outcome.LATENT : Outcome.MASKED);
        }
        int[] places = lowered.outputPlaces;
        return Finding.atOutput(
                new Time(trial.detectedIn * VectorRun.PERIOD + VectorRun.PERIOD / 2),
                outputs.get(places[trial.detectedAt - (lowered.gates.size() - places.length)]));
    }

    private List<long[]> read(Path path, long cycles) {
        List<long[]> vectors = new ArrayList<>();
        long[] vector = Vectors.wordsFor(lowered.gates.inputs);
        try (VectorFile file = VectorFile.open(path, lowered.gates.inputs, outputs.size())) {
            while (vectors.size() < cycles && file.next(vector)) {
                vectors.add(vector.clone());
            }
        }
        return vectors;
    }

    private long[] powerUp() {
        PowerUp start = Simulations.of(Bench.of(subject.circuit(), subject.setup()))
                .maker()
                .powerUp();
        long[] values = new long[lowered.gates.size()];
        for (Cell flipFlop : lowered.flipFlops) {
            values[lowered.literals[flipFlop.id()] >>> 1] = -(start.bits(flipFlop.path(), 0) & 1);
        }
        return values;
    }
}
