/* The Filter lock on plain arrays, which waits for one rival after another, for four threads that
   each lock and unlock once. The assertion is mutual exclusion. */
#define N 4

byte level[N];
byte last[N];
byte inside;

active [N] proctype thread() {
  byte i = 1, k;
  do
  :: i < N ->
    level[_pid] = i;
    last[i] = _pid;
    do
    :: k == _pid -> k++
    :: k == N -> break
    :: else ->
      if
      :: level[k] < i -> k++
      :: else ->
        if
        :: last[i] == _pid
        :: else -> k++
        fi
      fi
    od;
    k = 0;
    i++
  :: else -> break
  od;
  atomic { inside++; assert(inside == 1) };
  atomic { inside--; level[_pid] = 0 }
}
