package aba_schedule.wrong;

/** The schedule that fools two forward collects. Both of these scans see through it. */
public class FoolsTwoCollects {
  public String thereAndBack() {
    return "C A B C C B A C C C";
  }

  public String threeInARow() {
    return "C A B C C B A  C A B C C  C C C";
  }
}
