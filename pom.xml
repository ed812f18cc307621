<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>net.sf.surrogate</groupId>
  <artifactId>surrogate-parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Surrogate</name>
  <description>Mocks static, final, private and native methods and constructors in JUnit 5 tests.</description>

  <modules>
    <module>surrogate-aspects</module>
    <module>surrogate-junit5</module>
    <module>surrogate-migrate</module>
    <module>it-tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>

    <errorprone.module/>

    <aspectj.version>1.9.27</aspectj.version>
    <errorprone.version>2.42.0</errorprone.version>
    <nullaway.version>0.14.4</nullaway.version>
    <asm.version>9.11.1</asm.version>
    <assertj.version>3.27.7</assertj.version>
    <byte-buddy.version>1.18.17</byte-buddy.version>
    <!-- The product compiles against the oldest JUnit that it supports. -->
    <junit.version>5.10.5</junit.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <dependencies>
            <dependency>
              <groupId>org.frgaal</groupId>
              <artifactId>compiler-maven-plugin</artifactId>
              <version>25.0.0</version>
            </dependency>
          </dependencies>
          <configuration>
            <release>17</release>
            <!-- In Maven's own JVM, frgaal's jar would take the place of javac. -->
            <fork>true</fork>
            <executable>${java.home}/bin/javac</executable>
            <compilerArgs>
              <arg>-J-XX:TieredStopAtLevel=1</arg>
              <!-- The default links each shape of concatenation at first use, which every test JVM would wait for. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <!-- javac checks the source as Java 17, and is what an IDE sees. Its classes are not used. -->
            <execution>
              <id>default-compile</id>
              <configuration>
                <outputDirectory>${project.build.directory}/checked-classes</outputDirectory>
              </configuration>
            </execution>
            <!-- frgaal makes the classes, against the library of Java 8. CONTRIBUTING.md says why. -->
            <execution>
              <id>java-8</id>
              <goals>
                <goal>compile</goal>
              </goals>
              <configuration combine.self="override">
                <compilerId>frgaal</compilerId>
                <source>17</source>
                <target>8</target>
                <proc>none</proc>
                <showWarnings>false</showWarnings>
                <excludes>
                  <exclude>**/jdk/Jdk1*.java</exclude>
                </excludes>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-invoker-plugin</artifactId>
          <version>3.10.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>aspectj-maven-plugin</artifactId>
          <version>1.16.1</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <!-- Or the jar that the last build relocated would be relocated again. -->
            <forceCreation>true</forceCreation>
            <!-- frgaal also writes classes for later JDKs, and all JDKs are to run the same ones. -->
            <excludes>
              <exclude>META-INF/versions/**</exclude>
              <exclude>META-INF/versions</exclude>
            </excludes>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <executions>
            <execution>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <doclint>all</doclint>
            <failOnWarnings>true</failOnWarnings>
            <quiet>true</quiet>
            <notimestamp>true</notimestamp>
            <legacyMode>true</legacyMode>
            <detectOfflineLinks>false</detectOfflineLinks>
            <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the tests on JDK 8 or 11: mvn verify -Dold.jdk=FOLDER -Dold.release=8 -->
    <profile>
      <id>old-jdk</id>
      <activation>
        <property>
          <name>old.jdk</name>
        </property>
      </activation>
      <properties>
        <maven.javadoc.skip>true</maven.javadoc.skip>
        <jvm>${old.jdk}/bin/java</jvm>
      </properties>
      <build>
        <directory>${project.basedir}/target/jdk-${old.release}/target</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration combine.self="override">
                  <compilerId>frgaal</compilerId>
                  <source>17</source>
                  <target>${old.release}</target>
                  <proc>none</proc>
                  <showWarnings>false</showWarnings>
                  <!-- The first three are about later Java versions. The others check the docs and the classes, whatever JDK runs them. -->
                  <testExcludes>
                    <exclude>**/InstantSourceTest.java</exclude>
                    <exclude>**/CompletableFutureTimersTest.java</exclude>
                    <exclude>**/SealedTypesTest.java</exclude>
                    <exclude>**/SnippetsTest.java</exclude>
                    <exclude>**/ArchitectureTest.java</exclude>
                    <exclude>**/PublicSurfaceTest.java</exclude>
                  </testExcludes>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <excludes>
                <exclude>**/*$*</exclude>
                <exclude>META-INF/**</exclude>
              </excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Error Prone on all code; -Xlint and NullAway on the source alone. The -J options open javac to them. -->
    <profile>
      <id>lint</id>
      <properties>
        <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-.* ${errorprone.module}</errorprone>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs combine.children="append">
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${errorprone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>${nullaway.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <!-- "classfile" is about annotations that are missing from byte-buddy-agent's classes, and "path" about
                         target/classes, which this check does not write to. -->
                    <arg>-Xlint:all,-processing,-classfile,-path</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=net.sf.surrogate,com.acme</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
