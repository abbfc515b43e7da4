package org.freshet.e2e.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.freshet.messages.Json;

/**
 * A small OIDC provider on loopback. A user's name is also their one role, and whoever is {@link
 * #atKeyboard} is signed in without a question. Any other path stands for a failing outside
 * service.
 */
final class MockProvider implements AutoCloseable {
  static final String CLIENT = "freshet";
  static final String SECRET = "planted-client-secret-0123456789abcdef";

  private record Grant(String user, String challenge) {}

  /** The path of each request, and the API key if it had one. */
  final List<String> heard = new CopyOnWriteArrayList<>();

  volatile String atKeyboard = "";

  private final Map<String, Grant> codes = new ConcurrentHashMap<>();
  private final HttpServer server;
  private final KeyPair keys;

  MockProvider() throws IOException, GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    keys = generator.generateKeyPair();
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** A signed token that expires after so many seconds. */
  String token(String user, String audience, long seconds) {
    long expiry = Instant.now().getEpochSecond() + seconds;
    Map<String, Object> claims =
        Map.of(
            "iss",
            url(),
            "sub",
            user,
            "aud",
            audience,
            "groups",
            List.of(user),
            "iat",
            expiry - 600,
            "exp",
            expiry);
    String signed =
        base64(Json.write(Map.of("alg", "RS256", "kid", "1"))) + "." + base64(Json.write(claims));
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initSign(keys.getPrivate());
      signature.update(signed.getBytes(UTF_8));
      return signed + "." + base64(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private void serve(HttpExchange call) throws IOException {
    String path = call.getRequestURI().getPath();
    heard.add(path + " " + call.getRequestHeaders().getFirst("X-Api-Key"));
    switch (path) {
      case "/.well-known/openid-configuration" ->
          reply(
              call,
              200,
              Map.of(
                  "issuer", url(),
                  "authorization_endpoint", url() + "/authorize",
                  "token_endpoint", url() + "/token",
                  "end_session_endpoint", url() + "/logout",
                  "jwks_uri", url() + "/keys"));
      case "/keys" -> reply(call, 200, Map.of("keys", List.of(publicKey())));
      case "/authorize" -> authorize(call, fields(call.getRequestURI().getRawQuery()));
      case "/token" -> grant(call, fields(new String(call.getRequestBody().readAllBytes(), UTF_8)));
      case "/logout" ->
          redirect(
              call, fields(call.getRequestURI().getRawQuery()).get("post_logout_redirect_uri"));
      default -> reply(call, 403, Map.of("refused", heard.get(heard.size() - 1)));
    }
  }

  private void authorize(HttpExchange call, Map<String, String> asked) throws IOException {
    String code = UUID.randomUUID().toString();
    codes.put(code, new Grant(atKeyboard, asked.get("code_challenge")));
    redirect(call, asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state"));
  }

  /** Takes a code once, and only with the client's secret and the proof of RFC 7636. */
  private void grant(HttpExchange call, Map<String, String> asked) throws IOException {
    Grant grant = codes.remove(asked.getOrDefault("code", ""));
    String basic = Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
    if (grant == null
        || !("Basic " + basic).equals(call.getRequestHeaders().getFirst("Authorization"))
        || !sha256(asked.get("code_verifier")).equals(grant.challenge())) {
      reply(call, 400, Map.of("error", "invalid_grant"));
      return;
    }
    String token = token(grant.user(), CLIENT, 600);
    reply(call, 200, Map.of("token_type", "Bearer", "id_token", token, "access_token", token));
  }

  private Map<String, String> publicKey() {
    RSAPublicKey key = (RSAPublicKey) keys.getPublic();
    return Map.of(
        "kty",
        "RSA",
        "kid",
        "1",
        "n",
        unsigned(key.getModulus()),
        "e",
        unsigned(key.getPublicExponent()));
  }

  private static Map<String, String> fields(String form) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : form.split("&")) {
      String[] sides = pair.split("=", 2);
      fields.put(sides[0], URLDecoder.decode(sides[1], UTF_8));
    }
    return fields;
  }

  private static void reply(HttpExchange call, int status, Object document) throws IOException {
    byte[] body = Json.write(document);
    call.getResponseHeaders().set("Content-Type", "application/json");
    call.sendResponseHeaders(status, body.length);
    call.getResponseBody().write(body);
    call.close();
  }

  private static void redirect(HttpExchange call, String location) throws IOException {
    call.getResponseHeaders().set("Location", location);
    call.sendResponseHeaders(302, -1);
    call.close();
  }

  private static String sha256(String text) {
    try {
      return base64(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String unsigned(BigInteger number) {
    byte[] bytes = number.toByteArray();
    return base64(Arrays.copyOfRange(bytes, bytes[0] == 0 ? 1 : 0, bytes.length));
  }

  private static String base64(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
