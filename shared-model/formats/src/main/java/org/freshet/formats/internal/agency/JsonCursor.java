package org.freshet.formats.internal.agency;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.freshet.formats.internal.cell.CellText;

/** A walk through a JSON document that holds only small pieces of it at a time. */
final class JsonCursor {
  private static final int SCALARS_KEPT = 200;

  private final JsonParser parser;

  JsonCursor(JsonParser parser) {
    this.parser = parser;
  }

  interface FieldVisitor {
    void visit(String name) throws IOException;
  }

  interface ElementVisitor {
    void visit() throws IOException;
  }

  /** Visits each field of the current object, and skips whatever the visitor leaves unread. */
  void fields(FieldVisitor visitor) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        visitor.visit(name);
        parser.skipChildren();
      }
    }
  }

  /** Visits each element of the current list. */
  void elements(ElementVisitor visitor) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        visitor.visit();
        parser.skipChildren();
      }
    }
  }

  /** The text of the current value; nothing for null, a list or an object. */
  String text() throws IOException {
    JsonToken token = parser.currentToken();
    return token.isScalarValue() && token != JsonToken.VALUE_NULL
        ? CellText.shortened(parser.getText().strip())
        : "";
  }

  /** The scalars in the current value by their dotted paths. */
  Fields scalars() throws IOException {
    Fields found = new Fields();
    gather("", found);
    return found;
  }

  private void gather(String path, Fields found) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> fields(name -> gather(path.isEmpty() ? name : path + "." + name, found));
      case START_ARRAY -> elements(() -> gather(path, found));
      default -> {
        if (found.size() < SCALARS_KEPT) {
          found.put(path, text());
        }
      }
    }
  }
}
