package interleave.cli.kernel;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.security.GeneralSecurityException;
import java.util.List;

/**
 * The kernel's sockets, encrypted if Jupyter gives a key. Without one, every account on the machine
 * can subscribe to the cells that are run and to their outputs.
 */
final class Connection extends JupyterConnection {
  /** From the text of a connection file. */
  Connection(String json) throws GeneralSecurityException {
    super(KernelConnectionProperties.parse(json));
    JsonElement key = JsonParser.parseString(json).getAsJsonObject().get("curve_secretkey");
    if (key != null && !key.isJsonNull()) {
      for (JupyterSocket socket : List.of(heartbeat, shell, control, stdin, iopub)) {
        socket.setCurveServer(true);
        socket.setCurveSecretKey(key.getAsString().getBytes(US_ASCII));
      }
    }
  }
}
