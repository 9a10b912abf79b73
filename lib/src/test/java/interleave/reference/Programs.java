package interleave.reference;

import static interleave.history.Op.lock;
import static interleave.history.Op.op;
import static interleave.history.Op.read;
import static interleave.history.Op.unlock;
import static interleave.history.Op.write;
import static interleave.memory.Strength.ATOMIC;
import static interleave.memory.Strength.REGULAR;
import static interleave.memory.Strength.SAFE;
import static interleave.reference.Code.Value.ACCUMULATOR;
import static interleave.reference.Code.Value.ACCUMULATOR_PLUS_ONE;
import static interleave.reference.Code.Value.ARGUMENT;
import static interleave.reference.Code.Value.LARGER_OF_ACCUMULATOR_AND_LOCAL;
import static interleave.reference.Code.Value.LOCAL;
import static interleave.reference.Code.Value.ME;
import static interleave.reference.Code.Value.NEXT_THREAD;
import static interleave.reference.Code.Value.ONE;
import static interleave.reference.Code.Value.TWO;
import static interleave.reference.Code.Value.ZERO;

import interleave.history.Op;
import interleave.memory.Strength;
import interleave.reference.Code.Block;
import interleave.reference.Code.Crash;
import interleave.reference.Code.Exchange;
import interleave.reference.Code.Fail;
import interleave.reference.Code.Guard;
import interleave.reference.Code.If;
import interleave.reference.Code.Increment;
import interleave.reference.Code.Keep;
import interleave.reference.Code.Load;
import interleave.reference.Code.Peek;
import interleave.reference.Code.Poke;
import interleave.reference.Code.Read;
import interleave.reference.Code.Retry;
import interleave.reference.Code.Value;
import interleave.reference.Code.Write;
import interleave.reference.Program.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Seeded random programs. Wholly random code is nearly always broken within three steps, so these
 * are assembled at random from the pieces of plausible answers.
 */
final class Programs {
  private static final Code SKIP = block();
  private static final Code FAIL = new Fail();

  private final Random random;

