package org.freshet.gateway.limit;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.time.Duration;

/** Makes {@link Costly} routes take turns. One that calls another keeps the turn that it has. */
@Costly
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
final class Turns {
  private static final long HEAP_FOR_EACH = 32 << 20;
  private static final ThreadLocal<Boolean> IN_TURN = ThreadLocal.withInitial(() -> false);
  private static final Allowance TURNS =
      new Allowance(
          Math.max(4, Math.min(64, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH)),
          Duration.ofSeconds(20),
          "too many large results are being asked for at once");

  @AroundInvoke
  Object inTurn(InvocationContext call) throws Exception {
    if (IN_TURN.get()) {
      return call.proceed();
    }
    Allowance.Share turn = TURNS.take(1);
    try (turn) {
      IN_TURN.set(true);
      return call.proceed();
    } finally {
      IN_TURN.remove();
    }
  }
}
