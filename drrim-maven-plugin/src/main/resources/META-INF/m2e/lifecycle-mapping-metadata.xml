<?xml version="1.0" encoding="UTF-8"?>
<!-- A solve can take minutes, so an IDE must not start one each time that a file is saved. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>validate</goal>
          <goal>solve</goal>
          <goal>check</goal>
          <goal>compare</goal>
          <goal>package</goal>
          <goal>export</goal>
          <goal>operate</goal>
          <goal>attack</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
