<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>awkward-path</artifactId>
  <packaging>pom</packaging>
  <description>Copies a project to a path with spaces and accents, which stays out of the checkout for the sake of file systems and locales that cannot hold it.</description>

  <profiles>
    <profile>
      <id>copy</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>target/mes projets/café crème</outputDirectory>
                  <resources>
                    <resource>
                      <directory>project</directory>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>copied</id>
      <modules>
        <module>target/mes projets/café crème</module>
      </modules>
    </profile>
  </profiles>
</project>
