"""Runs notebooks in memory on the course's kernel."""

import os
import re
import signal
import sys
import textwrap
import time
from pathlib import Path

import nbformat
from jupyter_client.asynchronous import AsyncKernelClient
from jupyter_core.utils import run_sync
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

import checks
import predictions

FAILED = 1
BAD_INPUT = 2
INVALID = (ValueError, AttributeError, TypeError, nbformat.ValidationError)
START_OVER = "/* The next notebook starts here. */"  # The kernel's class IJavaKernel obeys it.


class Kernels:
    """Gives each notebook a new kernel, or only a new JShell in the JVM of the one before it."""

    def __init__(self, share: bool) -> None:
        self.share = share
        self.last: NotebookClient | None = None

    def execute(self, client: NotebookClient) -> None:
        if self.last is not None and isinstance(self.last.kc, AsyncKernelClient):
            run_sync(self.last.kc.execute_interactive)(START_OVER, timeout=client.startup_timeout)
            client.km, client.kc = self.last.km, self.last.kc
        self.last = client
        try:
            client.execute(cleanup_kc=not self.share)
        except Exception:
            self.close()  # It may be dead, or still busy.
            raise

    def close(self) -> None:
        last, self.last = self.last, None
        if last is not None and last.km is not None:
            last._cleanup_kernel()


def name_of(path: Path) -> str:
    return os.path.relpath(path) if path.is_relative_to(Path.cwd()) else str(path)


def read(path: Path) -> NotebookNode:
    notebook: NotebookNode = nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
    return notebook


def run_all(
    paths: list[Path], timeout: int, kernels: Kernels
) -> tuple[dict[Path, NotebookNode], int]:
    """Runs each notebook, even after a failure. Returns those that ran, and the exit status."""
    executed: dict[Path, NotebookNode] = {}
    status = failures = 0
    for path in paths:
        name = name_of(path)
        try:
            notebook = read(path)
            checks.hide(notebook)
        except INVALID as error:
            print(f"{name} is not a valid notebook: {error}", file=sys.stderr)
            status, failures = BAD_INPUT, failures + 1
            continue
        start = time.monotonic()
        failure = predictions.malformed(notebook) or run(notebook, path.parent, timeout, kernels)
        print(f"{'FAILED' if failure else 'ok':6} {time.monotonic() - start:5.1f} s  {name}")
        if failure:
            print(f"{name}, {failure}\n", file=sys.stderr)
            status, failures = max(status, FAILED), failures + 1
        executed[path] = notebook
    print(f"notebooks: {len(paths) - failures} passed, {failures} failed")
    return executed, status


def run(notebook: NotebookNode, folder: Path, timeout: int, kernels: Kernels) -> str | None:
    """Fills in the outputs and runs the checks. Returns an account of the first failure, if any."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    if not cells:
        return None
    queue: list[tuple[int, NotebookNode]] = []  # Each cell and its check, with the cell's number.
    for number, cell in enumerate(notebook.cells, 1):
        queue += [(number, each) for each in (cell, checks.as_cell(cell, number)) if each]
    started: list[int] = []
    client = NotebookClient(
        NotebookNode(notebook, cells=[cell for _, cell in queue]),
        kernel_name="interleave",
        timeout=timeout,
        startup_timeout=180,
        shutdown_kernel="immediate",
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(folder)}},
        on_cell_execute=lambda cell, cell_index: started.append(cell_index),
        on_notebook_start=lambda notebook: stop_at_once_on_signals(),
        on_cell_start=lambda cell, cell_index: stop_at_once_on_signals(),
    )
    try:
        kernels.execute(client)
    except CellExecutionError as error:
        cause = error_text(queue[started[-1]][1]) or error.evalue
    except CellTimeoutError:
        cause = f"It did not finish in {timeout} s."
    except DeadKernelError:
        cause = "The kernel died."
    else:
        tidy(cells)
        return None
    number, failed = queue[started[-1]]
    cell = notebook.cells[number - 1]
    count = sum(each.cell_type == "code" for each in notebook.cells[:number])
    listing = quoted(cell.source)
    if failed is not cell:
        listing += "\nIts check failed:\n" + quoted("\n".join(checks.hidden(cell, number)))
    return f"cell {number} (code cell {count}):\n{listing}\n{cause}"


def tidy(cells: list[NotebookNode]) -> None:
    """Checks leave gaps in the counts, and a finished progress bar leaves an empty output."""
    for count, cell in enumerate((cell for cell in cells if cell.execution_count), 1):
        cell.outputs = [out for out in cell.outputs if out.get("data") != {"text/plain": ""}]
        for counted in (cell, *cell.outputs):
            if "execution_count" in counted:
                counted.execution_count = count


def quoted(code: str) -> str:
    return textwrap.indent(code, "    | ", lambda line: True)


def stop_at_once_on_signals() -> None:
    """nbclient would take Ctrl-C for a dead kernel and go on. The kernel ends when we do."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)


def error_text(cell: NotebookNode) -> str:
    lines = [line for out in cell.outputs if out.output_type == "error" for line in out.traceback]
    return re.sub(r"\x1b\[[0-9;]*m", "", "\n".join(lines)).strip()
