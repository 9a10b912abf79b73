package aba_schedule.solution;

/** The scan returns [0, 1, 0], though B's slot is 1 only while A's is 1 too. */
public class AbaSchedule {
  public String thereAndBack() {
    return "C A B C C  C C B A C";
  }

  public String threeInARow() {
    return "C A B C C B A  C A B C C B A  C A B C C";
  }
}
