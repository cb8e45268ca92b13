package dev.psokit.spark.internal;

import dev.psokit.core.internal.evaluation.Evaluation;
import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;

/** What an executor does for a single run: one evaluation, which it returns as a {@link Reply}. */
record EvaluationTask(Parcel parcel, Evaluation evaluation)
    implements Function<Integer, byte[]>, Serializable {
  @Override
  public byte[] call(Integer unused) {
    TaskContext task = TaskContext.get();
    Reply reply;
    try {
      long nanos = parcel.open(Bench.class).make(evaluation, task::isInterrupted);
      reply = new Reply(evaluation, null, nanos);
    } catch (CancellationException executorIsEnding) {
      throw executorIsEnding; // Spark tries again on another.
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      // If the task threw it, Spark would evaluate the point three more times.
      reply = new Reply(evaluation, e, 0);
    }
    task.killTaskIfInterrupted();
    // An objective's own interrupt ends here.
    Thread.interrupted();
    return reply.bytes();
  }
}
