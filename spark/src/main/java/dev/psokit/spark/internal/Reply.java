package dev.psokit.spark.internal;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.internal.extension.Notes;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/**
 * What became of an evaluation on an executor. It travels as bytes, so that the serialiser that the
 * cluster is set to does not matter.
 *
 * @param thrown what the objective threw, which ends the run
 * @param nanos the time that the evaluation itself took
 */
record Reply(Evaluation made, @Nullable Throwable thrown, long nanos) implements Serializable {
  static Reply of(byte[] bytes) {
    return (Reply) Parcel.read(bytes);
  }

  /**
   * A solution that cannot be sent stays behind, as it does in a journal. An exception that cannot
   * be sent goes as its text.
   */
  byte[] bytes() {
    try {
      return SerializationUtils.serialize(this);
    } catch (SerializationException e) {
      Notes all = made.notes();
      made.note(new Notes(null, all.repaired(), all.violation(), all.attributed(), all.outputs()));
      return SerializationUtils.serialize(
          new Reply(made, thrown == null ? null : asText(thrown), nanos));
    }
  }

  private static Throwable asText(Throwable original) {
    Throwable text = new IllegalStateException(original.toString());
    text.setStackTrace(original.getStackTrace());
    return text;
  }

  Evaluation madeOrThrow() {
    if (thrown != null) {
      throw Evaluator.rethrow(thrown);
    }
    return made;
  }
}
