<?xml version="1.0" encoding="UTF-8"?>
<!-- The ZIP that needs nothing installed: the jar, a Java runtime, and the launchers of the system that builds it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>download</id>
  <formats><format>zip</format></formats>
  <baseDirectory>baoku</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/launchers/${launchers}</directory>
      <outputDirectory/>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory/>
      <includes><include>runtime/bin/**</include><include>runtime/lib/jspawnhelper</include></includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory/>
      <includes><include>baoku.jar</include><include>runtime/**</include></includes>
      <excludes><exclude>runtime/bin/**</exclude><exclude>runtime/lib/jspawnhelper</exclude></excludes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes><include>LICENSE</include><include>NOTICE</include><include>README*.md</include><include>docs/**</include></includes>
    </fileSet>
  </fileSets>
</assembly>
