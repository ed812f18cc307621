<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>build-time</artifactId>

  <properties>
    <argLine>-XX:+DisableAttachMechanism</argLine>
  </properties>
  <!-- @start region="build-time" -->

  <dependencies>
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjrt</artifactId>
      <version>1.9.27</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>aspectj-maven-plugin</artifactId>
        <version>1.16.1</version>
        <dependencies>
          <dependency>
            <groupId>org.aspectj</groupId>
            <artifactId>aspectjtools</artifactId>
            <version>1.9.27</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>test-compile</goal>
            </goals>
            <configuration>
              <complianceLevel>17</complianceLevel>
                <XaddSerialVersionUID>true</XaddSerialVersionUID>
              <weaveWithAspectsInMainSourceFolder>false</weaveWithAspectsInMainSourceFolder>
              <weaveDirectories>
                <weaveDirectory>${project.build.outputDirectory}</weaveDirectory>
              </weaveDirectories>
              <testSources>
                <source>
                  <basedir>src/test/aspect</basedir>
                </source>
              </testSources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>drop-stale-copies</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <dependset>
                  <sources>
                    <file file="pom.xml"/>
                    <dirset dir="${project.build.outputDirectory}"/>
                    <fileset dir="${project.build.outputDirectory}" includes="**/*.class"/>
                    <multirootfileset basedirs="src/test/aspect" type="both"/>
                  </sources>
                  <targets>
                    <file file="${project.build.directory}/woven"/>
                    <fileset dir="${project.build.testOutputDirectory}" includes="**/*.class,builddef.lst"
                             erroronmissingdir="false"/>
                  </targets>
                </dependset>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>mark-as-woven</id>
            <phase>process-test-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <touch file="${project.build.directory}/woven"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <!-- @end -->

  <profiles>
    <!-- Stands for a developer who changes a source between two builds. -->
    <profile>
      <id>change</id>
      <activation>
        <property>
          <name>change</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>change</id>
                <phase>validate</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant antfile="changes.xml" target="${change}"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