  private Programs(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L); // Neighbouring seeds start too much alike.
  }

  static Program random(Kind kind, long seed) {
    Programs programs = new Programs(seed);
    return switch (kind) {
      case REGISTER -> programs.register();
      case LOCK -> programs.mutex();
      case COUNTER -> programs.counter();
    };
  }

  private Program register() {
    boolean twoWriters = chance(15);
    List<List<Op>> threads = new ArrayList<>();
    threads.add(
        twoWriters
            ? List.of(anyWrite(), read())
            : List.copyOf(Collections.nCopies(any(1, 2, 2), read())));
    if (threads.get(0).size() == 1 && chance(40)) {
      threads.add(List.of(read()));
    }
    threads.add(chance(60) ? List.of(anyWrite()) : List.of(anyWrite(), any(anyWrite(), read())));
    List<Strength> cells = twoWriters ? List.of(ATOMIC, ATOMIC) : List.of(strength(), strength());
    boolean twoCells = chance(40);
    return new Program(
        Kind.REGISTER, cells, Map.of("read", reader(twoCells), "write", writer(twoCells)), threads);
  }

  private Code writer(boolean twoCells) {
    Code first = new Write(ZERO, ARGUMENT);
    Code body =
        twoCells
            ? shuffled(first, new Write(ONE, ARGUMENT))
            : block(maybe(15, new Write(ZERO, constant())), first);
    return chance(25) ? new If(LOCAL, SKIP, block(body, new Keep(ARGUMENT))) : body;
  }

  private Code reader(boolean twoCells) {
    Code read =
        twoCells && chance(50)
            ? block(new Load(ME), new If(ZERO, new Read(ZERO), new Read(ONE)))
            : new Read(ZERO);
    Code again = new Read(twoCells ? any(ZERO, ONE) : ZERO);
    Code remember = block(new Load(LARGER_OF_ACCUMULATOR_AND_LOCAL), new Keep(ACCUMULATOR));
    return any(
        read,
        read,
        block(read, remember),
        block(read, new If(constant(), again, SKIP), maybe(30, remember)),
        block(read, new If(LOCAL, SKIP, block(again, new Keep(ACCUMULATOR)))),
        block(read, new If(constant(), any(new Crash(), new Load(constant())), SKIP)),
        new Retry(block(read, new If(constant(), FAIL, SKIP))));
  }

  private Program mutex() {
    List<Op> once = List.of(lock(), unlock());
    List<Op> twice = List.of(lock(), unlock(), lock(), unlock());
    List<List<Op>> threads =
        any(List.of(once, once), List.of(once, once), List.of(twice, once), List.of(twice));
    List<Strength> cells = List.of(chance(30) ? strength() : ATOMIC, ATOMIC, ATOMIC);
    return new Program(Kind.LOCK, cells, chance(65) ? flagsAndTurn() : testAndSet(), threads);
  }

  /** Cells 0 and 1 are the flags, and cell 2 is the turn. */
  private Map<String, Code> flagsAndTurn() {
    Code raise = new Write(ME, ONE);
    Code lower = new Write(ME, ZERO);
    Code defer = new Write(TWO, any(ME, ME, NEXT_THREAD));
    Code flagDown = block(new Read(NEXT_THREAD), new If(ZERO, SKIP, FAIL));
    Code myTurn = block(new Read(TWO), new If(ME, FAIL, SKIP));
    Code either = block(new Read(NEXT_THREAD), new If(ZERO, SKIP, myTurn));
    Code backOff = block(raise, new Read(NEXT_THREAD), new If(ZERO, SKIP, block(lower, FAIL)));
    Code enter =
        any(
            shuffled(raise, new Retry(flagDown)),
            block(maybe(50, defer), new Retry(myTurn)),
            block(shuffled(raise, maybe(80, defer)), new Retry(either)),
            new Retry(backOff));
    return Map.of("lock", enter, "unlock", block(maybe(85, lower), maybe(20, defer)));
  }

  private Map<String, Code> testAndSet() {
    Code free = new If(ZERO, SKIP, FAIL);
    Code grab = block(new Exchange(ZERO, any(ONE, ONE, ME)), free);
    Code look = block(new Peek(), free);
    Code enter =
        any(new Retry(grab), new Retry(block(look, grab)), block(new Retry(look), new Poke(ONE)));
    return Map.of("lock", enter, "unlock", maybe(85, new Poke(any(ZERO, ZERO, ME))));
  }

  private Program counter() {
    List<Integer> shape = any(List.of(1, 1), List.of(2, 1), List.of(2, 2), List.of(1, 1, 1));
    // Taking the lock twice is misuse, so only threads with a single call may forget to release it.
    Code release = maybe(shape.contains(2) ? 100 : 30, new Guard(false));
    Code racy = block(new Peek(), new Poke(ACCUMULATOR_PLUS_ONE));
    Code swap = block(new Peek(), new Keep(ACCUMULATOR), new Exchange(LOCAL, ACCUMULATOR_PLUS_ONE));
    Code forget = new Keep(ZERO);
    Code increment =
        any(
            racy,
            swap,
            new Increment(),
            block(new Increment(), new If(constant(), new Peek(), SKIP)),
            new Retry(block(swap, new If(LOCAL, forget, block(forget, FAIL)))),
            block(new Guard(true), any(new Increment(), racy), release));
    Code cached =
        block(new Load(LOCAL), new If(ZERO, block(new Peek(), new Keep(ACCUMULATOR)), SKIP));
    List<List<Op>> threads = new ArrayList<>();
    for (int calls : shape) {
      List<Op> ops = new ArrayList<>();
      while (ops.size() < calls) {
        ops.add(op(chance(65) ? "getAndIncrement" : "get"));
      }
      threads.add(List.copyOf(ops));
    }
    return new Program(
        Kind.COUNTER,
        List.of(),
        Map.of("getAndIncrement", increment, "get", any(new Peek(), cached)),
        threads);
  }

  private Op anyWrite() {
    return write(any(0, 1, 1, 2, 2));
  }

  private Strength strength() {
    return any(SAFE, REGULAR, ATOMIC);
  }

  private Value constant() {
    return any(ZERO, ONE, TWO);
  }

  private Code maybe(int percent, Code code) {
    return chance(percent) ? code : SKIP;
  }

  private Code shuffled(Code one, Code other) {
    return chance(50) ? block(one, other) : block(other, one);
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  @SafeVarargs
  private <T> T any(T... options) {
    return options[random.nextInt(options.length)];
  }

  private static Code block(Code... parts) {
    return new Block(List.of(parts));
  }
}
