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

  <artifactId>interleave</artifactId>
  <name>Interleave library</name>

  <properties>
    <!-- Live runs should also meet the optimising compiler, and its reorderings. -->
    <argLine>-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xms1g -XX:+UseTransparentHugePages -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=400000</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>us.bpsm</groupId>
      <artifactId>edn-java</artifactId>
      <version>0.7.1</version>
    </dependency>
    <dependency>
      <groupId>tech.tablesaw</groupId>
      <artifactId>tablesaw-core</artifactId>
      <version>0.44.4</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.20</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <optional>true</optional>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Notebooks show the constructions' real source. It must not lie beside the classes:
           javac and JShell would compile it anew wherever the class's timestamp is not later. -->
      <resource>
        <directory>src/main/java</directory>
        <targetPath>META-INF/interleave-source</targetPath>
        <includes>
          <include>interleave/memory/*.java</include>
          <include>interleave/registers/*.java</include>
          <include>interleave/locks/*.java</include>
          <include>interleave/queues/*.java</include>
          <include>interleave/snapshots/*.java</include>
          <include>interleave/consensus/*.java</include>
          <include>interleave/universal/*.java</include>
          <include>interleave/spin/*.java</include>
          <include>interleave/monitors/*.java</include>
          <include>interleave/lists/*.java</include>
          <include>interleave/stacks/*.java</include>
          <include>interleave/pitfalls/*.java</include>
        </includes>
      </resource>
      <!-- Shift+Tab in a notebook reads Javadoc here. A pitfall's would give its fault away. -->
      <resource>
        <directory>src/main/java</directory>
        <targetPath>META-INF/interleave-api</targetPath>
        <excludes>
          <exclude>interleave/internal/**</exclude>
          <exclude>interleave/pitfalls/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- On by default. The launcher's own build passes -Dquick. -->
    <profile>
      <id>sources-and-javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
                <configuration>
                  <excludeResources>true</excludeResources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <doclint>all,-missing</doclint>
                  <sourceFileExcludes>
                    <exclude>interleave/internal/**</exclude>
                    <exclude>interleave/explore/Explorer.java</exclude>
                    <exclude>interleave/proof/PointSearch.java</exclude>
                  </sourceFileExcludes>
                  <bottom>Apache License 2.0</bottom>
                  <quiet>true</quiet>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
