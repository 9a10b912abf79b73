"""A student's JupyterLab on a hub: JupyterHub's single-user server with the settings of lab.py."""

import runpy
import sys

from lab import SETTINGS

ON_A_HUB = [
    # Otherwise any account could listen to a kernel's port.
    "--MappingKernelManager.transport_encryption=required",
    # A kernel keeps its memory after its notebook is closed.
    "--MappingKernelManager.cull_idle_timeout=1800",
    # The proxy does not tell the browser which protocol the server chose, so choose none.
    "--ZMQChannelsWebsocketConnection.kernel_ws_protocol=",
]

if __name__ == "__main__":
    sys.argv[1:1] = SETTINGS + ON_A_HUB
    runpy.run_module("jupyterhub.singleuser", run_name="__main__")
