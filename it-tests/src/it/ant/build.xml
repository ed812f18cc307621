<project name="lottery">
  <path id="libraries">
    <fileset dir="lib"/>
  </path>

  <!-- The tests take the main code from its jar. -->
  <path id="tests">
    <pathelement location="build/test-classes"/>
    <pathelement location="dist/lottery.jar"/>
    <path refid="libraries"/>
  </path>

  <target name="compile">
    <mkdir dir="build/classes"/>
    <mkdir dir="build/test-classes"/>
    <javac srcdir="src/main/java" destdir="build/classes" debug="true" includeantruntime="false"/>
    <jar destfile="dist/lottery.jar" basedir="build/classes"/>
    <javac srcdir="src/test/java" destdir="build/test-classes" classpathref="tests" debug="true" includeantruntime="false"/>
  </target>

  <target name="attached" depends="compile">
    <junitlauncher haltOnFailure="true" printSummary="true">
      <classpath refid="tests"/>
      <testclasses>
        <fileset dir="build/test-classes" includes="**/*Test.class"/>
        <listener type="legacy-brief" sendSysErr="true"/>
        <fork/>
      </testclasses>
    </junitlauncher>
  </target>

  <target name="agent" depends="compile">
    <!-- @start region="ant-agent" -->
    <junitlauncher haltOnFailure="true" printSummary="true">
      <classpath refid="tests"/>
      <testclasses>
        <fileset dir="build/test-classes" includes="**/*Test.class"/>
        <fork>
          <jvmarg value="-javaagent:${basedir}/lib/surrogate-junit5.jar"/>
        </fork>
      </testclasses>
    </junitlauncher>
    <!-- @end -->
  </target>

  <target name="woven" depends="compile">
    <!-- @start region="ant-iajc" -->
    <taskdef resource="org/aspectj/tools/ant/taskdefs/aspectjTaskdefs.properties" classpath="tools/aspectjtools.jar"/>
    <delete dir="build/woven"/>
    <iajc sourceroots="src/test/aspect" inpath="build/classes" destdir="build/woven" classpathref="libraries"
          source="17" target="17" X="addSerialVersionUID"/>
    <junitlauncher haltOnFailure="true" printSummary="true">
      <classpath>
        <pathelement location="build/woven"/>
        <path refid="tests"/>
      </classpath>
      <testclasses>
        <fileset dir="build/test-classes" includes="**/*Test.class"/>
        <fork>
          <jvmarg value="-XX:+DisableAttachMechanism"/>
        </fork>
      </testclasses>
    </junitlauncher>
    <!-- @end -->
  </target>
</project>
