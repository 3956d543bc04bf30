package wirewrap.rtl.internal.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import wirewrap.rtl.electrical.Volts;
import wirewrap.rtl.internal.compiled.CompiledEngine;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.engine.ModelProcess;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;
import wirewrap.rtl.internal.netlist.ModelPins;
import wirewrap.rtl.internal.netlist.Netlist;
import wirewrap.rtl.internal.netlist.Op;
import wirewrap.rtl.internal.rig.Rig;
import wirewrap.waveforms.io.BadInputException;

/** Runs the compiled engine one settling at a time, and tells a recording all that goes in and comes out. */
public final class RecordingEngine implements Engine {

    private record Saved(State state, long steps) implements State {}

    private final Rig rig;
    private final Recorder recording;
    private final CompiledEngine engine;

    /** What listeners change is held back, so that each call of the engine settles just once. */
    private final List<Runnable> held = new ArrayList<>();

    private boolean unsettled = true;
    private boolean settling;
    private boolean stopped;

    public RecordingEngine(Rig rig, Function<Netlist, Engine> engines, Recorder recording) {
        this.rig = rig;
        this.recording = recording;
        Netlist netlist = rig.netlist();
        List<Cell> cells = netlist.cells().stream()
                .map(cell -> cell.op() == Op.MODEL ? overheard(cell) : cell)
                .toList();
        Engine built = engines.apply(netlist.withCells(cells));
        if (!(built instanceof CompiledEngine compiled)) {
            throw new BadInputException(VerilogFiles.NEEDS_COMPILED_ENGINE);
        }
        engine = compiled;
    }

    private Cell overheard(Cell model) {
        int[] inputs = IntStream.range(0, model.inputCount()).map(model::input).toArray();
        Detail overheard = new Overheard(model.detail(Detail.Behaviour.class));
        return new Cell(model.id(), Op.MODEL, model.width(), inputs, model.param(), overheard, model.label());
    }

    private final class Overheard implements Detail.Behaviour {
        private final Detail.Behaviour model;

        Overheard(Detail.Behaviour model) {
            this.model = model;
        }

        @Override
        public List<Integer> outputs() {
            return model.outputs();
        }

        @Override
        public Record initial() {
            return model.initial();
        }

        @Override
        public Record react(Record state, ModelPins pins) {
            Record next = model.react(state, pins);
            for (int i = 0; i < outputs().size(); i++) {
                Cell output = rig.netlist().cell(outputs().get(i));
                if (!output.isAnalog()) {
                    recording.drive(output.id(), engine.round() + 1, ((ModelProcess) pins).output(i) & output.mask());
                }
            }
            return next;
        }
    }

    @Override
    public void runUntil(long picos) {
        stopped = false;
        catchUp();
        for (long next; !stopped && (next = engine.nextEvent()) <= picos && next != NEVER; ) {
            recording.beginInstant(next);
            settle(next);
        }
        if (!stopped) {
            engine.runUntil(picos);
        }
    }

    private Engine catchUp() {
        if (unsettled && !settling) {
            if (recording.steps() == 0) {
                recording.beginInstant(0);
            }
            settle(engine.now());
        }
        return engine;
    }

    private void settle(long picos) {
        int turns = 0;
        do {
            if (turns++ == MOST_LISTENER_ROUNDS) {
                throw new BadInputException("a loop through the bench's listeners does not settle");
            }
            unsettled = false;
            settling = true;
            try {
                engine.runUntil(picos);
            } finally {
                settling = false;
            }
            recording.settled(engine, rig);
            held.forEach(this::change);
            held.clear();
        } while (unsettled);
    }

    private void change(Runnable change) {
        if (settling) {
            held.add(change);
        } else {
            recording.beginChange(engine.now(), rig);
            change.run();
            unsettled = true;
        }
    }

    @Override
    public void drive(int source, long value, long unknown) {
        change(() -> {
            engine.drive(source, value, unknown);
            recording.drive(
                    source, 0, (value | unknown) & rig.netlist().cell(source).mask());
        });
    }

    @Override
    public void drive(int source, Volts volts) {
        change(() -> engine.drive(source, volts));
    }

    @Override
    public void store(int storage, int word, long value, long unknown) {
        change(() -> {
            engine.store(storage, word, value, unknown);
            recording.store(
                    storage,
                    word,
                    (value | unknown) & rig.netlist().cell(storage).mask());
        });
    }

    @Override
    public State snapshot() {
        return new Saved(catchUp().snapshot(), recording.steps());
    }

    /** A new engine takes over in this way when a net is first forced. */
    @Override
    public void restore(State state) {
        Saved saved = (Saved) state;
        if (saved.steps() != recording.steps() && !recording.isFinished()) {
            throw new BadInputException("a run that goes back to a snapshot cannot be replayed in Verilog");
        }
        engine.restore(saved.state());
        unsettled = false;
    }

    @Override
    public void stop() {
        stopped = true;
    }

    @Override
    public boolean wasStopped() {
        return stopped;
    }

    @Override
    public long now() {
        return engine.now();
    }

    @Override
    public long nextEvent() {
        return catchUp().nextEvent();
    }

    @Override
    public long value(int cell) {
        return catchUp().value(cell);
    }

    @Override
    public long unknown(int cell) {
        return catchUp().unknown(cell);
    }

    @Override
    public Volts volts(int cell) {
        return catchUp().volts(cell);
    }

    @Override
    public long wordValue(int memory, int word) {
        return catchUp().wordValue(memory, word);
    }

    @Override
    public long wordUnknown(int memory, int word) {
        return catchUp().wordUnknown(memory, word);
    }

    @Override
    public void watch(int cell, Listener listener) {
        catchUp().watch(cell, listener);
    }

    @Override
    public Runnable watchBits(List<Integer> cells, Listener listener) {
        return catchUp().watchBits(cells, listener);
    }

    @Override
    public void unwatch(int cell, Listener listener) {
        engine.unwatch(cell, listener);
    }
}
