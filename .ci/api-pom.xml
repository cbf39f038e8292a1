<?xml version="1.0" encoding="UTF-8"?>
<!-- What counts as the API, and as a break of it. api-test runs this beside the jars that it has built. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.piola</groupId>
  <artifactId>piola-api-test</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${project.basedir}/${release}.jar</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${project.basedir}/present.jar</path>
            </file>
          </newVersion>
          <!-- A class in a package of the API may implement an internal type, which must then be found. -->
          <oldClassPathDependencies>
            <dependency>
              <groupId>org.piola</groupId>
              <artifactId>released</artifactId>
              <version>1</version>
              <systemPath>${project.basedir}/${release}.jar</systemPath>
            </dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency>
              <groupId>org.piola</groupId>
              <artifactId>present</artifactId>
              <version>1</version>
              <systemPath>${project.basedir}/present.jar</systemPath>
            </dependency>
          </newClassPathDependencies>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <includes>
              <include>org.piola.kernel.geometry</include>
              <include>org.piola.kernel.material</include>
              <include>org.piola.kernel.model</include>
              <include>org.piola.kernel.simulation</include>
            </includes>
            <excludes>
              <exclude>@org.piola.kernel.internal.Internal</exclude>
              <!-- The members of an interface count as public, but no program can name those of one that is not. -->
              <exclude>org.piola.kernel.material.FirstInvariantLaw$*</exclude>
            </excludes>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <!-- Otherwise a jar that is not found is only a warning. -->
            <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
            <ignoreMissingNewVersion>false</ignoreMissingNewVersion>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
