package dev.psokit.core.internal.observe;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observer.Observer;

/**
 * Keeps jMetal's observers of one run informed.
 *
 * <p>All are told after each iteration. jMetal's observers act only when the count of evaluations
 * is a multiple of their frequency, which an iteration's end seldom is. So the stock ones are also
 * told after each evaluation, and any other after each hundredth, as under jMetal's GA. The two
 * stock ones that take each call for a generation are told nothing more.
 */
final class Observers {
  private static final String STOCK = "org.uma.jmetal.util.observer.impl.";
  private static final Set<String> BY_GENERATION =
      Set.of(STOCK + "WriteSolutionsToFilesObserver", STOCK + "ExternalArchiveObserver");
  private static final int GENERATION_OF_GA = 100;

  private static final ClassValue<Long> INTERVALS =
      new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
          if (type.getName().startsWith(STOCK)) {
            return BY_GENERATION.contains(type.getName()) ? Long.MAX_VALUE : 1;
          }
          return type.getSuperclass() == null ? GENERATION_OF_GA : get(type.getSuperclass());
        }
      };

  private final Observable<Map<String, Object>> observable;

  Observers(Observable<Map<String, Object>> observable) {
    this.observable = observable;
  }

  void afterIteration(Map<String, Object> status) {
    observable.setChanged();
    observable.notifyObservers(status);
  }

  /** Tells those whose turn it is, within an iteration. */
  void afterEvaluation(long evaluations, Supplier<Map<String, Object>> status) {
    List<Observer<Map<String, Object>>> observers;
    synchronized (observable) {
      observers = List.copyOf(observable.observers());
    }
    for (Observer<Map<String, Object>> observer : observers) {
      if (evaluations % INTERVALS.get(observer.getClass()) == 0) {
        observer.update(observable, status.get());
      }
    }
  }
}
