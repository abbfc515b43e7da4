package org.freshet.standalone;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.freshet.statistics.BadInputException;

/** Ports on the address of the broker, and unless told otherwise of HTTP. */
final class Loopback {
  static final String HOST = "127.0.0.1";

  private Loopback() {}

  /** The port that an option asks for, or any free one for 0, after a trial of it. */
  static int claim(int port, String option) throws IOException {
    if (port < 0 || port > 65_535) {
      throw new BadInputException(option + " " + port + " is not a port; give 0 to 65535");
    }
    try (ServerSocket trial = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
      return trial.getLocalPort();
    } catch (BindException e) {
      throw new StartFailure(
          "port " + port + " is in use or not allowed; free it, or choose another with " + option);
    }
  }
}
