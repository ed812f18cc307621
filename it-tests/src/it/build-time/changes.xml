<project>
  <!-- The tests compile only against the new signature, and pass only with the new body. -->
  <target name="edit">
    <replace dir="src" includes="**/*.java" token="greeting()" value="welcome()" failOnNoReplacements="true"/>
    <replace dir="src" includes="**/*.java" token="Hello" value="Welcome" failOnNoReplacements="true"/>
  </target>

  <target name="break-an-aspect">
    <echo file="src/test/aspect/com/acme/Broken.aj">aspect Broken {</echo>
  </target>

  <target name="delete-the-aspect">
    <delete file="src/test/aspect/com/acme/Broken.aj"/>
  </target>

  <target name="delete-a-class">
    <delete file="src/main/java/com/acme/Obsolete.java"/>
  </target>
</project>
