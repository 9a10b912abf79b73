"""Usage: hub_session.py URL ANN BOB SOLUTION, with $PASSWORD. Two students use a running hub."""

import json
import os
import pwd
import re
import sys
import time
from pathlib import Path
from typing import Any

import httpx
import websocket
import zmq
from jupyter_client.jsonutil import json_default
from jupyter_client.session import Session
from zmq.utils.monitor import recv_monitor_message

PATIENCE = 240
LESSON = "notebooks/0-start/0-start-here.ipynb"
HEAP = 400 << 20
url, ann_name, bob_name, solution = sys.argv[1:]


def visitor() -> httpx.Client:
    return httpx.Client(base_url=url, timeout=PATIENCE, follow_redirects=True, trust_env=False)


def log_in(web: httpx.Client, name: str, password: str) -> httpx.Response:
    web.get("/hub/login")
    form = {"username": name, "password": password, "_xsrf": web.cookies["_xsrf"]}
    return web.post("/hub/login", data=form)


class Student:
    """Logged in, with a server and a kernel, through the same requests as a browser's."""

    def __init__(self, name: str) -> None:
        self.home = Path(pwd.getpwnam(name).pw_dir)
        self.base = f"/user/{name}/"
        self.web = visitor()
        self.session = Session()
        page = log_in(self.web, name, os.environ["PASSWORD"])
        deadline = time.monotonic() + PATIENCE
        while not page.url.path.startswith(self.base):
            assert page.is_success and time.monotonic() < deadline, page.text
            time.sleep(0.5)
            page = self.web.get(f"/hub/spawn-pending/{name}")
        assert page.url.path.endswith("/lab/tree/notebooks/index.ipynb"), page.url
        assert re.search(r'"name": "interleave"', page.text), "the lab extension is missing"
        self.xsrf = {"X-XSRFToken": self.web.cookies.get("_xsrf", path=self.base) or ""}
        session = {"path": LESSON, "type": "notebook", "kernel": {"name": "interleave"}}
        self.kernel = self.api("POST", "sessions", session)["kernel"]["id"]
        address = f"{url}{self.base}api/kernels/{self.kernel}/channels"
        self.socket = websocket.create_connection(
            address.replace("http", "ws", 1),
            PATIENCE,
            header={**self.xsrf, "Sec-WebSocket-Protocol": "v1.kernel.websocket.jupyter.org"},
            cookie=self.web.build_request("GET", address).headers["Cookie"],
            http_no_proxy=["127.0.0.1"],
        )

    def api(self, method: str, path: str, body: object = None) -> dict[str, Any]:
        reply = self.web.request(method, f"{self.base}api/{path}", json=body, headers=self.xsrf)
        assert reply.is_success, (path, reply.text)
        return dict(reply.json())

    def run(self, code: str, fails: bool = False) -> str:
        """The text of the cell's outputs."""
        options = {"silent": False, "store_history": True, "user_expressions": {}}
        request = self.session.msg("execute_request", {"code": code, **options})
        self.socket.send(json.dumps({**request, "channel": "shell"}, default=json_default))
        name = request["msg_id"]
        text, failed = "", False
        while True:
            message = json.loads(self.socket.recv())
            content = message["content"]
            if message["channel"] == "iopub" and message["parent_header"].get("msg_id") == name:
                if content.get("execution_state") == "idle":
                    assert failed == fails, (code, text)
                    return text
                failed |= "traceback" in content
                text += content.get("data", {}).get("text/plain", "")
                text += "\n".join(content.get("traceback", []))

    def study(self, saves: bool) -> str:
        """Runs the lesson and solves its exercise. Returns the grade."""
        notebook = self.api("GET", f"contents/{LESSON}")["content"]
        grade = ""
        for cell in notebook["cells"]:
            if "exercise" in cell["metadata"].get("interleave", {}):
                cell["source"] = cell["source"].replace("public int", "public synchronized int")
                grade = self.run(cell["source"])
            elif cell["cell_type"] == "code":
                self.run(cell["source"])
        if saves:
            self.api("PUT", f"contents/{LESSON}", {"type": "notebook", "content": notebook})
        return grade

    def connection_file(self) -> Path:
        return self.home / f".local/share/jupyter/runtime/kernel-{self.kernel}.json"


def is_kept_out(web: httpx.Client, owner: Student) -> bool:
    """From the owner's page, files and kernels, each of which the owner does get."""
    for path in ("lab", f"files/{LESSON}", f"api/contents/{LESSON}", "api/kernels"):
        own = owner.web.get(owner.base + path, headers=owner.xsrf)
        assert own.is_success and own.url.path.startswith(owner.base), (path, own)
        reply = web.get(owner.base + path)
        if reply.status_code not in (403, 404) and reply.url.path != "/hub/login":
            return False
    return True


def can_listen_to(owner: Student, with_key: bool) -> bool:
    """Whether the port on which the kernel publishes its cells accepts a subscriber."""
    connection = json.loads(owner.connection_file().read_text())
    with zmq.Context() as context, context.socket(zmq.SUB) as socket:
        socket.linger = 0
        if with_key:
            socket.curve_publickey, socket.curve_secretkey = zmq.curve_keypair()
            socket.curve_serverkey = connection["curve_publickey"].encode()
        ends = zmq.EVENT_HANDSHAKE_SUCCEEDED | zmq.EVENT_DISCONNECTED
        with socket.get_monitor_socket(ends) as monitor:
            monitor.rcvtimeo = PATIENCE * 1000
            socket.connect(f"tcp://127.0.0.1:{connection['iopub_port']}")
            event = recv_monitor_message(monitor)["event"]
            socket.disable_monitor()
            return event == zmq.EVENT_HANDSHAKE_SUCCEEDED


def reading(file: Path) -> str:
    assert file.is_file(), file
    return f"java.nio.file.Files.readString(java.nio.file.Path.of({json.dumps(str(file))}))"


stranger = visitor()
assert log_in(stranger, ann_name, "not the password").status_code == 403
assert stranger.get("/hub/home").url.path == "/hub/login"
assert stranger.get("/hub/api/users").status_code == 403

ann, bob = Student(ann_name), Student(bob_name)
for grade in (ann.study(saves=True), bob.study(saves=False)):
    assert grade.startswith("first-fix: 10/10"), grade

for student, other in ((ann, bob), (bob, ann)):
    assert is_kept_out(stranger, other)
    assert is_kept_out(student.web, other)
    assert can_listen_to(other, with_key=True) and not can_listen_to(other, with_key=False)
    assert "FirstFix" in student.run(reading(student.home / "interleave" / LESSON))
    for secret in (other.home / "interleave" / LESSON, other.connection_file(), Path(solution)):
        assert "AccessDeniedException" in student.run(reading(secret), fails=True), secret
    assert not list((student.home / "interleave").glob("exercises/src/*/solution"))

assert HEAP * 0.9 < int(ann.run("Runtime.getRuntime().maxMemory()")) <= HEAP
assert "memory" in ann.run(f"new byte[{HEAP}].length", fails=True).lower()
started = 'new ProcessBuilder("java", "-XX:+PrintCommandLineFlags", "-version").start()'
assert f"MaxHeapSize={HEAP} " in ann.run(f"new String({started}.getInputStream().readAllBytes())")
