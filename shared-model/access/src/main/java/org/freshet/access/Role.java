package org.freshet.access;

/** What a caller may do. Each role includes those before it. */
public enum Role {
  /** Nobody whom Freshet knows. */
  STRANGER,
  /** Known to the identity provider, and given no role in Freshet. */
  GUEST,
  READER,
  WRITER;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
