package interleave.internal.grading.sheet;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.grading.intake.Platform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the sheets, «old→new» is a cell that must change. Every other byte must stay. */
class WriteBackTest {
  private static final String CANVAS =
      """
      Student,ID,SIS Login ID,Section,Notes,Week 1 (71),Week 10 (72),Current Score (2025)
      ,,,,,Manual Posting,,
          Points Possible,,,,,10.00,50.00,(read only)
      "Öne, Student",101,s01,A,"said ""hi""
      twice",«→7.5»,3.00,30.00
      "Two, Student",102,s02,A,,«4.00→10»,,
      "Three, Student",103,s03,A,,2.00,,
      "Four, Student",104,s04,A,,EX,,
      "Five, Student",105,s05,A,,1.00,,
      """;

  @TempDir Path dir;
  private final List<Person> people = new ArrayList<>();
  private final Map<Person, BigDecimal> totals = new HashMap<>();

  /** Out of 20. */
  private void student(String name, String id, String row, @Nullable Integer total) {
    Person person = new Person((name + " " + id).strip(), name, id, row);
    people.add(person);
    if (total != null) {
      totals.put(person, BigDecimal.valueOf(total));
    }
  }

  private String fills(Platform download, String sheet, @Nullable String column, Charset charset)
      throws IOException {
    Path file = dir.resolve("sheet.csv");
    Files.writeString(file, sheet.replaceAll("«(.*?)→.*?»", "$1"), charset);
    ByteArrayOutputStream filled = new ByteArrayOutputStream();
    List<String> summary =
        new WriteBack(file, column, download, people).fill(totals, BigDecimal.valueOf(20), filled);
    String expected = sheet.replaceAll("«.*?→(.*?)»", "$1");
    assertThat(filled.toString(charset)).isEqualTo(expected);
    return String.join("\n", summary);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16BE", "x-MacRoman"})
  void canvasIsMatchedByIdAlone(String encoding) throws IOException {
    student("onestudent", "101", "", 15);
    student("twostudent", "102", "", 20);
    student("threestudent", "999", "", 20);
    student("fourstudent", "104", "", 20);
    student("fivestudent", "105", "", null);
    assertThat(fills(Platform.CANVAS, CANVAS, "week 1", Charset.forName(encoding)))
        .contains(
            "Filled in 2 of 5 rows",
            "scaled from out of 20 to out of 10",
            "threestudent 999: no row fits",
            "fourstudent 104: excused there",
            "fivestudent 105: not graded",
            "left as they were (1):\n  Three, Student (103)",
            "Two, Student (102): 4.00, now 10");
  }

  @Test
  void aColumnIsNeverGuessed() {
    student("onestudent", "101", "", 15);
    assertThatThrownBy(() -> fills(Platform.CANVAS, CANVAS, null, UTF_8))
        .hasMessageEndingWith("\n  Week 1 (71)\n  Week 10 (72)");
    assertThatThrownBy(() -> fills(Platform.CANVAS, CANVAS, "Week", UTF_8))
        .hasMessageContaining("no column \"Week\"");
  }

  @Test
  void canvasInAnotherLanguageKeepsItsSemicolonsAndCommas() throws IOException {
    student("s01", "", "", 15);
    String sheet =
        """
        \uFEFFLastName;FirstName;ID;SIS Login ID;Section;Woche 1 (71);Current Score\r
            Points Possible;;;;;1.000,50;(schreibgeschützt)\r
        One;Student;101;S01@example.edu;A;«→750,38»;1,00\r
        """;
    fills(Platform.PLAIN, sheet, null, UTF_8);
  }

  @Test
  void moodleIsUnderstoodInAnyLanguage() throws IOException {
    student("Student One", "7", "", 15);
    student("Student Two", "8", "", 22);
    String sheet =
        """
        \uFEFFTunniste,Koko nimi,Tunnistenumero,Tila,Ryhmä,Arvosana,Enimmäisarvosana,Muokattava,Muokattu
        Osallistuja 7,"Student One",1,Palautettu,,«→"7,5"»,"10,00",Kyllä,-
        Osallistuja 8,"Student Two",2,Palautettu,,«→10»,"10,00",Kyllä,-
        Osallistuja 9,"Student Three",3,Ei,,,"10,00",Kyllä,-
        """;
    assertThat(fills(Platform.MOODLE, sheet, null, UTF_8))
        .contains("Moodle takes no more (1):\n  Student Two 8: 11");
  }

  @Test
  void aMoodleGroupsMarkGoesToItsMembersAndNotToTheParticipantOfItsNumber() throws IOException {
    student("Team B", "7", "", 15);
    String sheet =
        """
        Identifier,Full name,Status,Group,Grade,Maximum grade
        Participant 7,Student One,No submission,Team A,,20.00
        Participant 8,Student Two,Submitted for grading,Team B,«→15»,20.00
        Participant 9,Student Three,Submitted for grading,Team B,«→15»,20.00
        """;
    fills(Platform.MOODLE, sheet, null, UTF_8);
  }

  @Test
  void moodlesWorksheetOfAnotherAssignmentOrWithAScaleIsRefused() {
    student("Student One", "7", "", 15);
    String header = "Identifier,Full name,Status,Grade,";
    String other = header + "Maximum grade\nParticipant 70,Student One,Submitted,,10.00\n";
    assertThatThrownBy(() -> fills(Platform.MOODLE, other, null, UTF_8))
        .hasMessageContaining("Is it of this course and assignment?");
    String scale = header + "Scale\nParticipant 7,Student One,Submitted,,\"Fail\nPass\"\n";
    assertThatThrownBy(() -> fills(Platform.MOODLE, scale, null, UTF_8))
        .hasMessageContaining("graded on a scale");
  }

  @Test
  void blackboardsXlsIsTabsInUtf16() throws IOException {
    student("s01", "S01", "", 15);
    String sheet =
        """
        \uFEFF"Last Name"\t"First Name"\t"Username"\t"Total [Total Pts: up to 1,499 Score] |1"\t\
        "Week [1] [Total Pts: 2,000 Score] |664617"\r
        "One"\t"Student"\t"s01"\t"3.00"\t«"Needs Grading"→"1500"»\r
        "Two"\t"Student"\t"s02"\t""\t""\r
        """;
    fills(Platform.BLACKBOARD, sheet, null, UTF_16LE);
    fills(Platform.BLACKBOARD, sheet, "664617", UTF_16LE);
  }

  @Test
  void brightspaceIsMatchedByNameWhereOnlyOneFits() throws IOException {
    student("Stüdent Ø'One", "1", "", 1);
    student("Two, Student", "2", "", 2);
    student("Student Twin", "3", "", 3);
    student("Student Same", "4", "", 4);
    student("Student Same", "5", "", 5);
    student("Nickname", "6", "#s06", 6);
    student("Student Séven", "7", "", 7);
    student("Student Seven", "8", "", 8);
    String sheet =
        """
        OrgDefinedId,Username,Last Name,First Name,W1 Points Grade <Numeric MaxPoints:20 Weight:5>,End-of-Line Indicator
        #2,#s01,O'One,Student,«→1»,#
        #1,#s02,Two,Student,«→2»,#
        #31,#s31,Twin,Student,,#
        #32,#s32,Twin,Student,,#
        #4,#s04,Same,Student,,#
        #6,#s06,Six,Student,«→6»,#
        #71,#s71,Seven,Student,«→8»,#
        #72,#s72,Séven,Student,«→7»,#
        """;
    assertThat(fills(Platform.BRIGHTSPACE, sheet, null, UTF_8))
        .contains(
            "Student Twin 3: could be Student Twin (s31) or Student Twin (s32)",
            "Student Same 4: another submission could also be Student Same (s04)");
  }

  @Test
  void aTitleEmptyRowsAndShortRowsStay() throws IOException {
    student("s01", "", "", 15);
    String sheet = "Marks\n\nUsername,Email,W1 Points Grade\n,,\n\"s01\" «→,,\"15\"»";
    assertThat(fills(Platform.PLAIN, sheet, null, UTF_8)).contains("states no maximum");
  }

  @Test
  void otherFilesAreRefusedWithTheCause() {
    student("student-01", "", "", 15);
    Map.of(
            "submission,spin,total,max\nstudent01,1,1,10\n", "is not a gradebook",
            "PK\3\4", "is a workbook",
            "Student,ID,Section\n\"One,1,A\n", "quote",
            "Student,ID,Section\nOne,1,A\n", "no column for points")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> fills(Platform.PLAIN, text, null, UTF_8))
                    .hasMessageContaining(cause));
  }
}
