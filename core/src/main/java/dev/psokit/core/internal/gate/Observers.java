package dev.psokit.core.internal.gate;

import dev.psokit.core.Progress;
import java.util.HashMap;
import java.util.Map;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.impl.DefaultObservable;

/** jMetal's observers of one optimiser, and the status map that they expect. */
public final class Observers {
  private final Observable<Map<String, Object>> observable;

  public Observers(String algorithm) {
    observable = new DefaultObservable<>(algorithm);
  }

  public Observable<Map<String, Object>> observable() {
    return observable;
  }

  boolean any() {
    return observable.numberOfRegisteredObservers() > 0;
  }

  void tell(Progress progress, DoubleSolution best) {
    Map<String, Object> status = new HashMap<>();
    status.put("EVALUATIONS", (int) Math.min(Integer.MAX_VALUE, progress.evaluations()));
    status.put("BEST_SOLUTION", best);
    status.put("COMPUTING_TIME", progress.elapsed().toMillis());
    observable.setChanged();
    observable.notifyObservers(status);
  }
}
