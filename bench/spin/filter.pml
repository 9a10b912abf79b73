/* interleave.locks.Filter for four threads that each lock and unlock once, with the same accesses
   to shared cells in the same order. The assertion is mutual exclusion. */
#define N 4

byte level[N];
byte victim[N];
byte inside;

active [N] proctype thread() {
  byte j = 1, k;
  do
  :: j < N ->
    level[_pid] = j;
    victim[j] = _pid;
    do
    :: k == _pid -> k++
    :: k == N -> break
    :: else ->
      if
      :: level[k] < j -> k++
      :: else ->
        if
        :: victim[j] == _pid -> k = 0
        :: else -> break
        fi
      fi
    od;
    k = 0;
    j++
  :: else -> break
  od;
  atomic { inside++; assert(inside == 1) };
  atomic { inside--; level[_pid] = 0 }
}
