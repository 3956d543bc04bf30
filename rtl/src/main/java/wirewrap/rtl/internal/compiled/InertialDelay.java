package wirewrap.rtl.internal.compiled;

import wirewrap.rtl.electrical.Corner;
import wirewrap.rtl.internal.compiled.code.Actor;
import wirewrap.rtl.internal.compiled.code.Plan;
import wirewrap.rtl.internal.compiled.logic.Logic;
import wirewrap.rtl.internal.engine.Engine;
import wirewrap.rtl.internal.netlist.Cell;
import wirewrap.rtl.internal.netlist.Detail;

/** A DELAY cell: its output follows a change of its input that has lasted long enough. */
record InertialDelay(Cell cell, long rise, long fall, Timers timers, int timer, Present present) implements Keeper {
    private record Due(long time) {}

    static InertialDelay plan(Logic logic, Plan plan, Cell cell, Corner corner, Timers timers, Present present) {
        int reader = plan.newActor();
        timers.add(Actor.committing(reader));
        Detail.Delays delays = cell.detail(Detail.Delays.class);
        InertialDelay delay = new InertialDelay(
                cell,
                corner.pick(delays.rise(), cell.scope().path()).picos(),
                corner.pick(delays.fall(), cell.scope().path()).picos(),
                timers,
                Actor.committing(reader),
                present);
        int input = plan.follow(logic.input(cell, 0), Plan.ALWAYS, reader);
        plan.actors.add(new Actor.Delay(reader, input, plan.slotOf(logic.of(cell.id())), delay::follow));
        return delay;
    }

    private long follow(long input, long output) {
        if (input == output) {
            timers.set(timer, Engine.NEVER);
            return 0;
        }
        long delay = input != 0 ? rise : fall;
        if (delay > 0 && timers.timeOf(timer) == Engine.NEVER) {
            timers.set(timer, present.now + Math.min(delay, Engine.NEVER - present.now));
        }
        return delay == 0 ? 1 : 0;
    }

    @Override
    public void save(Snapshot.Builder snapshot) {
        snapshot.put(cell, new Due(timers.timeOf(timer)));
    }

    @Override
    public void restore(Snapshot snapshot) {
        timers.set(timer, snapshot.part(cell, Due.class).map(Due::time).orElse(Engine.NEVER));
    }
}
