package org.freshet.gateway.deadletter;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.http.Bodies;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.http.WritersOnly;
import org.freshet.gateway.log.TopicLogs;
import org.freshet.messages.ClosedLetter;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Messages that a service could not use. */
@WritersOnly
@Path("/api/v1/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Operations")
public final class DeadLetterResource {
  private static final int USUAL = 100;
  private static final int MOST = 10_000;

  /** So many letters are dealt with in one request for all of them. */
  private static final int BATCH = 200;

  /**
   * The newest letters.
   *
   * @param open how many are open, whatever the limit
   */
  record LetterList(long open, List<Letter> letters) {}

  /**
   * A letter with its message.
   *
   * @param value the message in Base64; null if the letter has no copy
   */
  record WholeLetter(Letter letter, @Nullable String value) {}

  /** What became of one letter. One that is not done stays open, and the note says why. */
  record Handled(String id, boolean done, String note) {}

  /**
   * What became of some letters.
   *
   * @param next the value of {@code after} that goes on from here; null when no letter is left
   */
  record HandledBatch(List<Handled> letters, @Nullable String next) {}

  private final Letters letters;
  private final Resending resending;
  private final TopicLogs logs;

  DeadLetterResource(Letters letters, Resending resending, TopicLogs logs) {
    this.letters = letters;
    this.resending = resending;
    this.logs = logs;
  }

  @GET
  @Operation(summary = "Dead letters with their reasons, the newest first")
  @Parameter(name = "state", in = ParameterIn.QUERY, description = "open (the default) or all")
  @Parameter(name = "limit", in = ParameterIn.QUERY, description = "1 to 10000; default 100")
  public LetterList list(UriInfo uri) {
    Query query = Query.of(uri, List.of("state", "limit"));
    int limit = query.whole("limit", 1, MOST).orElse(USUAL);
    String state = query.text("state").orElse(Letter.OPEN);
    if (!state.equals(Letter.OPEN) && !state.equals("all")) {
      throw BadInputException.unknown("state", state, List.of(Letter.OPEN, "all"));
    }
    TreeSet<Letter> newest =
        new TreeSet<>(Comparator.comparing(Letter::time).thenComparing(Letter::id).reversed());
    AtomicLong open = new AtomicLong();
    letters.forEach(
        letter -> {
          open.addAndGet(letter.open() ? 1 : 0);
          if ((letter.open() || state.equals("all"))
              && newest.add(letter)
              && newest.size() > limit) {
            newest.pollLast();
          }
        });
    return new LetterList(open.get(), List.copyOf(newest));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A dead letter with its message")
  public WholeLetter get(String id) {
    Letter letter = letters.get(id);
    return new WholeLetter(
        letter,
        logs.read(log -> letters.copy(letter, log))
            .map(Base64.getEncoder()::encodeToString)
            .orElse(null));
  }

  @POST
  @Path("{id}/resend")
  @Operation(
      summary = "Send a dead letter's message again",
      description = "A body, if there is one, is sent in the message's place.")
  public Handled resend(String id, InputStream body) throws IOException {
    Letter letter = letters.get(id);
    Optional<byte[]> corrected = Optional.of(Bodies.bytes(body)).filter(bytes -> bytes.length > 0);
    String note = logs.read(log -> resending.send(letter, corrected, log));
    letters.awaitClosed(List.of(id));
    return new Handled(id, true, note);
  }

  @POST
  @Path("resend")
  @Operation(summary = "Send every open letter again that can be, 200 a request")
  @Parameter(name = "after", in = ParameterIn.QUERY, description = "The last reply's next")
  public HandledBatch resendAll(UriInfo uri) {
    return logs.read(log -> batch(uri, letter -> resending.send(letter, Optional.empty(), log)));
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Close a dead letter without sending it")
  public Handled discard(String id) {
    String note = discard(letters.get(id));
    letters.awaitClosed(List.of(id));
    return new Handled(id, true, note);
  }

  private String discard(Letter letter) {
    if (!letter.open()) {
      return letter.state() + " already";
    }
    letters.close(letter, ClosedLetter.Outcome.DISCARDED);
    return "discarded";
  }

  @DELETE
  @Operation(summary = "Close every open letter without sending it, 200 a request")
  @Parameter(name = "after", in = ParameterIn.QUERY, description = "The last reply's next")
  public HandledBatch discardAll(UriInfo uri) {
    return batch(uri, this::discard);
  }

  private HandledBatch batch(UriInfo uri, Function<Letter, String> action) {
    String after = Query.of(uri, List.of("after")).text("after").orElse("");
    TreeMap<String, Letter> due = new TreeMap<>();
    letters.forEach(
        letter -> {
          if (letter.open() && letter.id().compareTo(after) > 0) {
            due.put(letter.id(), letter);
          }
          if (due.size() > BATCH) {
            due.pollLastEntry();
          }
        });
    List<Handled> handled = new ArrayList<>();
    for (Letter letter : due.values()) {
      try {
        handled.add(new Handled(letter.id(), true, action.apply(letter)));
      } catch (BadInputException | ClientErrorException e) {
        handled.add(new Handled(letter.id(), false, Objects.toString(e.getMessage())));
      }
    }
    letters.awaitClosed(handled.stream().filter(Handled::done).map(Handled::id).toList());
    return new HandledBatch(handled, due.size() < BATCH ? null : due.lastKey());
  }
}
