"""JupyterHub's settings for a class. The jupyterhub_config.py of `course hub setup` loads them."""

import json
from pathlib import Path

from traitlets.config import Config


def configure(c: Config, hub: Path) -> None:
    private = hub / "private"
    programs = hub / "env/bin"
    python = [str(programs / "python"), "-B"]
    scripts = hub / "current/handout/runtime/python"
    course = json.loads((private / "class.json").read_text(encoding="utf-8"))

    c.JupyterHub.db_url = f"sqlite:///{private / 'jupyterhub.sqlite'}"
    c.JupyterHub.cookie_secret_file = str(private / "cookie_secret")
    c.ConfigurableHTTPProxy.pid_file = str(private / "proxy.pid")
    c.ConfigurableHTTPProxy.command = [*python, str(scripts / "hub_proxy.py")]

    c.JupyterHub.authenticator_class = "pam"
    c.Authenticator.allowed_users = set(course["students"])
    c.Authenticator.allow_existing_users = False
    # Blocking also takes all rights from a former student who is still logged in.
    c.Authenticator.blocked_users = set(course["former"])
    c.Authenticator.delete_invalid_users = True

    c.JupyterHub.spawner_class = "localprocess"
    c.Spawner.cmd = [*python, str(scripts / "hub_lab.py")]
    c.Spawner.notebook_dir = "~/interleave"
    c.Spawner.default_url = "/lab/tree/notebooks/index.ipynb"
    c.Spawner.http_timeout = 120  # A whole class logs in at once.
    c.Spawner.env_keep = []
    c.Spawner.environment = {
        "PATH": f"{course['java']}/bin:{programs}:/usr/local/bin:/usr/bin:/bin",
        "LANG": "C.UTF-8",
        "JAVA_HOME": course["java"],
        "JUPYTER_PATH": str(hub / "current/jupyter"),
        # For the JVMs that are started from a terminal or a cell. The kernel has its own flag.
        "JAVA_TOOL_OPTIONS": f"-Xmx{course['heap']}m",
        "MALLOC_ARENA_MAX": "2",
        "INTERLEAVE_ARCHIVE": "off",  # Each student would store a class archive of their own.
    }
    c.LocalProcessSpawner.popen_kwargs = {"umask": 0o077}
