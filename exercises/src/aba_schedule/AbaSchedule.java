package aba_schedule;

/** Two schedules, such as "C A B C", in which a scan returns a state that never was. */
public class AbaSchedule {
  public String thereAndBack() {
    return "";
  }

  public String threeInARow() {
    return "";
  }
}
