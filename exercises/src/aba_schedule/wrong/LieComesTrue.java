package aba_schedule.wrong;

/** Lowers A before B, so for a moment the slots do hold what the scan returns. */
public class LieComesTrue {
  public String thereAndBack() {
    return "C A B C C  C C A B C";
  }

  public String threeInARow() {
    return "C A B C C A B  C A B C C A B  C A B C C";
  }
}
