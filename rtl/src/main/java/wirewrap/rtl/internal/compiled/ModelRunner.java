package wirewrap.rtl.internal.compiled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import wirewrap.rtl.internal.compiled.code.Actor;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.engine.ModelProcess;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;

/**
 * Connects a model's pins to slots, and its wake-up time to the timers. It is a record because HotSpot then takes its
 * fields for constants.
 */
record ModelRunner(Cell cell, Detail.Behaviour behaviour, ModelProcess model, Timers timers, int timer, Present present)
        implements Keeper {
    private interface Carriers {
        LongSupplier of(int number, AnalogNets.Net net);
    }

    static ModelRunner plan(Logic logic, Plan plan, Cell cell, Timers timers, Present present, AnalogNets analog) {
        int reader = plan.newActor();
        Detail.Behaviour behaviour = cell.detail(Detail.Behaviour.class);
        ModelProcess model = new ModelProcess(cell);
        ModelRunner runner = new ModelRunner(cell, behaviour, model, timers, reader, present);
        timers.add(reader);
        List<Cell> inputs = IntStream.range(0, cell.inputCount())
                .mapToObj(i -> logic.netlist().input(cell, i))
                .toList();
        List<Cell> outputs =
                behaviour.outputs().stream().map(logic.netlist()::cell).toList();
        int[] inputSlots = inputs.stream()
                .mapToInt(input -> plan.follow(logic.of(input.id()), Plan.ALWAYS, reader))
                .toArray();
        int[] outputSlots = outputs.stream()
                .mapToInt(output -> plan.slotOf(logic.of(output.id())))
                .toArray();
        plan.actors.add(new Actor.Model(
                reader,
                model,
                pins(inputs, inputSlots, analog, (number, net) -> () -> model.offer(number, net.volts()) ? 1 : 0),
                pins(outputs, outputSlots, analog, (number, net) -> () -> net.set(model.outputVolts(number)) ? 1 : 0),
                runner::react));
        return runner;
    }

    private static Actor.Pins pins(List<Cell> cells, int[] slots, AnalogNets analog, Carriers carriers) {
        Actor.Pins pins = new Actor.Pins(new ArrayList<>(), new ArrayList<>());
        for (int number = 0; number < slots.length; number++) {
            if (cells.get(number).isAnalog()) {
                pins.analog().add(new Actor.AnalogPin(slots[number], carriers.of(number, analog.net(slots[number]))));
            } else {
                pins.digital().add(new Actor.Pin(number, slots[number]));
            }
        }
        return pins;
    }

    private long react(long changed) {
        if (!present.hasEdges) {
            model.seeNoEdges();
        }
        if (!model.begins(present.now, changed != 0)) {
            return 0;
        }
        model.become(behaviour.react(model.state(), model));
        if (model.wakeTime() != timers.timeOf(timer)) {
            timers.set(timer, model.wakeTime());
        }
        return 1;
    }

    @Override
    public void save(Snapshot.Builder snapshot) {
        snapshot.put(cell, model.save());
    }

    @Override
    public void restore(Snapshot snapshot) {
        snapshot.part(cell, ModelProcess.Saved.class).ifPresent(model::restore);
        timers.set(timer, model.wakeTime());
    }
}
