package org.freshet.statistics.vine;

import org.freshet.statistics.Names;

/** The shape of a vine's trees. */
public enum VineStructure {
  /** Any trees: each is the one of greatest summed |tau| (Dissmann et al. 2013). */
  REGULAR("r"),
  /** Each tree is a star around the node of greatest summed |tau|. */
  CANONICAL("c"),
  /** Each tree is a path. The first is chosen for its summed |tau|, and fixes the others. */
  DRAWABLE("d"),
  /** Whichever of the three fits best by the selection's criterion. */
  BEST("best");

  private final String id;

  VineStructure(String id) {
    this.id = id;
  }

  public static VineStructure named(String name) {
    return Names.choose("structure", name, values(), VineStructure::id);
  }

  /** The name in options and documents. */
  public String id() {
    return id;
  }
}
