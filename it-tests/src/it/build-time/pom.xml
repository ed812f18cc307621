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
              <complianceLevel>8</complianceLevel>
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
                <condition property="unchanged">
                  <and>
                    <resourcecontains resource="${project.build.testOutputDirectory}/woven" substring="${toString:maven.test.classpath}"/>
                    <uptodate targetfile="${project.build.testOutputDirectory}/woven">
                      <srcresources>
                        <file file="pom.xml"/>
                        <multirootfileset basedirs="${project.build.outputDirectory},src/test/aspect" type="both"/>
                      </srcresources>
                    </uptodate>
                  </and>
                </condition>
                <delete dir="${project.build.testOutputDirectory}" xmlns:unless="ant:unless" unless:set="unchanged"/>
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
                <echo file="${project.build.testOutputDirectory}/woven" message="${toString:maven.test.classpath}"/>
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
