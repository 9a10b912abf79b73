package classify_register_histories;

/** For each history, one of "atomic", "regular", "safe" and "none". */
public class ClassifyRegisterHistories {
  public String a() {
    return "";
  }

  public String b() {
    return "";
  }

  public String c() {
    return "";
  }

  public String d() {
    return "";
  }

  public String e() {
    return "";
  }

  public String f() {
    return "";
  }
}
