package org.freshet.cli.serve;

import java.net.URI;
import java.util.List;
import org.freshet.statistics.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which running Freshet a command talks to. */
public final class Destination {
  @Option(
      names = "--to",
      paramLabel = "URL",
      description = "The running Freshet (default http://127.0.0.1:8080).")
  URI url = URI.create("http://127.0.0.1:8080");

  @Mixin Credential credential = new Credential();

  public Api api() {
    if (url.getRawUserInfo() != null) {
      throw new BadInputException("--to may hold no password; give a token in FRESHET_TOKEN");
    }
    if (url.getHost() == null || !List.of("http", "https").contains("" + url.getScheme())) {
      throw new BadInputException("--to " + url + " is not a URL such as http://127.0.0.1:8080");
    }
    return new Api(url, credential.token());
  }
}
