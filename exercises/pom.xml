<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>interleave</groupId>
    <artifactId>interleave-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>interleave-exercises</artifactId>
  <name>Interleave exercises</name>

  <properties>
    <!-- A stub's fields and parameters wait for the student to use them. Answers also lock hand
         over hand, compare nodes by identity, yield, and have their own thread-locals and
         single-writer volatiles: all on purpose, and all checked by the explorer. -->
    <errorprone.flags>-Xplugin:ErrorProne -Xep:UnusedVariable:OFF -Xep:UnusedMethod:OFF -Xep:UnusedNestedClass:OFF -Xep:DoNotCallSuggester:OFF -Xep:LockNotBeforeTry:OFF -Xep:ReferenceEquality:OFF -Xep:ThreadPriorityCheck:OFF -Xep:ThreadLocalUsage:OFF -Xep:NonAtomicVolatileUpdate:OFF</errorprone.flags>
    <!-- A grader compiles its answer itself, so a half-written answer does not stop the build. -->
    <compiled>**/*Grader.java</compiled>
    <tests>selftest/*.java</tests>
    <tests.compilers>${hot.code.only} -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=800</tests.compilers>
  </properties>

  <dependencies>
    <dependency>
      <groupId>interleave</groupId>
      <artifactId>interleave-grader</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <testIncludes>
            <include>${compiled}</include>
            <include>selftest/*.java</include>
          </testIncludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>${tests}</include>
          </includes>
          <excludes>
            <!-- Larger searches judge mutants, not answers. -->
            <exclude>*/larger/**</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs every grader on the answer files. -->
    <profile>
      <id>homework</id>
      <properties>
        <tests>**/*Grader.java</tests>
      </properties>
    </profile>
    <profile>
      <id>lint</id>
      <properties>
        <compiled>**/*.java</compiled>
      </properties>
    </profile>
  </profiles>
</project>
