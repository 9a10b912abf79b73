"""Usage: plain_java.py. Explores ordinary Java in the cells of an installed kernel."""

from typing import Any

from jupyter_client.manager import start_new_kernel

PATIENCE = 240
PETERSON = """// A class, and its scenario, in one cell.
int first = 0, second = 1;

class Peterson implements java.util.concurrent.locks.Lock {
  boolean[] flag = new boolean[2];
  volatile int victim;
  public void lock() {
    int me = ThreadID.get();
    flag[me] = true;
    victim = me;
    while (flag[1 - me] && victim == me) {}
  }
  public void unlock() { flag[ThreadID.get()] = false; }
  public void lockInterruptibly() { lock(); }
  public boolean tryLock() { return false; }
  public boolean tryLock(long time, TimeUnit unit) { return false; }
  public Condition newCondition() { throw new UnsupportedOperationException(); }
}
Scenario.lock(Peterson.class).script("L|L").explore()"""
SOURCE = 'interleave.internal.Listing.of(Peterson.class, "").text()'
OWN_ID = """class ThreadID {
  static AtomicInteger next = new AtomicInteger();
  static ThreadLocal<Integer> id = ThreadLocal.withInitial(() -> next.getAndIncrement());
  static int get() { return id.get(); }
}
"""
COUNT = """int count = 0;
void bump() {
  count++;
}"""
PROGRAM = """var lost = Scenario.program(() -> {
  Thread other = new Thread(() -> bump());
  other.start();
  count++;
  other.join();
  assert count == 2;
});
lost.explore()"""
REFUSED = """Lock kits = null; ReentrantReadWriteLock jdks = null; LockSupport.unpark(null);
Scenario.program(() -> {
  new File("never").delete();
}).explore()"""
PASTED = """import java.util.concurrent.locks.*;
interface Condition { int getAndIncrement(); }
class Count implements Condition {
  Lock lock = new ReentrantLock();
  int n;
  public int getAndIncrement() { lock.lock(); try { return n++; } finally { lock.unlock(); } }
}
Scenario.counter(Count.class).explore().verdict()"""
ENDLESS = """class Endless {
  void lock() { for (long turn = 0; turn >= 0; turn++) {} }
  void unlock() {}
}
while (true) Scenario.lock(Endless.class).script("L|L").explore();"""
UNTIL_NO_SEARCH_IS_LEFT = """
while (Thread.getAllStackTraces().keySet().stream()
    .anyMatch(thread -> thread.getName().equals("interleave-explorer"))) Thread.sleep(50);
"""
manager, client = start_new_kernel(PATIENCE, "interleave")


def run(code: str, interrupt: bool = False) -> dict[str, str]:
    """The cell's value by MIME type, or its "error". Presses stop at a progress bar, if told to."""
    shown: dict[str, str] = {}

    def receive(message: dict[str, Any]) -> None:
        if message["msg_type"] == "execute_result":
            shown.update(message["content"]["data"])
        elif message["msg_type"] == "error":
            shown["error"] = "\n".join(message["content"]["traceback"])
        elif interrupt and message["msg_type"] == "display_data":
            manager.interrupt_kernel()

    client.execute_interactive(code, output_hook=receive, timeout=PATIENCE)
    return shown


def expect(code: str, kind: str, *parts: str) -> None:
    shown = run(code)
    for part in parts:
        assert part in shown.get(kind, ""), (part, shown.get("text/plain"), shown.get("error"))


try:
    expect(PETERSON, "text/plain", "L|L: correct", "(the cell, line 9)", "(the cell, line 11)")
    edited = PETERSON.replace("victim = me;", "victim = 1 - me;")
    expect(edited, "text/plain", "no-exclusion", "writes 1 to victim  [line 10]")
    assert run(SOURCE)["text/plain"] == edited
    expect(OWN_ID + PETERSON, "text/plain", "L|L: correct", "(the cell, line 14)")

    assert run(COUNT).get("error") is None
    expect(PROGRAM, "text/plain", "broken", "the cell, line 3", "the cell, line 4", "line 6")
    expect(REFUSED, "error", "java.io.File", "the cell, line 3")

    expect(PASTED, "text/plain", "linearizable")

    assert "interrupted" in run(ENDLESS, interrupt=True)["error"]
    assert run(UNTIL_NO_SEARCH_IS_LEFT) == {}
finally:
    manager.shutdown_kernel(now=True)
