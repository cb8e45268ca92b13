package dev.psokit.core.internal.extension;

import java.util.List;

/** A problem that has something to say about the way it was stated, before it is evaluated. */
public interface Remarks {
  /** What the user should know, such as how many rows of data were left out. */
  List<String> notices();

  /** What casts doubt on any result. */
  List<String> warnings();
}
