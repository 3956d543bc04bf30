package wirewrap.rtl.internal.compiled.shortcut;

import java.util.List;
import java.util.Set;

/** The nets that have listeners now, as literals. */
public interface Watched {
    /** Changes whenever they do. */
    long version();

    Set<Integer> literals();

    /** No watched net changes without one of these causes, unless it is among those literals. */
    long causesOtherThan(List<Integer> literals);
}
